"""When an assignment takes one student's answers, and when it shows verdicts and solutions."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from courses.models import Assignment, Extension, FeedbackPolicy


def is_released(*, assignment: Assignment, at: datetime) -> bool:
    return assignment.is_published and assignment.opens_at <= at


def last_moment_of(deadline: datetime) -> datetime:
    """A deadline is typed to the minute, and lasts through it."""
    is_typed = not (deadline.second or deadline.microsecond)
    return deadline + timedelta(minutes=1, microseconds=-1) if is_typed else deadline


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    due_at: datetime | None
    closes_at: datetime | None
    """After the deadline, where late answers count for less."""
    attempts: int | None

    @property
    def is_exam(self) -> bool:
        return bool(self.assignment.exam)

    @property
    def is_deferred(self) -> bool:
        return self.is_exam or self.assignment.feedback == FeedbackPolicy.AFTER_DUE

    @property
    def is_extended(self) -> bool:
        return not self.is_exam and self.due_at != self.assignment.due_at

    def is_late(self, at: datetime) -> bool:
        return self.due_at is not None and at > last_moment_of(self.due_at)

    def is_closed(self, at: datetime) -> bool:
        return self.closes_at is not None and at > last_moment_of(self.closes_at)

    def shows_verdicts(self, at: datetime) -> bool:
        if self.is_exam:
            return self.assignment.shows_marks
        return not self.is_deferred or self.is_closed(at)


def make_terms(*, assignment: Assignment, extension: Extension | None = None) -> Terms:
    """An extension never brings a deadline forward, and moves the time for late answers with it."""
    if assignment.exam:
        # Its sittings keep the time, and only what they hand in is ever submitted.
        return Terms(assignment, None, None, None)
    due_at, attempts = assignment.due_at, assignment.attempts
    closes_at = assignment.late_until or due_at
    if extension and extension.due_at and due_at and extension.due_at > due_at:
        due_at, closes_at = extension.due_at, _move_window(assignment, extension.due_at)
    if extension and attempts:
        attempts += extension.extra_attempts
    return Terms(assignment, due_at, closes_at, attempts)


def _move_window(assignment: Assignment, due_at: datetime) -> datetime:
    """It keeps its length on the course's clock, whatever daylight saving does in between."""
    if not (assignment.due_at and assignment.late_until):
        return due_at
    zone = ZoneInfo(assignment.course.time_zone)
    window = assignment.late_until.astimezone(zone) - assignment.due_at.astimezone(zone)
    return max(due_at, (due_at.astimezone(zone) + window).astimezone(UTC))


def find_terms(*, assignment: Assignment, student_id: int) -> Terms:
    extension = assignment.extensions.filter(student=student_id).first()
    return make_terms(assignment=assignment, extension=extension)
