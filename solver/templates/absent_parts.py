"""Keep a part that is not asked from ruling a draw out.

A laminar correlation has no business rejecting the turbulent draws, in which its part is absent.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from solver.formulas.evaluation import Values
from solver.graph.model import Graph, Requirement, Step, StepError, run_step
from solver.language import Text, phrase
from solver.parts.base import Part
from solver.templates.placeholders import list_names_shown

ONE_IS_ASKED = phrase(
    en="that at least one part is asked", fr="qu'une question au moins soit posée"
)

_Parts = Sequence[Part[Any]]


def spare_absent_parts(graph: Graph, by_name: Mapping[str, Part[Any]], *texts: Text) -> Graph:
    """`texts` are those that every variant shows."""
    parts = list(by_name.values())
    optional = [part for part in parts if part.when]
    if not optional:
        return graph
    owners: dict[int, _Parts] = {id(r): [p] for p in parts for r in p.own_requirements}
    ranges = {id(each) for step in graph.steps.values() for each in step.ranges}
    stated = (r for r in graph.requirements if id(r) not in ranges and id(r) not in owners)
    deciding = graph.upstream(_list_deciding(optional))
    always = graph.upstream([*deciding, *_list_shown(texts), *(n for r in stated for n in r.needs)])
    used = {part.name: set(graph.upstream(_list_used(part))) for part in parts}
    # The conditions are known before any step that they may excuse.
    steps = {name: graph.steps[name] for name in (*deciding, *graph.steps) if name in graph.steps}
    for name, step in steps.items():
        users = [part for part in parts if name in used[part.name]]
        if name not in always and users and all(part.when for part in users):
            steps[name] = _excuse_step(step, users)
            owners |= {id(each): users for each in step.ranges}
    requirements = [_excuse(each, owners.get(id(each), ())) for each in graph.requirements]
    if len(optional) == len(parts):
        needs = _list_deciding(parts)
        requirements.append(
            Requirement(
                ONE_IS_ASKED, needs, lambda values: _is_any_asked(parts, values), ("parts",)
            )
        )
    spared = replace(graph, steps=steps, requirements=tuple(requirements))
    for part in parts:
        own = (*requirements, part.when) if part.when else spared.requirements
        part.sample_from(replace(spared, requirements=own))
    return spared


def _list_deciding(parts: _Parts) -> list[str]:
    return [name for part in parts if part.when for name in part.when.needs]


def _list_shown(texts: Iterable[Text]) -> set[str]:
    return list_names_shown(" ".join(each for text in texts for each in text.by_language.values()))


def _list_used(part: Part[Any]) -> list[str]:
    others = (name for other in part.alternatives for name in other.needs)
    return [*part.needs, *others, *_list_shown([part.explain, *(t for _, t in part.texts())])]


def _is_any_asked(parts: _Parts, values: Values) -> bool:
    return any(part.is_asked(values) for part in parts)


def _excuse_step(step: Step, users: _Parts) -> Step:
    def compute(values: Values) -> float:
        if _is_any_asked(users, values):
            return step.compute(values)
        try:
            return run_step(step, step.compute, values)
        except StepError:
            # Nothing that the student is shown or asked reads it.
            return 0.0

    return replace(step, compute=compute)


def _excuse(requirement: Requirement, users: _Parts) -> Requirement:
    if not (users and all(part.when for part in users)):
        return requirement
    return replace(
        requirement,
        needs=[*requirement.needs, *_list_deciding(users)],
        holds=lambda values: not _is_any_asked(users, values) or requirement.holds(values),
    )
