"""What a student reads in tables on the way to a value, and how far that can move it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, partial

from solver.formulas.evaluation import FAILURES, Values, choose_branches, evaluate
from solver.formulas.tree import Call, Name, Node, Number, names_in, rewrite, walk
from solver.graph.model import Graph, Step
from solver.routines.lookups import Lookup, Source, Use


@lru_cache(maxsize=256)
def list_sources(graph: Graph) -> dict[str, Source]:
    trees = (tree for step in graph.steps.values() for tree in _list_trees(step))
    called = [lookup.source for tree in trees for lookup, _ in _list_lookups(tree)]
    return {source.name: source for source in (*graph.data, *called)}


def reads_rows(graph: Graph) -> bool:
    """Whether a step works out exactly what a student can only interpolate."""
    return len(list_sources(graph)) > len(graph.data)


def write_source(name: str, graph: Graph, values: Values, lang: str) -> str:
    """Its table in Markdown, with the rows that this draw needs."""
    source, uses = list_sources(graph)[name], []
    for tree in (tree for step in graph.steps.values() for tree in _list_trees(step)):
        with suppress(*FAILURES, KeyError):
            for lookup, arguments in _list_lookups(choose_branches(tree, values)):
                uses += [_use(lookup, arguments, graph, values)] * (lookup.source == source)
    return source.write(uses, lang) if uses or source in graph.data else ""


def measure_reading_gap(graph: Graph, values: Values, name: str) -> float:
    """How far a step's value moves when each property is interpolated in the rows shown."""
    if not reads_rows(graph):
        return 0.0
    names = graph.upstream([name])
    steps = (graph.steps[each] for each in names if each in graph.steps)
    changes = {
        step.name: partial(_evaluate_as_read, step.formula, graph)
        for step in steps
        if any(_list_lookups(step.formula))
    }
    with suppress(*FAILURES):
        gap = abs(graph.recompute(values, changes, names=names)[name] - values[name])
        return 0.0 if math.isnan(gap) else gap
    return 0.0


def _evaluate_as_read(formula: Node, graph: Graph, values: Values) -> float:
    def read(node: Node) -> Node:
        if isinstance(node, Call) and isinstance(node.routine, Lookup):
            return Number(
                repr(node.routine.read(_use(node.routine, node.arguments, graph, values)))
            )
        return node

    return evaluate(rewrite(choose_branches(formula, values), read), values)


def _use(lookup: Lookup, arguments: tuple[Node, ...], graph: Graph, values: Values) -> Use:
    stated = (
        all(name in graph.givens for name in names_in(each)) and isinstance(each, Name | Number)
        for each in arguments
    )
    return Use(lookup, tuple(evaluate(each, values) for each in arguments), tuple(stated))


def _list_trees(step: Step) -> list[Node]:
    return [
        step.formula,
        *(side for each in step.premises if not each.function for side in each.sides),
    ]


def _list_lookups(tree: Node) -> Iterator[tuple[Lookup, tuple[Node, ...]]]:
    for node in walk(tree):
        if isinstance(node, Call) and isinstance(node.routine, Lookup):
            yield node.routine, node.arguments
