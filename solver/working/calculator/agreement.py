"""Whether one link of a chain equals the one before it, as a person rounds and converts."""

import math

from solver.formulas.tree import Number, walk
from solver.units.unit import Unit
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.scales import CELSIUS, list_scales
from solver.working.calculator.standing import find_slack

DRIFT = 0.015
"""What rounding on the way may do to a result."""


def agree(before: Reckoning, after: Reckoning, printed: tuple[Unit, ...]) -> bool:
    """Both have a value."""
    if is_labelled(after):
        return _agrees_with_quantity(before, after)
    if after.is_bare:
        slack = find_slack(_number(after), is_result=True)
        return any(_is_close(n, read_digits(after), slack) for n in _list_numbers(before, printed))
    if before.dimension and after.dimension and not (before.has_numbers or after.has_numbers):
        return before.dimension == after.dimension and _is_near(before, after)
    is_meant = before.exact and after.exact and math.isclose(before.exact, after.exact)
    if (is_meant and after.is_coherent) or _is_near(before, after):
        return True
    if is_sure(before) and is_sure(after):
        return False
    return any(_is_close(n, after.typed or 0, 0) for n in _list_numbers(before, printed))


def _agrees_with_quantity(before: Reckoning, after: Reckoning) -> bool:
    value, unit, digits = before.value or 0, _number(after).unit, read_digits(after)
    slack = find_slack(_number(after), is_result=True)
    as_unit = unit.from_si(value, difference=not before.is_temperature)
    in_turns = math.tau ** float(unit.turns + unit.cycles)
    is_same = any(_is_close(as_unit * f, digits, slack) for f in (1, in_turns, 1 / in_turns))
    if is_sure(before) and before.dimension == unit.dimension:
        return is_same or (bool(unit.zero) and _is_close(unit.from_si(value), digits, slack))
    if is_sure(before) and not (before.has_numbers or before.is_bare):
        return False
    return is_same or _is_close(before.typed or 0, digits, slack)


def _list_numbers(reckoning: Reckoning, printed: tuple[Unit, ...]) -> list[float]:
    """Those that a person may write for its value, without a unit."""
    value, is_point = reckoning.value or 0, reckoning.is_temperature
    scales = list_scales(reckoning.dimension, printed) if reckoning.dimension else ()
    units = (reckoning.unit, *scales, *([CELSIUS] if is_point else []))
    return [reckoning.typed or 0, *(unit.from_si(value, difference=not is_point) for unit in units)]


def _is_near(before: Reckoning, after: Reckoning) -> bool:
    origin = (CELSIUS.zero or 0) if before.is_temperature else 0
    return _is_close((before.value or 0) - origin, (after.value or 0) - origin, 0.2 * bool(origin))


def _is_close(one: float, other: float, slack: float) -> bool:
    return abs(one - other) <= max(slack, DRIFT * abs(one), 1e-30)


def is_sure(reckoning: Reckoning) -> bool:
    """Whether its unit is known."""
    if reckoning.dimension is None or not reckoning.is_coherent:
        return False
    has_unit = bool(reckoning.keys or reckoning.reading.label) or is_labelled(reckoning)
    return has_unit and not any(sense.is_unsure for sense in reckoning.senses.values())


def is_labelled(reckoning: Reckoning) -> bool:
    """Whether it is one number with its unit."""
    return reckoning.is_bare and bool(_number(reckoning).unit.factors)


def read_digits(bare: Reckoning) -> float:
    return float(_number(bare).digits) * (1 if isinstance(bare.reading.tree, Number) else -1)


def _number(bare: Reckoning) -> Number:
    return next(node for node in walk(bare.reading.tree) if isinstance(node, Number))
