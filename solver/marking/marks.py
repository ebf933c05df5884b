"""Read and mark a student's answer to one part of their variant."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from solver.answers.expression import SEVERAL_READINGS
from solver.answers.verdicts import Reading, Verdict, is_forked
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError
from solver.marking.alternatives import Trial, find_accepting, try_alternatives
from solver.marking.diagnosis import Diagnosis
from solver.marking.shortfall import History, find_shortfall
from solver.variants.variant import Variant
from solver.variants.wording import fill_all

_NOTHING, _ALL = Decimal(0), Decimal(1)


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
    share: Decimal = _NOTHING
    """Of the points, for the cells that are right in an incorrect answer."""
    followed_share: Decimal = _NOTHING
    """For those, and for what follows through."""
    other_share: Decimal = _NOTHING
    """For being another accepted answer."""
    feedback: Text = NO_TEXT
    """The author's words on that answer, in Markdown."""

    @property
    def earned(self) -> Decimal:
        """With no credit for following through."""
        return self.credit(_NOTHING)

    def credit(self, follow_through_share: Decimal) -> Decimal:
        if self.verdict is Verdict.CORRECT:
            return _ALL
        earned = self.share + (self.followed_share - self.share) * follow_through_share
        return round(max(earned, self.other_share), 4)


def preview_answer(variant: Variant, answer: Answer, *, must_pick: bool = False) -> Preview:
    """With `must_pick`, no reading of several is taken for granted."""
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        if not (trials := _try_others(variant, answer)):
            return Preview(NO_TEXT, error.message)
        reading = trials[0].reading
    if not is_forked(reading):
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
    `mended` the parts that they had got right before they sent this one. The first may also hold
    the correct answers to parts that accept several, since later parts can build on any of them.

    With `must_pick`, a formula of several readings is invalid even where the usual one is right.
    Where verdicts are hidden, being asked then tells the student nothing.
    """
    try:
        reading = _read(variant, answer)
    except UnreadableError as error:
        return _mark_as_other(variant, answer) or Mark(Verdict.INVALID, NO_TEXT, error.message)
    if must_pick and is_forked(reading):
        return Mark(Verdict.INVALID, NO_TEXT, reading.doubt or SEVERAL_READINGS)
    part = variant.template.parts[answer.part]
    judgement = part.judge(reading, variant.references[answer.part], variant.values)
    if judgement.verdict is Verdict.CORRECT:
        return Mark(Verdict.CORRECT, _typeset(reading), judgement.message.then(reading.remark))
    trials = _try_others(variant, answer)
    other = _accept(variant, trials)
    if other and other.verdict is Verdict.CORRECT:
        return other
    if judgement.verdict is Verdict.INVALID:
        invalid = Mark(Verdict.INVALID, NO_TEXT, judgement.message)
        return other if other and not is_forked(reading) else invalid
    short = find_shortfall(
        variant, part, reading, judgement, _recall(variant, wrong_answers, mended)
    )
    verdict = Verdict.CORRECT if short.share == 1 else Verdict.INCORRECT
    mark = Mark(verdict, _typeset(reading), short.message.then(reading.remark))
    if verdict is Verdict.CORRECT:
        return mark
    mark = replace(
        mark,
        follows=short.follows,
        slip=short.slip,
        share=short.share,
        followed_share=short.followed_share,
    )
    if other is None:
        return mark if short.followed_share else _ask_about(trials) or mark
    # The author's own words say more than a guess at the slip.
    return replace(
        mark,
        read_as=other.read_as,
        message=mark.message if short.share > other.other_share else other.message,
        slip=None if other.feedback or other.other_share else mark.slip,
        other_share=other.other_share,
        feedback=other.feedback,
    )


def _try_others(variant: Variant, answer: Answer) -> list[Trial]:
    return list(try_alternatives(variant, answer.part, answer.text, answer.lang))


def _accept(variant: Variant, trials: list[Trial]) -> Mark | None:
    if (trial := find_accepting(trials)) is None:
        return None
    other, reading, judgement = trial
    return Mark(
        Verdict.CORRECT if other.share == 1 else Verdict.INCORRECT,
        _typeset(reading),
        judgement.message.then(reading.remark),
        other_share=other.share,
        feedback=fill_all(other.feedback, variant),
    )


def _ask_about(trials: list[Trial]) -> Mark | None:
    """What may be an answer that earns points is not called wrong."""
    for other, _, judgement in trials:
        if other.share and judgement.verdict is Verdict.INVALID:
            return Mark(Verdict.INVALID, NO_TEXT, judgement.message)
    return None


def _mark_as_other(variant: Variant, answer: Answer) -> Mark | None:
    """For text that only another accepted answer's terms can read."""
    if not (trials := _try_others(variant, answer)):
        return None
    wrong = Mark(Verdict.INCORRECT, _typeset(trials[0].reading), trials[0].reading.remark)
    return _accept(variant, trials) or _ask_about(trials) or wrong


def _read(variant: Variant, answer: Answer) -> Reading:
    part = variant.template.parts[answer.part]
    reading: Reading = part.read(answer.text, answer.lang, variant.references[answer.part])
    return reading


def _recall(variant: Variant, answers: Iterable[Answer], mended: Collection[str]) -> History:
    wrong: list[tuple[str, Reading]] = []
    accepted: list[tuple[str, Reading]] = []
    for answer in answers:
        with suppress(UnreadableError):
            part, reading = variant.template.parts[answer.part], _read(variant, answer)
            trial = find_accepting(_try_others(variant, answer))
            if part.alternatives:
                judgement = part.judge(reading, variant.references[part.name], variant.values)
                if judgement.verdict is Verdict.CORRECT:
                    continue
            is_accepted = trial is not None and trial.alternative.share == 1
            (accepted if is_accepted else wrong).append((answer.part, reading))
    return History(wrong, accepted, mended)


def _typeset(reading: Reading) -> Text:
    return Text({lang: reading.markdown(lang) for lang in LANGUAGES})
