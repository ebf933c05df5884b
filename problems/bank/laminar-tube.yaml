format: 1
slug: laminar-tube
title:
  en: Oil heated in a tube
  fr: Huile chauffée dans un tube
topics: [convection, correlations, internal-flow]

tables:
  oil:
    textbook: 5
    rows:
      - {label: 40 °C, T: 40, rho: 877, mu: 0.21, cp: 1965, k: 0.144}
      - {label: 45 °C, T: 45, rho: 874, mu: 0.157, cp: 1985, k: 0.143}
      - {label: 50 °C, T: 50, rho: 871, mu: 0.119, cp: 2005, k: 0.142}
      - {label: 55 °C, T: 55, rho: 868, mu: 0.092, cp: 2030, k: 0.141}
      - {label: 60 °C, T: 60, rho: 865, mu: 0.072, cp: 2050, k: 0.14}
      - {label: 65 °C, T: 65, rho: 862, mu: 0.058, cp: 2070, k: 0.14}
      - {label: 70 °C, T: 70, rho: 859, mu: 0.047, cp: 2090, k: 0.139}
      - {label: 75 °C, T: 75, rho: 856, mu: 0.039, cp: 2110, k: 0.139}
      - {label: 80 °C, T: 80, rho: 853, mu: 0.032, cp: 2130, k: 0.138}
      - {label: 85 °C, T: 85, rho: 850, mu: 0.027, cp: 2155, k: 0.138}
  wall:
    textbook: 3
    rows:
      - {label: 60 °C, T_wall: 60, mu_wall: 0.072}
      - {label: 70 °C, T_wall: 70, mu_wall: 0.047}
      - {label: 80 °C, T_wall: 80, mu_wall: 0.032}
      - {label: 90 °C, T_wall: 90, mu_wall: 0.023}
      - {label: 100 °C, T_wall: 100, mu_wall: 0.017}
      - {label: 110 °C, T_wall: 110, mu_wall: 0.013}
      - {label: 120 °C, T_wall: 120, mu_wall: 0.01}

givens:
  D: {unit: mm, min: 8, max: 32, step: 1, textbook: 20}
  L: {unit: m, min: 2, max: 8, step: 0.5, textbook: 4}
  v: {unit: m/s, min: 0.15, max: 1, step: 0.05, textbook: 0.5}
  T: {unit: degC, table: oil}
  T_wall: {unit: degC, table: wall, tex: {en: T_w, fr: T_p}}
  rho: {unit: kg/m**3, table: oil}
  mu: {unit: Pa*s, table: oil}
  mu_wall: {unit: Pa*s, table: wall, tex: {en: '\mu_w', fr: '\mu_p'}}
  cp: {unit: J/(kg*K), table: oil, tex: c_p}
  k: {unit: W/(m*K), table: oil, tex: {en: k, fr: '\lambda'}}
  v_water: {unit: m/s, values: [0.03, 0.05, 0.08, 0.12, 0.2, 0.4, 0.6, 0.8], textbook: 0.12, tex: "v'"}
  rho_water: {unit: kg/m**3, formula: water_density(T), tex: "\\rho'"}
  mu_water: {unit: Pa*s, formula: water_viscosity(T), tex: "\\mu'"}

steps:
  Re:
    formula: reynolds(rho, v, D, mu)
    explain:
      en: The Reynolds number is built on the inner diameter and on the mean speed.
      fr: Le nombre de Reynolds est construit sur le diamètre intérieur et sur la vitesse moyenne.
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
  Nu_wall_T:
    formula: nu_laminar_isothermal(Re)
    tex: '\mathrm{Nu}_T'
    explain:
      en: Once the profiles are developed, the Nusselt number is a constant.
      fr: Une fois les profils établis, le nombre de Nusselt est une constante.
  h_wall_T:
    formula: h_from_nusselt(Nu_wall_T, k, D)
    tex: h_T
    slips:
      - name: on_length
        formula: Nu_wall_T*k/L
        message:
          en: Check which length the Nusselt number is built on.
          fr: Vérifiez sur quelle longueur le nombre de Nusselt est construit.
  Nu_flux:
    formula: nu_laminar_uniform_flux(Re)
    tex: {en: '\mathrm{Nu}_q', fr: '\mathrm{Nu}_\varphi'}
    explain:
      en: Only the constant changes with the condition at the wall.
      fr: Seule la constante change avec la condition à la paroi.
    slips:
      - name: misprinted_constant
        formula: 4.66
        message:
          en: Check the constant against the one in the question.
          fr: Comparez votre constante à celle de la question.
  h_flux:
    formula: h_from_nusselt(Nu_flux, k, D)
    tex: {en: h_q, fr: 'h_\varphi'}
  Nu_entry:
    formula: nu_laminar_entry(Re, Pr, D, L, mu, mu_wall)
    tex: '\mathrm{Nu}_m'
    explain:
      en: The oil is thinner at the hot wall, so the ratio of viscosities raises the transfer.
      fr: "L'huile est plus fluide contre la paroi chaude : le rapport des viscosités accroît l'échange."
    slips:
      - name: inverted_ratio
        formula: 1.86*(Re*Pr*D/L)^(1/3)*(mu_wall/mu)^0.14
        message:
          en: Check which viscosity is on top in the ratio.
          fr: Vérifiez quelle viscosité figure au numérateur du rapport.
      - name: no_correction
        formula: 1.86*(Re*Pr*D/L)^(1/3)
        message:
          en: The correction for the viscosity at the wall seems to be missing.
          fr: La correction de viscosité à la paroi semble manquer.
  h_entry:
    formula: h_from_nusselt(Nu_entry, k, D)
    tex: h_m
  L_thermal:
    formula: 0.05*Re*Pr*D
    unit: m
    tex: 'L_{\text{th}}'
  Re_water:
    formula: reynolds(rho_water, v_water, D, mu_water)
    tex: "\\mathrm{Re}'"
    explain:
      en: The diameter is the same, but water is far less viscous.
      fr: Le diamètre est le même, mais l'eau est bien moins visqueuse.

require:
  - 15 [delta_degC] <= T_wall - T <= 45 [delta_degC]
  - Re > 20
  - L_thermal > 3*L
  - abs(Re_water/2100 - 1) > 0.1
  - abs(Re_water/1e4 - 1) > 0.1

statement:
  en: |
    Oil flows at a mean speed [[v]] in a tube of inner diameter [[D]], which heats it over a length
    [[L]]. At its mean temperature, [[T]], the oil has [[rho]], [[mu]], [[cp]] and [[k]]. The wall
    is at [[T_wall]], where the viscosity of the oil falls to [[mu_wall]].

    Flow in a tube is laminar for $\mathrm{Re} < 2100$, and fully turbulent for
    $\mathrm{Re} > 10^4$. The Reynolds and Nusselt numbers are built on the diameter.
  fr: |
    De l'huile s'écoule à la vitesse moyenne [[v]] dans un tube de diamètre intérieur [[D]], qui la
    chauffe sur une longueur [[L]]. À sa température moyenne, [[T]], l'huile a pour propriétés
    [[rho]], [[mu]], [[cp]] et [[k]]. La paroi est à [[T_wall]], température à laquelle la viscosité
    de l'huile tombe à [[mu_wall]].

    Dans un tube, l'écoulement est laminaire pour $\mathrm{Re} < 2100$ et pleinement turbulent pour
    $\mathrm{Re} > 10^4$. Les nombres de Reynolds et de Nusselt sont construits sur le diamètre.

figures:
  - alt:
      en: Lengthwise section of a tube of inner diameter D and length L. Oil at T flows at the speed v, and takes heat from the wall at Tw.
      fr: Coupe en long d'un tube de diamètre intérieur D et de longueur L. L'huile, à T, y circule à la vitesse v et reçoit de la chaleur de la paroi, à Tp.
    labels:
      fluid: {en: oil, fr: huile}
      wall: {en: w, fr: p}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 190" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <rect x="30" y="52" width="320" height="80" fill="#f6e7b8"/>
        <path d="M30 42H350V52H30zM30 132H350V142H30z" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <g stroke="#1f2933" fill="none">
          <path d="M45 98H115" marker-end="url(#tip)" stroke-width="1.4"/>
          <path d="M372 52V132" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M30 162H350" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M354 52H378M354 132H378M30 146V168M350 146V168" stroke-width="0.7"/>
          <g marker-end="url(#tip)" stroke="#b3261e" stroke-width="1.2">
            <path d="M270 52V76"/><path d="M305 52V76"/><path d="M270 132V108"/><path d="M305 132V108"/>
          </g>
        </g>
        <circle cx="190" cy="52" r="3"/><path d="M190 52L204 28H212" stroke="#1f2933" stroke-width="0.7" fill="none"/>
        <text x="185" y="98" text-anchor="middle">[[fluid]], <tspan font-style="italic">T</tspan></text>
        <g font-style="italic">
          <text x="74" y="89">v</text>
          <text x="379" y="98">D</text>
          <text x="185" y="181">L</text>
          <text x="216" y="32">T<tspan dy="4" font-size="11">[[wall]]</tspan></text>
        </g>
      </svg>

plots:
  - after: h_entry
    caption:
      en: The mean coefficient falls as the heated length grows, but stays above that of developed flow.
      fr: Le coefficient moyen décroît quand la longueur chauffée augmente, mais reste supérieur à celui du régime établi.
    x: {name: x, unit: m, label: {en: heated length, fr: longueur chauffée}}
    y: {unit: W/(m**2*K), label: coefficient}
    curves:
      - formula: h_from_nusselt(nu_laminar_entry(Re, Pr, D, x, mu, mu_wall), k, D)
        between: [L/10, 2*L]
        label: {en: entry region, fr: zone d'entrée}
      - formula: h_wall_T
        between: [L/10, 2*L]
        label: {en: developed flow, fr: régime établi}
    points:
      - {x: L, y: h_entry, label: {en: this tube, fr: ce tube}}

hint:
  en: Each correlation gives a Nusselt number, $\mathrm{Nu} = hD/k$. The viscosity at the wall only serves in the ratio of viscosities.
  fr: Chaque corrélation donne un nombre de Nusselt, $\mathrm{Nu} = hD/\lambda$. La viscosité à la paroi ne sert que dans le rapport des viscosités.

note:
  en: |
    Some printed notes give Nu = 4.66 at a uniform flux; it is 4.36, or 48/11. Some also raise Pr to
    the power 0.3 or 0.4 in the entry form, where Sieder and Tate have 1/3.
  fr: |
    Certains polycopiés donnent Nu = 4,66 à flux uniforme ; la valeur est 4,36, soit 48/11. Certains
    élèvent aussi Pr à la puissance 0,3 ou 0,4 dans la formule de la zone d'entrée, là où Sieder et
    Tate ont 1/3.

parts:
  - name: Re
    ask:
      en: Find the Reynolds number of the flow.
      fr: Calculer le nombre de Reynolds de l'écoulement.
  - name: regime
    kind: choice
    ask:
      en: What is the regime of the flow?
      fr: Quel est le régime de l'écoulement ?
    shuffle: false
    choices:
      - {name: laminar, correct: Re < 2100, text: {en: Laminar, fr: Laminaire}}
      - {name: transitional, correct: 2100 <= Re <= 1e4, text: {en: Transitional, fr: De transition}}
      - {name: turbulent, correct: Re > 1e4, text: {en: Fully turbulent, fr: Pleinement turbulent}}
    explain:
      en: With [[Re]], below 2100, viscosity damps every disturbance.
      fr: Avec [[Re]], inférieur à 2100, la viscosité amortit toutes les perturbations.
  - name: Pr
    ask:
      en: Find the Prandtl number of the oil.
      fr: Calculer le nombre de Prandtl de l'huile.
  - name: h_wall_T
    unit: W/(m**2*K)
    ask:
      en: >-
        Far from the inlet the flow is developed, and a wall at a uniform temperature gives
        [[Nu_wall_T:formula]]. Find the heat transfer coefficient there.
      fr: >-
        Loin de l'entrée, le régime est établi, et une paroi à température uniforme donne
        [[Nu_wall_T:formula]]. Calculer le coefficient d'échange correspondant.
  - name: h_flux
    unit: W/(m**2*K)
    ask:
      en: A wall that supplied a uniform flux would give [[Nu_flux:formula]] instead. Find the coefficient in that case.
      fr: Une paroi imposant une densité de flux uniforme donnerait [[Nu_flux:formula]]. Calculer le coefficient dans ce cas.
  - name: h_entry
    unit: W/(m**2*K)
    points: 2
    ask:
      en: |
        Find the mean coefficient over the length [[L:symbol]] from Sieder and Tate's correlation
        for the entry region.

        $$[[Nu_entry:formula]]$$
      fr: |
        Calculer le coefficient moyen sur la longueur [[L:symbol]] par la corrélation de Sieder et
        Tate pour la zone d'entrée.

        $$[[Nu_entry:formula]]$$
  - name: best_coefficient
    kind: choice
    ask:
      en: >-
        The temperature profile takes a length of about [[L_thermal:formula]] to develop. Which
        coefficient should be used to size this tube?
      fr: >-
        Le profil de température s'établit sur une longueur d'environ [[L_thermal:formula]]. Quel
        coefficient faut-il retenir pour dimensionner ce tube ?
    choices:
      - name: entry
        correct: L_thermal > L
        text:
          en: The mean coefficient of the entry region
          fr: Le coefficient moyen de la zone d'entrée
      - name: wall_temperature
        correct: L_thermal <= L
        text:
          en: That of developed flow, at a uniform temperature
          fr: Celui du régime établi, à température uniforme
      - name: flux
        text:
          en: That of developed flow, at a uniform flux
          fr: Celui du régime établi, à flux uniforme
    explain:
      en: >-
        The tube is much shorter than [[L_thermal:symbol]]. The heated layer of oil stays thin all
        along it, so the developed values fall well short.
      fr: >-
        Le tube est bien plus court que [[L_thermal:symbol]]. La couche d'huile chauffée y reste
        mince d'un bout à l'autre, et les valeurs du régime établi sont bien trop faibles.
  - name: regime_water
    kind: choice
    ask:
      en: What would the regime be if water, with [[rho_water]] and [[mu_water]], flowed in the tube at [[v_water]]?
      fr: Quel serait le régime si de l'eau, avec [[rho_water]] et [[mu_water]], circulait dans le tube à [[v_water]] ?
    shuffle: false
    choices:
      - {name: laminar, correct: Re_water < 2100, text: {en: Laminar, fr: Laminaire}}
      - {name: transitional, correct: 2100 <= Re_water <= 1e4, text: {en: Transitional, fr: De transition}}
      - {name: turbulent, correct: Re_water > 1e4, text: {en: Fully turbulent, fr: Pleinement turbulent}}
    explain:
      en: Compare [[Re_water]] with 2100 and $10^4$. A speed alone does not tell the regime.
      fr: On compare [[Re_water]] à 2100 et à $10^4$. La vitesse ne suffit pas à fixer le régime.
