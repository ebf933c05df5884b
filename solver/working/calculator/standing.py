"""What a number or a name of a line may stand for: a given, an earlier result, or itself."""

import math
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from itertools import islice
from operator import attrgetter
from typing import Self

from solver.formulas.factors import ONE
from solver.formulas.tree import ZERO, Name, Number
from solver.units.dimension import PURE_NUMBER
from solver.working.calculator.in_head import InHead
from solver.working.calculator.names import Known
from solver.working.calculator.scales import CELSIUS
from solver.working.calculator.senses import FREE_COST, Kind, Sense
from solver.working.calculator.written import Written
from solver.working.shown import Shown
from solver.working.vectors import Index

MOST_SENSES = 5
MOST_TRIED = 1500
MOST_COMBINED = 2
WITH_UNIT = 0.6
"""The cost of a number from nowhere that says what it measures."""

_PLAIN = frozenset((0, 1, 2, 3, 4, 6, 8, 12, 0.5, 0.25))
_PLAINEST = frozenset((0, 1, 2, 4, 0.5))
_CONSTANTS = (math.pi, math.tau, 2 * math.tau, math.pi / 4, math.sqrt(2), math.sqrt(3))
_FRACTIONS = (1 / 3, 2 / 3, 4 / 3, 1 / 6)
_CONVERSIONS = (
    *(10.0**power for power in (2, 3, 4, 5, 6, 9)),
    *(60, 3600, 24, 86400, 8760, 3.6, 3.6e6, 1.163, 4.1868, 4186.8, 3.412),
    *(12, 0.3048, 0.0254, 2.54, 25.4, 101325, 1.01325),
)
_EITHER_WAY = Index((each**power, each**power) for each in _CONVERSIONS for power in (1, -1))


@dataclass(frozen=True, slots=True)
class Company:
    """What else a formula holds."""

    has_bare_numbers: bool
    has_quantities: bool
    """Names, or numbers with units."""
    has_givens: bool
    """By their symbols. Whoever writes these does not work others out in their head."""


class Senses:
    """What each name and number may stand for, among the values that are known so far."""

    def __init__(self, known: Iterable[Known], shown: Shown) -> None:
        self.printed, self.numbers, self.tried = shown.units, shown.numbers, 0
        known = list(known)
        self._written = Written(known, shown.units)
        self._in_head = InHead([each for each in known if each.is_given])

    def copy(self) -> Self:
        twin = copy(self)
        twin._written = self._written.copy()
        return twin

    @property
    def is_spent(self) -> bool:
        """A sheet that is made to be slow then has its lines read in the usual way alone."""
        return self.tried > MOST_TRIED

    def add(self, known: Known) -> None:
        self._written.add(known)

    def of_name(self, known: Known, company: Company) -> list[Sense]:
        """A name may stand for its number as printed: `D/1000`, `T - 20`."""
        value = math.nan if known.value is None else known.value
        source, is_point = Name(known.key), known.is_temperature
        sense = Sense(
            Kind.KNOWN, source, value, known.dimension, is_temperature=is_point, typed=value
        )
        units = [CELSIUS] * known.is_temperature + [known.unit] * company.has_bare_numbers
        others = [
            sense.in_unit(unit, 0.3 if company.has_bare_numbers else 0.9)
            for unit in dict.fromkeys(units)
            if unit.scale != 1 or (unit.zero and known.is_temperature)
        ]
        return [sense, *(other._replace(typed=other.unrounded) for other in others)]

    def of_number(self, number: Number, company: Company, *, is_exponent: bool) -> list[Sense]:
        typed = float(number.digits)
        if number.unit.factors:
            return self._of_quantity(number)
        is_plain = typed in _PLAIN or is_exponent or typed in self.numbers
        itself = Sense(Kind.CONSTANT, number, typed, PURE_NUMBER, typed=typed)
        free = itself._replace(kind=Kind.FREE, cost=FREE_COST)
        own = [itself] if is_plain else [free._replace(dimension=None)]
        if not is_plain:
            own.append(free._replace(cost=FREE_COST + (-0.1 if company.has_quantities else 0.05)))
        # Among numbers alone, a 3 is as likely to be the length of 3 m.
        is_common = typed in (_PLAIN if company.has_quantities or is_exponent else _PLAINEST)
        is_shown = typed in self.numbers and not is_exponent
        extra = 0.35 if is_common else 0.25 if is_shown else -0.1 * is_plain
        found = [
            sense._replace(typed=typed, cost=sense.cost + extra)
            for sense in self._written.find(typed, find_slack(number))
            if not is_exponent or sense.dimension == PURE_NUMBER
            # The 4 of `pi*D^2/4` is no diameter of 4 mm.
            if not (is_common and company.has_quantities) or abs(sense.scale) == 1
        ]
        found = sorted((*found, *_list_constants(typed, is_exponent)), key=attrgetter("cost"))
        if not (
            is_plain
            or company.has_givens
            or (found and found[0].cost < 0.5 and found[0].kind is Kind.KNOWN)
        ):
            own += islice(self._in_head.find(typed, find_slack(number)), MOST_COMBINED)
        return found[: MOST_SENSES - 1] + own

    def _of_quantity(self, number: Number) -> list[Sense]:
        unit, typed, found = number.unit, float(number.digits), []
        for is_step in (False, True) if unit.zero else (False,):
            value, cost = unit.to_si(typed, difference=is_step), 0.5 * is_step
            is_point = bool(unit.zero) and not is_step
            own = Sense(Kind.FREE, Number(repr(value)), value, unit.dimension, typed=value)
            found.append(own._replace(cost=WITH_UNIT + cost, is_temperature=is_point))
            found += [
                sense._replace(typed=value, cost=sense.cost + cost)
                for sense in self._written.find(value, find_slack(number) * unit.scale)
                if sense.scale == 1 and not sense.zero and sense.dimension in (unit.dimension, None)
                if not is_point or sense.is_temperature
            ]
        found = [sense._replace(dimension=unit.dimension) for sense in found]
        return sorted(found, key=attrgetter("cost"))[:MOST_SENSES]


def find_slack(number: Number, *, is_result: bool = False) -> float:
    """How far the value that it was rounded from may lie. Only a result may have one figure."""
    mantissa, _, exponent = number.digits.partition("e")
    whole, _, decimals = mantissa.partition(".")
    figures = (whole + decimals).lstrip("0") if decimals else whole.rstrip("0")
    last = -len(decimals) if decimals else len(whole) - len(figures)
    unit = 10.0 ** min(300, last + int(exponent or 0))
    if len(figures) < 2:
        return 0.5 * 10.0 ** min(300, int(exponent or 0) - len(decimals)) if is_result else 0.0
    return unit * (0.51 if len(figures) == 2 and not is_result else 1)


def _list_constants(typed: float, is_exponent: bool) -> Iterator[Sense]:
    for value in _FRACTIONS if is_exponent else (*_CONSTANTS, *_FRACTIONS):
        if math.isclose(typed, value, rel_tol=0.011 if is_exponent else 0.003):
            yield Sense(Kind.CONSTANT, Number(repr(value)), value, PURE_NUMBER, 0.1, typed=typed)
    if is_exponent:
        return
    if 273 <= typed <= 273.2:
        yield Sense(Kind.CONVERSION, ZERO, 0.0, None, 0.1, zero=-273.15, typed=typed)
    for value in _EITHER_WAY.near(typed):
        yield Sense(Kind.CONVERSION, ONE, 1.0, PURE_NUMBER, 0.4, 1 / value, typed=typed)
