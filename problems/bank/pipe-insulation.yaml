format: 1
slug: pipe-insulation
title:
  en: Insulated hot-water pipe
  fr: Conduite d'eau chaude calorifugée
topics: [conduction, cylinder, resistances]

tables:
  insulation:
    textbook: 2
    rows:
      - {label: {en: polyurethane foam, fr: mousse de polyuréthane}, k_ins: 0.026}
      - {label: {en: glass wool, fr: laine de verre}, k_ins: 0.032}
      - {label: {en: elastomeric foam, fr: mousse élastomère}, k_ins: 0.038}
      - {label: {en: rock wool, fr: laine de roche}, k_ins: 0.042}
      - {label: {en: cork, fr: liège}, k_ins: 0.048}

givens:
  r1: {unit: cm, min: 0.8, max: 2.5, step: 0.1, textbook: 1}
  r2: {unit: cm, min: 1, max: 3, step: 0.1, textbook: 1.2}
  e: {unit: cm, min: 0.8, max: 3, step: 0.2, textbook: 1}
  L: {unit: m, min: 3, max: 18, step: 0.5, textbook: 5}
  k_steel: {unit: W/(m*K), values: [16, 26, 45, 50, 54], textbook: 50, tex: {en: k_s, fr: '\lambda_a'}}
  k_ins: {unit: W/(m*K), table: insulation, tex: {en: k_i, fr: '\lambda_i'}}
  T_int: {unit: degC, min: 55, max: 95, step: 1, textbook: 80}
  T_ext: {unit: degC, min: 4, max: 22, step: 1, textbook: 10}
  h: {unit: W/(m**2*K), min: 5, max: 14, step: 0.5, textbook: 10}

steps:
  r3:
    formula: r2 + e
    explain:
      en: The insulation ends at the radius
      fr: L'isolant s'arrête au rayon
  R_steel:
    formula: cylinder_resistance(r1, r2, k_steel, L)
    tex: {en: R_s, fr: R_a}
    explain:
      en: >-
        The same power $P$ crosses every cylinder of radius $r$ and area $2\pi r L$. Integrating
        Fourier's law between the two faces of the steel gives
      fr: >-
        La même puissance $P$ traverse chaque cylindre de rayon $r$ et d'aire $2\pi r L$. En
        intégrant la loi de Fourier entre les deux faces de l'acier, on obtient
  R_ins:
    formula: cylinder_resistance(r2, r3, k_ins, L)
    tex: R_i
    explain:
      en: The insulation is a second cylindrical shell.
      fr: L'isolant forme une seconde couche cylindrique.
    slips:
      - name: plane_wall
        formula: e / (k_ins*2*pi*r2*L)
        message:
          en: The insulation seems to have been treated as a plane wall. Its area grows with the radius.
          fr: L'isolant semble avoir été traité comme un mur plan. Son aire croît avec le rayon.
  R:
    formula: series(R_steel, R_ins)
    explain:
      en: The two shells are in series, so their resistances add.
      fr: "Les deux couches sont en série : leurs résistances s'ajoutent."
  P:
    formula: (T_int - T_ext) / R
    explain:
      en: The power is the temperature difference over the resistance.
      fr: La puissance est le quotient de l'écart de température par la résistance.
  r_mid:
    formula: r2 + e/2
    tex: r_m
  T_mid:
    formula: T_ext + P*cylinder_resistance(r_mid, r3, k_ins, L)
    tex: T_m
    explain:
      en: The whole power crosses the outer half of the insulation, whose outer face is at [[T_ext:symbol]].
      fr: Toute la puissance traverse la moitié extérieure de l'isolant, dont la face externe est à [[T_ext:symbol]].
    slips:
      - name: linear_profile
        formula: (T_int + T_ext) / 2
        message:
          en: The temperature seems to have been taken as linear in the radius. In a cylinder, it is not.
          fr: La température semble avoir été supposée affine en fonction du rayon. Dans un cylindre, elle ne l'est pas.
  dT_steel:
    formula: P * R_steel
    tex: {en: '\Delta T_s', fr: '\Delta T_a'}
    explain:
      en: The drop across a layer is the power times its resistance.
      fr: La chute de température dans une couche est le produit de la puissance par sa résistance.
  T_joint:
    formula: (R_ins*T_int + R_steel*T_ext) / (R_steel + R_ins)
    tex: T_j
  R_film:
    formula: film_resistance(h, 2*pi*r3*L)
    tex: R_h
    explain:
      en: The air film acts on the outer area of the insulation.
      fr: Le film d'air agit sur la surface extérieure de l'isolant.
    slips:
      - name: film_on_steel
        formula: 1 / (h*2*pi*r2*L)
        message:
          en: Check which surface the air touches.
          fr: Vérifiez quelle surface est au contact de l'air.
  R_conv:
    formula: series(R, R_film)
    tex: R'
    explain:
      en: It is in series with the two shells.
      fr: Il est en série avec les deux couches.
  P_conv:
    formula: (T_int - T_ext) / R_conv
    tex: P'

require:
  - r2 >= r1 + 2 [mm]
  - r2 <= 1.3 * r1
  - R_film > 0.08 * R

statement:
  en: |
    Hot water flows in a steel pipe of length [[L]], inner radius [[r1]] and outer radius [[r2]].
    A sleeve of [[insulation]], of thickness [[e]], covers the pipe. The conductivities are
    [[k_steel]] for the steel and [[k_ins]] for the insulation.

    The inner face of the steel is at [[T_int]]. To begin with, take the outer face of the
    insulation to be at the temperature of the air, [[T_ext]]. The state is steady, and heat flows
    along the radius only.
  fr: |
    De l'eau chaude circule dans un tube d'acier de longueur [[L]], de rayon intérieur [[r1]] et de
    rayon extérieur [[r2]]. Un manchon en [[insulation]], d'épaisseur [[e]], entoure le tube. Les
    conductivités valent [[k_steel]] pour l'acier et [[k_ins]] pour l'isolant.

    La face interne de l'acier est à [[T_int]]. On admet d'abord que la face externe de l'isolant
    est à la température de l'air, [[T_ext]]. Le régime est permanent et le transfert, purement
    radial.

figures:
  - alt:
      en: Section of the pipe. Water fills the radius r1, steel reaches r2, and insulation of thickness e covers it.
      fr: Coupe de la conduite. L'eau occupe le rayon r1, l'acier va jusqu'à r2, et un isolant d'épaisseur e le recouvre.
    labels:
      water: {en: water, fr: eau}
      steel: {en: steel, fr: acier}
      insulation: {en: insulation, fr: isolant}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <circle cx="150" cy="125" r="115" fill="#f6e7b8"/>
          <circle cx="150" cy="125" r="74" fill="#aeb7c2"/>
          <circle cx="150" cy="125" r="60" fill="#d6e9f8"/>
        </g>
        <g stroke="#1f2933" fill="none">
          <path d="M150 125L192.4 82.6" marker-end="url(#tip)"/>
          <path d="M150 125L97.7 72.7" marker-end="url(#tip)"/>
          <path d="M35 125H76" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M222 62L280 34H290M216 113L280 84H290M206 146L280 168H290M228 209L280 218H290" stroke-width="0.7"/>
        </g>
        <circle cx="150" cy="125" r="2"/><circle cx="206" cy="146" r="3"/><circle cx="228" cy="209" r="3"/>
        <g font-style="italic">
          <text x="174" y="118">r<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="113" y="118">r<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="51" y="117">e</text>
          <text x="295" y="173">T<tspan dy="4" font-size="11" font-style="normal">int</tspan></text>
          <text x="295" y="223">T<tspan dy="4" font-size="11" font-style="normal">ext</tspan></text>
        </g>
        <text x="150" y="160" text-anchor="middle">[[water]]</text>
        <text x="295" y="39">[[insulation]]</text>
        <text x="295" y="89">[[steel]]</text>
      </svg>

plots:
  - after: T_mid
    caption:
      en: The temperature is all but uniform in the steel, and falls as a logarithm in the insulation.
      fr: La température est presque uniforme dans l'acier, et décroît comme un logarithme dans l'isolant.
    x: {name: r, unit: cm, label: {en: radius, fr: rayon}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T_int - P*cylinder_resistance(r1, r, k_steel, L)
        between: [r1, r2]
        label: {en: steel, fr: acier}
      - formula: T_ext + P*cylinder_resistance(r, r3, k_ins, L)
        between: [r2, r3]
        label: {en: insulation, fr: isolant}
    points:
      - {x: r_mid, y: T_mid, label: {en: halfway, fr: mi-épaisseur}}

hint:
  en: Draw the layers as resistances in series. The same power crosses each of them.
  fr: Représentez les couches par des résistances en série. La même puissance traverse chacune d'elles.

note:
  en: |
    Some printed notes give this resistance in W/K; it is in K/W. Some also swap the two logarithms
    in the temperature where steel and insulation meet: with the textbook values it is 79.99 °C,
    not 79.85 °C.
  fr: |
    Certains polycopiés donnent cette résistance en W/K ; elle s'exprime en K/W. Certains
    intervertissent aussi les deux logarithmes dans la température de jonction entre l'acier et
    l'isolant : avec les valeurs du cours, elle vaut 79,99 °C et non 79,85 °C.

parts:
  - name: same_power
    kind: choice
    ask:
      en: Why does the same power cross the pipe wall at every radius?
      fr: Pourquoi la même puissance traverse-t-elle la paroi à chaque rayon ?
    choices:
      - name: steady
        correct: true
        text:
          en: The state is steady, and no heat is produced in the wall.
          fr: Le régime est permanent, et la paroi ne produit pas de chaleur.
      - name: uniform_conductivity
        text:
          en: The conductivity is uniform within each layer.
          fr: La conductivité est uniforme dans chaque couche.
      - name: uniform_gradient
        text:
          en: The temperature gradient is the same at every radius.
          fr: Le gradient de température est le même à chaque rayon.
      - name: good_conductor
        text:
          en: Steel conducts far better than the insulation.
          fr: L'acier conduit bien mieux que l'isolant.
    explain:
      en: A thin shell neither stores nor produces energy, so all that enters it leaves it.
      fr: "Une couche mince ne stocke ni ne produit d'énergie : tout ce qui y entre en ressort."
  - name: fourier
    kind: expression
    answer: -k_steel*2*pi*r*L*G
    symbols: [k_steel, r, L, G]
    variables:
      r: {between: [r1, r2]}
      G: {between: ["-50 [K/m]", "-1 [K/m]"]}
    tex: P
    ask:
      en: >-
        Write Fourier's law for the power that flows outwards at a radius $r$ in the steel, where
        the gradient is $G = \mathrm{d}T/\mathrm{d}r$.
      fr: >-
        Écrire la loi de Fourier pour la puissance qui sort au rayon $r$ dans l'acier, où le
        gradient vaut $G = \mathrm{d}T/\mathrm{d}r$.
    explain:
      en: Heat flows down the gradient, through the area $2\pi r L$.
      fr: La chaleur va du chaud vers le froid, à travers l'aire $2\pi r L$.
  - name: R_steel_formula
    kind: expression
    answer: R_steel
    symbols: [r1, r2, k_steel, L]
    ask:
      en: Write the thermal resistance of the steel tube.
      fr: Exprimer la résistance thermique du tube d'acier.
  - name: R
    unit: K/W
    points: 2
    ask:
      en: Find the thermal resistance of the steel and the insulation together.
      fr: Calculer la résistance thermique de l'ensemble acier et isolant.
  - name: P
    unit: W
    ask:
      en: What power does the pipe lose?
      fr: Quelle puissance la conduite perd-elle ?
  - name: profile_steel
    kind: expression
    answer: T_int - P*cylinder_resistance(r1, r, k_steel, L)
    symbols: [T_int, P, r, r1, k_steel, L]
    variables:
      r: {between: [r1, r2]}
    tex: T(r)
    ask:
      en: Write the temperature at a radius $r$ in the steel.
      fr: Exprimer la température au rayon $r$ dans l'acier.
    explain:
      en: The power crosses the shell between $r_1$ and $r$.
      fr: La puissance traverse la couche comprise entre $r_1$ et $r$.
  - name: profile_insulation
    kind: expression
    answer: T_ext + P*cylinder_resistance(r, r3, k_ins, L)
    symbols: [T_ext, P, r, r2, e, k_ins, L]
    variables:
      r: {between: [r2, r3]}
    tex: T(r)
    ask:
      en: Write the temperature at a radius $r$ in the insulation.
      fr: Exprimer la température au rayon $r$ dans l'isolant.
    explain:
      en: The power crosses the shell between $r$ and the outer face.
      fr: La puissance traverse la couche comprise entre $r$ et la face externe.
  - name: T_joint_formula
    kind: expression
    answer: T_joint
    symbols: [T_int, T_ext, R_steel, R_ins]
    ask:
      en: >-
        Write the temperature where the two meet, from the resistances [[R_steel:symbol]] of the
        steel and [[R_ins:symbol]] of the insulation.
      fr: >-
        Exprimer la température à leur jonction, à partir des résistances [[R_steel:symbol]] de
        l'acier et [[R_ins:symbol]] de l'isolant.
    explain:
      en: Equal powers cross the two layers, so the joint is nearest in temperature to the side that resists least.
      fr: "Les deux couches sont traversées par la même puissance : la jonction est plus proche en température du côté qui résiste le moins."
  - name: T_mid
    unit: degC
    tolerance: 0.5 K
    points: 2
    ask:
      en: What is the temperature halfway through the thickness of the insulation?
      fr: Quelle est la température à mi-épaisseur de l'isolant ?
  - name: dT_steel
    unit: delta_degC
    ask:
      en: By how much does the temperature drop across the steel?
      fr: De combien la température chute-t-elle à travers l'acier ?
  - name: R_conv
    unit: K/W
    ask:
      en: >-
        In fact the outer face is warmer than the air, and gives it heat with a coefficient [[h]].
        Find the total resistance between the inner face and the air.
      fr: >-
        En réalité, la face externe est plus chaude que l'air et lui cède sa chaleur avec un
        coefficient [[h]]. Calculer la résistance totale entre la face interne et l'air.
  - name: P_conv
    unit: W
    ask:
      en: What power does the pipe then lose?
      fr: Quelle puissance la conduite perd-elle alors ?

waive:
  - rule: skipped_step
    part: R
    reason: That the steel adds next to nothing is the lesson. The formula before it checks the steel's term.
  - rule: chance_follow_through
    part: P_conv
    reason: The film is a small term, so dropping it and misplacing it come close. Marking names that slip too, and gives no follow-through once the resistance is right.
