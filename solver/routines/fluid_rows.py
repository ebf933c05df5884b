"""The rows of a fluid's table that lie around one state, and what interpolating in them gives."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from contextlib import suppress

from solver.numerics.effort import NoValueError
from solver.physics.real_fluids import State, find_state

Line = list[State]
"""Rows at one pressure, in order of temperature, or the two saturated states at one temperature."""

_CELSIUS = 273.15
_PRESSURES = [
    round(mantissa * 10**power)
    for power in range(2, 10)
    for mantissa in (1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9)
]


def list_lines(
    fluid: str, state: State, inputs: Sequence[str], stated: Sequence[str]
) -> list[Line]:
    """One line if a stated input names it, or else the two on either side of the state."""
    is_wet = not math.isnan(state["x"])
    if is_wet and "P" not in inputs and "T" in inputs:
        ladder = [_CELSIUS + 5 * n for n in range(-54, 150)]
        places = [state["T"]] if "T" in stated else _surround(state["T"], ladder)
        lines = [_list_saturated(fluid, T=each) for each in places]
    else:
        places = [state["P"]] if "P" in stated else _surround(state["P"], _PRESSURES)
        along = _pick_along(inputs)
        lines = [_list_isobar(fluid, each, along, state[along]) for each in places]
    # At the edge of the data, the state's own row is all that can be shown.
    return lines if all(lines) else [[state]]


def interpolate_state(
    lines: Sequence[Sequence[State]], state: State, inputs: Sequence[str], name: str
) -> float:
    is_wet = not math.isnan(state["x"])
    along = (
        next(n for n in inputs if n != "T")
        if is_wet and "P" not in inputs and "T" in inputs
        else _pick_along(inputs)
    )
    across = next(each for each in inputs if each != along)
    crossings = [
        {key: _read(line, along, state[along], key) for key in (across, name)} for line in lines
    ]
    return _read(crossings, across, state[across], name)


def _pick_along(inputs: Sequence[str]) -> str:
    return min((each for each in inputs if each != "P"), key="xTshuv".index)


def _read(rows: Sequence[State], key: str, value: float, name: str) -> float:
    first, last = rows[0], rows[-1]
    share = (value - first[key]) / (last[key] - first[key]) if last[key] != first[key] else 0.0
    return first[name] + share * (last[name] - first[name])


def _surround(value: float, ladder: Sequence[float]) -> list[float]:
    index = bisect_left(ladder, value * (1 - 1e-9), 1, len(ladder) - 1)
    is_on_it = math.isclose(ladder[index], value)
    return [*ladder[index - (not is_on_it) : index + 1]]


def _list_saturated(fluid: str, **place: float) -> Line:
    with suppress(NoValueError):
        return [find_state(fluid, **place, x=quality) for quality in (0, 1)]
    return []


def _list_isobar(fluid: str, pressure: float, along: str, value: float) -> Line:
    saturated = _list_saturated(fluid, P=pressure)
    try:
        state = find_state(fluid, P=pressure, **{along: value})
    except NoValueError:
        return []
    if not math.isnan(state["x"]):
        return saturated if 0 < state["x"] < 1 else [state]
    step = 50 if state["T"] > _CELSIUS + 200 else 10
    rungs = _surround(
        state["T"], [_CELSIUS + step * n for n in range(-273 // step + 1, 2000 // step)]
    )
    rows = []
    for rung in rungs:
        crossed = [s for s in saturated if min(rung, state["T"]) <= s["T"] <= max(rung, state["T"])]
        with suppress(NoValueError):
            rows.append(
                crossed[-(rung < state["T"])] if crossed else find_state(fluid, P=pressure, T=rung)
            )
    return rows if len(rows) == len(rungs) else []
