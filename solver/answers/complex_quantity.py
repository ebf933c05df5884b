"""Read a complex quantity, in rectangular or polar form."""

import cmath
import math
import re
from contextlib import suppress
from itertools import accumulate
from typing import NamedTuple

from solver.answers.framing import unframe
from solver.answers.numbers import read_number
from solver.answers.quantity import QuantityReading, read_quantity
from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.notation.numerals import Numeral
from solver.units.reading import parse_unit
from solver.units.unit import Unit, quantity_tex

HOW_TO_WRITE = phrase(
    en="Write a complex value as 3 + 4j or as 5∠53.1° (type 5 < 53.1°), then its unit.",
    fr="Écrivez un complexe sous la forme 3 + 4j ou 5∠53,1° (tapez 5 < 53,1°), puis son unité.",
)

_TIMES = r" ?[*×·.]? ?"
_WHOLE = re.compile(r"[(\[](.*)[)\]] ?((?:[^\W\d]|[%°]).*)?")
_POLAR = re.compile(r"(.+?) ?(?:∠|∡|<|/_|@|;|cis|\b(?:at|angle|à)\b) ?(.+)")
_EXPONENTIAL = re.compile(
    rf"(.*?){_TIMES}(?:e ?\^|exp) ?(?:[({{](.+)[)}}]|([-+]?[ij]?[\d.,]+[ij°]*)) ?([^(){{}}]*)"
)
_COSINE = re.compile(rf"(.+?){_TIMES}[(\[]cos ?(.+?) ?([-+]) ?[ij]{_TIMES}sin ?\2[)\]] ?(.*)")
_OF_PI = re.compile(r"([-+]?) ?(\d*) ?[*×·]? ?(?:π|pi)(?: ?/ ?([1-9]\d*))?(.*)")
_ANGLE_UNIT = re.compile(r" ?(?:(°|deg(?:rees?|r[ée]s?)?\b)|rad(?:ians?)?\b)")
_TERM_START = re.compile(r"(?<=[^\s^(*×·/+-])(?<!\d[eE]) ?(?=[-+] ?(?:[ij]|[\d.,(]))")
_PLUS_A_NEGATIVE = re.compile(rf"\+ ?([ij]?){_TIMES}(?:\(-([^()]*)\)|-)")
_J_FIRST = re.compile(rf"([-+]?) ?[ij]{_TIMES}(.*)")
_J_AFTER = re.compile(rf"(.*?[\d)]){_TIMES}(?:j|i(?![a-z]))(.*)")


class Angle(NamedTuple):
    value: float
    is_in_degrees: bool
    is_bare: bool = False
    """Whether its unit was left out, and is the usual one for the notation."""

    @property
    def radians(self) -> float:
        return math.radians(self.value) if self.is_in_degrees else self.value


class ComplexReading(NamedTuple):
    terms: tuple[QuantityReading, ...]
    """The real and imaginary parts; or the modulus alone."""
    angle: Angle | None = None

    @property
    def si(self) -> complex:
        if self.angle:
            return cmath.rect(self.terms[0].si, self.angle.radians)
        return complex(*(term.si for term in self.terms))

    @property
    def remark(self) -> Text:
        return next((term.remark for term in self.terms if term.remark), NO_TEXT)

    def plain(self, lang: str) -> str:
        first, last = self.terms[0], self.terms[-1]
        if self.angle:
            angle = Numeral.rounded(self.angle.value, 6).plain(lang)
            return f"{first.plain(lang)} ∠ {angle}{'°' if self.angle.is_in_degrees else ' rad'}"
        return complex_plain(self.si / last.unit.scale, last.unit, lang, 8)

    def markdown(self, lang: str) -> str:
        first, last = self.terms[0], self.terms[-1]
        if not self.angle:
            return f"${complex_tex(self.si / last.unit.scale, last.unit, lang, 8)}$"
        mark = r"\text{°}" if self.angle.is_in_degrees else r"\;\text{rad}"
        angle = Numeral.rounded(self.angle.value, 6).tex(lang) + mark
        return rf"${quantity_tex(first.number.tex(lang), first.unit, lang)}\;\angle\;{{{angle}}}$"


def complex_tex(value: complex, unit: Unit, lang: str, figures: int = 4) -> str:
    real, size = (Numeral.rounded(x, figures).tex(lang) for x in (value.real, abs(value.imag)))
    tex = rf"{real} {'-' if value.imag < 0 else '+'} {size}\,\mathrm{{j}}"
    return quantity_tex(f"({tex})", unit, lang) if unit.factors else tex


def complex_plain(value: complex, unit: Unit, lang: str, figures: int = 4) -> str:
    real, size = (Numeral.rounded(x, figures).plain(lang) for x in (value.real, abs(value.imag)))
    text = f"{real} {'-' if value.imag < 0 else '+'} j{size}"
    return f"({text}) {unit.plain}" if unit.factors else text


def read_complex(text: str, like: Unit, lang: str) -> ComplexReading:
    """Raises UnreadableError."""
    text, unit = unframe(re.sub(r"\\(?:angle|phase)|[∠∡]", " < ", text)), ""
    if (whole := _WHOLE.fullmatch(text)) and _is_balanced(whole[1]):
        text, unit = whole[1].strip(), whole[2] or ""
    if found := _COSINE.fullmatch(text):
        angle = _read_angle(found[2], lang, is_usually_degrees=False)[0]
        angle = angle._replace(value=-angle.value) if found[3] == "-" else angle
        return ComplexReading((read_quantity(f"{found[1]} {found[4]} {unit}", like, lang),), angle)
    if found := _EXPONENTIAL.fullmatch(text):
        exponent, count = re.subn(
            rf"{_TIMES}(?<!p)[ij](?![a-oq-z])(?:{_TIMES}(?=[\d(πp]))?", "", found[2] or found[3]
        )
        angle, rest = _read_angle(exponent, lang, is_usually_degrees=False)
        if count != 1 or rest:
            raise UnreadableError(HOW_TO_WRITE)
        size = f"{found[1] or 1} {found[4]} {unit}"
        return ComplexReading((read_quantity(size, like, lang),), angle)
    if found := _POLAR.fullmatch(text):
        angle, rest = _read_angle(found[2], lang, is_usually_degrees=True)
        if ";" in text and angle.is_bare:
            raise UnreadableError(HOW_TO_WRITE)
        return ComplexReading((read_quantity(f"{found[1]} {rest} {unit}", like, lang),), angle)
    return _read_rectangular(text, unit, like, lang)


def _is_balanced(text: str) -> bool:
    levels = list(accumulate({"(": 1, ")": -1}.get(character, 0) for character in text))
    return bool(levels) and min(levels) >= 0 == levels[-1]


def _read_angle(text: str, lang: str, *, is_usually_degrees: bool) -> tuple[Angle, str]:
    """With what follows it."""
    text = re.sub(r"^([-+]?) ?\(([^()]*)\)", r"\1\2", text.strip())
    if of_pi := _OF_PI.fullmatch(text):
        value = float(f"{of_pi[1]}{of_pi[2] or 1}") * math.pi / int(of_pi[3] or 1)
        return Angle(value, is_in_degrees=False), re.sub(r"^ ?rad\w*", "", of_pi[4]).strip()
    number, rest = read_number(text, lang)
    if unit := _ANGLE_UNIT.match(rest):
        return Angle(number.value, is_in_degrees=bool(unit[1])), rest[unit.end() :].strip()
    return Angle(number.value, is_usually_degrees, is_bare=True), rest


def _read_rectangular(text: str, unit: str, like: Unit, lang: str) -> ComplexReading:
    text = _PLUS_A_NEGATIVE.sub(lambda found: f"- {found[1]}{found[2] or ''}", text)
    pieces = [piece.strip() for piece in _TERM_START.split(text) if piece.strip()]
    terms: dict[bool, tuple[str, str]] = {}
    for piece in pieces:
        piece = re.sub(r"^([-+]) ", r"\1", piece)
        if first := _J_FIRST.fullmatch(piece):
            written = first[1] + (first[2] if re.match(r"[\d.,(]", first[2]) else f"1 {first[2]}")
        elif after := _J_AFTER.fullmatch(piece):
            written = f"{after[1]} {after[2]}"
        else:
            written = piece
        own = read_number(written.strip(), lang)[1]
        terms[written != piece] = written.strip(), own
    if len(terms) != len(pieces):
        raise UnreadableError(HOW_TO_WRITE)
    shared = unit or [*terms.values()][-1][1]
    halves = (terms.get(is_imaginary, ("0", "")) for is_imaginary in (False, True))
    return ComplexReading(
        tuple(
            _read_half(each if own and not unit else f"{each} {shared}", like, power, lang)
            for (each, own), power in zip(halves, ("W", "var"), strict=True)
        )
    )


def _read_half(text: str, like: Unit, power: str, lang: str) -> QuantityReading:
    """Each half of a complex power has a unit of its own: 3 kW + j4 kvar."""
    if like.dimension == parse_unit(power).dimension:
        with suppress(UnreadableError):
            return read_quantity(text, parse_unit(power), lang)
    return read_quantity(text, like, lang)
