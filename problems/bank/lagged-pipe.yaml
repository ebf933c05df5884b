format: 1
slug: lagged-pipe
title:
  en: Mean area of a pipe's lagging
  fr: Surface moyenne d'un calorifuge
topics: [conduction, cylinder]

givens:
  D: {unit: mm, values: [48, 60, 76, 89, 102, 114, 140, 168], textbook: 89}
  e: {unit: mm, min: 16, max: 80, step: 2, textbook: 38}
  L: {unit: cm, min: 200, max: 900, step: 5, textbook: 305}
  k: {unit: kcal/(h*m*K), min: 0.035, max: 0.075, step: 0.001, textbook: 0.06, tex: {en: k, fr: '\lambda'}}
  T_in: {unit: degC, min: 130, max: 280, step: 5, textbook: 200, tex: T_1}
  T_out: {unit: degC, min: 24, max: 45, step: 1, textbook: 26, tex: T_2}

steps:
  A1:
    formula: pi*D*L
    explain:
      en: The inner face of the lagging lies on the pipe.
      fr: La face interne du calorifuge est au contact du tube.
  A2:
    formula: pi*(D + 2*e)*L
    explain:
      en: The lagging adds its thickness on both sides of the diameter.
      fr: Le calorifuge ajoute son épaisseur de part et d'autre du diamètre.
    slips:
      - name: one_thickness
        formula: pi*(D + e)*L
        message:
          en: Check the outer diameter of the lagging against the figure.
          fr: Vérifiez le diamètre extérieur du calorifuge sur la figure.
  A_log:
    formula: log_mean(A2, A1)
    tex: A_m
    explain:
      en: >-
        The area grows in proportion to the radius. Integrating Fourier's law from one face to the
        other gives the logarithmic mean of the two areas.
      fr: >-
        L'aire croît proportionnellement au rayon. En intégrant la loi de Fourier d'une face à
        l'autre, on obtient la moyenne logarithmique des deux aires.
    slips:
      - name: arithmetic_mean
        formula: (A1 + A2)/2
        message:
          en: This is the arithmetic mean, which is only an approximation for a cylinder.
          fr: Il s'agit de la moyenne arithmétique, qui n'est qu'une approximation pour un cylindre.
      - name: geometric_mean
        formula: sqrt(A1*A2)
        message:
          en: This is the geometric mean, which suits a sphere and not a cylinder.
          fr: Il s'agit de la moyenne géométrique, qui convient à une sphère et non à un cylindre.
  R:
    formula: plane_resistance(e, k, A_log)
    explain:
      en: With this area, the lagging resists as a plane wall does.
      fr: Avec cette aire, la résistance du calorifuge s'écrit comme celle d'un mur plan.
    slips:
      - name: inner_area
        formula: e/(k*A1)
        message:
          en: The area of the pipe seems to have been used. The heat crosses larger areas on its way out.
          fr: L'aire du tube semble avoir été utilisée. En sortant, la chaleur traverse des aires plus grandes.
      - name: outer_area
        formula: e/(k*A2)
        message:
          en: The outer area seems to have been used. The heat first crosses smaller areas.
          fr: L'aire extérieure semble avoir été utilisée. La chaleur traverse d'abord des aires plus petites.
  Q:
    formula: (T_in - T_out) / R
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: The power is the temperature difference over the resistance.
      fr: La puissance est le quotient de l'écart de température par la résistance.
  A_mean:
    formula: arithmetic_mean_area(A1, A2)
    tex: A_a
    explain:
      en: The arithmetic mean is the area halfway through the thickness.
      fr: La moyenne arithmétique est l'aire à mi-épaisseur.

require:
  - A2 > 1.6 * A1

statement:
  en: |
    A steam pipe of outer diameter [[D]] and length [[L]] is covered with lagging of thickness [[e]]
    and conductivity [[k]]. The inner face of the lagging, of area $A_1$, is at [[T_in]]. Its outer
    face, of area $A_2$, is at [[T_out]].

    The *mean area* $A_m$ is that of the plane wall that would pass exactly the same power, with the
    same thickness, conductivity and face temperatures.

    The state is steady, and heat flows along the radius only. One kilocalorie is 4186.8 J.
  fr: |
    Une conduite de vapeur de diamètre extérieur [[D]] et de longueur [[L]] est recouverte d'un
    calorifuge d'épaisseur [[e]] et de conductivité [[k]]. La face interne du calorifuge, d'aire
    $A_1$, est à [[T_in]]. Sa face externe, d'aire $A_2$, est à [[T_out]].

    La *surface moyenne* $A_m$ est celle du mur plan qui transmettrait exactement la même puissance,
    avec la même épaisseur, la même conductivité et les mêmes températures de face.

    Le régime est permanent et le transfert, purement radial. Une kilocalorie vaut 4186,8 J.

figures:
  - alt:
      en: Lengthwise section of a pipe of outer diameter D and length L, in lagging of thickness e. The inner face of the lagging has the area A1 and the temperature T1, the outer face A2 and T2.
      fr: Coupe en long d'un tube de diamètre extérieur D et de longueur L, dans un calorifuge d'épaisseur e. La face interne du calorifuge a l'aire A1 et la température T1, la face externe A2 et T2.
    labels:
      lagging: {en: lagging, fr: calorifuge}
      pipe: {en: steam pipe, fr: conduite de vapeur}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 235" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <rect x="55" y="35" width="255" height="155" fill="#f6e7b8"/>
          <rect x="55" y="72" width="255" height="81" fill="#aeb7c2"/>
          <rect x="55" y="79" width="255" height="67" fill="#d6e9f8"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M35 35V72" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M35 72V153" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M55 207H310" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M29 35H51M29 72H51M29 153H51M55 194V213M310 194V213M280 35L312 18H326M280 72L312 55H326" stroke-width="0.7"/>
        </g>
        <circle cx="280" cy="35" r="3"/><circle cx="280" cy="72" r="3"/>
        <g text-anchor="middle"><text x="182" y="59">[[lagging]]</text><text x="182" y="118">[[pipe]]</text></g>
        <g font-style="italic">
          <text x="16" y="58">e</text><text x="13" y="118">D</text><text x="177" y="227">L</text>
          <text x="332" y="23">A<tspan dy="4" font-size="11" font-style="normal">2</tspan><tspan dy="-4">, T</tspan><tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="332" y="60">A<tspan dy="4" font-size="11" font-style="normal">1</tspan><tspan dy="-4">, T</tspan><tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
        </g>
      </svg>

hint:
  en: Write the resistance of a cylindrical shell, and set it equal to that of a plane wall. The two areas are in the same ratio as the two radii.
  fr: Écrivez la résistance d'une couche cylindrique, puis égalez-la à celle d'un mur plan. Les deux aires sont dans le même rapport que les deux rayons.

note:
  en: |
    With the textbook values, printed notes give 1.17 m² and 322 kcal/h. Unrounded, the figures are
    1.18 m² and 324 kcal/h; both pairs pass. The tolerance is 1 %, so that one mean does not pass
    for the other.
  fr: |
    Avec les valeurs du cours, les polycopiés donnent 1,17 m² et 322 kcal/h. Sans arrondi
    intermédiaire, on trouve 1,18 m² et 324 kcal/h ; les deux résultats sont acceptés. La tolérance
    est de 1 %, afin qu'une moyenne ne passe pas pour l'autre.

parts:
  - name: A_log_formula
    kind: expression
    answer: A_log
    symbols: [A1, A2]
    ask:
      en: Write the mean area from the areas of the two faces.
      fr: Exprimer la surface moyenne à partir des aires des deux faces.
    explain:
      en: >-
        This logarithmic mean makes the resistance of the plane wall equal to that of the cylindrical
        shell, since $A_2 - A_1 = 2\pi e L$ and the areas are in the ratio of the radii.
      fr: >-
        Cette moyenne logarithmique rend la résistance du mur plan égale à celle de la couche
        cylindrique, car $A_2 - A_1 = 2\pi e L$ et les aires sont dans le rapport des rayons.
  - name: A_log
    unit: m**2
    tolerance: 1%
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: Q
    unit: W
    tolerance: 1%
    points: 2
    ask:
      en: What power does the pipe lose?
      fr: Quelle puissance la conduite perd-elle ?
  - name: A_mean
    unit: m**2
    tolerance: 1%
    ask:
      en: For a quick estimate, the arithmetic mean of the two areas often stands in for $A_m$. Find it.
      fr: Pour une estimation rapide, on remplace souvent $A_m$ par la moyenne arithmétique des deux aires. La calculer.
  - name: shortcut
    kind: choice
    ask:
      en: What does this shortcut do to the computed loss?
      fr: Quel est l'effet de ce raccourci sur la perte calculée ?
    choices:
      - name: slightly_high
        correct: A_log < A_mean <= 1.05*A_log
        text: {en: It overstates it by less than 5 %., fr: Il la surestime de moins de 5 %.}
      - name: far_too_high
        correct: A_mean > 1.05*A_log
        text: {en: It overstates it by more than 5 %., fr: Il la surestime de plus de 5 %.}
      - name: slightly_low
        text: {en: It understates it by less than 5 %., fr: Il la sous-estime de moins de 5 %.}
      - name: far_too_low
        text: {en: It understates it by more than 5 %., fr: Il la sous-estime de plus de 5 %.}
    explain:
      en: >-
        The loss is in proportion to the area, and the arithmetic mean always exceeds the logarithmic
        one. The gap stays under 4 % as long as $A_2/A_1 < 2$.
      fr: >-
        La perte est proportionnelle à l'aire, et la moyenne arithmétique dépasse toujours la moyenne
        logarithmique. L'écart reste inférieur à 4 % tant que $A_2/A_1 < 2$.
