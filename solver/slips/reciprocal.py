"""A ratio upside down: a conductance for a resistance, h for 1/h."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Node, Number, Operation, apply, edits
from solver.language import phrase
from solver.slips.base import Measures, SlipKind


class Reciprocal(SlipKind):
    name = "reciprocal"
    is_a_symptom = True
    message = phrase(
        en="Check that no ratio is upside down.", fr="Vérifiez qu'aucun rapport n'est inversé."
    )

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        return edits(formula, _turn)

    def distort(self, result: Node, measure: Measure) -> Iterator[Node]:
        if measure.level != 1:
            yield apply("/", Number("1"), result)


def _turn(node: Node) -> Iterator[Node]:
    match node:
        case Operation("/", (above, below)) if not isinstance(below, Number):
            yield apply("/", below, above)
