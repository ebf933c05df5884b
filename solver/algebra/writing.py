"""Write what sympy gives back as a person would: one fraction bar, one root, no leading minus."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from solver.algebra.legend import Legend, Tree
from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.factors import ONE, add, list_terms, multiply
from solver.formulas.tree import (
    ZERO,
    Constant,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    apply,
    substitute,
    walk,
)
from solver.units.dimension import Dimension

MAX_WEIGHT = 150


def list_formulas(
    trees: Iterable[Tree], legend: Legend, measures: Mapping[str, Measure], wanted: Dimension | None
) -> list[Node]:
    """Those that are short enough to read and have the right dimension, the lightest first."""
    found = []
    for tree in trees:
        formula = _Writer(legend).write(tree)
        with suppress(FormulaError):
            if (
                wanted is None
                or formula == ZERO
                or measure_formula(formula, measures).dimension == wanted
            ):
                found.append(formula)
    return sorted((each for each in found if weigh(each) <= MAX_WEIGHT), key=weigh)


def weigh(formula: Node) -> float:
    """How much there is to read. A fraction inside another costs more."""
    bars = [n for n in walk(formula) if isinstance(n, Operation) and n.operator == "/"]
    stacked = sum(_count_bars(side) for bar in bars for side in bar.arguments)
    return sum(1 for _ in walk(formula)) + stacked / 2


def _count_bars(node: Node) -> int:
    return sum(isinstance(each, Operation) and each.operator == "/" for each in walk(node))


class _Writer:
    def __init__(self, legend: Legend) -> None:
        self.legend = legend

    def write(self, tree: Tree) -> Node:
        node, sign = self._write_signed(tree)
        if sign > 0:
            return node
        terms = list_terms(node)
        return _add([(term, -each) for term, each in terms])

    def _write_signed(self, tree: Tree) -> tuple[Node, float]:
        kind, *rest = tree
        if kind == "symbol":
            return self.legend.pieces[rest[0]], 1
        if kind == "opaque":
            piece = self.legend.pieces[rest[0]]
            filled = zip(self.legend.list_variables(piece), map(self.write, rest[1:]), strict=True)
            return substitute(piece, dict(filled)), 1
        if kind == "pi":
            return Constant("pi"), 1
        if kind == "+":
            terms = [self._write_signed(term) for term in sorted(rest, key=_rank_as_term)]
            side = 1 if any(sign > 0 for _, sign in terms) else -1
            return _add([(term, sign * side) for term, sign in terms]), side
        if kind in ("*", "^", "number"):
            return self._write_product(rest if kind == "*" else [tree])
        return apply(kind, *map(self.write, rest)), 1

    def _write_product(self, trees: list[Tree]) -> tuple[Node, float]:
        number, trees = Fraction(1), _join_radicals(trees)
        powers: dict[Node, list[tuple[Node, float]]] = {ONE: []}
        for tree in trees:
            if tree[0] == "number":
                number *= Fraction(*tree[1:])
                continue
            base, exponent = tree[1:] if tree[0] == "^" else (tree, ["number", 1, 1])
            power, side = self._write_exponent(exponent)
            node, sign = self._write_signed(base) if power == ONE else (self.write(base), 1)
            number *= int(sign)
            if isinstance(power, Number) and power.digits.isdigit():
                node, power = (node if power == ONE else apply("^", node, power)), ONE
            powers.setdefault(power, []).append((node, side))
        factors = [
            *powers.pop(ONE),
            *(self._raise(power, bases) for power, bases in powers.items()),
        ]
        factors.sort(key=lambda factor: self._rank_as_factor(factor[0]))
        sign = -1 if number < 0 else 1
        for index, (node, side) in enumerate(factors):
            terms = list_terms(node)
            if sign < 0 and any(each < 0 for _, each in terms):
                factors[index], sign = (_add([(t, -each) for t, each in terms]), side), 1
        ends = [(abs(number.numerator), 1), (number.denominator, -1)]
        whole = [(Number(str(value)), side) for value, side in ends if value != 1]
        return multiply([*whole, *factors]), sign

    def _write_exponent(self, tree: Tree) -> tuple[Node, float]:
        if tree[0] == "number" and tree[2] > 4 and 10**6 % tree[2] == 0:
            return Number(str(Decimal(abs(tree[1])) / tree[2])), -1 if tree[1] < 0 else 1
        return self._write_signed(tree)

    def _raise(self, power: Node, bases: list[tuple[Node, float]]) -> tuple[Node, float]:
        """Factors of one exponent share it, as in sqrt(h*P/(k*A))."""
        side = 1 if any(each > 0 for _, each in bases) else -1
        bases = sorted(bases, key=lambda factor: self._rank_as_factor(factor[0]))
        base = multiply((node, each * side) for node, each in bases)
        is_root = power == apply("/", ONE, Number("2"))
        return (apply("sqrt", base) if is_root else apply("^", base, power)), side

    def _rank_as_factor(self, node: Node) -> tuple[int, int]:
        """Numbers, π, symbols in their author's order, then brackets and functions."""
        if isinstance(node, Operation) and node.operator == "^":
            node = node.arguments[0]
        pieces = self.legend.pieces
        order = pieces.index(node) if node in pieces else len(pieces)
        if isinstance(node, Number) or node == Constant("pi"):
            return int(node == Constant("pi")), order
        return (2 if isinstance(node, Name | Constant) else 3 if list_terms(node)[1:] else 4), order


def _join_radicals(trees: list[Tree]) -> list[Tree]:
    """sympy takes numbers out of a root: (V/(2*pi))^(1/3) comes as 2^(2/3)*(V/pi)^(1/3)/2."""
    roots = [t for t in trees if t[0] == "^" and t[2][0] == "number" and 1 < t[2][2] <= 4]
    surds = [tree for tree in roots if tree[1][0] == "number" and tree[1][1] > 0]
    degrees = {tree[2][2] for tree in roots}
    if not surds or len(degrees) > 1 or not any(abs(t[2][1]) == 1 for t in roots if t not in surds):
        return trees
    degree, numbers = degrees.pop(), [Fraction(*t[1:]) for t in trees if t[0] == "number"]
    inside = math.prod(Fraction(*base[1:]) ** exponent[1] for _, base, exponent in surds)
    inside *= math.prod(abs(number) ** degree for number in numbers)
    if max(inside.numerator, inside.denominator) > 20:
        return trees
    ends = ((inside.numerator, 1), (inside.denominator, -1))
    return [
        *(
            ["^", ["number", value, 1], ["number", side, degree]]
            for value, side in ends
            if value > 1
        ),
        *(["number", -1, 1] for number in numbers if number < 0),
        *(tree for tree in trees if tree not in surds and tree[0] != "number"),
    ]


def _add(terms: list[tuple[Node, float]]) -> Node:
    """A positive term leads."""
    first = next((n for n, (_, sign) in enumerate(terms) if sign > 0), 0)
    return add([terms[first], *terms[:first], *terms[first + 1 :]])


def _rank_as_term(tree: Tree) -> list[int]:
    return sorted(_list_symbols(tree))


def _list_symbols(tree: Tree) -> Iterator[int]:
    if tree[0] in ("symbol", "opaque"):
        yield tree[1]
    elif tree[0] != "number":
        for each in tree[1:]:
            yield from _list_symbols(each)
