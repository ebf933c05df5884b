"""Take a student's answer."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from uuid import UUID, uuid4

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.answers.marking import RETRY_AFTER
from grader.locks import lock_variant
from grader.models import Submission, Variant
from grader.scoring.records import Record, load_record
from grader.scoring.scores import PartScore, score_record
from grader.scoring.table import rescore_problem
from grader.tasks import mark_submission_task
from jobs.queueing import is_broker_failing, queue_task
from jobs.waiting import Waiter
from solver.language import UnreadableError
from solver.marking.marks import Answer
from solver.notation.characters import MAX_LENGTH, normalise

MAX_PER_MINUTE = 20
MAX_PENDING = 20

_waiter = Waiter()


class RefusedError(Exception):
    """The answer was not stored. The message tells the student why."""


@dataclass(frozen=True)
class Receipt:
    submission: Submission
    is_new: bool


def submit_answer(
    *, variant: Variant, answer: Answer, key: UUID, is_adjusted: bool = True
) -> Receipt:
    """Store an answer, then queue its marking.

    A repeated key, or the same text twice in a row, returns the first submission. A late answer is
    stored all the same: the scores decide what counts.
    """
    received_at = timezone.now()
    if variant.problem.assignment.exam:
        raise RefusedError(_("An exam takes no answer from this page."))
    _refuse_unstorable(answer.text, answer.lang)
    with transaction.atomic():
        lock_variant(variant_id=variant.pk)
        sent = Submission.objects.filter(variant=variant.pk).values_list("part", "key")
        # A first answer to a part meets no limit, and repeats none.
        if any(part == answer.part or earlier_key == key for part, earlier_key in sent):
            record = load_record(variant=variant, is_adjusted=is_adjusted)
            if repeated := _find_repeated(record, answer, key):
                return Receipt(repeated, is_new=False)
            _refuse_past_limits(score_record(record=record).parts[answer.part], received_at)
        submission = Submission.objects.create(
            variant=variant,
            part=answer.part,
            text=answer.text,
            language=answer.lang,
            key=key,
            received_at=received_at,
            retry_at=received_at + RETRY_AFTER,
        )
        transaction.on_commit(partial(queue_marking, submission_ids=[submission.pk]))
    return Receipt(submission, is_new=True)


@transaction.atomic
def hand_in_answers(*, variant: Variant, answers: Mapping[str, Answer], at: datetime) -> list[int]:
    """Make these a variant's exam answers; a part not named keeps its own. Return what to mark.

    From the first part that changes, all are submitted again, since follow-through may change.
    """
    lock_variant(variant_id=variant.pk)
    record = load_record(variant=variant)
    standing = {submission.part: submission.answer for submission, _grade in record.history}
    fresh: list[Submission] = []
    for name in record.template.parts:
        old = standing.get(name)
        new = answers.get(name, old)
        if new and (old or new.text) and (fresh or new != old):
            fresh.append(
                Submission.objects.create(
                    variant=variant,
                    part=name,
                    text=new.text,
                    language=new.lang,
                    key=uuid4(),
                    received_at=at,
                    retry_at=timezone.now() + RETRY_AFTER,
                )
            )
    if fresh and standing:
        rescore_problem(problem=variant.problem, student_id=variant.student_id)
    return [submission.pk for submission in fresh]


def wait_for_grade(*, submission: Submission, patiently: bool) -> bool:
    """`patiently`, for a page with no script, which cannot ask again by itself."""
    is_done = Submission.objects.filter(pk=submission.pk, retry_at=None).exists
    if patiently and not is_broker_failing():
        return Waiter().wait(is_done) or Waiter().wait(is_done)
    return not is_broker_failing() and _waiter.wait(is_done)


def _find_repeated(record: Record, answer: Answer, key: UUID) -> Submission | None:
    same_key = [each for each, _grade in record.history if each.key == key]
    earlier = [each for each, _grade in record.history if each.part == answer.part]
    same_text = [each for each in earlier[-1:] if _is_same(each.answer, answer)]
    return next(iter(same_key + same_text), None)


def _is_same(one: Answer, other: Answer) -> bool:
    return one.text.split() == other.text.split() and one.lang == other.lang


def _refuse_unstorable(text: str, language: str) -> None:
    """Other unreadable text is stored and marked invalid. PostgreSQL cannot hold a NUL."""
    if not text.strip() or len(text) > MAX_LENGTH or "\0" in text:
        try:
            normalise(text)
        except UnreadableError as error:
            raise RefusedError(error.message[language]) from None


def _refuse_past_limits(part: PartScore, now: datetime) -> None:
    if part.is_solved:
        raise RefusedError(_("You have already answered this part correctly."))
    if part.attempts_left == 0:
        raise RefusedError(_("You have no attempt left for this part."))
    recent = sum(e.submission.received_at > now - timedelta(minutes=1) for e in part.entries)
    if recent >= MAX_PER_MINUTE or len(part.pending) >= MAX_PENDING:
        raise RefusedError(_("Too many answers at once. Wait a minute, then send this one again."))


def queue_marking(*, submission_ids: Iterable[int]) -> None:
    for submission_id in submission_ids:
        if not queue_task(mark_submission_task, submission_id=submission_id):
            return
