"""Put formulas in the terms that sympy gets: lists of numbers and of a few fixed words.

No name and no text of an author's goes there. A name, a number with a unit or a table is an index
into the legend, and comes back as it was.
"""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Any

from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.operators import BESSEL
from solver.formulas.tree import INFINITY, Constant, Name, Node, Number, Operation, names_in

Tree = list[Any]

_FUNCTIONS = {
    *[
        "exp",
        "ln",
        "abs",
        "sin",
        "cos",
        "tan",
        "cot",
        "sec",
        "csc",
        "asin",
        "acos",
        "atan",
        "acot",
        "atan2",
    ],
    *[
        "sinh",
        "cosh",
        "tanh",
        "coth",
        "sech",
        "csch",
        "asinh",
        "acosh",
        "atanh",
        "acoth",
        "erf",
        "erfc",
        "erfinv",
        "factorial",
    ],
    *BESSEL,
}
_MINUS_ONE = ["number", -1, 1]
_LARGEST_EXPONENT = 50


class Legend:
    def __init__(
        self,
        points: Sequence[Values] | None,
        variables: Collection[str] | None = None,
        facts: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        """What holds none of the `variables` is kept whole, as `T1 - T2` should be.

        A piece is said to be positive if it is at all `points`, unless `facts` tell otherwise.
        """
        self.pieces: list[Node] = []
        self._points, self._variables, self._facts = points, variables, facts or {}

    def encode(self, node: Node) -> Tree:
        match node:
            case Number() if node == INFINITY:
                return ["inf"]
            case Number(digits, unit) if not (unit.factors and node.si) and _is_plain(digits):
                return _number(Fraction(digits) if node.si else Fraction(0))
            case Constant("pi"):
                return ["pi"]
            case Operation("*", arguments):
                return ["*", *map(self.encode, arguments)]
            case Operation("/", (top, bottom)):
                return ["*", self.encode(top), ["^", self.encode(bottom), _MINUS_ONE]]
            case Operation("neg", (operand,)):
                return ["*", _MINUS_ONE, self.encode(operand)]
            case Operation("^", (base, Number(digits))) if abs(float(digits)) <= _LARGEST_EXPONENT:
                return ["^", self.encode(base), _number(Fraction(digits))]
            case Operation() if self._variables is None or self.list_variables(node):
                return self._encode_inside(node)
        return self._keep_whole(node)

    def _encode_inside(self, node: Operation) -> Tree:
        name, (first, *_), last = node.operator, node.arguments, node.arguments[-1]
        if name in ("+", "-"):
            sign = [_MINUS_ONE] * (name == "-")
            return ["+", self.encode(first), ["*", *sign, self.encode(last)]]
        if name in ("sqrt", "cbrt"):
            return ["^", self.encode(first), ["number", 1, 2 if name == "sqrt" else 3]]
        if name == "log10":
            divisor = self._keep_whole(Operation("ln", (Number("10"),)))
            return ["*", ["ln", self.encode(first)], ["^", divisor, _MINUS_ONE]]
        if name in _FUNCTIONS or (name == "^" and not isinstance(last, Number)):
            return [name, *map(self.encode, node.arguments)]
        return self._keep_whole(node)

    def list_variables(self, node: Node) -> list[str]:
        return [name for name in names_in(node) if name in (self._variables or ())]

    def _keep_whole(self, node: Node) -> Tree:
        if node not in self.pieces:
            self.pieces.append(node)
        index = self.pieces.index(node)
        if not isinstance(node, Name) and (inside := self.list_variables(node)):
            return ["opaque", index, *(self.encode(Name(name)) for name in inside)]
        return ["symbol", index, *self._list_facts(node)]

    def _list_facts(self, node: Node) -> Sequence[str]:
        if isinstance(node, Name) and node.name in self._facts:
            return self._facts[node.name]
        points: Sequence[Values] = self._points or [{}]
        try:
            return ["positive"] * all(evaluate(node, point) > 0 for point in points)
        except (*FAILURES, KeyError):
            return []


def _is_plain(digits: str) -> bool:
    """A half or a quarter is a fraction; 0.023 is a measured constant, and stays as written."""
    value = Fraction(digits)
    return value.denominator in (1, 2, 4) and abs(value) < (10**6 if value.denominator == 1 else 2)


def _number(value: Fraction) -> Tree:
    return ["number", value.numerator, value.denominator]
