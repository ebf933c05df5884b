"""Count the work that numerical methods do, and bound it.

The unit is one operation of a formula. Unlike a clock, the count is the same on every machine.
"""

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from solver.language import say

MAX_EFFORT = 1_000_000
"""For one value, and for all the steps of one draw."""

T = TypeVar("T")


class NoValueError(ArithmeticError):
    """A sound formula has no value for these givens: a draw is rejected, and no step is faulty.

    The message holds no number, so that rejections can be counted by cause.
    """


class EffortError(Exception):
    """It is no ArithmeticError, so that a search does not take it for one bad point."""


class _Meter(threading.local):
    spent = 0
    limit: int | None = None


_meter = _Meter()


def spend(effort: int) -> None:
    _meter.spent += effort
    if _meter.limit is not None and _meter.spent > _meter.limit:
        raise EffortError


def count_spent() -> int:
    return _meter.spent


@contextmanager
def bounded() -> Iterator[None]:
    """Allow MAX_EFFORT, which methods that run inside one another share."""
    if _meter.limit is not None:
        yield
        return
    _meter.limit = _meter.spent + MAX_EFFORT
    try:
        yield
    except EffortError:
        cause = say("it takes over {limit} operations", limit=MAX_EFFORT)
        raise ArithmeticError(cause) from None
    finally:
        _meter.limit = None


def ration(items: Iterable[T], effort: int) -> Iterator[T]:
    """The items, until making and using them has taken this much."""
    limit = _meter.spent + effort
    for item in items:
        yield item
        if _meter.spent > limit:
            return
