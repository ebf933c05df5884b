"""Go between sympy's expressions and the trees of `solver.algebra.legend`."""

from collections.abc import Callable
from typing import Any

import sympy

_SAME_NAME = (
    "exp sin cos tan cot sec csc asin acos atan acot sinh cosh tanh coth sech csch asinh acosh "
    "atanh acoth erf erfc erfinv factorial atan2"
)
_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in _SAME_NAME.split()},
    "ln": sympy.log,
    "abs": sympy.Abs,
}
_BESSEL = {"J": sympy.besselj, "Y": sympy.bessely, "I": sympy.besseli, "K": sympy.besselk}
_NAMES = {function: name for name, function in (_FUNCTIONS | _BESSEL).items()}
_BUILDERS: dict[str, Callable[..., Any]] = {
    **_FUNCTIONS,
    **{f"{x}{n}": (lambda z, f=f, n=n: f(n, z)) for x, f in _BESSEL.items() for n in (0, 1)},
    "+": sympy.Add,
    "*": sympy.Mul,
    "^": sympy.Pow,
    "pi": lambda: sympy.pi,
    "inf": lambda: sympy.oo,
}


def to_sympy(tree: list[Any]) -> Any:
    kind, *rest = tree
    if kind == "number":
        return sympy.Rational(int(rest[0]), int(rest[1]))
    if kind == "symbol":
        return sympy.Symbol(f"s{rest[0]:03}", real=True, **dict.fromkeys(rest[1:], True))
    if kind == "opaque":
        return sympy.Function(f"f{rest[0]:03}", real=True)(*map(to_sympy, rest[1:]))
    return _BUILDERS[kind](*map(to_sympy, rest))


def to_tree(expression: Any) -> list[Any]:
    """Raises KeyError where formulas have no way to say it."""
    if expression.is_Rational:
        return ["number", int(expression.p), int(expression.q)]
    if expression.is_Symbol:
        return ["symbol", int(expression.name[1:])]
    if expression == sympy.pi:
        return ["pi"]
    if expression == sympy.E:
        return ["exp", ["number", 1, 1]]
    function, arguments = expression.func, [*map(to_tree, expression.args)]
    if isinstance(function, sympy.core.function.UndefinedFunction):
        return ["opaque", int(function.__name__[1:]), *arguments]
    if function in _BESSEL.values():
        return [_NAMES[function] + {0: "0", 1: "1"}[expression.args[0]], arguments[1]]
    return [({sympy.Add: "+", sympy.Mul: "*", sympy.Pow: "^"} | _NAMES)[function], *arguments]
