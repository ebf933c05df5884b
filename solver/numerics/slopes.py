"""The derivative of a function that algebra cannot see into."""

import math
import sys
from collections.abc import Callable

from solver.language import say

_ROUNDS = 12


def differentiate(function: Callable[[float], float], x: float) -> float:
    """Central differences of the fourth order, over the step at which they agree best.

    >>> round(differentiate(math.log, 0.004), 6)
    250.0
    """
    found: list[tuple[float, float]] = []
    previous = math.inf
    for round_ in range(_ROUNDS):
        step = 0.013 * (abs(x) or 1.0) / 5**round_
        try:
            a, b, c, d = (function(x + share * step) for share in (-2, -1, 1, 2))
        except (ArithmeticError, ValueError):
            continue
        slope = (a - d + 8 * (c - b)) / (12 * step)
        noise = 4 * sys.float_info.epsilon * max(abs(a), abs(d)) / step
        found.append((abs(slope - previous) + noise, slope))
        if found[-1][0] <= max(1e-9 * abs(slope), 10 * noise):
            break
        previous = slope
    if len(found) < 2:
        raise ArithmeticError(say("the derivative has no value there"))
    error, slope = min(found)
    return slope if abs(slope) > error else 0.0
