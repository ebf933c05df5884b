format: 1
slug: equivalent-diameter
title:
  en: Flow along tubes in a shell
  fr: Écoulement le long de tubes dans une calandre
topics: [convection, correlations, internal-flow, exchangers]

givens:
  D1: {unit: mm, values: [14, 16, 18, 20, 22, 25, 28, 32], textbook: 20}
  D2: {unit: mm, min: 30, max: 180, step: 5, textbook: 100}
  n: {values: [1, 3, 4, 7, 12, 19], textbook: 7}
  v: {unit: m/s, min: 0.3, max: 1.5, step: 0.05, textbook: 0.6}
  T: {unit: degC, min: 40, max: 90, step: 5, textbook: 80}
  rho: {unit: kg/m**3, formula: water_density(T), textbook: 971.6}
  mu: {unit: Pa*s, formula: water_viscosity(T), textbook: 0.000355}
  cp: {unit: J/(kg*K), formula: water_heat_capacity(T), textbook: 4199, tex: c_p}
  k: {unit: W/(m*K), formula: water_conductivity(T), textbook: 0.669, tex: {en: k, fr: '\lambda'}}
  v_slow: {unit: cm/s, values: [1, 1.5, 2, 3, 5, 8, 12, 15, 20], textbook: 5, tex: "v'"}

steps:
  A:
    formula: pi*(D2^2 - n*D1^2)/4
    explain:
      en: The water flows through the section of the shell, less that of each tube.
      fr: L'eau passe par la section de la calandre, diminuée de celle de chaque tube.
    slips:
      - name: whole_shell
        formula: pi*D2^2/4
        message:
          en: The water does not have the whole section of the shell to itself.
          fr: L'eau ne dispose pas de toute la section de la calandre.
  P:
    formula: n*pi*D1
    explain:
      en: The shell is insulated, so it is not part of the perimeter that exchanges heat.
      fr: "La calandre est isolée : elle ne compte pas dans le périmètre d'échange."
    slips:
      - name: wetted_perimeter
        formula: pi*(n*D1 + D2)
        message:
          en: The whole wetted perimeter seems to have been used. Which walls does the heat cross?
          fr: Tout le périmètre mouillé semble avoir été compté. Quelles parois la chaleur traverse-t-elle ?
  D:
    formula: equivalent_diameter(A, P)
  Re:
    formula: reynolds(rho, v, D, mu)
    explain:
      en: The equivalent diameter takes the place of the diameter of a tube.
      fr: Le diamètre équivalent joue le rôle du diamètre d'un tube.
    slips:
      - name: tube_diameter
        formula: rho*v*D1/mu
        message:
          en: The water does not flow inside a tube. Check which diameter to use.
          fr: L'eau ne circule pas à l'intérieur d'un tube. Vérifiez quel diamètre utiliser.
      - name: shell_diameter
        formula: rho*v*D2/mu
        message:
          en: The shell is not an empty tube. Check which diameter to use.
          fr: La calandre n'est pas un tube vide. Vérifiez quel diamètre utiliser.
  Pr:
    formula: prandtl(mu, cp, k)
    explain:
      en: The Prandtl number depends on the fluid alone, taken at its own temperature.
      fr: Le nombre de Prandtl ne dépend que du fluide, pris à sa propre température.
  Nu:
    formula: nu_dittus_boelter_cooled(Re, Pr)
    explain:
      en: The correlation holds, since $\mathrm{Re} > 10^4$ and $0.7 < \mathrm{Pr} < 160$.
      fr: La corrélation s'applique, car $\mathrm{Re} > 10^4$ et $\text{0,7} < \mathrm{Pr} < 160$.
    slips:
      - name: heated_fluid
        formula: nu_dittus_boelter_heated(Re, Pr)
        message:
          en: Check the exponent of the Prandtl number. Is the water heated or cooled?
          fr: Vérifiez l'exposant du nombre de Prandtl. L'eau est-elle chauffée ou refroidie ?
  h:
    formula: h_from_nusselt(Nu, k, D)
    slips:
      - name: tube_diameter
        formula: Nu*k/D1
        message:
          en: The Nusselt and Reynolds numbers must be built on the same length.
          fr: Les nombres de Nusselt et de Reynolds doivent être construits sur la même longueur.
  Re_slow:
    formula: reynolds(rho, v_slow, D, mu)
    tex: "\\mathrm{Re}'"
    explain:
      en: Only the speed changes.
      fr: Seule la vitesse change.

require:
  - 0.2 < n*D1^2/D2^2 < 0.46
  - Re > 1.2e4
  - abs(Re_slow/2100 - 1) > 0.1
  - abs(Re_slow/1e4 - 1) > 0.1

statement:
  en: |
    An exchanger has an insulated shell of inner diameter [[D2]], which holds one or more tubes of
    outer diameter [[D1]]. Here their number is [[n]]. Hot water flows in the shell, along the
    tubes, at a mean speed [[v]], and is cooled by the fluid inside them. At its mean temperature,
    [[T]], the water has [[rho]], [[mu]], [[cp]] and [[k]].

    The passage is treated as a tube of equivalent diameter [[D:formula]], where [[A:symbol]] is the
    area that the water flows through and [[P:symbol]] is the perimeter across which it exchanges
    heat. The flow is laminar for $\mathrm{Re} < 2100$, and fully turbulent for $\mathrm{Re} > 10^4$.
  fr: |
    Un échangeur est formé d'une calandre isolée, de diamètre intérieur [[D2]], qui contient un ou
    plusieurs tubes de diamètre extérieur [[D1]]. Leur nombre est ici [[n]]. De l'eau chaude circule
    dans la calandre, le long des tubes, à la vitesse moyenne [[v]] ; elle est refroidie par le
    fluide qui les parcourt. À sa température moyenne, [[T]], l'eau a pour propriétés [[rho]],
    [[mu]], [[cp]] et [[k]].

    On assimile le passage à un tube de diamètre équivalent [[D:formula]], où [[A:symbol]] est la
    section offerte à l'eau et [[P:symbol]] le périmètre à travers lequel elle échange de la chaleur.
    L'écoulement est laminaire pour $\mathrm{Re} < 2100$ et pleinement turbulent pour
    $\mathrm{Re} > 10^4$.

figures:
  - alt:
      en: Cross-section of a shell of inner diameter D2, drawn with seven tubes of outer diameter D1. The hot water fills the space between the tubes and the shell.
      fr: Coupe d'une calandre de diamètre intérieur D2, dessinée avec sept tubes de diamètre extérieur D1. L'eau chaude occupe l'espace entre les tubes et la calandre.
    labels:
      shell: {en: insulated shell, fr: calandre isolée}
      water: {en: hot water, fr: eau chaude}
      tube: {en: tube, fr: tube}
      drawn: {en: drawn for, fr: dessin pour}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 240" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <circle cx="150" cy="112" r="106" fill="#f6e7b8"/>
          <circle cx="150" cy="112" r="97" fill="#d6e9f8"/>
        </g>
        <g stroke="#1f2933" stroke-width="1.2" fill="#fff">
          <circle cx="150" cy="112" r="21"/>
          <circle cx="212" cy="112" r="21"/>
          <circle cx="181" cy="166" r="21"/>
          <circle cx="119" cy="166" r="21"/>
          <circle cx="88" cy="112" r="21"/>
          <circle cx="119" cy="58" r="21"/>
          <circle cx="181" cy="58" r="21"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M30 15V209" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M129 112H171" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M24 15H150M24 209H150M222 40L258 24H272M218 74H272M228 125L262 150H272" stroke-width="0.7"/>
        </g>
        <g font-style="italic">
          <text x="5" y="117">D<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="142" y="106" font-size="13">D<tspan dy="3" font-size="9" font-style="normal">1</tspan></text>
        </g>
        <text x="277" y="29">[[shell]]</text>
        <text x="277" y="79">[[water]]</text>
        <text x="277" y="155">[[tube]]</text>
        <text x="392" y="228" text-anchor="end" font-size="14">[[drawn]] <tspan font-style="italic">n</tspan> = 7</text>
      </svg>

hint:
  en: On a cross-section, shade the area that the water fills, then trace the walls that heat crosses. Both Re and Nu are built on the equivalent diameter.
  fr: Sur une coupe, hachurez la section occupée par l'eau, puis repassez les parois que la chaleur traverse. Re et Nu sont tous deux construits sur le diamètre équivalent.

note:
  en: |
    The equivalent diameter is built on the heated perimeter. Many books use the wetted perimeter,
    shell included, for heat transfer as well as for friction.
  fr: |
    Le diamètre équivalent est construit sur le périmètre d'échange. Bien des ouvrages prennent le
    périmètre mouillé, calandre comprise, pour l'échange comme pour le frottement.

parts:
  - name: D_formula
    kind: expression
    answer: D
    symbols: [D1, D2, n]
    ask:
      en: Write the equivalent diameter for any number of tubes.
      fr: Exprimer le diamètre équivalent pour un nombre quelconque de tubes.
    explain:
      en: This simplifies to $(D_2^2 - n D_1^2)/(n D_1)$. With $n = 1$, it is the equivalent diameter of an annulus.
      fr: L'expression se simplifie en $(D_2^2 - n D_1^2)/(n D_1)$. Pour $n = 1$, on retrouve le diamètre équivalent d'un espace annulaire.
  - name: D
    unit: mm
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: regime
    kind: choice
    ask:
      en: What is the regime of the flow?
      fr: Quel est le régime de l'écoulement ?
    shuffle: false
    choices:
      - {name: laminar, correct: Re < 2100, text: {en: Laminar, fr: Laminaire}}
      - {name: transitional, correct: 2100 <= Re <= 1e4, text: {en: Transitional, fr: De transition}}
      - {name: turbulent, correct: Re > 1e4, text: {en: Fully turbulent, fr: Pleinement turbulent}}
    explain:
      en: The Reynolds number, [[Re]], is above $10^4$.
      fr: Le nombre de Reynolds, [[Re]], dépasse $10^4$.
  - name: h
    unit: W/(m**2*K)
    points: 2
    ask:
      en: |
        Find the heat transfer coefficient between the water and the tubes, from the Dittus-Boelter
        correlation for a cooled fluid.

        $$[[Nu:formula]]$$
      fr: |
        Calculer le coefficient d'échange entre l'eau et les tubes par la corrélation de
        Dittus-Boelter pour un fluide refroidi.

        $$[[Nu:formula]]$$
  - name: regime_slow
    kind: choice
    ask:
      en: A valve is partly closed, and the speed falls to [[v_slow]]. What is the regime then?
      fr: On ferme en partie une vanne, et la vitesse tombe à [[v_slow]]. Quel est alors le régime ?
    shuffle: false
    choices:
      - {name: laminar, correct: Re_slow < 2100, text: {en: Laminar, fr: Laminaire}}
      - {name: transitional, correct: 2100 <= Re_slow <= 1e4, text: {en: Transitional, fr: De transition}}
      - {name: turbulent, correct: Re_slow > 1e4, text: {en: Fully turbulent, fr: Pleinement turbulent}}
    explain:
      en: Compare [[Re_slow]] with 2100 and $10^4$. The Dittus-Boelter correlation only holds above $10^4$.
      fr: On compare [[Re_slow]] à 2100 et à $10^4$. La corrélation de Dittus-Boelter ne vaut qu'au-delà de $10^4$.
