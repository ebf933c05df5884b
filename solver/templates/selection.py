"""A template cut down to some of its parts."""

from collections.abc import Collection
from copy import copy
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from solver.graph.model import Graph
from solver.language import LANGUAGES
from solver.templates.branches import list_conditions, split_branches
from solver.templates.conditions import compile_condition
from solver.templates.loading import Template
from solver.templates.placeholders import list_values_always_shown, list_values_shown


@lru_cache(maxsize=512)
def select_parts(template: Template, points: frozenset[tuple[str, str]]) -> Template:
    """The parts named, in their own order, each with the points given."""
    chosen = dict(points)
    parts = {name: copy(part) for name, part in template.parts.items() if name in chosen}
    for name, part in parts.items():
        part.points = Decimal(chosen[name])
    return replace(template, parts=parts) if parts else template


def find_missing_part(template: Template, names: Collection[str]) -> tuple[str, str] | None:
    """A chosen part, and the one left out whose question gives a value that it needs."""
    graph = template.graph
    for lang in LANGUAGES:
        shown = list_values_always_shown(split_branches(template.statement[lang], graph))
        for figure in template.figures:
            if all(len(passage) == 1 for passage in figure.list_seen(lang)):
                shown |= list_values_shown(figure.read_words(lang, bool))
        left_out: dict[str, str] = {}
        for name, part in template.parts.items():
            # A sentence that depends on a given tells something of it.
            conditions = list_conditions(split_branches(part.ask[lang], graph))
            deciders = {n for each in conditions for n in compile_condition(each, graph).needs}
            told = list_values_shown(part.ask[lang]) | (deciders & graph.givens.keys())
            if name not in names:
                left_out = dict.fromkeys(told, name) | left_out
                continue
            shown |= told
            for given in list_unknown_givens(graph, part.needs, shown):
                if given in left_out:
                    return name, left_out[given]
    return None


def list_unknown_givens(graph: Graph, needs: list[str], shown: set[str]) -> list[str]:
    wanted = set(needs) - shown
    for step in reversed(list(graph.steps.values())):
        if step.name in wanted:
            wanted.update(set(step.needs) - shown)
    return [name for name in graph.givens if name in wanted]
