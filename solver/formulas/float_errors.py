"""How much of a formula's value is the noise of floating-point arithmetic."""

import math
import sys

from solver.formulas.evaluation import FAILURES, Values, compile_formula
from solver.formulas.operators import OPERATORS
from solver.formulas.tree import Node, Operation


def rounding_error(node: Node, point: Values) -> float:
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
