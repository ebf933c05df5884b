"""The known values, under each of the numbers that could be written for them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from copy import copy
from operator import itemgetter
from typing import Self

from solver.formulas.tree import Name, Number, apply
from solver.units.dimension import LENGTH, TEMPERATURE
from solver.units.unit import NO_UNIT, Unit
from solver.working.calculator.names import Known
from solver.working.calculator.scales import CELSIUS, list_scales
from solver.working.calculator.senses import Kind, Sense

WIDEST_ROUNDING = 0.03
MOST_TEMPERATURES = 7
"""How many of those before it a temperature is subtracted from."""

_TWO = Number("2")

_Entry = tuple[float, bool, Sense, Unit, float]
"""A number; whether it is exact; its sense in SI units; the unit, and how unusual that is."""


class Written:
    """Values are entered when a number is first looked up: a sheet of symbols never needs them."""

    def __init__(self, known: Iterable[Known], printed: tuple[Unit, ...]) -> None:
        self._printed, self._count = printed, 0
        self._waiting = list(known)
        self._entries: list[_Entry] = []
        self._temperatures: tuple[Known, ...] = ()

    def copy(self) -> Self:
        twin = copy(self)
        twin._waiting, twin._entries = self._waiting[:], self._entries[:]
        return twin

    def add(self, known: Known) -> None:
        self._waiting.append(known)

    def find(self, typed: float, slack: float) -> Iterator[Sense]:
        """The sign of a number is written apart from it."""
        self._catch_up()
        size = abs(typed)
        low = bisect_left(self._entries, size * (1 - WIDEST_ROUNDING), key=itemgetter(0))
        high = bisect_right(self._entries, size * (1 + WIDEST_ROUNDING), key=itemgetter(0))
        for number, is_exact, in_si, unit, extra in self._entries[low:high]:
            gap = abs(number - size)
            # A result that was worked out from rounded numbers drifts past its own last figure.
            if gap <= max(slack, (1e-9 if is_exact else 4e-3) * size):
                sense = in_si if unit is NO_UNIT and not extra else in_si.in_unit(unit, extra)
                cost = sense.cost + (gap > 1e-9 * size) * (0.6 if is_exact else 0.05)
                cost += 20 * gap / size if size else 0
                turn = -1 if sense.unrounded * typed < 0 else 1
                yield sense._replace(scale=turn * sense.scale, cost=cost)

    def _catch_up(self) -> None:
        if self._waiting:
            for known in self._waiting:
                self._entries += self._list_entries(known)
            self._waiting = []
            self._entries.sort(key=itemgetter(0))

    def _list_entries(self, known: Known) -> Iterator[_Entry]:
        if known.value is None:
            return
        self._count += 1
        # Of two results with one value, the later is the likelier.
        cost = 0.01 if known.is_given else 0.01 / self._count
        node, value, is_point = Name(known.key), known.value, known.is_temperature
        whole = Sense(Kind.KNOWN, node, value, known.dimension, cost, is_temperature=is_point)
        if known.is_given and 0 < abs(value) < 0.01:
            # In a ratio of two viscosities, their power of ten is left out.
            decade = math.floor(math.log10(abs(value)))
            for scale in (10.0**decade, 10.0 ** (decade + 1)):
                yield abs(value) / scale, True, whole._replace(scale=scale, cost=1), NO_UNIT, 0
        for sense in (whole, *self._list_kin(known, value)):
            for unit, extra in self._weigh_units(known, is_point=sense.is_temperature).items():
                number = abs(unit.from_si(sense.value, difference=not sense.is_temperature))
                yield number, known.is_given, sense, unit, extra
                for stated in known.stated if sense is whole else ():
                    if math.isclose(stated, number, rel_tol=WIDEST_ROUNDING):
                        yield stated, True, sense, unit, extra

    def _list_kin(self, known: Known, value: float) -> Iterator[Sense]:
        """A radius for a diameter, or the gap between two temperatures."""
        if known.dimension == LENGTH:
            yield Sense(Kind.KNOWN, apply("/", Name(known.key), _TWO), value / 2, LENGTH, 0.5)
            yield Sense(Kind.KNOWN, apply("*", _TWO, Name(known.key)), value * 2, LENGTH, 0.9)
        if known.is_temperature:
            earlier = self._temperatures[-MOST_TEMPERATURES:]
            self._temperatures = (*earlier, known)
            yield from (_subtract(other, known) for other in earlier)

    def _weigh_units(self, known: Known, *, is_point: bool) -> dict[Unit, float]:
        scales = list_scales(known.dimension, self._printed) if known.dimension else (NO_UNIT,)
        costs = {unit: 0.0 if unit.scale == 1 else 0.7 for unit in scales}
        if is_point:
            costs[CELSIUS] = 0.0
        if is_point or not known.unit.zero:
            costs[known.unit] = 0.05
        return costs


def _subtract(one: Known, other: Known) -> Sense:
    hot, cold = sorted((one, other), key=lambda known: -(known.value or 0))
    difference = apply("-", Name(hot.key), Name(cold.key))
    return Sense(Kind.KNOWN, difference, (hot.value or 0) - (cold.value or 0), TEMPERATURE, 0.5)
