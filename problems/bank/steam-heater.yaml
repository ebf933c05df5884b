format: 1
slug: steam-heater
title:
  en: Heating a liquid with steam
  fr: Réchauffeur à vapeur
topics: [exchangers, condensation]

tables:
  liquid:
    textbook: 1
    rows:
      - {label: {en: water, fr: de l'eau}, cp: 4180}
      - {label: {en: milk, fr: du lait}, cp: 3930}
      - {label: {en: fruit juice, fr: du jus de fruit}, cp: 3850}
      - {label: {en: a glycol solution, fr: de l'eau glycolée}, cp: 3700}
  solvent:
    textbook: 1
    rows:
      - {label: {en: ethanol, fr: de l'éthanol}, latent2: 846}
      - {label: {en: methanol, fr: du méthanol}, latent2: 1100}
      - {label: {en: isopropanol, fr: de l'isopropanol}, latent2: 664}
      - {label: {en: acetone, fr: de l'acétone}, latent2: 501}
      - {label: {en: hexane, fr: de l'hexane}, latent2: 335}

givens:
  m: {unit: kg/s, min: 0.8, max: 5, step: 0.1, textbook: 3, tex: '\dot m'}
  cp: {unit: J/(kg*K), table: liquid, tex: c_p}
  T_in: {unit: degC, min: 6, max: 30, step: 1, textbook: 15, tex: {en: T_i, fr: T_e}}
  T_out: {unit: degC, min: 60, max: 90, step: 1, textbook: 70, tex: {en: T_o, fr: T_s}}
  T_sat: {unit: degC, min: 105, max: 150, step: 1, textbook: 120, tex: 'T_{\text{sat}}'}
  latent: {unit: kJ/kg, formula: water_latent_heat(T_sat), textbook: 2202, tex: L_v}
  latent2: {unit: kJ/kg, table: solvent, tex: L_2}
  U: {unit: W/(m**2*K), min: 1200, max: 2800, step: 50, textbook: 1800}

steps:
  Q:
    formula: m*cp*(T_out - T_in)
    unit: kW
    tex: {en: Q, fr: '\Phi'}
    explain:
      en: The liquid warms without changing phase.
      fr: Le liquide s'échauffe sans changer d'état.
    slips:
      - name: up_to_steam
        formula: m*cp*(T_sat - T_in)
        message:
          en: The liquid does not reach the temperature of the steam.
          fr: Le liquide n'atteint pas la température de la vapeur.
  steam:
    formula: Q/latent
    unit: kg/s
    tex: '\dot m_v'
    explain:
      en: The steam gives up its latent heat, and nothing more.
      fr: La vapeur cède sa chaleur latente, et rien de plus.
    slips:
      - name: cooled_condensate
        formula: Q/(latent + cp*(T_sat - T_out))
        message:
          en: The condensate leaves saturated. It is not cooled.
          fr: Le condensat sort saturé. Il n'est pas refroidi.
  dT_in:
    formula: T_sat - T_in
    tex: {en: '\Delta T_i', fr: '\Delta T_e'}
    explain:
      en: The steam is at the same temperature everywhere. Where the liquid enters, the difference is
      fr: La vapeur est partout à la même température. À l'entrée du liquide, l'écart vaut
  dT_out:
    formula: T_sat - T_out
    tex: {en: '\Delta T_o', fr: '\Delta T_s'}
    explain:
      en: Where it leaves, the difference is
      fr: À sa sortie, l'écart vaut
  lmtd:
    formula: log_mean_difference(dT_in, dT_out)
    tex: {en: '\Delta T_{\text{lm}}', fr: '\Delta T_{\text{ml}}'}
    slips:
      - name: arithmetic_mean
        formula: (dT_in + dT_out)/2
        message:
          en: This seems to be the arithmetic mean. The liquid does not warm linearly along the tube.
          fr: Cette moyenne semble être arithmétique. Le liquide ne s'échauffe pas linéairement le long du tube.
  A:
    formula: Q/(U*lmtd)
    unit: m**2
    explain:
      en: The power is the product of the overall coefficient, the area and the log-mean difference.
      fr: La puissance est le produit du coefficient global, de l'aire et de l'écart logarithmique moyen.
    slips:
      - name: liquid_rise
        formula: Q/(U*(T_out - T_in))
        message:
          en: What drives heat through the wall is the difference between the two fluids.
          fr: C'est l'écart entre les deux fluides qui fait passer la chaleur à travers la paroi.
  boiled:
    formula: Q/latent2
    unit: kg/s
    tex: '\dot m_2'
    explain:
      en: This fluid is already at its boiling point, so all the power goes into vaporising it.
      fr: "Ce fluide est déjà à sa température d'ébullition : toute la puissance sert à le vaporiser."
    slips:
      - name: steam_latent_heat
        formula: Q/latent
        message:
          en: Each fluid has its own latent heat.
          fr: Chaque fluide a sa propre chaleur latente.

statement:
  en: |
    A heater warms [[liquid]] from [[T_in]] to [[T_out]]. This liquid, of specific heat [[cp]], flows
    through the tubes at [[m]].

    Saturated steam condenses around the tubes at [[T_sat]], with a latent heat [[latent]], and the
    condensate leaves at that same temperature. The overall coefficient is uniform, at [[U]], and no
    heat is lost to the surroundings.
  fr: |
    Un réchauffeur porte [[liquid]] de [[T_in]] à [[T_out]]. Ce liquide, de capacité thermique
    massique [[cp]], circule dans les tubes avec un débit [[m]].

    De la vapeur d'eau saturée se condense autour des tubes à [[T_sat]], avec une chaleur latente
    [[latent]], et le condensat sort à cette même température. Le coefficient global est uniforme et
    vaut [[U]], et les pertes vers l'extérieur sont nulles.

figures:
  - alt:
      en: The liquid flows through a tube inside a shell. Steam enters the shell from above, and condensate leaves below, both at the saturation temperature.
      fr: Le liquide circule dans un tube qui traverse une calandre. La vapeur entre par le haut et le condensat sort par le bas, tous deux à la température de saturation.
    labels:
      steam: {en: steam, fr: vapeur}
      condensate: {en: condensate, fr: condensat}
      fluid: {en: liquid, fr: liquide}
      i: {en: i, fr: e}
      o: {en: o, fr: s}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 210" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <path d="M80 58H110V42H134V58H320V152H290V168H266V152H80z" fill="#f9e0dc"/>
        <path d="M80 142H320V152H290V168H266V152H80z" fill="#d6e9f8"/>
        <path d="M110 42V58H80V152H266V168M134 42V58H320V152H290V168" fill="none" stroke="#1f2933" stroke-width="1.2"/>
        <rect x="62" y="92" width="276" height="28" fill="#d6e9f8"/>
        <path d="M62 88H338V92H62zM62 120H338V124H62z" fill="#aeb7c2" stroke="#1f2933"/>
        <path d="M120 128v10M160 128v10M200 128v10M240 128v10M280 128v10" stroke="#1d4f7c" stroke-width="2" stroke-dasharray="3 3"/>
        <g fill="none" stroke-width="1.4">
          <path d="M122 10V52" stroke="#b3261e" marker-end="url(#tip)"/>
          <g stroke="#1d4f7c">
            <path d="M278 160V202" marker-end="url(#tip)"/>
            <path d="M14 106H58" marker-end="url(#tip)"/><path d="M342 106H386" marker-end="url(#tip)"/>
          </g>
        </g>
        <g font-style="italic">
          <text x="24" y="93">T<tspan dy="4" font-size="11">[[i]]</tspan></text>
          <text x="354" y="93">T<tspan dy="4" font-size="11">[[o]]</tspan></text>
          <text x="188" y="77">T<tspan dy="4" font-size="11" font-style="normal">sat</tspan></text>
        </g>
        <text x="134" y="26">[[steam]]</text>
        <text x="200" y="111" text-anchor="middle">[[fluid]]</text>
        <text x="264" y="194" text-anchor="end">[[condensate]]</text>
      </svg>

plots:
  - after: A
    caption:
      en: The steam keeps its temperature. The liquid warms ever more slowly as it draws near to it.
      fr: La vapeur garde sa température. Le liquide s'échauffe de moins en moins vite à mesure qu'il s'en approche.
    x: {name: a, unit: m**2, label: {en: area from the liquid inlet, fr: aire depuis l'entrée du liquide}}
    y: {unit: degC, label: {en: temperature, fr: température}}
    curves:
      - {formula: T_sat, between: [0, A], label: {en: steam, fr: vapeur}}
      - {formula: T_sat - dT_in*exp(-U*a/(m*cp)), between: [0, A], label: {en: liquid, fr: liquide}}
    points:
      - {x: A, y: T_out, label: {en: outlet, fr: sortie}}

hint:
  en: A pure fluid that condenses or boils at a fixed pressure keeps its temperature. Its energy balance holds a latent heat, not a specific heat.
  fr: Un corps pur qui se condense ou qui bout à pression constante garde sa température. Son bilan d'énergie fait intervenir une chaleur latente, et non une capacité thermique.

parts:
  - name: Q
    unit: kW
    ask:
      en: What power does the liquid receive?
      fr: Quelle puissance le liquide reçoit-il ?
  - name: steam
    unit: kg/s
    ask:
      en: What mass flow of steam does the heater use?
      fr: Quel débit massique de vapeur le réchauffeur consomme-t-il ?
  - name: lmtd
    unit: delta_degC
    points: 2
    ask:
      en: Find the log-mean temperature difference between the two fluids.
      fr: Calculer l'écart de température logarithmique moyen entre les deux fluides.
  - name: A
    unit: m**2
    ask:
      en: What area does the heater need?
      fr: Quelle surface d'échange faut-il ?
  - name: direction
    kind: choice
    ask:
      en: With the same overall coefficient, which arrangement would need the least area?
      fr: À coefficient global égal, quelle disposition demanderait le moins de surface ?
    choices:
      - name: same
        correct: true
        text: {en: "None: all three need the same area.", fr: "Aucune : les trois demandent la même surface."}
      - name: counter
        text: {en: The liquid flows against the steam., fr: Le liquide circule en sens inverse de la vapeur.}
      - name: parallel
        text: {en: The liquid flows along with the steam., fr: Le liquide circule dans le même sens que la vapeur.}
      - name: two_passes
        text: {en: The liquid makes two passes in the shell., fr: Le liquide fait deux passes dans la calandre.}
    explain:
      en: Whichever way it flows, the liquid faces steam at [[T_sat:symbol]]. The mean difference is therefore the same.
      fr: Quel que soit son trajet, le liquide fait face à de la vapeur à [[T_sat:symbol]]. L'écart moyen est donc le même.
  - name: boiled
    unit: kg/s
    ask:
      en: >-
        In another exchanger, the same power vaporises [[solvent]], which enters as a liquid at its
        boiling point and has a latent heat [[latent2]]. What mass flow is vaporised?
      fr: >-
        Dans un autre échangeur, la même puissance vaporise [[solvent]], qui entre liquide à sa
        température d'ébullition et dont la chaleur latente vaut [[latent2]]. Quel est le débit
        massique vaporisé ?
