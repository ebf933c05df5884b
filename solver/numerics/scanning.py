"""Find all the roots of a function in a range, which may be infinite."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise

from solver.numerics.roots import find_root

MOST_ROOTS = 12

_CELLS = 24
# Four to a decade where most quantities in SI units lie, and one beyond.
_OFFSETS = [10 ** (n / 4 + 0.013) for n in range(-64, 97) if -16 < n < 28 or n % 4 == 0]
_HALVINGS = 40

Function = Callable[[float], float]
Point = tuple[float, float]
"""The value is NaN where the function has none."""


def find_roots(function: Function, low: float, high: float) -> list[float]:
    """Those where the sign changes, in order. One at a bound counts only if it is alone.

    >>> [round(x, 9) for x in find_roots(lambda x: x * (x - 2) * (x - 2.1), 0, math.inf)]
    [2.0, 2.1]
    """

    def measure(x: float) -> Point:
        try:
            value = function(x)
        except (ArithmeticError, ValueError):
            return x, math.nan
        return x, value if math.isfinite(value) else math.nan

    if not low <= high:
        return []
    grid = [measure(x) for x in _list_places(low, high)]
    points = sorted({*grid, *_probe_edges(measure, grid), *_probe_dips(measure, grid)})
    if not any(value for _, value in points):
        return [x for x, _ in points]
    # Zeros side by side are an exponential that has underflowed.
    threes = zip(points, points[1:], points[2:], strict=False)
    roots = [x for (_, before), (x, value), (_, after) in threes if before and after and not value]
    for (a, at_a), (b, at_b) in pairwise(points):
        if (at_a < 0 < at_b or at_b < 0 < at_a) and len(roots) < MOST_ROOTS:
            with suppress(ArithmeticError, ValueError):
                root, (least, most) = find_root(function, a, b), sorted((abs(at_a), abs(at_b)))
                if abs(function(root)) <= max(1e-5 * least, 1e-13 * most):
                    roots.append(root)
    return sorted(roots) or [x for x, value in points if x in (low, high) and not value]


def _list_places(low: float, high: float) -> list[float]:
    span = high - low
    if math.isfinite(span):
        # A root may be many times smaller than a generous upper bound.
        shares = [*(n / _CELLS for n in range(1, _CELLS)), *(0.02 / 4**n for n in range(10))]
        places = [low + share * span for share in shares]
    else:
        start = low if math.isfinite(low) else high if math.isfinite(high) else 0.0
        near = [offset for offset in _OFFSETS if offset > 1e-6 * abs(start)]
        places = [start, *(start + side * offset for side in (-1, 1) for offset in near)]
    return sorted({x for x in (low, high, *places) if low <= x <= high and math.isfinite(x)})


def _probe_edges(measure: Callable[[float], Point], grid: list[Point]) -> Iterator[Point]:
    """Towards where the function ceases to exist, as a logarithm does, its sign may change."""
    for one, other in pairwise(grid):
        if math.isnan(one[1]) != math.isnan(other[1]):
            inside, outside = (other, one) if math.isnan(one[1]) else (one, other)
            for _ in range(_HALVINGS):
                point = measure((inside[0] + outside[0]) / 2)
                if point[1] * inside[1] <= 0:
                    yield point
                    break
                inside, outside = (inside, point) if math.isnan(point[1]) else (point, outside)


def _probe_dips(measure: Callable[[float], Point], grid: list[Point]) -> Iterator[Point]:
    """Two roots in one cell show only as a dip towards zero."""
    for left, best, right in zip(grid, grid[1:], grid[2:], strict=False):
        side = math.copysign(1, best[1])
        if not 0 < side * best[1] < (1 - 1e-6) * min(side * left[1], side * right[1]):
            continue
        for _ in range(_HALVINGS // 2):
            is_left = best[0] - left[0] > right[0] - best[0]
            point = measure(best[0] + 0.382 * ((left if is_left else right)[0] - best[0]))
            if side * point[1] <= 0:
                yield point
                break
            if side * point[1] < side * best[1]:
                left, best, right = (left, point, best) if is_left else (best, point, right)
            else:
                left, right = (point, right) if is_left else (left, point)
