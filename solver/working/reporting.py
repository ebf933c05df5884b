"""What is said of a line, once its clauses are worked out and judged."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from solver.language import Text
from solver.units.money import find_money_unit
from solver.units.unit import NO_UNIT, Unit
from solver.units.usual import si_unit
from solver.variants.variant import Variant
from solver.variants.wording import display_unit, temperature_scale
from solver.working.calculator.reckoning import Reckoning
from solver.working.judge.tracing import Trace
from solver.working.lines import Line, LineVerdict

# A line of several clauses has the verdict of the worst.
_GRAVITY = [
    LineVerdict.UNKNOWN,
    LineVerdict.RIGHT,
    LineVerdict.FOLLOWS,
    LineVerdict.INVALID,
    LineVerdict.WRONG,
]


@dataclass(frozen=True, slots=True)
class Worked:
    """What no later line can change of a clause."""

    key: str
    name: str
    result: Reckoning | None
    tex: str
    remark: Text


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    text: str
    clauses: tuple[Worked, ...]


def report(
    row: Row, traces: Mapping[str, Trace], variant: Variant, printed: tuple[Unit, ...]
) -> Line:
    worst = max(reversed(row.clauses), key=lambda each: _GRAVITY.index(traces[each.key].verdict))
    own, last = [traces[each.key] for each in row.clauses], row.clauses[-1]
    line = Line(
        row.number,
        row.text,
        traces[worst.key].verdict,
        traces[worst.key].message.then(worst.remark),
        r" \;;\quad ".join(each.tex for each in row.clauses if each.tex),
        name=last.name,
        steps=tuple((trace.step, trace.verdict) for trace in own if trace.step),
    )
    if not last.result or last.result.value is None:
        return line
    unit, is_temperature = _choose_unit(last.result, own[-1], variant, printed)
    value = unit.from_si(last.result.value, difference=not is_temperature)
    return replace(line, value=value, unit=unit)


def _choose_unit(
    result: Reckoning, trace: Trace, variant: Variant, printed: tuple[Unit, ...]
) -> tuple[Unit, bool]:
    """With whether the value is a point on its scale."""
    unit, step = result.unit, variant.template.graph.steps.get(trace.step)
    is_plain = unit == NO_UNIT or result.dimension is None or unit == si_unit(result.dimension)
    is_in_symbols = not (result.has_numbers or result.reading.label)
    if step and trace.power == 1 and result.dimension in (step.measure.dimension, None):
        # Were a guess to get the step's unit when it is near enough, that would confirm it.
        is_near = math.isclose(result.value or 0, variant.values[step.name], rel_tol=0.05)
        is_sure = result.dimension or (trace.verdict is LineVerdict.RIGHT and is_near)
        if is_sure and (is_plain or is_in_symbols):
            return display_unit(step, variant.template), step.measure.level == 1
    elif result.is_temperature and is_plain and is_in_symbols:
        unit = temperature_scale(variant.template)
    elif result.dimension and result.dimension.money and is_plain:
        unit = find_money_unit(result.dimension, printed) or unit
    return unit, result.is_temperature
