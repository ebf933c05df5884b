"""The givens that one draw's answer really depends on."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from typing import Any

from solver.formulas.evaluation import FAILURES, evaluate
from solver.formulas.tree import Name, Node, Operation, names_in
from solver.graph.model import Graph, StepError, fixed
from solver.graph.sizes import settle
from solver.parts.base import Part
from solver.variants.variant import Variant

_COMPARISONS = ("<", "<=", ">", ">=")
_TRIAL_FACTORS = (1.1, 0.5, 2)


def list_tests(graph: Graph, part: Part[Any]) -> list[Node]:
    """The conditions of the `if`s on the way to its answer."""
    steps = (graph.steps[name] for name in graph.upstream(part.needs) if name in graph.steps)
    return list(dict.fromkeys(test for step in steps for test in _list_tests(step.formula)))


def try_test(test: Node, variant: Variant) -> bool | None:
    """None where it has no value, as in a case that this draw does not reach."""
    try:
        return bool(evaluate(test, variant.values))
    except FAILURES:
        return None


def list_needed_givens(
    variant: Variant,
    needs: Collection[str],
    *,
    shown: Collection[str],
    thresholds: Collection[str],
    is_told: Callable[[Node], bool],
) -> list[str]:
    """Through the cases that apply. A condition whose outcome is told needs nothing."""

    def list_names(node: Node) -> Iterator[str]:
        if not isinstance(node, Operation):
            yield from names_in(node)
        elif node.operator == "if" and (met := try_test(node.arguments[0], variant)) is not None:
            yield from () if is_told(node.arguments[0]) else list_names(node.arguments[0])
            yield from list_names(node.arguments[1 if met else 2])
        else:
            for each in node.arguments:
                is_side = node.operator in _COMPARISONS and isinstance(each, Name)
                yield from (n for n in list_names(each) if not (is_side and n in thresholds))

    graph, wanted = variant.template.graph, set(needs)
    for step in reversed(list(graph.steps.values())):
        if step.name in wanted and step.name not in shown:
            wanted.update(list_names(step.formula))
    return [name for name in graph.givens if name in wanted and name not in shown]


def cancels_out(
    name: str, part: Part[Any], variants: Sequence[Variant], drawn: Sequence[float]
) -> bool:
    """Whether the answer is the same whatever this given is, as a fall's time is for any mass."""
    graph = variants[0].template.graph
    path, is_tried = graph.upstream(part.needs), False
    for variant in variants:
        trials = [variant.values[name] * factor for factor in _TRIAL_FACTORS]
        for value in {*trials, min(drawn), max(drawn)} - {variant.values[name]}:
            with suppress(StepError):
                moved = settle(
                    graph, graph.recompute(variant.values, {name: fixed(value)}, names=path)
                )
                if not all(
                    math.isclose(moved[n], variant.shown[n], rel_tol=1e-7) for n in part.needs
                ):
                    return False
                is_tried = True
    return is_tried


def _list_tests(node: Node) -> Iterator[Node]:
    if isinstance(node, Operation):
        yield from node.arguments[:1] if node.operator == "if" else ()
        yield from (test for each in node.arguments for test in _list_tests(each))
