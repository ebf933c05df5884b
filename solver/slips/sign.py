"""A wrong sign."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Node, Operation, apply, edits
from solver.language import phrase
from solver.slips.base import Measures, SlipKind, is_temperature


class Sign(SlipKind):
    name = "sign"
    is_a_symptom = True
    message = phrase(en="A sign seems to be wrong.", fr="Un signe semble faux.")

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        def flip(node: Node) -> Iterator[Node]:
            match node:
                case Operation("-", (left, right)) if is_temperature(right, measures):
                    yield apply("-", right, left)
                case Operation("-", (left, right)):
                    yield apply("+", left, right)
                case Operation("+", (left, right)) if is_temperature(left, measures):
                    yield apply("-", left, right)
                case Operation("neg", (argument,)):
                    yield argument

        return edits(formula, flip)

    def distort(self, result: Node, measure: Measure) -> Iterator[Node]:
        if measure.level != 1:
            yield apply("neg", result)
