"""How far an answer may lie from its reference."""

import math
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.amounts import put_sign_last
from solver.answers.numbers import read_number
from solver.language import UnreadableError, say
from solver.notation.characters import normalise
from solver.units.matching import fit_unit
from solver.units.reading import parse_unit_of
from solver.units.unit import Unit

# An answer exactly on the limit must pass, whatever the conversion did to its last bits.
_SLACK = 1e-12


@dataclass(frozen=True, slots=True)
class Tolerance:
    relative: float = 0.0
    absolute: float = 0.0
    """In SI units."""
    accepts_rounding: bool = False
    """Whether the reference passes when rounded to the figures written, two at least."""
    figures: int | None = None
    """The figures that the author asks for: the reference so rounded always passes."""

    least: float = 0.0
    """The margin that is left where the reference is near zero, in SI units."""

    def margin(self, reference: float) -> float:
        return max(self.least, self.absolute + (self.relative + _SLACK) * abs(reference))

    def covers(self, value: float, reference: float) -> bool:
        return abs(value - reference) <= self.margin(reference)


USUAL = Tolerance(relative=0.02, accepts_rounding=True)
USUAL_FOR_TEMPERATURE = Tolerance(absolute=1.0)


def is_correctly_rounded(written: float, reference: float, figures: int) -> bool:
    """Whether `written` is the reference to so many figures. A tie may go either way."""
    if not reference:
        return not written
    last_place = 10.0 ** (math.floor(math.log10(abs(reference))) - figures + 1)
    return abs(written - reference) <= last_place * (0.5 + 1e-9)


@lru_cache(maxsize=1024)
def parse_tolerance(text: str | None, unit: Unit) -> Tolerance:
    """Read an author's tolerance for a reference in the given unit, or raise ValueError."""
    if text is None:
        return USUAL_FOR_TEMPERATURE if unit.is_temperature else USUAL
    try:
        number, rest = read_number(put_sign_last(normalise(text), "fr"), "fr")
        own_unit = parse_unit_of(rest, unit.dimension)
    except UnreadableError as error:
        raise ValueError(
            say("The tolerance “{text}” cannot be read. {error}", text=text, error=error)
        ) from None
    if number.value < 0:
        raise ValueError(say("The tolerance “{text}” is negative. Remove its sign.", text=text))
    if rest == "%":
        if unit.is_temperature:
            raise ValueError(
                say(
                    "A temperature cannot take a tolerance in percent: 2 % of 353 K is 7 K. Give "
                    "kelvins, such as “0.5 K”, or the unit delta_degC if this is a difference."
                )
            )
        return Tolerance(relative=number.value / 100)
    own_unit = fit_unit(own_unit, unit) or own_unit
    if own_unit.dimension != unit.dimension:
        raise ValueError(
            say(
                "The tolerance “{text}” does not have the dimension of the answer. Write it like "
                "{examples}.",
                text=text,
                examples=_examples(unit),
            )
        )
    return Tolerance(absolute=own_unit.to_si(number.value, difference=True))


def _examples(unit: Unit) -> str:
    absolute = f"0.5 {unit.ascii}".strip()
    return say("“0.5 K”") if unit.is_temperature else say("“2%” or “{value}”", value=absolute)
