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
from django.db.models import F, Q
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.deadlines import last_moment_of
from courses.models import Assignment, Membership, Role
from exams.models import SavedAnswer, Sitting
from grader.answers.submitting import hand_in_answers, queue_marking
from grader.attendance import find_attendance, note_presence
from grader.disclosure import reopen, reopen_if_shown
from grader.models import Attendance
from grader.variants import find_or_draw_variant, find_variant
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
    *,
    assignment: Assignment,
    member: Membership,
    sitting: Sitting | None,
    start: datetime,
    closes_at: datetime | None = None,
) -> datetime:
    """The window, or a make-up's own, cuts a late start short. Extra time runs past it."""
    closes_at = closes_at or assignment.due_at
    assert assignment.minutes is not None
    assert closes_at is not None
    end = start + timedelta(minutes=assignment.minutes)
    extra = count_extra_minutes(assignment=assignment, member=member, sitting=sitting)
    return (end if member.teaches else min(end, last_moment_of(closes_at))) + timedelta(
        minutes=extra
    )


def may_start(*, assignment: Assignment, member: Membership, sitting: Sitting | None) -> bool:
    return member.teaches or _find_window_end(assignment, member, sitting) is not None


def _find_window_end(
    assignment: Assignment, member: Membership, sitting: Sitting | None
) -> datetime | None:
    """Of the window in which the student may start now, if there is one."""
    now, own = timezone.now(), find_attendance(assignment=assignment, student_id=member.user_id)
    windows = []
    if own.make_up_opens_at and own.make_up_closes_at and not own.is_writing:
        windows.append((own.make_up_opens_at, own.make_up_closes_at))
    if assignment.due_at and not (assignment.shows_marks or (sitting and sitting.started_at)):
        windows.append((assignment.opens_at, assignment.due_at))
    for opens_at, closes_at in windows:
        end = find_end(
            assignment=assignment, member=member, sitting=sitting, start=now, closes_at=closes_at
        )
        if opens_at <= now < end:
            return closes_at
    return None


@transaction.atomic
def start_sitting(*, assignment: Assignment, member: Membership) -> Sitting:
    """Starting twice changes nothing, but a make-up and staff's own trial start afresh."""
    if member.teaches:
        assignment.sittings.filter(student=member.user_id).delete()
    else:
        Assignment.objects.filter(pk=assignment.pk).update(is_frozen=True)
        assignment.refresh_from_db()
    sitting, _is_new = Sitting.objects.select_for_update().get_or_create(
        assignment=assignment, student=member.user
    )
    closes_at = _find_window_end(assignment, member, sitting)
    if not (closes_at or member.teaches):
        if sitting.started_at:
            return sitting
        raise SittingError(_("This exam is not open now."))
    if is_again := sitting.started_at is not None:
        sitting.extra_minutes = 0
    sitting.started_at, sitting.closed_at = (now := timezone.now()), None
    sitting.ends_at = find_end(
        assignment=assignment, member=member, sitting=sitting, start=now, closes_at=closes_at
    )
    sitting.save()
    if not member.teaches:
        _let_write(sitting, afresh=is_again)
    return sitting


def _let_write(sitting: Sitting, *, afresh: bool) -> bool:
    """Return whether a problem got fresh values. What was typed for it is handed in already."""
    note_presence(
        assignment_id=sitting.assignment_id,
        student_id=sitting.student_id,
        state=Attendance.State.WRITING,
    )
    renewed = []
    for problem in sitting.assignment.problems.all():
        old = find_variant(problem=problem, student=sitting.student_id)
        if old and (reopen if afresh else reopen_if_shown)(variant=old) != old:
            renewed.append(problem)
    sitting.answers.filter(problem__in=renewed).delete()
    return bool(renewed)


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
    writing = sitting.assignment.attendances.filter(student=sitting.student_id).exclude(state="")
    writing.update(state=Attendance.State.SAT)
    transaction.on_commit(partial(queue_marking, submission_ids=unmarked))


def list_expired_sittings() -> list[int]:
    """Not at once: a save that arrived in time may still be waiting for the database."""
    expired = Sitting.objects.filter(closed_at=None, ends_at__lt=timezone.now() - 2 * GRACE)
    return list(expired.values_list("pk", flat=True))


@transaction.atomic
def add_time(*, assignment: Assignment, student_ids: list[int], minutes: int, reopens: bool) -> int:
    """With `reopens`, whoever has finished gets these minutes from now. Return how many of them get
    fresh values, since they have read a solution.
    """
    is_released = Assignment.objects.select_for_update().get(pk=assignment.pk).shows_marks
    if is_released:
        making_up = Q(state=Attendance.State.WRITING) | Q(make_up_opens_at__isnull=False)
        own = assignment.attendances.filter(making_up, student__in=student_ids)
        student_ids, reopens = list(own.values_list("student", flat=True)), False
        if not student_ids:
            raise SittingError(_("The marks are released. Set a make-up sitting instead."))
    Sitting.objects.bulk_create(
        [Sitting(assignment=assignment, student_id=pk) for pk in student_ids], ignore_conflicts=True
    )
    chosen, more = assignment.sittings.filter(student__in=student_ids), timedelta(minutes=minutes)
    extra = F("extra_minutes") + minutes
    chosen.filter(closed_at=None).update(extra_minutes=extra, ends_at=F("ends_at") + more)
    renewed, now = 0, timezone.now()
    for sitting in chosen.exclude(closed_at=None) if reopens else ():
        is_fresh = _let_write(sitting, afresh=False)
        # A page that still shows the old values knows them by their start.
        started_at = now if is_fresh else sitting.started_at
        chosen.filter(pk=sitting.pk).update(
            extra_minutes=extra, started_at=started_at, ends_at=now + more, closed_at=None
        )
        renewed += is_fresh
    return renewed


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
