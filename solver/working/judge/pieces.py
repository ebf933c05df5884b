"""The natural pieces of a formula: its terms and factors, alone and in groups."""

import re
from collections.abc import Iterator, Mapping
from itertools import combinations, islice

from solver.formulas.factors import ONE, Factor, add, list_factors, list_terms, multiply
from solver.formulas.tree import (
    Call,
    Name,
    Node,
    Number,
    Operation,
    Root,
    apply,
    children,
    names_in,
    walk,
)
from solver.graph.model import Graph
from solver.units.dimension import LENGTH

MOST_MEMBERS = 7
MOST_PIECES = 700
DEEPEST = 3
MOST_TEMPERATURES = 12

_TWO = Number("2")
_RADIUS = re.compile(r"r.*|.*(?:radius|rayon).*", re.IGNORECASE)
_DIAMETER = re.compile(r"d(?:[\d_].*|.|out|int?|ext|eq)?|.*diam.*|bore", re.IGNORECASE)


def list_pieces(formula: Node, steps: Mapping[str, Node]) -> Iterator[Node]:
    """Earlier steps are opened up where they are of the same kind: a sum within a sum."""
    return islice(_list_pieces(formula, steps), MOST_PIECES)


def _list_pieces(formula: Node, steps: Mapping[str, Node]) -> Iterator[Node]:
    waiting, wholes = [formula], []
    for node in waiting:
        if names_in(node):
            yield node
            wholes.append(node)
            if isinstance(node, Operation) and node.operator in "+-*/":
                members = list_terms(node) if node.operator in "+-" else list_factors(node)
                waiting += [member for member, _ in members]
            elif isinstance(node, Operation | Call):
                waiting += children(node)
    for depth in range(DEEPEST):
        for node in wholes:
            if isinstance(node, Operation) and node.operator in ("+", "-"):
                if not _holds_differences(terms := list_terms(node), steps) or not depth:
                    yield from _split_sum(_cancel(_open(terms, steps, "+-", depth)), steps)
            elif isinstance(node, Operation) and node.operator in ("*", "/"):
                factors = list_factors(node)
                ties = _list_ties(factors, steps, depth)
                yield from _split_product(_open(factors, steps, "*/", depth), ties, steps)


def _open(members: list[Factor], steps: Mapping[str, Node], signs: str, depth: int) -> list[Factor]:
    """Empty where nothing is left to open at this depth."""
    split = list_terms if signs == "+-" else list_factors
    for _ in range(depth):
        opened = [
            (each, side * own)
            for member, side in members
            for each, own in split(_look_inside(member, steps, signs))
        ]
        if opened == members:
            return []
        members = opened
    return members


def _holds_differences(terms: list[Factor], steps: Mapping[str, Node]) -> bool:
    """Nobody pairs a term of one difference with a term of another: `T_hot + T_cold`."""
    opened = (list_terms(_look_inside(term, steps, "+-")) for term, _ in terms)
    return sum(any(sign < 0 for _, sign in each) for each in opened) > 1


def _list_ties(factors: list[Factor], steps: Mapping[str, Node], depth: int) -> list[set[Factor]]:
    """For each factor that opens on a number, the factors that come with that number."""
    ties = []
    for factor in factors if depth else ():
        opened = _open([factor], steps, "*/", 1)
        if any(node != ONE and not names_in(node) for node, _ in opened):
            ties.append(set(_open(opened, steps, "*/", depth - 1) or opened))
        ties += _list_ties(opened, steps, depth - 1)
    return ties


def _cancel(terms: list[Factor]) -> list[Factor]:
    return [(node, sign) for node, sign in terms if (node, -sign) not in terms]


def _look_inside(node: Node, steps: Mapping[str, Node], signs: str) -> Node:
    inside = steps.get(node.name) if isinstance(node, Name) else None
    return inside if isinstance(inside, Operation) and inside.operator in tuple(signs) else node


def _list_groups(members: list[Factor]) -> Iterator[tuple[Factor, ...]]:
    count = len(members)
    sizes = range(1, count + 1) if count <= MOST_MEMBERS else (1, 2, count - 1)
    for size in sizes:
        yield from combinations(members, size)


def _split_sum(terms: list[Factor], steps: Mapping[str, Node]) -> Iterator[Node]:
    yield from (add(group) for group in _list_groups(terms) if len(group) > 1)
    # Resistances that share an area are as well added for a unit of it.
    factors = [_open(list_factors(_look_inside(t, steps, "*/")), steps, "*/", 0) for t, _ in terms]
    shared = [f for f in dict.fromkeys(f for each in factors for f in each) if names_in(f[0])]
    for factor, side in shared:
        if sum((factor, side) in each for each in factors) > 1:
            for group in _list_groups(terms):
                yield multiply([(add(group), 1), (factor, -side)])


def _split_product(
    factors: list[Factor], ties: list[set[Factor]], steps: Mapping[str, Node]
) -> Iterator[Node]:
    """The numbers stay together, and by their own step: the 2 of 2π, lost alone, is a slip."""
    numbers = [pair for pair in factors if not names_in(pair[0]) and pair[0] != ONE]
    named = [pair for pair in factors if names_in(pair[0])]
    for group in _list_groups(named):
        is_whole = len(group) == len(named)
        if not is_whole:
            yield multiply(group)
        is_tied = not any(tie.isdisjoint(group) for tie in ties)
        if (numbers and is_tied) or is_whole:
            yield multiply([*numbers, *group])
    for index, (factor, side) in enumerate(named):
        terms = list_terms(_look_inside(factor, steps, "+-"))
        rest = multiply([*numbers, *named[:index], *named[index + 1 :]])
        for group in _list_groups(terms) if 1 < len(terms) <= 4 else ():
            if len(group) < len(terms) and side > 0:
                yield apply("*", rest, add(group))


def list_sides(formula: Node) -> tuple[Node, ...]:
    """Of an equation, where the formula is its root."""
    return formula.arguments[:2] if isinstance(formula, Root) else ()


def list_kin(graph: Graph) -> Iterator[tuple[str, Node]]:
    """What any route may pass through: radii, diameters and differences of temperature."""
    lengths = {name for name, measure in graph.measures.items() if measure.dimension == LENGTH}
    for name in filter(lengths.__contains__, graph.measures):
        if name in graph.givens or _DIAMETER.fullmatch(name):
            yield name, apply("/", Name(name), _TWO)
        if name in graph.givens or _RADIUS.fullmatch(name):
            yield name, apply("*", _TWO, Name(name))
    for name, step in graph.steps.items():
        # A diameter that is a sum has a radius.
        inner = islice(walk(step.formula), 1, None)
        sums = (node for node in inner if isinstance(node, Operation) and node.operator == "+")
        yield from ((name, apply("/", n, _TWO)) for n in sums if lengths.issuperset(names_in(n)))
    temperatures = [name for name, measure in graph.measures.items() if measure.level == 1]
    for one, other in combinations(temperatures[:MOST_TEMPERATURES], 2):
        yield other, apply("-", Name(one), Name(other))
