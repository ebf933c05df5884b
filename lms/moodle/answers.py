"""Moodle's lists of graded answers, as parts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

from lms.moodle.bank_file import UnconvertibleError
from lms.moodle.builder import Builder
from solver.language import say
from solver.units.dimension import PURE_NUMBER
from solver.units.reading import parse_unit

FULL = Decimal("99.99")
MAX_SLIPS = 10

_TABLE_RULE = re.compile(r"(?m)^\|(?: --- \|)+\n")


@dataclass(frozen=True)
class Graded:
    """One of the answers that Moodle foresees."""

    text: str
    """A formula, `*` for any other, or an option's Markdown."""
    percent: Decimal
    feedback: str = ""
    tolerance: Decimal = Decimal(0)
    is_relative: bool = False


def add_quantity(
    builder: Builder,
    answers: Sequence[Graded],
    *,
    ask: Any,
    points: Decimal,
    unit: str = "",
    was_unit_optional: bool = False,
) -> None:
    right = [answer for answer in answers if answer.percent >= FULL]
    if not right:
        raise UnconvertibleError(say("No answer earns full marks."))
    if len({(a.text, a.is_relative) for a in right}) > 1 or right[0].text == "*":
        raise UnconvertibleError(
            say("Several different answers earn full marks, and a part has one.")
        )
    if any(0 < answer.percent < FULL for answer in answers):
        builder.notes.append(say("An answer that earned partial credit now earns none."))
    best, name = max(right, key=lambda answer: answer.tolerance), builder.name("answer")
    if any(_overlaps(earlier, best) for earlier in answers[: answers.index(right[0])]):
        builder.notes.append(
            say("Moodle took some values within the tolerance for a wrong answer. They now pass.")
        )
    known = _read_unit(unit)
    if known and was_unit_optional:
        builder.notes.append(say("Its unit was optional. Students are now asked to write one."))
    if unit and not known:
        builder.notes.append(say("The answer is a plain number, in {unit}.", unit=unit))
        ask = {lang: f"{text} ({unit})" for lang, text in _by_language(ask).items()}

    def in_unit(formula: str) -> str:
        return f"({formula}) * 1 [{known}]" if known else formula

    told = [a for a in answers if a.feedback and a.percent < FULL]
    slips = [
        {"name": f"foreseen_{n}", "formula": in_unit(a.text), "message": a.feedback}
        for n, a in enumerate((a for a in told if a.text not in ("*", best.text)), start=1)
    ][:MAX_SLIPS]
    builder.steps[name] = {
        "formula": in_unit(best.text),
        "tex": "x",
        **({"slips": slips} if slips else {}),
    }
    width = f"{(abs(best.tolerance) * (100 if best.is_relative else 1)).normalize():f}"
    keys: dict[str, Any] = {
        "tolerance": f"{width}%" if best.is_relative else f"{width} {known}".strip()
    }
    # A unit typed after a bare number is then asked to be removed, and costs no attempt.
    keys |= {"unit": known} if known else {"require_unit": True}
    general = [a.feedback for a in (best, *told) if a is best or a.text in ("*", best.text)]
    builder.add_part(name, ask, points, **keys, explain="\n\n".join(filter(None, general)))


def add_choice(
    builder: Builder,
    options: Sequence[Graded],
    *,
    ask: Any,
    points: Decimal,
    several: bool,
    shuffle: bool,
) -> None:
    is_right = [option.percent > 0 if several else option.percent >= FULL for option in options]
    if not any(is_right) or (sum(is_right) > 1 and not several):
        raise UnconvertibleError(say("It needs exactly one option that earns full marks."))
    if sum(is_right) > 1 or any(0 < option.percent < FULL for option in options):
        builder.notes.append(
            say("Only the wholly right choice earns marks: there is no partial credit.")
        )
    if any(_TABLE_RULE.search(option.text) for option in options):
        builder.notes.append(say("An option holds a table, which students will see on one line."))
    choices = [
        {
            "name": f"option_{n}",
            "text": _TABLE_RULE.sub("", option.text) or "–",
            **({"correct": True} if right else {}),
        }
        for n, (option, right) in enumerate(zip(options, is_right, strict=True), start=1)
    ]
    builder.add_part(
        builder.name("choice"),
        ask,
        points,
        kind="multiple_choice" if several else "choice",
        shuffle=shuffle,
        choices=choices,
        explain="\n\n".join(f"{o.text} — {o.feedback}" for o in options if o.feedback),
    )


def _overlaps(earlier: Graded, best: Graded) -> bool:
    """In Moodle, the first answer that matches decides."""
    if earlier.text in ("*", best.text):
        return True
    try:
        gap = abs(Decimal(earlier.text) - Decimal(best.text))
    except InvalidOperation:
        return False
    widths = (a.tolerance * (Decimal(a.text) if a.is_relative else 1) for a in (earlier, best))
    return gap <= sum(map(abs, widths))


def _by_language(ask: Any) -> dict[str, str]:
    return ask if isinstance(ask, dict) else {"en": ask, "fr": ask}


def _read_unit(text: str) -> str:
    """Moodle does not say whether degrees are a temperature or a difference, so they stay out."""
    # To a physics teacher this is a speed, and to the SI it is one per millisecond.
    text = re.sub(r"\bms(?=(?:\^|\*\*)?[({]?[-−⁻])", "m.s", text)
    try:
        unit = parse_unit(text)
    except ValueError:
        return ""
    is_doubtful = any(atom.doubtful or atom.is_rare for atom, _ in unit.factors)
    return "" if unit.is_temperature or unit.dimension == PURE_NUMBER or is_doubtful else unit.ascii
