"""A factor of 2 or π, lost or gained."""

import math
from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Constant, Node, Number, Operation, edits
from solver.language import phrase
from solver.slips.base import Measures, SlipKind, times


class FactorTwo(SlipKind):
    name = "factor_two"
    is_a_symptom = True
    message = phrase(
        en="A factor of 2 seems to be missing or extra.",
        fr="Un facteur 2 semble manquer, ou être en trop.",
    )
    written: Node = Number("2")
    factors: tuple[float, ...] = (2.0,)

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        def drop(node: Node) -> Iterator[Node]:
            match node:
                case Operation("*" | "/", (kept, self.written)):
                    yield kept
                case Operation("*", (self.written, kept)):
                    yield kept

        return edits(formula, drop)

    def distort(self, result: Node, measure: Measure) -> Iterator[Node]:
        if measure.level != 1:
            yield from (times(result, f**power) for f in self.factors for power in (1, -1))


class FactorPi(FactorTwo):
    name = "factor_pi"
    message = phrase(
        en="A factor of π or 2π seems to be missing or extra.",
        fr="Un facteur π ou 2π semble manquer, ou être en trop.",
    )
    written = Constant("pi")
    factors = (math.pi, math.tau)
