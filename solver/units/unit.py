"""A unit as a product of named factors, its conversion to SI and its printed forms."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from solver.notation.characters import superscript
from solver.notation.markdown import escape_markdown
from solver.notation.numerals import Numeral
from solver.units.dimension import PURE_NUMBER, Dimension, Power

GAUGE, ABSOLUTE = "gauge", "absolute"

_MARKS = {GAUGE: "(g)", ABSOLUTE: "(abs)"}
_WRITTEN_FIRST = frozenset("€$£¥₹")
_BELOW_TWO = re.compile(r"-?(?:\\text\{)?[01](?![\d\u202f])[^^]*")


@dataclass(frozen=True, eq=False)
class Atom:
    """A named unit with its prefix, such as kW."""

    symbol: str
    ascii: str
    stem: str
    scale: float
    dimension: Dimension
    zero: float | None = None
    """On a temperature scale, the kelvins at its zero."""
    angle: int = 0
    """The power of the radian in it. An angle has no dimension, so that ω·r is a speed."""
    solid: int = 0
    """The power of the steradian."""
    counts: str = ""
    """`turns`, which are 2π radians, or `cycles`, which are 1 in a formula."""
    basis: str = ""
    """What it is measured against, such as `gauge`."""
    is_everyday: bool = False
    is_rare: bool = False
    doubtful: tuple[str, ...] = ()
    """What an author may have meant by it."""
    french: str = ""


Factors = tuple[tuple[Atom, Power], ...]


@dataclass(frozen=True)
class Unit:
    factors: Factors = ()
    qualifier: str = ""
    """The basis that a word after it gives, as in `kPa abs`."""
    laps: Power = 0
    """The power of 2π that makes it count what another unit counts: turns, or radians."""

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash(self.factors)

    @cached_property
    def scale(self) -> float:
        sizes = (atom.scale ** float(power) for atom, power in self.factors)
        return math.prod(sizes, start=math.pow(math.tau, self.laps))

    @cached_property
    def angle(self) -> Power:
        return sum(atom.angle * power for atom, power in self.factors)

    @cached_property
    def solid(self) -> Power:
        return sum(atom.solid * power for atom, power in self.factors)

    @cached_property
    def turns(self) -> Power:
        return sum(power for atom, power in self.factors if atom.counts == "turns")

    @cached_property
    def cycles(self) -> Power:
        return sum(power for atom, power in self.factors if atom.counts == "cycles")

    @cached_property
    def basis(self) -> str:
        return self.qualifier or next((atom.basis for atom, _ in self.factors if atom.basis), "")

    @cached_property
    def dimension(self) -> Dimension:
        dimensions = (atom.dimension**power for atom, power in self.factors)
        return math.prod(dimensions, start=PURE_NUMBER)

    @cached_property
    def zero(self) -> float | None:
        """A scale has its zero only when it stands alone; in a compound it is a difference."""
        match self.factors:
            case [(atom, 1)]:
                return atom.zero
        return None

    @property
    def is_temperature(self) -> bool:
        return self.zero is not None

    def to_si(self, value: float, *, difference: bool = False) -> float:
        return value * self.scale + (0.0 if difference else self.zero or 0.0)

    def from_si(self, value: float, *, difference: bool = False) -> float:
        return (value - (0.0 if difference else self.zero or 0.0)) / self.scale

    def is_same_size(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and math.isclose(self.scale, other.scale)

    def write(self, value: Decimal) -> Numeral:
        """Every figure of a value in this unit."""
        if not self.dimension.money:
            return Numeral.exact(value)
        return Numeral.amount(value, has_cents=self._has_cents)

    def round(self, value: float, figures: int = 4) -> Numeral:
        """A value in this unit. An amount of money keeps its cents, however large it is."""
        numeral = Numeral.rounded(value, figures)
        if not self.dimension.money:
            return numeral
        if self._has_cents and 1 <= abs(value) < 1e11:
            numeral = Numeral.rounded(value, max(figures, len(str(int(abs(value)))) + 2))
        return self.write(Decimal(numeral.digits).scaleb(numeral.exponent))

    @cached_property
    def _has_cents(self) -> bool:
        return any(a.dimension.money and a.scale == power == 1 for a, power in self.factors)

    @cached_property
    def markdown(self) -> str:
        return escape_markdown(self.plain)

    @cached_property
    def ascii(self) -> str:
        """Pint's spelling."""

        def spell(atom: Atom, power: Power) -> str:
            name = f"delta_{atom.ascii}" if atom.zero and not self.is_temperature else atom.ascii
            return name if power == 1 else f"{name}**{_power_text(power)}"

        gauge = _MARKS[GAUGE] if self.qualifier == GAUGE else ""
        return self._as_fraction(spell, times="*", over="/") + gauge

    @cached_property
    def plain(self) -> str:
        def spell(atom: Atom, power: Power) -> str:
            if isinstance(power, int):
                return self._symbol(atom, power) + ("" if power == 1 else superscript(str(power)))
            return f"{self._symbol(atom, power)}^{_power_text(power)}"

        mark = _MARKS.get(self.qualifier, "")
        return self._as_fraction(spell, times="·", over="/", bare_inverse=True) + mark

    def plain_in(self, lang: str) -> str:
        """With the French for a year or a day, on a French page."""
        if lang != "fr":
            return self.plain
        factors = ((replace(a, symbol=a.french or a.symbol), power) for a, power in self.factors)
        return replace(self, factors=tuple(factors)).plain

    def tex(self, lang: str) -> str:
        def spell(atom: Atom, power: Power) -> str:
            symbol = _text_tex((lang == "fr" and atom.french) or self._symbol(atom, power))
            exponent = _power_text(power).strip("()")
            if lang == "fr" and "." in exponent:
                exponent = rf"\text{{{exponent.replace('.', ',')}}}"
            return symbol if power == 1 else f"{symbol}^{{{exponent}}}"

        mark = rf"\text{{{_MARKS[self.qualifier]}}}" if self.qualifier else ""
        return self._as_fraction(spell, times=r"{\cdot}", over="{/}", bare_inverse=True) + mark

    def _symbol(self, atom: Atom, power: Power) -> str:
        is_alone = power == 1 and self.factors == ((atom, 1),)
        needs_brackets = not is_alone and ("/" in atom.symbol or "·" in atom.symbol)
        return f"({atom.symbol})" if needs_brackets else atom.symbol

    def _as_fraction(
        self,
        spell: Callable[[Atom, Power], str],
        *,
        times: str,
        over: str,
        bare_inverse: bool = False,
    ) -> str:
        above = [spell(atom, power) for atom, power in self.factors if power > 0]
        below = [spell(atom, -power) for atom, power in self.factors if power < 0]
        if not below or (bare_inverse and not above):
            return times.join(spell(atom, power) for atom, power in self.factors)
        denominator = below[0] if len(below) == 1 else f"({times.join(below)})"
        return (times.join(above) or "1") + over + denominator


NO_UNIT = Unit()


def _text_tex(symbol: str) -> str:
    # Even escaped, a $ would end the formula for whatever looks for one in Markdown.
    return r"\%" if symbol == "%" else r"\text{" + symbol.replace("$", r"\textdollar") + "}"


def _power_text(power: Power) -> str:
    return f"{float(power):g}" if 1000 % power.denominator == 0 else f"({power})"


def quantity_tex(number: str, unit: Unit, lang: str) -> str:
    """Join a number, already in TeX, to its unit."""
    if unit.plain == "°":
        return rf"{number}\text{{°}}"
    if not unit.factors:
        return number
    tex, (first, power), others = unit.tex(lang), unit.factors[0], unit.factors[1:]
    if lang == "fr" and tex == r"\text{an}" and not _BELOW_TWO.fullmatch(number):
        tex = r"\text{ans}"
    is_price = first.symbol in _WRITTEN_FIRST and power == 1 and all(p < 0 for _, p in others)
    if is_price and lang != "fr" and r"\times" not in number:
        sign, currency = "-" * number.startswith("-"), _text_tex(first.symbol)
        return sign + currency + number.removeprefix("-") + tex.removeprefix(currency)
    return rf"{number}\;{tex}"
