"""Everything that a formula can compute with: operators, functions and constants."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

from solver.numerics.special import bessel_i, bessel_j, bessel_k, bessel_y, erfinv, factorial
from solver.physics.catalogue import SHARED


class Rule(Enum):
    """How the dimension of a result follows from those of the arguments."""

    SUM = auto()
    ALIKE = auto()
    PRODUCT = auto()
    POWER = auto()
    PURE = auto()
    ANGLE = auto()
    COMPARISON = auto()
    LOGIC = auto()
    CHOICE = auto()
    DECLARED = auto()


@dataclass(frozen=True)
class Operator:
    compute: Callable[..., float]
    rule: Rule
    tex: str = ""
    arity: int = 1


def _equal(a: float, b: float) -> bool:
    # 1.2 * 25 cm must equal 30 cm, though their floats differ.
    return math.isclose(a, b, rel_tol=1e-12)


def _function(compute: Callable[[float], float], tex: str) -> Operator:
    return Operator(compute, Rule.PURE, tex)


FUNCTIONS = {
    "sqrt": Operator(math.sqrt, Rule.POWER),
    "cbrt": Operator(math.cbrt, Rule.POWER),
    "abs": Operator(abs, Rule.ALIKE),
    "min": Operator(min, Rule.ALIKE, r"\min", arity=2),
    "max": Operator(max, Rule.ALIKE, r"\max", arity=2),
    "exp": _function(math.exp, r"\exp"),
    "ln": _function(math.log, r"\ln"),
    "log10": _function(math.log10, r"\log_{10}"),
    "log2": _function(math.log2, r"\log_{2}"),
    "sin": _function(math.sin, r"\sin"),
    "cos": _function(math.cos, r"\cos"),
    "tan": _function(math.tan, r"\tan"),
    "cot": _function(lambda x: 1 / math.tan(x), r"\cot"),
    "sec": _function(lambda x: 1 / math.cos(x), r"\sec"),
    "csc": _function(lambda x: 1 / math.sin(x), r"\csc"),
    "asin": _function(math.asin, r"\arcsin"),
    "acos": _function(math.acos, r"\arccos"),
    "atan": _function(math.atan, r"\arctan"),
    "acot": _function(lambda x: math.atan(1 / x), r"\operatorname{arccot}"),
    "asec": _function(lambda x: math.acos(1 / x), r"\operatorname{arcsec}"),
    "acsc": _function(lambda x: math.asin(1 / x), r"\operatorname{arccsc}"),
    "sinh": _function(math.sinh, r"\sinh"),
    "cosh": _function(math.cosh, r"\cosh"),
    "tanh": _function(math.tanh, r"\tanh"),
    "coth": _function(lambda x: 1 / math.tanh(x), r"\coth"),
    "sech": _function(lambda x: 1 / math.cosh(x), r"\operatorname{sech}"),
    "csch": _function(lambda x: 1 / math.sinh(x), r"\operatorname{csch}"),
    "asinh": _function(math.asinh, r"\operatorname{arsinh}"),
    "acosh": _function(math.acosh, r"\operatorname{arcosh}"),
    "atanh": _function(math.atanh, r"\operatorname{artanh}"),
    "acoth": _function(lambda x: math.atanh(1 / x), r"\operatorname{arcoth}"),
    "asech": _function(lambda x: math.acosh(1 / x), r"\operatorname{arsech}"),
    "acsch": _function(lambda x: math.asinh(1 / x), r"\operatorname{arcsch}"),
    "erf": _function(math.erf, r"\operatorname{erf}"),
    "erfc": _function(math.erfc, r"\operatorname{erfc}"),
}


def _settle(x: float) -> float:
    """As floats, 0.7/0.1 falls just short of 7."""
    return float(f"{x:.13g}") if abs(x) < 1e12 else x


def _nearest(x: float) -> float:
    """Halves go away from zero."""
    return math.copysign(math.floor(abs(_settle(x)) + 0.5), x)


ROUNDINGS = {
    "floor": _function(lambda x: float(math.floor(_settle(x))), r"\operatorname{floor}"),
    "ceil": _function(lambda x: float(math.ceil(_settle(x))), r"\operatorname{ceil}"),
    "round": _function(_nearest, r"\operatorname{round}"),
}
"""For authors only: no student's formula needs them."""

BESSEL = {
    f"{letter}{order}": _function(partial(compute, order), rf"\mathrm{{{letter}}}_{order}")
    for letter, compute in zip("JYIK", (bessel_j, bessel_y, bessel_i, bessel_k), strict=True)
    for order in (0, 1)
}
SPECIAL = {
    **BESSEL,
    "erfinv": _function(erfinv, r"\operatorname{erf}^{-1}"),
    "factorial": _function(factorial, ""),
    "atan2": Operator(math.atan2, Rule.ANGLE, r"\operatorname{atan2}", arity=2),
}
"""A student can write one only where the answer holds it, since `I0` is more often a current."""

COMPLEX = {
    "re": (1, r"\operatorname{Re}"),
    "im": (1, r"\operatorname{Im}"),
    "arg": (1, r"\arg"),
    "conj": (1, r"\operatorname{conj}"),
    "polar": (2, r"\operatorname{polar}"),
}
"""With their arity and TeX. Reading a formula puts real functions in their place."""

ANGLE_MARKS = {
    "°": _function(math.radians, r"^{\circ}"),
    " rad": _function(operator.pos, r"\;\text{rad}"),
}
"""A student writes these after an angle."""

TURNS, EACH_TURN = TURN_MARKS = ("turns", "each_turn")
"""They count a speed, or a feed, in turns, and are never shown: see `solver.formulas.turns`."""

SIGNIFICANT = "significant"
"""It rounds to so many figures, as a student does."""

OPERATORS = {
    "+": Operator(operator.add, Rule.SUM, "+", 2),
    "-": Operator(operator.sub, Rule.SUM, "-", 2),
    "neg": Operator(operator.neg, Rule.SUM),
    "*": Operator(operator.mul, Rule.PRODUCT, arity=2),
    "/": Operator(operator.truediv, Rule.PRODUCT, arity=2),
    # Unlike `**`, math.pow raises where the result would be complex.
    "^": Operator(math.pow, Rule.POWER, arity=2),
    "<": Operator(lambda a, b: a < b and not _equal(a, b), Rule.COMPARISON, "<", 2),
    ">": Operator(lambda a, b: a > b and not _equal(a, b), Rule.COMPARISON, ">", 2),
    "<=": Operator(lambda a, b: a < b or _equal(a, b), Rule.COMPARISON, r"\le", 2),
    ">=": Operator(lambda a, b: a > b or _equal(a, b), Rule.COMPARISON, r"\ge", 2),
    "==": Operator(_equal, Rule.COMPARISON, "=", 2),
    "!=": Operator(lambda a, b: not _equal(a, b), Rule.COMPARISON, r"\ne", 2),
    "and": Operator(lambda a, b: a and b, Rule.LOGIC, r"\land", 2),
    "or": Operator(lambda a, b: a or b, Rule.LOGIC, r"\lor", 2),
    "not": Operator(operator.not_, Rule.LOGIC, r"\lnot"),
    "if": Operator(lambda test, a, b: a if test else b, Rule.CHOICE, arity=3),
    TURNS: Operator(lambda radians: radians / math.tau, Rule.ALIKE),
    EACH_TURN: Operator(lambda each_radian: each_radian * math.tau, Rule.ALIKE),
    SIGNIFICANT: Operator(lambda x, n: float(f"{x:.{int(n) - 1}e}"), Rule.ALIKE, arity=2),
    **ANGLE_MARKS,
    **FUNCTIONS,
    **ROUNDINGS,
    **SPECIAL,
    **{
        name: Operator(function.compute, Rule.DECLARED, function.tex, len(function.parameters))
        for name, function in SHARED.items()
        if function.compute
    },
}

ARITIES = {
    **{name: function.arity for name, function in (FUNCTIONS | ROUNDINGS | SPECIAL).items()},
    **{name: arity for name, (arity, _) in COMPLEX.items()},
    **{name: len(function.parameters) for name, function in SHARED.items()},
    "if": 3,
}
"""What an author can call in any formula. A template brings more: see `Scope`."""


@dataclass(frozen=True)
class KnownConstant:
    value: float
    unit: str
    tex: str


CONSTANTS = {
    "pi": KnownConstant(math.pi, "", r"\pi"),
    "g": KnownConstant(9.81, "m/s**2", "g"),
    "sigma": KnownConstant(5.670374419e-8, "W/(m**2*K**4)", r"\sigma"),
}
