"""Try a closed form against the numbers that it stands for."""

from collections.abc import Iterable

from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.float_errors import rounding_error
from solver.formulas.tree import Node

SAME = 1e-6


def agrees(formula: Node, value: float, point: Values) -> bool:
    """Raises one of FAILURES where the formula has no value."""
    own = evaluate(formula, point)
    if abs(own - value) <= SAME * abs(value):
        return True
    return value == 0 and abs(own) <= 100 * rounding_error(formula, point)


def holds_throughout(formula: Node, truths: Iterable[tuple[Values, float]]) -> bool:
    """It may divide by zero in a special case, as 1/(n - 1) does, but not in most."""
    outcomes = []
    for point, value in truths:
        try:
            if not agrees(formula, value, point):
                return False
            outcomes.append(True)
        except ZeroDivisionError:
            outcomes.append(False)
        except FAILURES:
            return False
    return 2 * sum(outcomes) > len(outcomes)
