"""When an assignment takes answers, and when it shows its solutions."""

from datetime import datetime

from courses.models import Assignment, SolutionPolicy


def is_released(*, assignment: Assignment, at: datetime) -> bool:
    return assignment.opens_at <= at


def is_late(*, assignment: Assignment, at: datetime) -> bool:
    return assignment.due_at is not None and at > assignment.due_at


def shows_solution(*, assignment: Assignment, at: datetime, is_finished: bool) -> bool:
    """`is_finished`: no answer of this student to the problem could still count."""
    if assignment.solutions == SolutionPolicy.NEVER:
        return False
    when_finished = assignment.solutions == SolutionPolicy.WHEN_FINISHED
    return is_late(assignment=assignment, at=at) or (when_finished and is_finished)
