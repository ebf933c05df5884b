"""Cloze questions: each embedded answer becomes a part."""

import html
import re
from decimal import Decimal

from lms.moodle.answers import Graded, add_choice, add_quantity
from lms.moodle.bank_file import UnconvertibleError, markup_of, number_of
from lms.moodle.builder import Builder
from lms.moodle.datasets import Shared
from solver.language import say

_BLANK = re.compile(r"(?s)\{(\d{0,4}):([A-Z_]+):(.{1,20000}?)(?<!\\)\}")
_ALTERNATIVE = re.compile(r"(?s)(=|%-?[\d.,]+%)?(.*?)(?:(?<![\\&])(?<!&amp;)#(.*))?")
_WORD_BLANKS = ("SHORTANSWER", "SA", "MW", "SHORTANSWER_C", "SAC", "MWC")
_CHOICE = re.compile(r"(MULTICHOICE|MC|MULTIRESPONSE|MR)_?[VH]?(S?)")


def convert_cloze(builder: Builder, shared: Shared) -> None:
    written = markup_of(builder.element.find("questiontext"))

    words: list[str] = []

    def replace(blank: re.Match[str]) -> str:
        if blank[2] in _WORD_BLANKS:
            words.append(blank[2])
            return builder.markup.hold("……")
        label = f"({len(builder.parts) + 1})"
        _add_part(builder, blank[2], blank[3], Decimal(blank[1] or 1), label)
        return builder.markup.hold(f"{label} ……")

    builder.read_statement(_BLANK.sub(replace, written))
    if words and not builder.parts:
        raise _refuse_kind(words[0])
    if words:
        builder.notes.append(say("Its short-answer blanks are no longer answered or marked."))
    if not builder.parts:
        raise UnconvertibleError(say("It holds no embedded answer."))


def _add_part(builder: Builder, kind: str, body: str, points: Decimal, label: str) -> None:
    def convert(text: str) -> str:
        plain = html.unescape(re.sub(r'\\([}#~/"])', r"\1", text))
        return builder.text(builder.element, source=plain, images="refuse")

    choice, answers = _CHOICE.fullmatch(kind), []
    if not choice and kind not in ("NUMERICAL", "NM"):
        raise _refuse_kind(kind)
    for written in filter(str.strip, re.split(r"(?<!\\)~", body)):
        found = _ALTERNATIVE.fullmatch(written.strip())
        assert found is not None
        percent = number_of("100" if found[1] == "=" else (found[1] or "0").strip("%"))
        value, _, tolerance = html.unescape(found[2]).strip().partition(":")
        if choice:
            answers.append(Graded(convert(found[2]), percent, convert(found[3] or "")))
        else:
            value = value if value == "*" else f"{number_of(value):f}"
            answers.append(
                Graded(value, percent, convert(found[3] or ""), number_of(tolerance, "0"))
            )
    if choice:
        several = choice[1] in ("MULTIRESPONSE", "MR")
        add_choice(
            builder, answers, ask=label, points=points, several=several, shuffle=bool(choice[2])
        )
    else:
        add_quantity(builder, answers, ask=label, points=points)


def _refuse_kind(kind: str) -> UnconvertibleError:
    return UnconvertibleError(
        say("It has a {kind} blank, and Ailette marks numbers and choices.", kind=kind)
    )
