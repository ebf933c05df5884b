"""Who has sat an exam, who is to make it up, and who is excused."""

import logging
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from courses.models import Assignment, User
from grader.models import Attendance

logger = logging.getLogger(__name__)


def find_attendance(*, assignment: Assignment, student_id: int) -> Attendance:
    """It is not stored where there is nothing to say."""
    stored: Attendance | None = assignment.attendances.filter(student=student_id).first()
    return stored or Attendance(assignment=assignment, student_id=student_id)


def note_presence(*, assignment_id: int, student_id: int, state: str) -> None:
    """Whoever sits has used any make-up that they had."""
    used = {"make_up_opens_at": None, "make_up_closes_at": None} if state else {}
    _store(assignment_id, student_id, state=state, **used)


def set_make_up(
    *,
    assignment: Assignment,
    student_ids: Iterable[int],
    opens_at: datetime | None,
    closes_at: datetime | None,
) -> None:
    """With no times, it is withdrawn."""
    for student_id in student_ids:
        _store(assignment.pk, student_id, make_up_opens_at=opens_at, make_up_closes_at=closes_at)


def set_excuse(*, assignment: Assignment, student_id: int, reason: str, by: User) -> None:
    """With no reason, the work counts again."""
    _store(assignment.pk, student_id, excuse=reason)
    verb = "excused" if reason else "no longer excuses"
    logger.info("User %s %s user %s from assignment %s", by.pk, verb, student_id, assignment.pk)


def _store(assignment_id: int, student_id: int, **fields: Any) -> None:
    Attendance.objects.update_or_create(
        assignment_id=assignment_id, student_id=student_id, defaults=fields
    )
