format: 1
slug: dimensional-analysis
title:
  en: Dimensional analysis of forced convection
  fr: Analyse dimensionnelle de la convection forcée
topics: [convection, dimensional-analysis, internal-flow]

statement:
  en: |
    A fluid is driven through a long tube. The heat transfer coefficient at the wall is assumed to be
    a product of powers of the six other quantities in the table:

    $$h = \alpha\,D^a\,U^b\,\rho^c\,\mu^d\,c_p^e\,k^f$$

    The factor $\alpha$ and the exponents are pure numbers. The base dimensions are mass
    $\mathrm{M}$, length $\mathrm{L}$, time $\mathrm{T}$ and temperature $\Theta$.

    | Quantity | Dimension |
    |---|---|
    | Coefficient $h$ | $\mathrm{M\,T^{-3}\,\Theta^{-1}}$ |
    | Diameter $D$ | $\mathrm{L}$ |
    | Speed $U$ | $\mathrm{L\,T^{-1}}$ |
    | Density $\rho$ | $\mathrm{M\,L^{-3}}$ |
    | Viscosity $\mu$ | $\mathrm{M\,L^{-1}\,T^{-1}}$ |
    | Specific heat $c_p$ | $\mathrm{L^{2}\,T^{-2}\,\Theta^{-1}}$ |
    | Conductivity $k$ | $\mathrm{M\,L\,T^{-3}\,\Theta^{-1}}$ |

    Both sides must have the same dimension. Keep the exponents $b$ and $e$ free, and write the
    others in terms of them.
  fr: |
    Un fluide est mis en circulation dans un long tube. On suppose que le coefficient d'échange à la
    paroi est un produit de puissances des six autres grandeurs du tableau :

    $$h = \alpha\,D^a\,U^b\,\rho^c\,\mu^d\,c_p^e\,\lambda^f$$

    Le facteur $\alpha$ et les exposants sont des nombres purs. Les dimensions de base sont la masse
    $\mathrm{M}$, la longueur $\mathrm{L}$, le temps $\mathrm{T}$ et la température $\Theta$.

    | Grandeur | Dimension |
    |---|---|
    | Coefficient $h$ | $\mathrm{M\,T^{-3}\,\Theta^{-1}}$ |
    | Diamètre $D$ | $\mathrm{L}$ |
    | Vitesse $U$ | $\mathrm{L\,T^{-1}}$ |
    | Masse volumique $\rho$ | $\mathrm{M\,L^{-3}}$ |
    | Viscosité $\mu$ | $\mathrm{M\,L^{-1}\,T^{-1}}$ |
    | Chaleur massique $c_p$ | $\mathrm{L^{2}\,T^{-2}\,\Theta^{-1}}$ |
    | Conductivité $\lambda$ | $\mathrm{M\,L\,T^{-3}\,\Theta^{-1}}$ |

    Les deux membres doivent avoir la même dimension. On garde libres les exposants $b$ et $e$, en
    fonction desquels on exprime les autres.

figures:
  - alt:
      en: Lengthwise section of a tube of inner diameter D. A fluid flows at the speed U, and exchanges heat with the wall through the coefficient h.
      fr: Coupe en long d'un tube de diamètre intérieur D. Un fluide y circule à la vitesse U et échange de la chaleur avec la paroi, avec le coefficient h.
    labels:
      conductivity: {en: k, fr: λ}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 124" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="30" y="22" width="320" height="80" fill="#d6e9f8"/>
        <path d="M30 12H350V22H30zM30 102H350V112H30z" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M45 68H115" marker-end="url(#tip)" stroke-width="1.4"/>
          <path d="M372 22V102" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M354 22H378M354 102H378" stroke-width="0.7"/>
          <path d="M295 22V52" marker-end="url(#tip)" stroke="#b3261e" stroke-width="1.2"/>
        </g>
        <g font-style="italic">
          <text x="72" y="59">U</text>
          <text x="379" y="68">D</text>
          <text x="304" y="43">h</text>
          <text x="160" y="68">ρ, μ, c<tspan dy="4" font-size="11">p</tspan><tspan dy="-4">, [[conductivity]]</tspan></text>
        </g>
      </svg>

hint:
  en: Each base dimension gives one equation between the exponents. Take temperature first, then time, mass and length.
  fr: Chaque dimension de base fournit une équation entre les exposants. Traitez d'abord la température, puis le temps, la masse et la longueur.

waive:
  - rule: few_variants
    reason: The derivation has no numerical data, so it is the same for every student.

parts:
  - name: f
    kind: expression
    answer: 1 - e
    symbols: [b, e]
    variables:
      b: {between: ["0.2", "0.9"]}
      e: {between: ["0.2", "0.9"]}
    tex: f
    ask:
      en: Write the exponent $f$ of the conductivity.
      fr: Exprimer l'exposant $f$ de la conductivité.
    explain:
      en: |
        The powers of temperature must match:

        $$-1 = -e - f$$

        This equation holds only one unknown, $f$.
      fr: |
        Les puissances de la température doivent être égales :

        $$-1 = -e - f$$

        Cette équation ne contient qu'une inconnue, $f$.
  - name: d
    kind: expression
    answer: e - b
    symbols: [b, e]
    variables:
      b: {between: ["0.2", "0.9"]}
      e: {between: ["0.2", "0.9"]}
    tex: d
    ask:
      en: Write the exponent $d$ of the viscosity.
      fr: Exprimer l'exposant $d$ de la viscosité.
    explain:
      en: |
        The powers of time give

        $$-3 = -b - d - 2e - 3f$$

        Substitute $f = 1 - e$.
      fr: |
        Les puissances du temps donnent

        $$-3 = -b - d - 2e - 3f$$

        On y reporte $f = 1 - e$.
  - name: c
    kind: expression
    answer: b
    symbols: [b, e]
    variables:
      b: {between: ["0.2", "0.9"]}
      e: {between: ["0.2", "0.9"]}
    tex: c
    ask:
      en: Write the exponent $c$ of the density.
      fr: Exprimer l'exposant $c$ de la masse volumique.
    explain:
      en: |
        The powers of mass give

        $$1 = c + d + f$$

        Substitute $d + f = 1 - b$.
      fr: |
        Les puissances de la masse donnent

        $$1 = c + d + f$$

        On y reporte $d + f = 1 - b$.
  - name: a
    kind: expression
    answer: b - 1
    symbols: [b, e]
    variables:
      b: {between: ["0.2", "0.9"]}
      e: {between: ["0.2", "0.9"]}
    tex: a
    ask:
      en: Write the exponent $a$ of the diameter.
      fr: Exprimer l'exposant $a$ du diamètre.
    explain:
      en: |
        The powers of length give

        $$0 = a + b - 3c - d + 2e + f$$

        Once $c$, $d$ and $f$ are substituted, the terms in $e$ cancel.
      fr: |
        Les puissances de la longueur donnent

        $$0 = a + b - 3c - d + 2e + f$$

        Une fois $c$, $d$ et $f$ remplacés, les termes en $e$ s'éliminent.
  - name: form
    kind: expression
    answer: alpha*Re^b*Pr^e
    symbols: [alpha, Re, Pr, b, e]
    variables:
      alpha: {between: ["0.02", "0.7"]}
      Re: {between: ["100", "100000"]}
      Pr: {between: ["0.7", "160"]}
      b: {between: ["0.2", "0.9"]}
      e: {between: ["0.2", "0.9"]}
    tex: '\mathrm{Nu}'
    points: 2
    ask:
      en: >-
        Gather the quantities that share an exponent, and write $\mathrm{Nu} = hD/k$ in terms of
        $\mathrm{Re} = \rho U D/\mu$ and $\mathrm{Pr} = \mu c_p/k$.
      fr: >-
        Regrouper les grandeurs de même exposant, et exprimer $\mathrm{Nu} = hD/\lambda$ en fonction
        de $\mathrm{Re} = \rho U D/\mu$ et de $\mathrm{Pr} = \mu c_p/\lambda$.
    explain:
      en: |
        With the four exponents substituted, the product becomes

        $$h = \alpha\,\frac{k}{D}\left(\frac{\rho U D}{\mu}\right)^b\left(\frac{\mu c_p}{k}\right)^e$$

        Seven quantities and four base dimensions leave three dimensionless groups.
      fr: |
        Une fois les quatre exposants remplacés, le produit devient

        $$h = \alpha\,\frac{\lambda}{D}\left(\frac{\rho U D}{\mu}\right)^b\left(\frac{\mu c_p}{\lambda}\right)^e$$

        Sept grandeurs et quatre dimensions de base laissent trois groupements sans dimension.
  - name: constants
    kind: choice
    ask:
      en: How are the values of $\alpha$, $b$ and $e$ obtained?
      fr: Comment obtient-on les valeurs de $\alpha$, $b$ et $e$ ?
    choices:
      - name: measurements
        correct: true
        text:
          en: By fitting measurements at many speeds, on many fluids
          fr: En ajustant la loi à des mesures, pour divers débits et fluides
      - name: energy_dimension
        text:
          en: By writing one more equation, for the dimension of energy
          fr: En écrivant une équation de plus, pour la dimension de l'énergie
      - name: one_measurement
        text:
          en: By measuring the coefficient once, at one speed, on one fluid
          fr: En mesurant le coefficient une fois, à une vitesse, sur un fluide
      - name: units
        text:
          en: By requiring the law to hold in every system of units
          fr: En imposant que la loi vaille dans tout système d'unités
    explain:
      en: >-
        Dimensions give the form of the law, but not its constants. For turbulent flow, measurements
        lead to Colburn's values: $\alpha = 0.023$, $b = 0.8$ and $e = 1/3$.
      fr: >-
        Les dimensions donnent la forme de la loi, mais pas ses constantes. En régime turbulent, les
        mesures conduisent aux valeurs de Colburn : $\alpha = \text{0,023}$, $b = \text{0,8}$ et
        $e = 1/3$.
