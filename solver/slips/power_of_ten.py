"""The right figures with the wrong power of ten."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Node
from solver.language import phrase
from solver.slips.base import Draft, SlipKind, times

_WIDEST = 12


class PowerOfTen(SlipKind):
    name = "power_of_ten"
    share = 0.05
    is_a_symptom = True
    message = phrase(
        en="The power of ten seems to be wrong.", fr="La puissance de dix semble fausse."
    )

    def distort(self, result: Node, measure: Measure) -> Iterator[Draft]:
        for power in range(-_WIDEST, _WIDEST + 1) if measure.level != 1 else ():
            if power:
                yield Draft(times(result, 10.0**power), weight=1 if abs(power) <= 3 else 0.2)
