"""What a number or a name of a line may stand for: a given, an earlier result, or itself."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations, islice
from operator import attrgetter, itemgetter

from solver.formulas.factors import ONE
from solver.formulas.tree import ZERO, Name, Number, apply
from solver.units.dimension import LENGTH, PURE_NUMBER, TEMPERATURE
from solver.units.unit import NO_UNIT, Unit
from solver.working.in_head import InHead
from solver.working.names import Known
from solver.working.scales import CELSIUS, list_scales
from solver.working.senses import FREE_COST, Kind, Sense
from solver.working.shown import Shown

MOST_SENSES = 5
MOST_TRIED = 1500
MOST_COMBINED = 2
WITH_UNIT = 0.6
"""The cost of a number from nowhere that says what it measures."""
WIDEST_ROUNDING = 0.03

_TWO = Number("2")
_PLAIN = frozenset((0, 1, 2, 3, 4, 6, 8, 12, 0.5, 0.25))
_PLAINEST = frozenset((0, 1, 2, 4, 0.5))
_CONSTANTS = (math.pi, math.tau, 2 * math.tau, math.pi / 4, math.sqrt(2), math.sqrt(3))
_FRACTIONS = (1 / 3, 2 / 3, 4 / 3, 1 / 6)
_CONVERSIONS = (
    *(10.0**power for power in (2, 3, 4, 5, 6, 9)),
    *(60, 3600, 24, 86400, 8760, 3.6, 3.6e6, 1.163, 4.1868, 4186.8, 3.412),
    *(12, 0.3048, 0.0254, 2.54, 25.4, 101325, 1.01325),
)


@dataclass(frozen=True, slots=True)
class Company:
    """What else a formula holds."""

    has_bare_numbers: bool
    has_quantities: bool
    """Names, or numbers with units."""
    has_givens: bool
    """By their symbols. Whoever writes these does not work others out in their head."""


class Senses:
    """The known values under each of the numbers that could be written for them."""

    def __init__(self, known: Iterable[Known], shown: Shown) -> None:
        self.printed, self.numbers, self.count = shown.units, shown.numbers, 0
        self.tried = 0
        self._index: list[tuple[float, bool, Sense]] = []
        self._waiting = list(known)
        self._temperatures: list[Known] = []
        self._in_head = InHead([each for each in self._waiting if each.is_given])

    @property
    def is_spent(self) -> bool:
        """A sheet that is made to be slow then has its lines read in the usual way alone."""
        return self.tried > MOST_TRIED

    def add(self, known: Known) -> None:
        self._waiting.append(known)

    def of_name(self, known: Known, company: Company) -> list[Sense]:
        """A name may stand for its number as printed: `D/1000`, `T - 20`."""
        value = math.nan if known.value is None else known.value
        sense = Sense(Kind.KNOWN, Name(known.key), value, known.dimension, typed=value)
        sense = replace(sense, is_temperature=known.is_temperature)
        units = [CELSIUS] * known.is_temperature + [known.unit] * company.has_bare_numbers
        others = [
            _in_unit(sense, unit, 0.3 if company.has_bare_numbers else 0.9)
            for unit in dict.fromkeys(units)
            if unit.scale != 1 or (unit.zero and known.is_temperature)
        ]
        return [sense, *(replace(other, typed=other.unrounded) for other in others)]

    def of_number(self, number: Number, company: Company, *, is_exponent: bool) -> list[Sense]:
        typed = float(number.digits)
        if number.unit.factors:
            return self._of_quantity(number)
        is_plain = typed in _PLAIN or is_exponent or typed in self.numbers
        itself = Sense(Kind.CONSTANT, number, typed, PURE_NUMBER, typed=typed)
        free = replace(itself, kind=Kind.FREE, cost=FREE_COST)
        own = [itself] if is_plain else [replace(free, dimension=None)]
        if not is_plain:
            own.append(replace(free, cost=FREE_COST + (-0.1 if company.has_quantities else 0.05)))
        # Among numbers alone, a 3 is as likely to be the length of 3 m.
        is_common = typed in (_PLAIN if company.has_quantities or is_exponent else _PLAINEST)
        is_shown = typed in self.numbers and not is_exponent
        extra = 0.35 if is_common else 0.25 if is_shown else -0.1 * is_plain
        found = [
            replace(sense, typed=typed, cost=sense.cost + extra)
            for sense in self._look_up(typed, find_slack(number))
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
            found.append(replace(own, cost=WITH_UNIT + cost, is_temperature=is_point))
            found += [
                replace(sense, typed=value, cost=sense.cost + cost)
                for sense in self._look_up(value, find_slack(number) * unit.scale)
                if sense.scale == 1 and not sense.zero and sense.dimension in (unit.dimension, None)
                if not is_point or sense.is_temperature
            ]
        found = [replace(sense, dimension=unit.dimension) for sense in found]
        return sorted(found, key=attrgetter("cost"))[:MOST_SENSES]

    def _look_up(self, typed: float, slack: float) -> Iterator[Sense]:
        """The sign of a number is written apart from it."""
        while self._waiting:
            self._enter(self._waiting.pop(0))
        size = abs(typed)
        low = bisect_left(self._index, size * (1 - WIDEST_ROUNDING), key=itemgetter(0))
        high = bisect_right(self._index, size * (1 + WIDEST_ROUNDING), key=itemgetter(0))
        for number, is_given, sense in self._index[low:high] if typed else self._index[:high]:
            gap = abs(number - size)
            # A result that was worked out from rounded numbers drifts past its own last figure.
            if gap <= max(slack, (1e-9 if is_given else 4e-3) * size):
                cost = sense.cost + (gap > 1e-9 * size) * (0.6 if is_given else 0.05)
                cost += 20 * gap / size if size else 0
                if sense.unrounded * typed < 0:
                    yield replace(sense, scale=-sense.scale, cost=cost)
                else:
                    yield replace(sense, cost=cost)

    def _enter(self, known: Known) -> None:
        if known.value is None:
            return
        self.count += 1
        # Of two results with one value, the later is the likelier.
        cost = 0.01 if known.is_given else 0.01 / self.count
        node, value = Name(known.key), known.value
        whole = Sense(Kind.KNOWN, node, value, known.dimension, cost)
        senses = [replace(whole, is_temperature=known.is_temperature)]
        if known.dimension == LENGTH:
            half, double = apply("/", node, _TWO), apply("*", _TWO, node)
            senses.append(Sense(Kind.KNOWN, half, value / 2, LENGTH, 0.5))
            senses.append(Sense(Kind.KNOWN, double, value * 2, LENGTH, 0.9))
        if known.is_temperature:
            self._temperatures = [*self._temperatures[-7:], known]
            senses += [
                _subtract(a, b) for a, b in combinations(self._temperatures, 2) if b is known
            ]
        for sense in senses:
            scales = list_scales(known.dimension, self.printed) if known.dimension else (NO_UNIT,)
            costs = {unit: 0.0 if unit.scale == 1 else 0.7 for unit in scales}
            if sense.is_temperature:
                costs[CELSIUS] = 0.0
            if sense.is_temperature or not known.unit.zero:
                costs[known.unit] = 0.05
            if known.is_given and sense.source == node and 0 < abs(value) < 0.01:
                # In a ratio of two viscosities, their power of ten is left out.
                decade = math.floor(math.log10(abs(value)))
                for scale in (10.0**decade, 10.0 ** (decade + 1)):
                    self._index.append(
                        (abs(value) / scale, True, replace(sense, scale=scale, cost=1))
                    )
            for unit, extra in costs.items():
                each = _in_unit(sense, unit, extra)
                self._index.append((abs(each.unrounded), known.is_given, each))
                for stated in known.stated if sense.source == node else ():
                    if math.isclose(stated, abs(each.unrounded), rel_tol=WIDEST_ROUNDING):
                        self._index.append((stated, True, each))
        self._index.sort(key=itemgetter(0))


def _in_unit(sense: Sense, unit: Unit, cost: float) -> Sense:
    zero = (unit.zero or 0.0) if sense.is_temperature else 0.0
    return replace(sense, scale=unit.scale, zero=zero, cost=sense.cost + cost)


def _subtract(one: Known, other: Known) -> Sense:
    hot, cold = sorted((one, other), key=lambda known: -(known.value or 0))
    difference = apply("-", Name(hot.key), Name(cold.key))
    return Sense(Kind.KNOWN, difference, (hot.value or 0) - (cold.value or 0), TEMPERATURE, 0.5)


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
    for value in (each**power for each in _CONVERSIONS for power in (1, -1)):
        if math.isclose(typed, value, rel_tol=0.003):
            yield Sense(Kind.CONVERSION, ONE, 1.0, PURE_NUMBER, 0.4, 1 / value, typed=typed)
