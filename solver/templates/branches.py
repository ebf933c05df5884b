"""`[[if …]] … [[else]] … [[end]]` in a text: find its branches, and keep those of one draw."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

from solver.graph.model import Graph
from solver.language import say
from solver.templates.conditions import Holds, compile_condition

MAX_NESTING = 5
MAX_CONDITIONS = 100

FORMULA = r"(?:[^\[\]]|\[[^\[\]]*+\])*+"
"""What stands between double brackets may hold a unit in single ones."""

_MARKER = re.compile(
    rf"\[\[ *+(?:(?P<opener>(?:else\s++)?if)(?=[\s(])(?P<condition>{FORMULA})"
    r"|(?P<closer>else|end) *+)\]\]"
)
_OPENER = re.compile(r"\[\[ *if[\s(]")
_CLOSER = re.compile(r"\[\[ *(else|end) *\]\]")
_STRAY = re.compile(r"\[\[ *(?:(?:else *|el)?if|(?i:if|si))[\s(][^\]]{0,200}?[<>=][^\]]{0,200}\]*")
_REST_OF_LINE = re.compile(r"[ \t]*\n")
_CLOSING_MARK = re.compile(r" *(?:[.,](?!\d)|\n)")
_TEX_COMMAND = re.compile(r"\\[a-zA-Z]+\Z")


@dataclass(frozen=True)
class Branch:
    condition: str | None
    """None after `[[else]]`."""
    passage: "Passage"


Fork = tuple[Branch, ...]
Passage = tuple[str | Fork, ...]


def split_branches(text: str, graph: Graph, labels: Collection[str] = ()) -> Passage:
    """Raises ValueError.

    `end` and `else` can be an author's own names, and brackets can be plain text, so a text only
    branches if it has an `[[if` and a closing word that could mean nothing else.
    """
    if _OPENER.search(text) and any(
        word not in graph.quantities and word not in graph.tables and word not in labels
        for word in _CLOSER.findall(text)
    ):
        return _parse(text)
    return (text,)


def check_branches(text: str, graph: Graph, labels: Collection[str] = ()) -> Passage:
    passage = split_branches(text, graph, labels)
    conditions = list(list_conditions(passage))
    if len(conditions) > MAX_CONDITIONS:
        raise ValueError(_explain_limits())
    for condition in conditions:
        compile_condition(condition, graph)
    return passage


def list_conditions(passage: Passage) -> Iterator[str]:
    for branch in (branch for piece in passage if not isinstance(piece, str) for branch in piece):
        if branch.condition is not None:
            yield branch.condition
        yield from list_conditions(branch.passage)


def list_pieces(passage: Passage) -> Iterator[str]:
    """Of every branch."""
    for piece in passage:
        if isinstance(piece, str):
            yield piece
        else:
            yield from (each for branch in piece for each in list_pieces(branch.passage))


def choose_pieces(passage: Passage, holds: Holds) -> Iterator[str]:
    for piece in passage:
        if isinstance(piece, str):
            yield piece
        elif branch := next((b for b in piece if b.condition is None or holds(b.condition)), None):
            yield from choose_pieces(branch.passage, holds)


def choose_words(passage: Passage, holds: Holds) -> str:
    """The text of one draw, without the spaces that only served to set its markers apart."""
    text = ""
    for piece in choose_pieces(passage, holds):
        if text and _CLOSING_MARK.match(piece):
            text = text.rstrip(" ") + piece.lstrip(" ")
        elif text.endswith(" "):
            text += piece.lstrip(" ")
        else:
            runs_on = piece[:1].isalpha() and _TEX_COMMAND.search(text[-40:])
            text += " " * bool(runs_on) + piece
    return text.strip()


def blank_conditions(passage: Passage) -> str:
    """Every branch, between markers that hold no condition."""
    return "".join(
        piece
        if isinstance(piece, str)
        else "[[if]]" + "[[else]]".join(blank_conditions(b.passage) for b in piece) + "[[end]]"
        for piece in passage
    )


def find_stray_condition(passage: Passage) -> str:
    """What looks like a condition, and would be shown as it is written; or nothing."""
    return next((found[0] for piece in list_pieces(passage) if (found := _STRAY.search(piece))), "")


@lru_cache(maxsize=1024)
def _parse(text: str) -> Passage:
    pieces: list[str | Fork] = []
    # For each open [[if]]: what came before it, its finished branches, and the current condition.
    opened: list[tuple[list[str | Fork], list[Branch], str | None]] = []
    position = 0
    for marker in _MARKER.finditer(text):
        start, end = _span_with_line(marker)
        pieces.append(text[position:start])
        position = end
        condition = " ".join(marker["condition"].split()) if marker["opener"] else None
        if marker["opener"] == "if":
            opened.append((pieces, [], condition))
            pieces = []
        elif not opened:
            raise ValueError(explain_lone_marker(marker[0]))
        else:
            before, branches, last = opened.pop()
            branches.append(Branch(last, tuple(pieces)))
            if marker["closer"] == "end":
                pieces = [*before, tuple(branches)]
            elif last is None:
                raise ValueError(
                    say("{marker} comes after [[else]]. Put [[else]] last.", marker=marker[0][:60])
                )
            else:
                opened.append((before, branches, condition))
                pieces = []
        if len(opened) > MAX_NESTING:
            raise ValueError(_explain_limits())
    if opened:
        _, branches, last = opened[-1]
        first = (branches[0].condition if branches else last) or ""
        raise ValueError(
            say("[[if {condition}]] is never closed. Add [[end]].", condition=first[:60])
        )
    return (*pieces, text[position:])


def explain_lone_marker(marker: str) -> str:
    return say(
        "{marker} follows no [[if …]]. Add one, or close each of its brackets, as in "
        "[[if L > 2 [m]]].",
        marker=marker[:60],
    )


def _explain_limits() -> str:
    return say(
        "A text holds up to {most} conditions, nested {deepest} deep. Join some with “and”, or "
        "use [[else if …]].",
        most=MAX_CONDITIONS,
        deepest=MAX_NESTING,
    )


def _span_with_line(marker: re.Match[str]) -> tuple[int, int]:
    """A marker alone on its line takes the line with it: a blank one would end a list or table."""
    text, (start, end) = marker.string, marker.span()
    line = text.rfind("\n", 0, start) + 1
    rest = _REST_OF_LINE.match(text, end)
    return (line, rest.end()) if rest and not text[line:start].strip() else (start, end)
