"""Read and mark a student's answer to one part of their variant."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from solver.answers.verdicts import Reading, Verdict
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError
from solver.marking.diagnosis import Diagnosis, diagnose
from solver.marking.follow_through import follow_through
from solver.variants.variant import Variant


@dataclass(frozen=True)
class Answer:
    part: str
    text: str
    lang: str


@dataclass(frozen=True)
class Preview:
    """How an answer reads. It tells nothing of whether the answer is right."""

    read_as: Text
    """Markdown; empty when the answer cannot be read."""
    message: Text
    """Plain text, which may quote the student."""


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    read_as: Text
    message: Text
    follows: tuple[str, ...] = ()
    """The earlier parts whose wrong answers make this incorrect one right."""
    slip: Diagnosis | None = None


def preview_answer(variant: Variant, answer: Answer) -> Preview:
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        return Preview(NO_TEXT, error.message)
    return Preview(_typeset(reading), reading.remark)


def mark_answer(variant: Variant, answer: Answer, wrong_answers: Iterable[Answer] = ()) -> Mark:
    """`wrong_answers` are the student's incorrect answers to this variant, oldest first."""
    part = variant.template.parts[answer.part]
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        return Mark(Verdict.INVALID, NO_TEXT, error.message)
    judgement = part.judge(reading, variant.references[answer.part])
    if judgement.verdict is Verdict.INVALID:
        return Mark(Verdict.INVALID, NO_TEXT, judgement.message)
    mark = Mark(judgement.verdict, _typeset(reading), judgement.message.then(reading.remark))
    if mark.verdict is Verdict.CORRECT:
        return mark
    if follows := follow_through(variant, part, reading, _read_all(variant, wrong_answers)):
        return replace(mark, follows=follows)
    return replace(mark, slip=diagnose(variant, part, reading))


def _read(variant: Variant, answer: Answer) -> Reading:
    part = variant.template.parts[answer.part]
    reading: Reading = part.read(answer.text, answer.lang, variant.references[answer.part])
    return reading


def _read_all(variant: Variant, answers: Iterable[Answer]) -> Iterator[tuple[str, Reading]]:
    for answer in answers:
        with suppress(UnreadableError):
            yield answer.part, _read(variant, answer)


def _typeset(reading: Reading) -> Text:
    return Text({lang: reading.markdown(lang) for lang in LANGUAGES})
