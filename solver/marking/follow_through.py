"""Tell whether a wrong answer is right, given the student's wrong answers to earlier parts."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations, islice, product
from typing import Any

from solver.answers.expression import ExpressionReading
from solver.answers.quantity import QuantityReading
from solver.answers.verdicts import Reading, Verdict
from solver.formulas.evaluation import FAILURES, Values
from solver.graph.model import Graph, fixed
from solver.marking.formula_sequels import follow_formula
from solver.marking.odds import Written
from solver.parts.base import Part
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart
from solver.variants.variant import Variant

MAX_COMBINATIONS = 500
# What three figures in the steps between two answers, or in the first of them, can do.
DRIFT = 0.003
MOST_LEEWAY = 0.006

# An input matters if raising it by half moves the answer out of tolerance, and has stopped
# mattering if that moves it by less than a fifth of the tolerance.
_NUDGE = 1.5
_NEGLIGIBLE = 0.2


@dataclass(frozen=True)
class _Claim:
    part: str
    step: str
    value: float
    leeway: float = 0.0
    """How far the value that the student went on with may lie from the one that they wrote."""


@dataclass(frozen=True)
class Sequel:
    parts: tuple[str, ...]
    """The earlier parts whose wrong answers make this one right."""
    held: Mapping[str, float]
    """The values that they give to steps."""


def follow_through(
    variant: Variant,
    part: Part[Any],
    reading: Reading,
    wrong: Iterable[tuple[str, Reading]],
    *,
    is_wary: bool = True,
) -> Sequel | None:
    """The fewest earlier parts whose wrong answers make this one right, if any do.

    Every wrong answer ever given counts, mended since or not, so that mending costs nothing.
    `part` may be a cell. Without `is_wary`, its whole tolerance holds, as it does for its key.
    """
    if isinstance(part, ExpressionPart) and isinstance(reading, ExpressionReading):
        parts = follow_formula(variant.template, part, reading, wrong)
        return Sequel(parts, {}) if parts else None
    graph = variant.template.graph
    names = graph.upstream(part.needs)
    for claims in islice(_combinations(_claims(variant, part, wrong, names)), MAX_COMBINATIONS):
        held = {claim.step: claim.value for claim in claims}
        with suppress(*FAILURES):
            values = _solve_holding(graph, variant.values, held, names)
            reference = part.follow(part.find_reference(variant.references), values)
            if (
                reference is None
                or part.judge(reading, reference, values).verdict is not Verdict.CORRECT
            ):
                continue
            if is_wary and isinstance(part, QuantityPart) and isinstance(reading, QuantityReading):
                is_close = _is_close(variant, part, reading, claims, values)
                if not is_close or _is_trivial(variant, part, held, values):
                    continue
            return Sequel(tuple(dict.fromkeys(claim.part for claim in claims)), held)
    return None


def _is_close(
    variant: Variant,
    part: QuantityPart,
    reading: QuantityReading,
    claims: Iterable[_Claim],
    values: Values,
) -> bool:
    """Whether the student's own rounding explains the gap. The tolerance may be far wider."""
    graph, written, followed = variant.template.graph, Written.of(reading), values[part.step]
    names, held = graph.upstream(part.needs), {claim.step: claim.value for claim in claims}
    window = written.half_places[0]
    for claim in claims:
        moved = _solve_holding(
            graph, variant.values, held | {claim.step: claim.value + claim.leeway}, names
        )
        window += abs(moved[part.step] - followed)
    # What drifts in a temperature is the drop that leads to it.
    starts = (values[name] for name in names[:-1] if graph.measures[name].level == 1)
    drop = max((abs(followed - start) for start in starts), default=followed)
    return abs(reading.si - followed) <= window + DRIFT * (
        drop if written.is_temperature else abs(followed)
    )


def _claims(
    variant: Variant, part: Part[Any], wrong: Iterable[tuple[str, Reading]], names: list[str]
) -> list[list[_Claim]]:
    """For each step that the part depends on, the values that the student gave it, latest first."""
    cells = [cell for each in variant.template.parts.values() for cell in each.cells]
    earlier = cells[: cells.index(part)]
    by_step: dict[str, dict[float, _Claim]] = {}
    for source, reading in reversed(list(_list_wrong_cells(variant, wrong))):
        # Asked twice for one value, a student would earn marks by repeating a wrong number.
        repeats = isinstance(source, QuantityPart) and isinstance(part, QuantityPart)
        if source not in earlier or (repeats and source.needs == part.needs):
            continue
        for step, value in source.claim(reading, variant.values).items():
            if step in names and not _is_round(value):
                claim = _Claim(source.name, step, value, _find_leeway(reading))
                by_step.setdefault(step, {}).setdefault(value, claim)
    return [list(by_step[step].values()) for step in reversed(names) if step in by_step]


def _list_wrong_cells(
    variant: Variant, wrong: Iterable[tuple[str, Reading]]
) -> Iterator[tuple[Part[Any], Reading]]:
    for name, reading in wrong:
        part = variant.template.parts[name]
        for cell, own in zip(part.cells, part.split(reading), strict=True):
            key = cell.find_reference(variant.references)
            if own is not None and (
                cell is part or cell.judge(own, key, variant.values).verdict is not Verdict.CORRECT
            ):
                yield cell, own


def _find_leeway(reading: Reading) -> float:
    """A student may write three figures, and go on with those that the calculator holds."""
    if not isinstance(reading, QuantityReading):
        return 0.0
    written = Written.of(reading)
    return min(written.half_places[0], MOST_LEEWAY * written.size)


def _is_round(value: float) -> bool:
    """Zero, or a power of ten: nobody computes such a value, and it makes any product easy."""
    return not value or abs(math.remainder(math.log10(abs(value)), 1)) < 1e-9


def _combinations(claims: list[list[_Claim]]) -> Iterator[tuple[_Claim, ...]]:
    for count in range(1, len(claims) + 1):
        for steps in combinations(claims, count):
            yield from product(*reversed(steps))


def _solve_holding(
    graph: Graph, values: Values, held: Mapping[str, float], names: list[str]
) -> dict[str, float]:
    return graph.recompute(values, {name: fixed(v) for name, v in held.items()}, names=names)


def _is_trivial(
    variant: Variant, part: QuantityPart, held: Mapping[str, float], values: Values
) -> bool:
    """Whether the answer has become 0, 1 or a copy of an input, or no longer needs an input."""
    graph, true, covers = variant.template.graph, variant.values, part.tolerance.covers
    answer, right = values[part.step], true[part.step]
    if covers(0, answer) or _is_round(answer):
        return True
    if not part.unit.factors and covers(1, answer) and not covers(1, right):
        return True
    names = graph.upstream(part.needs)
    inputs = [
        name for name in names if name != part.step and (name in graph.givens or name in held)
    ]
    alike = [name for name in inputs if graph.measures[name].dimension == part.unit.dimension]
    if any(covers(values[name], answer) and not covers(true[name], right) for name in alike):
        return True

    def sway(name: str, base: Values) -> float:
        """How far the answer moves with one input, in tolerances."""
        nudged = {**{step: base[step] for step in held}, name: base[name] * _NUDGE}
        try:
            moved = _solve_holding(graph, base, nudged, names)[part.step]
        except FAILURES:
            return 1.0
        return abs(moved - base[part.step]) / part.tolerance.margin(base[part.step])

    return any(sway(name, true) > 1 and sway(name, values) < _NEGLIGIBLE for name in inputs)
