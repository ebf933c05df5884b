"""Decide whether two formulas are equal, by their values at sample points."""

import math
from collections.abc import Sequence
from enum import Enum, auto

from solver.formulas.evaluation import FAILURES, Compiled, Values, compile_formula
from solver.formulas.float_errors import rounding_error
from solver.formulas.tree import Node

ENOUGH_POINTS = 20
FEWEST_POINTS = 6

_SAME = 1e-10
_NOISE = 8
_TOO_NOISY = 1e-4


class Comparison(Enum):
    EQUAL = auto()
    DIFFERENT = auto()
    UNDEFINED = auto()
    """The answer has a real value at too few points to tell."""


def compare(answer: Node, reference: Node, points: Sequence[Values]) -> Comparison:
    ours, theirs = compile_formula(reference), compile_formula(answer)
    agreed = 0
    for point in points:
        if (wanted := value_at(ours, point)) is None or (got := value_at(theirs, point)) is None:
            continue
        gap, size = abs(got - wanted), max(abs(got), abs(wanted))
        if gap > _SAME * size:
            # `1 - tanh(x)^2` loses its figures as x grows: the gap must exceed what rounding did.
            own_noise = _NOISE * rounding_error(reference, point)
            noise = own_noise + _NOISE * rounding_error(answer, point)
            if gap > noise:
                return Comparison.DIFFERENT
            is_zero = abs(wanted) <= own_noise and noise < _TOO_NOISY * _largest(point)
            if not is_zero and noise > _TOO_NOISY * abs(wanted):
                continue
        agreed += 1
        if agreed == ENOUGH_POINTS:
            break
    return Comparison.EQUAL if agreed >= FEWEST_POINTS else Comparison.UNDEFINED


def _largest(point: Values) -> float:
    return max([1.0, *map(abs, point.values())])


def value_at(formula: Compiled, point: Values) -> float | None:
    try:
        value = formula(point)
    except FAILURES:
        return None
    return value if math.isfinite(value) else None
