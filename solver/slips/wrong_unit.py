"""The right number, followed by the wrong unit."""

from dataclasses import replace

from solver.answers.quantity import QuantityReading
from solver.language import phrase
from solver.parts.quantity import QuantityPart
from solver.slips.base import SlipKind
from solver.units.reading import parse_unit
from solver.units.usual import si_unit


class WrongUnit(SlipKind):
    """It alters no step: it lies in how the answer is written, so it is looked for first."""

    name = "wrong_unit"
    message = phrase(
        en="Check the unit that you wrote after the number.",
        fr="Vérifiez l'unité écrite après le nombre.",
    )

    def fits(self, reading: QuantityReading, part: QuantityPart, reference: float) -> bool:
        units = [part.unit, si_unit(part.unit.dimension)]
        if part.unit.is_temperature:
            units.append(parse_unit("degC"))
        # The loose rule on rounded figures would fit too many numbers that are merely wrong.
        return any(part.tolerance.covers(replace(reading, unit=u).si, reference) for u in units)
