"""The right figures with the wrong power of ten."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Node
from solver.language import phrase
from solver.slips.base import SlipKind, times

_WIDEST = 12


class PowerOfTen(SlipKind):
    name = "power_of_ten"
    is_a_symptom = True
    message = phrase(
        en="The power of ten seems to be wrong.", fr="La puissance de dix semble fausse."
    )

    def distort(self, result: Node, measure: Measure) -> Iterator[Node]:
        if measure.level != 1:
            yield from (times(result, 10.0**n) for n in range(-_WIDEST, _WIDEST + 1) if n)
