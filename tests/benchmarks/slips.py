"""How often is a slip named rightly? Usage: python -m tests.benchmarks.slips [VARIANTS]

A simulated student makes one slip, carries four figures from step to step, and writes three or
four. The slips are made here by editing the text of formulas, apart from the code that finds them.
"""

import math
import random
import re
import sys
from collections import Counter, defaultdict
from contextlib import suppress
from functools import cache

from problems.shipped import list_bank
from solver.formulas.evaluation import FAILURES, choose_branches, compile_formula
from solver.formulas.grammar import parse_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import Root
from solver.marking.marks import Answer, mark_answer
from solver.parts.quantity import QuantityPart
from solver.variants.choosing import draw_variant
from tests.support.templates import DATA, bank

ZERO = 273.15


class Student:
    def __init__(self, variant, part, source):
        self.variant, self.part, self.source = variant, part, source
        self.graph = variant.template.graph
        names = self.graph.upstream(part.needs)
        self.givens = [self.graph.givens[n] for n in names if n in self.graph.givens]
        self.steps = [self.graph.steps[n] for n in names if n in self.graph.steps]
        self.temperatures = "|".join(n for n in names if self.graph.measures[n].level == 1) or "$^"
        self.is_temperature = part.unit.is_temperature

    def work(self, givens=(), computes=()):
        values = {**self.variant.values, **dict(givens)}
        for step in self.steps:
            values[step.name] = value = step.compute(values)
            if step.name in computes:
                value = computes[step.name](values)
            offset = ZERO if step.measure.level == 1 else 0
            values[step.name] = float(f"{value - offset:.4g}") + offset
        return self.part.unit.from_si(values[self.part.step])

    def write(self, number, unit=None):
        return f"{number:.{self.source.choice((3, 4))}g} {unit or self.part.unit.plain}"

    def texts(self):
        return {
            s.name: to_plain(choose_branches(s.formula, self.variant.values))
            for s in self.steps
            if not isinstance(s.formula, Root)
        }

    def with_formulas(self, texts):
        known = tuple(self.graph.quantities)
        return self.write(self.work(computes={n: _compile(t, known) for n, t in texts.items()}))

    def edit_once(self, pattern, replacement):
        sites = [(n, m) for n, text in self.texts().items() for m in re.finditer(pattern, text)]
        name, match = self.source.choice(sites)
        text = (
            match.string[: match.start()] + match.expand(replacement) + match.string[match.end() :]
        )
        return self.with_formulas({name: text})

    def edit_all(self, pattern, replacement, only=lambda name: True):
        texts = {n: re.sub(pattern, replacement, t) for n, t in self.texts().items() if only(n)}
        return self.with_formulas(texts)

    def on_the_way_or_at_the_end(self, pattern, replacement, change):
        if self.is_temperature or self.source.random() < 0.5:
            return self.edit_once(pattern, replacement)
        return self.write(change(self.work()))

    def radius_diameter(self):
        round_ones = [g.name for g in self.givens if re.fullmatch(r"[rD](\d|_\w+)?", g.name)]
        wrong = {n: self.variant.values[n] * (2 if n[0] == "r" else 0.5) for n in round_ones}
        return self.write(self.work(wrong))

    def logarithm(self):
        return self.edit_all(r"\bln\(", "log10(")

    def missing_term(self):
        sums = [(n, terms) for n, text in self.texts().items() if len(terms := _terms(text)) > 1]
        name, terms = self.source.choice([s for s in sums if self.graph.measures[s[0]].level == 0])
        terms.pop(self.source.randrange(len(terms)))
        return self.with_formulas({name: " + ".join(terms)})

    def celsius_for_kelvin(self):
        return self.edit_all(
            rf"\b({self.temperatures})\b",
            rf"(\1 - {ZERO})",
            lambda n: self.graph.measures[n].level != 1,
        )

    def temperature_difference(self):
        if self.part.unit.ascii == "delta_degC" and self.source.random() < 0.5:
            return f"{self.work() + ZERO:.2f} K"
        replacement = self.source.choice((r"(\1)", rf"(\1 - {ZERO})"))
        return self.edit_once(rf"\(({self.temperatures}) - ({self.temperatures})\)", replacement)

    def printed_unit(self):
        unit = self.source.choice([g.unit for g in self.givens if g.unit.scale != 1])
        printed = {
            g.name: float(self.variant.draw.givens[g.name]) for g in self.givens if g.unit == unit
        }
        return self.write(self.work(printed))

    def reciprocal(self):
        return self.on_the_way_or_at_the_end(
            r"(?<![\w*/^.])(\w+)/([^\W\d]\w*)\b(?![(^])", r"(\2/\1)", lambda x: 1 / x
        )

    def sign(self):
        return self.on_the_way_or_at_the_end(r"\((\w+) - (\w+)\)", r"(\2 - \1)", lambda x: -x)

    def factor_two(self):
        factor = self.source.choice((2, 0.5))
        return self.on_the_way_or_at_the_end(
            r"(?<![\w.^])2\*|/2(?![\d.])", "", lambda x: x * factor
        )

    def factor_pi(self):
        factor = self.source.choice((math.pi, 1 / math.pi))
        return self.on_the_way_or_at_the_end(r"\bpi\*", "", lambda x: x * factor)

    def power_of_ten(self):
        factor = 10.0 ** self.source.choice((-6, -3, -2, -1, 1, 2, 3, 6))
        return None if self.is_temperature else self.write(self.work() * factor)

    def wrong_unit(self):
        unit = self.part.unit.plain
        others = (
            ["K"]
            if self.is_temperature
            else [unit.replace("W", "kW"), f"({unit})/m", f"({unit})·s"]
        )
        return self.write(self.work(), self.source.choice(others)) if unit else None

    def authors(self):
        step, slip = self.source.choice([(s, slip) for s in self.steps for slip in s.slips])
        self.expected = slip.name
        return self.write(self.work(computes={step.name: slip.compute}))

    def random(self):
        """Within a factor of ten, or for a temperature, within half its value in °C."""
        if self.is_temperature:
            return self.write(self.work() * self.source.uniform(0.5, 1.5))
        return self.write(self.work() * 10 ** self.source.uniform(-1, 1))


KINDS = [
    "radius_diameter",
    "logarithm",
    "missing_term",
    "celsius_for_kelvin",
    "temperature_difference",
    "printed_unit",
    "reciprocal",
    "sign",
    "factor_two",
    "factor_pi",
    "power_of_ten",
    "wrong_unit",
    "authors",
]


@cache
def _compile(text, known):
    return compile_formula(parse_formula(text, known))


def _terms(text):
    terms = [""]
    for piece in text.split(" + "):
        is_open = terms[-1].count("(") > terms[-1].count(")")
        terms[-1:] = [f"{terms[-1]} + {piece}"] if is_open else [terms[-1], piece]
    return terms[1:]


def measure(variants):
    """For each kind: how many wrong answers were named `right`, `wrong`, or left `unnamed`.

    Of the right ones, `second` counts those whose slip is told, but not the one that is stored.
    """
    source, tally = random.Random(0), defaultdict(Counter)
    for slug in (*list_bank(), str(DATA / "radiating-plate.yaml")):
        for seed in range(variants):
            variant = draw_variant(bank(slug), seed)
            for part in variant.template.parts.values():
                if isinstance(part, QuantityPart):
                    for kind in (*KINDS, "random"):
                        tally[kind].update(_try(Student(variant, part, source), kind))
    return tally


def _try(student, kind):
    text, student.expected = None, kind
    # A slip that has no place in this part finds nothing to choose from.
    with suppress(IndexError, *FAILURES):
        text = getattr(student, kind)()
    mark = text and mark_answer(student.variant, Answer(student.part.name, text, "en"))
    if not mark or mark.verdict != "incorrect":
        return []
    # That a number is impossible is true of it, whatever its cause.
    if mark.slip is None or mark.slip.names == ("out_of_bounds",):
        return ["all", "unnamed"]
    if student.expected not in mark.slip.names:
        return ["all", "wrong"]
    return ["all", "right", *["second"] * (mark.slip.names[0] != student.expected)]


def pooled(tally):
    return sum((tally[kind] for kind in KINDS), Counter())


def main():
    tally = measure(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
    print(
        "| slip | answers | right | wrong | unnamed | right, but told second |\n"
        "|---|--:|--:|--:|--:|--:|"
    )
    for kind, counts in {**{k: tally[k] for k in KINDS}, "all": pooled(tally)}.items():
        shares = (
            f"{100 * counts[key] / counts['all']:.1f} %"
            for key in ("right", "wrong", "unnamed", "second")
        )
        print(f"| {kind} | {counts['all']} | {' | '.join(shares)} |")
    chance = tally["random"]
    print(
        f"\nOf {chance['all']} random wrong numbers, "
        f"{chance['wrong'] / chance['all']:.1%} get a diagnosis."
    )


if __name__ == "__main__":
    main()
