"""Put a variant's numbers in place of the names of a formula."""

from collections.abc import Iterator
from contextlib import suppress
from math import isclose

from solver.formulas.evaluation import FAILURES, evaluate
from solver.formulas.operators import CONSTANTS, TURN_MARKS
from solver.formulas.tree import (
    IMAGINARY,
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    names_in,
    rewrite,
    swap,
    walk,
)
from solver.graph.model import Step
from solver.notation.numerals import Numeral
from solver.routines.calculus import Binder
from solver.routines.empirical import NumberIn
from solver.routines.lookups import Lookup
from solver.variants.variant import Variant
from solver.variants.wording import temperature_scale

# One more than results show, so that redoing a line on a calculator gives its result.
CARRIED_FIGURES = 5


def with_numbers(formula: Node, step: Step, variant: Variant) -> Node:
    """The formula with SI numbers for its names, and degrees Celsius where they do as well."""
    found = {
        node: _as_number(evaluate(node, variant.values))
        for node in walk(formula)
        if _is_one_number(node) and step.name not in names_in(node)
    }
    rest = swap(formula, found)
    in_si = _put_numbers(rest, step, variant, any_scale=False)
    on_scale = _put_numbers(rest, step, variant, any_scale=True)
    if on_scale == in_si or step.measure.level not in (0, 1) or IMAGINARY in walk(formula):
        return in_si
    if step.stated or step.premises:
        return on_scale if _gives_result(on_scale, step, variant) else in_si
    return in_si if step.measure.needs_kelvin else on_scale


def _gives_result(numbers: Node, step: Step, variant: Variant) -> bool:
    """The form of a solved balance does not show that any scale of temperature will do."""
    result = variant.shown[step.name]
    if step.measure.level:
        result = temperature_scale(variant.template).from_si(result)
    with suppress(*FAILURES):
        return not names_in(numbers) and isclose(evaluate(numbers, {}), result, rel_tol=1e-3)
    return False


def _put_numbers(formula: Node, step: Step, variant: Variant, *, any_scale: bool) -> Node:
    template = variant.template

    def number(node: Node) -> Node:
        if isinstance(node, Constant) and node.name not in ("pi", IMAGINARY.name):
            value, is_temperature = CONSTANTS[node.name].value, False
        elif isinstance(node, Number) and node.unit.factors:
            value, is_temperature = node.si, node.unit.is_temperature
        elif isinstance(node, Name) and node.name != step.name:
            value = variant.shown[node.name]
            is_temperature = template.graph.measures[node.name].level == 1
        else:
            return node
        if any_scale and is_temperature:
            value = round(temperature_scale(template).from_si(value), 9)
        return _as_number(value)

    return rewrite(formula, number)


def _as_number(value: float) -> Number:
    numeral = Numeral.rounded(value, CARRIED_FIGURES)
    return Number(f"{numeral.digits}e{numeral.exponent}")


def counts_along(formula: Node) -> bool:
    """Whether an integral or a sum holds a law in its own units, which SI numbers would belie."""
    return any(_is_one_number(node) for body in _list_bodies(formula) for node in walk(body))


def _is_one_number(node: Node) -> bool:
    """What is read from a table, or counted in a unit of its own, is not taken apart."""
    if isinstance(node, Operation):
        return node.operator in TURN_MARKS
    return isinstance(node, Call) and isinstance(node.routine, Lookup | NumberIn)


def _list_bodies(formula: Node) -> Iterator[Node]:
    for node in walk(formula):
        if isinstance(node, Call) and isinstance(node.routine, Binder):
            yield node.routine.body
            yield from _list_bodies(node.routine.body)
