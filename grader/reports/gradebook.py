"""Students by assignments, read from the table of scores in a fixed number of queries."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from enum import StrEnum

from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.access import list_students
from courses.assignments import with_problems
from courses.deadlines import Terms, last_moment_of, make_terms
from courses.models import Assignment, Course, ExamMode, Extension, Membership
from courses.people.names import by_name
from grader.answers.marking import list_unmarked
from grader.models import Attendance, Submission
from grader.scoring.sums import NOTHING, Sum, sum_assignments

STUCK_AFTER = timedelta(minutes=1)


class Presence(StrEnum):
    """Only one of these comes with a score, which may be zero."""

    PRESENT = "present"
    AWAITED = "awaited"
    """Nothing has come yet, and there is still time."""
    WRITING = "writing"
    """The answers of a sitting are not handed in yet."""
    ABSENT = "absent"
    EXCUSED = "excused"


@dataclass(frozen=True)
class AssignmentScore:
    terms: Terms
    points: Decimal
    work: Sum
    attendance: Attendance | None

    @property
    def presence(self) -> Presence:
        if self.attendance and self.attendance.excuse:
            return Presence.EXCUSED
        if self.attendance and self.attendance.is_writing:
            return Presence.WRITING
        if self.is_started:
            return Presence.PRESENT
        return Presence.ABSENT if self._is_too_late(timezone.now()) else Presence.AWAITED

    def _is_too_late(self, now: datetime) -> bool:
        """A copy on paper may only be waiting for its marker."""
        assignment = self.assignment
        make_up = self.attendance and self.attendance.make_up_closes_at
        if make_up and (assignment.exam == ExamMode.PAPER or now <= last_moment_of(make_up)):
            return False
        if assignment.exam == ExamMode.ONLINE and assignment.due_at:
            return assignment.shows_marks or now > last_moment_of(assignment.due_at)
        return assignment.shows_marks or self.terms.is_closed(now)

    @property
    def counts(self) -> bool:
        return not (self.attendance and self.attendance.excuse)

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def score(self) -> Decimal:
        return self.work.score

    @property
    def is_started(self) -> bool:
        return self.work.is_started or (self.attendance is not None and self.attendance.has_sat)


@dataclass(frozen=True)
class StudentRow:
    member: Membership
    assignments: Sequence[AssignmentScore]

    @property
    def score(self) -> Decimal:
        return sum((total.score for total in self.assignments if total.counts), Decimal(0))

    @property
    def points(self) -> Decimal:
        """Without those of what they are excused from."""
        return sum((total.points for total in self.assignments if total.counts), Decimal(0))

    @property
    def has_score(self) -> bool:
        return any(total.is_started and total.counts for total in self.assignments)


@dataclass(frozen=True)
class Gradebook:
    assignments: Sequence[Assignment]
    rows: Sequence[StudentRow]

    @property
    def points(self) -> Decimal:
        return sum((count_points(assignment=each) for each in self.assignments), Decimal(0))


class Totals:
    """Of everyone, or of one student, on assignments that come with their problems."""

    def __init__(self, assignments: Sequence[Assignment], *, student_id: int | None) -> None:
        whose = Q(assignment__in=assignments)
        if student_id is not None:
            whose &= Q(student=student_id)
        self._sums = sum_assignments(assignments=assignments, student_id=student_id)
        self._points = {each.pk: count_points(assignment=each) for each in assignments}
        self._terms = {each.pk: make_terms(assignment=each) for each in assignments}
        self._extensions = {
            (each.assignment_id, each.student_id): each for each in Extension.objects.filter(whose)
        }
        self._attendances = {
            (each.assignment_id, each.student_id): each for each in Attendance.objects.filter(whose)
        }

    def get(self, assignment: Assignment, student_id: int) -> AssignmentScore:
        pk = assignment.pk
        key, terms = (pk, student_id), self._terms[pk]
        if key in self._extensions:
            terms = make_terms(assignment=assignment, extension=self._extensions[key])
        work = self._sums.get(key, NOTHING)
        return AssignmentScore(terms, self._points[pk], work, self._attendances.get(key))


def count_points(*, assignment: Assignment) -> Decimal:
    return sum((problem.points for problem in assignment.problems.all()), Decimal(0))


def tabulate_scores(
    *, course: Course, only: Assignment | None = None, member: Membership | None = None
) -> Gradebook:
    """Of the published assignments and the current students, unless one of each is named."""
    chosen = course.assignments.filter(Q(pk=only.pk) if only else Q(is_published=True))
    assignments = list(with_problems(chosen))
    members = [member] if member else by_name(list_students(course_id=course.pk))
    totals = Totals(assignments, student_id=member.user_id if member else None)
    rows = [StudentRow(m, [totals.get(a, m.user_id) for a in assignments]) for m in members]
    return Gradebook(assignments, rows)


def list_failing_submissions(*, course: Course) -> QuerySet[Submission]:
    """Those whose marking failed, or that no worker has marked for a while.

    One that is kept from the sweep for longer than any failure would be is waiting on purpose.
    """
    now = timezone.now()
    is_stuck = Q(failures__gt=0) | Q(received_at__lt=now - STUCK_AFTER)
    return (
        list_unmarked()
        .filter(is_stuck, variant__problem__assignment__course=course)
        .select_related("variant__student", "variant__problem__assignment")
        .order_by("pk")
    )
