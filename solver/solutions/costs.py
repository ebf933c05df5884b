"""A step on money is worked in the problem's own units, and not in euros per joule."""

from collections.abc import Collection

from solver.formulas.tree import Name, Node, Number, rewrite
from solver.graph.model import Given, Graph, Step
from solver.solutions.numbers import CARRIED_FIGURES
from solver.variants.variant import Variant
from solver.variants.wording import display_unit


def is_costing(step: Step, graph: Graph) -> bool:
    measures = (step.measure, *(graph.measures[name] for name in step.needs))
    return any(measure.dimension.money for measure in measures)


def list_converted(graph: Graph, shown: Collection[str]) -> list[Given]:
    """The givens that a solution first puts in SI units."""
    steps = [step for step in graph.steps.values() if step.name in shown]
    priced = {name for step in steps if is_costing(step, graph) for name in step.needs}
    priced -= {name for step in steps if not is_costing(step, graph) for name in step.needs}
    return [
        given
        for name, given in graph.givens.items()
        if name in shown and name not in priced
        if given.unit.scale != 1 and not given.unit.dimension.money
    ]


def with_own_units(formula: Node, step: Step, variant: Variant) -> Node:
    """The formula with a number and its unit for each name."""

    def number(node: Node) -> Node:
        if not isinstance(node, Name) or node.name == step.name:
            return node
        quantity = variant.template.graph.quantities[node.name]
        if isinstance(quantity, Given):
            unit, numeral = quantity.unit, quantity.unit.write(variant.draw.givens[node.name])
        else:
            unit = display_unit(quantity, variant.template)
            numeral = unit.round(unit.from_si(variant.shown[node.name]), CARRIED_FIGURES)
        return Number(f"{numeral.digits}e{numeral.exponent}", unit)

    return rewrite(formula, number)
