"""A unit as a product of named factors, its conversion to SI and its printed forms."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from solver.notation.characters import superscript
from solver.units.dimension import PURE_NUMBER, Dimension, Power

GAUGE, ABSOLUTE = "gauge", "absolute"

_MARKS = {GAUGE: "(g)", ABSOLUTE: "(abs)"}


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

    def tex(self, lang: str) -> str:
        def spell(atom: Atom, power: Power) -> str:
            symbol = r"\%" if atom.symbol == "%" else rf"\text{{{self._symbol(atom, power)}}}"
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


def _power_text(power: Power) -> str:
    return f"{float(power):g}" if 1000 % power.denominator == 0 else f"({power})"


def quantity_tex(number: str, unit: Unit, lang: str) -> str:
    """Join a number, already in TeX, to its unit."""
    if unit.plain == "°":
        return rf"{number}\text{{°}}"
    return rf"{number}\;{unit.tex(lang)}" if unit.factors else number
