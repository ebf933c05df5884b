format: 1
slug: sphere-in-flow
title:
  en: Hot sphere in a stream of water
  fr: Sphère chaude dans un courant d'eau
topics: [convection, correlations, external-flow, sphere]

givens:
  D: {unit: mm, min: 8, max: 40, step: 1, textbook: 20}
  v: {unit: m/s, min: 0.2, max: 1, step: 0.05, textbook: 0.3}
  T: {unit: degC, min: 8, max: 35, step: 1, textbook: 20}
  T_wall: {unit: degC, min: 40, max: 80, step: 5, textbook: 50, tex: {en: T_w, fr: T_p}}
  rho: {unit: kg/m**3, formula: water_density(T), textbook: 998}
  mu: {unit: Pa*s, formula: water_viscosity(T), textbook: 0.001}
  cp: {unit: J/(kg*K), formula: water_heat_capacity(T), textbook: 4182, tex: c_p}
  k: {unit: W/(m*K), formula: water_conductivity(T), textbook: 0.597, tex: {en: k, fr: '\lambda'}}
  mu_wall: {unit: Pa*s, formula: water_viscosity(T_wall), textbook: 0.000547, tex: {en: '\mu_w', fr: '\mu_p'}}

steps:
  Re:
    formula: reynolds(rho, v, D, mu)
    explain:
      en: The Reynolds number is built on the diameter and on the speed far upstream.
      fr: Le nombre de Reynolds est construit sur le diamètre et sur la vitesse loin en amont.
    slips:
      - name: wall_viscosity
        formula: rho*v*D/mu_wall
        message:
          en: The viscosity at the wall only serves in the correction factor.
          fr: La viscosité à la paroi ne sert que dans le facteur correctif.
  Pr:
    formula: prandtl(mu, cp, k)
    explain:
      en: The Prandtl number depends on the fluid alone, taken at its own temperature.
      fr: Le nombre de Prandtl ne dépend que du fluide, pris à sa propre température.
    slips:
      - name: wall_viscosity
        formula: mu_wall*cp/k
        message:
          en: Check at which temperature the viscosity is taken.
          fr: Vérifiez à quelle température la viscosité est prise.
  Nu_whitaker:
    formula: nu_whitaker_sphere(Re, Pr, mu, mu_wall)
    tex: '\mathrm{Nu}_W'
    explain:
      en: The water is less viscous at the hot surface, so the ratio of viscosities raises the transfer.
      fr: "L'eau est moins visqueuse contre la surface chaude : le rapport des viscosités accroît l'échange."
    slips:
      - name: inverted_ratio
        formula: 2 + (0.4*Re^0.5 + 0.06*Re^(2/3))*Pr^0.4*(mu_wall/mu)^0.25
        message:
          en: Check which viscosity is on top in the ratio.
          fr: Vérifiez quelle viscosité figure au numérateur du rapport.
      - name: no_correction
        formula: 2 + (0.4*Re^0.5 + 0.06*Re^(2/3))*Pr^0.4
        message:
          en: The correction for the viscosity at the wall seems to be missing.
          fr: La correction de viscosité à la paroi semble manquer.
  h_whitaker:
    formula: h_from_nusselt(Nu_whitaker, k, D)
    tex: h_W
    explain:
      en: The Nusselt number is built on the diameter and on the conductivity of the water.
      fr: Le nombre de Nusselt est construit sur le diamètre et sur la conductivité de l'eau.
  Nu_katsnelson:
    formula: nu_katsnelson(Re, Pr, mu, mu_wall)
    tex: '\mathrm{Nu}_K'
    explain:
      en: This correlation makes no correction for the viscosity at the surface.
      fr: Cette corrélation ne comporte pas de correction de viscosité à la paroi.
  h_katsnelson:
    formula: h_from_nusselt(Nu_katsnelson, k, D)
    tex: h_K
  A:
    formula: pi*D^2
    explain:
      en: The coefficient is a mean over the whole surface of the sphere.
      fr: Le coefficient est une moyenne sur toute la surface de la sphère.
    slips:
      - name: frontal_area
        formula: pi*D^2/4
        message:
          en: The area of a disc seems to have been used. The water touches the whole sphere.
          fr: L'aire d'un disque semble avoir été utilisée. L'eau baigne toute la sphère.
  Q:
    formula: h_whitaker*A*(T_wall - T)
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: Newton's law gives
      fr: La loi de Newton donne
    slips:
      - name: other_coefficient
        formula: h_katsnelson*A*(T_wall - T)
        message:
          en: Check which of the two coefficients the question asks you to use.
          fr: Vérifiez lequel des deux coefficients la question demande d'utiliser.

require:
  - T_wall - T >= 20 [delta_degC]
  - Re < 4e4

statement:
  en: |
    A sphere of diameter [[D]], whose surface is kept at [[T_wall]], is held in water at [[T]] that
    flows at [[v]]. Far from the sphere, the water has [[rho]], [[mu]], [[cp]] and [[k]]. At the
    temperature of the surface, its viscosity is [[mu_wall]].

    Two correlations give the mean Nusselt number, for $0.71 < \mathrm{Pr} < 380$ and
    $1 < \mu/\mu_w < 3.2$. Both take the properties far from the sphere.

    **Whitaker**, for $3.5 < \mathrm{Re} < 7.6 \times 10^4$:

    $$[[Nu_whitaker:formula]]$$

    **Katsnelson-Timofeyeva**, at any Reynolds number:

    $$[[Nu_katsnelson:formula]]$$
  fr: |
    Une sphère de diamètre [[D]], dont la surface est maintenue à [[T_wall]], est fixée dans de l'eau
    à [[T]] qui s'écoule à [[v]]. Loin de la sphère, l'eau a pour propriétés [[rho]], [[mu]], [[cp]]
    et [[k]]. À la température de la surface, sa viscosité vaut [[mu_wall]].

    Deux corrélations donnent le nombre de Nusselt moyen, pour $\text{0,71} < \mathrm{Pr} < 380$ et
    $1 < \mu/\mu_p < \text{3,2}$. Toutes deux utilisent les propriétés loin de la sphère.

    **Whitaker**, pour $\text{3,5} < \mathrm{Re} < \text{7,6} \times 10^4$ :

    $$[[Nu_whitaker:formula]]$$

    **Katsnelson-Timofeyeva**, quel que soit le nombre de Reynolds :

    $$[[Nu_katsnelson:formula]]$$

figures:
  - alt:
      en: A sphere of diameter D, with its surface at Tw. Water at T comes from the left at the speed v.
      fr: Une sphère de diamètre D, dont la surface est à Tp. L'eau, à T, arrive de la gauche à la vitesse v.
    labels:
      fluid: {en: water, fr: eau}
      body: {en: sphere, fr: sphère}
      wall: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 190" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="5" y="8" width="390" height="178" fill="#d6e9f8"/>
        <g stroke="#1f2933" fill="none" stroke-width="1.2" marker-end="url(#tip)">
          <path d="M20 60H90"/><path d="M20 88H90"/><path d="M20 116H90"/><path d="M20 144H90"/>
        </g>
        <circle cx="227" cy="102" r="52" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <path d="M175 102a52 20 0 0 0 104 0" fill="none" stroke="#1f2933" stroke-width="0.7"/>
        <g stroke="#1f2933" fill="none">
          <path d="M315 50V154" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M238 50H321M238 154H321M198 59L184 32H176" stroke-width="0.7"/>
        </g>
        <circle cx="198" cy="59" r="3"/>
        <text x="20" y="174">[[fluid]], <tspan font-style="italic">T</tspan></text>
        <text x="227" y="107" text-anchor="middle">[[body]]</text>
        <g font-style="italic">
          <text x="50" y="49">v</text>
          <text x="323" y="107">D</text>
          <text x="152" y="35">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
        </g>
      </svg>

plots:
  - after: h_katsnelson
    caption:
      en: By either correlation, the coefficient grows a little faster than the square root of the speed.
      fr: Pour l'une et l'autre corrélation, le coefficient croît un peu plus vite que la racine carrée de la vitesse.
    x: {name: u, unit: m/s, label: {en: water speed, fr: vitesse de l'eau}}
    y: {unit: W/(m**2*K), label: coefficient}
    curves:
      - formula: h_from_nusselt(nu_whitaker_sphere(Re*u/v, Pr, mu, mu_wall), k, D)
        between: [0.05*v, 1.8*v]
        label: Whitaker
      - formula: h_from_nusselt(nu_katsnelson(Re*u/v, Pr, mu, mu_wall), k, D)
        between: [0.05*v, 1.8*v]
        label: Katsnelson-Timofeyeva

hint:
  en: Re and Nu are both built on the diameter, with $\mathrm{Nu} = hD/k$. The viscosity at the surface only serves in the ratio of viscosities.
  fr: Re et Nu sont tous deux construits sur le diamètre, avec $\mathrm{Nu} = hD/\lambda$. La viscosité à la paroi ne sert que dans le rapport des viscosités.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: Pr
    ask:
      en: Find the Prandtl number of the water.
      fr: Calculer le nombre de Prandtl de l'eau.
  - name: h_whitaker
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the mean heat transfer coefficient from Whitaker's correlation.
      fr: Calculer le coefficient d'échange moyen par la corrélation de Whitaker.
  - name: h_katsnelson
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find it from the Katsnelson-Timofeyeva correlation.
      fr: Le calculer par la corrélation de Katsnelson-Timofeyeva.
  - name: Q
    unit: W
    ask:
      en: With Whitaker's coefficient, what power does the sphere give to the water?
      fr: Avec le coefficient de Whitaker, quelle puissance la sphère cède-t-elle à l'eau ?
  - name: constant_term
    kind: choice
    ask:
      en: Both correlations begin with the term 2. What does it stand for?
      fr: Les deux corrélations commencent par le terme 2. Que représente-t-il ?
    choices:
      - name: conduction_in_fluid
        correct: true
        text:
          en: Conduction into a fluid at rest around the sphere
          fr: La conduction dans un fluide immobile autour de la sphère
      - name: conduction_in_sphere
        text:
          en: Conduction from the centre of the sphere to its surface
          fr: La conduction du centre de la sphère vers sa surface
      - name: natural_convection
        text:
          en: Natural convection in the fluid that the sphere warms
          fr: La convection naturelle du fluide que la sphère réchauffe
      - name: radiation
        text:
          en: Radiation from the surface to its surroundings
          fr: Le rayonnement de la surface vers son environnement
    explain:
      en: >-
        It is all that remains when the speed is zero. A still fluid is a spherical shell of infinite
        outer radius, whose resistance is $1/(2\pi k D)$. Equating it to $1/(h \pi D^2)$ gives
        $hD/k = 2$.
      fr: >-
        C'est tout ce qui reste à vitesse nulle. Un fluide immobile forme une coque sphérique de
        rayon extérieur infini, de résistance $1/(2\pi \lambda D)$. En l'égalant à $1/(h \pi D^2)$,
        on trouve $hD/\lambda = 2$.
