"""A quantity as its values on several draws, which tell a real match from a coincidence."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import Generic, TypeVar

from solver.formulas.evaluation import FAILURES

POINTS = 5
TOLERANCE = 3e-3
"""Enough for a constant or a property that is rounded to three figures."""
KELVINS = 0.16
"""Between temperatures, whose size says nothing of how well they are known."""

Vector = tuple[float, ...]
"""A value for each sample draw, then maybe one for the student's own. NaN where there is none."""

T = TypeVar("T")


def try_each(compute: Callable[[T], float], points: Iterable[T]) -> Vector:
    found = []
    for point in points:
        try:
            found.append(float(compute(point)))
        except (*FAILURES, KeyError):
            found.append(math.nan)
    return tuple(found)


def are_equal(one: Vector, other: Vector, *, is_temperature: bool = False) -> bool:
    pairs = [(a, b) for a, b in zip(one[:POINTS], other, strict=False) if math.isfinite(a + b)]
    if len(pairs) < POINTS - 1:
        return False
    widest = KELVINS if is_temperature else math.inf
    return all(abs(a - b) <= min(widest, TOLERANCE * abs(b)) for a, b in pairs)


def is_defined(vector: Vector) -> bool:
    return sum(map(math.isfinite, vector[:POINTS])) >= POINTS - 1


def is_constant(vector: Vector) -> bool:
    """Or has no value at all."""
    values = [value for value in vector[:POINTS] if math.isfinite(value)]
    return not is_defined(vector) or math.isclose(min(values), max(values))


def varies(vector: Vector) -> bool:
    values = [value for value in vector[:POINTS] if math.isfinite(value)]
    return len(values) >= POINTS - 1 and not are_equal(
        vector, (values[0],) * POINTS, is_temperature=True
    )


def find_ratio(one: Vector, other: Vector) -> float | None:
    """Where it is the same on every draw."""
    ratio = next((a / b for a, b in zip(one, other, strict=False) if b and math.isfinite(a + b)), 0)
    return ratio if ratio and are_equal(one, tuple(ratio * b for b in other)) else None


class Index(Generic[T]):
    """Things by their value on the first draw."""

    def __init__(self, entries: Iterable[tuple[float, T]]) -> None:
        finite = (entry for entry in entries if math.isfinite(entry[0]))
        ranked = ((value, rank, thing) for rank, (value, thing) in enumerate(finite))
        self._entries = sorted(ranked, key=itemgetter(0))

    def near(self, value: float) -> Iterator[T]:
        """In the order in which they were entered."""
        if not math.isfinite(value):
            return iter(())
        margin = TOLERANCE * abs(value)
        low = bisect_left(self._entries, value - margin, key=itemgetter(0))
        high = bisect_right(self._entries, value + margin, key=itemgetter(0))
        return (thing for _, _, thing in sorted(self._entries[low:high], key=itemgetter(1)))
