"""Write an author's answer in the symbols that a student has."""

from collections.abc import Callable, Collection, Mapping, Sequence

from solver.algebra.closing import close_formula, holds_calculus
from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import Values, choose_branches
from solver.formulas.operators import BESSEL, SPECIAL
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    Call,
    Constant,
    Name,
    Node,
    Operation,
    Root,
    depth,
    is_longer_than,
    names_in,
    rewrite,
    substitute,
    walk,
)
from solver.formulas.turns import as_written
from solver.graph.fields import SpecError
from solver.graph.model import Graph
from solver.language import say

MAX_NODES = 400
MAX_DEPTH = 60

Points = Callable[[], Sequence[Values]]
"""They take many draws, so they are only made when needed."""


def write_out(
    formula: Node, graph: Graph, symbols: Collection[str], changes: Mapping[str, Node] = {}
) -> Node:
    """Write out the steps that are not symbols, from the last to the first. Raises ValueError.

    A change stands in place of its step's formula, and may hold the step's right value.
    """
    for name in reversed(list(graph.steps)):
        if name in names_in(formula) and name not in symbols:
            if name in changes:
                formula = substitute(formula, {name: changes[name]})
            own = graph.steps[name].formula
            if isinstance(own, Call) or any(isinstance(node, Root) for node in walk(own)):
                raise ValueError(
                    say("“{name}” has no closed form. Add it to the symbols.", name=name)
                )
            formula = substitute(formula, {name: own})
            if is_longer_than(formula, MAX_NODES) or depth(formula) > MAX_DEPTH:
                raise ValueError(say("Written out, the answer is too long. Add steps as symbols."))
    return formula


def as_typed(formula: Node) -> Node:
    """Constants are symbols like any other, and turns are the student's to count."""
    return rewrite(
        as_written(formula),
        lambda n: Name(n.name) if isinstance(n, Constant) and n.name != "pi" else n,
    )


def close_answer(formula: Node, measures: Mapping[str, Measure], points: Points) -> Node:
    return close_formula(formula, measures, points())[0] if holds_calculus(formula) else formula


def settle_cases(formula: Node, points: Points) -> Node:
    """The one form that it has in all variants, which must be one that can be typed."""
    if any(isinstance(node, Operation) and node.operator == "if" for node in walk(formula)):
        try:
            cases = {choose_branches(formula, point) for point in points()}
        except (SpecError, ArithmeticError, KeyError):
            cases = set()
        if len(cases) != 1:
            raise ValueError(
                say("The answer has no one form for all variants. Add steps as symbols.")
            )
        formula = cases.pop()
    refuse_calls(formula)
    return formula


def refuse_calls(formula: Node) -> None:
    for node in walk(formula):
        if isinstance(node, Call):
            raise ValueError(
                say(
                    "No closed form was found for “{formula}”. Make it a step, and a symbol.",
                    formula=to_plain(node)[:80],
                )
            )


def list_special_functions(*formulas: Node) -> frozenset[str]:
    """With one of Bessel's, a student may write them all."""
    used = {n.operator for each in formulas for n in walk(each) if isinstance(n, Operation)}
    used |= set() if used.isdisjoint(BESSEL) else set(BESSEL)
    return frozenset(name for name in used if name in SPECIAL and SPECIAL[name].arity == 1)
