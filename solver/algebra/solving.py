"""Solve a system in closed form, as far as that can be done."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from solver.algebra.checking import SAME, holds_throughout
from solver.algebra.legend import Legend
from solver.algebra.notebook import get_notebook
from solver.algebra.writing import list_formulas
from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.float_errors import rounding_error
from solver.formulas.tree import Name, Node, children
from solver.numerics.effort import MAX_EFFORT, ration
from solver.routines.systems import System, is_linear

MOST_LINEAR = 5
"""The solved forms of more linear equations than this are too long to read."""


@dataclass(frozen=True)
class Solved:
    system: System
    root: Mapping[str, Node] = field(default_factory=dict)
    """The closed form of the one unknown that the system seeks by trial, if it has one."""


def solve_system(
    system: System, measures: Mapping[str, Measure], points: Sequence[Values]
) -> Solved:
    names = [each.name for each in system.unknowns]
    if len(names) > MOST_LINEAR and all(is_linear(gap, names) for gap in system.gaps):
        return Solved(system)
    legend = Legend(points, names, {name: [] for name in names})
    gaps = [legend.encode(gap) for gap in system.gaps]
    answer = get_notebook().ask("solve", gaps, [legend.encode(Name(name)) for name in names])
    if not answer:
        return Solved(system)

    def read(trees: Any, name: str) -> list[Node]:
        return list_formulas(trees, legend, measures, measures[name].dimension)

    forms = [(names[index], read(trees, names[index])) for index, trees in answer["forms"]]
    if not all(formulas for _, formulas in forms):
        return Solved(system)
    reduced = replace(
        system,
        gaps=tuple(system.gaps[index] for index in answer["left"]),
        forms=tuple((name, formulas[0]) for name, formulas in forms),
    )
    solutions = _solve_each(reduced, points)
    # A form may divide by something that is zero in a draw that has a solution all the same.
    unsolved = [point for point, solution in solutions if solution is None]
    found = [{**point, **solution} for point, solution in solutions if solution]
    is_right = all(_is_met(gap, each) for each in found for gap in system.gaps)
    if not is_right or (forms and any(each for _, each in _solve_each(system, unsolved[:8]))):
        return Solved(system)
    for trees in answer["roots"] if found else ():
        name = reduced.sought[0].name
        for form in read(trees, name):
            if holds_throughout(form, ((each, each[name]) for each in found)):
                return Solved(reduced, {name: form})
    return Solved(reduced)


def _solve_each(system: System, points: Sequence[Values]) -> list[tuple[Values, Values | None]]:
    solutions = []
    for point in ration(points, 2 * MAX_EFFORT):
        solution = None
        with suppress(*FAILURES, KeyError):
            solution = system.solve_for(point)
        solutions.append((point, solution))
    return solutions


def _is_met(gap: Node, point: Values) -> bool:
    try:
        left, right = (evaluate(side, point) for side in children(gap))
    except FAILURES:
        return False
    reach = max(SAME * max(abs(left), abs(right)), 1e6 * rounding_error(gap, point))
    return abs(left - right) <= reach
