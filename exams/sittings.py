"""Sit an exam online. The server keeps the clock."""

import logging
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.deadlines import last_moment_of
from courses.models import Assignment, Membership, Role
from exams.models import SavedAnswer, Sitting
from grader.submitting import hand_in_answers, queue_marking
from grader.variants import find_or_draw_variant
from solver.marking.marks import Answer

logger = logging.getLogger(__name__)

GRACE = timedelta(seconds=5)
"""For the last keystrokes to cross the network."""


class SittingError(Exception):
    """The message says why nothing was done."""


@dataclass(frozen=True)
class Edit:
    problem_id: int
    answer: Answer
    typed_at: datetime


def count_extra_minutes(
    *, assignment: Assignment, member: Membership, sitting: Sitting | None
) -> int:
    standing = math.ceil((assignment.minutes or 0) * member.extra_time)
    return standing + (sitting.extra_minutes if sitting else 0)


def find_end(
    *, assignment: Assignment, member: Membership, sitting: Sitting | None, start: datetime
) -> datetime:
    """The window cuts a late start short. Extra time runs past the window."""
    assert assignment.minutes is not None
    assert assignment.due_at is not None
    end = start + timedelta(minutes=assignment.minutes)
    extra = count_extra_minutes(assignment=assignment, member=member, sitting=sitting)
    closing = last_moment_of(assignment.due_at)
    return (end if member.teaches else min(end, closing)) + timedelta(minutes=extra)


def may_start(*, assignment: Assignment, member: Membership, sitting: Sitting | None) -> bool:
    now = timezone.now()
    end = find_end(assignment=assignment, member=member, sitting=sitting, start=now)
    return member.teaches or (assignment.opens_at <= now < end and not assignment.shows_marks)


@transaction.atomic
def start_sitting(*, assignment: Assignment, member: Membership) -> Sitting:
    """Starting twice changes nothing, but staff's own trial starts afresh."""
    if member.teaches:
        assignment.sittings.filter(student=member.user_id).delete()
    else:
        Assignment.objects.filter(pk=assignment.pk).update(is_frozen=True)
        assignment.refresh_from_db()
    sitting, _is_new = Sitting.objects.select_for_update().get_or_create(
        assignment=assignment, student=member.user
    )
    if sitting.started_at is None:
        if not may_start(assignment=assignment, member=member, sitting=sitting):
            raise SittingError(_("This exam is not open now."))
        sitting.started_at = now = timezone.now()
        sitting.ends_at = find_end(assignment=assignment, member=member, sitting=sitting, start=now)
        sitting.save()
    return sitting


def is_running(*, sitting: Sitting, at: datetime) -> bool:
    return (
        sitting.closed_at is None and sitting.ends_at is not None and at <= sitting.ends_at + GRACE
    )


@transaction.atomic
def save_answers(*, sitting: Sitting, edits: Iterable[Edit], at: datetime) -> bool:
    """Whether they came in time. `sitting` is brought up to date."""
    sitting.refresh_from_db(from_queryset=Sitting.objects.select_for_update())
    if not is_running(sitting=sitting, at=at):
        return False
    sitting.revision += 1
    sitting.save(update_fields=["revision"])
    for edit in edits:
        place: dict[str, Any] = {"problem_id": edit.problem_id, "part": edit.answer.part}
        typed_at = min(edit.typed_at, at)
        if not sitting.answers.filter(**place, typed_at__gt=typed_at).exists():
            fields = {"text": edit.answer.text, "language": edit.answer.lang, "typed_at": typed_at}
            sitting.answers.update_or_create(
                **place, defaults={**fields, "revision": sitting.revision}
            )
    return True


@transaction.atomic
def close_sitting(*, sitting_id: int, early: bool = False) -> None:
    """Hand its saved answers in, once: when its time is up, or `early` at the student's wish."""
    now = timezone.now()
    unclosed = Sitting.objects.select_for_update().filter(pk=sitting_id, closed_at=None)
    sitting = unclosed.first()
    if not (sitting and sitting.ends_at) or (is_running(sitting=sitting, at=now) and not early):
        return
    answers: dict[int, dict[str, Answer]] = defaultdict(dict)
    for saved in SavedAnswer.objects.filter(sitting=sitting):
        answers[saved.problem_id][saved.part] = Answer(
            saved.part, saved.text.strip(), saved.language
        )
    unmarked = []
    for problem in sitting.assignment.problems.filter(pk__in=answers):
        variant = find_or_draw_variant(problem=problem, student=sitting.student)
        unmarked += hand_in_answers(
            variant=variant, answers=answers[problem.pk], at=min(now, sitting.ends_at)
        )
    unclosed.update(closed_at=min(now, sitting.ends_at))
    transaction.on_commit(partial(queue_marking, submission_ids=unmarked))


def list_expired_sittings() -> list[int]:
    """Not at once: a save that arrived in time may still be waiting for the database."""
    expired = Sitting.objects.filter(closed_at=None, ends_at__lt=timezone.now() - 2 * GRACE)
    return list(expired.values_list("pk", flat=True))


@transaction.atomic
def add_time(
    *, assignment: Assignment, student_ids: list[int], minutes: int, reopens: bool
) -> None:
    """With `reopens`, whoever has finished gets these minutes from now."""
    if Assignment.objects.select_for_update().get(pk=assignment.pk).shows_marks:
        raise SittingError(_("The marks are released, so nobody can write any more."))
    Sitting.objects.bulk_create(
        [Sitting(assignment=assignment, student_id=pk) for pk in student_ids], ignore_conflicts=True
    )
    chosen, more = assignment.sittings.filter(student__in=student_ids), timedelta(minutes=minutes)
    extra = F("extra_minutes") + minutes
    chosen.filter(closed_at=None).update(extra_minutes=extra, ends_at=F("ends_at") + more)
    if reopens:
        chosen.exclude(closed_at=None).update(
            extra_minutes=extra, ends_at=timezone.now() + more, closed_at=None
        )


@transaction.atomic
def set_release(*, assignment: Assignment, shows_marks: bool) -> None:
    assignment = Assignment.objects.select_for_update().get(pk=assignment.pk)
    students = assignment.course.memberships.filter(role=Role.STUDENT).values("user")
    writing = assignment.sittings.filter(
        student__in=students, closed_at=None, ends_at__isnull=False
    )
    if shows_marks and writing.exists():
        raise SittingError(
            _("Some students are still writing. Release the marks once they finish.")
        )
    if shows_marks and assignment.opens_at > timezone.now():
        raise SittingError(_("The exam has not taken place yet. Check its date."))
    assignment.shows_marks = shows_marks
    assignment.is_published |= shows_marks
    assignment.save(update_fields=["shows_marks", "is_published"])
    logger.info("Exam %s %s its marks", assignment.pk, "shows" if shows_marks else "hides")
