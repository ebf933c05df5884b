format: 1
slug: contact-resistance
title:
  en: Rough brick between steel plates
  fr: Brique rugueuse entre deux plaques d'acier
topics: [conduction, plane-wall, resistances]

givens:
  L_brick: {unit: mm, min: 30, max: 80, step: 2, textbook: 50, tex: L_b}
  k_brick: {unit: kcal/(h*m*K), min: 0.9, max: 1.6, step: 0.02, textbook: 1.488, tex: {en: k_b, fr: '\lambda_b'}}
  L_steel: {unit: mm, values: [4, 5, 6, 8, 10], textbook: 6.3, tex: {en: L_s, fr: L_a}}
  k_steel: {unit: kcal/(h*m*K), min: 36, max: 46, step: 1, textbook: 44.6, tex: {en: k_s, fr: '\lambda_a'}}
  gap: {unit: mm, min: 0.5, max: 1.5, step: 0.1, textbook: 0.8, tex: e}
  f: {min: 0.1, max: 0.4, step: 0.02, textbook: 0.3}
  T_hot: {unit: degC, min: 280, max: 480, step: 5, textbook: 427, tex: T_1}
  T_cold: {unit: degC, min: 50, max: 130, step: 5, textbook: 93, tex: T_2}
  k_air:
    unit: kcal/(h*m*K)
    formula: air_conductivity(T_cold + (T_hot - T_cold)/2)
    figures: 2
    textbook: 0.03
    tex: {en: k_a, fr: '\lambda_{\text{air}}'}

steps:
  R_peaks:
    formula: plane_resistance_of_area(gap, f*k_brick)
    tex: {en: R_p, fr: 'R_{\text{asp}}'}
    explain:
      en: In one square metre of joint, the peaks offer the heat only the fraction $f$ of the area.
      fr: Sur un mètre carré de joint, les aspérités n'offrent à la chaleur que la fraction $f$ de l'aire.
  R_air:
    formula: plane_resistance_of_area(gap, (1 - f)*k_air)
    tex: {en: R_a, fr: 'R_{\text{air}}'}
    explain:
      en: The air fills the rest.
      fr: L'air occupe le reste.
  R_contact:
    formula: parallel(R_peaks, R_air)
    tex: R_c
    explain:
      en: The two paths are in parallel, so their conductances add.
      fr: "Les deux chemins sont en parallèle : leurs conductances s'ajoutent."
    slips:
      - name: in_series
        formula: R_peaks + R_air
        message:
          en: The peaks and the air seem to have been put in series. Does the heat have to cross both?
          fr: Les aspérités et l'air semblent avoir été mis en série. La chaleur doit-elle traverser les deux ?
      - name: swapped_fractions
        formula: gap/((1 - f)*k_brick + f*k_air)
        message:
          en: Check which share of the area is brick, and which is air.
          fr: Vérifiez quelle part de l'aire revient à la brique, et laquelle à l'air.
      - name: air_only
        formula: gap/k_air
        message:
          en: The joint is not all air. The brick touches the steel in places.
          fr: Le joint ne contient pas que de l'air. La brique touche l'acier par endroits.
  R_brick:
    formula: plane_resistance_of_area(L_brick, k_brick)
    tex: R_b
    explain:
      en: The body of the brick and each plate are plane walls.
      fr: Le corps de la brique et chacune des plaques sont des murs plans.
  R_steel:
    formula: plane_resistance_of_area(L_steel, k_steel)
    tex: {en: R_s, fr: R_a}
  R:
    formula: series(R_brick, 2*R_contact, 2*R_steel)
    explain:
      en: The heat crosses a plate, a joint, the brick, a second joint and a second plate in turn.
      fr: La chaleur traverse tour à tour une plaque, un joint, la brique, un second joint et une seconde plaque.
    slips:
      - name: one_joint
        formula: R_brick + R_contact + 2*R_steel
        message:
          en: Count the joints that the heat crosses.
          fr: Comptez les joints que la chaleur traverse.
      - name: perfect_contact
        formula: R_brick + 2*R_steel
        message:
          en: The contact between brick and steel seems to have been taken as perfect.
          fr: Le contact entre la brique et l'acier semble avoir été supposé parfait.
  U:
    formula: 1/R
    unit: W/(m**2*K)
    explain:
      en: The overall coefficient is the reciprocal of this resistance.
      fr: Le coefficient global est l'inverse de cette résistance.
  q:
    formula: U*(T_hot - T_cold)
    tex: {en: q, fr: '\varphi'}
  dT_contact:
    formula: q*R_contact
    tex: '\Delta T_c'
    explain:
      en: The drop across a joint is the flux times its resistance.
      fr: La chute de température dans un joint est le produit de la densité de flux par sa résistance.

require:
  - R_contact > 0.025 * R

statement:
  en: |
    A wall is made of firebrick, of conductivity [[k_brick]], clamped between two steel plates.
    Each plate has a thickness [[L_steel]] and a conductivity [[k_steel]]. Their outer faces are at
    [[T_hot]] and [[T_cold]], and the state is steady.

    Both faces of the brick are rough. Peaks of height [[gap]] touch the steel over a fraction
    [[f]] of the area, and still air, of conductivity [[k_air]], fills the hollows. The peaks and
    the air on one face make up a joint. Without its peaks, the brick has a thickness [[L_brick]].

    Take the heat to flow straight across the wall, and leave radiation out. One kilocalorie is
    4186.8 J; answer in the units that you prefer.
  fr: |
    Une paroi est faite de brique réfractaire, de conductivité [[k_brick]], serrée entre deux
    plaques d'acier. Chaque plaque a une épaisseur [[L_steel]] et une conductivité [[k_steel]].
    Leurs faces extérieures sont à [[T_hot]] et [[T_cold]], et le régime est permanent.

    Les deux faces de la brique sont rugueuses. Des aspérités de hauteur [[gap]] touchent l'acier
    sur une fraction [[f]] de l'aire, et de l'air immobile, de conductivité [[k_air]], remplit les
    creux. Les aspérités et l'air d'une même face forment un joint. Sans ses aspérités, la brique a
    une épaisseur [[L_brick]].

    On admet que la chaleur se propage perpendiculairement à la paroi, et on néglige le
    rayonnement. Une kilocalorie vaut 4186,8 J ; répondre dans les unités de son choix.

figures:
  - alt:
      en: Section of the wall, not to scale. On each face of the brick, peaks of height e touch a steel plate, with air between them. The outer faces of the plates are at T1 and T2.
      fr: Coupe de la paroi, sans échelle. Sur chaque face de la brique, des aspérités de hauteur e touchent une plaque d'acier, avec de l'air entre elles. Les faces extérieures des plaques sont à T1 et T2.
    labels:
      steel: {en: steel, fr: acier}
      brick: {en: firebrick, fr: brique}
      peak: {en: peak, fr: aspérité}
      s: {en: s, fr: a}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 250" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <rect x="106" y="28" width="178" height="180" fill="#fff"/>
          <path d="M132 28H258V42H284V58H258V87H284V103H258V132H284V148H258V177H284V193H258V208H132V193H106V177H132V148H106V132H132V103H106V87H132V58H106V42H132z" fill="#eccab4"/>
          <rect x="72" y="28" width="34" height="180" fill="#aeb7c2"/><rect x="284" y="28" width="34" height="180" fill="#aeb7c2"/>
        </g>
        <g stroke="#1f2933" marker-start="url(#tip)" marker-end="url(#tip)">
          <path d="M72 220H106"/><path d="M106 220H132"/><path d="M132 220H258"/><path d="M258 220H284"/><path d="M284 220H318"/>
        </g>
        <path d="M72 211V226M106 211V226M132 211V226M258 211V226M284 211V226M318 211V226M72 72H48M318 72H338M271 140H332M271 163H300L324 180H332" fill="none" stroke="#1f2933" stroke-width="0.7"/>
        <circle cx="72" cy="72" r="3"/><circle cx="318" cy="72" r="3"/>
        <g text-anchor="middle"><text x="89" y="19">[[steel]]</text><text x="195" y="19">[[brick]]</text><text x="301" y="19">[[steel]]</text></g>
        <text x="335" y="145">[[peak]]</text><text x="335" y="185">air</text>
        <g font-style="italic">
          <text x="25" y="77">T<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="343" y="77">T<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="81" y="241">L<tspan dy="4" font-size="11">[[s]]</tspan></text>
          <text x="293" y="241">L<tspan dy="4" font-size="11">[[s]]</tspan></text>
          <text x="187" y="241">L<tspan dy="4" font-size="11">b</tspan></text>
          <text x="115" y="241">e</text><text x="267" y="241">e</text>
        </g>
      </svg>

hint:
  en: Work on one square metre of wall. Draw the network of resistances, with every path that the heat can take across a joint.
  fr: Raisonnez sur un mètre carré de paroi. Dessinez le réseau de résistances, avec tous les chemins que la chaleur peut prendre dans un joint.

note:
  en: |
    With the textbook values, some printed notes give 0.41·10⁻³ h·m²·K/kcal for a steel plate and
    16.8·10⁻² for half the brick. These are 0.141·10⁻³ and 16.8·10⁻³. Their final flux,
    8950 kcal/(h·m²), stands.
  fr: |
    Avec les valeurs du cours, certains polycopiés donnent 0,41·10⁻³ h·m²·K/kcal pour une plaque
    d'acier et 16,8·10⁻² pour la demi-brique. Il faut lire 0,141·10⁻³ et 16,8·10⁻³. Leur densité de
    flux finale, 8950 kcal/(h·m²), est juste.

parts:
  - name: network
    kind: choice
    ask:
      en: In a joint, how do the resistances of the peaks and of the air combine?
      fr: Dans un joint, comment les résistances des aspérités et de l'air s'associent-elles ?
    choices:
      - name: parallel_same_drop
        correct: true
        text:
          en: In parallel, since both have the same temperature drop.
          fr: En parallèle, car elles subissent la même chute de température.
      - name: parallel_same_power
        text:
          en: In parallel, since the same power crosses both.
          fr: En parallèle, car la même puissance les traverse.
      - name: series_same_drop
        text:
          en: In series, since both have the same temperature drop.
          fr: En série, car elles subissent la même chute de température.
      - name: series_same_power
        text:
          en: In series, since the same power crosses both.
          fr: En série, car la même puissance les traverse.
    explain:
      en: The peaks and the air lie side by side between the same two surfaces. They share the power, and the peaks take most of it.
      fr: Les aspérités et l'air sont côte à côte entre les deux mêmes surfaces. Ils se partagent la puissance, dont les aspérités prennent la plus grande part.
  - name: R_contact
    unit: m**2*K/W
    tolerance: 1%
    points: 2
    ask:
      en: Find the contact resistance, which is the resistance of unit area of one joint.
      fr: Calculer la résistance de contact, c'est-à-dire la résistance surfacique d'un joint.
  - name: U
    unit: W/(m**2*K)
    tolerance: 1%
    points: 2
    ask:
      en: Find the overall heat transfer coefficient between the outer faces of the plates.
      fr: Calculer le coefficient de transfert global entre les faces extérieures des plaques.
  - name: q
    unit: W/m**2
    tolerance: 1%
    ask:
      en: What heat flux crosses the wall?
      fr: Quelle densité de flux traverse la paroi ?
  - name: dT_contact
    unit: delta_degC
    ask:
      en: By how much does the temperature drop across one joint?
      fr: De combien la température chute-t-elle à travers un joint ?
