format: 1
slug: noncircular-crossflow
title:
  en: Non-circular bar across an air stream
  fr: Barreau non circulaire dans un courant d'air
topics: [convection, correlations, external-flow]

tables:
  section:
    shared: bar_sections
    pick: [square_face, square_edge, hexagon_edge, hexagon_face_slow, hexagon_face_fast, plate]
    textbook: 1

givens:
  D: {unit: mm, min: 10, max: 60, step: 1, textbook: 40}
  v: {unit: m/s, min: 3, max: 18, step: 0.5, textbook: 10}
  T_wall: {unit: degC, min: 50, max: 100, step: 5, textbook: 70, tex: {en: T_w, fr: T_p}}
  T_air: {unit: degC, min: 0, max: 35, step: 1, textbook: 20, tex: 'T_{\text{air}}'}
  rho: {unit: kg/m**3, formula: air_density(T_air), textbook: 1.204}
  mu: {unit: Pa*s, formula: air_viscosity(T_air), textbook: 1.82e-5}
  cp: {unit: J/(kg*K), formula: air_heat_capacity(T_air), textbook: 1006, tex: c_p}
  k: {unit: W/(m*K), formula: air_conductivity(T_air), textbook: 0.0259, tex: {en: k, fr: '\lambda'}}
  C: {table: section}
  m: {table: section}
  Re_min: {table: section, tex: '\mathrm{Re}_{\min}'}
  Re_max: {table: section, tex: '\mathrm{Re}_{\max}'}

steps:
  Re:
    formula: reynolds(rho, v, D, mu)
    explain:
      en: The constants only hold with the length that they were fitted on, the width across the flow.
      fr: Les constantes ne valent qu'avec la longueur qui a servi à les établir, la largeur en travers de l'écoulement.
  Pr:
    formula: prandtl(mu, cp, k)
    explain:
      en: The Prandtl number depends on the fluid alone, taken at its own temperature.
      fr: Le nombre de Prandtl ne dépend que du fluide, pris à sa propre température.
  Nu:
    formula: nu_bar(Re, Pr, C, m, Re_min, Re_max)
    explain:
      en: The Reynolds number is within the range of these constants.
      fr: Le nombre de Reynolds se trouve dans le domaine de validité de ces constantes.
    slips:
      - name: no_prandtl
        formula: C*Re^m
        message:
          en: A factor seems to be missing. The Prandtl number of air is not 1.
          fr: Un facteur semble manquer. Le nombre de Prandtl de l'air ne vaut pas 1.
  h:
    formula: h_from_nusselt(Nu, k, D)
    explain:
      en: The Nusselt number is built on the same width, and on the conductivity of the air.
      fr: Le nombre de Nusselt est construit sur la même largeur et sur la conductivité de l'air.
  q:
    formula: h*(T_wall - T_air)
    tex: {en: q, fr: '\varphi'}
    explain:
      en: Newton's law gives
      fr: La loi de Newton donne

statement:
  en: |
    Air at [[T_air]] blows at [[v]] across a long bar whose surface is at [[T_wall]]. The section of
    the bar is one of those in the figure: **[[section]]**. Its width across the flow is [[D]]. The
    air has [[rho]], [[mu]], [[cp]] and [[k]]. Leave radiation out.

    With the Reynolds and Nusselt numbers built on [[D:symbol]], measurements give

    $$[[Nu:formula]]$$

    For this section, [[C]] and [[m]] when the Reynolds number is between [[Re_min:value]] and
    [[Re_max:value]].
  fr: |
    De l'air à [[T_air]] souffle à [[v]] perpendiculairement à un long barreau dont la surface est à
    [[T_wall]]. La section du barreau est l'une de celles de la figure : **[[section]]**. Sa largeur
    en travers de l'écoulement est [[D]]. L'air a pour propriétés [[rho]], [[mu]], [[cp]] et [[k]].
    On néglige le rayonnement.

    Les nombres de Reynolds et de Nusselt étant construits sur [[D:symbol]], les mesures donnent

    $$[[Nu:formula]]$$

    Pour cette section, [[C]] et [[m]] lorsque le nombre de Reynolds est compris entre
    [[Re_min:value]] et [[Re_max:value]].

figures:
  - alt:
      en: >-
        Five sections in air that flows from left to right: a square and a hexagon, each with a face
        and then an edge to the flow, and a plate across the flow. For each, D is the overall width
        at right angles to the flow.
      fr: >-
        Cinq sections dans de l'air qui va de gauche à droite : un carré et un hexagone, présentant
        chacun une face puis une arête à l'écoulement, et une plaque en travers. Pour chacune, D est
        la largeur totale perpendiculairement à l'écoulement.
    labels:
      square: {en: square, fr: carré}
      hexagon: {en: hexagon, fr: hexagone}
      plate: {en: plate, fr: plaque}
      face: {en: face to the flow, fr: face en amont}
      edge: {en: edge to the flow, fr: arête en amont}
      across: {en: across the flow, fr: en travers}
      flow: {en: air flow, fr: écoulement}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 268" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2">
          <path d="M32 20L92 20L92 80L32 80z"/>
          <path d="M160 50L190 20L220 50L190 80z"/>
          <path d="M320 20L324 20L324 80L320 80z"/>
          <path d="M155 185L173 155L207 155L225 185L207 215L173 215z"/>
          <path d="M62 155L88 170L88 200L62 215L36 200L36 170z"/>
        </g>
        <g stroke="#1f2933" fill="none" marker-start="url(#tip)" marker-end="url(#tip)">
          <path d="M105 20V80"/>
          <path d="M233 20V80"/>
          <path d="M347 20V80"/>
          <path d="M238 155V215"/>
          <path d="M101 155V215"/>
        </g>
        <path d="M95 20H110M95 80H110M193 20H238M193 80H238M327 20H352M327 80H352M210 155H243M210 215H243M65 155H106M65 215H106" stroke="#1f2933" stroke-width="0.7"/>
        <rect x="284" y="145" width="96" height="102" rx="6" fill="#d6e9f8"/>
        <g stroke="#1f2933" fill="none" stroke-width="1.2" marker-end="url(#tip)">
          <path d="M300 174H364"/><path d="M300 193H364"/><path d="M300 212H364"/>
        </g>
        <g text-anchor="middle" font-size="14">
          <text x="116" y="55" font-size="16" font-style="italic">D</text><text x="70" y="102">[[square]]</text><text x="70" y="119">[[face]]</text>
          <text x="244" y="55" font-size="16" font-style="italic">D</text><text x="198" y="102">[[square]]</text><text x="198" y="119">[[edge]]</text>
          <text x="358" y="55" font-size="16" font-style="italic">D</text><text x="330" y="102">[[plate]]</text><text x="330" y="119">[[across]]</text>
          <text x="249" y="190" font-size="16" font-style="italic">D</text><text x="198" y="237">[[hexagon]]</text><text x="198" y="254">[[edge]]</text>
          <text x="112" y="190" font-size="16" font-style="italic">D</text><text x="70" y="237">[[hexagon]]</text><text x="70" y="254">[[face]]</text>
          <text x="330" y="166" font-size="16" font-style="italic">v</text><text x="332" y="237">[[flow]]</text>
        </g>
      </svg>

hint:
  en: The correlation needs the Prandtl number as well as the Reynolds number. It gives $\mathrm{Nu} = hD/k$.
  fr: La corrélation demande le nombre de Prandtl en plus du nombre de Reynolds. Elle donne $\mathrm{Nu} = hD/\lambda$.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: Nu
    points: 2
    ask:
      en: Find the Nusselt number.
      fr: Calculer le nombre de Nusselt.
  - name: h
    unit: W/(m**2*K)
    ask:
      en: What is the mean heat transfer coefficient?
      fr: Quel est le coefficient d'échange moyen ?
  - name: q
    unit: W/m**2
    ask:
      en: What mean heat flux leaves the surface of the bar?
      fr: Quelle densité de flux moyenne quitte la surface du barreau ?
  - name: twice_as_wide
    kind: choice
    ask:
      en: >-
        A bar of the same shape, but twice as wide, stands in the same stream. If the same constants
        still hold, by what factor is the coefficient multiplied?
      fr: >-
        Un barreau de même forme, mais deux fois plus large, est placé dans le même courant. Si les
        mêmes constantes restent valables, par quel facteur le coefficient est-il multiplié ?
    choices:
      - {name: both_effects, correct: true, text: '$2^{m-1}$'}
      - {name: as_nusselt, text: '$2^{m}$'}
      - {name: inverse, text: '$2^{1-m}$'}
      - {name: as_power, text: '$2^{m+1}$'}
    explain:
      en: >-
        The Nusselt number grows as $D^m$, and the coefficient is proportional to $\mathrm{Nu}/D$.
        Since $m < 1$, the wider bar has the lower coefficient.
      fr: >-
        Le nombre de Nusselt croît comme $D^m$, et le coefficient est proportionnel à
        $\mathrm{Nu}/D$. Comme $m < 1$, le barreau le plus large a le coefficient le plus faible.
