"""Give the names and calls of a written formula their meaning."""

import difflib
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace

from solver.formulas.operators import ARITIES, CONSTANTS
from solver.formulas.scope import BrokenNameError, WrittenCall, get_scope
from solver.formulas.tree import IMAGINARY, Constant, FormulaError, Name, Node, Operation
from solver.language import say
from solver.physics.catalogue import SHARED

MAX_ARGUMENTS = 20

CALL, KEYWORD = "call", "keyword"
"""In a written formula, their first argument is the name of the function or of the keyword."""

_OTHER_NAMES = {
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "tg": "tan",
    "int": "integral",
    "quad": "integral",
    "derivative": "diff",
    "d": "diff",
    "real": "re",
    "imag": "im",
    "angle": "arg",
    "phase": "arg",
    "besselj": "J0",
    "besseli": "I0",
    "besselk": "K0",
    "solve": "root",
}


def resolve(node: Node, known: Collection[str]) -> Node:
    match node:
        case Name(name):
            return _resolve_name(name, known)
        case Operation(operator, (Name(name), *written)) if operator == CALL:
            return _resolve_call(_read_call(name, written, known))
        case Operation(_, arguments):
            return replace(node, arguments=resolve_all(arguments, known))
    return node


def resolve_all(nodes: Sequence[Node], known: Collection[str]) -> tuple[Node, ...]:
    """A name whose own fault has been reported hides no fault beside it."""
    resolved = []
    for node in nodes:
        with suppress(BrokenNameError):
            resolved.append(resolve(node, known))
    if len(resolved) < len(nodes):
        raise BrokenNameError
    return tuple(resolved)


def _resolve_name(name: str, known: Collection[str]) -> Node:
    scope = get_scope()
    if name in scope.broken:
        raise BrokenNameError
    if name in known:
        return Name(name)
    if name in CONSTANTS or name == IMAGINARY.name:
        return Constant(name)
    if name in scope.builders:
        remedy = say("As a function, it takes its arguments in brackets: {name}(…).", name=name)
    elif name == "e":
        remedy = say("For the exponential, write exp(…).")
    elif name == "i":
        remedy = say("The imaginary unit is j.")
    else:
        remedy = suggest(name, known) or say("Define it as a given or a step.")
    raise FormulaError(say("The name “{name}” is unknown. {remedy}", name=name, remedy=remedy))


def _read_call(name: str, written: list[Node], known: Collection[str]) -> WrittenCall:
    arguments, keywords = [], dict[str, Node]()
    for each in written:
        match each:
            case Operation(operator, (Name(key), value)) if operator == KEYWORD:
                if keywords.setdefault(key, value) is not value:
                    raise FormulaError(
                        say("“{key}” is given twice. Remove or rename one.", key=key)
                    )
            case _:
                arguments.append(each)
    return WrittenCall(name, tuple(arguments), keywords, known)


def _resolve_call(call: WrittenCall) -> Node:
    scope, name, count = get_scope(), call.name, len(call.arguments)
    if name in scope.builders:
        return scope.builders[name](call)
    if name == "log":
        raise FormulaError(say("“log” could mean either logarithm. Write ln or log10."))
    if name not in ARITIES:
        if name in scope.broken or scope.has_broken_data:
            raise BrokenNameError
        near = suggest(_OTHER_NAMES.get(name, name), [*ARITIES, *scope.builders])
        product = say("For a product, write {name} * (…).", name=name)
        remedy = product if name in call.known or not near else near
        raise FormulaError(say("There is no function “{name}”. {remedy}", name=name, remedy=remedy))
    refuse_keywords(call)
    shared = SHARED.get(name)
    takes_more = shared and callable(shared.formula)
    if count != ARITIES[name] and not (takes_more and 2 < count <= MAX_ARGUMENTS):
        remedy = (
            say("Give {parameters}.", parameters=", ".join(shared.parameters))
            if shared
            else say("Decimals take a point: 0.5.")
        )
        raise FormulaError(
            say(
                "{name}() takes {arities} argument(s), not {count}. {remedy}",
                name=name,
                arities=ARITIES[name],
                count=count,
                remedy=remedy,
            )
        )
    arguments = tuple(resolve(each, call.known) for each in call.arguments)
    return Operation(name, arguments)


def refuse_keywords(call: WrittenCall) -> None:
    if call.keywords:
        raise FormulaError(
            say(
                "{name}() takes no “=”. Give its arguments in order; to compare, use ==.",
                name=call.name,
            )
        )


def suggest(word: str, known: Collection[str]) -> str:
    """A "Did you mean" sentence for a mistyped word, or "" when nothing is close."""
    by_lower_case = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), by_lower_case, n=1)
    return (
        say("Did you mean “{by_lower_case}”?", by_lower_case=by_lower_case[close[0]])
        if close
        else ""
    )
