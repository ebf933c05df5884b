format: 1
slug: bare-pipe-in-room
title:
  en: Bare pipe in a room
  fr: Conduite nue dans un local
topics: [convection, natural-convection, cylinder]

givens:
  D: {unit: mm, values: [27, 30, 34, 38, 42, 48, 54, 60, 70, 83, 89, 102, 108], textbook: 60}
  L: {unit: m, min: 5, max: 25, step: 0.5, textbook: 12}
  T_wall: {unit: degC, min: 48, max: 132, step: 1, textbook: 90, tex: {en: T_w, fr: T_p}}
  T_air: {unit: degC, min: 14, max: 24, step: 1, textbook: 20, tex: T_a}

steps:
  dT:
    formula: T_wall - T_air
    unit: delta_degC
    tex: '\Delta T'
    explain:
      en: The table is entered with the difference between the pipe and the room.
      fr: On entre dans le tableau avec l'écart de température entre la conduite et le local.
  D1: {formula: "if(D < 76 [mm], 25 [mm], 76 [mm])", unit: mm}
  D2: {formula: "if(D < 76 [mm], 76 [mm], 111 [mm])", unit: mm}
  h1: {formula: "still_air_h(D1, dT)", unit: kcal/(h*m**2*K)}
  h2: {formula: "still_air_h(D2, dT)", unit: kcal/(h*m**2*K)}
  h:
    formula: still_air_h(D, dT)
    explain:
      en: >-
        Interpolating between the columns gives [[h1]] in the row [[D1:value]], and [[h2]] in the row
        [[D2:value]]. Interpolate between these two at the diameter $D$, then convert: one kcal/h is
        1.163 W.
      fr: >-
        L'interpolation entre les colonnes donne [[h1]] sur la ligne [[D1:value]], et [[h2]] sur la
        ligne [[D2:value]]. On interpole entre ces deux valeurs au diamètre $D$, puis on convertit :
        1 kcal/h vaut 1,163 W.
    slips:
      - name: table_in_watts
        formula: still_air_h(D, dT)/1.163
        message:
          en: Check the unit of the table's values.
          fr: Vérifiez l'unité des valeurs du tableau.
  A:
    formula: pi*D*L
    explain:
      en: The pipe loses heat through its outer area.
      fr: La conduite perd sa chaleur par sa surface extérieure.
    slips:
      - name: cross_section
        formula: pi*D**2/4
        message:
          en: This uses the cross-section of the pipe. Check which surface the air touches.
          fr: La section de la conduite semble avoir été utilisée. Vérifiez quelle surface est au contact de l'air.
  Q:
    formula: h*A*dT
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: Newton's law, with the combined coefficient, gives the whole loss.
      fr: La loi de Newton, avec le coefficient combiné, donne la perte totale.
  h_conv:
    formula: h_horizontal_tube_in_air(D, dT)
    tex: h_c
    explain:
      en: Natural convection alone gives
      fr: La convection naturelle seule donne
  Q_rad:
    formula: Q - h_conv*A*dT
    tex: {en: Q_r, fr: '\Phi_r'}
    explain:
      en: The rest of the loss is radiation, which is far from negligible even at this temperature.
      fr: Le reste de la perte est dû au rayonnement, qui est loin d'être négligeable même à cette température.
    slips:
      - name: convected_power
        formula: h_conv*A*dT
        message:
          en: This is the power that convection carries away.
          fr: Il s'agit de la puissance évacuée par convection.

statement:
  en: |
    A bare horizontal heating pipe of outer diameter [[D]] and length [[L]] crosses a room. Its
    surface is at [[T_wall]]. The still air and the walls of the room are at [[T_air]].

    The table gives the coefficient $h$ for natural convection and radiation together, in
    kcal/(h·m²·K), from the diameter and from the difference $\Delta T$ between the pipe and the room.
    Interpolate linearly both ways, between the rows and between the columns. One kilocalorie is
    4186.8 J.

    [[still_air_h:table]]
  fr: |
    Une conduite de chauffage nue et horizontale, de diamètre extérieur [[D]] et de longueur [[L]],
    traverse un local. Sa surface est à [[T_wall]]. L'air, calme, et les murs du local sont à [[T_air]].

    Le tableau donne le coefficient $h$ qui réunit la convection naturelle et le rayonnement, en
    kcal/(h·m²·K), selon le diamètre et l'écart $\Delta T$ entre la conduite et le local. Interpoler
    linéairement dans les deux sens, entre les lignes et entre les colonnes. Une kilocalorie vaut
    4186,8 J.

    [[still_air_h:table]]

figures:
  - alt:
      en: A horizontal pipe of diameter D and length L runs from one wall of a room to the other. It loses heat by convection and by radiation.
      fr: Une conduite horizontale de diamètre D et de longueur L va d'un mur à l'autre d'un local. Elle perd de la chaleur par convection et par rayonnement.
    labels:
      air: {en: still air, fr: air calme}
      radiation: {en: radiation, fr: rayonnement}
      w: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 210" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <path d="M10 8H28V202H10zM372 8H390V202H372z" fill="#d5dbe2"/>
          <rect x="28" y="88" width="344" height="42" fill="#eccab4"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M330 88V130" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M28 192H372" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <g marker-end="url(#tip)" stroke="#b3261e">
            <path d="M80 82q-7-9 0-17t0-17v-12"/><path d="M110 82q-7-9 0-17t0-17v-12"/><path d="M140 82q-7-9 0-17t0-17v-12"/>
            <g stroke-dasharray="5 3"><path d="M260 82L238 38"/><path d="M280 82V36"/><path d="M300 82L322 38"/></g>
          </g>
        </g>
        <circle cx="110" cy="130" r="3"/>
        <g text-anchor="middle">
          <text x="110" y="26">convection</text><text x="280" y="26">[[radiation]]</text>
          <text x="285" y="159">[[air]], <tspan font-style="italic">T<tspan dy="4" font-size="11">a</tspan></tspan></text>
        </g>
        <g font-style="italic">
          <text x="338" y="114">D</text><text x="195" y="185">L</text>
          <text x="102" y="152">T<tspan dy="4" font-size="11">[[w]]</tspan></text>
        </g>
      </svg>

plots:
  - after: Q_rad
    caption:
      en: The two coefficients for this diameter. The gap between the curves is due to radiation.
      fr: Les deux coefficients pour ce diamètre. L'écart entre les courbes est dû au rayonnement.
    x: {name: x, unit: delta_degC, label: {en: temperature difference, fr: écart de température}}
    y: {unit: W/(m**2*K), label: coefficient}
    curves:
      - formula: still_air_h(D, x)
        between: ["28 [delta_degC]", "111 [delta_degC]"]
        label: {en: convection and radiation, fr: convection et rayonnement}
      - formula: h_horizontal_tube_in_air(D, x)
        between: ["28 [delta_degC]", "111 [delta_degC]"]
        label: {en: convection alone, fr: convection seule}
    points:
      - {x: dT, y: h, label: h}

hint:
  en: Four values of the table surround your case. Interpolate along each of the two rows, then between the two results, and mind the unit.
  fr: Quatre valeurs du tableau encadrent votre cas. Interpolez sur chacune des deux lignes, puis entre les deux résultats, en prenant garde à l'unité.

note:
  en: |
    Some printed notes head this table kcal/(h·m·K). Its values are per square metre of pipe
    surface, in kcal/(h·m²·K).
  fr: |
    Certains polycopiés donnent ce tableau en kcal/(h·m·K). Ses valeurs se rapportent au mètre carré
    de surface de la conduite : elles sont en kcal/(h·m²·K).

parts:
  - name: h
    unit: W/(m**2*K)
    tolerance: 1%
    points: 2
    ask:
      en: Find the coefficient $h$ for this pipe.
      fr: Déterminer le coefficient $h$ de cette conduite.
  - name: Q
    unit: W
    points: 2
    ask:
      en: What power does the pipe give to the room?
      fr: Quelle puissance la conduite cède-t-elle au local ?
  - name: Q_rad
    unit: W
    tolerance: 3%
    ask:
      en: |
        Natural convection alone has the coefficient below, in SI units. What power does the pipe
        lose by radiation?

        $$[[h_conv:formula]]$$
      fr: |
        La convection naturelle seule a le coefficient ci-dessous, en unités SI. Quelle puissance la
        conduite perd-elle par rayonnement ?

        $$[[h_conv:formula]]$$
