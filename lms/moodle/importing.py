"""Convert each question of a bank, or say why not."""

import logging
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any
from unicodedata import normalize

from exams.typesetting.auditing import audit_source
from lms.moodle.bank_file import Question, UnconvertibleError
from lms.moodle.builder import Builder
from lms.moodle.cloze import convert_cloze
from lms.moodle.core_types import convert_calculated, convert_choice, convert_numerical
from lms.moodle.datasets import Shared, find_shared
from lms.moodle.formulas_plugin import convert_formulas
from problems.authoring.documents import as_scalar, write_document
from solver.audit.findings import Severity
from solver.language import say
from solver.notation.characters import strip_accents
from solver.templates.errors import TemplateError
from solver.templates.files import MAX_BYTES
from solver.templates.loading import parse_template
from solver.templates.placeholders import list_values_shown
from solver.templates.selection import list_unknown_givens

logger = logging.getLogger(__name__)

CONVERTERS: dict[str, Callable[[Builder, Shared], None]] = {
    "numerical": convert_numerical,
    "formulas": convert_formulas,
    **dict.fromkeys(("calculated", "calculatedsimple"), convert_calculated),
    **dict.fromkeys(("multichoice", "truefalse", "calculatedmulti"), convert_choice),
    **dict.fromkeys(("cloze", "multianswer"), convert_cloze),
}


@dataclass(frozen=True)
class Outcome:
    number: int
    name: str
    kind: str
    slug: str
    source: str
    """Empty if it was not converted."""
    notes: list[str]
    """The reason, or what differs from Moodle."""


def convert_questions(*, questions: list[Question], start: int = 0) -> Iterator[Outcome]:
    shared = find_shared(questions)
    for question in questions[start:]:
        words = re.findall(r"[a-z0-9]+", strip_accents(question.name).lower()[:70])
        slug = "-".join([f"{question.number:03}", *words])
        try:
            builder = Builder(question)
            source, notes = _convert(builder, shared, slug), list(dict.fromkeys(builder.notes))
        except UnconvertibleError as error:
            source, notes = "", [str(error)]
        except TemplateError as error:
            source, notes = "", [message for _, message in error.faults[:2]]
        except Exception as error:
            # However strange one question is, the others must go through.
            logger.info("Question %s could not be converted", question.number, exc_info=True)
            source, notes = (
                "",
                [
                    say(
                        "It is malformed, or nested too deeply ({error}).",
                        error=type(error).__name__,
                    )
                ],
            )
        yield Outcome(question.number, question.name, question.kind, slug, source, notes)


def _convert(builder: Builder, shared: Shared, slug: str) -> str:
    if builder.question.kind not in CONVERTERS:
        raise UnconvertibleError(
            say("Ailette has no question of the type “{kind}”.", kind=builder.question.kind)
        )
    CONVERTERS[builder.question.kind](builder, shared)
    builder.read_feedback()
    if builder.parts:
        last = builder.parts[-1]
        last["explain"] = f"{last['explain']}\n\n{builder.feedback}".strip()
    waivers = _show_hidden_givens(builder, _write(builder, slug, []))
    source = _write(builder, slug, waivers)
    if errors := [f.message for f in audit_source(source=source) if f.severity is Severity.ERROR]:
        raise UnconvertibleError(errors[0])
    return source


def _show_hidden_givens(builder: Builder, source: str) -> list[dict[str, str]]:
    """A quiz may give a value in an earlier question, but here each problem has its own."""
    template, missing, waivers = parse_template(source), list[str](), []
    shown = list_values_shown(template.statement["en"])
    for part in template.parts.values():
        shown |= {name for _, text in part.texts() for name in list_values_shown(text["en"])}
        behind = set[str]()
        for name, given in reversed(list(template.graph.givens.items())):
            if given.derivation and name in shown | behind:
                behind.update(given.derivation.step.needs)
        unknown = list_unknown_givens(template.graph, part.needs, shown)
        missing += [name for name in unknown if name not in behind]
        if behind.intersection(unknown):
            reason = "The student works it out from a value that is shown."
            waivers.append({"rule": "hidden_given", "part": part.name, "reason": reason})
        shown.update(unknown)
    if missing:
        builder.statement += "\n\n" + ", ".join(f"[[{name}]]" for name in missing)
        builder.notes.append(
            say(
                "The statement did not give {missing}, and now ends with them. Reword it.",
                missing=", ".join(missing),
            )
        )
    return waivers


def _write(builder: Builder, slug: str, waivers: list[dict[str, str]]) -> str:
    tags = [tag.findtext("text") or "" for tag in builder.element.findall("tags/tag")]
    document = {
        "format": 1,
        "slug": slug,
        "title": builder.question.name,
        "topics": [topic[:200] for topic in (builder.question.category, *tags) if topic][:20],
        "givens": builder.givens,
        "steps": builder.steps,
        "statement": builder.statement or builder.question.name,
        "hint": builder.hint,
        "parts": builder.parts,
        "waive": waivers,
        "tables": builder.tables,
        "figures": builder.figures,
    }
    source = write_document(_tidy(document))
    if len(source.encode()) > MAX_BYTES:
        raise UnconvertibleError(say("With its images, it is over 500 kB. Make them smaller."))
    return source


def _tidy(value: Any) -> Any:
    """Without empty keys, and with paragraphs as blocks."""
    if type(value) is dict:
        return {key: _tidy(item) for key, item in value.items() if item not in ("", [], {})}
    if type(value) is list:
        return [_tidy(item) for item in value]
    if type(value) is str:
        text = re.sub("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]", " ", normalize("NFC", value))
        return as_scalar(text) if "\n" in text else text
    return value
