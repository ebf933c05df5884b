format: 1
slug: plate-2d
title:
  en: Two-dimensional conduction in a plate
  fr: Conduction bidimensionnelle dans une plaque
topics: [conduction]

tables:
  metal: {shared: conductivities, pick: [copper, aluminium, zinc, iron, chrome_steel], textbook: 2}

givens:
  W: {unit: cm, min: 30, max: 60, step: 2, textbook: 40}
  H: {unit: cm, min: 16, max: 40, step: 2, textbook: 30}
  x: {unit: cm, min: 6, max: 50, step: 1, textbook: 15, tex: x_M}
  y: {unit: cm, min: 6, max: 34, step: 1, textbook: 20, tex: y_M}
  T0: {unit: degC, min: 10, max: 40, step: 1, textbook: 20}
  dT: {unit: delta_degC, min: 60, max: 160, step: 5, textbook: 100, tex: '\Delta T'}
  k: {unit: W/(m*K), table: metal, tex: {en: k, fr: '\lambda'}}

steps:
  C:
    formula: dT / sinh(pi*H/W)
    unit: delta_degC
    tex: C_1
    explain:
      en: The top edge fixes the constant.
      fr: Le bord supérieur fixe la constante.
    slips:
      - name: swapped_sides
        formula: dT / sinh(pi*W/H)
        message:
          en: The width and the height seem to have changed places.
          fr: La largeur et la hauteur semblent avoir été interverties.
  T:
    formula: T0 + C*sinh(pi*y/W)*sin(pi*x/W)
    tex: T_M
    explain:
      en: At M, with the angle in radians,
      fr: Au point M, avec l'angle en radians,
    slips:
      - name: degrees
        formula: T0 + C*sinh(pi*y/W)*sin(pi*x/W*pi/180)
        message:
          en: The sine seems to have been computed in degrees. Its argument is in radians.
          fr: Le sinus semble avoir été calculé en degrés. Son argument est en radians.
      - name: linear_in_height
        formula: T0 + dT*sin(pi*x/W)*y/H
        message:
          en: The temperature seems to have been taken as linear in the height. Heat also leaves by the sides.
          fr: La température semble avoir été supposée affine en fonction de l'ordonnée. La chaleur sort aussi par les côtés.
  q:
    formula: pi*k*C/W
    unit: W/m**2
    tex: {en: q, fr: '\varphi'}
    explain:
      en: >-
        By Fourier's law, the downward flux is $k\,\partial T/\partial y$. At $x = W/2$ and $y = 0$,
        the sine and the hyperbolic cosine are both 1.
      fr: >-
        D'après la loi de Fourier, la densité de flux vers le bas vaut $\lambda\,\partial T/\partial y$.
        En $x = W/2$ et $y = 0$, le sinus et le cosinus hyperbolique valent tous deux 1.
    slips:
      - name: plane_wall
        formula: k*dT/H
        message:
          en: The plate seems to have been treated as a plane wall. Part of the heat leaves by the sides.
          fr: La plaque semble avoir été traitée comme un mur plan. Une partie de la chaleur sort par les côtés.

require:
  - 0.15*W < x < 0.85*W
  - 0.3*H < y < 0.85*H
  - 0.4*W < H < 0.9*W
  - T - T0 > 10 [delta_degC]

statement:
  en: |
    A thin rectangular plate of [[metal]], of conductivity [[k]], has a width [[W]] and a height
    [[H]]. Its two faces are insulated and it produces no heat. The state is steady, so the
    temperature $T$ depends only on the coordinates $x$ and $y$, measured from the bottom left corner.

    The bottom edge and both sides are held at [[T0]]. Along the top edge, with [[dT]],

    $$T(x, H) = T_0 + \Delta T\,\sin\frac{\pi x}{W}$$

    Separating the variables gives a solution of the form below, where $C_1$ and $C_2$ are constants.

    $$T(x, y) = T_0 + F(y)\,\sin\frac{\pi x}{W}$$

    $$F(y) = C_1 \sinh\frac{\pi y}{W} + C_2 \cosh\frac{\pi y}{W}$$
  fr: |
    Une plaque rectangulaire mince en [[metal]], de conductivité [[k]], a une largeur [[W]] et une
    hauteur [[H]]. Ses deux faces sont isolées et elle ne produit pas de chaleur. Le régime est
    permanent : la température $T$ ne dépend que des coordonnées $x$ et $y$, comptées depuis le
    coin inférieur gauche.

    Le bord inférieur et les deux côtés sont maintenus à [[T0]]. Le long du bord supérieur, avec [[dT]],

    $$T(x, H) = T_0 + \Delta T\,\sin\frac{\pi x}{W}$$

    La séparation des variables conduit à une solution de la forme suivante, où $C_1$ et $C_2$ sont
    des constantes.

    $$T(x, y) = T_0 + F(y)\,\sin\frac{\pi x}{W}$$

    $$F(y) = C_1 \sinh\frac{\pi y}{W} + C_2 \cosh\frac{\pi y}{W}$$

figures:
  - alt:
      en: A plate of width W and height H, with the origin at its bottom left corner and a point M inside. Three edges are at T0. Along the top edge, the temperature rises above T0 as an arch of a sine, of height ΔT.
      fr: Une plaque de largeur W et de hauteur H, avec l'origine au coin inférieur gauche et un point M à l'intérieur. Trois bords sont à T0. Sur le bord supérieur, la température dépasse T0 selon une arche de sinusoïde, de hauteur ΔT.
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 280" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="80" y="66" width="220" height="150" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <path d="M80 66C120 37 150 16 190 16S260 37 300 66" fill="#fbd9cf" stroke="#b3261e" stroke-width="2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M80 66H300"/>
          <g marker-end="url(#tip)">
            <path d="M300 216H380"/><path d="M80 66V20"/>
            <g marker-start="url(#tip)"><path d="M190 17V66"/><path d="M80 252H300"/><path d="M346 66V216"/></g>
          </g>
          <path d="M80 220V258M300 220V258M304 66H352" stroke-width="0.7"/>
          <path d="M80 112H150V216" stroke-dasharray="5 4" stroke-width="0.9"/>
        </g>
        <circle cx="150" cy="112" r="3"/>
        <text x="157" y="107">M</text><text x="65" y="230">0</text>
        <g font-style="italic">
          <text x="197" y="49"><tspan font-style="normal">Δ</tspan>T</text>
          <text x="55" y="160">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
          <text x="307" y="160">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
          <text x="215" y="235">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
          <text x="142" y="233">x<tspan dy="4" font-size="11">M</tspan></text>
          <text x="54" y="115">y<tspan dy="4" font-size="11">M</tspan></text>
          <text x="262" y="30" fill="#b3261e">T(x, H)</text>
          <text x="384" y="221">x</text><text x="63" y="26">y</text>
          <text x="182" y="272">W</text><text x="353" y="146">H</text>
        </g>
      </svg>

plots:
  - after: T
    caption:
      en: At every height the profile is an arch of a sine. The arch flattens quickly away from the top edge.
      fr: À chaque ordonnée, le profil est une arche de sinusoïde. Elle s'aplatit vite quand on s'éloigne du bord supérieur.
    x: {name: s, unit: cm, label: {en: distance from the left side, fr: distance au côté gauche}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T0 + dT*sin(pi*s/W)
        between: [0, W]
        label: {en: top edge, fr: bord supérieur}
      - formula: T0 + C*sinh(pi*y/W)*sin(pi*s/W)
        between: [0, W]
        label: {en: at the height of M, fr: à la hauteur de M}
      - formula: T0 + C*sinh(pi*y/(2*W))*sin(pi*s/W)
        between: [0, W]
        label: {en: at half that height, fr: à la moitié de cette hauteur}
    points:
      - {x: x, y: T, label: M}

hint:
  en: The form given already fits both sides. The bottom edge fixes one constant, and the top edge the other. Angles are in radians.
  fr: La forme proposée convient déjà aux deux côtés. Le bord inférieur fixe une constante, et le bord supérieur, l'autre. Les angles sont en radians.

parts:
  - name: equation
    kind: choice
    ask:
      en: Once its zero terms are dropped, which equation does the heat equation reduce to in this plate?
      fr: Une fois ses termes nuls supprimés, que devient l'équation de la chaleur dans cette plaque ?
    choices:
      - {name: fourier, text: {en: Fourier's equation, fr: L'équation de Fourier}}
      - {name: poisson, text: {en: Poisson's equation, fr: L'équation de Poisson}}
      - {name: laplace, correct: true, text: {en: Laplace's equation, fr: L'équation de Laplace}}
    explain:
      en: >-
        The state is steady and there is no source, which leaves Laplace's equation, $\nabla^2 T = 0$.
        Poisson's equation keeps a source, and Fourier's keeps the change with time.
      fr: >-
        Le régime est permanent et il n'y a pas de source : il reste l'équation de Laplace,
        $\nabla^2 T = 0$. Celle de Poisson garde un terme de source, et celle de Fourier, la
        variation dans le temps.
  - name: C_formula
    kind: expression
    answer: C
    symbols: [dT, H, W]
    ask:
      en: Use the conditions on the edges to write the constant $C_1$.
      fr: À l'aide des conditions sur les bords, exprimer la constante $C_1$.
    explain:
      en: The bottom edge requires $F(0) = 0$, so $C_2 = 0$. The top edge then requires $F(H) = \Delta T$.
      fr: Le bord inférieur impose $F(0) = 0$, donc $C_2 = 0$. Le bord supérieur impose alors $F(H) = \Delta T$.
  - name: T
    unit: degC
    points: 2
    ask:
      en: What is the temperature at the point M, where [[x]] and [[y]]?
      fr: Quelle est la température au point M, de coordonnées [[x]] et [[y]] ?
  - name: q
    unit: W/m**2
    points: 2
    ask:
      en: What heat flux leaves the plate at the middle of its bottom edge?
      fr: Quelle densité de flux sort de la plaque au milieu de son bord inférieur ?
