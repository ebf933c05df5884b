format: 1
slug: hollow-sphere
title:
  en: Insulation around a spherical vessel
  fr: Isolation d'une cuve sphérique
topics: [conduction, sphere, resistances]

tables:
  insulation:
    textbook: 4
    rows:
      - {label: {en: glass wool, fr: laine de verre}, k: 0.038}
      - {label: {en: rock wool, fr: laine de roche}, k: 0.042}
      - {label: {en: ceramic fibre, fr: fibre céramique}, k: 0.046}
      - {label: {en: cellular glass, fr: verre cellulaire}, k: 0.05}
      - {label: {en: calcium silicate, fr: silicate de calcium}, k: 0.062}

givens:
  r1: {unit: cm, min: 15, max: 45, step: 1, textbook: 25}
  r2: {unit: cm, min: 22, max: 60, step: 1, textbook: 35}
  k: {unit: W/(m*K), table: insulation, tex: '\lambda'}
  T_in: {unit: degC, min: 110, max: 220, step: 5, textbook: 150, tex: T_1}
  T_out: {unit: degC, min: 22, max: 38, step: 1, textbook: 25, tex: T_2}

steps:
  R:
    formula: sphere_resistance(r1, r2, k)
    explain:
      en: >-
        The same power crosses every sphere of radius $r$ and area $4\pi r^2$. Integrating Fourier's
        law between the two faces gives
      fr: >-
        La même puissance traverse chaque sphère de rayon $r$ et d'aire $4\pi r^2$. En intégrant la
        loi de Fourier entre les deux faces, on obtient
    slips:
      - name: inner_area
        formula: (r2 - r1)/(4*pi*k*r1**2)
        message:
          en: The shell seems to have been treated as a plane wall with the inner area. Its area grows with the radius.
          fr: La coque semble avoir été traitée comme un mur plan ayant l'aire intérieure. Son aire croît avec le rayon.
      - name: outer_area
        formula: (r2 - r1)/(4*pi*k*r2**2)
        message:
          en: The shell seems to have been treated as a plane wall with the outer area. Its area varies with the radius.
          fr: La coque semble avoir été traitée comme un mur plan ayant l'aire extérieure. Son aire varie avec le rayon.
      - name: mean_of_areas
        formula: (r2 - r1)/(2*pi*k*(r1**2 + r2**2))
        message:
          en: The shell is too thick for the arithmetic mean of its two areas. Integrate Fourier's law.
          fr: La coque est trop épaisse pour la moyenne arithmétique de ses deux aires. Intégrez la loi de Fourier.
  Q:
    formula: (T_in - T_out) / R
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: The power is the temperature difference over the resistance.
      fr: La puissance est le quotient de l'écart de température par la résistance.

require:
  - 1.25*r1 < r2 < 1.7*r1
  - r2 - r1 <= 20 [cm]

statement:
  en: |
    A spherical vessel keeps oil hot. A shell of [[insulation]], of conductivity [[k]], covers it
    from the radius [[r1]] to the radius [[r2]].

    The inner face of the shell is at [[T_in]] and its outer face at [[T_out]]. The state is steady,
    and heat flows along the radius only.
  fr: |
    Une cuve sphérique maintient de l'huile au chaud. Une coque en [[insulation]], de conductivité
    [[k]], la recouvre du rayon [[r1]] au rayon [[r2]].

    La face interne de la coque est à [[T_in]] et sa face externe à [[T_out]]. Le régime est
    permanent et le transfert, purement radial.

figures:
  - alt:
      en: Section through the centre of the sphere. Oil fills the radius r1, and insulation reaches r2. The inner face is at T1 and the outer face at T2.
      fr: Coupe passant par le centre de la sphère. L'huile occupe le rayon r1 et l'isolant va jusqu'à r2. La face interne est à T1 et la face externe à T2.
    labels:
      oil: {en: oil, fr: huile}
      insulation: {en: insulation, fr: isolant}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <circle cx="150" cy="125" r="115" fill="#f6e7b8"/>
          <circle cx="150" cy="125" r="78" fill="#eccab4"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M72 125A78 22 0 0 0 228 125" stroke-width="0.7" stroke-dasharray="4 3"/>
          <path d="M150 125L205.2 69.8" marker-end="url(#tip)"/>
          <path d="M150 125L68.7 43.7" marker-end="url(#tip)"/>
          <path d="M230 68L280 40H290M217.5 164L280 158H290M228 209.5L280 218H290" stroke-width="0.7"/>
        </g>
        <circle cx="150" cy="125" r="2"/><circle cx="217.5" cy="164" r="3"/><circle cx="228" cy="209.5" r="3"/>
        <g font-style="italic">
          <text x="183" y="110">r<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="66" y="72">r<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="295" y="163">T<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="295" y="223">T<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
        </g>
        <text x="150" y="178" text-anchor="middle">[[oil]]</text>
        <text x="295" y="45">[[insulation]]</text>
      </svg>

plots:
  - after: Q
    caption:
      en: The temperature is linear in $1/r$. It falls fastest near the vessel, where the area is smallest.
      fr: La température est une fonction affine de $1/r$. Elle décroît le plus vite près de la cuve, où l'aire est la plus petite.
    x: {name: r, unit: cm, label: {en: radius, fr: rayon}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T_in - Q*sphere_resistance(r1, r, k)
        between: [r1, r2]
        label: {en: spherical shell, fr: coque sphérique}
      - formula: T_in - (T_in - T_out)*(r - r1)/(r2 - r1)
        between: [r1, r2]
        label: {en: "plane wall, for comparison", fr: "mur plan, pour comparaison"}

hint:
  en: Write Fourier's law on a sphere of radius $r$ inside the shell. The power does not depend on $r$, so the variables separate.
  fr: "Écrivez la loi de Fourier sur une sphère de rayon $r$ prise dans la coque. La puissance ne dépend pas de $r$ : les variables se séparent."

parts:
  - name: R_formula
    kind: expression
    answer: R
    symbols: [r1, r2, k]
    ask:
      en: Write the thermal resistance $R$ between the two faces of the insulation.
      fr: Exprimer la résistance thermique $R$ entre les deux faces de l'isolant.
    explain:
      en: It is the resistance of a plane wall of the same thickness, whose area is the geometric mean of the two faces, $4\pi r_1 r_2$.
      fr: C'est la résistance d'un mur plan de même épaisseur, dont l'aire est la moyenne géométrique de celles des deux faces, $4\pi r_1 r_2$.
  - name: R
    unit: K/W
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: Q
    unit: W
    points: 2
    ask:
      en: What power must a heater supply to hold the oil at its temperature?
      fr: Quelle puissance faut-il fournir pour maintenir l'huile à sa température ?
