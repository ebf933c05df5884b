"""The decimal logarithm for the natural one, or the reverse."""

from collections.abc import Iterator, Sequence

from solver.formulas.tree import Node, Operation, rewrite
from solver.graph.model import Given, Step
from solver.language import phrase
from solver.slips.base import Alteration, Measures, SlipKind

_OTHER = {"ln": "log10", "log10": "ln"}


class Logarithm(SlipKind):
    name = "logarithm"
    message = phrase(
        en="Check that you have not mixed up the natural logarithm (ln) and log₁₀.",
        fr="Vérifiez que vous n'avez pas confondu le logarithme népérien (ln) et log₁₀.",
    )

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        yield rewrite(formula, _swap)

    def alter(self, quantities: Sequence[Given | Step]) -> Iterator[Alteration]:
        steps = [quantity for quantity in quantities if isinstance(quantity, Step)]
        yield Alteration({step.name: rewrite(step.formula, _swap) for step in steps})


def _swap(node: Node) -> Node:
    if isinstance(node, Operation) and node.operator in _OTHER:
        return Operation(_OTHER[node.operator], node.arguments)
    return node
