"""Read a number with its unit, and judge it."""

import math
import re
from typing import NamedTuple

from solver.answers.amounts import put_currency_last, put_sign_last
from solver.answers.framing import unframe
from solver.answers.numbers import WrittenNumber, read_number
from solver.answers.tolerance import Tolerance, is_correctly_rounded, parse_tolerance
from solver.answers.verdicts import Judgement, Result, Verdict
from solver.language import Text, UnreadableError, phrase
from solver.notation.characters import normalise
from solver.units.dimension import TEMPERATURE
from solver.units.matching import read_unit
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit, quantity_tex
from solver.units.usual import name_kind

UNIT_MISSING = phrase(
    en="The unit is missing. Write it after the number.",
    fr="Il manque l'unité. Écrivez-la après le nombre.",
)
WRONG_DIMENSION = phrase(
    en="{unit} is not a unit of the quantity asked for.",
    fr="{unit} n'est pas une unité de la grandeur demandée.",
)
MEASURES = phrase(en="{unit} measures {kind}.", fr="{unit} mesure {kind}.")
KIND_WANTED = phrase(
    en="The question asks for {kind}, in {unit} for instance.",
    fr="La question demande {kind}, par exemple en {unit}.",
)
A_QUANTITY = phrase(en="a quantity", fr="une grandeur")
A_DIFFERENCE = phrase(en="a temperature difference", fr="un écart de température")
NO_UNIT_EXPECTED = phrase(
    en="The quantity asked for is a pure number, with no unit.",
    fr="La grandeur demandée est un nombre sans unité.",
)

# Rounding to two figures moves a number by no more than this share of it.
_TWO_FIGURES = 0.0501
_SAYS_NO_UNIT = re.compile(
    r"[(\[]?(?:-|sans (?:unit[ée]s?|dimension)|no units?"
    r"|adimensionn?el(?:le)?|dimensionless|unitless)[)\]]?",
    re.IGNORECASE,
)


class QuantityReading(NamedTuple):
    number: WrittenNumber
    unit: Unit
    is_difference: bool
    """Whether a lone °C or °F is a step on its scale rather than a point on it."""
    fits: bool = True
    """Whether the unit measures the kind of quantity that is asked for."""

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number.value, difference=self.is_difference)

    @property
    def remark(self) -> Text:
        return self.number.remark

    def plain(self, lang: str) -> str:
        return f"{self.number.plain(lang)} {self.unit.plain}".rstrip()

    def markdown(self, lang: str) -> str:
        return f"${quantity_tex(self.number.tex(lang), self.unit, lang)}$"

    def matches(self, reference: float, tolerance: Tolerance) -> bool:
        """Compare with a reference in SI units, whose dimension is taken to be the same."""
        value = self.si
        if tolerance.covers(value, reference):
            return True
        if tolerance.figures:
            return self.is_rounding_of(reference, tolerance.figures)
        is_near = abs(value - reference) <= _TWO_FIGURES * abs(reference)
        if is_near and tolerance.accepts_rounding and (figures := self.number.figures):
            return self.is_rounding_of(reference, max(2, figures.start))
        return False

    def is_rounding_of(self, reference: float, figures: int) -> bool:
        in_own_unit = self.unit.from_si(reference, difference=self.is_difference)
        return is_correctly_rounded(self.number.value, in_own_unit, figures)


def read_quantity(text: str, like: Unit, lang: str) -> QuantityReading:
    """Read typed text as a quantity of the same kind as `like`, or raise UnreadableError."""
    text = unframe(text)
    number, rest = read_number(
        put_currency_last(text, lang) if like.dimension.money else text, lang
    )
    if rest and not _SAYS_NO_UNIT.fullmatch(rest):
        unit, fits = read_unit(rest.lstrip("*×·. ") or rest, like)
    elif like.factors and like.plain != "%":
        raise UnreadableError(UNIT_MISSING)
    else:
        unit, fits = NO_UNIT, True
    return QuantityReading(number, unit, not like.is_temperature, fits)


def judge_quantity(
    reading: QuantityReading, reference: float, like: Unit, tolerance: Tolerance
) -> Judgement:
    if not reading.fits:
        return Judgement(Verdict.INCORRECT, reading, _tell_kind(reading.unit, like))
    if reading.matches(reference, tolerance):
        return Judgement(Verdict.CORRECT, reading)
    # A bare number is a fraction, but its writer may have taken the % for granted.
    is_bare = like.factors and not reading.unit.factors
    if is_bare and reading._replace(unit=like).matches(reference, tolerance):
        return Judgement(Verdict.INVALID, message=UNIT_MISSING)
    return Judgement(Verdict.INCORRECT, reading)


def _tell_kind(written: Unit, like: Unit) -> Text:
    if not like.factors or like.plain == "%":
        return NO_UNIT_EXPECTED
    found = name_kind(written)
    is_difference = like.dimension == TEMPERATURE and not like.is_temperature
    wanted = A_DIFFERENCE if is_difference else name_kind(like) or A_QUANTITY
    first = (MEASURES if found else WRONG_DIMENSION).format(unit=written.plain, kind=found)
    return first.then(KIND_WANTED.format(kind=wanted, unit=like.plain))


def check_quantity(
    answer: str, expected: str, tolerance: str | None = None, lang: str = "en"
) -> Result:
    """Judge a typed quantity against a reference such as "116.1 W".

    `tolerance` is relative ("1%") or absolute ("0.5 K"). No answer raises; a reference or a
    tolerance that cannot be used raises ValueError.

    >>> check_quantity("0,116 kW", "116.1 W", lang="fr")
    Result(verdict=<Verdict.CORRECT: 'correct'>, read_as='0,116 kW', message='')
    """
    lang = lang[:2].lower()
    value, unit_text = _split_reference(expected)
    like = parse_unit(unit_text)
    allowed = parse_tolerance(tolerance, like)
    try:
        reading = read_quantity(answer, like, lang)
    except UnreadableError as error:
        return Result(Verdict.INVALID, "", error.message[lang])
    return judge_quantity(reading, like.to_si(value), like, allowed).in_language(lang)


def _split_reference(expected: str) -> tuple[float, str]:
    number_text, _, unit_text = expected.partition(" ")
    try:
        value = float(number_text)
    except ValueError:
        value = math.nan
    if math.isfinite(value):
        return value, unit_text
    try:
        number, unit_text = read_number(put_sign_last(normalise(expected), "en"), "en")
    except UnreadableError as error:
        raise ValueError(f"The reference “{expected}” cannot be read. {error}") from None
    return number.value, unit_text
