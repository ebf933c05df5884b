"""How far a working has come through the steps that each part needs."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from solver.parts.base import Part
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import list_quantities
from solver.templates.loading import Template
from solver.working.lines import Line, LineVerdict
from solver.working.shown import find_shown

_SOUND = (LineVerdict.RIGHT, LineVerdict.FOLLOWS)


class Reach(NamedTuple):
    is_right: bool
    line: int


def list_results(part: Part[Any]) -> list[str]:
    """The steps that a part asks for. A choice has none."""
    if isinstance(part, ExpressionPart):
        return [part.step] if part.step else []
    return [cell.step for cell in list_quantities([part])]


def list_needed(template: Template, results: Collection[str]) -> list[str]:
    """The steps that lead to these, in order, but for those whose value the statement tells."""
    graph, told = template.graph, find_shown(template, "en").values
    wanted = set(results)
    for step in reversed(list(graph.steps.values())):
        if step.name in wanted and step.name not in told:
            wanted.update(step.needs)
    return [name for name in graph.steps if name in wanted and name not in told]


def list_own_steps(template: Template) -> dict[str, list[str]]:
    """By part, the steps that it adds to those of the parts before it."""
    found: dict[str, list[str]] = {}
    earlier: set[str] = set()
    for name, part in template.parts.items():
        results = list_results(part)
        # A formula and its value are two parts with the same steps.
        done = set(list_needed(template, earlier - set(results))) - set(results)
        found[name] = [step for step in list_needed(template, results) if step not in done]
        earlier.update(results)
    return found


def follow_progress(template: Template, lines: Sequence[Line]) -> dict[str, Reach]:
    """The last line to give a step decides. A right line also stands for the steps merged in it."""
    reached = {
        step: Reach(verdict in _SOUND, line.number)
        for line in lines
        for step, verdict in line.steps
        if step in template.graph.steps and verdict in (*_SOUND, LineVerdict.WRONG)
    }
    for step in reversed(list(template.graph.steps.values())):
        if (reach := reached.get(step.name)) and reach.is_right:
            merged = (name for name in step.needs if name in template.graph.steps)
            reached |= {name: reach for name in merged if name not in reached}
    return reached


def count_right(
    template: Template, lines: Sequence[Line], *, given_away: Collection[str] = ()
) -> dict[str, tuple[int, int]]:
    """By part, how many of its own steps the working has right, and how many there are."""
    reached = follow_progress(template, lines)
    right = {name for name, reach in reached.items() if reach.is_right} - set(given_away)
    steps = list_own_steps(template).items()
    return {name: (len(right.intersection(own)), len(own)) for name, own in steps if own}
