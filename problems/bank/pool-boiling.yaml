format: 1
slug: pool-boiling
title:
  en: Water boiling on a heated plate
  fr: Ébullition de l'eau sur une plaque chauffante
topics: [boiling, convection]

givens:
  D: {unit: cm, min: 8, max: 24, step: 1, textbook: 20}
  T_sat: {unit: degC, min: 95, max: 105, step: 1, textbook: 100, tex: 'T_{\text{sat}}'}
  # Students see neither of the next two, which only place the draw on the boiling curve. The
  # excesses keep clear of the thresholds, and of the transition, which a set power cannot hold.
  excess:
    unit: delta_degC
    values: [2, 2.5, 3, 3.5, 4, 8, 9, 10, 11, 12, 14, 16, 20, 150, 180, 210, 250, 300, 350]
    textbook: 12
  finish: {min: 0.85, max: 1.15, step: 0.01, textbook: 1}
  T_wall: {unit: degC, formula: T_sat + excess, textbook: 112, tex: {en: T_w, fr: T_p}}
  # A typical curve for water near 1 atm: free convection, nucleate boiling that levels off at the
  # critical flux, then film boiling. The plot draws the same one.
  P:
    unit: kW
    formula: >-
      finish*pi*D^2/4*if(excess < 5 [delta_degC], 4600 [W/m**2]*(excess/5 [delta_degC])^(4/3),
      if(excess < 30 [delta_degC], 1.1e6 [W/m**2]/sqrt(1 + (17.87 [delta_degC]/excess)^8.6),
      200 [W/(m**2*K)]*excess))
    figures: 3
    textbook: 6
    tex: {en: P, fr: '\Phi'}
  latent: {unit: kJ/kg, formula: water_latent_heat(T_sat), textbook: 2257, tex: L_v}

steps:
  dT:
    formula: T_wall - T_sat
    tex: '\Delta T'
    explain:
      en: The excess temperature of the plate is
      fr: La surchauffe de la plaque vaut
  A:
    formula: pi*D^2/4
    unit: m**2
    explain:
      en: The plate is a disc, wetted on one face.
      fr: La plaque est un disque, mouillé sur une seule face.
  q:
    formula: P/A
    unit: kW/m**2
    tex: {en: q, fr: '\varphi'}
    explain:
      en: The whole power crosses this area.
      fr: Toute la puissance traverse cette surface.
  h:
    formula: q/dT
    unit: W/(m**2*K)
    explain:
      en: In boiling, the coefficient is defined on the excess temperature.
      fr: En ébullition, le coefficient d'échange est défini à partir de la surchauffe.
    slips:
      - name: wall_temperature
        formula: q/(T_wall - 0 [degC])
        message:
          en: Newton's law takes a difference between two temperatures.
          fr: La loi de Newton fait intervenir un écart entre deux températures.
  flow:
    formula: P/latent
    unit: kg/s
    tex: '\dot m'
    explain:
      en: The water is already saturated, so all the power goes into vaporising it.
      fr: "L'eau est déjà à saturation : toute la puissance sert à la vaporiser."
    slips:
      - name: flux_for_power
        formula: q*1 [m**2]/latent
        message:
          en: This seems to be the flow for one square metre of plate.
          fr: Ce débit semble être celui d'un mètre carré de plaque.

require:
  - 0.04 [kW] < P < 15 [kW]

statement:
  en: |
    The bottom of a vessel is a heated plate of diameter [[D]]. It gives a power [[P]] to the water
    above it, which is at its saturation temperature, [[T_sat]]. The wetted face of the plate is at
    [[T_wall]], and the latent heat is [[latent]]. The state is steady. Neglect losses, and any
    superheating of the vapour.

    The regime depends on the excess temperature [[dT:formula]]. For water near atmospheric
    pressure, it changes three times: at about 5 K, when the first bubbles form; at about 30 K, when
    the flux peaks at its critical value; and at about 120 K, when the flux is at a minimum.
  fr: |
    Le fond d'un récipient est une plaque chauffante de diamètre [[D]]. Elle fournit une puissance
    [[P]] à l'eau qui la recouvre, laquelle est à sa température de saturation, [[T_sat]]. La face
    mouillée de la plaque est à [[T_wall]], et la chaleur latente vaut [[latent]]. Le régime est
    permanent. On néglige les pertes, et l'on admet que la vapeur sort saturée.

    Le régime d'ébullition dépend de la surchauffe [[dT:formula]]. Pour l'eau, près de la pression
    atmosphérique, il change trois fois : vers 5 K, quand les premières bulles se forment ; vers
    30 K, quand la densité de flux culmine à sa valeur critique ; et vers 120 K, quand elle passe par
    un minimum.

figures:
  - alt:
      en: A vessel of saturated water on a plate of diameter D. Power enters through the plate, and vapour leaves from the surface.
      fr: Un récipient d'eau à saturation sur une plaque de diamètre D. La puissance entre par la plaque, et la vapeur quitte la surface.
    labels:
      water: {en: water, fr: eau}
      vapour: {en: vapour, fr: vapeur}
      plate: {en: plate, fr: plaque}
      wall: {en: w, fr: p}
      power: {en: P, fr: Φ}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="70" y="68" width="220" height="87" fill="#d6e9f8"/>
        <rect x="70" y="155" width="220" height="16" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M70 68H290" stroke="#1d4f7c"/>
          <path d="M70 40V155M290 40V155" stroke-width="2"/>
          <path d="M70 224H290" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M70 175V230M290 175V230M280 163H315" stroke-width="0.7"/>
          <g stroke="#b3261e" stroke-width="1.4"><path d="M130 208V174" marker-end="url(#tip)"/><path d="M180 208V174" marker-end="url(#tip)"/><path d="M230 208V174" marker-end="url(#tip)"/></g>
          <g stroke="#1d4f7c"><path d="M115 62q-7-9 0-17t0-17v-14" marker-end="url(#tip)"/><path d="M245 62q-7-9 0-17t0-17v-14" marker-end="url(#tip)"/></g>
        </g>
        <circle cx="250" cy="155" r="3"/>
        <g font-style="italic">
          <text x="174" y="243">D</text>
          <text x="198" y="200">[[power]]</text>
          <text x="243" y="143">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
          <text x="167" y="122">T<tspan dy="4" font-size="11" font-style="normal">sat</tspan></text>
        </g>
        <g text-anchor="middle"><text x="180" y="100">[[water]]</text><text x="180" y="38">[[vapour]]</text></g>
        <text x="320" y="168">[[plate]]</text>
      </svg>

plots:
  - after: q
    caption:
      en: A typical boiling curve for water, on logarithmic scales. The dot is this plate, whose surface finish may set it slightly off the curve.
      fr: Courbe d'ébullition typique de l'eau, en échelles logarithmiques. Le point figure cette plaque, que son état de surface peut écarter un peu de la courbe.
    x: {name: s, unit: delta_degC, log: true, label: {en: excess temperature, fr: surchauffe}}
    y: {unit: kW/m**2, log: true, label: {en: heat flux, fr: densité de flux}}
    curves:
      - formula: 4600 [W/m**2]*(s/5 [delta_degC])^(4/3)
        between: ["1.6 [delta_degC]", "5 [delta_degC]"]
        label: {en: free convection, fr: convection naturelle}
      - formula: 1.1e6 [W/m**2]/sqrt(1 + (17.87 [delta_degC]/s)^8.6)
        between: ["5 [delta_degC]", "30 [delta_degC]"]
        label: {en: nucleate boiling, fr: ébullition nucléée}
      - formula: 24000 [W/m**2]*(1.094e6/24000)^(cos(pi/2*ln(s/30 [delta_degC])/ln(4))^2)
        between: ["30 [delta_degC]", "120 [delta_degC]"]
        label: {en: transition boiling, fr: ébullition de transition}
      - formula: 200 [W/(m**2*K)]*s
        between: ["120 [delta_degC]", "1000 [delta_degC]"]
        label: {en: film boiling, fr: ébullition en film}
    points:
      - {x: dT, y: q, label: {en: this plate, fr: cette plaque}}

hint:
  en: Newton's law defines the coefficient from the flux and the excess temperature. The flow of vapour follows from an energy balance alone.
  fr: La loi de Newton définit le coefficient à partir de la densité de flux et de la surchauffe. Le débit de vapeur découle d'un simple bilan d'énergie.

note:
  en: |
    The regime differs between students: free convection, nucleate boiling or film boiling. The power
    is drawn within 15 % of a typical boiling curve for water, so that it suits the excess temperature.
  fr: |
    Le régime varie d'un étudiant à l'autre : convection naturelle, ébullition nucléée ou ébullition
    en film. La puissance est tirée à 15 % près sur une courbe d'ébullition typique de l'eau, pour
    rester cohérente avec la surchauffe.

parts:
  - name: regime
    kind: choice
    ask:
      en: Which regime is the plate in?
      fr: Dans quel régime la plaque fonctionne-t-elle ?
    choices:
      - name: free_convection
        correct: dT < 5 [delta_degC]
        text: {en: Free convection, fr: Convection naturelle}
      - name: nucleate
        correct: 5 [delta_degC] <= dT < 30 [delta_degC]
        text: {en: Nucleate boiling, fr: Ébullition nucléée}
      - name: transition
        correct: 30 [delta_degC] <= dT < 120 [delta_degC]
        text: {en: Transition boiling, fr: Ébullition de transition}
      - name: film
        correct: dT >= 120 [delta_degC]
        text: {en: Film boiling, fr: Ébullition en film}
    explain:
      en: >-
        Below 5 K, free convection carries the heat to the surface, where the water evaporates. From
        5 to 30 K, bubbles grow on the plate and stir the liquid: this is nucleate boiling. In the
        transition, patches of vapour come and go. Beyond 120 K, a stable film of vapour insulates
        the plate.
      fr: >-
        Sous 5 K, la convection naturelle porte la chaleur jusqu'à la surface, où l'eau s'évapore.
        De 5 à 30 K, des bulles naissent sur la plaque et brassent le liquide : c'est l'ébullition
        nucléée. Dans la transition, des poches de vapeur se font et se défont. Au-delà de 120 K, un
        film de vapeur stable isole la plaque.
  - name: q
    unit: kW/m**2
    ask:
      en: What heat flux leaves the plate?
      fr: Quelle densité de flux la plaque cède-t-elle ?
  - name: h
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the heat transfer coefficient between the plate and the water.
      fr: Calculer le coefficient d'échange entre la plaque et l'eau.
  - name: flow
    unit: kg/s
    ask:
      en: What mass flow of vapour is produced?
      fr: Quel est le débit massique de vapeur produit ?
  - name: burnout
    kind: choice
    ask:
      en: >-
        Another plate, heated electrically, works just below the critical flux, with an excess of
        nearly 30 K. Its power is raised a little beyond that flux. What does its temperature do?
      fr: >-
        Une autre plaque, chauffée électriquement, fonctionne juste sous le flux critique, avec une
        surchauffe de près de 30 K. On augmente sa puissance un peu au-delà de ce flux. Que fait sa
        température ?
    choices:
      - name: leaps
        correct: true
        text:
          en: It leaps by many hundreds of kelvins.
          fr: Elle bondit de plusieurs centaines de kelvins.
      - name: creeps
        text:
          en: It rises by no more than a few kelvins.
          fr: Elle ne monte que de quelques kelvins.
      - name: holds
        text:
          en: It stays put, and the water boils faster.
          fr: Elle ne change pas, et l'eau bout plus vite.
      - name: falls
        text:
          en: It falls back towards that of the water.
          fr: Elle redescend vers celle de l'eau.
    explain:
      en: >-
        Vapour blankets the plate, yet the power must still get out. Only film boiling can carry it,
        at an excess so large that the plate may melt: this is burnout.
      fr: >-
        La vapeur recouvre la plaque, mais la puissance doit toujours être évacuée. Seule
        l'ébullition en film y parvient, avec une surchauffe telle que la plaque peut fondre : c'est
        la crise d'ébullition.
