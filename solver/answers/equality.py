"""Decide whether two formulas are equal, by their values at sample points."""

import math
import sys
from collections.abc import Sequence
from enum import Enum, auto

from solver.formulas.evaluation import FAILURES, Compiled, Values, compile_formula
from solver.formulas.operators import OPERATORS
from solver.formulas.tree import Node, Operation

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
            own_noise = _NOISE * _rounding_error(reference, point)
            noise = own_noise + _NOISE * _rounding_error(answer, point)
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


def _rounding_error(node: Node, point: Values) -> float:
    try:
        return _with_error(node, point)[1]
    except FAILURES:
        return math.inf


def _with_error(node: Node, point: Values) -> tuple[float, float]:
    """A node's value, and a first-order bound on the error that floats brought to it."""
    if not isinstance(node, Operation):
        value = compile_formula(node)(point)
        # π, or 90° in radians, is not held exactly, so its sine or cosine misses zero.
        return value, 0.0 if float(value).is_integer() else sys.float_info.epsilon * abs(value)
    compute = OPERATORS[node.operator].compute
    measured = [_with_error(argument, point) for argument in node.arguments]
    arguments = [value for value, _ in measured]
    value = compute(*arguments)
    error = sys.float_info.epsilon * abs(value)
    for index, (argument, own_error) in enumerate(measured):
        # An exponent is taken as exact: a negative base allows none but whole ones.
        if own_error and not (node.operator == "^" and index and arguments[0] < 0):
            moved = [*arguments[:index], argument + own_error, *arguments[index + 1 :]]
            error += abs(compute(*moved) - value)
    return value, error
