"""Mark a submission and append its grade. Any number of workers may do so, in any order."""

import logging
from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from grader.locks import lock_if_unchanged
from grader.models import Grade, Submission, Variant
from grader.scoring.records import History, Record, load_record
from grader.scoring.scores import score_record
from grader.scoring.table import rescore_problem, store_parts
from grader.seats import Seat, find_unmarked_seat
from jobs.queueing import claim_overdue
from solver.answers.verdicts import Verdict
from solver.marking.marks import Answer, mark_answer
from solver.parts.base import Part

logger = logging.getLogger(__name__)

RETRY_AFTER = timedelta(seconds=15)
LONGEST_WAIT = timedelta(minutes=10)


def mark_submission(*, submission_id: int) -> None:
    """Do nothing if it is marked already. A failure of ours leaves it pending."""
    # Marking holds no lock. If this variant's work or terms change meanwhile, it starts over.
    while seat := find_unmarked_seat(submission_id=submission_id):
        try:
            if _try_to_mark(seat, submission_id):
                return
        except (OperationalError, InterfaceError):
            # No fault of this answer's: the sweep brings it back once the database is.
            raise
        except Exception as error:
            logger.exception("Submission %s could not be marked", submission_id)
            _put_off(submission_id, error)
            return


def _put_off(submission_id: int, error: Exception) -> None:
    unmarked = Submission.objects.filter(pk=submission_id, retry_at__isnull=False)
    for failures in unmarked.values_list("failures", flat=True):
        unmarked.update(
            retry_at=timezone.now() + min(RETRY_AFTER * 2 ** min(failures, 10), LONGEST_WAIT),
            failures=F("failures") + 1,
            last_failure=repr(error)[:300],
        )


def list_unmarked() -> QuerySet[Submission]:
    """Without those that the demonstration has stored ahead, and marks at its own pace."""
    return Submission.objects.filter(retry_at__lte=timezone.now() + LONGEST_WAIT)


def claim_overdue_submissions() -> list[int]:
    """The unmarked answers whose message may be lost. They are not listed again for a while."""
    if ids := claim_overdue(Submission.objects.all(), retry_after=RETRY_AFTER):
        logger.warning("%s unmarked answers are queued again", len(ids))
    return ids


def grade_history(*, record: Record, restored: Mapping[int, Grade]) -> History:
    """Every submission marked afresh, in order of arrival. Nothing is saved.

    `restored` has, by submission, the grades to bring back as they were.
    """
    history: History = [(submission, None) for submission, _ in record.history]
    for submission, old in record.history:
        if submission.pk in restored:
            grades = [_copy(restored[submission.pk], record)]
        else:
            grades = _work_out_grades(submission, replace(record, history=history), old)
            if old and old.verdict == Verdict.INVALID and _would_cost(grades[0], record):
                grades = [_copy(old, record)]
        fresh = {grade.submission_id: grade for grade in grades}
        history = [(each, fresh.get(each.pk, grade)) for each, grade in history]
    return history


def _would_cost(grade: Grade, record: Record) -> bool:
    """The student was told that this answer was free, so it counts only where it helps them."""
    if grade.verdict == Verdict.INVALID or record.terms.is_exam:
        return False
    if grade.verdict == Verdict.CORRECT and not record.terms.is_deferred:
        return False
    part = grade.submission.part
    return grade.credit <= max(g.credit for s, g in record.history if g and s.part == part)


def _copy(grade: Grade, record: Record) -> Grade:
    fresh = copy(grade)
    fresh.pk, fresh._state.adding, fresh.version = None, True, record.version
    return fresh


def _try_to_mark(seat: Seat, submission_id: int) -> bool:
    """A regrade that lands meanwhile marks this answer itself, so these grades are refused."""
    record = load_record(variant=seat.variant, is_adjusted=seat.is_adjusted)
    submission = next(each for each, _ in record.history if each.pk == submission_id)
    grades = _work_out_grades(submission, record)
    if seat.is_adjusted and _has_other_rounds(seat.variant):
        return _store_among_rounds(seat.variant, grades)
    with transaction.atomic():
        if not lock_if_unchanged(variant=seat.variant):
            return False
        _append(grades)
        fresh = {grade.submission_id: grade for grade in grades}
        history = [(each, fresh.get(each.pk, grade)) for each, grade in record.history]
        parts = {grade.submission.part for grade in grades}
        store_parts(record=replace(record, history=history), parts=parts)
    return True


def _has_other_rounds(variant: Variant) -> bool:
    if variant.problem.assignment.is_practice:
        return False
    later = variant.problem.variants.filter(student=variant.student_id, round__gt=variant.round)
    return variant.is_reopened or later.exists()


@transaction.atomic
def _store_among_rounds(variant: Variant, grades: list[Grade]) -> bool:
    """Other workers may be marking those, so the score is derived once all are locked."""
    rounds = variant.problem.variants.filter(student=variant.student_id)
    list(rounds.select_for_update().order_by("pk").values_list("pk"))
    if not lock_if_unchanged(variant=variant):
        return False
    _append(grades)
    rescore_problem(problem=variant.problem, student_id=variant.student_id)
    return True


def _append(grades: list[Grade]) -> None:
    """The first is that of the submission which waited."""
    Submission.objects.filter(pk=grades[0].submission_id).update(retry_at=None)
    Grade.objects.bulk_create(grades)


def _work_out_grades(
    submission: Submission, record: Record, old: Grade | None = None
) -> list[Grade]:
    """The submission's grade, and a better one for each answer that now follows through."""
    # An extension may yet make late answers count, so they follow through from one another.
    is_late = record.terms.is_closed(submission.received_at)
    terms = replace(record.terms, closes_at=None) if is_late else record.terms
    before = _wrong_answers(replace(record, terms=terms))
    grade = _grade(submission, record, before, old)
    history = [(s, grade if s.pk == submission.pk else g) for s, g in record.history]
    after = _wrong_answers(replace(record, terms=terms, history=history))
    order = list(record.template.parts)
    first_changed = min((order.index(a.part) for a in after if a not in before), default=len(order))
    second_looks = (
        (first, _grade(other, record, after, first))
        for other, first in history
        if first and first.verdict == Verdict.INCORRECT
        if not first.follows or _may_earn_more(record.template.parts[other.part], record)
        if order.index(other.part) > first_changed
        if not is_late or record.terms.is_closed(other.received_at)
    )
    return [grade, *(second for first, second in second_looks if _is_better(second, first))]


def _may_earn_more(part: Part[Any], record: Record) -> bool:
    """Once it follows through: in another cell, or by agreeing with an answer that is accepted."""
    return len(part.cells) > 1 or any(each.alternatives for each in record.template.parts.values())


def _is_better(second: Grade, first: Grade) -> bool:
    is_now_right = second.verdict == Verdict.CORRECT
    return (
        is_now_right or second.credit > first.credit or bool(second.follows and not first.follows)
    )


def _wrong_answers(record: Record) -> list[Answer]:
    """With the correct ones to parts that accept several, which need not be the key either."""
    parts = record.template.parts

    def may_differ(submission: Submission, grade: Grade | None) -> bool:
        if grade is None or grade.verdict == Verdict.INVALID:
            return False
        return grade.verdict == Verdict.INCORRECT or bool(parts[submission.part].alternatives)

    if not any(may_differ(*pair) for pair in record.history if pair[0].part in parts):
        return []
    return [
        entry.submission.answer
        for part in score_record(record=record).parts.values()
        for entry in part.counted
        if may_differ(entry.submission, entry.grade)
        if record.variant and entry.submission.variant_id == record.variant.pk
    ]


def _list_mended(submission: Submission, record: Record, wrong_answers: list[Answer]) -> set[str]:
    """Grades are not asked, since those of the earlier answers may not have come yet."""
    latest = {each.part: each.answer for each, _ in record.history if each.pk < submission.pk}
    parts = {answer.part for answer in wrong_answers} - {submission.part}
    answers = (
        latest[part]
        for part in parts & latest.keys()
        if latest[part] not in wrong_answers or record.template.parts[part].alternatives
    )
    return {a.part for a in answers if mark_answer(record.solved, a).verdict is Verdict.CORRECT}


def _grade(
    submission: Submission, record: Record, wrong_answers: list[Answer], old: Grade | None
) -> Grade:
    # Nobody can be asked about an answer that an exam has handed in, or that was taken as it stood.
    is_settled = record.terms.is_exam or (old is not None and old.verdict != Verdict.INVALID)
    mark = mark_answer(
        record.solved,
        submission.answer,
        wrong_answers,
        mended=_list_mended(submission, record, wrong_answers),
        must_pick=record.terms.is_deferred and not is_settled,
    )
    return Grade(
        submission=submission,
        version=record.version,
        verdict=mark.verdict.value,
        credit=mark.credit(record.terms.assignment.follow_through_share),
        read_as=dict(mark.read_as.by_language),
        message=dict(mark.message.by_language),
        follows=list(mark.follows),
        slip=mark.slip.names[0] if mark.slip else "",
        slip_message=dict(mark.slip.message.by_language) if mark.slip else {},
        feedback=dict(mark.feedback.by_language),
    )
