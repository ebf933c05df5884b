"""The decimal logarithm for the natural one, or the reverse."""

from collections.abc import Iterator

from solver.formulas.tree import Node, Operation, rewrite
from solver.language import phrase
from solver.slips.base import Alteration, Draft, Scene, SlipKind, replace_everywhere


class Logarithm(SlipKind):
    name = "logarithm"
    share = 0.05
    message = phrase(
        en="Check that you have not mixed up the natural logarithm (ln) and log₁₀.",
        fr="Vérifiez que vous n'avez pas confondu le logarithme népérien (ln) et log₁₀.",
    )
    swaps = {"ln": "log10", "log10": "ln"}

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        yield Draft(self._swap(formula))

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        yield Alteration(replace_everywhere(scene, self._swap), weight=3)

    def _swap(self, formula: Node) -> Node:
        def swap(node: Node) -> Node:
            if isinstance(node, Operation) and node.operator in self.swaps:
                return Operation(self.swaps[node.operator], node.arguments)
            return node

        return rewrite(formula, swap)
