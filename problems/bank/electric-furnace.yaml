format: 1
slug: electric-furnace
title:
  en: Small electric furnace
  fr: Petit four électrique
topics: [conduction, resistances]

tables:
  lining:
    textbook: 5
    rows:
      - {label: {en: ceramic fibre board, fr: panneaux de fibre céramique}, k: 0.12}
      - {label: {en: vermiculite board, fr: panneaux de vermiculite}, k: 0.16}
      - {label: {en: insulating brick, fr: brique isolante}, k: 0.2}
      - {label: {en: insulating concrete, fr: béton isolant}, k: 0.25}
      - {label: {en: lightweight firebrick, fr: brique réfractaire allégée}, k: 0.3}

givens:
  a: {unit: mm, min: 100, max: 220, step: 10, textbook: 150}
  b: {unit: mm, min: 150, max: 300, step: 10, textbook: 200}
  c: {unit: mm, min: 220, max: 420, step: 10, textbook: 300}
  e: {unit: mm, min: 100, max: 200, step: 5, textbook: 150}
  k: {unit: kcal/(h*m*K), table: lining, tex: {en: k, fr: '\lambda'}}
  T_in: {unit: degC, min: 750, max: 1100, step: 10, textbook: 1093, tex: T_i}
  T_out: {unit: degC, min: 60, max: 150, step: 5, textbook: 149, tex: T_e}

steps:
  A_in:
    formula: 2*(a*b + a*c + b*c)
    unit: m**2
    tex: A_i
    explain:
      en: The chamber has three pairs of faces.
      fr: La chambre a trois paires de faces.
  a_out:
    formula: a + 2*e
    tex: a_e
    explain:
      en: Each outer dimension takes in two walls.
      fr: Chaque dimension extérieure comprend deux parois.
  b_out: {formula: b + 2*e, tex: b_e}
  c_out: {formula: c + 2*e, tex: c_e}
  A_out:
    formula: 2*(a_out*b_out + a_out*c_out + b_out*c_out)
    unit: m**2
    tex: A_e
    slips:
      - name: one_wall
        formula: 2*((a + e)*(b + e) + (a + e)*(c + e) + (b + e)*(c + e))
        message:
          en: Count the walls that each outer dimension takes in.
          fr: Comptez les parois que comprend chaque dimension extérieure.
  A_mean:
    formula: box_mean_area(A_in, A_out)
    unit: m**2
    tex: A_m
    explain:
      en: The outer area is more than twice the inner one, so the formula for thick walls holds.
      fr: "L'aire extérieure dépasse le double de l'aire intérieure : la formule des parois épaisses s'applique."
    slips:
      - name: arithmetic_mean
        formula: (A_in + A_out)/2
        message:
          en: The arithmetic mean of the areas suits thin walls only.
          fr: La moyenne arithmétique des aires ne convient qu'aux parois minces.
      - name: no_factor
        formula: sqrt(A_in*A_out)
        message:
          en: The geometric mean alone suits a hollow sphere. A box has edges and corners.
          fr: La moyenne géométrique seule convient à une sphère creuse. Un four en forme de boîte a des arêtes et des coins.
  R:
    formula: plane_resistance(e, k, A_mean)
    explain:
      en: The six walls resist as one plane wall of this area. One kilocalorie per hour is 1.163 W.
      fr: Les six parois équivalent à un seul mur plan de cette aire. Une kilocalorie par heure vaut 1,163 W.
    slips:
      - name: inner_area
        formula: e/(k*A_in)
        message:
          en: The heat seems to have been sent through the inner area alone. It spreads out as it crosses the walls.
          fr: Seule l'aire intérieure semble avoir été prise en compte. La chaleur s'étale en traversant les parois.
  P:
    formula: (T_in - T_out) / R
    unit: kW
    tex: {en: P, fr: '\Phi'}
    explain:
      en: In the steady state, the heating elements supply just what the walls lose.
      fr: En régime permanent, les éléments chauffants fournissent exactement ce que perdent les parois.

require:
  - a < b < c
  # The outer face sheds its heat to a room at 20 °C with a plausible coefficient.
  - 5 [W/(m**2*K)] < P/(A_out*(T_out - 20 [degC])) < 15 [W/(m**2*K)]

statement:
  en: |
    The chamber of a laboratory furnace is a box of inner dimensions [[a]], [[b]] and [[c]]. Its
    six walls are made of [[lining]], of thickness [[e]] and conductivity [[k]]. In the steady
    state, their inner faces are at [[T_in]] and their outer faces at [[T_out]].

    The walls are thick, so their outer area [[A_out:symbol]] is far larger than their inner area
    [[A_in:symbol]]. Provided that $A_e/A_i > 2$, they conduct as one plane wall of the same
    thickness and of mean area

    $$[[A_mean:formula]]$$

    One kilocalorie is 4186.8 J; answer in the units that you prefer.
  fr: |
    La chambre d'un four de laboratoire est un parallélépipède rectangle de dimensions intérieures
    [[a]], [[b]] et [[c]]. Ses six parois sont en [[lining]], d'épaisseur [[e]] et de conductivité
    [[k]]. En régime permanent, leurs faces intérieures sont à [[T_in]] et leurs faces extérieures
    à [[T_out]].

    Les parois étant épaisses, leur aire extérieure [[A_out:symbol]] dépasse de beaucoup leur aire
    intérieure [[A_in:symbol]]. Pourvu que $A_e/A_i > 2$, elles se comportent comme un seul mur
    plan de même épaisseur et d'aire moyenne

    $$[[A_mean:formula]]$$

    Une kilocalorie vaut 4186,8 J ; répondre dans les unités de son choix.

figures:
  - alt:
      en: Two sections of the furnace. The chamber has a height a, a width b and a depth c, with a wall of thickness e on every side. The inner faces are at Ti and the outer faces at Te.
      fr: Deux coupes du four. La chambre a une hauteur a, une largeur b et une profondeur c, avec une paroi d'épaisseur e de chaque côté. Les faces intérieures sont à Ti et les faces extérieures à Te.
    labels:
      across: {en: cross-section, fr: coupe en travers}
      along: {en: lengthwise section, fr: coupe en long}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 210" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <rect x="10" y="32" width="164" height="144" fill="#f6e7b8"/><rect x="50" y="72" width="84" height="64" fill="#fbd9cf"/>
          <rect x="192" y="32" width="198" height="144" fill="#f6e7b8"/><rect x="232" y="72" width="118" height="64" fill="#fbd9cf"/>
        </g>
        <g stroke="#1f2933" marker-start="url(#tip)" marker-end="url(#tip)">
          <path d="M62 72V136"/><path d="M50 147H134"/><path d="M232 147H350"/>
          <path d="M134 104H174"/><path d="M105 32V72"/><path d="M350 104H390"/>
        </g>
        <path d="M50 136V153M134 136V153M232 136V153M350 136V153" stroke="#1f2933" stroke-width="0.7"/>
        <circle cx="291" cy="72" r="3"/><circle cx="291" cy="32" r="3"/>
        <g text-anchor="middle"><text x="92" y="199">[[across]]</text><text x="291" y="199">[[along]]</text></g>
        <g font-style="italic">
          <text x="69" y="109">a</text><text x="88" y="166">b</text><text x="287" y="165">c</text>
          <text x="150" y="96">e</text><text x="112" y="57">e</text><text x="366" y="96">e</text>
          <text x="284" y="94">T<tspan dy="4" font-size="11">i</tspan></text>
          <text x="284" y="20">T<tspan dy="4" font-size="11">e</tspan></text>
        </g>
      </svg>

hint:
  en: Find the outer dimensions first, with a wall on each side of the chamber. The heating has only the losses to make up.
  fr: Cherchez d'abord les dimensions extérieures, avec une paroi de chaque côté de la chambre. Le chauffage n'a que les pertes à compenser.

note:
  en: |
    Some printed notes give the factor of the mean area as 0.225; it is 0.725. Some also count
    898 kcal/h to the kilowatt; it is 860. With the textbook values the power is 897 kcal/h, or 1.04 kW.
  fr: |
    Certains polycopiés donnent 0,225 pour le facteur de l'aire moyenne ; il vaut 0,725. Certains
    comptent aussi 898 kcal/h par kilowatt, au lieu de 860. Avec les valeurs du cours, la puissance
    vaut 897 kcal/h, soit 1,04 kW.

parts:
  - name: A_in
    unit: m**2
    ask:
      en: Find the inner area of the walls.
      fr: Calculer l'aire intérieure des parois.
  - name: A_out
    unit: m**2
    ask:
      en: Find their outer area.
      fr: Calculer leur aire extérieure.
  - name: A_mean
    unit: m**2
    ask:
      en: Find their mean area.
      fr: Calculer leur aire moyenne.
  - name: P
    unit: kW
    points: 2
    ask:
      en: What electric power keeps the furnace at this temperature?
      fr: Quelle puissance électrique maintient le four à cette température ?

waive:
  - rule: chance_follow_through
    part: P
    reason: A term of the mean area weighs about as much as a kilocalorie per hour differs from a watt. Marking names that slip too, and gives no follow-through once the area is right.
