format: 1
slug: furnace-wall
title:
  en: Two-layer furnace wall
  fr: Mur de four à deux couches
topics: [conduction, plane-wall, resistances]

givens:
  L1: {unit: cm, min: 11, max: 35, step: 0.5, textbook: 22.86}
  k1: {unit: kcal/(h*m*K), min: 0.9, max: 1.5, step: 0.01, textbook: 1.19, tex: {en: k_1, fr: '\lambda_1'}}
  L2: {unit: cm, min: 6, max: 23, step: 0.5, textbook: 12.7}
  k2: {unit: kcal/(h*m*K), min: 0.11, max: 0.24, step: 0.005, textbook: 0.1488, tex: {en: k_2, fr: '\lambda_2'}}
  T_gas: {unit: degC, min: 1050, max: 1650, step: 10, textbook: 1649, tex: T_g}
  h_in: {unit: kcal/(h*m**2*K), min: 30, max: 75, step: 1, textbook: 58.58, tex: h_i}
  T_air: {unit: degC, min: 15, max: 35, step: 1, textbook: 27, tex: T_a}
  h_out: {unit: kcal/(h*m**2*K), min: 8, max: 15, step: 0.2, textbook: 9.764, tex: h_e}

steps:
  R_in:
    formula: film_resistance_of_area(h_in)
    tex: R_i
    explain:
      en: For one square metre of wall, a film resists as $1/h$ and a layer as its thickness over its conductivity.
      fr: Pour un mètre carré de mur, la résistance d'un film vaut $1/h$, et celle d'une couche, son épaisseur divisée par sa conductivité.
  R1: plane_resistance_of_area(L1, k1)
  R2: plane_resistance_of_area(L2, k2)
  R_out: {formula: film_resistance_of_area(h_out), tex: R_e}
  R:
    formula: series(R_in, R1, R2, R_out)
    explain:
      en: The same flux crosses all four in turn, so they add.
      fr: "Le même flux traverse les quatre l'une après l'autre : elles s'ajoutent."
    slips:
      - name: no_films
        formula: R1 + R2
        message:
          en: The bricks are not all that lies between the gas and the air.
          fr: Les briques ne sont pas seules à séparer les gaz de l'air.
  q:
    formula: (T_gas - T_air) / R
    tex: {en: q, fr: '\varphi'}
    explain:
      en: The flux is the overall temperature difference over the resistance.
      fr: La densité de flux est le quotient de l'écart total de température par la résistance.
  dT_film:
    formula: q / h_in
    tex: '\Delta T_i'
    explain:
      en: Newton's law on the inner face gives
      fr: La loi de Newton sur la face intérieure donne
  T_joint:
    formula: T_gas - q*(R_in + R1)
    tex: T_j
    explain:
      en: Between the gas and the joint lie the inner film and the firebrick.
      fr: Entre les gaz et la jonction se trouvent le film intérieur et la brique réfractaire.
  T_outer:
    formula: T_air + q/h_out
    tex: T_e
    explain:
      en: Only the outer film separates this face from the air.
      fr: Seul le film extérieur sépare cette face de l'air.

require:
  - T_joint < 1400 [degC]
  - T_outer < 220 [degC]
  - R2 > 1.3 * R1

statement:
  en: |
    The plane wall of a furnace has two layers in perfect contact. The inner one is firebrick, of
    thickness [[L1]] and conductivity [[k1]]. The outer one is insulating brick, with [[L2]] and
    [[k2]].

    The gas in the furnace is at [[T_gas]], and the air of the workshop at [[T_air]]. The heat
    transfer coefficients, radiation included, are [[h_in]] inside and [[h_out]] outside. The
    state is steady. One kilocalorie is 4186.8 J; answer in the units that you prefer.
  fr: |
    Le mur plan d'un four comporte deux couches en contact parfait. La couche intérieure est en
    brique réfractaire, d'épaisseur [[L1]] et de conductivité [[k1]]. La couche extérieure est en
    brique isolante, avec [[L2]] et [[k2]].

    Les gaz du four sont à [[T_gas]] et l'air de l'atelier à [[T_air]]. Les coefficients
    d'échange, rayonnement compris, valent [[h_in]] à l'intérieur et [[h_out]] à l'extérieur. Le
    régime est permanent. Une kilocalorie vaut 4186,8 J ; répondre dans les unités de son choix.

figures:
  - alt:
      en: Section of the wall. From left to right, the gas, the firebrick, the insulating brick and the air. The temperature falls from each to the next.
      fr: Coupe du mur. De gauche à droite, les gaz, la brique réfractaire, la brique isolante et l'air. La température baisse de l'un à l'autre.
    labels:
      gas: {en: gas, fr: gaz}
      fire: {en: firebrick, fr: réfractaire}
      insulating: {en: insulating, fr: isolant}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <rect x="90" y="28" width="125" height="180" fill="#eccab4"/>
          <rect x="215" y="28" width="90" height="180" fill="#f6e7b8"/>
        </g>
        <path d="M20 48H60Q84 48 90 62L215 92L305 172Q312 192 340 192H385" fill="none" stroke="#b3261e" stroke-width="2"/>
        <circle cx="215" cy="92" r="3"/><circle cx="305" cy="172" r="3"/>
        <g stroke="#1f2933" marker-start="url(#tip)" marker-end="url(#tip)"><path d="M90 220H215"/><path d="M215 220H305"/></g>
        <g text-anchor="middle">
          <text x="152" y="19">[[fire]]</text><text x="260" y="19">[[insulating]]</text>
          <text x="44" y="115">[[gas]]</text><text x="354" y="85">air</text>
        </g>
        <g font-style="italic">
          <text x="22" y="38">T<tspan dy="4" font-size="11">g</tspan></text>
          <text x="221" y="82">T<tspan dy="4" font-size="11">j</tspan></text>
          <text x="312" y="165">T<tspan dy="4" font-size="11">e</tspan></text>
          <text x="364" y="181">T<tspan dy="4" font-size="11">a</tspan></text>
          <text x="37" y="138">h<tspan dy="4" font-size="11">i</tspan></text>
          <text x="347" y="108">h<tspan dy="4" font-size="11">e</tspan></text>
          <text x="145" y="240">L<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="253" y="240">L<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
        </g>
      </svg>

plots:
  - after: T_outer
    caption:
      en: In each brick the temperature is linear, and the poorer conductor has the steeper slope.
      fr: Dans chaque brique, la température est affine ; la pente est la plus forte dans le moins bon conducteur.
    x: {name: x, unit: cm, label: {en: depth from the inner face, fr: profondeur depuis la face intérieure}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T_joint + q*(L1 - x)/k1
        between: [0, L1]
        label: {en: firebrick, fr: brique réfractaire}
      - formula: T_joint - q*(x - L1)/k2
        between: [L1, L1 + L2]
        label: {en: insulating brick, fr: brique isolante}
    points:
      - {x: L1, y: T_joint, label: {en: joint, fr: jonction}}

hint:
  en: Four resistances lie in series between the gas and the air. Work on one square metre of wall.
  fr: Quatre résistances en série séparent les gaz de l'air. Raisonnez sur un mètre carré de mur.

note:
  en: |
    With the textbook values, printed notes round the flux to 1400 kcal/(h·m²). Unrounded it is
    1392 kcal/(h·m²); both pass.
  fr: |
    Avec les valeurs du cours, les polycopiés arrondissent la densité de flux à 1400 kcal/(h·m²).
    Sans arrondi, elle vaut 1392 kcal/(h·m²) ; les deux sont acceptées.

parts:
  - name: R_formula
    kind: expression
    answer: R
    symbols: [L1, k1, L2, k2, h_in, h_out]
    ask:
      en: Write the thermal resistance of unit area between the gas and the air.
      fr: Exprimer la résistance thermique surfacique entre les gaz et l'air.
  - name: R
    unit: m**2*K/W
    tolerance: 1%
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: dominant
    kind: choice
    ask:
      en: Across which resistance does the temperature fall most?
      fr: Dans quelle résistance la température chute-t-elle le plus ?
    choices:
      - {name: inner_film, correct: "R_in > max(R1, max(R2, R_out))", text: {en: The inner film, fr: Le film intérieur}}
      - {name: firebrick, correct: "R1 > max(R_in, max(R2, R_out))", text: {en: The firebrick, fr: La brique réfractaire}}
      - {name: insulating_brick, correct: "R2 > max(R_in, max(R1, R_out))", text: {en: The insulating brick, fr: La brique isolante}}
      - {name: outer_film, correct: "R_out > max(R_in, max(R1, R2))", text: {en: The outer film, fr: Le film extérieur}}
    explain:
      en: In series, each drop is in proportion to its resistance.
      fr: En série, chaque chute de température est proportionnelle à la résistance.
  - name: q
    unit: W/m**2
    tolerance: 1%
    ask:
      en: What heat flux crosses the wall?
      fr: Quelle densité de flux traverse le mur ?
  - name: dT_film
    unit: delta_degC
    ask:
      en: How much colder than the gas is the inner face of the wall?
      fr: Quel est l'écart de température entre les gaz et la face intérieure du mur ?
  - name: T_joint
    unit: degC
    tolerance: 4 K
    ask:
      en: What is the temperature at the joint between the two bricks?
      fr: Quelle est la température à la jonction des deux briques ?
  - name: T_outer
    unit: degC
    tolerance: 1.5 K
    ask:
      en: What is the temperature of the outer face?
      fr: Quelle est la température de la face extérieure ?
