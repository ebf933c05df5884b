format: 1
slug: variable-conductivity
title:
  en: A conductivity that varies with temperature
  fr: Une conductivité qui varie avec la température
topics: [conduction, plane-wall]

tables:
  brick:
    textbook: 1
    rows:
      - {label: {en: fireclay brick, fr: brique d'argile réfractaire}, k0: 0.84, a: 0.0007}
      - {label: {en: silica brick, fr: brique de silice}, k0: 0.93, a: 0.0008}
      - {label: {en: lightweight firebrick, fr: brique réfractaire allégée}, k0: 0.29, a: 0.0009}
      - {label: {en: insulating brick, fr: brique isolante}, k0: 0.12, a: 0.0015}
      - {label: {en: magnesia brick, fr: brique de magnésie}, k0: 6.1, a: -0.00043}
      - {label: {en: magnesia-chrome brick, fr: brique de magnésie-chrome}, k0: 4.1, a: -0.00038}
      - {label: {en: forsterite brick, fr: brique de forstérite}, k0: 2.6, a: -0.00035}

givens:
  L: {unit: cm, min: 15, max: 45, step: 1, textbook: 20}
  k0: {unit: W/(m*K), table: brick, tex: {en: k_0, fr: '\lambda_0'}}
  a: {unit: 1/K, table: brick}
  T0: {unit: degC, value: 0}
  T1: {unit: degC, min: 750, max: 1150, step: 10, textbook: 900}
  T2: {unit: degC, min: 70, max: 250, step: 10, textbook: 100}

steps:
  T_mean:
    formula: (T1 + T2)/2
    tex: T_m
    explain:
      en: The mean of the temperatures of the two faces is
      fr: La moyenne des températures des deux faces vaut
  k_mean:
    formula: k0*(1 + a*(T_mean - T0))
    tex: {en: k_m, fr: '\lambda_m'}
    explain:
      en: The mean conductivity is the conductivity at this temperature.
      fr: La conductivité moyenne est la conductivité à cette température.
    slips:
      - name: hot_face
        formula: k0*(1 + a*(T1 - T0))
        message:
          en: The conductivity seems to have been taken at the hot face. The rest of the wall is colder.
          fr: La conductivité semble avoir été prise sur la face chaude. Le reste du mur est plus froid.
      - name: half_difference
        formula: k0*(1 + a*(T1 - T2)/2)
        message:
          en: The conductivity depends on how hot the wall is, and not on the difference between its faces.
          fr: La conductivité dépend du niveau de température du mur, et non de l'écart entre ses faces.
      - name: absolute_temperature
        formula: k0*(1 + a*(T_mean - 0 [K]))
        message:
          en: Check which temperature the law of the conductivity counts from.
          fr: Vérifiez quelle température sert d'origine dans la loi de conductivité.
  R:
    formula: plane_resistance_of_area(L, k_mean)
    explain:
      en: With this mean, unit area resists as in an ordinary plane wall.
      fr: Avec cette moyenne, la résistance surfacique est celle d'un mur plan ordinaire.
  q:
    formula: (T1 - T2) / R
    tex: {en: q, fr: '\varphi'}
    slips:
      - name: cold_conductivity
        formula: k0*(T1 - T2)/L
        message:
          en: The conductivity at 0 °C does not hold in a wall this hot.
          fr: La conductivité à 0 °C ne convient pas pour un mur aussi chaud.
  k1:
    formula: k0*(1 + a*(T1 - T0))
    tex: {en: k_1, fr: '\lambda_1'}
    explain:
      en: At the hot face, the conductivity is
      fr: Sur la face chaude, la conductivité vaut
  b:
    formula: k0*a
    unit: W/(m*K**2)
    explain:
      en: Its slope against the temperature is
      fr: Sa pente en fonction de la température vaut
  drop:
    solve: (k1 - b*drop/2)*drop = q*L/2
    between: ["0 [delta_degC]", T1 - T2]
    unit: delta_degC
    tex: '\theta'
    explain:
      en: >-
        Let $\theta$ be the temperature drop across the hot half of the wall. This half carries the
        same flux, with its own mean conductivity, $k_1 - b\theta/2$. Solve the quadratic equation
        that follows, directly or by trials.
      fr: >-
        Soit $\theta$ la chute de température dans la moitié chaude du mur. Cette moitié est traversée
        par la même densité de flux, avec sa propre conductivité moyenne, $\lambda_1 - b\theta/2$. On
        résout l'équation du second degré obtenue, directement ou par essais.
  T_mid:
    formula: T1 - drop
    tex: T_c
    slips:
      - name: linear_profile
        formula: (T1 + T2)/2
        message:
          en: The profile seems to have been taken as straight. That needs a uniform conductivity.
          fr: Le profil semble avoir été supposé rectiligne. Il faudrait pour cela une conductivité uniforme.
      - name: hot_half_uniform
        formula: T1 - q*L/(2*k1)
        message:
          en: The conductivity of the hot face seems to have been kept over half the wall. It varies there too.
          fr: La conductivité de la face chaude semble avoir été gardée sur la moitié du mur. Elle y varie aussi.

require:
  - abs(T_mid - T_mean) > 15 [delta_degC]

statement:
  en: |
    The plane lining of a kiln is made of [[brick]], and has a thickness [[L]]. Its hot face is at
    [[T1]] and its cold face at [[T2]]. The state is steady.

    Over so wide a range, the conductivity depends on the temperature $T$:

    $$k(T) = k_0\,[1 + a\,(T - T_0)]$$

    where [[k0]], [[a]] and [[T0]].
  fr: |
    Le garnissage plan d'un four est en [[brick]], d'épaisseur [[L]]. Sa face chaude est à [[T1]]
    et sa face froide à [[T2]]. Le régime est permanent.

    Sur un intervalle aussi large, la conductivité dépend de la température $T$ :

    $$\lambda(T) = \lambda_0\,[1 + a\,(T - T_0)]$$

    avec [[k0]], [[a]] et [[T0]].

figures:
  - alt:
      en: Section of a wall of thickness L. Heat flows from the hot face, at T1, to the cold face, at T2. A dashed line marks the mid-plane.
      fr: Coupe d'un mur d'épaisseur L. La chaleur va de la face chaude, à T1, vers la face froide, à T2. Des tirets marquent le plan médian.
    labels:
      hot: {en: hot face, fr: face chaude}
      cold: {en: cold face, fr: face froide}
      middle: {en: mid-plane, fr: plan médian}
      flux: {en: q, fr: φ}
      k: {en: k, fr: λ}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 230" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs>
          <marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker>
          <marker id="heat" viewBox="0 0 10 8" refX="8" refY="4" markerWidth="6" markerHeight="5" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z" fill="#b3261e"/></marker>
        </defs>
        <rect x="120" y="34" width="160" height="154" fill="#eccab4" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#b3261e" stroke-width="2" marker-end="url(#heat)"><path d="M40 145H116"/><path d="M284 145H360"/></g>
        <g stroke="#1f2933" fill="none">
          <path d="M200 26V188" stroke-dasharray="5 4" stroke-width="0.9"/>
          <path d="M120 200H280" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M120 82H86M280 82H314" stroke-width="0.7"/>
        </g>
        <circle cx="120" cy="82" r="3"/><circle cx="280" cy="82" r="3"/>
        <g text-anchor="middle"><text x="64" y="60">[[hot]]</text><text x="336" y="60">[[cold]]</text><text x="200" y="18">[[middle]]</text></g>
        <g font-style="italic">
          <text x="62" y="87">T<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="319" y="87">T<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="143" y="116">[[k]](T)</text>
          <text x="70" y="134">[[flux]]</text>
          <text x="195" y="220">L</text>
        </g>
      </svg>

plots:
  - after: T_mid
    caption:
      en: The true profile is steepest where the brick conducts least. A uniform conductivity would give the straight line. The dot marks the mid-plane.
      fr: Le profil réel est le plus raide là où la brique conduit le moins. Une conductivité uniforme donnerait la droite. Le point marque le plan médian.
    x: {name: x, unit: cm, label: {en: depth from the hot face, fr: profondeur depuis la face chaude}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T0 + (sqrt((1 + a*(T1 - T0))^2 - 2*a*q*x/k0) - 1)/a
        between: [0, L]
        label: {en: true profile, fr: profil réel}
      - formula: T1 - (T1 - T2)*x/L
        between: [0, L]
        label: {en: uniform conductivity, fr: conductivité uniforme}
    points:
      - {x: L/2, y: T_mid}

hint:
  en: The flux is the same at every depth, though the gradient is not. Separate the variables in Fourier's law, then integrate from one face to the other.
  fr: La densité de flux est la même à toute profondeur, contrairement au gradient. Séparez les variables dans la loi de Fourier, puis intégrez d'une face à l'autre.

parts:
  - name: k_mean_formula
    kind: expression
    answer: k_mean
    symbols: [k0, a, T0, T1, T2]
    ask:
      en: >-
        Write the mean conductivity, which is the uniform one that would let the same flux through
        the wall. Keep $T_0$ as a symbol.
      fr: >-
        Exprimer la conductivité moyenne, c'est-à-dire la conductivité uniforme qui laisserait passer
        la même densité de flux. Garder $T_0$ sous forme littérale.
    explain:
      en: >-
        Integrating Fourier's law across the wall gives the flux $\frac{1}{L}\int_{T_2}^{T_1} k\,\mathrm{d}T$.
        So $k_m$ is the average of $k$ between $T_2$ and $T_1$, which for a linear law is its
        value halfway between them.
      fr: >-
        La loi de Fourier, intégrée sur l'épaisseur, donne la densité de flux
        $\frac{1}{L}\int_{T_2}^{T_1} \lambda\,\mathrm{d}T$. Ainsi $\lambda_m$ est la moyenne de $\lambda$
        entre $T_2$ et $T_1$ : pour une loi affine, c'est sa valeur au milieu de l'intervalle.
  - name: k_mean
    unit: W/(m*K)
    tolerance: 1%
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: q
    unit: W/m**2
    tolerance: 1%
    ask:
      en: What heat flux crosses the wall?
      fr: Quelle densité de flux traverse le mur ?
  - name: steepest
    kind: choice
    shuffle: false
    ask:
      en: Where does the temperature fall most steeply?
      fr: Où la température décroît-elle le plus vite ?
    choices:
      - {name: hot_face, correct: "a < 0 [1/K]", text: {en: At the hot face, fr: Sur la face chaude}}
      - {name: mid_plane, text: {en: At the mid-plane, fr: Dans le plan médian}}
      - {name: cold_face, correct: "a > 0 [1/K]", text: {en: At the cold face, fr: Sur la face froide}}
      - {name: uniform, text: {en: Equally everywhere, fr: Partout au même rythme}}
    explain:
      en: >-
        The flux, conductivity times gradient, is the same at every depth. The gradient is therefore
        steepest where the conductivity is lowest: at the cold face if $a > 0$, and at the hot face if $a < 0$.
      fr: >-
        La densité de flux, produit de la conductivité par le gradient, est la même à toute profondeur.
        La pente est donc la plus forte là où la conductivité est la plus faible : sur la face froide
        si $a > 0$, sur la face chaude si $a < 0$.
  - name: T_mid
    unit: degC
    tolerance: 4 K
    points: 2
    ask:
      en: What is the temperature at the mid-plane of the wall?
      fr: Quelle est la température dans le plan médian du mur ?
    hint:
      en: Treat one half of the wall as a wall of its own, whose flux you know.
      fr: Traitez une moitié du mur comme un mur à part entière, dont vous connaissez la densité de flux.
