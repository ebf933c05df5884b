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
