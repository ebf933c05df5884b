"""A factor of 2 or π, lost or gained."""

import math
from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Constant, Node, Number, Operation
from solver.language import phrase
from solver.slips.base import Draft, Scene, SlipKind, list_sites, times


class FactorTwo(SlipKind):
    name = "factor_two"
    share = 0.05
    is_a_symptom = True
    message = phrase(
        en="A factor of 2 seems to be missing or extra.",
        fr="Un facteur 2 semble manquer, ou être en trop.",
    )
    written: tuple[Node, ...] = (Number("2"), Number("4"), Number("6"), Number("8"))
    factors: tuple[float, ...] = (2.0,)

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, parent, put in list_sites(formula):
            if node in self.written and parent in ("*", "/"):
                yield Draft(put(times(node, 1 / self.factors[0])))
            elif (
                isinstance(node, Operation) and parent in ("+", "-") and node.operator in ("*", "/")
            ):
                yield from (
                    Draft(put(times(node, self.factors[0] ** n)), weight=0.2) for n in (1, -1)
                )

    def distort(self, result: Node, measure: Measure) -> Iterator[Draft]:
        if measure.level != 1:
            yield from (Draft(times(result, f**power)) for f in self.factors for power in (1, -1))


class FactorPi(FactorTwo):
    name = "factor_pi"
    share = 0.02
    message = phrase(
        en="A factor of π or 2π seems to be missing or extra.",
        fr="Un facteur π ou 2π semble manquer, ou être en trop.",
    )
    written = (Constant("pi"),)
    factors = (math.pi, math.tau)
