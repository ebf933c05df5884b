"""Turn a complex formula into two real ones, so that nothing else need know of j."""

from collections.abc import Callable
from typing import NamedTuple

from solver.formulas.plain import to_plain
from solver.formulas.scope import get_scope
from solver.formulas.tree import (
    IMAGINARY,
    ZERO,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    apply,
    children,
    is_longer_than,
    with_children,
)
from solver.language import say

MAX_NODES = 2000

_ONE, _TWO = Number("1"), Number("2")


class Pair(NamedTuple):
    real: Node
    imaginary: Node = ZERO


def name_pair(name: str) -> tuple[str, str]:
    """The steps that hold the two parts of a complex one. No author can write these names."""
    return f"{name}.re", f"{name}.im"


def as_real(node: Node) -> Node:
    real, imaginary = split(node)
    if imaginary != ZERO:
        raise FormulaError(
            say(
                "“{formula}” is complex, and a real value is needed here. Take its abs(), arg(), "
                "re() or im(), or ask for it in a part of “kind: complex”.",
                formula=to_plain(node)[:80],
            )
        )
    return real


def modulus(z: Pair) -> Node:
    if ZERO in z:
        return apply("abs", _add(*z))
    return apply("sqrt", _norm(z))


def split(node: Node) -> Pair:
    if node == IMAGINARY:
        return Pair(ZERO, _ONE)
    if isinstance(node, Name) and node.name in get_scope().pairs:
        return Pair(*get_scope().pairs[node.name])
    if isinstance(node, Operation) and node.operator in _OF_COMPLEX:
        return _OF_COMPLEX[node.operator](*map(split, node.arguments))
    parts = [split(child) for child in children(node)]
    if all(part.imaginary == ZERO for part in parts):
        return Pair(with_children(node, [part.real for part in parts]))
    pair = _combine(node, parts)
    if any(is_longer_than(part, MAX_NODES) for part in pair):
        raise FormulaError(say("This complex formula is too long. Split it into steps."))
    return pair


def _combine(node: Node, parts: list[Pair]) -> Pair:
    a, b = parts[0], parts[-1]
    match node:
        case Operation("+", _):
            return Pair(*map(_add, a, b))
        case Operation("-", _):
            return Pair(*map(_add, a, map(_negate, b)))
        case Operation("neg", _):
            return Pair(*map(_negate, a))
        case Operation("*", _):
            return _times(a, b)
        case Operation("/", _):
            return _over(a, b)
        case Operation("abs", (Operation("*" | "/" as sign, factors),)):
            return Pair(apply(sign, *(split(apply("abs", each)).real for each in factors)))
        case Operation("abs", _):
            return Pair(modulus(a))
        case Operation("exp", _):
            return _polar(Pair(_ONE if a.real == ZERO else apply("exp", a.real)), Pair(a.imaginary))
        case Operation("sqrt", _):
            return _polar(Pair(apply("sqrt", modulus(a))), Pair(apply("/", _argument(a), _TWO)))
        case Operation("^", (_, exponent)) if exponent == _TWO:
            return _times(a, a)
        case Operation("^", _) if b.imaginary == ZERO:
            size, angle = apply("^", modulus(a), b.real), apply("*", b.real, _argument(a))
            return _polar(Pair(size), Pair(angle))
        case Operation("if", _) if a.imaginary == ZERO:
            return Pair(*(apply("if", a.real, x, y) for x, y in zip(parts[1], b, strict=True)))
    raise FormulaError(
        say(
            "“{formula}” cannot take a complex value. Use its abs(), arg(), re() or im().",
            formula=to_plain(node)[:80],
        )
    )


def _argument(z: Pair) -> Node:
    return apply("atan2", z.imaginary, z.real)


def _polar(size: Pair, angle: Pair) -> Pair:
    if angle.imaginary != ZERO:
        raise FormulaError(say("The angle of polar() is complex. Give a modulus, then an angle."))
    if angle.real == ZERO:
        return size
    return _times(size, Pair(apply("cos", angle.real), apply("sin", angle.real)))


def _norm(z: Pair) -> Node:
    return apply("+", *(apply("^", _unsigned(part)[0], _TWO) for part in z))


def _times(a: Pair, b: Pair) -> Pair:
    return Pair(
        _add(_multiply(a.real, b.real), _negate(_multiply(a.imaginary, b.imaginary))),
        _add(_multiply(a.real, b.imaginary), _multiply(a.imaginary, b.real)),
    )


def _over(a: Pair, b: Pair) -> Pair:
    if b.imaginary == ZERO:
        top, bottom = a, b.real
    elif b.real == ZERO:
        top, bottom = Pair(a.imaginary, _negate(a.real)), b.imaginary
    else:
        top, bottom = _times(a, Pair(b.real, _negate(b.imaginary))), _norm(b)
    return Pair(*(_multiply(part, bottom, "/") for part in top))


def _unsigned(node: Node) -> tuple[Node, bool]:
    is_negated = isinstance(node, Operation) and node.operator == "neg"
    return (children(node)[0] if is_negated else node), is_negated


def _negate(node: Node) -> Node:
    inner, is_negated = _unsigned(node)
    return inner if is_negated or node == ZERO else apply("neg", node)


def _add(a: Node, b: Node) -> Node:
    if ZERO in (a, b):
        return b if a == ZERO else a
    inner, is_negated = _unsigned(b)
    return apply("-" if is_negated else "+", a, inner)


def _multiply(a: Node, b: Node, sign: str = "*") -> Node:
    if a == ZERO or (b == ZERO and sign == "*"):
        return ZERO
    (a, flips), (b, flips_again) = _unsigned(a), _unsigned(b)
    product = a if b == _ONE else b if a == _ONE and sign == "*" else apply(sign, a, b)
    return _negate(product) if flips != flips_again else product


_OF_COMPLEX: dict[str, Callable[..., Pair]] = {
    "re": lambda z: Pair(z.real),
    "im": lambda z: Pair(z.imaginary),
    "arg": lambda z: Pair(_argument(z)),
    "conj": lambda z: Pair(z.real, _negate(z.imaginary)),
    "polar": _polar,
}
