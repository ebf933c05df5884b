format: 1
slug: horizontal-condenser
title:
  en: Steam condensing on horizontal tubes
  fr: Condensation de vapeur sur des tubes horizontaux
topics: [condensation, correlations]

givens:
  L: {unit: m, min: 1, max: 4, step: 0.1, textbook: 2}
  n: {min: 12, max: 90, step: 1, textbook: 27}
  D: {unit: mm, values: [16, 19, 20, 22, 25], textbook: 25}
  W: {unit: kg/s, min: 0.08, max: 1, step: 0.01, textbook: 0.3}
  T_film: {unit: degC, min: 40, max: 115, step: 5, textbook: 89.5, tex: T_f}
  rho: {unit: kg/m**3, formula: water_density(T_film), textbook: 965}
  mu: {unit: Pa*s, formula: water_viscosity(T_film), figures: 3, textbook: 0.000314}
  k: {unit: W/(m*K), formula: water_conductivity(T_film), figures: 3, textbook: 0.673, tex: {en: k, fr: '\lambda'}}
  # The steam is some 10 K warmer than its film.
  latent: {unit: kJ/kg, formula: "water_latent_heat(T_film + 10 [delta_degC])", textbook: 2257, tex: L_v}

steps:
  Gamma_plane:
    formula: W/(n*L)
    unit: kg/(m*s)
    tex: '\Gamma_1'
    explain:
      en: Each tube sheds its own share of the condensate, along its whole length.
      fr: Chaque tube évacue sa propre part du condensat, sur toute sa longueur.
    slips:
      - name: per_diameter
        formula: W/(n*D)
        message:
          en: On a horizontal tube, the diameter is not the width of the film.
          fr: Sur un tube horizontal, le diamètre n'est pas la largeur du film.
      - name: per_perimeter
        formula: W/(n*pi*D)
        message:
          en: The perimeter is the width of the film on a vertical tube. These are horizontal.
          fr: Le périmètre est la largeur du film sur un tube vertical. Ceux-ci sont horizontaux.
      - name: one_tube
        formula: W/L
        message:
          en: The flow in the statement is that of all the tubes together.
          fr: Le débit de l'énoncé est celui de l'ensemble des tubes.
  h_plane:
    formula: h_horizontal_film(Gamma_plane, mu, k, rho)
    tex: h_1
    explain:
      en: The film is laminar, since $4\Gamma_1/\mu$ is far below 2100, so Nusselt's result holds.
      fr: Le film est laminaire, car $4\Gamma_1/\mu$ est très inférieur à 2100. Le résultat de Nusselt s'applique.
    slips:
      - name: vertical_constant
        formula: h_vertical_film(Gamma_plane, mu, k, rho)
        message:
          en: Check the constant, which differs between vertical and horizontal tubes.
          fr: Vérifiez la constante, qui n'est pas la même pour des tubes verticaux et horizontaux.
  Gamma_bundle:
    formula: W/(n^(2/3)*L)
    unit: kg/(m*s)
    tex: '\Gamma_2'
    explain:
      en: In the bundle, the same flow is shared as if among fewer tubes.
      fr: Dans le faisceau, tout se passe comme si le même débit se répartissait entre moins de tubes.
    slips:
      - name: cube_root
        formula: W/(n^(1/3)*L)
        message:
          en: Check the exponent of the number of tubes.
          fr: Vérifiez l'exposant du nombre de tubes.
  h_bundle:
    formula: h_horizontal_film(Gamma_bundle, mu, k, rho)
    tex: h_2
    explain:
      en: The film is still laminar, and the same result gives
      fr: Le film reste laminaire, et le même résultat donne
  Q:
    formula: W*latent
    unit: kW
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: Each kilogram that condenses gives up its latent heat.
      fr: Chaque kilogramme qui se condense cède sa chaleur latente.
  A:
    formula: n*pi*D*L
    unit: m**2
    explain:
      en: All the tubes take up heat, so their whole outer area counts.
      fr: "Tous les tubes reçoivent de la chaleur : toute leur surface extérieure compte."
    slips:
      - name: effective_number
        formula: n^(2/3)*pi*D*L
        message:
          en: The effective number of tubes serves for the film alone, not for the area.
          fr: Le nombre effectif de tubes ne sert que pour le film, pas pour l'aire.
  dT:
    formula: Q/(h_bundle*A)
    unit: delta_degC
    tex: '\Delta T'
    explain:
      en: Newton's law across the film gives
      fr: La loi de Newton à travers le film donne

require:
  - 5 [delta_degC] < dT < 25 [delta_degC]

statement:
  en: |
    Saturated steam condenses as a laminar film on [[n]] horizontal tubes of length [[L]] and outer
    diameter [[D]]. The total flow of condensate is [[W]]. At the film temperature, [[T_film]], the
    liquid has [[rho]], [[mu]] and [[k]].

    The tubes first lie side by side in one horizontal plane (layout 1). Their mean coefficient is
    given by Nusselt's result, where [[Gamma_plane:symbol]] is the mass flow of condensate per unit
    length of tube and $g = 9.81\ \mathrm{m/s^2}$:

    $$[[h_plane:formula]]$$

    They are then gathered into a bundle (layout 2), which condenses the same flow. The same result
    holds, with the flow shared among an effective number of tubes, $n^{2/3}$.
  fr: |
    De la vapeur d'eau saturée se condense en film laminaire sur [[n]] tubes horizontaux de longueur
    [[L]] et de diamètre extérieur [[D]]. Le débit total de condensat vaut [[W]]. À la température de
    film, [[T_film]], le liquide a pour propriétés [[rho]], [[mu]] et [[k]].

    Les tubes sont d'abord placés côte à côte dans un même plan horizontal (disposition 1). Leur
    coefficient moyen est donné par le résultat de Nusselt, où [[Gamma_plane:symbol]] est le débit
    massique de condensat par unité de longueur de tube et $g = \text{9,81}\ \mathrm{m/s^2}$ :

    $$[[h_plane:formula]]$$

    Ils sont ensuite groupés en faisceau (disposition 2), et condensent le même débit. Le même
    résultat s'applique, en répartissant le débit sur un nombre effectif de tubes, $n^{2/3}$.

figures:
  - alt:
      en: The tubes seen end on. In layout 1 they form one horizontal row; in layout 2 they are stacked in a bundle. Their diameter is D.
      fr: Les tubes vus en bout. Dans la disposition 1, ils forment une seule rangée horizontale ; dans la disposition 2, ils sont superposés en faisceau. Leur diamètre est D.
    labels:
      plane: {en: 1. in one plane, fr: 1. dans un plan}
      bundle: {en: 2. in a bundle, fr: 2. en faisceau}
      steam: {en: steam, fr: vapeur}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 225" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g fill="#d6e9f8" stroke="#1d4f7c">
          <circle cx="35" cy="102" r="19"/><circle cx="83" cy="102" r="19"/><circle cx="131" cy="102" r="19"/><circle cx="179" cy="102" r="19"/>
          <circle cx="267" cy="42" r="19"/><circle cx="315" cy="42" r="19"/><circle cx="363" cy="42" r="19"/>
          <circle cx="267" cy="102" r="19"/><circle cx="315" cy="102" r="19"/><circle cx="363" cy="102" r="19"/>
          <circle cx="267" cy="162" r="19"/><circle cx="315" cy="162" r="19"/><circle cx="363" cy="162" r="19"/>
        </g>
        <g fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2">
          <circle cx="35" cy="100" r="15"/><circle cx="83" cy="100" r="15"/><circle cx="131" cy="100" r="15"/><circle cx="179" cy="100" r="15"/>
          <circle cx="267" cy="40" r="15"/><circle cx="315" cy="40" r="15"/><circle cx="363" cy="40" r="15"/>
          <circle cx="267" cy="100" r="15"/><circle cx="315" cy="100" r="15"/><circle cx="363" cy="100" r="15"/>
          <circle cx="267" cy="160" r="15"/><circle cx="315" cy="160" r="15"/><circle cx="363" cy="160" r="15"/>
        </g>
        <path d="M35 124v12M83 124v12M131 124v12M179 124v12M267 64v12M315 64v12M363 64v12M267 124v12M315 124v12M363 124v12M267 184v12M315 184v12M363 184v12" stroke="#1d4f7c" stroke-width="2" stroke-dasharray="4 4"/>
        <g stroke="#1f2933" fill="none">
          <path d="M20 68H50" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M20 62V98M50 62V98M223 15V215" stroke-width="0.7"/>
          <g stroke="#b3261e"><path d="M107 45V76" marker-end="url(#tip)"/><path d="M155 45V76" marker-end="url(#tip)"/></g>
        </g>
        <g text-anchor="middle">
          <text x="35" y="57" font-style="italic">D</text>
          <text x="131" y="35">[[steam]]</text>
          <text x="107" y="216">[[plane]]</text>
          <text x="315" y="216">[[bundle]]</text>
        </g>
      </svg>

hint:
  en: Condensate drips off a horizontal tube along its whole length. Find the flow for one metre of tube before anything else.
  fr: Le condensat s'égoutte d'un tube horizontal sur toute sa longueur. Cherchez d'abord le débit pour un mètre de tube.

note:
  en: |
    For horizontal tubes, some printed notes divide the flow of condensate by the diameter. It is
    divided by the length of the tubes.
  fr: |
    Pour des tubes horizontaux, certains polycopiés rapportent le débit de condensat au diamètre. Il
    faut le rapporter à la longueur des tubes.

parts:
  - name: Gamma_plane
    unit: kg/(m*s)
    ask:
      en: Find the flow of condensate per unit length of tube in layout 1.
      fr: Calculer le débit de condensat par unité de longueur de tube dans la disposition 1.
  - name: h_plane
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the mean coefficient of the tubes in one plane.
      fr: Calculer le coefficient moyen des tubes placés dans un même plan.
  - name: h_bundle
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the mean coefficient [[h_bundle:symbol]] of the bundle.
      fr: Calculer le coefficient moyen [[h_bundle:symbol]] du faisceau.
  - name: why
    kind: choice
    ask:
      en: What does the effective number of tubes account for?
      fr: De quel phénomène le nombre effectif de tubes rend-il compte ?
    choices:
      - name: thicker_film
        correct: true
        text:
          en: Condensate from above thickens the film on the lower tubes.
          fr: Le condensat venu d'en haut épaissit le film des tubes inférieurs.
      - name: colder_steam
        text:
          en: The steam cools down on its way to the lower tubes.
          fr: La vapeur se refroidit avant d'atteindre les tubes inférieurs.
      - name: turbulent_film
        text:
          en: Falling drops make the film turbulent on the lower tubes.
          fr: La chute des gouttes rend turbulent le film des tubes inférieurs.
      - name: hidden_area
        text:
          en: The tubes touch one another, which hides part of their area.
          fr: Les tubes se touchent, ce qui masque une partie de leur surface.
    explain:
      en: >-
        Heat crosses a laminar film by conduction, so a thicker film resists more. The steam itself
        stays at its saturation temperature.
      fr: >-
        La chaleur traverse un film laminaire par conduction : plus il est épais, plus il résiste.
        La vapeur, elle, reste à sa température de saturation.
  - name: dT
    unit: delta_degC
    points: 2
    ask:
      en: >-
        The latent heat is [[latent]], and the cooling of the condensate is negligible. How much
        colder than the steam must the wall of the tubes be in the bundle?
      fr: >-
        La chaleur latente vaut [[latent]], et le refroidissement du condensat est négligeable. Quel
        écart de température faut-il entre la vapeur et la paroi des tubes du faisceau ?
