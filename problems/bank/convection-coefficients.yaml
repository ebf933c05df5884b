format: 1
slug: convection-coefficients
title:
  en: Water in a tube, still air around it
  fr: De l'eau dans un tube, de l'air calme autour
topics: [convection, correlations, cylinder]

givens:
  D_i: {unit: mm, min: 14, max: 52, step: 1, textbook: 25}
  D_e: {unit: mm, formula: 1.18*D_i, figures: 2, textbook: 30}
  L: {unit: m, min: 4, max: 12, step: 1, textbook: 5}
  k_tube: {unit: W/(m*K), values: [16, 50, 100, 200, 380], textbook: 100, tex: {en: k_t, fr: '\lambda_t'}}
  v: {unit: m/s, min: 0.5, max: 2.4, step: 0.05, textbook: 1}
  T_water: {unit: degC, min: 40, max: 90, step: 5, textbook: 80, tex: {en: T_w, fr: 'T_{\text{eau}}'}}
  T_air: {unit: degC, min: 8, max: 26, step: 1, textbook: 20, tex: {en: T_a, fr: 'T_{\text{air}}'}}
  rho: {unit: kg/m**3, formula: water_density(T_water), textbook: 971.6}
  mu: {unit: Pa*s, formula: water_viscosity(T_water), textbook: 0.000355}
  cp: {unit: J/(kg*K), formula: water_heat_capacity(T_water), textbook: 4199, tex: c_p}
  k: {unit: W/(m*K), formula: water_conductivity(T_water), textbook: 0.669, tex: {en: k, fr: '\lambda'}}

steps:
  Re:
    formula: reynolds(rho, v, D_i, mu)
    explain:
      en: Inside a tube, the length that matters is the inner diameter.
      fr: Dans un tube, la longueur caractéristique est le diamètre intérieur.
    slips:
      - name: outer_diameter
        formula: rho*v*D_e/mu
        message:
          en: Check which diameter the water flows in.
          fr: Vérifiez dans quel diamètre l'eau s'écoule.
  Pr: prandtl(mu, cp, k)
  Nu:
    formula: nu_colburn(Re, Pr, D_i, L)
    explain:
      en: Colburn's correlation holds, since $\mathrm{Re} > 10^4$ and $0.7 < \mathrm{Pr} < 160$.
      fr: La corrélation de Colburn s'applique, car $\mathrm{Re} > 10^4$ et $\text{0,7} < \mathrm{Pr} < 160$.
  h_water:
    formula: h_from_nusselt(Nu, k, D_i)
    tex: h_i
    explain:
      en: The Nusselt number is built on the inner diameter and on the conductivity of the water.
      fr: Le nombre de Nusselt est construit sur le diamètre intérieur et sur la conductivité de l'eau.
    slips:
      - name: tube_conductivity
        formula: Nu*k_tube/D_i
        message:
          en: The Nusselt number holds the conductivity of the fluid.
          fr: Le nombre de Nusselt fait intervenir la conductivité du fluide.
  e:
    formula: (D_e - D_i)/2
    explain:
      en: The thickness of the wall is
      fr: L'épaisseur de la paroi vaut
  R_in:
    formula: series(film_resistance_of_area(h_water), plane_resistance_of_area(e, k_tube))
    tex: R_i
    explain:
      en: Between the water and the outer face, one square metre of plane wall resists as
      fr: Entre l'eau et la face extérieure, un mètre carré de paroi plane a pour résistance
  T_s:
    solve: (T_water - T_s)/R_in = h_horizontal_tube_in_air(D_e, T_s - T_air)*(T_s - T_air)
    between: [T_air, T_water]
    iterate:
      start: T_water
      next: T_water - R_in*h_horizontal_tube_in_air(D_e, T_s - T_air)*(T_s - T_air)
    explain:
      en: >-
        The outer face settles at the temperature where the flux that reaches it equals the flux
        that leaves it. Iterating from the water's temperature converges at once, because the air
        holds nearly all the resistance.
      fr: >-
        La face extérieure prend la température pour laquelle le flux qui lui parvient égale celui
        qui la quitte. En partant de la température de l'eau, l'itération converge aussitôt, car
        l'air porte presque toute la résistance.
  h_air:
    formula: h_horizontal_tube_in_air(D_e, T_s - T_air)
    tex: h_e
  q:
    formula: h_air*(T_s - T_air)
    tex: {en: q, fr: '\varphi'}
    explain:
      en: Newton's law on the outer face gives
      fr: La loi de Newton sur la face extérieure donne
  R_line:
    formula: >-
      series(film_resistance_of_length(h_water, D_i), cylinder_resistance_of_length(D_i, D_e, k_tube),
      film_resistance_of_length(h_air, D_e))
    tex: R_L
    explain:
      en: For one metre of tube, each film acts on its own perimeter and the wall is a cylindrical shell.
      fr: Pour un mètre de tube, chaque film agit sur son propre périmètre et la paroi est une couche cylindrique.
  q_line:
    formula: (T_water - T_air) / R_line
    tex: {en: q_L, fr: '\Phi_L'}

statement:
  en: |
    Water at [[T_water]] flows at [[v]] in a horizontal tube of length [[L]], inner diameter [[D_i]], outer
    diameter [[D_e]] and conductivity [[k_tube]]. The air around it is still, at [[T_air]]. Leave
    radiation out.

    At this temperature the water has [[rho]], [[mu]], [[cp]] and [[k]].

    Inside, use Colburn's correlation. Outside, use the law of natural convection below, in SI
    units, where $T_s$ is the temperature of the outer face.

    $$[[Nu:formula]]$$

    $$[[h_air:formula]]$$
  fr: |
    De l'eau à [[T_water]] s'écoule à [[v]] dans un tube horizontal de longueur [[L]], de diamètre intérieur
    [[D_i]], de diamètre extérieur [[D_e]] et de conductivité [[k_tube]]. L'air qui l'entoure est
    calme, à [[T_air]]. On néglige le rayonnement.

    À cette température, l'eau a pour propriétés [[rho]], [[mu]], [[cp]] et [[k]].

    À l'intérieur, utiliser la corrélation de Colburn. À l'extérieur, utiliser la loi de convection
    naturelle ci-dessous, en unités SI, où $T_s$ est la température de la face extérieure.

    $$[[Nu:formula]]$$

    $$[[h_air:formula]]$$

figures:
  - alt:
      en: Lengthwise section of a horizontal tube of inner diameter Di and outer diameter De. Water flows inside at the speed v, and warm air rises outside.
      fr: Coupe en long d'un tube horizontal de diamètres intérieur Di et extérieur De. L'eau y circule à la vitesse v, et l'air chaud monte à l'extérieur.
    labels:
      water: {en: water, fr: eau}
      air: {en: still air, fr: air calme}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 200" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="15" y="90" width="320" height="84" fill="#d6e9f8"/>
        <path d="M15 78H335V90H15zM15 174H335V186H15z" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M35 140H105" marker-end="url(#tip)" stroke-width="1.4"/>
          <path d="M280 90V174" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M356 78V186" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M339 78H362M339 186H362" stroke-width="0.7"/>
          <g marker-end="url(#tip)" stroke="#b3261e">
            <path d="M45 72q-7-10 0-19t0-19v-12"/><path d="M75 72q-7-10 0-19t0-19v-12"/><path d="M105 72q-7-10 0-19t0-19v-12"/>
          </g>
        </g>
        <circle cx="280" cy="78" r="3"/>
        <g text-anchor="middle"><text x="185" y="145">[[water]]</text><text x="185" y="32">[[air]]</text></g>
        <g font-style="italic">
          <text x="64" y="131">v</text>
          <text x="287" y="137">D<tspan dy="4" font-size="11">i</tspan></text>
          <text x="363" y="137">D<tspan dy="4" font-size="11">e</tspan></text>
          <text x="274" y="65">T<tspan dy="4" font-size="11">s</tspan></text>
          <text x="178" y="68">h<tspan dy="4" font-size="11">e</tspan></text>
          <text x="178" y="109">h<tspan dy="4" font-size="11">i</tspan></text>
        </g>
      </svg>

hint:
  en: The outer coefficient depends on the wall's temperature. Guess that temperature, compute the flux, and correct the guess.
  fr: Le coefficient extérieur dépend de la température de paroi. Faites une hypothèse sur celle-ci, calculez le flux, puis corrigez-la.

note:
  en: |
    Printed notes raise Pr to the power 0.33, which is 0.3 % from the 1/3 used here. With the
    textbook values they give 527 W/m² for the cylindrical wall, against 528.3 with the inner film
    on its own area. Both pass.
  fr: |
    Les polycopiés élèvent Pr à la puissance 0,33, ce qui s'écarte de 0,3 % du 1/3 retenu ici. Avec
    les valeurs du cours, ils donnent 527 W/m² pour la paroi cylindrique, contre 528,3 lorsque le
    film intérieur agit sur sa propre surface. Les deux sont acceptées.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: Pr
    ask:
      en: Find the Prandtl number of the water.
      fr: Calculer le nombre de Prandtl de l'eau.
  - name: Nu
    ask:
      en: Find the Nusselt number inside the tube.
      fr: Calculer le nombre de Nusselt à l'intérieur du tube.
  - name: h_water
    unit: W/(m**2*K)
    ask:
      en: What is the heat transfer coefficient on the water's side?
      fr: Quel est le coefficient d'échange du côté de l'eau ?
  - name: h_air
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Treat the wall as plane, and find the coefficient on the air's side.
      fr: En assimilant la paroi à un mur plan, calculer le coefficient d'échange du côté de l'air.
  - name: q
    unit: W/m**2
    ask:
      en: What heat flux crosses this plane wall?
      fr: Quelle densité de flux traverse cette paroi plane ?
  - name: q_line
    unit: W/m
    points: 2
    ask:
      en: Keep both coefficients, but treat the wall as a cylinder. What power does the tube lose per unit length?
      fr: En gardant les deux coefficients, mais en traitant la paroi comme un cylindre, calculer la puissance perdue par unité de longueur.

waive:
  - rule: chance_follow_through
    part: h_air
    reason: Real tubes keep one ratio of diameters, which is near 2^0.25. Marking names that slip too, and gives no follow-through once the earlier part is right.
  - rule: chance_follow_through
    part: q_line
    reason: The same ratio. Marking names that slip too, and gives no follow-through once the earlier part is right.
