format: 1
slug: turbulent-tube
title:
  en: Four correlations for water in a tube
  fr: Quatre corrélations pour de l'eau dans un tube
topics: [convection, correlations, internal-flow]

tables:
  other:
    textbook: 3
    rows:
      - {label: {en: ethanol, fr: de l'éthanol}, Re_other: 24000, Pr_other: 17}
      - {label: {en: kerosene, fr: du kérosène}, Re_other: 45000, Pr_other: 25}
      - {label: {en: ethylene glycol, fr: de l'éthylène glycol}, Re_other: 12000, Pr_other: 200}
      - {label: {en: transformer oil, fr: de l'huile de transformateur}, Re_other: 14000, Pr_other: 280}
      - {label: {en: engine oil, fr: de l'huile moteur}, Re_other: 600, Pr_other: 1050}
      - {label: {en: brine, fr: de la saumure}, Re_other: 1400, Pr_other: 30}
      - {label: {en: pressurised water, fr: de l'eau sous pression}, Re_other: 8000000, Pr_other: 0.9}

givens:
  D: {unit: mm, min: 14, max: 50, step: 1, textbook: 25}
  L: {unit: m, min: 3, max: 8, step: 0.5, textbook: 5}
  v: {unit: m/s, min: 0.6, max: 2.5, step: 0.05, textbook: 1}
  T: {unit: degC, min: 15, max: 80, step: 1, textbook: 80}
  T_wall: {unit: degC, min: 35, max: 95, step: 5, textbook: 95, tex: {en: T_w, fr: T_p}}
  rho: {unit: kg/m**3, formula: water_density(T), textbook: 971.6}
  mu: {unit: Pa*s, formula: water_viscosity(T), textbook: 0.000355}
  cp: {unit: J/(kg*K), formula: water_heat_capacity(T), textbook: 4199, tex: c_p}
  k: {unit: W/(m*K), formula: water_conductivity(T), textbook: 0.669, tex: {en: k, fr: '\lambda'}}
  mu_wall: {unit: Pa*s, formula: water_viscosity(T_wall), textbook: 0.000298, tex: {en: '\mu_w', fr: '\mu_p'}}
  C: {value: 0.027}
  Re_other: {table: other, tex: "\\mathrm{Re}'"}
  Pr_other: {table: other, tex: "\\mathrm{Pr}'"}
  slenderness: {values: [25, 40, 90, 150], textbook: 90, tex: "L'/D'"}

steps:
  Re:
    formula: reynolds(rho, v, D, mu)
    explain:
      en: The Reynolds number is built on the inner diameter and on the mean speed.
      fr: Le nombre de Reynolds est construit sur le diamètre intérieur et sur la vitesse moyenne.
    slips:
      - name: wall_viscosity
        formula: rho*v*D/mu_wall
        message:
          en: The viscosity at the wall only serves in the correction factor.
          fr: La viscosité à la paroi ne sert que dans le facteur correctif.
  Pr:
    formula: prandtl(mu, cp, k)
    explain:
      en: The Prandtl number depends on the fluid alone, taken at its own temperature.
      fr: Le nombre de Prandtl ne dépend que du fluide, pris à sa propre température.
    slips:
      - name: wall_viscosity
        formula: mu_wall*cp/k
        message:
          en: Check at which temperature the viscosity is taken.
          fr: Vérifiez à quelle température la viscosité est prise.
  Nu_colburn:
    formula: nu_colburn(Re, Pr, D, L)
    tex: '\mathrm{Nu}_C'
  h_colburn:
    formula: h_from_nusselt(Nu_colburn, k, D)
    tex: h_C
    explain:
      en: The Nusselt number is built on the diameter and on the conductivity of the water.
      fr: Le nombre de Nusselt est construit sur le diamètre et sur la conductivité de l'eau.
    slips:
      - name: on_length
        formula: Nu_colburn*k/L
        message:
          en: Check which length the Nusselt number is built on.
          fr: Vérifiez sur quelle longueur le nombre de Nusselt est construit.
  Nu_dittus:
    formula: nu_dittus_boelter_heated(Re, Pr)
    tex: '\mathrm{Nu}_D'
    explain:
      en: The wall is hotter than the water, so the form for a heated fluid applies.
      fr: "La paroi est plus chaude que l'eau : on prend la forme valable pour un fluide chauffé."
    slips:
      - name: cooled_fluid
        formula: nu_dittus_boelter_cooled(Re, Pr)
        message:
          en: Check the exponent of the Prandtl number. Is the water heated or cooled?
          fr: Vérifiez l'exposant du nombre de Prandtl. L'eau est-elle chauffée ou refroidie ?
  h_dittus:
    formula: h_from_nusselt(Nu_dittus, k, D)
    tex: h_D
  Nu_sieder:
    formula: nu_sieder_tate(Re, Pr, mu, mu_wall, C)
    tex: '\mathrm{Nu}_S'
    explain:
      en: The water is less viscous at the hot wall, so the ratio of viscosities raises the transfer.
      fr: "L'eau est moins visqueuse contre la paroi chaude : le rapport des viscosités accroît l'échange."
    slips:
      - name: inverted_ratio
        formula: nu_sieder_tate(Re, Pr, mu_wall, mu, C)
        message:
          en: Check which viscosity is on top in the ratio.
          fr: Vérifiez quelle viscosité figure au numérateur du rapport.
      - name: no_correction
        formula: nu_sieder_tate(Re, Pr, mu, mu, C)
        message:
          en: The correction for the viscosity at the wall seems to be missing.
          fr: La correction de viscosité à la paroi semble manquer.
  h_sieder:
    formula: h_from_nusselt(Nu_sieder, k, D)
    tex: h_S
  f:
    formula: smooth_tube_friction(Re)
    explain:
      en: Petukhov ties the heat transfer to the friction on the wall, so the friction factor comes first.
      fr: "Petukhov relie l'échange de chaleur au frottement sur la paroi : on calcule d'abord le facteur de frottement."
  Nu_petukhov:
    formula: nu_petukhov_heated(Re, Pr, f, mu, mu_wall)
    tex: '\mathrm{Nu}_P'
    slips:
      - name: cooled_fluid
        formula: nu_petukhov_cooled(Re, Pr, f, mu, mu_wall)
        message:
          en: Check the exponent of the ratio of viscosities. Is the water heated or cooled?
          fr: Vérifiez l'exposant du rapport des viscosités. L'eau est-elle chauffée ou refroidie ?
      - name: misprinted_constant
        formula: Re*Pr*f/8/(1.07 + 1.27*(Pr^(2/3) - 1)*sqrt(f/8))*(mu/mu_wall)^0.11
        message:
          en: Check the constants of the denominator against the statement.
          fr: Comparez les constantes du dénominateur à celles de l'énoncé.
  h_petukhov:
    formula: h_from_nusselt(Nu_petukhov, k, D)
    tex: h_P

require:
  - 15 [delta_degC] <= T_wall - T <= 40 [delta_degC]
  - Re > 1.5e4

statement:
  en: |
    Water flows at a mean speed [[v]] in a smooth tube of inner diameter [[D]] and length [[L]]. At
    its mean temperature, [[T]], it has [[rho]], [[mu]], [[cp]] and [[k]]. The wall is at
    [[T_wall]], where the viscosity of water is [[mu_wall]].

    The laminar correlations need $\mathrm{Re} < 2100$. The four below all need
    $\mathrm{Re} > 10^4$, and some have further limits.

    **Colburn**, for $0.7 < \mathrm{Pr} < 160$ and $L/D > 60$:

    $$[[Nu_colburn:formula]]$$

    **Dittus-Boelter** (heated fluid), for $0.7 < \mathrm{Pr} < 160$:

    $$[[Nu_dittus:formula]]$$

    **Sieder-Tate**, with [[C]]:

    $$[[Nu_sieder:formula]]$$

    **Petukhov** (heated liquid), for $\mathrm{Re} < 5 \times 10^6$, $0.5 < \mathrm{Pr} < 2000$ and
    $0.08 < \mu/\mu_w < 40$, where $f$ is the friction factor:

    $$[[Nu_petukhov:formula]]$$

    $$[[f:formula]]$$
  fr: |
    De l'eau s'écoule à la vitesse moyenne [[v]] dans un tube lisse de diamètre intérieur [[D]] et
    de longueur [[L]]. À sa température moyenne, [[T]], elle a pour propriétés [[rho]], [[mu]],
    [[cp]] et [[k]]. La paroi est à [[T_wall]], température à laquelle la viscosité de l'eau vaut
    [[mu_wall]].

    Les corrélations laminaires exigent $\mathrm{Re} < 2100$. Les quatre suivantes exigent toutes
    $\mathrm{Re} > 10^4$, et certaines ont d'autres limites.

    **Colburn**, pour $\text{0,7} < \mathrm{Pr} < 160$ et $L/D > 60$ :

    $$[[Nu_colburn:formula]]$$

    **Dittus-Boelter** (fluide chauffé), pour $\text{0,7} < \mathrm{Pr} < 160$ :

    $$[[Nu_dittus:formula]]$$

    **Sieder-Tate**, avec [[C]] :

    $$[[Nu_sieder:formula]]$$

    **Petukhov** (liquide chauffé), pour $\mathrm{Re} < 5 \times 10^6$,
    $\text{0,5} < \mathrm{Pr} < 2000$ et $\text{0,08} < \mu/\mu_p < 40$, où $f$ est le facteur de
    frottement :

    $$[[Nu_petukhov:formula]]$$

    $$[[f:formula]]$$

figures:
  - alt:
      en: Lengthwise section of a tube of inner diameter D and length L. Water at T flows at the speed v, and takes heat from the wall at Tw.
      fr: Coupe en long d'un tube de diamètre intérieur D et de longueur L. L'eau, à T, y circule à la vitesse v et reçoit de la chaleur de la paroi, à Tp.
    labels:
      fluid: {en: water, fr: eau}
      wall: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 190" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="30" y="52" width="320" height="80" fill="#d6e9f8"/>
        <path d="M30 42H350V52H30zM30 132H350V142H30z" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M45 98H115" marker-end="url(#tip)" stroke-width="1.4"/>
          <path d="M372 52V132" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M30 162H350" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M354 52H378M354 132H378M30 146V168M350 146V168" stroke-width="0.7"/>
          <g marker-end="url(#tip)" stroke="#b3261e" stroke-width="1.2">
            <path d="M270 52V76"/><path d="M305 52V76"/><path d="M270 132V108"/><path d="M305 132V108"/>
          </g>
        </g>
        <circle cx="190" cy="52" r="3"/><path d="M190 52L204 28H212" stroke="#1f2933" stroke-width="0.7" fill="none"/>
        <text x="185" y="98" text-anchor="middle">[[fluid]], <tspan font-style="italic">T</tspan></text>
        <g font-style="italic">
          <text x="74" y="89">v</text>
          <text x="379" y="98">D</text>
          <text x="185" y="181">L</text>
          <text x="216" y="32">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
        </g>
      </svg>

plots:
  - after: h_petukhov
    caption:
      en: The four correlations follow the same trend. The gaps between them show how far any one can be trusted.
      fr: Les quatre corrélations suivent la même tendance. Leurs écarts donnent une idée de la précision à en attendre.
    x: {name: u, unit: m/s, label: {en: mean speed, fr: vitesse moyenne}}
    y: {unit: W/(m**2*K), label: coefficient}
    curves:
      - formula: h_from_nusselt(nu_colburn(Re*u/v, Pr, D, L), k, D)
        between: [0.7*v, 1.5*v]
        label: Colburn
      - formula: h_from_nusselt(nu_dittus_boelter_heated(Re*u/v, Pr), k, D)
        between: [0.7*v, 1.5*v]
        label: Dittus-Boelter
      - formula: h_from_nusselt(nu_sieder_tate(Re*u/v, Pr, mu, mu_wall, C), k, D)
        between: [0.7*v, 1.5*v]
        label: Sieder-Tate
      - formula: h_from_nusselt(nu_petukhov_heated(Re*u/v, Pr, smooth_tube_friction(Re*u/v), mu, mu_wall), k, D)
        between: [0.7*v, 1.5*v]
        label: Petukhov

hint:
  en: Compute Re and Pr once, with the properties at the mean temperature. Each correlation then gives a Nusselt number, $\mathrm{Nu} = hD/k$.
  fr: Calculez Re et Pr une fois pour toutes, avec les propriétés à la température moyenne. Chaque corrélation donne ensuite un nombre de Nusselt, $\mathrm{Nu} = hD/\lambda$.

note:
  en: |
    Some printed notes give Petukhov's correlation with 1.27 for 12.7, and swap the exponents of the
    ratio of viscosities: 0.11 is for a heated liquid, and 0.25 for a cooled one. Sieder and Tate's
    constant is 0.027, but many courses use 0.023. It is the given `C`, and the statement prints its
    value.
  fr: |
    Certains polycopiés donnent la corrélation de Petukhov avec 1,27 au lieu de 12,7, et
    intervertissent les exposants du rapport des viscosités : 0,11 vaut pour un liquide chauffé, et
    0,25 pour un liquide refroidi. La constante de Sieder et Tate est 0,027, mais bien des cours
    retiennent 0,023. C'est la donnée `C`, dont l'énoncé affiche la valeur.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: Pr
    ask:
      en: Find the Prandtl number of the water.
      fr: Calculer le nombre de Prandtl de l'eau.
  - name: valid
    kind: multiple_choice
    ask:
      en: Which correlations are valid for this flow?
      fr: Quelles corrélations sont valables pour cet écoulement ?
    shuffle: false
    choices:
      - name: colburn
        correct: Re > 1e4 and 0.7 < Pr < 160 and L/D > 60
        text: Colburn
      - name: dittus_boelter
        correct: Re > 1e4 and 0.7 < Pr < 160
        text: Dittus-Boelter
      - name: sieder_tate
        correct: Re > 1e4
        text: Sieder-Tate
      - name: petukhov
        correct: 1e4 < Re < 5e6 and 0.5 < Pr < 2000 and 0.08 < mu/mu_wall < 40
        text: Petukhov
      - name: laminar
        correct: Re < 2100
        text: {en: The laminar correlations, fr: Les corrélations laminaires}
    explain:
      en: With [[Re]] and [[Pr]], in a tube more than 60 diameters long, the flow is turbulent and within all four ranges.
      fr: Avec [[Re]] et [[Pr]], dans un tube long de plus de 60 diamètres, l'écoulement est turbulent et se trouve dans les quatre domaines.
  - name: h_colburn
    unit: W/(m**2*K)
    ask:
      en: Find the heat transfer coefficient from Colburn's correlation.
      fr: Calculer le coefficient d'échange par la corrélation de Colburn.
  - name: h_dittus
    unit: W/(m**2*K)
    ask:
      en: Find it from the Dittus-Boelter correlation.
      fr: Le calculer par la corrélation de Dittus-Boelter.
  - name: h_sieder
    unit: W/(m**2*K)
    ask:
      en: Find it from the Sieder-Tate correlation.
      fr: Le calculer par la corrélation de Sieder-Tate.
  - name: h_petukhov
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find it from Petukhov's correlation.
      fr: Le calculer par la corrélation de Petukhov.
  - name: valid_other
    kind: multiple_choice
    ask:
      en: >-
        Another smooth tube, whose ratio of length to diameter is [[slenderness]], heats [[other]]
        with [[Re_other]] and [[Pr_other]]. The ratio of viscosities is close to 1. Which
        correlations are valid there?
      fr: >-
        Un autre tube lisse, dont le rapport de la longueur au diamètre est [[slenderness]], chauffe
        [[other]] avec [[Re_other]] et [[Pr_other]]. Le rapport des viscosités est proche de 1.
        Quelles corrélations y sont valables ?
    shuffle: false
    choices:
      - name: colburn
        correct: Re_other > 1e4 and 0.7 < Pr_other < 160 and slenderness > 60
        text: Colburn
      - name: dittus_boelter
        correct: Re_other > 1e4 and 0.7 < Pr_other < 160
        text: Dittus-Boelter
      - name: sieder_tate
        correct: Re_other > 1e4
        text: Sieder-Tate
      - name: petukhov
        correct: 1e4 < Re_other < 5e6 and 0.5 < Pr_other < 2000
        text: Petukhov
      - name: laminar
        correct: Re_other < 2100
        text: {en: The laminar correlations, fr: Les corrélations laminaires}
    explain:
      en: >-
        Check the Reynolds number first, then the Prandtl number, then the length of the tube. One
        condition that fails is enough to rule a correlation out.
      fr: >-
        On examine le nombre de Reynolds, puis le nombre de Prandtl, puis la longueur du tube. Une
        seule condition non remplie suffit à écarter une corrélation.
