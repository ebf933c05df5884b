"""Solve several equations at once, by Newton's method."""

import math
from collections.abc import Callable, Sequence

from solver.numerics.effort import spend

MAX_ROUNDS = 60

_HALVINGS = 20
_SETTLED = 1e-11
_SINGULAR = 1e-9

Vector = Sequence[float]


def find_solution(gaps: Callable[[Vector], Vector], start: Vector) -> Vector | None:
    """A point near `start` where every gap is zero, and alone in being so; or None.

    >>> gaps = lambda p: [p[0] * p[1] - 6, p[0] - p[1] - 1]
    >>> [round(x, 9) for x in find_solution(gaps, [1, 1])]
    [3.0, 2.0]
    """
    point, floors = start, [1e-4 * (abs(x) or 1.0) for x in start]
    try:
        here = gaps(point)
        for _ in range(MAX_ROUNDS):
            scales = [max(abs(x), floor) for x, floor in zip(point, floors, strict=True)]
            matrix = _measure_slopes(gaps, point, here, scales)
            shares = _solve_linear(matrix, here)
            step = [share * scale for share, scale in zip(shares, scales, strict=True)]
            if max(map(abs, shares)) <= _SETTLED:
                return _move(point, step, 1.0)
            weights = [1 / max(map(abs, row)) for row in matrix]
            if not (better := _descend(gaps, point, step, weights, _weigh(here, weights))):
                # Rounding errors leave nothing to gain.
                return point if max(map(abs, shares)) <= 1e-7 else None
            point, here = better
    except (ArithmeticError, ValueError):
        return None
    return None


def _move(point: Vector, step: Vector, share: float) -> Vector:
    return [x - share * change for x, change in zip(point, step, strict=True)]


def _weigh(gaps: Vector, weights: Vector) -> float:
    return math.hypot(*(gap * weight for gap, weight in zip(gaps, weights, strict=True)))


def _descend(
    gaps: Callable[[Vector], Vector], point: Vector, step: Vector, weights: Vector, worst: float
) -> tuple[Vector, Vector] | None:
    for count in range(_HALVINGS):
        trial = _move(point, step, 0.5**count)
        try:
            there = gaps(trial)
        except (ArithmeticError, ValueError):
            continue
        if _weigh(there, weights) < worst:
            return trial, there
    return None


def _measure_slopes(
    gaps: Callable[[Vector], Vector], point: Vector, here: Vector, scales: Vector
) -> list[Vector]:
    """A row for each equation: how its gap moves with each unknown, counted in that one's scale."""
    columns = []
    for index, scale in enumerate(scales):
        moved = gaps([x + 1e-6 * scale * (n == index) for n, x in enumerate(point)])
        columns.append([1e6 * (after - before) for after, before in zip(moved, here, strict=True)])
    return list(zip(*columns, strict=True))


def _solve_linear(matrix: Sequence[Vector], right: Vector) -> Vector:
    """Elimination with pivoting. Raises ArithmeticError where the equations repeat one another."""
    count = len(right)
    spend(count**3)
    pairs = zip(matrix, right, strict=True)
    rows = [[x / max(map(abs, row)) for x in (*row, value)] for row, value in pairs]
    sizes = [max(abs(row[n]) for row in rows) for n in range(count)]
    for n in range(count):
        rows[n:] = sorted(rows[n:], key=lambda row: -abs(row[n]))
        pivot = rows[n]
        if not abs(pivot[n]) > _SINGULAR * sizes[n]:
            raise ArithmeticError
        for row in rows:
            if row is not pivot and (factor := row[n] / pivot[n]):
                row[:] = [a - factor * b for a, b in zip(row, pivot, strict=True)]
    return [row[-1] / row[n] for n, row in enumerate(rows)]
