format: 1
slug: drawn-beam
title: {en: Beam on two supports, fr: Poutre sur deux appuis}
givens:
  L: {unit: m, min: 5, max: 9, step: 0.5, textbook: 6}
  a: {unit: m, min: 1, max: 4, step: 0.25, textbook: 2}
  P: {unit: kN, min: 6, max: 30, step: 1, textbook: 12}
  Q: {unit: kN, values: [0, 3, 5], textbook: 0}
  theta: {unit: deg, values: [50, 60, 90], textbook: 90}
steps:
  R_B: (P*a + Q*sin(theta)*L) / L
  R_A: P + Q*sin(theta) - R_B
statement:
  en: |
    The beam carries the load shown.
    [[if Q > 0]]
    An extra load [[Q]] acts on B, [[if theta == 90°]]straight down[[else]]at [[theta]] to the span[[end]].
    [[end]]
  fr: |
    La poutre porte la charge indiquée.
    [[if Q > 0]]
    Une charge [[Q]] s'ajoute en B, [[if theta == 90°]]verticale[[else]]inclinée de [[theta]][[end]].
    [[end]]
figures:
  - alt:
      en: A beam of [[L:value]], with [[P:value]] at [[a:value]] from A[[if Q > 0]], and a load on B[[end]].
      fr: Une poutre de [[L:value]], avec [[P:value]] à [[a:value]] de A[[if Q > 0]], et une charge en B[[end]].
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 420 170" font-size="13" text-anchor="middle">
        <path d="M50 80h300M50 80l-10 18h20zM350 80l-10 18h20z" fill="none" stroke="black" stroke-width="2"/>
        <text x="28" y="95">A</text><text x="372" y="95">B</text>
        <g transform="translate([[= 50 + 300*a/L]] 78)">
          <path d="M0 -50V0m-5 -10L0 0l5 -10" fill="none" stroke="firebrick" stroke-width="2"/>
          <text y="-56">[[P]]</text>
        </g>
        [[if Q > 0]]
        <path transform="translate(350 78) rotate([[= 90 - theta/1°]])" d="M0 -40V0m-5 -10L0 0l5 -10" fill="none" stroke="navy" stroke-width="2"/>
        [[end]]
        <path d="M50 116v8m0 -4H[[= 50 + 300*a/L]]m0 -4v8M50 146v8m0 -4H350m0 -4v8" stroke="gray"/>
        <text x="[[= 50 + 150*a/L]]" y="136">[[a]]</text><text x="200" y="165">[[L]]</text>
      </svg>
parts:
  - {name: R_A, unit: kN, ask: {en: Find the reaction at A., fr: Calculer la réaction en A.}}
  - {name: R_B, unit: kN, ask: {en: Find the reaction at B., fr: Calculer la réaction en B.}}
