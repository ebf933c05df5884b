"""Where a class stands on each of its assignments, read from the table of scores."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from enum import StrEnum

from courses.access import list_students
from courses.assignments import with_problems
from courses.deadlines import Terms, last_moment_of, make_terms
from courses.models import Assignment, Course, ExamMode
from grader.reports.gradebook import AssignmentScore, Presence, Totals, count_points
from grader.variants import GivenTemplates

BANDS = 10


class State(StrEnum):
    DRAFT = "draft"
    COMING = "coming"
    OPEN = "open"
    MARKING = "marking"
    """An exam is over, and its marks are not released."""
    CLOSED = "closed"


@dataclass(frozen=True)
class Standing:
    terms: Terms
    state: State
    totals: Mapping[int, AssignmentScore]
    """By student, without those who are excused."""
    finished: frozenset[int] | None
    """The students who have no part left to do. Of past homework, only the latest is counted."""

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def points(self) -> Decimal:
        return count_points(assignment=self.assignment)

    @property
    def is_closed(self) -> bool:
        return self.state is State.CLOSED

    @property
    def is_open_homework(self) -> bool:
        return self.state is State.OPEN and not self.assignment.exam

    @property
    def student_count(self) -> int:
        return len(self.totals)

    @property
    def unstarted_count(self) -> int:
        absent = (Presence.AWAITED, Presence.ABSENT)
        return sum(total.presence in absent for total in self.totals.values())

    @property
    def started_count(self) -> int:
        return self.student_count - self.unstarted_count

    @property
    def shares(self) -> list[Decimal]:
        """Of its points, for each student who has a score."""
        scored = (each for each in self.totals.values() if each.presence is Presence.PRESENT)
        return [each.score / each.points for each in scored if each.points]

    @property
    def mean(self) -> Decimal | None:
        return take_mean(self.shares)

    @property
    def spread(self) -> list[int]:
        """How many scores lie in each tenth of the points. Full marks go with the last."""
        bands = [min(int(share * BANDS), BANDS - 1) for share in self.shares]
        return [bands.count(band) for band in range(BANDS)]


def take_mean(shares: Sequence[Decimal]) -> Decimal | None:
    return sum(shares, Decimal(0)) / len(shares) if shares else None


def list_standings(*, course: Course, at: datetime, is_current: bool = False) -> list[Standing]:
    """What is under way comes first, then what is to come, then the past from its end.

    With `is_current`, drafts and the past are left out.
    """
    states = {each: find_state(each, at) for each in course.assignments.filter(is_practice=False)}
    left_out = (State.DRAFT, State.CLOSED) if is_current else ()
    if not (ids := [each.pk for each, state in states.items() if state not in left_out]):
        return []
    assignments = list(with_problems(course.assignments.filter(pk__in=ids)))
    students = list(list_students(course_id=course.pk).values_list("user", flat=True))
    totals = Totals(assignments, student_id=None)
    closed = [each for each in assignments if states[each] is State.CLOSED and not each.exam]
    homework = [each for each in assignments if states[each] is State.OPEN and not each.exam]
    homework += closed[-1:]
    templates = GivenTemplates(homework, student_id=None)
    standings = []
    for assignment in assignments:
        counted = {pk: total for pk in students if (total := totals.get(assignment, pk)).counts}
        finished = _list_finished(counted, templates) if assignment in homework else None
        terms = make_terms(assignment=assignment)
        standings.append(Standing(terms, states[assignment], counted, finished))
    return sorted(standings, key=_rank)


def find_state(assignment: Assignment, at: datetime) -> State:
    if not assignment.is_published:
        return State.DRAFT
    if assignment.shows_marks or make_terms(assignment=assignment).is_closed(at):
        return State.CLOSED
    if at < assignment.opens_at:
        return State.COMING
    if assignment.exam == ExamMode.PAPER:
        is_over = at > assignment.opens_at + timedelta(minutes=assignment.minutes or 0)
    else:
        is_over = bool(
            assignment.exam and assignment.due_at and at > last_moment_of(assignment.due_at)
        )
    return State.MARKING if is_over else State.OPEN


def _list_finished(
    totals: Mapping[int, AssignmentScore], templates: GivenTemplates
) -> frozenset[int]:
    return frozenset(
        pk
        for pk, total in totals.items()
        if total.work.done_count
        and total.work.done_count
        >= sum(len(templates.get(each, pk).parts) for each in total.assignment.problems.all())
    )


def _rank(standing: Standing) -> tuple[int, float]:
    assignment, state = standing.assignment, standing.state
    order = (State.OPEN, State.MARKING, State.COMING, State.DRAFT, State.CLOSED)
    if state is State.OPEN:
        return 0, assignment.due_at.timestamp() if assignment.due_at else float("inf")
    return order.index(state), assignment.opens_at.timestamp() * (
        -1 if state is State.CLOSED else 1
    )
