format: 1
slug: pin-fins
title:
  en: Pin fins on a hot wall
  fr: Ailettes en aiguille sur une paroi chaude
topics: [fins, conduction, convection]

givens:
  D: {unit: mm, min: 2.4, max: 5.4, step: 0.2, textbook: 4.8}
  L: {unit: mm, min: 22, max: 60, step: 1, textbook: 25}
  n: {unit: 1/cm**2, values: [1, 1.5, 2, 2.5, 3, 4], textbook: 4}
  k: {unit: kcal/(h*m*K), min: 130, max: 190, step: 2, textbook: 178, tex: {en: k, fr: '\lambda'}}
  h: {unit: kcal/(h*m**2*K), min: 60, max: 150, step: 2, textbook: 122}
  T_wall: {unit: degC, min: 140, max: 320, step: 2, textbook: 316, tex: {en: T_w, fr: T_p}}
  T_air: {unit: degC, min: 12, max: 35, step: 1, textbook: 21, tex: T_a}

steps:
  A:
    formula: pi*D**2/4
    explain:
      en: The section of a pin is
      fr: La section d'une aiguille vaut
  m:
    formula: pin_fin_parameter(h, k, D)
    explain:
      en: >-
        A slice conducts through its section $\pi D^2/4$ and loses heat round its perimeter $\pi D$.
        Its balance gives $\theta'' = m^2 \theta$, with
      fr: >-
        Une tranche conduit par sa section $\pi D^2/4$ et perd de la chaleur par son périmètre
        $\pi D$. Son bilan donne $\theta'' = m^2 \theta$, avec
    slips:
      - name: no_root
        formula: 4*h/(k*D)
        message:
          en: The equation of the fin holds $m^2$, not $m$.
          fr: L'équation de l'ailette fait intervenir $m^2$, et non $m$.
  Q_fin:
    formula: fin_heat_rate(T_wall, T_air, m, L, k, A)
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: >-
        With an insulated tip, $\theta$ varies as $\cosh\bigl(m(L - x)\bigr)$. All that the pin
        loses enters at its base, where Fourier's law gives
      fr: >-
        L'extrémité étant isolée, $\theta$ varie comme $\cosh\bigl(m(L - x)\bigr)$. Tout ce que perd
        l'aiguille entre par sa base, où la loi de Fourier donne
    slips:
      - name: infinite_fin
        formula: k*A*m*(T_wall - T_air)
        message:
          en: The pin seems to have been taken as infinitely long.
          fr: L'aiguille semble avoir été supposée infiniment longue.
      - name: isothermal_fin
        formula: h*pi*D*L*(T_wall - T_air)
        message:
          en: The whole pin seems to have been taken at the temperature of the wall.
          fr: Toute l'aiguille semble avoir été supposée à la température de la paroi.
  eta:
    formula: fin_efficiency(m, L)
    explain:
      en: The efficiency compares the pin with one that would be at the wall's temperature throughout.
      fr: Le rendement compare l'aiguille à celle qui serait tout entière à la température de la paroi.
  T_tip:
    formula: fin_tip_temperature(T_wall, T_air, m, L)
    tex: T_L
    explain:
      en: At $x = L$, the profile gives
      fr: En $x = L$, le profil donne
  q_bare:
    formula: h*(T_wall - T_air)
    tex: {en: q_0, fr: '\varphi_0'}
    explain:
      en: A bare wall follows Newton's law.
      fr: La paroi nue suit la loi de Newton.
  q_finned:
    formula: n*Q_fin + q_bare*(1 - n*A)
    tex: {en: q, fr: '\varphi'}
    explain:
      en: The pins cover a share $nA$ of the wall. The rest still loses heat as a bare wall does.
      fr: Les aiguilles couvrent une fraction $nA$ de la paroi. Le reste échange toujours comme une paroi nue.
  gain:
    formula: q_finned / q_bare
    tex: G

require:
  - n*A < 0.73
  - n*A > 0.15
  - 0.55 < m*L < 1.8

statement:
  en: |
    A wall at [[T_wall]] is cooled by air at [[T_air]]. It carries aluminium-alloy pins of diameter
    [[D]], length [[L]] and conductivity [[k]]. The number of pins per unit of wall area is [[n]].

    The heat transfer coefficient is [[h]], on the pins and on the wall alike. The temperature is
    uniform over any section of a pin, and its tip loses no heat. One kilocalorie is 4186.8 J.
  fr: |
    Une paroi à [[T_wall]] est refroidie par de l'air à [[T_air]]. Elle porte des aiguilles en
    alliage d'aluminium de diamètre [[D]], de longueur [[L]] et de conductivité [[k]]. Le nombre
    d'aiguilles par unité de surface de paroi est [[n]].

    Le coefficient d'échange vaut [[h]], sur les aiguilles comme sur la paroi. La température est
    uniforme dans chaque section d'une aiguille, et son extrémité ne perd pas de chaleur. Une
    kilocalorie vaut 4186,8 J.

figures:
  - alt:
      en: Three pins of diameter D and length L stand out from a wall into the air. The distance x runs from the wall.
      fr: Trois aiguilles de diamètre D et de longueur L sortent d'une paroi dans l'air. La distance x est comptée depuis la paroi.
    labels:
      wall: {en: wall, fr: paroi}
      w: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 240" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2" fill="#d5dbe2">
          <rect x="20" y="10" width="65" height="220" fill="#eccab4"/>
          <path d="M85 48H280V78H85zM85 105H280V135H85zM85 162H280V192H85z"/>
          <ellipse cx="280" cy="63" rx="7" ry="15"/><ellipse cx="280" cy="120" rx="7" ry="15"/><ellipse cx="280" cy="177" rx="7" ry="15"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M85 32H280" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M305 48V78" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M280 26V44M286 48H311M286 78H311" stroke-width="0.7"/>
          <path d="M85 213H165" marker-end="url(#tip)"/>
        </g>
        <text x="52" y="112" text-anchor="middle">[[wall]]</text>
        <text x="345" y="140" text-anchor="middle">air</text>
        <g font-style="italic">
          <text x="178" y="25">L</text><text x="314" y="68">D</text><text x="171" y="218">x</text>
          <text x="43" y="136">T<tspan dy="4" font-size="11">[[w]]</tspan></text>
          <text x="327" y="164">T<tspan dy="4" font-size="11">a</tspan><tspan dy="-4">, h</tspan></text>
        </g>
      </svg>

plots:
  - after: T_tip
    caption:
      en: The temperature falls fastest at the base, and is flat at the insulated tip.
      fr: La température décroît le plus vite à la base, et sa pente s'annule à l'extrémité isolée.
    x: {name: x, unit: mm, label: {en: distance from the wall, fr: distance à la paroi}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - {formula: "fin_temperature(T_wall, T_air, m, L, x)", between: [0, L], label: {en: pin, fr: aiguille}}
      - {formula: T_air, between: [0, L], label: air}

hint:
  en: Write the energy balance of a thin slice of one pin. The product $mL$ must be a pure number.
  fr: Écrivez le bilan d'énergie d'une tranche mince d'aiguille. Le produit $mL$ doit être sans dimension.

note:
  en: |
    With the textbook values, printed notes give 36 kcal/(h·cm²) bare and 77.3 with fins. The right
    figures are 3.6 and 49.6: four pins cover 72 % of each square centimetre, and the gain is 13.8.
  fr: |
    Avec les valeurs du cours, les polycopiés donnent 36 kcal/(h·cm²) sans ailettes et 77,3 avec.
    Les bonnes valeurs sont 3,6 et 49,6 : quatre aiguilles couvrent 72 % de chaque centimètre carré,
    et le gain vaut 13,8.

parts:
  - name: m_formula
    kind: expression
    answer: m
    symbols: [h, k, D]
    ask:
      en: Along a pin, the excess temperature $\theta = T - T_a$ obeys $\theta'' = m^2 \theta$. Write $m$.
      fr: Le long d'une aiguille, l'écart $\theta = T - T_a$ vérifie $\theta'' = m^2 \theta$. Exprimer $m$.
  - name: m
    unit: 1/m
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: profile
    kind: expression
    answer: fin_temperature(T_wall, T_air, m, L, x)
    symbols: [T_wall, T_air, m, L, x]
    variables:
      x: {between: ["0 [m]", L]}
    tex: T(x)
    ask:
      en: Write the temperature at a distance $x$ from the wall.
      fr: Exprimer la température à la distance $x$ de la paroi.
    explain:
      en: This solves the equation, equals the wall's temperature at $x = 0$, and is flat at $x = L$.
      fr: Cette fonction vérifie l'équation, vaut la température de la paroi en $x = 0$, et a une pente nulle en $x = L$.
  - name: Q_fin_formula
    kind: expression
    answer: Q_fin
    symbols: [k, A, m, L, T_wall, T_air]
    ask:
      en: Write the power that one pin of section $A$ carries away.
      fr: Exprimer la puissance qu'évacue une aiguille de section $A$.
  - name: Q_fin
    unit: W
    points: 2
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: eta
    tolerance: 1%
    ask:
      en: What is the efficiency of a pin?
      fr: Quel est le rendement d'une aiguille ?
  - name: T_tip
    unit: degC
    ask:
      en: What is the temperature of its tip?
      fr: Quelle est la température de son extrémité ?
  - name: q_bare
    unit: W/m**2
    ask:
      en: What heat flux would the wall lose without pins?
      fr: Quelle densité de flux la paroi perdrait-elle sans aiguilles ?
  - name: q_finned
    unit: W/m**2
    tolerance: 1%
    points: 2
    ask:
      en: What does it lose with them, per unit of wall area?
      fr: Que perd-elle avec les aiguilles, par unité de surface de paroi ?
  - name: gain
    ask:
      en: By what factor do the pins multiply the loss?
      fr: Par quel facteur les aiguilles multiplient-elles le flux ?
