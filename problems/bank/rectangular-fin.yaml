format: 1
slug: rectangular-fin
title:
  en: Straight rectangular fin
  fr: Ailette droite rectangulaire
topics: [fins, conduction, convection]

tables:
  metal: {shared: conductivities, pick: [copper, aluminium, zinc, iron], textbook: 2}

givens:
  L: {unit: mm, min: 25, max: 80, step: 1, textbook: 50}
  t: {unit: mm, values: [0.8, 1, 1.2, 1.5, 2, 2.5, 3], textbook: 2}
  b: {unit: cm, min: 20, max: 50, step: 1, textbook: 30}
  k: {unit: W/(m*K), table: metal, tex: {en: k, fr: '\lambda'}}
  h: {unit: W/(m**2*K), min: 20, max: 90, step: 1, textbook: 40}
  T_wall: {unit: degC, min: 70, max: 160, step: 2, textbook: 120, tex: {en: T_w, fr: T_p}}
  T_air: {unit: degC, min: 12, max: 35, step: 1, textbook: 25, tex: T_a}

steps:
  m:
    formula: plate_fin_parameter(h, k, t)
    explain:
      en: >-
        A slice conducts through its section $bt$ and loses heat round its perimeter $2b$. Its
        balance gives $\theta'' = m^2 \theta$, with
      fr: >-
        Une tranche conduit par sa section $bt$ et perd de la chaleur par son périmètre $2b$. Son
        bilan donne $\theta'' = m^2 \theta$, avec
    slips:
      - name: one_face
        formula: sqrt(h/(k*t))
        message:
          en: Check how many faces of the fin the air touches.
          fr: Vérifiez combien de faces de l'ailette sont au contact de l'air.
      - name: round_pin
        formula: sqrt(4*h/(k*t))
        message:
          en: This suits a round pin. Go back to the perimeter and the section of this fin.
          fr: Ce résultat convient à une aiguille ronde. Repartez du périmètre et de la section de cette ailette.
      - name: no_root
        formula: 2*h/(k*t)
        message:
          en: The equation of the fin holds $m^2$, not $m$.
          fr: L'équation de l'ailette fait intervenir $m^2$, et non $m$.
  eta:
    formula: fin_efficiency(m, L)
    explain:
      en: With an insulated tip, the efficiency depends only on the product $mL$.
      fr: L'extrémité étant isolée, le rendement ne dépend que du produit $mL$.
    slips:
      - name: infinite_fin
        formula: 1/(m*L)
        message:
          en: The fin seems to have been taken as infinitely long.
          fr: L'ailette semble avoir été supposée infiniment longue.
  S:
    formula: 2*b*L
    explain:
      en: The air touches both faces, whose total area is
      fr: L'air baigne les deux faces, dont l'aire totale vaut
  Q_ideal:
    formula: h*S*(T_wall - T_air)
    tex: {en: 'Q_{\max}', fr: '\Phi_{\max}'}
    explain:
      en: At the temperature of the wall throughout, the fin would lose
      fr: Tout entière à la température de la paroi, l'ailette perdrait
  Q:
    formula: eta*Q_ideal
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: The real fin loses a share $\eta$ of this.
      fr: L'ailette réelle en perd la fraction $\eta$.
    slips:
      - name: isothermal_fin
        formula: Q_ideal
        message:
          en: The whole fin seems to have been taken at the temperature of the wall.
          fr: Toute l'ailette semble avoir été supposée à la température de la paroi.
  T_tip:
    formula: fin_tip_temperature(T_wall, T_air, m, L)
    tex: T_L
    explain:
      en: The excess $\theta$ varies as $\cosh\bigl(m(L - x)\bigr)$, which is flat at the tip. At $x = L$,
      fr: L'écart $\theta$ varie comme $\cosh\bigl(m(L - x)\bigr)$, dont la pente s'annule à l'extrémité. En $x = L$,
    slips:
      - name: exponential_profile
        formula: T_air + (T_wall - T_air)*exp(-m*L)
        message:
          en: An exponential profile holds only for an infinitely long fin.
          fr: Le profil exponentiel ne vaut que pour une ailette infiniment longue.

require:
  - 0.55 < m*L < 2
  - b > 100*t

statement:
  en: |
    A straight fin made of [[metal]], of conductivity [[k]], stands out from a wall at [[T_wall]]. It
    has the length [[L]] from base to tip, the thickness [[t]] and the width [[b]]. Air at [[T_air]]
    cools it, with a heat transfer coefficient [[h]].

    The fin is thin: neglect the heat lost by its tip and by its two narrow edges, so that the
    perimeter of a section is $2b$. The state is steady, and the temperature $T$ depends only on the
    distance $x$ from the wall.
  fr: |
    Une ailette droite en [[metal]], de conductivité [[k]], est fixée à une paroi à [[T_wall]]. Elle
    a pour longueur [[L]] de la base à l'extrémité, pour épaisseur [[t]] et pour largeur [[b]]. De
    l'air à [[T_air]] la refroidit, avec un coefficient d'échange [[h]].

    L'ailette est mince : on néglige la chaleur perdue par son extrémité et par ses deux chants, si
    bien que le périmètre d'une section vaut $2b$. Le régime est permanent, et la température $T$ ne
    dépend que de la distance $x$ à la paroi.

figures:
  - alt:
      en: A flat fin of length L, thickness t and width b stands out from a wall into the air. The distance x runs from the wall.
      fr: Une ailette plane de longueur L, d'épaisseur t et de largeur b sort d'une paroi dans l'air. La distance x est comptée depuis la paroi.
    labels:
      wall: {en: wall, fr: paroi}
      w: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 255" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2" stroke-linejoin="round">
          <path d="M15 80L115 10H170L70 80z" fill="#f4dfd1"/>
          <path d="M70 80L170 10V175L70 245z" fill="#f4dfd1"/>
          <path d="M15 80H70V245H15z" fill="#eccab4"/>
          <path d="M70 150L170 80H340L240 150z" fill="#d5dbe2"/>
          <path d="M70 150H240V172H70zM240 150L340 80V102L240 172z" fill="#aeb7c2"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M70 190H240" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M258 178L358 108" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M366 80V102" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M240 176V196M344 80H372M344 102H372M244 173.3L263 179.7" stroke-width="0.7"/>
          <path d="M120 115H190" marker-end="url(#tip)"/>
        </g>
        <g text-anchor="middle"><text x="42" y="155">[[wall]]</text><text x="265" y="30">air</text></g>
        <g font-style="italic">
          <text x="165" y="210">L</text><text x="314" y="160">b</text><text x="378" y="96">t</text><text x="196" y="120">x</text>
          <text x="33" y="179">T<tspan dy="4" font-size="11">[[w]]</tspan></text>
          <text x="247" y="54">T<tspan dy="4" font-size="11">a</tspan><tspan dy="-4">, h</tspan></text>
        </g>
      </svg>

plots:
  - after: T_tip
    caption:
      en: The fin cools towards its tip, so each slice loses less than the one before. The efficiency is the mean gap between the two curves over the gap at the base.
      fr: "L'ailette se refroidit vers son extrémité : chaque tranche perd moins que la précédente. Le rendement est le rapport de l'écart moyen entre les deux courbes à l'écart à la base."
    x: {name: x, unit: mm, label: {en: distance from the wall, fr: distance à la paroi}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - {formula: "fin_temperature(T_wall, T_air, m, L, x)", between: [0, L], label: {en: fin, fr: ailette}}
      - {formula: T_air, between: [0, L], label: air}
    points:
      - {x: L, y: T_tip, label: {en: tip, fr: extrémité}}

hint:
  en: Write the energy balance of a slice of length $\mathrm{d}x$. It conducts through its section, and gives heat to the air through both faces.
  fr: Écrivez le bilan d'énergie d'une tranche de longueur $\mathrm{d}x$. Elle conduit par sa section, et cède de la chaleur à l'air par ses deux faces.

parts:
  - name: m_formula
    kind: expression
    answer: m
    symbols: [h, k, t, b]
    ask:
      en: Along the fin, the excess temperature $\theta = T - T_a$ obeys $\theta'' = m^2 \theta$. Write $m$.
      fr: Le long de l'ailette, l'écart $\theta = T - T_a$ vérifie $\theta'' = m^2 \theta$. Exprimer $m$.
    explain:
      en: The width cancels, since the perimeter and the section are both in proportion to it.
      fr: La largeur s'élimine, car le périmètre et la section lui sont tous deux proportionnels.
  - name: m
    unit: 1/m
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: eta
    tolerance: 1%
    ask:
      en: Find the efficiency of the fin, the ratio of its loss to what it would lose if it were all at the wall's temperature.
      fr: Calculer le rendement de l'ailette, rapport de la puissance qu'elle évacue à celle qu'elle évacuerait si elle était tout entière à la température de la paroi.
  - name: Q
    unit: W
    points: 2
    ask:
      en: What power does the fin carry away?
      fr: Quelle puissance l'ailette évacue-t-elle ?
  - name: T_tip
    unit: degC
    ask:
      en: What is the temperature of its tip?
      fr: Quelle est la température de son extrémité ?

waive:
  - rule: chance_follow_through
    part: Q
    reason: An efficiency near 1 is the isothermal fin, so the two are one mistake, made early or late.
