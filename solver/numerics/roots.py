"""Find where a function crosses zero between two bounds."""

import math
from collections.abc import Callable

from solver.language import say

MAX_ROUNDS = 100
_PRECISION = 1e-14


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Ridders' method: the root stays bracketed, and the bracket at least halves each round.

    >>> round(find_root(lambda x: x * x - 2, 0, 5), 12)
    1.414213562373
    """
    at_low, at_high = function(low), function(high)
    if not at_low or not at_high:
        return high if at_low else low
    if not (math.isfinite(at_low) and math.isfinite(at_high)) or (at_low > 0) == (at_high > 0):
        raise ArithmeticError(say("the two sides of the equation do not cross between the bounds"))
    at_start = max(abs(at_low), abs(at_high))
    previous = math.inf
    for _ in range(MAX_ROUNDS):
        middle = (low + high) / 2
        at_middle = function(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(at_low)) * math.sqrt(abs(at_high)))
        guess = middle + (middle - low) * math.copysign(1, at_low) * at_middle / spread
        at_guess = function(guess)
        if not at_guess or abs(guess - previous) <= _PRECISION * abs(guess):
            break
        previous = guess
        if (at_guess > 0) != (at_middle > 0):
            low, at_low, high, at_high = middle, at_middle, guess, at_guess
        elif (at_guess > 0) != (at_low > 0):
            high, at_high = guess, at_guess
        else:
            low, at_low = guess, at_guess
    # A pole changes the sign too, but the function does not vanish there.
    if not abs(at_guess) <= 1e-6 * at_start:
        raise ArithmeticError(say("the equation jumps between the bounds, but has no root there"))
    return guess
