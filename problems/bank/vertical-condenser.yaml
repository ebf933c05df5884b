format: 1
slug: vertical-condenser
title:
  en: Steam condensing on vertical tubes
  fr: Condensation de vapeur sur des tubes verticaux
topics: [condensation, correlations]

givens:
  D: {unit: mm, values: [16, 19, 20, 22, 25, 28, 32, 38], textbook: 25}
  n: {min: 8, max: 40, step: 1, textbook: 12}
  W: {unit: kg/s, min: 0.02, max: 0.25, step: 0.005, textbook: 0.05}
  T_vapour: {unit: degC, min: 60, max: 130, step: 1, textbook: 100, tex: T_v}
  T_wall: {unit: degC, min: 45, max: 120, step: 1, textbook: 86, tex: {en: T_w, fr: T_p}}
  rho: {unit: kg/m**3, formula: "water_density(condensate_temperature(T_vapour, T_wall))", textbook: 965}
  mu: {unit: Pa*s, formula: "water_viscosity(condensate_temperature(T_vapour, T_wall))", figures: 3, textbook: 0.000314}
  k: {unit: W/(m*K), formula: "water_conductivity(condensate_temperature(T_vapour, T_wall))", figures: 3, textbook: 0.673, tex: {en: k, fr: '\lambda'}}
  latent: {unit: kJ/kg, formula: water_latent_heat(T_vapour), textbook: 2257, tex: L_v}
  angle: {values: [5, 10, 15, 100, 110, 115], textbook: 110}

steps:
  T_film:
    formula: condensate_temperature(T_vapour, T_wall)
    tex: T_f
    explain:
      en: This mean gives the wall three times the weight of the steam.
      fr: Cette moyenne donne à la paroi trois fois plus de poids qu'à la vapeur.
    slips:
      - name: plain_mean
        formula: (T_vapour + T_wall)/2
        message:
          en: The two temperatures do not have the same weight in this mean.
          fr: Les deux températures n'ont pas le même poids dans cette moyenne.
      - name: swapped_weights
        formula: (3*T_vapour + T_wall)/4
        message:
          en: Check which of the two temperatures weighs more.
          fr: Vérifiez laquelle des deux températures pèse le plus.
  Gamma:
    formula: W/(n*pi*D)
    unit: kg/(m*s)
    tex: '\Gamma'
    explain:
      en: The film runs down all around each tube, so its width is the sum of their perimeters.
      fr: "Le film ruisselle tout autour de chaque tube : sa largeur est la somme de leurs périmètres."
    slips:
      - name: one_tube
        formula: W/(pi*D)
        message:
          en: The flow in the statement is that of all the tubes together.
          fr: Le débit de l'énoncé est celui de l'ensemble des tubes.
  Re:
    formula: film_reynolds(Gamma, mu)
    explain:
      en: The equivalent diameter of a film is four times its thickness, hence the factor 4.
      fr: Le diamètre équivalent d'un film vaut quatre fois son épaisseur, d'où le facteur 4.
    slips:
      - name: no_factor
        formula: Gamma/mu
        message:
          en: Compare your Reynolds number with its definition in the statement.
          fr: Comparez votre nombre de Reynolds à sa définition dans l'énoncé.
  h:
    formula: h_vertical_film(Gamma, mu, k, rho)
    explain:
      en: The film is laminar, since $\mathrm{Re} < 2100$, so Nusselt's result holds.
      fr: "Le film est laminaire, car $\\mathrm{Re} < 2100$ : le résultat de Nusselt s'applique."
    slips:
      - name: density_not_squared
        formula: h_vertical_film(Gamma, mu, k, sqrt(rho*1 [kg/m**3]))
        message:
          en: Check the exponent of each property.
          fr: Vérifiez l'exposant de chaque propriété.
  Q:
    formula: W*latent
    unit: kW
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: Each kilogram that condenses gives up its latent heat.
      fr: Chaque kilogramme qui se condense cède sa chaleur latente.
  H:
    formula: Q/(h*n*pi*D*(T_vapour - T_wall))
    unit: m
    explain:
      en: This power crosses the film, from the steam to the wall, over the area $n\pi D H$.
      fr: Cette puissance traverse le film, de la vapeur à la paroi, sur l'aire $n\pi D H$.
    slips:
      - name: film_temperature
        formula: Q/(h*n*pi*D*(T_vapour - T_film))
        message:
          en: The film temperature serves only to look up the properties. Which difference drives the heat?
          fr: La température de film ne sert qu'à évaluer les propriétés. Quel écart est le moteur du transfert ?

require:
  - T_vapour - T_wall > 5.5 [delta_degC]
  - T_vapour - T_wall < 25.5 [delta_degC]
  - Re < 1800
  - 0.6 [m] < H < 4 [m]

statement:
  en: |
    Saturated steam at [[T_vapour]] condenses on the outside of [[n]] vertical tubes of outer
    diameter [[D]], whose wall is kept at [[T_wall]]. The condensate runs down them as a film, and
    [[W]] of it is collected in all.

    The liquid has [[rho]], [[mu]] and [[k]] at the film temperature

    $$[[T_film:formula]]$$

    Let [[Gamma:symbol]] be the mass flow of condensate per unit of wetted perimeter, at the foot of
    the tubes. The film is laminar if its Reynolds number, [[Re:formula]], is below 2100. The mean
    coefficient is then given by Nusselt's result, with $g = 9.81\ \mathrm{m/s^2}$:

    $$[[h:formula]]$$
  fr: |
    De la vapeur d'eau saturée à [[T_vapour]] se condense à l'extérieur de [[n]] tubes verticaux de
    diamètre extérieur [[D]], dont la paroi est maintenue à [[T_wall]]. Le condensat y ruisselle en
    film, et l'on en recueille au total [[W]].

    Le liquide a pour propriétés [[rho]], [[mu]] et [[k]] à la température de film

    $$[[T_film:formula]]$$

    On note [[Gamma:symbol]] le débit massique de condensat par unité de périmètre mouillé, au bas
    des tubes. Le film est laminaire si son nombre de Reynolds, [[Re:formula]], est inférieur à 2100.
    Le coefficient moyen est alors donné par le résultat de Nusselt, avec
    $g = \text{9,81}\ \mathrm{m/s^2}$ :

    $$[[h:formula]]$$

figures:
  - alt:
      en: One of the vertical tubes, of diameter D and height H, in steam. A film of condensate thickens on its way down the wall.
      fr: L'un des tubes verticaux, de diamètre D et de hauteur H, dans la vapeur. Un film de condensat s'épaissit en descendant le long de la paroi.
    labels:
      steam: {en: steam, fr: vapeur}
      film: {en: condensate, fr: condensat}
      wall: {en: w, fr: p}
      one: {en: one of the tubes, fr: l'un des tubes}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 260" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <path d="M140 45Q125 70 122 220H218Q215 70 200 45z" fill="#d6e9f8" stroke="#1d4f7c"/>
        <rect x="140" y="45" width="60" height="175" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M140 30H200" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M70 45V220" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M140 24V42M200 24V42M63 45H134M63 220H117M208 190L270 178H280" stroke-width="0.7"/>
          <g stroke="#b3261e"><path d="M270 85H220" marker-end="url(#tip)"/><path d="M270 120H223" marker-end="url(#tip)"/></g>
          <g stroke="#1d4f7c"><path d="M131 200V248" marker-end="url(#tip)"/><path d="M209 200V248" marker-end="url(#tip)"/></g>
        </g>
        <circle cx="200" cy="145" r="3"/>
        <g font-style="italic">
          <text x="164" y="22">D</text>
          <text x="49" y="138">H</text>
          <text x="285" y="118">T<tspan dy="4" font-size="11">v</tspan></text>
          <text x="172" y="150">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
        </g>
        <text x="219" y="246">Γ</text>
        <text x="285" y="96">[[steam]]</text>
        <text x="285" y="183">[[film]]</text>
        <text x="390" y="24" text-anchor="end">[[one]]</text>
      </svg>

plots:
  - after: H
    caption:
      en: The film thickens as it runs down, so the local coefficient falls. At the foot it is three quarters of the mean.
      fr: "Le film s'épaissit en descendant : le coefficient local diminue. Au bas du tube, il vaut les trois quarts de la moyenne."
    x: {name: z, unit: m, label: {en: distance from the top, fr: distance au sommet}}
    y: {unit: W/(m**2*K), label: {en: coefficient, fr: coefficient d'échange}}
    curves:
      - {formula: 0.75*h*(H/z)^0.25, between: [H/40, H], label: {en: local, fr: local}}
      - {formula: h, between: [0, H], label: {en: mean, fr: moyen}}

hint:
  en: Unroll the film of every tube, and lay them side by side. How wide is the sheet of liquid that carries the whole flow?
  fr: Déroulez les films de tous les tubes et mettez-les côte à côte. Quelle est la largeur de la nappe qui porte tout le débit ?

note:
  en: |
    Some printed notes give the film temperature as $(T_v - 3T_w)/4$. The sign is a plus: with the
    textbook values it is 89.5 °C.
  fr: |
    Certains polycopiés donnent $(T_v - 3T_p)/4$ pour la température de film. Il faut un signe plus :
    avec les valeurs du cours, elle vaut 89,5 °C.

parts:
  - name: T_film
    unit: degC
    tolerance: 0.5 K
    ask:
      en: At what temperature were the properties of the liquid taken?
      fr: À quelle température les propriétés du liquide ont-elles été évaluées ?
  - name: Gamma
    unit: kg/(m*s)
    ask:
      en: Find the flow of condensate per unit of wetted perimeter.
      fr: Calculer le débit de condensat par unité de périmètre mouillé.
  - name: Re
    ask:
      en: Find the Reynolds number of the film at the foot of the tubes.
      fr: Calculer le nombre de Reynolds du film au bas des tubes.
  - name: h
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the mean heat transfer coefficient.
      fr: Calculer le coefficient d'échange moyen.
  - name: H
    unit: m
    points: 2
    ask:
      en: The latent heat is [[latent]], and the cooling of the condensate is negligible. How tall are the tubes?
      fr: La chaleur latente vaut [[latent]], et le refroidissement du condensat est négligeable. Quelle est la hauteur des tubes ?
  - name: mode
    kind: choice
    ask:
      en: >-
        The tubes are given a surface treatment, on which water has a contact angle of
        [[angle:value]]°, measured through the liquid. How does the steam now condense, and what
        becomes of the coefficient?
      fr: >-
        Les tubes reçoivent un traitement de surface sur lequel l'eau présente un angle de contact de
        [[angle:value]]°, mesuré dans le liquide. Comment la vapeur se condense-t-elle désormais, et
        que devient le coefficient d'échange ?
    choices:
      - name: film_same
        correct: angle < 90
        text:
          en: As a film; the coefficient stays about the same.
          fr: En film ; le coefficient reste à peu près le même.
      - name: film_higher
        text:
          en: As a film; the coefficient is several times higher.
          fr: En film ; le coefficient est plusieurs fois plus grand.
      - name: drops_higher
        correct: angle >= 90
        text:
          en: In drops; the coefficient is several times higher.
          fr: En gouttes ; le coefficient est plusieurs fois plus grand.
      - name: drops_lower
        text:
          en: In drops; the coefficient is several times lower.
          fr: En gouttes ; le coefficient est plusieurs fois plus petit.
    explain:
      en: >-
        At a small contact angle, water wets the wall and spreads into a film, which all the heat
        must cross: nothing changes. Beyond 90° it gathers into drops, which roll off and leave the
        wall bare, and the coefficient is several times higher. Such treatments wear off, so
        condensers are sized for a film.
      fr: >-
        Si l'angle de contact est petit, l'eau mouille la paroi et s'étale en un film que toute la
        chaleur doit traverser : rien ne change. Au-delà de 90°, elle se rassemble en gouttes qui
        roulent et mettent la paroi à nu, et le coefficient est plusieurs fois plus grand. Comme ces
        traitements s'usent, on dimensionne les condenseurs pour un film.
