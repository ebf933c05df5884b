format: 1
slug: fouled-tube
title:
  en: Fouling of an exchanger tube
  fr: Encrassement d'un tube d'échangeur
topics: [exchangers, resistances, cylinder]

tables:
  metal:
    textbook: 1
    rows:
      - {label: {en: carbon steel, fr: acier au carbone}, k: 50}
      - {label: {en: stainless steel, fr: acier inoxydable}, k: 15}
      - {label: {en: titanium, fr: titane}, k: 21}
      - {label: {en: cupronickel, fr: cupronickel}, k: 29}
      - {label: {en: brass, fr: laiton}, k: 110}
  inside: {shared: fouling, pick: [cool_sea_water, warm_sea_water, river_water], textbook: 3}
  outside: {shared: fouling, pick: [steam, boiler_water], textbook: 1}

givens:
  D1: {unit: mm, min: 12, max: 28, step: 1, textbook: 20}
  D2: {unit: mm, min: 15, max: 33, step: 1, textbook: 25}
  k: {unit: W/(m*K), table: metal, tex: {en: k, fr: '\lambda'}}
  h1: {unit: W/(m**2*K), min: 2000, max: 8000, step: 100, textbook: 4000}
  h2: {unit: W/(m**2*K), min: 2000, max: 9000, step: 100, textbook: 6000}
  Rf1: {unit: m**2*K/W, table: inside, tex: {en: 'R_{f1}', fr: 'R_{d1}'}}
  Rf2: {unit: m**2*K/W, table: outside, tex: {en: 'R_{f2}', fr: 'R_{d2}'}}

steps:
  U_clean:
    formula: tube_overall_coefficient(D1, D2, k, h1, h2)
    tex: {en: U_c, fr: U_p}
    slips:
      - name: plane_wall
        formula: 1/(1/h1 + (D2 - D1)/(2*k) + 1/h2)
        message:
          en: The tube seems to have been treated as a plane wall. Its two faces differ in area.
          fr: Le tube semble avoir été traité comme un mur plan. Ses deux faces n'ont pas la même aire.
      - name: outer_area
        formula: tube_overall_coefficient(D1, D2, k, h1, h2)*D1/D2
        message:
          en: Check which area the coefficient is referred to.
          fr: Vérifiez à quelle surface le coefficient est rapporté.
      - name: inverted_ratio
        formula: 1/(1/h1 + D1*ln(D2/D1)/(2*k) + D2/(D1*h2))
        message:
          en: The outer film acts on the larger area. Should that raise its resistance, or lower it?
          fr: Le film extérieur agit sur la plus grande surface. Cela doit-il augmenter sa résistance, ou la réduire ?
  U_fouled:
    formula: fouled_coefficient(U_clean, D1, D2, Rf1, Rf2)
    tex: {en: U_f, fr: U_e}
    slips:
      - name: outer_deposit_unscaled
        formula: 1/(1/U_clean + Rf1 + Rf2)
        message:
          en: The two deposits do not cover the same area.
          fr: Les deux dépôts ne couvrent pas la même aire.
  R_in:
    formula: film_resistance_of_area(h1)
    tex: R_1
    explain:
      en: For one square metre of inner area, the inner film resists as
      fr: Pour un mètre carré de surface intérieure, le film intérieur a pour résistance
  R_wall:
    formula: pi*D1*cylinder_resistance_of_length(D1, D2, k)
    unit: m**2*K/W
    tex: {en: R_w, fr: R_t}
    explain:
      en: The wall is a cylindrical shell, with an inner area $\pi D_1$ per unit length.
      fr: La paroi est une couche cylindrique, dont l'aire intérieure vaut $\pi D_1$ par unité de longueur.
  R_out:
    formula: pi*D1*film_resistance_of_length(h2, D2)
    unit: m**2*K/W
    tex: R_2
    explain:
      en: The outer film acts on a larger area, which lowers its resistance.
      fr: Le film extérieur agit sur une surface plus grande, ce qui réduit sa résistance.
  R_deposit:
    formula: Rf2*D1/D2
    tex: {en: "R'_{f2}", fr: "R'_{d2}"}
    explain:
      en: So does the outer deposit.
      fr: Il en va de même du dépôt extérieur.
  oversize:
    formula: U_clean/U_fouled
    tex: {en: A_f/A_c, fr: A_e/A_p}
    explain:
      en: The product of the coefficient and the area must stay the same.
      fr: Le produit du coefficient par l'aire doit rester le même.

require:
  - 2.5 [mm] < D2 - D1 < 5.5 [mm]
  # One resistance stands clear of the others, so that rounding cannot change the choice.
  - >-
    R_in > 1.1*max(max(Rf1, R_wall), max(R_deposit, R_out))
    or Rf1 > 1.1*max(max(R_in, R_wall), max(R_deposit, R_out))
    or R_wall > 1.1*max(max(R_in, Rf1), max(R_deposit, R_out))
    or R_deposit > 1.1*max(max(R_in, Rf1), max(R_wall, R_out))
    or R_out > 1.1*max(max(R_in, Rf1), max(R_wall, R_deposit))

statement:
  en: |
    An exchanger tube made of [[metal]], of conductivity [[k]], has an inner diameter [[D1]] and an
    outer diameter [[D2]]. It carries [[inside]], with a film coefficient [[h1]], and is heated from
    outside by [[outside]], with a film coefficient [[h2]].

    In service, a deposit builds up on each face. The fouling resistances are [[Rf1]] inside and
    [[Rf2]] outside, each for unit area of the face that it covers. The deposits are too thin to
    change the diameters or the film coefficients.

    Refer every overall coefficient to the **inner** area of the tube.
  fr: |
    Un tube d'échangeur en [[metal]], de conductivité [[k]], a un diamètre intérieur [[D1]] et un
    diamètre extérieur [[D2]]. Il est parcouru par de l'[[inside]], avec un coefficient d'échange
    [[h1]], et chauffé de l'extérieur par un second fluide ([[outside]]), avec un coefficient [[h2]].

    En service, un dépôt se forme sur chaque face. Les résistances d'encrassement valent [[Rf1]] à
    l'intérieur et [[Rf2]] à l'extérieur, chacune par unité d'aire de la face qu'elle couvre. Les
    dépôts sont trop minces pour modifier les diamètres ou les coefficients d'échange.

    Rapporter tous les coefficients globaux à la surface **intérieure** du tube.

figures:
  - alt:
      en: Section of the tube, of inner diameter D1 and outer diameter D2, with a thin deposit on each face. The film coefficients are h1 inside and h2 outside.
      fr: Coupe du tube, de diamètres intérieur D1 et extérieur D2, avec un mince dépôt sur chaque face. Les coefficients d'échange sont h1 à l'intérieur et h2 à l'extérieur.
    labels:
      wall: {en: wall, fr: paroi}
      deposit: {en: deposit, fr: dépôt}
      f: {en: f, fr: d}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 260" font-family="Georgia, 'Times New Roman', serif" font-size="16" fill="#1f2933">
        <defs><marker id="tip" viewBox="0 0 10 8" refX="10" refY="4" markerWidth="9" markerHeight="7" orient="auto-start-reverse"><path d="M0 0l10 4-10 4z"/></marker></defs>
        <circle cx="140" cy="113" r="102" fill="#c9a66b"/>
        <circle cx="140" cy="113" r="95" fill="#aeb7c2" stroke="#1f2933" stroke-width="1.2"/>
        <circle cx="140" cy="113" r="72" fill="#c9a66b" stroke="#1f2933" stroke-width="1.2"/>
        <circle cx="140" cy="113" r="65" fill="#d6e9f8"/>
        <g stroke="#1f2933" fill="none">
          <path d="M68 113H212" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M45 232H235" marker-start="url(#tip)" marker-end="url(#tip)"/>
          <path d="M45 113V238M235 113V238M210 43L270 30H280M219 87L270 88H280M199 147L270 160H280" stroke-width="0.7"/>
        </g>
        <circle cx="210" cy="43" r="2"/><circle cx="219" cy="87" r="2"/><circle cx="199" cy="147" r="2"/>
        <g font-style="italic">
          <text x="131" y="102">D<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="131" y="251">D<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
          <text x="133" y="164">h<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
          <text x="36" y="42">h<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
        </g>
        <text x="285" y="35">[[deposit]] <tspan font-style="italic">R</tspan><tspan dy="4" font-size="11">[[f]]2</tspan></text>
        <text x="285" y="93">[[wall]]</text>
        <text x="285" y="165">[[deposit]] <tspan font-style="italic">R</tspan><tspan dy="4" font-size="11">[[f]]1</tspan></text>
      </svg>

hint:
  en: Add the resistances of one metre of tube, each on its own area. The sum is the inverse of the overall coefficient times the inner area.
  fr: Additionnez les résistances d'un mètre de tube, chacune sur sa propre surface. La somme est l'inverse du produit du coefficient global par l'aire intérieure.

parts:
  - name: U_clean_formula
    kind: expression
    answer: U_clean
    symbols: [D1, D2, k, h1, h2]
    points: 2
    ask:
      en: Write the overall coefficient [[U_clean:symbol]] of the clean tube.
      fr: Exprimer le coefficient global [[U_clean:symbol]] du tube propre.
    explain:
      en: >-
        The two films and the wall are in series. Add their resistances for unit length, multiply by
        the inner perimeter $\pi D_1$, and take the inverse.
      fr: >-
        Les deux films et la paroi sont en série. On additionne leurs résistances par unité de
        longueur, on multiplie par le périmètre intérieur $\pi D_1$, puis on prend l'inverse.
  - name: U_clean
    unit: W/(m**2*K)
    ask:
      en: Find its value.
      fr: Calculer sa valeur.
  - name: U_fouled_formula
    kind: expression
    answer: U_fouled
    symbols: [U_clean, D1, D2, Rf1, Rf2]
    ask:
      en: Write the overall coefficient [[U_fouled:symbol]] of the fouled tube, from that of the clean one.
      fr: Exprimer le coefficient global [[U_fouled:symbol]] du tube encrassé, à partir de celui du tube propre.
    explain:
      en: Each deposit is one more resistance in series. The outer one is brought back to the inner area.
      fr: Chaque dépôt est une résistance de plus en série. Celle de l'extérieur est ramenée à la surface intérieure.
  - name: U_fouled
    unit: W/(m**2*K)
    ask:
      en: Find the value of this coefficient.
      fr: Calculer la valeur de ce coefficient.
  - name: dominant
    kind: choice
    shuffle: false
    ask:
      en: Which resistance is the largest in the fouled tube?
      fr: Quelle est la plus grande résistance du tube encrassé ?
    choices:
      - name: inner_film
        correct: R_in > max(max(Rf1, R_wall), max(R_deposit, R_out))
        text: {en: The inner film, fr: Le film intérieur}
      - name: inner_deposit
        correct: Rf1 > max(max(R_in, R_wall), max(R_deposit, R_out))
        text: {en: The inner deposit, fr: Le dépôt intérieur}
      - name: wall
        correct: R_wall > max(max(R_in, Rf1), max(R_deposit, R_out))
        text: {en: The metal wall, fr: La paroi métallique}
      - name: outer_deposit
        correct: R_deposit > max(max(R_in, Rf1), max(R_wall, R_out))
        text: {en: The outer deposit, fr: Le dépôt extérieur}
      - name: outer_film
        correct: R_out > max(max(R_in, Rf1), max(R_wall, R_deposit))
        text: {en: The outer film, fr: Le film extérieur}
    explain:
      en: Compare these four with the inner deposit, [[Rf1]], which is already on the inner area. The largest is the one to reduce first.
      fr: On compare ces quatre résistances à celle du dépôt intérieur, [[Rf1]], déjà rapportée à la surface intérieure. C'est la plus grande qu'il faut réduire en premier.
  - name: oversize
    ask:
      en: >-
        By what factor must the area be multiplied for the fouled exchanger to transfer the same power
        as the clean one, at the same temperatures?
      fr: >-
        Par quel facteur faut-il multiplier la surface pour que l'échangeur encrassé transfère la même
        puissance que l'échangeur propre, aux mêmes températures ?
