"""Write out the calls of shared functions, and gather the ranges in which they hold."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from solver.formulas.grammar import parse_formula
from solver.formulas.tree import (
    FormulaError,
    Node,
    Operation,
    apply,
    children,
    is_longer_than,
    rewrite,
    substitute,
)
from solver.language import say
from solver.physics.catalogue import SHARED

MAX_NODES = 2000


@dataclass(frozen=True)
class Range:
    function: str
    text: str
    condition: Node


def expand(node: Node) -> Node:
    """Only calls that read data are left."""
    return rewrite(node, _write_out)


def list_ranges(node: Node) -> Iterator[Range]:
    """What must hold for every call to be valid. A branch not taken asks for nothing."""
    if isinstance(node, Operation) and node.operator == "if":
        test, *branches = node.arguments
        yield from list_ranges(test)
        for excuse, branch in zip((apply("not", test), test), branches, strict=True):
            for each in list_ranges(branch):
                yield replace(each, condition=apply("or", expand(excuse), each.condition))
        return
    for child in children(node):
        yield from list_ranges(child)
    if isinstance(node, Operation) and node.operator in SHARED:
        arguments = tuple(map(expand, node.arguments))
        for each in _own_ranges(node.operator, len(arguments)):
            yield replace(each, condition=_bind(each.condition, node.operator, arguments))


@cache
def body_of(name: str, count: int) -> Node | None:
    formula, names = SHARED[name].formula, _parameters(name, count)
    text = formula(names) if callable(formula) else formula
    return parse_formula(text, names) if text else None


@cache
def _own_ranges(name: str, count: int) -> list[Range]:
    names, body = _parameters(name, count), body_of(name, count)
    own = [Range(name, text, expand(parse_formula(text, names))) for text in SHARED[name].valid]
    return [*own, *(list_ranges(body) if body else ())]


def _parameters(name: str, count: int) -> list[str]:
    function = SHARED[name]
    return (
        [f"R{n + 1}" for n in range(count)]
        if callable(function.formula)
        else [*function.parameters]
    )


def _write_out(node: Node) -> Node:
    if isinstance(node, Operation) and node.operator in SHARED:
        body = body_of(node.operator, len(node.arguments))
        return _bind(expand(body), node.operator, node.arguments) if body else node
    return node


def _bind(body: Node, name: str, arguments: tuple[Node, ...]) -> Node:
    bound = substitute(body, dict(zip(_parameters(name, len(arguments)), arguments, strict=True)))
    # An argument is copied wherever it is used, so calls within calls grow exponentially.
    if is_longer_than(bound, MAX_NODES):
        raise FormulaError(
            say("Written out, {name}() is too long. Make steps of its arguments.", name=name)
        )
    return bound
