format: 1
slug: heated-slab
title:
  en: Slab heated from within
  fr: Plaque chauffée dans son volume
topics: [conduction, plane-wall, convection]

tables:
  metal:
    textbook: 1
    rows:
      - {label: {en: alloy steel, fr: acier allié}, k: 20, rho: 7900, cp: 480}
      - {label: {en: stainless steel, fr: acier inoxydable}, k: 16, rho: 8000, cp: 500}
      - {label: {en: carbon steel, fr: acier au carbone}, k: 50, rho: 7850, cp: 470}
      - {label: {en: nickel-chromium alloy, fr: alliage nickel-chrome}, k: 13, rho: 8400, cp: 450}
      - {label: constantan, k: 23, rho: 8900, cp: 410}
      - {label: {en: titanium, fr: titane}, k: 21, rho: 4500, cp: 540}
      - {label: {en: titanium alloy, fr: alliage de titane}, k: 7.2, rho: 4430, cp: 560}

givens:
  L: {unit: mm, min: 10, max: 35, step: 1, textbook: 20}
  k: {unit: W/(m*K), table: metal, tex: {en: k, fr: '\lambda'}}
  source: {unit: W/m**3, min: 800000, max: 4000000, step: 100000, textbook: 2000000, tex: p}
  h: {unit: W/(m**2*K), min: 300, max: 1200, step: 50, textbook: 500}
  T_fluid: {unit: degC, min: 15, max: 50, step: 1, textbook: 30, tex: T_f}
  rho: {unit: kg/m**3, table: metal}
  cp: {unit: J/(kg*K), table: metal, tex: c_p}

steps:
  q:
    formula: source*L
    unit: W/m**2
    tex: {en: q, fr: '\varphi'}
    explain:
      en: By symmetry, each face gives off the heat produced in one half of the slab.
      fr: Par symétrie, chaque face évacue la chaleur produite dans une moitié de la plaque.
    slips:
      - name: whole_thickness
        formula: 2*source*L
        message:
          en: All the heat seems to have been sent through one face. The slab has two.
          fr: Toute la chaleur semble sortir par une seule face. La plaque en a deux.
  T_face:
    formula: T_fluid + q/h
    tex: T_s
    explain:
      en: Newton's law on a face gives
      fr: La loi de Newton sur une face donne
  T_centre:
    formula: T_face + source*L^2/(2*k)
    tex: T_c
    explain:
      en: The parabola peaks at $x = 0$.
      fr: Le sommet de la parabole est en $x = 0$.
    slips:
      - name: uniform_flux
        formula: T_face + source*L^2/k
        message:
          en: The rise inside the slab is twice too large. Check the integration of a flux that varies with depth.
          fr: L'échauffement dans la plaque est deux fois trop grand. Vérifiez l'intégration d'un flux qui varie avec la profondeur.
      - name: no_film
        formula: T_fluid + source*L^2/(2*k)
        message:
          en: The faces are not at the temperature of the coolant.
          fr: Les faces ne sont pas à la température du fluide.
  alpha:
    formula: diffusivity(k, rho, cp)
    unit: m**2/s
    tex: {en: '\alpha', fr: a}
    explain:
      en: >-
        The diffusivity weighs how well the metal conducts heat against how much it stores. It sets
        how fast the slab warms up, and plays no part in the steady state.
      fr: >-
        La diffusivité compare l'aptitude du métal à conduire la chaleur à son aptitude à la stocker.
        Elle règle la vitesse de mise en température, et ne joue aucun rôle en régime permanent.

require:
  - T_centre - T_face > 8 [delta_degC]
  - T_face < 160 [degC]
  - T_centre < 240 [degC]

statement:
  en: |
    An electric current heats a wide slab of [[metal]], and releases a uniform power per unit
    volume [[source]]. The slab has a thickness $2L$, where [[L]]. The metal has a conductivity
    [[k]], a density [[rho]] and a specific heat capacity [[cp]].

    A coolant at [[T_fluid]] flows over both faces, with a heat transfer coefficient [[h]]. The
    state is steady, and the temperature $T$ depends only on the position $x$, measured from the
    mid-plane.
  fr: |
    Un courant électrique chauffe une large plaque en [[metal]], où il dégage une puissance
    volumique uniforme [[source]]. La plaque a une épaisseur $2L$, avec [[L]]. Le métal a une
    conductivité [[k]], une masse volumique [[rho]] et une capacité thermique massique [[cp]].

    Un fluide à [[T_fluid]] refroidit les deux faces, avec un coefficient d'échange [[h]]. Le
    régime est permanent, et la température $T$ ne dépend que de l'abscisse $x$, comptée depuis le
    plan médian.

figures:
  - alt:
      en: Section of a slab of thickness 2L that holds a source p. A coolant at Tf flows along both faces, which are at Ts. The x axis starts from the mid-plane.
      fr: Coupe d'une plaque d'épaisseur 2L, siège d'une source p. Un fluide à Tf longe les deux faces, qui sont à Ts. L'axe x part du plan médian.
    labels:
      fluid: {en: coolant, fr: fluide}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 230" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="15" y="14" width="370" height="174" fill="#d6e9f8"/>
        <rect x="125" y="14" width="150" height="174" fill="#aeb7c2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M125 14V188M275 14V188" stroke-width="1.2"/>
          <path d="M200 6V206" stroke-dasharray="5 4" stroke-width="0.9"/>
          <g marker-end="url(#tip)">
            <path d="M200 150H250"/><path d="M108 170V95"/><path d="M292 170V95"/>
            <path d="M125 200H200" marker-start="url(#tip)"/><path d="M200 200H275" marker-start="url(#tip)"/>
          </g>
        </g>
        <circle cx="125" cy="55" r="3"/><circle cx="275" cy="55" r="3"/>
        <g text-anchor="middle"><text x="58" y="100">[[fluid]]</text><text x="342" y="100">[[fluid]]</text></g>
        <text x="186" y="155">0</text>
        <g font-style="italic">
          <text x="38" y="124">T<tspan dy="4" font-size="11">f</tspan><tspan dy="-4">, h</tspan></text>
          <text x="324" y="124">T<tspan dy="4" font-size="11">f</tspan><tspan dy="-4">, h</tspan></text>
          <text x="100" y="60">T<tspan dy="4" font-size="11">s</tspan></text>
          <text x="283" y="60">T<tspan dy="4" font-size="11">s</tspan></text>
          <text x="158" y="102">p</text><text x="233" y="102">p</text>
          <text x="254" y="155">x</text>
          <text x="157" y="220">L</text><text x="232" y="220">L</text>
        </g>
      </svg>

plots:
  - after: T_centre
    caption:
      en: The profile is a parabola. It is flat at the mid-plane, which no heat crosses, and steepest at the faces.
      fr: Le profil est une parabole. Sa pente est nulle dans le plan médian, qu'aucun flux ne traverse, et maximale sur les faces.
    x: {name: x, unit: mm, label: {en: position from the mid-plane, fr: abscisse depuis le plan médian}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - {formula: T_face + source*(L^2 - x^2)/(2*k), between: [-L, L]}
    points:
      - {x: "0 [m]", y: T_centre, label: {en: mid-plane, fr: plan médian}}
      - {x: L, y: T_face, label: face}

hint:
  en: Start with an energy balance on the whole slab. Then integrate the heat equation twice, and use the symmetry about the mid-plane.
  fr: Commencez par un bilan d'énergie sur la plaque entière. Intégrez ensuite deux fois l'équation de la chaleur, en utilisant la symétrie par rapport au plan médian.

parts:
  - name: equation
    kind: choice
    ask:
      en: Which equation does the heat equation reduce to in this slab?
      fr: Dans cette plaque, que devient l'équation de la chaleur ?
    choices:
      - {name: fourier, text: {en: Fourier's equation, fr: L'équation de Fourier}}
      - {name: poisson, correct: true, text: {en: Poisson's equation, fr: L'équation de Poisson}}
      - {name: laplace, text: {en: Laplace's equation, fr: L'équation de Laplace}}
    explain:
      en: >-
        The state is steady and there is a source, which leaves Poisson's equation,
        $\nabla^2 T + p/k = 0$. Fourier's equation is for a changing state with no source, and
        Laplace's for a steady state with no source.
      fr: >-
        Le régime est permanent et il y a une source : il reste l'équation de Poisson,
        $\nabla^2 T + p/\lambda = 0$. Celle de Fourier décrit un régime variable sans source, et
        celle de Laplace, un régime permanent sans source.
  - name: q
    unit: W/m**2
    ask:
      en: What heat flux leaves each face?
      fr: Quelle densité de flux sort par chaque face ?
  - name: T_face
    unit: degC
    ask:
      en: Find the temperature [[T_face:symbol]] of the faces.
      fr: Calculer la température [[T_face:symbol]] des faces.
  - name: profile
    kind: expression
    answer: T_face + source*(L^2 - x^2)/(2*k)
    symbols: [T_face, source, L, x, k]
    variables:
      x: {between: ["0 [m]", L]}
    tex: T(x)
    points: 2
    ask:
      en: Write the temperature at a position $x$ in the slab.
      fr: Exprimer la température à l'abscisse $x$ dans la plaque.
    explain:
      en: >-
        Integrate $\mathrm{d}^2T/\mathrm{d}x^2 = -p/k$ twice. The slope is zero at $x = 0$, by
        symmetry, and $T = T_s$ at $x = L$.
      fr: >-
        On intègre deux fois $\mathrm{d}^2T/\mathrm{d}x^2 = -p/\lambda$. La pente est nulle en
        $x = 0$, par symétrie, et $T = T_s$ en $x = L$.
  - name: T_centre
    unit: degC
    ask:
      en: What is the temperature at the mid-plane?
      fr: Quelle est la température dans le plan médian ?
  - name: diffusivity
    answer: alpha
    unit: m**2/s
    ask:
      en: Find the thermal diffusivity of the metal.
      fr: Calculer la diffusivité thermique du métal.
