"""The right number, followed by the wrong unit."""

from solver.answers.quantity import QuantityReading
from solver.language import phrase
from solver.parts.quantity import QuantityPart
from solver.slips.base import SlipKind
from solver.units.reading import parse_unit
from solver.units.usual import si_unit


class WrongUnit(SlipKind):
    """It alters no step: it lies in how the answer is written."""

    name = "wrong_unit"
    message = phrase(
        en="Check the unit that you wrote after the number.",
        fr="Vérifiez l'unité écrite après le nombre.",
    )

    def list_relabelled(
        self, reading: QuantityReading, part: QuantityPart
    ) -> list[QuantityReading]:
        """The same number, in each other unit that it may have been worked out in."""
        units = [part.unit, si_unit(part.unit.dimension)]
        if part.unit.is_temperature:
            units.append(parse_unit("degC"))
        others = (reading._replace(unit=unit) for unit in units)
        return [other for other in others if not reading.fits or other.si != reading.si]
