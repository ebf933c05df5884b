"""Compile a tree to a function of SI floats, out of closures."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from operator import itemgetter

from solver.formulas.expansion import expand
from solver.formulas.operators import CONSTANTS, OPERATORS
from solver.formulas.tree import Call, Name, Node, Number, Operation, Root
from solver.language import say
from solver.numerics.roots import find_root

Values = Mapping[str, float]
Compiled = Callable[[Values], float]

FAILURES = (ArithmeticError, ValueError)
"""What a compiled formula raises where it has no real value."""

_EAGER = {name: o.compute for name, o in OPERATORS.items() if name not in ("if", "and", "or")}


def compile_formula(node: Node) -> Compiled:
    if isinstance(node, Name):
        return itemgetter(node.name)
    if isinstance(node, Operation):
        if node.operator not in OPERATORS:
            return compile_formula(expand(node))
        return _compile_operation(node.operator, *map(compile_formula, node.arguments))
    if isinstance(node, Root):
        return _compile_root(node.unknown, *map(compile_formula, node.arguments))
    if isinstance(node, Call):
        return _compile_call(node.routine.compute, *map(compile_formula, node.arguments))
    value = node.si if isinstance(node, Number) else CONSTANTS[node.name].value
    return lambda _: value


def evaluate(node: Node, values: Values) -> float:
    """For a formula that is worked out too seldom to be worth the memory of its closures."""
    if isinstance(node, Name):
        return values[node.name]
    if isinstance(node, Operation) and node.operator in _EAGER:
        return _EAGER[node.operator](*[evaluate(each, values) for each in node.arguments])
    return compile_formula(node)(values)


def _compile_operation(operator: str, a: Compiled, *others: Compiled) -> Compiled:
    compute = OPERATORS[operator].compute
    if not others:
        return lambda values: compute(a(values))
    b, c = others[0], others[-1]
    # These three stop early, so that `x > 0 and ln(x) < 3` is safe.
    if operator == "if":
        return lambda values: b(values) if a(values) else c(values)
    if operator == "and":
        return lambda values: a(values) and b(values)
    if operator == "or":
        return lambda values: a(values) or b(values)
    if len(others) == 1:
        return lambda values: compute(a(values), b(values))
    return lambda values: compute(a(values), *[other(values) for other in others])


def _compile_call(compute: Callable[..., float], *arguments: Compiled) -> Compiled:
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
    if isinstance(node, Operation | Root | Call):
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
