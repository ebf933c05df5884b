"""What students have read by the time that a part is asked."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from solver.audit.branches import Route, trace_route
from solver.audit.sampling import Sample
from solver.parts.base import Part
from solver.templates.branches import Passage, choose_words, split_branches
from solver.templates.conditions import compile_condition
from solver.templates.loading import Template
from solver.variants.variant import Variant
from solver.variants.wording import holds_in


@dataclass(frozen=True)
class Reading:
    """One wording of the problem, and the variants that get it."""

    variants: list[Variant]
    text: str
    """With its branches chosen, and its placeholders left in."""
    deciders: frozenset[str]
    """The givens, steps and tables that chose its branches."""


def list_readings(sample: Sample, part: Part[Any], lang: str) -> Iterator[Reading]:
    """Hints may be turned off, and few students meet a figure's alt text: neither counts."""
    template, graph = sample.template, sample.template.graph
    passages = list_passages(template, part, lang)
    drawn = [passage for figure in template.figures for passage in figure.list_seen(lang)]
    groups: dict[Route, list[Variant]] = {}
    for variant in sample.variants:
        holds = holds_in(variant)
        route = tuple(turn for each in (*passages, *drawn) for turn in trace_route(each, holds))
        groups.setdefault(route, []).append(variant)
    for route, variants in groups.items():
        holds = holds_in(variants[0])
        words = [choose_words(passage, holds) for passage in passages]
        words += [figure.read_words(lang, holds) for figure in template.figures]
        named = {name for text, _ in route for name in compile_condition(text, graph).needs}
        yield Reading(variants, "\n\n".join(words), frozenset({*named, *graph.upstream(named)}))


def list_passages(template: Template, part: Part[Any], lang: str) -> list[Passage]:
    parts = list(template.parts.values())
    asked = (pair for each in parts[: parts.index(part) + 1] for pair in each.texts())
    texts = [template.statement, *(text for place, text in asked if place[-1] != "hint")]
    return [split_branches(text[lang], template.graph) for text in texts]
