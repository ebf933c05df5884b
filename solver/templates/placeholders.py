"""The `[[name]]` placeholders of a text: find them, check them and replace them."""

import re
from collections.abc import Callable, Collection

from solver.formulas.grammar import suggest
from solver.formulas.scope import get_scope
from solver.graph.fields import Faults, at
from solver.graph.model import Graph
from solver.graph.readings import list_sources
from solver.language import Text, say
from solver.physics.catalogue import SHARED
from solver.templates.branches import Passage, check_branches, explain_lone_marker, list_pieces

FORMS = ("", "value", "symbol", "formula")

_PLACEHOLDER = re.compile(
    r"\[\[ *([^\W\d]\w*)(?:\([\w, ]*\)(?= *: *formula))? *(?:: *(\w*) *)?\]\]"
)
_CALL = re.compile(r"\[\[ *(\w+) *\((?![\w, ]*\) *: *formula *\]\])")
_MATHS_OR_PLACEHOLDER = re.compile(
    rf"\\.|(?P<maths>\$\$(?:[^$\\]|\\.)++\$\$|\$(?:[^$\\]|\\.)++\$)|{_PLACEHOLDER.pattern}",
    re.DOTALL,
)


def check_placeholders(text: Text, graph: Graph, secrets: Collection[str] = ()) -> None:
    pieces: list[str] = []
    for lang, written in text.by_language.items():
        with at(lang):
            pieces += list_pieces(check_branches(written, graph))
    faults = Faults()
    for name in _CALL.findall(" ".join(pieces)):
        with faults.at():
            if name in graph.functions:
                raise ValueError(_explain_function(name))
    for name, form in _PLACEHOLDER.findall(" ".join(pieces)):
        with faults.at():
            _check_placeholder(name, form, graph, secrets)
    faults.raise_any()


def _check_placeholder(name: str, form: str, graph: Graph, secrets: Collection[str]) -> None:
    if name in get_scope().broken or (form == "table" and get_scope().broken):
        return
    if form == "table":
        if not (name in list_sources(graph) or (name in SHARED and SHARED[name].chart)):
            raise ValueError(
                say(
                    "“{name}” has no table to show. Name an entry of “data”, a fluid that a step "
                    "reads, or a function such as still_air_h.",
                    name=name,
                )
            )
    elif name in graph.tables:
        if form or not all(graph.tables[name].labels):
            raise ValueError(
                say("Show a table as [[{name}]], and give each of its rows a label.", name=name)
            )
    elif name in graph.functions and name not in graph.steps and form == "formula":
        return
    elif name in graph.functions and name not in graph.quantities:
        raise ValueError(_explain_function(name))
    elif name not in graph.quantities:
        if name in ("else", "end"):
            raise ValueError(explain_lone_marker(f"[[{name}]]"))
        remedy = suggest(name, [*graph.quantities, *graph.tables]) or say("Define it as a given.")
        if name in list_sources(graph):
            remedy = say("Write [[{name}:table]].", name=name)
        raise ValueError(
            say("[[{name}]] names no given, step or table. {remedy}", name=name, remedy=remedy)
        )
    elif form not in FORMS or (form == "formula" and name not in graph.steps):
        raise ValueError(
            say("After “{name}:”, write value or symbol, or formula for a step.", name=name)
        )
    elif name in secrets and form in ("", "value"):
        raise ValueError(explain_shown_answer(name))


def _explain_function(name: str) -> str:
    return say(
        "“{name}” is a function. Show it as [[{name}:formula]], or give one of its values a step.",
        name=name,
    )


def explain_shown_answer(name: str) -> str:
    return say("[[{name}]] would show a part's answer. Write [[{name}:symbol]].", name=name)


def list_names_shown(text: str) -> set[str]:
    return {name for name, _ in _PLACEHOLDER.findall(text)}


def list_tables_shown(text: str) -> set[str]:
    return {name for name, form in _PLACEHOLDER.findall(text) if form == "table"}


def list_formulas_shown(text: str) -> set[str]:
    return {name for name, form in _PLACEHOLDER.findall(text) if form == "formula"}


def list_values_shown(text: str) -> set[str]:
    return {name for name, form in _PLACEHOLDER.findall(text) if form in ("", "value")}


def list_values_always_shown(passage: Passage) -> set[str]:
    """Whichever of its branches a draw takes."""
    shown: set[str] = set()
    for piece in passage:
        if isinstance(piece, str):
            shown |= list_values_shown(piece)
        elif piece[-1].condition is None:
            shown |= set.intersection(*(list_values_always_shown(b.passage) for b in piece))
    return shown


def replace_placeholders(text: str, replace: Callable[[str, str, bool], str]) -> str:
    """Replace each with `replace(name, form, is_inside_maths)`."""

    def substitute(match: re.Match[str]) -> str:
        if match["maths"]:
            return _PLACEHOLDER.sub(lambda m: replace(m[1], m[2] or "", True), match[0])
        return replace(match[2], match[3] or "", False) if match[2] else match[0]

    return _MATHS_OR_PLACEHOLDER.sub(substitute, text)
