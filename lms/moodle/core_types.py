"""Numerical, calculated, multiple-choice and true-or-false questions."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from decimal import Decimal
from xml.etree.ElementTree import Element

from lms.moodle.answers import Graded, add_choice, add_quantity
from lms.moodle.bank_file import number_of, text_of
from lms.moodle.builder import ANSWER, Builder
from lms.moodle.datasets import Shared, Wildcards
from solver.language import say

_TRUTHS = {"true": {"en": "True", "fr": "Vrai"}, "false": {"en": "False", "fr": "Faux"}}


def convert_numerical(builder: Builder, shared: Shared) -> None:
    answers = [
        _read(builder, a, lambda text: f"{number_of(text):f}")
        for a in builder.element.findall("answer")
    ]
    _finish_quantity(builder, answers)


def convert_calculated(builder: Builder, shared: Shared) -> None:
    wildcards, answers = Wildcards(builder, shared), []
    for element in builder.element.findall("answer"):
        kind = text_of(element, "tolerancetype").lower()
        if kind in ("3", "geometric"):
            builder.notes.append(
                say("The geometric tolerance is now relative, so slightly wider below.")
            )
        elif kind not in ("1", "2", "relative", "nominal"):
            builder.notes.append(
                say(
                    "The kind of tolerance “{kind}” is unknown, and is taken as relative.",
                    kind=kind[:20],
                )
            )
        answers.append(
            replace(
                _read(builder, element, wildcards.formula), is_relative=kind not in ("2", "nominal")
            )
        )
    _finish_quantity(builder, answers)
    builder.read_feedback()
    wildcards.finish()


def convert_choice(builder: Builder, shared: Shared) -> None:
    element, kind = builder.element, builder.question.kind
    wildcards = Wildcards(builder, shared) if kind == "calculatedmulti" else None
    builder.read_statement()
    options = []
    for answer in element.findall("answer"):
        with wildcards.rounding(answer) if wildcards else nullcontext():
            text = builder.text(answer, images="refuse")
        options.append(Graded(text, _read_percent(answer), builder.text(answer.find("feedback"))))
    shuffle = kind != "truefalse" and text_of(element, "shuffleanswers").lower() in ("true", "1")
    add_choice(
        builder,
        options,
        ask=ANSWER,
        points=builder.points,
        several=text_of(element, "single").lower() in ("false", "0"),
        shuffle=shuffle,
    )
    for choice in builder.parts[0]["choices"] if kind == "truefalse" else ():
        choice["text"] = _TRUTHS.get(choice["text"].lower(), choice["text"])
    builder.read_feedback()
    if wildcards:
        wildcards.finish()


def _read(builder: Builder, answer: Element, convert: Callable[[str], str]) -> Graded:
    text = (answer.findtext("text") or answer.text or "").strip()
    return Graded(
        text if text == "*" else convert(text),
        _read_percent(answer),
        builder.text(answer.find("feedback")),
        number_of(text_of(answer, "tolerance"), "0"),
    )


def _read_percent(answer: Element) -> Decimal:
    """Old files give a share of 1, in an element."""
    if share := text_of(answer, "fraction"):
        return 100 * number_of(share)
    return number_of(answer.get("fraction", ""), "0")


def _finish_quantity(builder: Builder, answers: list[Graded]) -> None:
    builder.read_statement()
    units = builder.element.findall("units/unit")
    base = [text_of(u, "unit_name") for u in units if number_of(text_of(u, "multiplier"), "1") == 1]
    if len(units) > 1:
        builder.notes.append(
            say("Ailette's own conversions take the place of the units' multipliers.")
        )
    add_quantity(
        builder,
        answers,
        ask=ANSWER,
        points=builder.points,
        unit="".join(base[:1]),
        was_unit_optional=text_of(builder.element, "unitgradingtype") in ("", "0"),
    )
