format: 1
slug: exchanger-sizing
title:
  en: Sizing an oil cooler
  fr: Dimensionnement d'un refroidisseur d'huile
topics: [exchangers]

givens:
  m1: {unit: kg/s, min: 0.8, max: 4, step: 0.1, textbook: 2, tex: '\dot m_1'}
  cp1: {unit: J/(kg*K), min: 1950, max: 2350, step: 50, textbook: 2100, tex: c_1}
  T1_in: {unit: degC, min: 110, max: 170, step: 5, textbook: 150, tex: {en: 'T_{1i}', fr: 'T_{1e}'}}
  T1_out: {unit: degC, min: 55, max: 100, step: 1, textbook: 90, tex: {en: 'T_{1o}', fr: 'T_{1s}'}}
  m2: {unit: kg/s, min: 0.8, max: 4, step: 0.1, textbook: 1.5, tex: '\dot m_2'}
  cp2: {unit: J/(kg*K), value: 4180, tex: c_2}
  T2_in: {unit: degC, min: 10, max: 28, step: 1, textbook: 20, tex: {en: 'T_{2i}', fr: 'T_{2e}'}}
  U: {unit: W/(m**2*K), min: 200, max: 500, step: 10, textbook: 350}

steps:
  Q:
    formula: m1*cp1*(T1_in - T1_out)
    unit: kW
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: Both temperatures of the oil are known, so its energy balance gives the power.
      fr: "Les deux températures de l'huile sont connues : son bilan d'énergie donne la puissance."
    slips:
      - name: two_inlets
        formula: m1*cp1*(T1_in - T2_in)
        message:
          en: The balance of a fluid takes its own change of temperature.
          fr: Le bilan d'un fluide fait intervenir sa propre variation de température.
  T2_out:
    formula: T2_in + Q/(m2*cp2)
    tex: {en: 'T_{2o}', fr: 'T_{2s}'}
    explain:
      en: The water takes up all that the oil gives, whatever the arrangement.
      fr: L'eau reçoit tout ce que cède l'huile, quelle que soit la disposition.
    slips:
      - name: same_heat_capacity
        formula: T2_in + Q/(m2*cp1)
        message:
          en: Each fluid has its own heat capacity.
          fr: Chaque fluide a sa propre capacité thermique.
  dT_a:
    formula: T1_in - T2_out
    tex: '\Delta T_a'
    explain:
      en: In counterflow, the oil enters at the end where the water leaves.
      fr: À contre-courant, l'huile entre du côté où l'eau sort.
  dT_b:
    formula: T1_out - T2_in
    tex: '\Delta T_b'
    explain:
      en: At the other end, the difference is
      fr: À l'autre extrémité, l'écart vaut
  lmtd_counter:
    formula: log_mean_difference(dT_a, dT_b)
    tex: {en: '\Delta T_{\text{cf}}', fr: '\Delta T_{\text{cc}}'}
    slips:
      - name: parallel_ends
        formula: log_mean_difference(T1_in - T2_in, T1_out - T2_out)
        message:
          en: Check which two temperatures face each other at each end in counterflow.
          fr: Vérifiez quelles températures se font face à chaque extrémité, à contre-courant.
      - name: arithmetic_mean
        formula: (dT_a + dT_b)/2
        message:
          en: This seems to be the arithmetic mean. The difference does not vary linearly along the exchanger.
          fr: Cette moyenne semble être arithmétique. L'écart ne varie pas linéairement le long de l'échangeur.
  dT_in:
    formula: T1_in - T2_in
    tex: {en: '\Delta T_i', fr: '\Delta T_e'}
    explain:
      en: In parallel flow, both fluids enter at the same end.
      fr: À co-courant, les deux fluides entrent du même côté.
  dT_out:
    formula: T1_out - T2_out
    tex: {en: '\Delta T_o', fr: '\Delta T_s'}
    explain:
      en: Both leave at the other.
      fr: Ils sortent tous deux de l'autre côté.
  lmtd_parallel:
    formula: log_mean_difference(dT_in, dT_out)
    tex: {en: '\Delta T_{\text{pf}}', fr: '\Delta T_{\text{co}}'}
    slips:
      - name: arithmetic_mean_parallel
        formula: (dT_in + dT_out)/2
        message:
          en: This seems to be the arithmetic mean. The difference does not vary linearly along the exchanger.
          fr: Cette moyenne semble être arithmétique. L'écart ne varie pas linéairement le long de l'échangeur.
  A_counter:
    formula: Q/(U*lmtd_counter)
    unit: m**2
    tex: {en: 'A_{\text{cf}}', fr: 'A_{\text{cc}}'}
    explain:
      en: The power is the product of the overall coefficient, the area and the log-mean difference.
      fr: La puissance est le produit du coefficient global, de l'aire et de l'écart logarithmique moyen.
  A_parallel:
    formula: Q/(U*lmtd_parallel)
    unit: m**2
    tex: {en: 'A_{\text{pf}}', fr: 'A_{\text{co}}'}
    explain:
      en: The mean difference is smaller, so the same power takes more area.
      fr: "L'écart moyen est plus faible : il faut plus de surface pour la même puissance."
  R:
    formula: (T1_in - T1_out)/(T2_out - T2_in)
    explain:
      en: The first ratio compares the changes in temperature of the two fluids.
      fr: Le premier rapport compare les variations de température des deux fluides.
  P:
    formula: (T2_out - T2_in)/(T1_in - T2_in)
    explain:
      en: The second compares the warming of the water with the most that it could warm.
      fr: Le second compare l'échauffement de l'eau à son plus grand échauffement possible.
  F: shell_factor(P, R)
  A_shell:
    formula: A_counter/F
    unit: m**2
    tex: {en: 'A_{\text{sh}}', fr: 'A_{\text{cal}}'}
    explain:
      en: The factor lowers the mean difference of counterflow, so the area grows in the inverse ratio.
      fr: "Le facteur réduit l'écart moyen du contre-courant : l'aire augmente dans le rapport inverse."
    slips:
      - name: times_factor
        formula: A_counter*F
        message:
          en: No arrangement needs less area than counterflow. What does the factor multiply?
          fr: Aucune disposition ne demande moins de surface que le contre-courant. Que multiplie le facteur ?
      - name: from_parallel
        formula: A_parallel/F
        message:
          en: Check which arrangement the factor corrects.
          fr: Vérifiez quelle disposition le facteur corrige.

require:
  - 35 [degC] < T2_out < 75 [degC]
  - dT_out > 8 [delta_degC]
  - abs(R - 1) > 0.25
  - 0.8 < F < 0.95

statement:
  en: |
    An exchanger is to cool a flow [[m1]] of oil, of specific heat [[cp1]], from [[T1_in]] to
    [[T1_out]]. The coolant is a flow [[m2]] of water, of specific heat [[cp2]], which enters at
    [[T2_in]] and leaves at a temperature [[T2_out:symbol]].

    Three arrangements are compared: counterflow, parallel flow, and a shell with two tube passes.
    In each, the overall coefficient is uniform, at [[U]], and no heat is lost to the surroundings.
  fr: |
    Un échangeur doit refroidir un débit [[m1]] d'huile, de capacité thermique massique [[cp1]], de
    [[T1_in]] à [[T1_out]]. On dispose d'un débit [[m2]] d'eau, de capacité thermique massique
    [[cp2]], qui entre à [[T2_in]] et sort à une température [[T2_out:symbol]].

    On compare trois dispositions : à contre-courant, à co-courant, et en calandre avec deux passes
    côté tubes. Dans chacune, le coefficient global est uniforme et vaut [[U]], et les pertes vers
    l'extérieur sont nulles.

figures:
  - alt:
      en: The three arrangements. The water flows against the oil, then along with it, then out and back in a U-shaped tube within a shell that the oil crosses.
      fr: Les trois dispositions. L'eau circule en sens inverse de l'huile, puis dans le même sens, puis en aller et retour dans un tube en U, à l'intérieur d'une calandre que traverse l'huile.
    labels:
      counter: {en: counterflow, fr: contre-courant}
      parallel: {en: parallel flow, fr: co-courant}
      shell: {en: "shell, two tube passes", fr: "calandre, deux passes"}
      oil: {en: oil, fr: huile}
      water: {en: water, fr: eau}
      i: {en: i, fr: e}
      o: {en: o, fr: s}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 325" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <g stroke="#1f2933" stroke-width="1.2">
          <path d="M90 28H310V54H90zM90 124H310V150H90zM90 222H310V308H90z" fill="#f6e7b8"/>
          <path d="M90 54H310V80H90zM90 150H310V176H90z" fill="#d6e9f8"/>
          <path d="M90 252H265a21 21 0 0 1 0 42H90V282H265a9 9 0 0 0 0-18H90z" fill="#d6e9f8"/>
        </g>
        <g fill="none" stroke-width="1.4">
          <g stroke="#b3261e">
            <path d="M52 41H88" marker-end="url(#tip)"/><path d="M312 41H348" marker-end="url(#tip)"/>
            <path d="M52 137H88" marker-end="url(#tip)"/><path d="M312 137H348" marker-end="url(#tip)"/>
            <path d="M52 232H88" marker-end="url(#tip)"/><path d="M312 296H348" marker-end="url(#tip)"/>
          </g>
          <g stroke="#1d4f7c">
            <path d="M88 67H52" marker-end="url(#tip)"/><path d="M348 67H312" marker-end="url(#tip)"/>
            <path d="M52 163H88" marker-end="url(#tip)"/><path d="M312 163H348" marker-end="url(#tip)"/>
            <path d="M88 258H52" marker-end="url(#tip)"/><path d="M52 288H88" marker-end="url(#tip)"/>
          </g>
        </g>
        <g text-anchor="middle">
          <text x="200" y="20">[[counter]]</text><text x="200" y="116">[[parallel]]</text><text x="200" y="214">[[shell]]</text>
          <g font-size="14">
            <text x="200" y="46">[[oil]]</text><text x="200" y="72">[[water]]</text>
            <text x="200" y="142">[[oil]]</text><text x="200" y="168">[[water]]</text>
            <text x="200" y="242">[[oil]]</text>
          </g>
        </g>
        <g font-style="italic">
          <text x="22" y="45">T<tspan dy="4" font-size="11">1[[i]]</tspan></text><text x="355" y="45">T<tspan dy="4" font-size="11">1[[o]]</tspan></text>
          <text x="22" y="71">T<tspan dy="4" font-size="11">2[[o]]</tspan></text><text x="355" y="71">T<tspan dy="4" font-size="11">2[[i]]</tspan></text>
          <text x="22" y="141">T<tspan dy="4" font-size="11">1[[i]]</tspan></text><text x="355" y="141">T<tspan dy="4" font-size="11">1[[o]]</tspan></text>
          <text x="22" y="167">T<tspan dy="4" font-size="11">2[[i]]</tspan></text><text x="355" y="167">T<tspan dy="4" font-size="11">2[[o]]</tspan></text>
          <text x="22" y="236">T<tspan dy="4" font-size="11">1[[i]]</tspan></text><text x="355" y="300">T<tspan dy="4" font-size="11">1[[o]]</tspan></text>
          <text x="22" y="262">T<tspan dy="4" font-size="11">2[[o]]</tspan></text><text x="22" y="292">T<tspan dy="4" font-size="11">2[[i]]</tspan></text>
        </g>
      </svg>

# Over a share s of the area, the power exchanged is in proportion to s times the log-mean
# difference of that stretch. Written so, the profiles hold for equal end differences too.
plots:
  - after: lmtd_counter
    caption:
      en: In counterflow, the water runs from right to left, and the difference is more even than in parallel flow.
      fr: À contre-courant, l'eau circule de droite à gauche, et l'écart est plus régulier qu'à co-courant.
    x: {name: s, label: {en: share of the area from the oil inlet, fr: fraction de l'aire depuis l'entrée d'huile}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T1_in - (T1_in - T1_out)*s*log_mean_difference(dT_a, dT_a*(dT_b/dT_a)^s)/lmtd_counter
        between: [0, 1]
        label: {en: oil →, fr: huile →}
      - formula: T2_out - (T2_out - T2_in)*s*log_mean_difference(dT_a, dT_a*(dT_b/dT_a)^s)/lmtd_counter
        between: [0, 1]
        label: {en: water ←, fr: eau ←}
  - after: lmtd_parallel
    caption:
      en: In parallel flow, the two temperatures close in on each other, and the last of the area does little.
      fr: À co-courant, les deux températures se rapprochent, et la fin de l'échangeur travaille peu.
    x: {name: s, label: {en: share of the area from the oil inlet, fr: fraction de l'aire depuis l'entrée d'huile}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - formula: T1_in - (T1_in - T1_out)*s*log_mean_difference(dT_in, dT_in*(dT_out/dT_in)^s)/lmtd_parallel
        between: [0, 1]
        label: {en: oil →, fr: huile →}
      - formula: T2_in + (T2_out - T2_in)*s*log_mean_difference(dT_in, dT_in*(dT_out/dT_in)^s)/lmtd_parallel
        between: [0, 1]
        label: {en: water →, fr: eau →}

hint:
  en: Start with the energy balance of each fluid. Then sketch both temperatures along the exchanger, and read the difference at each end.
  fr: Commencez par le bilan d'énergie de chaque fluide. Tracez ensuite l'allure des deux températures le long de l'échangeur, et lisez l'écart à chaque extrémité.

parts:
  - name: Q
    unit: kW
    ask:
      en: What power must the exchanger transfer?
      fr: Quelle puissance l'échangeur doit-il transférer ?
  - name: T2_out
    unit: degC
    tolerance: 0.5 K
    ask:
      en: At what temperature does the water leave?
      fr: À quelle température l'eau sort-elle ?
  - name: lmtd_formula
    kind: expression
    answer: lmtd_counter
    symbols: [dT_a, dT_b]
    ask:
      en: >-
        In counterflow, the two fluids differ in temperature by [[dT_a:symbol]] at the oil inlet and
        by [[dT_b:symbol]] at the oil outlet. Write the log-mean temperature difference.
      fr: >-
        À contre-courant, l'écart de température entre les deux fluides vaut [[dT_a:symbol]] à
        l'entrée de l'huile et [[dT_b:symbol]] à sa sortie. Exprimer l'écart logarithmique moyen.
    explain:
      en: The difference varies exponentially with the area swept. This is its mean over the whole area.
      fr: L'écart varie exponentiellement avec l'aire parcourue. On obtient ainsi sa moyenne sur toute la surface.
  - name: lmtd_counter
    unit: delta_degC
    ask:
      en: Find its value in counterflow.
      fr: Calculer sa valeur à contre-courant.
  - name: lmtd_parallel
    unit: delta_degC
    ask:
      en: Find the log-mean difference in parallel flow.
      fr: Calculer l'écart logarithmique moyen à co-courant.
  - name: A_counter
    unit: m**2
    ask:
      en: What area does counterflow need?
      fr: Quelle surface d'échange faut-il à contre-courant ?
  - name: A_parallel
    unit: m**2
    ask:
      en: What area does parallel flow need?
      fr: Quelle surface d'échange faut-il à co-courant ?
  - name: F
    tolerance: 0.5%
    points: 2
    ask:
      en: |
        With one shell pass and two tube passes, the mean difference is that of counterflow times a
        factor $F$. Find this factor from

        $$[[R:formula]]$$

        $$[[P:formula]]$$

        $$[[F:formula]]$$
      fr: |
        Avec une passe côté calandre et deux passes côté tubes, l'écart moyen est celui du
        contre-courant multiplié par un facteur $F$. Calculer ce facteur à partir de

        $$[[R:formula]]$$

        $$[[P:formula]]$$

        $$[[F:formula]]$$
  - name: A_shell
    unit: m**2
    ask:
      en: What area does this shell-and-tube exchanger need?
      fr: Quelle surface d'échange faut-il à cet échangeur à tubes et calandre ?
