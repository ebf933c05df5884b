"""Definite integrals, by Gauss's rule on panels that are halved where they need it."""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from solver.language import say

MAX_SPLITS = 200

_ORDER = 8
_AIM = 1e-11
_ENOUGH = 1e-6
_FARTHEST = 14
"""An infinite range is followed to this power of ten."""


def _list_nodes(order: int) -> Iterator[tuple[float, float]]:
    """The zeros of Legendre's polynomial, each with its weight."""
    for index in range(order):
        x = math.cos(math.pi * (index + 0.75) / (order + 0.5))
        for _ in range(8):
            before, value = 1.0, x
            for n in range(2, order + 1):
                before, value = value, ((2 * n - 1) * x * value - (n - 1) * before) / n
            slope = order * (x * value - before) / (x * x - 1)
            x -= value / slope
        yield x, 2 / ((1 - x * x) * slope**2)


_NODES = list(_list_nodes(_ORDER))


class _Panel(NamedTuple):
    rank: float
    """Its error, negated, so that the worst leaves a heap first."""
    low: float
    high: float
    halves: tuple[float, float]
    size: float


def integrate(function: Callable[[float], float], low: float, high: float) -> float:
    """
    >>> round(integrate(lambda x: math.exp(-x * x), 0, math.inf) ** 2 * 4, 9)
    3.141592654
    """
    if low >= high:
        return -integrate(function, high, low) if low > high else 0.0
    if math.isinf(low):
        end = min(high, 0.0)
        return integrate(lambda x: function(-x), -end, math.inf) + integrate(function, end, high)
    if math.isinf(high):
        function = _vanishing(function)
    panels = [_measure(function, a, b, _gauss(function, a, b)[0]) for a, b in _cut(low, high)]
    tail = panels[-1].size if math.isinf(high) else 0.0
    heapq.heapify(panels)
    for _ in range(MAX_SPLITS):
        error, size = -sum(p.rank for p in panels), sum(p.size for p in panels)
        _, start, end, halves, _ = panels[0]
        if error <= _AIM * size or end - start < 1e-13 * abs(end):
            break
        middle = (start + end) / 2
        heapq.heapreplace(panels, _measure(function, start, middle, halves[0]))
        heapq.heappush(panels, _measure(function, middle, end, halves[1]))
    if not error + tail <= _ENOUGH * size < 1e100:
        raise ArithmeticError(say("the integral does not converge"))
    total = math.fsum(half for panel in panels for half in panel.halves)
    return total if abs(total) > _AIM * size else 0.0


def _cut(low: float, high: float) -> Iterator[tuple[float, float]]:
    """Nothing tells at which scale an infinite range matters, so each decade is a panel."""
    if math.isinf(high):
        decades = (low + 10.0**power for power in range(2 - _FARTHEST, _FARTHEST + 1))
        return pairwise([low, *(x for x in decades if x - low > 1e-3 * abs(low))])
    # Off the middle, since a kink or a pole is often there.
    return pairwise([low, low + 0.37 * (high - low), high])


def _vanishing(function: Callable[[float], float]) -> Callable[[float], float]:
    """Far from its peak, Planck's law divides by an exponential that overflows."""

    def guarded(x: float) -> float:
        try:
            return function(x)
        except (OverflowError, ZeroDivisionError):
            return 0.0

    return guarded


def _measure(function: Callable[[float], float], low: float, high: float, whole: float) -> _Panel:
    middle = (low + high) / 2
    left, left_size = _gauss(function, low, middle)
    right, right_size = _gauss(function, middle, high)
    return _Panel(-abs(left + right - whole), low, high, (left, right), left_size + right_size)


def _gauss(function: Callable[[float], float], low: float, high: float) -> tuple[float, float]:
    """The integral of the function, and that of its absolute value."""
    middle, reach = (low + high) / 2, (high - low) / 2
    terms = [reach * weight * function(middle + reach * x) for x, weight in _NODES]
    return sum(terms), sum(map(abs, terms))
