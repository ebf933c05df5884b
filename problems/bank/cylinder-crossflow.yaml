format: 1
slug: cylinder-crossflow
title:
  en: Hot cylinder across an air stream
  fr: Cylindre chaud dans un courant d'air
topics: [convection, correlations, external-flow, cylinder]

givens:
  D: {unit: mm, values: [2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 25, 32, 40, 50], textbook: 50}
  v: {unit: m/s, min: 1.5, max: 14, step: 0.5, textbook: 8}
  T_wall: {unit: degC, min: 60, max: 130, step: 5, textbook: 80, tex: {en: T_w, fr: T_p}}
  T_air: {unit: degC, min: 0, max: 35, step: 1, textbook: 20, tex: 'T_{\text{air}}'}
  rho: {unit: kg/m**3, formula: air_density(T_air), textbook: 1.204}
  mu: {unit: Pa*s, formula: air_viscosity(T_air), textbook: 1.82e-5}
  cp: {unit: J/(kg*K), formula: air_heat_capacity(T_air), textbook: 1006, tex: c_p}
  k: {unit: W/(m*K), formula: air_conductivity(T_air), textbook: 0.0259, tex: {en: k, fr: '\lambda'}}
  mu_wall: {unit: Pa*s, formula: air_viscosity(T_wall), textbook: 2.1e-5, tex: {en: '\mu_w', fr: '\mu_p'}}
  d_wire: {unit: mm, values: [0.005, 0.01, 0.025, 0.05, 0.1, 0.2, 0.5], textbook: 0.05, tex: d}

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
    formula: nu_whitaker_cylinder(Re, Pr, mu, mu_wall)
    tex: '\mathrm{Nu}_W'
    explain:
      en: The first term stands for the boundary layer on the front, and the second for the wake.
      fr: Le premier terme représente la couche limite de la face amont, et le second, le sillage.
    slips:
      - name: inverted_ratio
        formula: nu_whitaker_cylinder(Re, Pr, mu_wall, mu)
        message:
          en: Check which viscosity is on top in the ratio.
          fr: Vérifiez quelle viscosité figure au numérateur du rapport.
      - name: no_correction
        formula: nu_whitaker_cylinder(Re, Pr, mu, mu)
        message:
          en: The correction for the viscosity at the wall seems to be missing.
          fr: La correction de viscosité à la paroi semble manquer.
  h_whitaker:
    formula: h_from_nusselt(Nu_whitaker, k, D)
    tex: h_W
    explain:
      en: The Nusselt number is built on the diameter and on the conductivity of the air.
      fr: Le nombre de Nusselt est construit sur le diamètre et sur la conductivité de l'air.
  Nu_churchill:
    formula: nu_churchill_bernstein(Re, Pr)
    tex: '\mathrm{Nu}_C'
    explain:
      en: The last factor is close to 1 in slow flow, and grows with the Reynolds number.
      fr: Le dernier facteur est proche de 1 en écoulement lent, et croît avec le nombre de Reynolds.
  h_churchill:
    formula: h_from_nusselt(Nu_churchill, k, D)
    tex: h_C
  q_line:
    formula: h_churchill*pi*D*(T_wall - T_air)
    tex: {en: q_L, fr: '\Phi_L'}
    explain:
      en: The coefficient is a mean over the whole perimeter, $\pi D$.
      fr: Le coefficient est une moyenne sur tout le périmètre, $\pi D$.
    slips:
      - name: other_coefficient
        formula: h_whitaker*pi*D*(T_wall - T_air)
        message:
          en: Check which of the two coefficients the question asks you to use.
          fr: Vérifiez lequel des deux coefficients la question demande d'utiliser.
  Re_wire:
    formula: reynolds(rho, v, d_wire, mu)
    tex: '\mathrm{Re}_d'
    explain:
      en: Only the diameter changes.
      fr: Seul le diamètre change.

require:
  - Re > 300
  - abs(Re/5000 - 1) > 0.15
  - abs(Re_wire/4 - 1) > 0.15
  - abs(Re_wire/60 - 1) > 0.15

statement:
  en: |
    Air at [[T_air]] blows at [[v]] across a long cylinder of diameter [[D]], whose surface is at
    [[T_wall]]. Leave radiation and natural convection out.

    In both correlations below, take the properties of the air far from the cylinder: [[rho]],
    [[mu]], [[cp]] and [[k]]. At the temperature of the surface, its viscosity is [[mu_wall]].

    **Whitaker**, for $40 < \mathrm{Re} < 10^5$:

    $$[[Nu_whitaker:formula]]$$

    **Churchill-Bernstein**, for $100 < \mathrm{Re} < 10^7$:

    $$[[Nu_churchill:formula]]$$
  fr: |
    De l'air à [[T_air]] souffle à [[v]] perpendiculairement à un long cylindre de diamètre [[D]],
    dont la surface est à [[T_wall]]. On néglige le rayonnement et la convection naturelle.

    Dans les deux corrélations ci-dessous, prendre les propriétés de l'air loin du cylindre :
    [[rho]], [[mu]], [[cp]] et [[k]]. À la température de la surface, sa viscosité vaut [[mu_wall]].

    **Whitaker**, pour $40 < \mathrm{Re} < 10^5$ :

    $$[[Nu_whitaker:formula]]$$

    **Churchill-Bernstein**, pour $100 < \mathrm{Re} < 10^7$ :

    $$[[Nu_churchill:formula]]$$

figures:
  - alt:
      en: A cylinder of diameter D, seen end on, with its surface at Tw. Air comes from the left at the speed v, at right angles to its axis.
      fr: Un cylindre de diamètre D, vu en bout, dont la surface est à Tp. L'air arrive de la gauche à la vitesse v, perpendiculairement à son axe.
    labels:
      fluid: air
      body: {en: cylinder, fr: cylindre}
      wall: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 190" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" fill="none" stroke-width="1.2" marker-end="url(#tip)">
          <path d="M20 60H90"/><path d="M20 88H90"/><path d="M20 116H90"/><path d="M20 144H90"/>
        </g>
        <circle cx="227" cy="102" r="52" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M315 50V154" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M238 50H321M238 154H321M198 59L184 32H176" stroke-width="0.7"/>
        </g>
        <circle cx="198" cy="59" r="3"/>
        <text x="20" y="174">[[fluid]], <tspan font-style="italic">T</tspan><tspan dy="4" font-size="11">air</tspan></text>
        <text x="227" y="107" text-anchor="middle">[[body]]</text>
        <g font-style="italic">
          <text x="50" y="49">v</text>
          <text x="323" y="107">D</text>
          <text x="152" y="35">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
        </g>
      </svg>

plots:
  - after: h_churchill
    caption:
      en: By either correlation, the coefficient grows more slowly than the speed.
      fr: Pour l'une et l'autre corrélation, le coefficient croît moins vite que la vitesse.
    x: {name: u, unit: m/s, label: {en: air speed, fr: vitesse de l'air}}
    y: {unit: W/(m**2*K), label: coefficient}
    curves:
      - formula: h_from_nusselt(nu_whitaker_cylinder(Re*u/v, Pr, mu, mu_wall), k, D)
        between: [0.35*v, 1.8*v]
        label: Whitaker
      - formula: h_from_nusselt(nu_churchill_bernstein(Re*u/v, Pr), k, D)
        between: [0.35*v, 1.8*v]
        label: Churchill-Bernstein

hint:
  en: Re and Nu are both built on the diameter. Work out the long correlation one factor at a time.
  fr: Re et Nu sont tous deux construits sur le diamètre. Calculez la corrélation la plus longue facteur par facteur.

note:
  en: |
    Churchill and Bernstein take the properties at the film temperature. The statement uses those of
    the free stream in both correlations, so that one Reynolds number serves throughout.
  fr: |
    Churchill et Bernstein prennent les propriétés à la température de film. L'énoncé retient celles
    de l'écoulement amont pour les deux corrélations, afin de n'avoir qu'un nombre de Reynolds.

waive:
  - rule: shared_answer
    part: Pr
    reason: The Prandtl number of air hardly varies with its temperature.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: wake
    kind: choice
    ask:
      en: The flow behind a cylinder changes its pattern near $\mathrm{Re} = 4$, $60$ and $5000$. What is it like behind this one?
      fr: L'écoulement derrière un cylindre change d'aspect vers $\mathrm{Re} = 4$, $60$ et $5000$. Quel est son aspect derrière celui-ci ?
    choices:
      - name: attached
        correct: Re < 4
        text:
          en: The flow closes behind it without separating.
          fr: L'écoulement se referme derrière lui sans décoller.
      - name: vortex_pair
        correct: 4 <= Re < 60
        text:
          en: Two steady vortices stay just behind it.
          fr: Deux tourbillons fixes restent juste derrière lui.
      - name: shedding
        correct: 60 <= Re < 5000
        text:
          en: Vortices leave each side in turn, in a regular street.
          fr: Des tourbillons se détachent tour à tour, en allée régulière.
      - name: turbulent
        correct: Re >= 5000
        text:
          en: The wake is turbulent, with eddies of all sizes.
          fr: Le sillage est turbulent, avec des remous de toutes tailles.
    explain:
      en: >-
        The flow stays attached below $\mathrm{Re} = 4$, holds a pair of vortices up to 60, sheds
        them periodically up to 5000, and leaves a turbulent wake above that. Here [[Re]].
      fr: >-
        L'écoulement reste attaché en dessous de $\mathrm{Re} = 4$, forme une paire de tourbillons
        jusqu'à 60, les lâche périodiquement jusqu'à 5000, puis laisse un sillage turbulent. Ici,
        [[Re]].
  - name: Pr
    ask:
      en: Find the Prandtl number of the air.
      fr: Calculer le nombre de Prandtl de l'air.
  - name: h_whitaker
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find the mean heat transfer coefficient from Whitaker's correlation.
      fr: Calculer le coefficient d'échange moyen par la corrélation de Whitaker.
  - name: h_churchill
    unit: W/(m**2*K)
    points: 2
    ask:
      en: Find it from the Churchill-Bernstein correlation.
      fr: Le calculer par la corrélation de Churchill-Bernstein.
  - name: q_line
    unit: W/m
    ask:
      en: With the Churchill-Bernstein coefficient, what power does the cylinder lose per unit length?
      fr: Avec le coefficient de Churchill-Bernstein, quelle puissance le cylindre perd-il par unité de longueur ?
  - name: wake_wire
    kind: choice
    ask:
      en: A fine wire of diameter [[d_wire]] is stretched across the same stream. What is the flow like behind it?
      fr: Un fil fin de diamètre [[d_wire]] est tendu en travers du même courant. Quel est l'aspect de l'écoulement derrière lui ?
    choices:
      - name: attached
        correct: Re_wire < 4
        text:
          en: The flow closes behind it without separating.
          fr: L'écoulement se referme derrière lui sans décoller.
      - name: vortex_pair
        correct: 4 <= Re_wire < 60
        text:
          en: Two steady vortices stay just behind it.
          fr: Deux tourbillons fixes restent juste derrière lui.
      - name: shedding
        correct: 60 <= Re_wire < 5000
        text:
          en: Vortices leave each side in turn, in a regular street.
          fr: Des tourbillons se détachent tour à tour, en allée régulière.
      - name: turbulent
        correct: Re_wire >= 5000
        text:
          en: The wake is turbulent, with eddies of all sizes.
          fr: Le sillage est turbulent, avec des remous de toutes tailles.
    explain:
      en: The same thresholds apply, to [[Re_wire]]. In one stream, the size of the obstacle decides its wake.
      fr: Les mêmes seuils s'appliquent, avec [[Re_wire]]. Dans un même courant, c'est la taille de l'obstacle qui décide du sillage.
