"""Add up the table of scores, and count the answers that it still waits for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal

from django.db import models
from django.db.models import Count, Max, Min, Q

from courses.models import Assignment
from grader.models import Submission
from grader.scoring.table import read_scores

DECIMALS = 8
"""Fewer than the table keeps, so that three thirds make a whole."""


@dataclass(frozen=True)
class Sum:
    """One student's, over the parts of a problem or of an assignment."""

    score: Decimal = Decimal(0)
    done_count: int = 0
    unreadable_count: int = 0
    """The parts whose last answer could not be read, and that nobody has marked by hand."""
    pending_count: int = 0
    is_started: bool = True


NOTHING = Sum(is_started=False)

Sums = dict[tuple[int, int], Sum]
"""By the id of a problem or an assignment, and that of a student."""


def sum_problems(*, assignments: Sequence[Assignment], student_id: int | None) -> Sums:
    return _add_up("problem", assignments, student_id)


def sum_assignments(*, assignments: Sequence[Assignment], student_id: int | None) -> Sums:
    return _add_up("problem__assignment", assignments, student_id)


def find_first_answers(*, assignment: Assignment) -> dict[int, datetime | None]:
    answers = Submission.objects.filter(variant__problem__assignment=assignment)
    return dict(answers.values_list("variant__student").annotate(Min("received_at")))


def find_last_answers(*, assignment: Assignment) -> dict[int, datetime | None]:
    """When each student last answered in time."""
    scores = read_scores(assignments=[assignment], student_id=None)
    return dict(scores.values_list("student").annotate(Max("answered_at")))


def _add_up(by: str, assignments: Sequence[Assignment], student_id: int | None) -> Sums:
    # Read first: an answer that is marked between the two queries must be in one of them.
    pending = _count_pending(by, assignments, student_id)
    rows = (
        read_scores(assignments=assignments, student_id=student_id)
        .values_list(by, "student")
        .annotate(
            total=models.Sum("score"),
            done=Count("pk", filter=Q(is_done=True)),
            unreadable=Count("pk", filter=Q(is_unreadable=True)),
        )
    )
    sums = {
        (pk, student): Sum(round(total, DECIMALS), done, unreadable)
        for pk, student, total, done, unreadable in rows
    }
    for pk, student, count in pending:
        sums[pk, student] = replace(sums.get((pk, student), Sum()), pending_count=count)
    return sums


def _count_pending(
    by: str, assignments: Sequence[Assignment], student_id: int | None
) -> list[tuple[int, int, int]]:
    unmarked = Submission.objects.filter(
        retry_at__isnull=False, variant__problem__assignment__in=assignments
    )
    if student_id is not None:
        unmarked = unmarked.filter(variant__student=student_id)
    return list(unmarked.values_list(f"variant__{by}", "variant__student").annotate(Count("pk")))
