"""The grammar of an author's formula. It builds a tree, and nothing in the text is ever run."""

import re
from collections.abc import Collection
from functools import cache, reduce

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from solver.formulas.complex_numbers import as_real
from solver.formulas.resolving import CALL, KEYWORD, resolve, suggest
from solver.formulas.tree import (
    FormulaError,
    Name,
    Node,
    Number,
    apply,
    depth,
)
from solver.language import UnreadableError, say
from solver.units.reading import parse_unit

__all__ = ["parse_formula", "suggest"]

MAX_LENGTH = 1000
MAX_DEPTH = 50
KEYWORDS = ("and", "or", "not")

_GRAMMAR = r"""
?start: either
?either: both | either OR both -> binary
?both: negation | both AND negation -> binary
?negation: comparison | "not" negation -> negate_truth
?comparison: sum | sum (COMPARE sum)+ -> compare
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> negate | PLUS signed -> keep
?power: atom | atom _POWER signed -> raise_to
?atom: NUMBER [UNIT] -> number
     | NAME -> name
     | NAME "(" argument ("," argument)* ")" -> call
     | "(" either ")"
?argument: either | NAME "=" either -> keyword

OR: "or"
AND: "and"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
_POWER.2: "**" | "^"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
UNIT: /\[[^\]]*\]|°(?!\w)/
NAME: /[^\W\d]\w*/
%ignore /\s+/
"""
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d")


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def binary(self, left: Node, sign: Token, right: Node) -> Node:
        return apply(str(sign), left, right)

    def compare(self, *items: Node | Token) -> Node:
        sides = [item for item in items if not isinstance(item, Token)]
        pairs = zip(items[1::2], sides, sides[1:], strict=False)
        tests = [apply(str(sign), left, right) for sign, left, right in pairs]
        return reduce(lambda a, b: apply("and", a, b), tests)

    def negate_truth(self, operand: Node) -> Node:
        return apply("not", operand)

    def negate(self, _: Token, operand: Node) -> Node:
        if isinstance(operand, Number) and operand.unit.zero and operand.digits[0] != "-":
            # -10 [degC] is 263.15 K, not the opposite of 283.15 K.
            return Number("-" + operand.digits, operand.unit)
        return apply("neg", operand)

    def keep(self, _: Token, operand: Node) -> Node:
        return operand

    def raise_to(self, base: Node, exponent: Node) -> Node:
        return apply("^", base, exponent)

    def number(self, digits: Token, unit: Token | None) -> Node:
        if len(digits) > 40 or (float(digits) and not 1e-99 < float(digits) < 1e99):
            raise FormulaError(
                say("The number {digits} is out of range. Keep within 1e±99.", digits=digits[:40])
            )
        return Number(str(digits) if float(digits) else "0", parse_unit((unit or "").strip("[]")))

    def name(self, name: Token) -> Node:
        return Name(str(name))

    def call(self, name: Token, *arguments: Node) -> Node:
        return apply(CALL, Name(str(name)), *arguments)

    def keyword(self, name: Token, value: Node) -> Node:
        return apply(KEYWORD, Name(str(name)), value)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


def parse_formula(text: str, known: Collection[str]) -> Node:
    """Parse a real formula over the known names, which hide constants of the same name."""
    return as_real(parse_stated(text, known))


def parse_stated(text: str, known: Collection[str]) -> Node:
    """The formula may be complex, and is fit to be shown but not computed."""
    return resolve(parse_written(text), known)


def split_equation(text: str) -> list[str]:
    """The sides of each equals sign that stands outside brackets."""
    sides, start, level = [], 0, 0
    for sign in re.finditer(r"[()]|(?<![<>!=])==?", text):
        level += {"(": 1, ")": -1}.get(sign[0], 0)
        if sign[0][0] == "=" and not level:
            sides.append(text[start : sign.start()])
            start = sign.end()
    return [side.strip() for side in (*sides, text[start:])]


def parse_written(text: str) -> Node:
    """The tree of the text alone, in which no name has a meaning yet."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(
            say(
                "The formula is over {max_length} characters. Split it into steps.",
                max_length=MAX_LENGTH,
            )
        )
    try:
        tree = _parser().parse(text.replace("−", "-"))
    except UnreadableError as error:
        raise FormulaError(str(error)) from None
    except UnexpectedInput as error:
        raise FormulaError(_explain(text, error)) from None
    assert isinstance(tree, Node)
    if depth(tree) > MAX_DEPTH:
        raise FormulaError(
            say(
                "The formula nests over {max_depth} levels. Split it into steps.",
                max_depth=MAX_DEPTH,
            )
        )
    return tree


def _explain(text: str, error: UnexpectedInput) -> str:
    if text.count("(") != text.count(")"):
        return say(
            "The brackets of “{text}” do not match. Close each one that is opened.", text=text
        )
    token = error.token if isinstance(error, UnexpectedToken) else None
    if token is not None and token.type == "$END":
        return say("The formula “{text}” ends too soon. Complete it.", text=text)
    position = error.pos_in_stream or 0
    found = str(token) if token is not None else text[position]
    if found == "," and _DECIMAL_COMMA.search(text):
        remedy = say("Decimals take a point: 0.5.")
    elif found == "=":
        remedy = say("Write the right-hand side alone; to compare, use ==.")
    elif token is not None and token.type in ("NAME", "NUMBER", "LPAR"):
        remedy = say("Write every product with *, and a unit in square brackets: 2 * r, 5 [mm].")
    else:
        remedy = say("Formulas use + - * / ** and round brackets.")
    return say(
        "“{found}” is unexpected at character {position} of “{text}”. {remedy}",
        found=found,
        position=position + 1,
        text=text,
        remedy=remedy,
    )
