"""Moodle's formulas, which are PHP, as ours. They are parsed, and never run."""

import re
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

from lark import Lark, LarkError, Tree

from lms.moodle.bank_file import UnconvertibleError
from solver.language import say

MAX_LENGTH = 2000

Lookup = Callable[[str], str | list[str]]
"""The formula that a name stands for, or one for each item of a list."""

_GRAMMAR = r"""
?start: choice | "[" choice ("," choice)* "]" -> items
?choice: either | either "?" choice ":" choice -> choose
?either: both | either OR both -> logic
?both: test | both AND test -> logic
?test: sum | sum COMPARE sum -> compare
?sum: product | sum SIGN product -> binary
?product: signed | product TIMES signed -> binary
?signed: power | SIGN signed -> prefix | "!" signed -> negate
?power: atom | atom POWER signed -> binary
?atom: NUMBER -> number
     | (NAME | WILDCARD) -> name
     | NAME "[" choice "]" -> item
     | NAME "(" (choice ("," choice)*)? ")" -> call
     | "(" choice ")" -> group
OR: "||"
AND: "&&"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
SIGN: "+" | "-"
TIMES: "*" | "/" | "%"
POWER.2: "**"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
NAME: /[A-Za-z_]\w*/
WILDCARD: /\{[^{}]+\}/
%ignore /\s+/
"""
_SAME = "abs sqrt exp log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh floor ceil"
_TRUNCATE = "if({0} < 0, ceil({0}), floor({0}))"
_LAST_PLACE = "10**(floor(log10(abs({0}))) + 1 - ({1}))"
_FUNCTIONS = {
    **{(name, 1): name + "({0})" for name in _SAME.split()},
    ("pi", 0): "pi",
    ("log", 1): "ln({0})",
    ("ln", 1): "ln({0})",
    ("log", 2): "(ln({0})/ln({1}))",
    ("log1p", 1): "ln(1 + ({0}))",
    ("expm1", 1): "(exp({0}) - 1)",
    ("pow", 2): "(({0})**({1}))",
    ("deg2rad", 1): "(({0})*pi/180)",
    ("rad2deg", 1): "(({0})*180/pi)",
    ("modulo", 2): "(({0}) - ({1})*floor(({0})/({1})))",
    ("sigfig", 2): f"if({{0}} == 0, 0, round(({{0}})/{_LAST_PLACE})*{_LAST_PLACE})",
    ("round", 1): "round({0})",
    ("round", 2): "(round(({0})*10**({1}))/10**({1}))",
    ("fmod", 2): f"(({{0}}) - ({{1}})*{_TRUNCATE.format('({0})/({1})')})",
    (
        "atan2",
        2,
    ): "if({1} > 0, atan(({0})/({1})), if({0} < 0, -1, 1)*acos(({1})/sqrt(({0})**2 + ({1})**2)))",
}


def convert_formula(text: str, lookup: Lookup) -> str:
    formula = convert_value(text, lookup)
    if isinstance(formula, list):
        raise UnconvertibleError(
            say("“{text}” is a list, where a number is needed.", text=text[:60])
        )
    return formula


def convert_value(text: str, lookup: Lookup) -> str | list[str]:
    if "^" in text:
        raise UnconvertibleError(
            say("“{text}” uses ^, which is no power in Moodle. Write pow().", text=text[:60])
        )
    try:
        tree = _parser().parse(text[: MAX_LENGTH + 1])
    except LarkError:
        tree = None
    if tree is None or len(text) > MAX_LENGTH:
        raise UnconvertibleError(
            say("The formula “{text}” is beyond Ailette's formulas.", text=text[:60])
        )
    if tree.data == "items":
        return [_number(item, lookup) for item in tree.children]
    return lookup(str(tree.children[0])) if tree.data == "name" else _number(tree, lookup)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


def _truth(node: Any, lookup: Lookup) -> str:
    match node.data, node.children:
        case "compare", (left, sign, right):
            return f"{_number(left, lookup)} {sign} {_number(right, lookup)}"
        case "logic", (left, sign, right):
            word = "and" if sign == "&&" else "or"
            return f"({_truth(left, lookup)}) {word} ({_truth(right, lookup)})"
        case "negate", (operand,):
            return f"not ({_truth(operand, lookup)})"
        case "group", (inside,):
            return _truth(inside, lookup)
    return f"{_number(node, lookup)} != 0"


def _number(node: Any, lookup: Lookup) -> str:
    parts = [_number(c, lookup) if isinstance(c, Tree) else str(c) for c in _operands(node)]
    match node.data:
        case "number" | "prefix":
            formula = "".join(parts)
        case "group":
            formula = f"({parts[0]})"
        case "name" | "item":
            formula = _look_up(parts[0], "".join(parts[1:]), lookup)
        case "binary" if parts[1] == "%":
            whole = (_TRUNCATE.format(f"({side})") for side in parts[::2])
            formula = _FUNCTIONS["fmod", 2].format(*whole)
        case "binary":
            formula = f" {parts[1]} ".join(parts[::2])
        case "choose":
            formula = f"if({_truth(node.children[0], lookup)}, {parts[0]}, {parts[1]})"
        case "call":
            formula = _call(parts[0].lower(), parts[1:])
        case _:
            formula = f"if({_truth(node, lookup)}, 1, 0)"
    if len(formula) > MAX_LENGTH:
        raise UnconvertibleError(say("Written out, a formula is too long."))
    return formula


def _operands(node: Any) -> list[Any]:
    skipped = {"choose": 1, "compare": 3, "logic": 3, "negate": 1}.get(node.data, 0)
    return list(node.children[skipped:])


def _look_up(name: str, index: str, lookup: Lookup) -> str:
    value = lookup(name)
    if isinstance(value, str) and not index:
        return value
    if isinstance(value, list) and index.isdecimal() and int(index) < len(value):
        return value[int(index)]
    if isinstance(value, list) and index and not index.isdecimal():
        # An index past the end is an error in Moodle too, and the check will find this one.
        return _pick(index, value, "1/0")
    raise UnconvertibleError(
        say("“{name}” is used as a list in a way that Ailette cannot follow.", name=name)
    )


def _pick(index: str, items: list[str], otherwise: str) -> str:
    for number, item in reversed(list(enumerate(items))):
        otherwise = f"if(floor({index}) == {number}, {item}, {otherwise})"
    return otherwise


def _call(name: str, arguments: list[str]) -> str:
    if name == "pick" and len(arguments) > 2:
        return _pick(arguments[0], arguments[1:], arguments[1])
    if name in ("min", "max") and arguments:
        return reduce(lambda a, b: f"{name}({a}, {b})", arguments)
    if (name, len(arguments)) not in _FUNCTIONS:
        raise UnconvertibleError(
            say("The function {name}() is beyond Ailette's formulas.", name=name)
        )
    return re.sub(
        r"\(([\w.]+)\)(?=\*\*)|(?<=\*\*)\(([\w.]+)\)",
        _unbracket,
        _FUNCTIONS[name, len(arguments)].format(*arguments),
    )


def _unbracket(match: re.Match[str]) -> str:
    is_call = match.start() and (match.string[match.start() - 1].isalnum())
    return match[0] if is_call else match[1] or match[2]
