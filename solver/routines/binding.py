"""Read `integral(…)`, `sum(…)`, `diff(…)` and `root(…)`."""

from collections.abc import Collection, Mapping
from functools import partial

from solver.formulas.complex_numbers import as_real
from solver.formulas.expansion import MAX_NODES, expand
from solver.formulas.resolving import resolve
from solver.formulas.scope import Builder, WrittenCall, get_scope
from solver.formulas.tree import (
    INFINITY,
    ZERO,
    FormulaError,
    Name,
    Node,
    Operation,
    apply,
    depth,
    is_longer_than,
    names_in,
    substitute,
)
from solver.language import say
from solver.routines.calculus import Binder, Derivative, Integral, Sum, Zero

MAX_DEPTH = 80

USAGES: dict[type[Binder], str] = {
    Integral: "integral(formula, x, from, to)",
    Sum: "sum(term, n, first, last)",
    Derivative: "diff(formula, x, at)",
    Zero: "root(left == right, x, from, to)",
}


def resolve_limit(written: Node, known: Collection[str]) -> Node:
    """It may be `inf` or `-inf`."""
    if "inf" not in known and written in (Name("inf"), apply("neg", Name("inf"))):
        return substitute(written, {"inf": INFINITY})
    return as_real(resolve(written, known))


def write_out(formula: Node, variables: Collection[str], steps: Mapping[str, Node]) -> Node:
    """With its own formula in place of each step that depends on the variables."""
    moved, dependents = set(variables), []
    for name, each in steps.items():
        if name not in moved and not moved.isdisjoint(names_in(each)):
            moved.add(name)
            dependents.append(name)
    for name in reversed(dependents):
        formula = check_size(substitute(formula, {name: steps[name]}))
    return formula


def check_size(formula: Node) -> Node:
    if is_longer_than(formula, MAX_NODES) or depth(formula) > MAX_DEPTH:
        raise FormulaError(
            say(
                "Written out, this formula is too long. Give it fewer steps that hold its variable."
            )
        )
    return formula


def _build(kind: type[Binder], call: WrittenCall) -> Node:
    written, *limits = call.arguments or (ZERO,)
    x = limits.pop(0) if limits else ZERO
    if not limits and kind in (Derivative, Integral):
        limits = [x] if kind is Derivative else [ZERO, x]
    if call.keywords or not isinstance(x, Name) or len(limits) != kind.limit_count:
        raise FormulaError(say("Write it as {usage}.", usage=USAGES[kind]))
    variable = x.name
    body = resolve(written, [*call.known, variable])
    if kind is Zero and isinstance(body, Operation) and body.operator == "==":
        body = apply("-", *body.arguments)
    body = expand(write_out(as_real(body), [variable], get_scope().formulas))
    if variable not in names_in(body) and kind in (Derivative, Zero):
        raise FormulaError(
            say(
                "The formula in {function}() does not depend on “{name}”. Check the variable.",
                function=kind.name,
                name=variable,
            )
        )
    return kind.bind(variable, body, *(resolve_limit(each, call.known) for each in limits))


BUILDERS: dict[str, Builder] = {kind.name: partial(_build, kind) for kind in USAGES}
