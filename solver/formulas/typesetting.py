"""Typeset a formula in TeX as its writer ordered it, with symbols or with numbers."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from decimal import Decimal

from solver.formulas.operators import (
    ANGLE_MARKS,
    ARITIES,
    COMPLEX,
    CONSTANTS,
    OPERATORS,
    TURN_MARKS,
)
from solver.formulas.precedence import ATOM, POWER, PRODUCT, SIGNED, SUM, precedence
from solver.formulas.tree import (
    IMAGINARY,
    INFINITY,
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Root,
    walk,
)
from solver.notation.numerals import Numeral
from solver.notation.symbols import default_tex
from solver.units.unit import quantity_tex


@dataclass(frozen=True)
class Typesetter:
    lang: str
    symbol: Callable[[str], str]
    """The TeX of a name."""

    def tex(self, node: Node) -> str:
        match node:
            case Number() if node == INFINITY:
                return r"\infty"
            case Call(routine, arguments):
                return routine.tex(arguments, self)
            case Number(_, unit):
                number = _numeral(node).tex(self.lang)
                # A correlation's constant carries an outlandish unit that books leave to the text.
                whole = all(isinstance(power, int) for _, power in unit.factors)
                return quantity_tex(number, unit, self.lang) if whole else number
            case Name(name):
                return self.symbol(name)
            case Constant(name):
                return r"\mathrm{j}" if node == IMAGINARY else CONSTANTS[name].tex
            case Root(_, (left, right, *_)):
                return f"{self.tex(left)} = {self.tex(right)}"
            case Operation("if", (test, a, b)):
                word, otherwise = ("si", "sinon") if self.lang == "fr" else ("if", "otherwise")
                first = rf"{self.tex(a)} & \text{{{word} }} {self.tex(test)}"
                second = rf"{self.tex(b)} & \text{{{otherwise}}}"
                return rf"\begin{{cases}} {first} \\ {second} \end{{cases}}"
            case Operation(name, arguments) if name in ARITIES:
                return self._call(name, arguments)
            case Operation(mark, (operand,)) if mark in TURN_MARKS or mark in ANGLE_MARKS:
                return self._base(operand) + OPERATORS[mark].tex
            case Operation("neg", (operand,)):
                return "-" + self._at_least(operand, PRODUCT)
            case Operation("not", (operand,)):
                return r"\lnot " + self._at_least(operand, ATOM)
            case Operation("/", (top, bottom)):
                return rf"\frac{{{self.tex(top)}}}{{{self.tex(bottom)}}}"
            case Operation("*", (left, right)):
                return self._product(left, right)
            case Operation("^", (base, exponent)):
                return f"{self._base(base)}^{{{self._exponent(exponent)}}}"
            case Operation(sign, (left, right)):
                own = precedence(node)
                right_tex = self._at_least(right, PRODUCT if own == SUM else own + 1)
                return f"{self._at_least(left, own)} {OPERATORS[sign].tex} {right_tex}"
        raise AssertionError(node)

    def knowing(self, names: Collection[str]) -> "Typesetter":
        """With these variables too, which may be none of the template's quantities."""

        def symbol(name: str) -> str:
            try:
                return self.symbol(name)
            except KeyError:
                if name not in names:
                    raise
            return default_tex(name.rstrip("'")) + "'" * name.count("'")

        return Typesetter(self.lang, symbol)

    def applied(self, function: str, arguments: tuple[Node, ...]) -> str:
        """A function's TeX, then its arguments in brackets."""
        return function + _bracket(self.listed(map(self.tex, arguments)), *arguments)

    def listed(self, items: Iterable[str]) -> str:
        return (r" ;\, " if self.lang == "fr" else ", ").join(items)

    def factor(self, node: Node) -> str:
        return self._at_least(node, PRODUCT)

    def _call(self, name: str, arguments: tuple[Node, ...]) -> str:
        inside = self.listed(map(self.tex, arguments))
        if name in ("sqrt", "cbrt"):
            return rf"\sqrt{'[3]' if name == 'cbrt' else ''}{{{inside}}}"
        if name == "abs":
            return rf"\left|{inside}\right|"
        if name == "polar":
            return rf"{self.factor(arguments[0])}\angle {self.factor(arguments[1])}"
        if name == "conj":
            return self._base(arguments[0]) + "^{*}"
        if name in COMPLEX:
            return self.applied(COMPLEX[name][1], arguments)
        if name == "factorial":
            return self._base(arguments[0]) + "!"
        return OPERATORS[name].tex + _bracket(inside, *arguments)

    def _product(self, left: Node, right: Node) -> str:
        # Side by side, two numbers would read as one, and a number before a fraction as 2½.
        numeric = isinstance(_first(right), Number) or (
            isinstance(_last(left), Number)
            and (_is_fraction(_first(right)) or not _is_bare(_last(left)))
        )
        sign = r" \times " if numeric else r"\,"
        # An integral or a sum takes in all that follows it, so only a last one needs no brackets.
        first = _bracket(self.tex(left), left) if _is_open_ended(_last(left)) else None
        last = self.tex(right) if _is_open_ended(right) else self._at_least(right, PRODUCT)
        return (first or self._at_least(left, SIGNED)) + sign + last

    def _base(self, base: Node) -> str:
        tex = self.tex(base)
        if precedence(base) < ATOM or (isinstance(base, Number) and not _is_bare(base)):
            return _bracket(tex, base)
        return f"{{{tex}}}" if "^" in tex or "'" in tex else tex

    def _exponent(self, exponent: Node) -> str:
        match exponent:
            case Operation("/", (Number() | Name() as top, Number() | Name() as bottom)):
                return f"{self._at_least(top, POWER)}/{self._at_least(bottom, POWER)}"
        return self.tex(exponent)

    def _at_least(self, node: Node, level: int) -> str:
        tex = self.tex(node)
        starts_signed = level > SIGNED and precedence(_first(node)) == SIGNED
        return _bracket(tex, node) if precedence(node) < level or starts_signed else tex


def _numeral(number: Number) -> Numeral:
    digits, _, exponent = number.digits.lower().partition("e")
    return Numeral(f"{Decimal(digits):f}", int(exponent or 0))


def _is_bare(node: Node) -> bool:
    return isinstance(node, Number) and not node.unit.factors and not _numeral(node).exponent


def _is_fraction(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator == "/"


def _is_open_ended(node: Node) -> bool:
    return isinstance(node, Call) and node.routine.is_written_as_a_sum


def _first(node: Node) -> Node:
    match node:
        case Operation("*", (left, _)):
            return _first(left)
        case Operation("^", (Number() as base, _)) if precedence(base) == ATOM:
            return base
    return node


def _last(node: Node) -> Node:
    match node:
        case Operation("*" | "neg", arguments):
            return _last(arguments[-1])
    return node


def _bracket(tex: str, *contents: Node) -> str:
    nodes = (node for content in contents for node in walk(content))
    tall = any(_is_fraction(node) or _is_open_ended(node) for node in nodes)
    return rf"\left({tex}\right)" if tall else f"({tex})"
