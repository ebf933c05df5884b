format: 1
slug: critical-radius
title:
  en: Critical radius of a sheathed wire
  fr: Rayon critique d'un fil gainé
topics: [conduction, convection, cylinder, resistances]

tables:
  sheath:
    textbook: 2
    rows:
      - {label: {en: natural rubber, fr: caoutchouc naturel}, k: 0.13}
      - {label: {en: rigid PVC, fr: PVC rigide}, k: 0.16}
      - {label: {en: neoprene, fr: néoprène}, k: 0.19}
      - {label: silicone, k: 0.22}
      - {label: {en: nylon, fr: polyamide}, k: 0.25}

givens:
  r: {unit: mm, min: 1.5, max: 5, step: 0.1, textbook: 4}
  k: {unit: W/(m*K), table: sheath, tex: {en: k, fr: '\lambda'}}
  h: {unit: W/(m**2*K), min: 14, max: 40, step: 1, textbook: 20}
  T_wire: {unit: degC, min: 45, max: 75, step: 1, textbook: 70, tex: {en: T_w, fr: T_f}}
  T_air: {unit: degC, min: 10, max: 28, step: 1, textbook: 20, tex: T_a}
  e1: {unit: mm, values: [1, 1.5, 2, 2.5, 3, 8, 12, 15, 18, 20, 22, 25], textbook: 2}

steps:
  r_c:
    formula: critical_radius(k, h)
    unit: mm
    explain:
      en: >-
        As the outer radius $r_e$ grows, the sheath resists more and the air film less. For unit
        length, the derivative of their sum is $1/(2\pi k r_e) - 1/(2\pi h r_e^2)$. It vanishes at
      fr: >-
        Quand le rayon extérieur $r_e$ croît, la gaine résiste davantage et le film d'air moins. Par
        unité de longueur, la dérivée de leur somme vaut $1/(2\pi \lambda r_e) - 1/(2\pi h r_e^2)$.
        Elle s'annule en
    slips:
      - name: sphere
        formula: 2*k/h
        message:
          en: This is the critical radius of a sphere, or the critical diameter of a cylinder.
          fr: Il s'agit du rayon critique d'une sphère, ou du diamètre critique d'un cylindre.
  e_c:
    formula: r_c - r
    explain:
      en: The sheath starts at the surface of the wire.
      fr: La gaine commence à la surface du fil.
  R_bare:
    formula: film_resistance_of_length(h, 2*r)
    unit: m*K/W
    tex: R_0
    explain:
      en: Only the air film resists around a bare wire.
      fr: Autour du fil nu, seul le film d'air résiste.
  q_bare:
    formula: (T_wire - T_air) / R_bare
    tex: {en: q_0, fr: '\Phi_0'}
  R_sheath:
    formula: cylinder_resistance_of_length(r, r_c, k)
    unit: m*K/W
    tex: {en: R_s, fr: R_g}
    explain:
      en: The sheath is a cylindrical shell that ends at the critical radius.
      fr: La gaine est une couche cylindrique qui s'arrête au rayon critique.
  R_film:
    formula: film_resistance_of_length(h, 2*r_c)
    unit: m*K/W
    tex: R_h
    explain:
      en: The air film now acts on the outside of the sheath.
      fr: Le film d'air agit maintenant sur l'extérieur de la gaine.
    slips:
      - name: film_on_wire
        formula: R_bare
        message:
          en: Check which surface the air touches.
          fr: Vérifiez quelle surface est au contact de l'air.
  q_max:
    formula: (T_wire - T_air) / series(R_sheath, R_film)
    tex: {en: 'q_{\max}', fr: '\Phi_{\max}'}
    explain:
      en: The two are in series.
      fr: Les deux résistances sont en série.
  r_even:
    solve: cylinder_resistance_of_length(r, r_even, k) + film_resistance_of_length(h, 2*r_even) = R_bare
    between: [r_c, 1e4*r_c]
    iterate:
      start: r*exp(r_c/r)
      next: r*exp(r_c/r - r_c/r_even)
    unit: mm
    tex: r_0
    explain:
      en: >-
        The sheath and its film must resist as much as the film on the bare wire. Apart from
        $r_0 = r$, the equation has one root, beyond $r_c$. Isolate the $r_0$ of the logarithm, and
        iterate from the value found by leaving out the film on the sheath.
      fr: >-
        La gaine et son film doivent résister autant que le film du fil nu. Outre $r_0 = r$,
        l'équation a une racine, au-delà de $r_c$. On isole le $r_0$ du logarithme, puis on itère à
        partir de la valeur obtenue en négligeant le film sur la gaine.
    slips:
      - name: no_film
        formula: r*exp(r_c/r)
        message:
          en: The air film on the sheath seems to have been left out. This value is a good start for an iteration.
          fr: Le film d'air sur la gaine semble avoir été négligé. Cette valeur est un bon point de départ pour itérer.
      - name: symmetric
        formula: 2*r_c - r
        message:
          en: The loss is not symmetric about the critical radius. It falls more slowly than it rose.
          fr: La perte n'est pas symétrique par rapport au rayon critique. Elle décroît plus lentement qu'elle n'a crû.
  r1:
    formula: r + e1
    unit: mm
    explain:
      en: This sheath ends at the radius
      fr: Cette gaine s'arrête au rayon

require:
  - 1.8*r < r_c < 2.7*r
  - r1 < 0.9*r_c or r1 > 1.1*r_c
  - r1 < 0.9*r_even or r1 > 1.1*r_even
  - r1 < 1.6*r_even

statement:
  en: |
    The surface of a long wire of radius [[r]] is held at [[T_wire]], in a draught of air at
    [[T_air]]. The wire can be given a sheath of [[sheath]], of conductivity [[k]]. Call the
    thickness of the sheath $e$ and its outer radius $r_e$.

    The heat transfer coefficient with the air is [[h]], with or without a sheath and whatever its
    radius. The state is steady, and the sheath is in perfect contact with the wire.
  fr: |
    La surface d'un long fil de rayon [[r]] est maintenue à [[T_wire]], dans un courant d'air à
    [[T_air]]. On peut entourer ce fil d'une gaine en [[sheath]], de conductivité [[k]]. On note $e$
    l'épaisseur de la gaine et $r_e$ son rayon extérieur.

    Le coefficient d'échange avec l'air vaut [[h]], avec ou sans gaine et quel que soit son rayon. Le
    régime est permanent, et le contact entre la gaine et le fil est parfait.

figures:
  - alt:
      en: Section of a wire of radius r in a sheath of thickness e and outer radius re. Air at Ta surrounds it, with the coefficient h.
      fr: Coupe d'un fil de rayon r dans une gaine d'épaisseur e et de rayon extérieur re. L'air à Ta l'entoure, avec le coefficient h.
    labels:
      wire: {en: wire, fr: fil}
      sheath: {en: sheath, fr: gaine}
      w: {en: w, fr: f}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 230" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <circle cx="150" cy="115" r="105" fill="#f6e7b8"/>
          <circle cx="150" cy="115" r="52" fill="#eccab4"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M150 115L113.2 78.2" marker-end="url(#tip)"/>
          <path d="M150 115L224.2 40.8" marker-end="url(#tip)"/>
          <path d="M45 115H98" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M195 141L280 168H290" stroke-width="0.7"/>
        </g>
        <circle cx="150" cy="115" r="2"/><circle cx="195" cy="141" r="3"/>
        <g text-anchor="middle">
          <text x="150" y="146">[[wire]]</text><text x="150" y="198">[[sheath]]</text><text x="320" y="70">air</text>
        </g>
        <g font-style="italic">
          <text x="122" y="111">r</text><text x="68" y="107">e</text>
          <text x="207" y="75">r<tspan dy="4" font-size="11">e</tspan></text>
          <text x="295" y="173">T<tspan dy="4" font-size="11">[[w]]</tspan></text>
          <text x="302" y="94">T<tspan dy="4" font-size="11">a</tspan><tspan dy="-4">, h</tspan></text>
        </g>
      </svg>

plots:
  - after: r_even
    caption:
      en: The loss peaks at the critical radius, then falls slowly. The sheath insulates only beyond $r_0$.
      fr: La perte culmine au rayon critique, puis décroît lentement. La gaine n'isole qu'au-delà de $r_0$.
    x: {name: r_e, unit: mm, label: {en: outer radius, fr: rayon extérieur}}
    y: {unit: W/m, label: {en: loss per unit length, fr: perte linéique}}
    curves:
      - formula: (T_wire - T_air)/series(cylinder_resistance_of_length(r, r_e, k), film_resistance_of_length(h, 2*r_e))
        between: [r, 1.6*r_even]
        label: {en: sheathed wire, fr: fil gainé}
      - formula: q_bare
        between: [r, 1.6*r_even]
        label: {en: bare wire, fr: fil nu}
    points:
      - {x: r_c, y: q_max, label: maximum}
      - {x: r_even, y: q_bare, label: {en: same loss, fr: même perte}}

hint:
  en: Write the resistances of the sheath and of the air film as functions of $r_e$. One grows and the other shrinks; study their sum.
  fr: Écrivez les résistances de la gaine et du film d'air en fonction de $r_e$. L'une croît et l'autre décroît ; étudiez leur somme.

parts:
  - name: r_c_formula
    kind: expression
    answer: r_c
    symbols: [k, h, r]
    ask:
      en: Write the critical radius $r_c$, the outer radius at which the wire loses the most heat.
      fr: Exprimer le rayon critique $r_c$, rayon extérieur pour lequel le fil perd le plus de chaleur.
    explain:
      en: The total resistance is least there. This radius does not depend on that of the wire.
      fr: La résistance totale y est minimale. Ce rayon ne dépend pas de celui du fil.
  - name: r_c
    unit: mm
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: e_c
    unit: mm
    ask:
      en: How thick is the sheath then?
      fr: Quelle est alors l'épaisseur de la gaine ?
  - name: q_bare
    unit: W/m
    ask:
      en: What power does the bare wire lose per unit length?
      fr: Quelle puissance le fil nu perd-il par unité de longueur ?
  - name: q_max
    unit: W/m
    points: 2
    ask:
      en: What does it lose per unit length when the sheath reaches the critical radius?
      fr: Que perd-il par unité de longueur lorsque la gaine atteint le rayon critique ?
  - name: r_even
    unit: mm
    points: 2
    ask:
      en: At what outer radius $r_0 > r$ does the sheathed wire lose just as much as the bare one? Solve numerically.
      fr: Pour quel rayon extérieur $r_0 > r$ le fil gainé perd-il autant que le fil nu ? Résoudre numériquement.
  - name: more_insulation
    kind: choice
    ask:
      en: The sheath that is fitted has the thickness [[e1]]. How does the loss compare with that of the bare wire, and what would a slightly thicker sheath do?
      fr: La gaine retenue a pour épaisseur [[e1]]. Comparer la perte à celle du fil nu, et prévoir l'effet d'une gaine un peu plus épaisse.
    shuffle: false
    choices:
      - name: higher_and_rising
        correct: r1 < r_c
        text:
          en: The loss is higher, and a thicker sheath would raise it.
          fr: La perte est plus forte, et épaissir la gaine l'augmenterait.
      - name: higher_and_falling
        correct: r_c <= r1 < r_even
        text:
          en: The loss is higher, and a thicker sheath would reduce it.
          fr: La perte est plus forte, et épaissir la gaine la réduirait.
      - name: lower_and_rising
        text:
          en: The loss is lower, and a thicker sheath would raise it.
          fr: La perte est plus faible, et épaissir la gaine l'augmenterait.
      - name: lower_and_falling
        correct: r1 >= r_even
        text:
          en: The loss is lower, and a thicker sheath would reduce it.
          fr: La perte est plus faible, et épaissir la gaine la réduirait.
    explain:
      en: >-
        More insulation raises the loss up to [[r_c]], and reduces it
        beyond. The loss stays above that of the bare wire up to [[r_even]].
      fr: >-
        Ajouter de l'isolant augmente la perte jusqu'à [[r_c]], et la
        réduit au-delà. La perte reste supérieure à celle du fil nu jusqu'à [[r_even]].
