"""Finite sums, and the limits of series."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from solver.language import say

MAX_TERMS = 10_000

_FIRST_LOOK = 64
_SERIES_TERMS = 2048
_QUIET_TERMS = 6
_ENOUGH = 1e-7


def add_terms(term: Callable[[float], float], first: float, last: float) -> float:
    """
    >>> round(6 * add_terms(lambda n: 1 / n**2, 1, math.inf), 6), round(math.pi**2, 6)
    (9.869604, 9.869604)
    """
    bounds = [first] if last == math.inf else [first, last]
    if not all(math.isfinite(bound) and abs(bound - round(bound)) < 1e-9 for bound in bounds):
        raise ArithmeticError(say("the limits of a sum are not whole numbers"))
    if last == math.inf:
        return _add_series(term, round(first))
    if last - first >= MAX_TERMS:
        raise ArithmeticError(say("the sum has over {limit} terms", limit=MAX_TERMS))
    return math.fsum(term(float(n)) for n in range(round(first), round(last) + 1))


def _add_series(term: Callable[[float], float], first: int) -> float:
    terms: list[float] = []
    largest = 0.0
    for count in range(1, _SERIES_TERMS + 1):
        try:
            terms.append(term(float(first + count - 1)))
        except OverflowError:
            # sinh(n*a)/sinh(n*b) overflows long before it vanishes.
            break
        largest = max(largest, abs(terms[-1]))
        is_quiet = max(map(abs, terms[-_QUIET_TERMS:])) <= 1e-15 * largest
        if count > 2 * _QUIET_TERMS and is_quiet:
            return math.fsum(terms)
        is_time = count >= _FIRST_LOOK and count.bit_count() == 1
        if is_time and (limit := _foresee(terms, 1e-11)) is not None:
            return limit
    if (limit := _foresee(terms, _ENOUGH)) is None:
        raise ArithmeticError(say("the series does not converge"))
    return limit


def _foresee(terms: Sequence[float], precision: float) -> float | None:
    """The limit, if two ways of looking at the partial sums agree on it."""
    count, sums = len(terms), list(accumulate(terms))
    if count < 32:
        return None
    early, late = (max(map(abs, terms[count // n : 2 * count // n])) for n in (4, 2))
    if not late < 0.9 * early:
        return None
    # Terms that fall as a power of n need sums at doubled lengths; waves need sums in a row.
    doubled = [sums[2**power - 1] for power in range(1, count.bit_length())]
    looks = [(sums[-21:], sums[count // 2 - 21 : count // 2])]
    if abs(doubled[-1] - doubled[-2]) < 0.9 * abs(doubled[-2] - doubled[-3]):
        looks.append((doubled, doubled[:-1]))
    for one, other in looks:
        limit = _accelerate(one)
        if abs(limit - _accelerate(other)) <= precision * max(map(abs, sums)):
            return limit
    return None


def _accelerate(sums: Sequence[float]) -> float:
    """Wynn's epsilon algorithm."""
    column = [a for a, b in pairwise([*sums, math.inf]) if abs(a - b) > 1e-15 * abs(a)]
    before, best = [0.0] * len(column), sums[-1]
    for order in range(1, len(column)):
        if any(abs(a - b) <= 1e-14 * abs(a) for a, b in pairwise(column)):
            break
        steps = zip(before[1:], pairwise(column), strict=False)
        before, column = column, [old + 1 / (b - a) for old, (a, b) in steps]
        best = best if order % 2 else column[-1]
    return best
