format: 1
slug: composite-pipe
title:
  en: Hot-oil line, lagged and bare
  fr: Conduite d'huile chaude, calorifugée ou nue
topics: [conduction, convection, cylinder, resistances]

tables:
  size:
    textbook: 3
    rows:
      - {label: DN 50, D1: 52, D2: 60}
      - {label: DN 65, D1: 63, D2: 73}
      - {label: DN 80, D1: 78, D2: 89}
      - {label: DN 100, D1: 102, D2: 114}
      - {label: DN 125, D1: 128, D2: 141}
      - {label: DN 150, D1: 154, D2: 168}

givens:
  D1: {unit: mm, table: size}
  D2: {unit: mm, table: size}
  e: {unit: mm, min: 8, max: 18, step: 1, textbook: 12.7}
  k_steel: {unit: kcal/(h*m*K), min: 34, max: 46, step: 0.5, textbook: 37.2, tex: {en: k_s, fr: '\lambda_a'}}
  k_ins: {unit: kcal/(h*m*K), min: 0.08, max: 0.2, step: 0.005, textbook: 0.163, tex: {en: 'k_{\text{lag}}', fr: '\lambda_c'}}
  h_in: {unit: kcal/(h*m**2*K), min: 120, max: 400, step: 5, textbook: 195, tex: h_i}
  h_out: {unit: kcal/(h*m**2*K), min: 7, max: 16, step: 0.5, textbook: 19.5, tex: h_e}
  T_fluid: {unit: degC, min: 100, max: 190, step: 1, textbook: 149, tex: T_f}
  T_air: {unit: degC, min: 8, max: 30, step: 1, textbook: 27, tex: T_a}

steps:
  D3:
    formula: D2 + 2*e
    explain:
      en: The outer diameter of the lagging is
      fr: Le diamètre extérieur du calorifuge vaut
    slips:
      - name: one_thickness
        formula: D2 + e
        message:
          en: Check the outer diameter of the lagging against the figure.
          fr: Vérifiez le diamètre extérieur du calorifuge sur la figure.
  R_out:
    formula: film_resistance_of_length(h_out, D3)
    unit: m*K/W
    tex: R_e
    explain:
      en: For unit length, a film acts on the perimeter of the face that it touches.
      fr: Par unité de longueur, un film agit sur le périmètre de la face qu'il touche.
    slips:
      - name: film_on_steel
        formula: 1/(pi*D2*h_out)
        message:
          en: Check which surface the air touches.
          fr: Vérifiez quelle surface est au contact de l'air.
  R_in:
    formula: film_resistance_of_length(h_in, D1)
    unit: m*K/W
    tex: R_i
    explain:
      en: The oil's film acts on the bore of the pipe.
      fr: Le film d'huile agit sur la face interne du tube.
  R_steel:
    formula: cylinder_resistance_of_length(D1, D2, k_steel)
    unit: m*K/W
    tex: {en: R_s, fr: R_a}
    explain:
      en: The steel is a cylindrical shell, whose diameters are in the same ratio as its radii.
      fr: L'acier forme une couche cylindrique, dont les diamètres sont dans le même rapport que les rayons.
  R_ins:
    formula: cylinder_resistance_of_length(D2, D3, k_ins)
    unit: m*K/W
    tex: {en: 'R_{\text{lag}}', fr: R_c}
    explain:
      en: The lagging is a second shell.
      fr: Le calorifuge forme une seconde couche.
  R:
    formula: series(R_in, R_steel, R_ins, R_out)
    explain:
      en: The same power crosses all four in turn, so they add.
      fr: "La même puissance traverse les quatre résistances l'une après l'autre : elles s'ajoutent."
    slips:
      - name: no_films
        formula: R_steel + R_ins
        message:
          en: The steel and the lagging are not all that lies between the oil and the air.
          fr: L'acier et le calorifuge ne sont pas seuls à séparer l'huile de l'air.
  q_line:
    formula: (T_fluid - T_air) / R
    tex: {en: q_L, fr: '\Phi_L'}
    explain:
      en: The loss is the overall temperature difference over the resistance.
      fr: La perte est le quotient de l'écart total de température par la résistance.
  U_out:
    formula: 1/(pi*D3*R)
    tex: U_e
    explain:
      en: On the outer area, the loss per unit length is $U_e \pi D_3 (T_f - T_a)$, so
      fr: Rapportée à la surface extérieure, la perte par unité de longueur s'écrit $U_e \pi D_3 (T_f - T_a)$, d'où
    slips:
      - name: inner_area
        formula: 1/(pi*D1*R)
        message:
          en: This coefficient seems to be based on the inner area of the pipe.
          fr: Ce coefficient semble rapporté à la surface intérieure du tube.
      - name: steel_area
        formula: 1/(pi*D2*R)
        message:
          en: This coefficient seems to be based on the outer area of the steel.
          fr: Ce coefficient semble rapporté à la surface extérieure de l'acier.
  R_out_bare:
    formula: film_resistance_of_length(h_out, D2)
    unit: m*K/W
    tex: R_{e0}
    explain:
      en: Without lagging, the air touches the steel, whose perimeter is smaller.
      fr: Sans calorifuge, l'air touche l'acier, dont le périmètre est plus petit.
    slips:
      - name: film_unchanged
        formula: R_out
        message:
          en: Taking the lagging off also changes the surface that the air touches.
          fr: Retirer le calorifuge change aussi la surface au contact de l'air.
  R_bare:
    formula: series(R_in, R_steel, R_out_bare)
    unit: m*K/W
    tex: R_0
    explain:
      en: Three resistances remain.
      fr: Il reste trois résistances.
  q_bare:
    formula: (T_fluid - T_air) / R_bare
    tex: {en: q_0, fr: '\Phi_0'}

require:
  - R_ins > 1.15*R_out or R_out > 1.15*R_ins
  - q_line < 0.8 * q_bare

statement:
  en: |
    Oil at [[T_fluid]] flows in a long steel pipe of inner diameter [[D1]] and outer diameter [[D2]].
    Lagging of thickness [[e]] covers the pipe, and the air around it is at [[T_air]].

    The conductivities are [[k_steel]] for the steel and [[k_ins]] for the lagging. The heat transfer
    coefficients are [[h_in]] on the oil's side and [[h_out]] on the air's side, radiation included.

    The state is steady. Work per unit length of pipe. One kilocalorie is 4186.8 J.
  fr: |
    De l'huile à [[T_fluid]] circule dans un long tube d'acier de diamètre intérieur [[D1]] et de
    diamètre extérieur [[D2]]. Un calorifuge d'épaisseur [[e]] recouvre le tube, et l'air ambiant est
    à [[T_air]].

    Les conductivités valent [[k_steel]] pour l'acier et [[k_ins]] pour le calorifuge. Les
    coefficients d'échange valent [[h_in]] du côté de l'huile et [[h_out]] du côté de l'air,
    rayonnement compris.

    Le régime est permanent. Raisonner par unité de longueur de conduite. Une kilocalorie vaut 4186,8 J.

figures:
  - alt:
      en: Lengthwise section of the line. Oil at Tf fills the diameter D1, steel reaches D2, and lagging of thickness e covers it. The coefficient is hi inside and he in the air, which is at Ta.
      fr: Coupe en long de la conduite. L'huile à Tf occupe le diamètre D1, l'acier va jusqu'à D2, et un calorifuge d'épaisseur e le recouvre. Le coefficient vaut hi à l'intérieur et he dans l'air, qui est à Ta.
    labels:
      oil: {en: oil, fr: huile}
      steel: {en: steel, fr: acier}
      lagging: {en: lagging, fr: calorifuge}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 235" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <rect x="15" y="40" width="315" height="186" fill="#f6e7b8"/>
          <rect x="15" y="74" width="315" height="118" fill="#aeb7c2"/>
          <rect x="15" y="94" width="315" height="78" fill="#eccab4"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M280 94V172" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M352 74V192" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M352 40V74" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M334 40H358M334 74H358M334 192H358" stroke-width="0.7"/>
        </g>
        <text x="30" y="28">air</text><text x="30" y="62">[[lagging]]</text>
        <text x="30" y="89">[[steel]]</text><text x="30" y="138">[[oil]]</text>
        <g font-style="italic">
          <text x="150" y="28">T<tspan dy="4" font-size="11">a</tspan><tspan dy="-4">, h</tspan><tspan dy="4" font-size="11">e</tspan></text>
          <text x="150" y="138">T<tspan dy="4" font-size="11">f</tspan><tspan dy="-4">, h</tspan><tspan dy="4" font-size="11">i</tspan></text>
          <text x="287" y="138">D<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="360" y="138">D<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="362" y="62">e</text>
        </g>
      </svg>

hint:
  en: Draw four resistances in series between the oil and the air. Each film acts on its own perimeter.
  fr: Dessinez quatre résistances en série entre l'huile et l'air. Chaque film agit sur son propre périmètre.

note:
  en: |
    Some printed notes give the inner coefficient as 19.5 kcal/(h·m²·K) and the resistance of the
    lagging as 0.1049 h·m·K/kcal; they are 195 and 0.245. With the textbook values the line loses
    298 kcal/(h·m) lagged and 595 bare, where those notes have 295 and 850.
  fr: |
    Certains polycopiés donnent 19,5 kcal/(h·m²·K) pour le coefficient intérieur et 0,1049 h·m·K/kcal
    pour la résistance du calorifuge ; il faut lire 195 et 0,245. Avec les valeurs du cours, la
    conduite perd 298 kcal/(h·m) calorifugée et 595 nue, là où ces polycopiés indiquent 295 et 850.

parts:
  - name: R_out_formula
    kind: expression
    answer: R_out
    symbols: [h_out, D2, e]
    ask:
      en: Write the resistance of the air film around the lagging, for unit length.
      fr: Exprimer la résistance linéique du film d'air qui entoure le calorifuge.
    explain:
      en: By Newton's law, a film resists as the inverse of its coefficient times its area. For unit length, that area is the perimeter.
      fr: D'après la loi de Newton, la résistance d'un film est l'inverse du produit de son coefficient par son aire. Par unité de longueur, cette aire est le périmètre.
  - name: R
    unit: m*K/W
    points: 2
    ask:
      en: Find the total resistance between the oil and the air, for unit length.
      fr: Calculer la résistance linéique totale entre l'huile et l'air.
  - name: dominant
    kind: choice
    ask:
      en: Which resistance is the largest?
      fr: Quelle résistance est la plus grande ?
    choices:
      - {name: inner_film, correct: "R_in > max(R_steel, max(R_ins, R_out))", text: {en: That of the oil film, fr: Celle du film d'huile}}
      - {name: steel, correct: "R_steel > max(R_in, max(R_ins, R_out))", text: {en: That of the steel, fr: Celle de l'acier}}
      - {name: lagging, correct: "R_ins > max(R_in, max(R_steel, R_out))", text: {en: That of the lagging, fr: Celle du calorifuge}}
      - {name: outer_film, correct: "R_out > max(R_in, max(R_steel, R_ins))", text: {en: That of the air film, fr: Celle du film d'air}}
    explain:
      en: >-
        The steel and the oil film count for little. The lagging has [[R_ins]] and the air film
        [[R_out]]: the larger takes the greater share of the temperature drop.
      fr: >-
        L'acier et le film d'huile comptent peu. On a [[R_ins]] pour le calorifuge et [[R_out]] pour
        le film d'air : la plus grande des deux porte la plus forte chute de température.
  - name: q_line
    unit: W/m
    ask:
      en: What power does the line lose per unit length?
      fr: Quelle puissance la conduite perd-elle par unité de longueur ?
  - name: U_out
    unit: W/(m**2*K)
    ask:
      en: Find the overall heat transfer coefficient, based on the outer area of the lagging.
      fr: Calculer le coefficient d'échange global, rapporté à la surface extérieure du calorifuge.
  - name: q_bare
    unit: W/m
    points: 2
    ask:
      en: The lagging is taken off, and both film coefficients stay the same. What does the line now lose per unit length?
      fr: On retire le calorifuge ; les coefficients des deux films restent les mêmes. Quelle puissance la conduite perd-elle alors par unité de longueur ?
