"""Read and mark a student's answer to one part of their variant."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from solver.answers.expression import SEVERAL_READINGS, ExpressionReading
from solver.answers.verdicts import Reading, Verdict
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase
from solver.marking.diagnosis import Diagnosis, diagnose, find_rival
from solver.marking.follow_through import follow_through
from solver.variants.variant import Variant

SAME_VALUE = phrase(
    en="If you did not use that earlier answer, a slip gives the same value.",
    fr="Si vous n'avez pas utilisé cette réponse antérieure, une erreur donne la même valeur.",
)


@dataclass(frozen=True)
class Answer:
    part: str
    text: str
    lang: str


@dataclass(frozen=True)
class Pick:
    """One of the readings of a formula that has several."""

    text: str
    """It has this reading alone."""
    read_as: Text


@dataclass(frozen=True)
class Preview:
    """How an answer reads. It tells nothing of whether the answer is right."""

    read_as: Text
    """Markdown; empty when the answer cannot be read."""
    message: Text
    """Plain text, which may quote the student."""
    picks: tuple[Pick, ...] = ()
    """All the readings; or the others, where one is taken."""


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    read_as: Text
    message: Text
    follows: tuple[str, ...] = ()
    """The earlier parts whose wrong answers make this incorrect one right."""
    slip: Diagnosis | None = None


def preview_answer(variant: Variant, answer: Answer, *, must_pick: bool = False) -> Preview:
    """With `must_pick`, no reading of several is taken for granted."""
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        return Preview(NO_TEXT, error.message)
    if not (isinstance(reading, ExpressionReading) and reading.others):
        return Preview(_typeset(reading), reading.remark)
    picks = tuple(Pick(each.typed(answer.lang), _typeset(each)) for each in reading.offered)
    if must_pick or reading.doubt:
        return Preview(NO_TEXT, reading.doubt or SEVERAL_READINGS, picks)
    return Preview(_typeset(reading), reading.remark, picks[1:])


def mark_answer(
    variant: Variant,
    answer: Answer,
    wrong_answers: Iterable[Answer] = (),
    *,
    mended: Collection[str] = (),
    must_pick: bool = False,
) -> Mark:
    """`wrong_answers` are the student's incorrect answers to this variant, oldest first, and
    `mended` the parts that they had got right before they sent this one.

    With `must_pick`, a formula of several readings is invalid even where the usual one is right.
    Where verdicts are hidden, being asked then tells the student nothing.
    """
    part = variant.template.parts[answer.part]
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        return Mark(Verdict.INVALID, NO_TEXT, error.message)
    if must_pick and isinstance(reading, ExpressionReading) and reading.others:
        return Mark(Verdict.INVALID, NO_TEXT, reading.doubt or SEVERAL_READINGS)
    judgement = part.judge(reading, variant.references[answer.part], variant.values)
    if judgement.verdict is Verdict.INVALID:
        return Mark(Verdict.INVALID, NO_TEXT, judgement.message)
    mark = Mark(judgement.verdict, _typeset(reading), judgement.message.then(reading.remark))
    if mark.verdict is Verdict.CORRECT:
        return mark
    sequel = follow_through(variant, part, reading, _read_all(variant, wrong_answers))
    if sequel is None:
        return replace(mark, slip=diagnose(variant, part, reading))
    is_mended = all(name in mended for name in sequel.parts)
    rival = find_rival(variant, part, reading, sequel.held, is_mended=is_mended)
    if rival and is_mended:
        # With the right value at hand, a new slip is likelier than going back to the wrong one.
        return replace(mark, slip=rival)
    told = rival and replace(rival, message=SAME_VALUE.then(rival.message))
    return replace(mark, follows=sequel.parts, slip=told)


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
