"""Put numbers into a formula, and gather them: `80 - 250*x`, not `353.15 + (30 - 80)*x/0.2`."""

from collections.abc import Mapping
from dataclasses import dataclass

from solver.formulas.evaluation import Values, evaluate
from solver.formulas.factors import ONE, add
from solver.formulas.operators import ANGLE_MARKS, EACH_TURN, OPERATORS, TURNS
from solver.formulas.tree import (
    ZERO,
    Name,
    Node,
    Number,
    Operation,
    apply,
    children,
    count_nodes,
    names_in,
    with_children,
)
from solver.notation.numerals import Numeral
from solver.units.unit import Unit

Terms = dict[Node, float]
"""A sum, as the coefficient of each term. That of ONE is its constant."""

_MOST_TERMS = 8
_NOISE = 1e-11


@dataclass(frozen=True)
class Folder:
    values: Values
    variables: Mapping[str, Unit]
    """Each stands for a number in its unit."""
    figures: int

    def fold(self, formula: Node, unit: Unit) -> Node:
        """For the number that the formula has in this unit."""
        shifted = _add(self._gather(formula), {ONE: -unit.to_si(0)})
        return self._write(_scale(shifted, 1 / unit.scale))

    def _gather(self, node: Node) -> Terms:
        if self.variables.keys().isdisjoint(names_in(node)):
            return _add({}, {ONE: evaluate(node, self.values)})
        match node:
            case Name(name):
                unit = self.variables[name]
                return _add({ONE: unit.to_si(0)}, {node: unit.scale})
            case Operation("if", (test, a, b)) if self.variables.keys().isdisjoint(names_in(test)):
                return self._gather(a if evaluate(test, self.values) else b)
            case Operation(name, (operand,)) if name in ("neg", TURNS, EACH_TURN, *ANGLE_MARKS):
                return _scale(self._gather(operand), OPERATORS[name].compute(1.0))
            case Operation("+" | "-" | "*" | "/" | "^" as sign, (left, right)):
                return self._combine(sign, self._gather(left), self._gather(right))
        return {
            with_children(node, (self._write(self._gather(each)) for each in children(node))): 1.0
        }

    def _combine(self, sign: str, a: Terms, b: Terms) -> Terms:
        constant = b.get(ONE, 0.0) if b.keys() <= {ONE} else None
        if sign in "+-":
            return _add(a, _scale(b, 1 if sign == "+" else -1))
        if sign == "*" and len(a) * len(b) <= _MOST_TERMS:
            total: Terms = {}
            for one, factor in a.items():
                for other, coefficient in b.items():
                    total = _add(total, {_multiply(one, other): factor * coefficient})
            return total
        if sign == "/" and constant is not None:
            return _scale(a, 1 / constant)
        (left, size), (right, other_size) = self._factor(a), self._factor(b)
        if sign == "^" and constant is not None and (size > 0 or constant % 1 == 0):
            return {apply("^", left, self._write(b)): size**constant}
        if sign == "^":
            return {apply("^", self._write(a), self._write(b)): 1.0}
        return {apply(sign, left, right): OPERATORS[sign].compute(size, other_size)}

    def _factor(self, terms: Terms) -> tuple[Node, float]:
        return next(iter(terms.items())) if len(terms) == 1 else (self._write(terms), 1.0)

    def _write(self, terms: Terms) -> Node:
        ordered = sorted(terms.items(), key=lambda term: (term[0] != ONE, count_nodes(term[0])))
        written = [
            (self._times(abs(size), term), 1.0 if size > 0 else -1.0) for term, size in ordered
        ]
        return add(written) if written else ZERO

    def _times(self, size: float, term: Node) -> Node:
        numeral = Numeral.rounded(size, self.figures)
        number = Number(numeral.digits + f"e{numeral.exponent}" * bool(numeral.exponent))
        match term:
            case Operation("/", (top, bottom)):
                return apply("/", _multiply(number, top), bottom)
        return _multiply(number, term)


def _add(a: Terms, b: Terms) -> Terms:
    sums = ((term, a.get(term, 0.0), b.get(term, 0.0)) for term in {**a, **b})
    return {term: x + y for term, x, y in sums if abs(x + y) > _NOISE * max(abs(x), abs(y))}


def _scale(terms: Terms, factor: float) -> Terms:
    return {term: size * factor for term, size in terms.items() if factor}


def _multiply(a: Node, b: Node) -> Node:
    if ONE in (a, b):
        return b if a == ONE else a
    (base, power), (other_base, other_power) = _as_power(a), _as_power(b)
    if base == other_base and isinstance(base, Name):
        return apply("^", base, Number(f"{power + other_power:g}"))
    return apply("*", a, b)


def _as_power(node: Node) -> tuple[Node, float]:
    match node:
        case Operation("^", (base, Number(digits))):
            return base, float(digits)
    return node, 1.0
