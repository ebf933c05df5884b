"""Mark a submission and append its grade. Any number of workers may do so, in any order."""

import logging
from datetime import timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from grader.models import Grade, Submission, Variant
from grader.scores import History, Standing, load_history, score_problem
from grader.variants import lock_variant
from solver.answers.verdicts import Verdict
from solver.marking.marks import Answer, mark_answer
from solver.variants.variant import Variant as SolvedVariant

logger = logging.getLogger(__name__)

RETRY_AFTER = timedelta(seconds=15)
LONGEST_WAIT = timedelta(minutes=10)
SWEEP_SIZE = 1000


def mark_submission(*, submission_id: int) -> None:
    """Do nothing if it is marked already. A failure of ours leaves it pending."""
    unmarked = Submission.objects.filter(pk=submission_id, retry_at__isnull=False)
    related = unmarked.select_related(
        "variant__version", "variant__problem__assignment", "variant__problem__version"
    )
    # Marking holds no lock. If another answer of this variant is marked meanwhile, it starts over.
    while submission := related.first():
        try:
            if _try_to_mark(submission):
                return
        except Exception as error:
            logger.exception("Submission %s could not be marked", submission_id)
            wait = min(RETRY_AFTER * 2 ** min(submission.failures, 10), LONGEST_WAIT)
            unmarked.update(
                retry_at=timezone.now() + wait,
                failures=F("failures") + 1,
                last_failure=repr(error)[:300],
            )
            return


def claim_overdue_submissions() -> list[int]:
    """The unmarked answers whose message may be lost. They are not listed again for a while."""
    now = timezone.now()
    overdue = Submission.objects.filter(retry_at__lte=now)
    ids = list(overdue.order_by("retry_at").values_list("pk", flat=True)[:SWEEP_SIZE])
    if ids:
        overdue.filter(pk__in=ids).update(retry_at=now + RETRY_AFTER)
    return sorted(ids)


def _try_to_mark(submission: Submission) -> bool:
    variant = submission.variant
    history = load_history(variant=variant)
    seen = max((grade.pk for _, grade in history if grade), default=0)
    grades = _work_out_grades(submission, history)
    with transaction.atomic():
        lock_variant(variant_id=variant.pk)
        if Grade.objects.filter(submission__variant=variant, pk__gt=seen).exists():
            return False
        if Submission.objects.filter(pk=submission.pk, retry_at__isnull=False).update(
            retry_at=None
        ):
            Grade.objects.bulk_create(grades)
    return True


def _work_out_grades(submission: Submission, history: History) -> list[Grade]:
    """The submission's grade, and a better one for each answer that now follows through."""
    variant = submission.variant
    solved = variant.restore()
    before = _wrong_answers(variant, history)
    grade = _grade(submission, variant, solved, before)
    history = [(s, grade if s.pk == submission.pk else g) for s, g in history]
    after = _wrong_answers(variant, history)
    order = list(solved.template.parts)
    first_changed = min((order.index(a.part) for a in after if a not in before), default=len(order))
    second_looks = (
        _grade(other, variant, solved, after)
        for other, old in history
        if old and old.verdict == Verdict.INCORRECT and not old.follows
        if order.index(other.part) > first_changed
    )
    return [grade, *(better for better in second_looks if better.follows)]


def _wrong_answers(variant: Variant, history: History) -> list[Answer]:
    return [
        entry.submission.answer
        for part in score_problem(problem=variant.problem, history=history).parts.values()
        for entry in part.entries
        if entry.standing is Standing.COUNTED
        if entry.grade and entry.grade.verdict == Verdict.INCORRECT
    ]


def _grade(
    submission: Submission, variant: Variant, solved: SolvedVariant, wrong_answers: list[Answer]
) -> Grade:
    mark = mark_answer(solved, submission.answer, wrong_answers)
    credit = Decimal(mark.verdict is Verdict.CORRECT)
    return Grade(
        submission=submission,
        version=variant.version,
        verdict=mark.verdict.value,
        credit=variant.problem.assignment.follow_through_share if mark.follows else credit,
        read_as=dict(mark.read_as.by_language),
        message=dict(mark.message.by_language),
        follows=list(mark.follows),
        slip=mark.slip.names[0] if mark.slip else "",
        slip_message=dict(mark.slip.message.by_language) if mark.slip else {},
    )
