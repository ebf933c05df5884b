"""A problem with money, words, a vector, a table, another accepted answer and an optional part."""

from grader.variants import find_or_draw_variant
from tests.support.factories import enrol

# Up to 10 kN, the last part is not asked. Then S = 528 $/yr, and R = (0; 2F/3; F/3).
MIXED = r"""
format: 1
slug: mixed
title: {en: Hoist, fr: Palan}
givens:
  F: {unit: kN, values: [9, 12]}
  E: {unit: kWh/yr, value: 2400}
  p: {unit: $/kWh, value: 0.22}
  C: {unit: $, value: 12850.5}
  T1: {unit: K, value: 300}
  P1: {unit: kPa, value: 110}
steps:
  R_B: F/3
  R_A: F - R_B
  S: E*p
  T2: 1.5*T1
  P2: P1*T2/T1
statement:
  en: A hoist costs [[C]], lifts [[F]] and uses [[E]] at [[p]].
  fr: Un palan coûte [[C]], lève [[F]] et consomme [[E]] à [[p]].
parts:
  - {name: heavy, when: 'F > 10 [kN]', answer: 2*F, unit: kN, ask: {en: Proof load., fr: Épreuve.}}
  - name: S
    unit: $/yr
    tolerance: $5/yr
    ask: {en: Find its running cost., fr: Calculez son coût d'usage.}
    also: [{answer: 2*S, share: 50%, feedback: {en: 'Once [[p]].', fr: 'Une fois [[p]].'}}]
  - name: drive
    kind: text
    ask: {en: Name its gear., fr: Nommez son engrenage.}
    answer: {en: [worm gear, worm], fr: vis sans fin}
  - name: R
    kind: vector
    unit: kN
    components: [{answer: 0, tex: H_A}, R_A, R_B]
    ask: {en: Find the reactions., fr: Calculez les réactions.}
  - name: states
    kind: table
    ask: {en: Fill in the table., fr: Complétez le tableau.}
    columns: [{label: $T$, unit: K}, {label: $P$, unit: kPa}]
    rows:
      - {label: {en: Cold, fr: Froid}, cells: ['[[T1]]', '[[P1]]']}
      - {label: {en: Hot, fr: Chaud}, cells: [T2, P2]}
"""
LIGHT = MIXED.replace("[9, 12]", "[9]")


def draw_both(problem):
    """A variant without the optional part, and one with it."""
    found = {}
    while len(found) < 2:
        variant = find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
        found.setdefault("heavy" in variant.references, variant)
    return found[False], found[True]


# T_s = 100 °C, T(x) = 100 - 250x in °C and m, and Z = (30 + 40j) Ω.
ALGEBRAIC = r"""
format: 1
slug: algebraic
title: {en: Heater, fr: Chauffage}
data:
  brick: |
    T (°C)   k (W/(m*K))
    50       3.0
    150      3.4
givens:
  q: {unit: W/m**2, value: 800}
  h: {unit: W/(m**2*K), value: 10}
  T_a: {unit: degC, value: 20}
  R: {unit: ohm, value: 30}
  X: {unit: ohm, value: 40}
  L: {unit: m, value: 0.2}
unknowns: {T_s: degC}
equations: [q = h*(T_s - T_a)]
statement:
  en: A coil of [[R]] and [[X]] gives [[q]] to air at [[T_a]], with [[h]], and to a wall of [[L]].
  fr: Une bobine de [[R]] et [[X]] cède [[q]] à l'air à [[T_a]], avec [[h]], et à un mur de [[L]].
parts:
  - {name: balance, kind: equation, answer: q = h*(T_s - T_a), ask: {en: Balance., fr: Bilan.}}
  - name: profile
    kind: function
    answer: T_s - q*x/k(T_s)
    tex: T
    unit: degC
    variables: {x: {unit: m, between: [0, L]}}
    ask: {en: Give the wall's temperature., fr: Donnez la température du mur.}
  - {name: Z, kind: complex, answer: R + j*X, unit: ohm, ask: {en: Impedance., fr: Impédance.}}
"""
ALGEBRAIC_ANSWERS = {"balance": "Ts = Ta + q/h", "profile": "100 - 250x", "Z": "50∠53.13° Ω"}
