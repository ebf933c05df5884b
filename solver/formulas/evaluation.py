"""Compile a tree to a function of SI floats, out of closures."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from operator import itemgetter

from solver.formulas.expansion import expand
from solver.formulas.operators import CONSTANTS, OPERATORS
from solver.formulas.roots import find_root
from solver.formulas.tree import Constant, Name, Node, Number, Operation, Root
from solver.language import say

Values = Mapping[str, float]
Compiled = Callable[[Values], float]

FAILURES = (ArithmeticError, ValueError)
"""What a compiled formula raises where it has no real value."""


def compile_formula(node: Node) -> Compiled:
    match node:
        case Name(name):
            return itemgetter(name)
        case Number() | Constant():
            value = node.si if isinstance(node, Number) else CONSTANTS[node.name].value
            return lambda _: value
        case Operation(operator, _) if operator not in OPERATORS:
            return compile_formula(expand(node))
        case Operation(operator, arguments):
            return _compile_operation(operator, [compile_formula(a) for a in arguments])
        case Root(unknown, arguments):
            return _compile_root(unknown, *map(compile_formula, arguments))


def _compile_operation(operator: str, arguments: list[Compiled]) -> Compiled:
    compute = OPERATORS[operator].compute
    match operator, arguments:
        # These three stop early, so that `x > 0 and ln(x) < 3` is safe.
        case "if", [test, a, b]:
            return lambda values: a(values) if test(values) else b(values)
        case "and", [a, b]:
            return lambda values: a(values) and b(values)
        case "or", [a, b]:
            return lambda values: a(values) or b(values)
        case _, [a]:
            return lambda values: compute(a(values))
        case _, [a, b]:
            return lambda values: compute(a(values), b(values))
    return lambda values: compute(*[argument(values) for argument in arguments])


def _compile_root(
    unknown: str, left: Compiled, right: Compiled, low: Compiled, high: Compiled
) -> Compiled:
    def solve(values: Values) -> float:
        trial = dict(values)

        def gap(value: float) -> float:
            trial[unknown] = value
            return left(trial) - right(trial)

        return find_root(gap, low(values), high(values))

    return solve


def choose_branches(node: Node, values: Values) -> Node:
    """The formula as it stands for these values, with no `if` left."""
    if isinstance(node, Operation) and node.operator == "if":
        test, a, b = node.arguments
        return choose_branches(a if compile_formula(test)(values) else b, values)
    if isinstance(node, Operation | Root):
        return replace(node, arguments=tuple(choose_branches(a, values) for a in node.arguments))
    return node


def describe_failure(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return say("it divides by zero")
    if isinstance(error, OverflowError):
        return say("its value is too large")
    if isinstance(error, ValueError):
        return say("a root, power or logarithm in it has no real value")
    return str(error)
