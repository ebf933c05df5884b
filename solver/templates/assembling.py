"""Build a part with what every kind may have: a condition, and other accepted answers."""

import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pydantic import field_validator

from solver.graph.fields import Faults, Place, Spec, TextField, at
from solver.graph.model import Graph, Requirement
from solver.graph.steps import build_requirement
from solver.language import NO_TEXT, say
from solver.parts.base import Alternative, Part, PartSpec
from solver.templates.schema import validate

Builder = Callable[[Any, Graph, Place], Part[Any]]

_SHARE = re.compile(r"(\d{1,3}(?:[.,]\d{1,10})?)\s*(?:(%)|/\s*([1-9]\d?))?")


class _TermsSpec(Spec):
    share: Decimal = Decimal(1)
    feedback: TextField = NO_TEXT
    when: str | None = None

    @field_validator("share", mode="before")
    @classmethod
    def _read_share(cls, text: object) -> Decimal:
        if match := _SHARE.fullmatch(str(text).strip()):
            share = Decimal(match[1].replace(",", ".")) / (100 if match[2] else int(match[3] or 1))
            if share <= 1:
                return round(share, 4)
        raise ValueError(
            say(
                "“{share}” is not a share of the points. Write it from 0% to 100%.",
                share=str(text)[:40],
            )
        )


def assemble_part(
    model: type[PartSpec], build: Builder, entry: dict[str, Any], graph: Graph, place: Place
) -> Part[Any]:
    spec = validate(model, entry)
    when = _build_condition(spec.when, graph, place)
    own = _restrict(graph, when) if when else graph
    part = build(spec, own, place)
    faults, alternatives = Faults(), []
    for index, written in enumerate(spec.also):
        with faults.at("also", index):
            changes = dict(written) if isinstance(written, dict) else {"answer": written}
            stated = {key: changes.pop(key) for key in _TermsSpec.model_fields if key in changes}
            terms, here = validate(_TermsSpec, stated), (*place, "also", index)
            _check_changes(changes, model)
            other = build(validate(model, model.vary(entry, changes)), own, here)
            if other.shape != part.shape:
                raise ValueError(
                    say("This answer has another form than the part's own. Give it the same.")
                )
            condition = _build_condition(terms.when, graph, here)
            alternatives.append(Alternative(other, terms.share, terms.feedback, condition))
    faults.raise_any()
    part.when, part.alternatives = when, tuple(alternatives)
    return part


def _restrict(graph: Graph, when: Requirement) -> Graph:
    """To the draws that ask the part. The range of another part's correlation may hold none."""
    ranges = {id(each) for step in graph.steps.values() for each in step.ranges}
    stated = (each for each in graph.requirements if id(each) not in ranges)
    return replace(graph, requirements=(*stated, when))


def _build_condition(text: str | None, graph: Graph, place: Place) -> Requirement | None:
    with at("when"):
        return None if text is None else build_requirement(text, graph.measures, (*place, "when"))


def _check_changes(changes: dict[str, Any], model: type[PartSpec]) -> None:
    allowed = dict.fromkeys(("answer", *model.model_fields))
    for key in (*PartSpec.model_fields, *model.shown_keys):
        del allowed[key]
    for key in changes:
        if key not in allowed:
            with at(key):
                raise ValueError(
                    say(
                        "Another accepted answer takes no “{key}”. Use: {keys}.",
                        key=key[:40],
                        keys=", ".join((*_TermsSpec.model_fields, *allowed)),
                    )
                )
    if all(value is None for value in changes.values()):
        raise ValueError(say("This accepts nothing new. Give it an “answer”."))
