"""How large the terms of a value are. Where they cancel, the value hides its own precision."""

from collections.abc import Iterable

from solver.formulas.evaluation import FAILURES, Values, choose_branches, evaluate
from solver.formulas.tree import Name, Node, Operation, Root
from solver.graph.model import Graph

NOISE = 1e-12
"""A value under this share of its terms is a zero that floats have missed."""

_CELSIUS_ZERO = 273.15


def measure_sizes(graph: Graph, values: Values, names: Iterable[str]) -> dict[str, float]:
    """For each of these names (see `Graph.upstream`), the size of its largest term, in SI units."""
    sizes: dict[str, float] = {}
    for name in names:
        size = abs(values[name])
        if graph.measures[name].level == 1:
            # In a difference of temperatures, the 273.15 is known exactly.
            size = abs(values[name] - _CELSIUS_ZERO)
        elif step := graph.steps.get(name):
            try:
                size = max(size, _size(choose_branches(step.formula, values), values, sizes))
            except FAILURES:
                size = abs(values[name])
        sizes[name] = size
    return sizes


def settle(graph: Graph, values: Values) -> dict[str, float]:
    """The values, with 0 for the 3e-14 of `F*cos(90°)`."""
    sizes = measure_sizes(graph, values, graph.quantities)
    return {
        name: 0.0 if abs(values[name]) <= NOISE * size else values[name]
        for name, size in sizes.items()
    }


def _size(node: Node, values: Values, sizes: Values) -> float:
    if isinstance(node, Name):
        return sizes[node.name]
    if isinstance(node, Root):
        return 0.0
    value = abs(evaluate(node, values))
    if not isinstance(node, Operation):
        return value
    first, last = node.arguments[0], node.arguments[-1]
    match node.operator:
        case "+" | "-" | "neg" | "abs":
            size = max(_size(argument, values, sizes) for argument in node.arguments)
        case "*":
            size = _factor(first, values, sizes) * _factor(last, values, sizes)
        case "/":
            size = _factor(first, values, sizes) / abs(evaluate(last, values))
        case "sin" | "tan":
            size = min(1.0, _size(first, values, sizes))
        case "cos" | "cot" | "ln" | "log10" | "log2":
            size = 1.0
        case _:
            size = 0.0
    return max(value, size)


def _factor(node: Node, values: Values, sizes: Values) -> float:
    return max(_size(node, values, sizes), abs(values[node.name]) if isinstance(node, Name) else 0)
