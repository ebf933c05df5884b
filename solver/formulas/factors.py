"""See a formula as a product of factors, or as a sum of terms."""

from collections.abc import Iterable, Iterator
from functools import reduce

from solver.formulas.tree import Node, Number, Operation, Root, apply, children

Factor = tuple[Node, float]
"""With its exponent."""

ONE = Number("1")


def list_factors(node: Node, *, through_powers: bool = False) -> list[Factor]:
    """With `through_powers`, r² gives r with the exponent 2, and a root gives halves."""

    def scaled(part: Node, exponent: float) -> list[Factor]:
        inside = list_factors(part, through_powers=through_powers)
        return [(factor, power * exponent) for factor, power in inside]

    match node:
        case Operation("*" | "/" as sign, (left, right)):
            return scaled(left, 1) + scaled(right, 1 if sign == "*" else -1)
        case Operation("^", (base, Number(digits))) if through_powers:
            return scaled(base, float(digits))
        case Operation("sqrt" | "neg" as name, (operand,)) if through_powers:
            return scaled(operand, 0.5 if name == "sqrt" else 1)
    return [(node, 1)]


def multiply(factors: Iterable[Factor]) -> Node:
    """The product of factors whose exponents are 1 or -1."""
    factors = list(factors)
    above, below = ([node for node, power in factors if power == sign] for sign in (1, -1))
    top, bottom = (reduce(lambda a, b: apply("*", a, b), side or [ONE]) for side in (above, below))
    return apply("/", top, bottom) if below else top


def list_terms(node: Node) -> list[Factor]:
    """Each with its sign."""
    match node:
        case Operation("+" | "-" as sign, (left, right)):
            flip = 1 if sign == "+" else -1
            return list_terms(left) + [(term, each * flip) for term, each in list_terms(right)]
    return [(node, 1)]


def add(terms: Iterable[Factor]) -> Node:
    (first, sign), *rest = terms
    start = first if sign > 0 else apply("neg", first)
    return reduce(
        lambda total, term: apply("+" if term[1] > 0 else "-", total, term[0]), rest, start
    )


def list_products(node: Node) -> Iterator[Node]:
    """Each product in a formula that is no factor of a larger one. A lone factor counts as one."""
    yield node
    for factor, _ in list_factors(node, through_powers=True):
        # An equation holds its own unknown, which nothing outside it can measure.
        for child in () if isinstance(factor, Root) else children(factor):
            yield from list_products(child)
