format: 1
slug: building-wall
title:
  en: Wall of a building in winter
  fr: Mur d'un bâtiment en hiver
topics: [conduction, plane-wall, resistances]

tables:
  material:
    textbook: 3
    rows:
      - {label: {en: aerated concrete, fr: béton cellulaire}, k: 0.16}
      - {label: {en: hollow brick, fr: brique creuse}, k: 0.34}
      - {label: {en: solid brick, fr: brique pleine}, k: 0.5}
      - {label: {en: concrete, fr: béton}, k: 0.7}
      - {label: {en: rammed earth, fr: pisé}, k: 0.8}
      - {label: {en: soft limestone, fr: calcaire tendre}, k: 0.95}

givens:
  L: {unit: mm, min: 200, max: 450, step: 10, textbook: 254}
  k: {unit: kcal/(h*m*K), table: material, tex: {en: k, fr: '\lambda'}}
  A: {unit: m**2, min: 8, max: 40, step: 0.5, textbook: 15}
  T_in: {unit: degC, min: 11, max: 22, step: 1, textbook: 22, tex: T_i}
  T_out: {unit: degC, min: -24, max: -3, step: 1, textbook: -23, tex: T_e}

steps:
  R_wall:
    formula: plane_resistance(L, k, A)
    tex: {en: R_w, fr: R_m}
  R:
    formula: plane_resistance_of_area(L, k)
    explain:
      en: One kilocalorie per hour is 1.163 W. For unit area, the resistance is
      fr: Une kilocalorie par heure vaut 1,163 W. Pour l'unité d'aire, la résistance vaut
  q:
    formula: (T_in - T_out) / R
    tex: {en: q, fr: '\varphi'}
    explain:
      en: The flux is the temperature difference over the resistance of unit area.
      fr: La densité de flux est le quotient de l'écart de température par la résistance surfacique.
    slips:
      - name: sign_of_frost
        formula: abs((T_in - 0 [degC]) + (T_out - 0 [degC])) / R
        message:
          en: The outer face is below zero. Check the temperature difference.
          fr: La face extérieure est en dessous de zéro. Vérifiez l'écart de température.
  P:
    formula: q * A
    tex: {en: P, fr: '\Phi'}
    explain:
      en: The same flux crosses every square metre of the wall.
      fr: La même densité de flux traverse chaque mètre carré du mur.
  x_frost:
    formula: L * (T_in - 0 [degC]) / (T_in - T_out)
    unit: mm
    tex: x_0
    explain:
      en: The temperature is linear in the depth, so each slice takes a share of the drop in proportion to its thickness.
      fr: "La température est une fonction affine de la profondeur : la chute dans chaque tranche est proportionnelle à son épaisseur."
    slips:
      - name: from_outer_face
        formula: L * (0 [degC] - T_out) / (T_in - T_out)
        message:
          en: Check which face the depth is measured from.
          fr: Vérifiez à partir de quelle face la profondeur est mesurée.

statement:
  en: |
    One wall of a building is made of [[material]], of conductivity [[k]]. It has a
    thickness [[L]] and an area [[A]].

    During a cold spell, its inner face stays at [[T_in]] and its outer face at [[T_out]]. The
    state is steady, and heat flows through the thickness only. One kilocalorie is 4186.8 J;
    answer in the units that you prefer.
  fr: |
    Un mur de façade d'un bâtiment est en [[material]], de conductivité [[k]]. Il a une épaisseur
    [[L]] et une aire [[A]].

    Pendant une vague de froid, sa face intérieure reste à [[T_in]] et sa face extérieure à
    [[T_out]]. Le régime est permanent, et la chaleur ne se propage que selon l'épaisseur. Une
    kilocalorie vaut 4186,8 J ; répondre dans les unités de son choix.

figures:
  - alt:
      en: A wall of thickness L and area A, in perspective. Heat crosses it from the inner face, at Ti, to the outer face, at Te.
      fr: Un mur d'épaisseur L et d'aire A, en perspective. La chaleur le traverse de la face intérieure, à Ti, vers la face extérieure, à Te.
    labels:
      inside: {en: inside, fr: intérieur}
      outside: {en: outside, fr: extérieur}
      flux: {en: q, fr: φ}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs>
          <marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker>
          <marker id="heat" viewBox="0 0 10 8" refX="8" refY="4" markerWidth="6" markerHeight="5" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z" fill="#b3261e"/></marker>
        </defs>
        <g stroke="#1f2933" stroke-width="1.2" stroke-linejoin="round">
          <path d="M130 60H205V208H130z" fill="#eccab4"/>
          <path d="M130 60L200 14H275L205 60z" fill="#f5e1d4"/>
          <path d="M205 60L275 14V162L205 208z" fill="#ddb297"/>
        </g>
        <g stroke="#b3261e" stroke-width="2" marker-end="url(#heat)"><path d="M50 115H126"/><path d="M242 115H340"/></g>
        <g stroke="#1f2933" fill="none">
          <path d="M130 220H205" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M130 170H98M242 155L280 180H298" stroke-width="0.7"/>
        </g>
        <circle cx="130" cy="170" r="3"/><circle cx="242" cy="155" r="3"/>
        <g text-anchor="middle"><text x="62" y="50">[[inside]]</text><text x="338" y="50">[[outside]]</text></g>
        <g font-style="italic">
          <text x="78" y="175">T<tspan dy="4" font-size="11">i</tspan></text>
          <text x="303" y="185">T<tspan dy="4" font-size="11">e</tspan></text>
          <text x="235" y="82">A</text>
          <text x="162" y="240">L</text>
          <text x="80" y="104">[[flux]]</text>
        </g>
      </svg>

plots:
  - after: x_frost
    caption:
      en: The profile is a straight line, whatever the conductivity. Beyond the marked point, the wall is below freezing.
      fr: Le profil est une droite, quelle que soit la conductivité. Au-delà du point marqué, le mur est exposé au gel.
    x: {name: x, unit: mm, label: {en: depth from the inner face, fr: profondeur depuis la face intérieure}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - {formula: T_in - q*x/k, between: [0, L]}
    points:
      - {x: x_frost, y: "0 [degC]", label: {en: frost line, fr: limite du gel}}

hint:
  en: The same flux crosses every plane of the wall, so the temperature gradient is uniform. Convert the conductivity and the thickness before you combine them.
  fr: "La même densité de flux traverse chaque plan du mur : le gradient de température est uniforme. Convertissez la conductivité et l'épaisseur avant de les combiner."

parts:
  - name: R_formula
    kind: expression
    answer: R_wall
    symbols: [L, k, A]
    ask:
      en: Write the thermal resistance of the whole wall, of area [[A:symbol]].
      fr: Exprimer la résistance thermique du mur entier, d'aire [[A:symbol]].
    explain:
      en: Fourier's law gives the power $kA\,(T_i - T_e)/L$. The resistance is the temperature difference over this power.
      fr: La loi de Fourier donne la puissance $\lambda A\,(T_i - T_e)/L$. La résistance est le quotient de l'écart de température par cette puissance.
  - name: R
    unit: m**2*K/W
    ask:
      en: Find the thermal resistance of unit area of this wall.
      fr: Calculer la résistance thermique surfacique de ce mur.
  - name: q
    unit: W/m**2
    ask:
      en: What heat flux crosses the wall?
      fr: Quelle densité de flux traverse le mur ?
  - name: P
    unit: W
    ask:
      en: What power does the building lose through this wall?
      fr: Quelle puissance le bâtiment perd-il par ce mur ?
  - name: x_frost
    unit: mm
    ask:
      en: At what depth from the inner face is the wall at 0 °C?
      fr: À quelle profondeur, comptée depuis la face intérieure, le mur est-il à 0 °C ?
