"""Scores of many students or many problems, in a fixed number of queries."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from enum import StrEnum

from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.access import list_students
from courses.assignments import with_problems
from courses.deadlines import Terms, is_released, last_moment_of
from courses.models import Assignment, Course, ExamMode, Membership
from courses.people.names import by_name
from grader.disclosure import shows_verdicts
from grader.models import Attendance, Submission
from grader.scoring.records import Records
from grader.scoring.scores import ProblemScore, Standing, score_record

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
    problems: Sequence[ProblemScore]
    attendance: Attendance | None = None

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
        return self.presence is not Presence.EXCUSED

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def score(self) -> Decimal:
        return sum((problem.score for problem in self.problems), Decimal(0))

    @property
    def points(self) -> Decimal:
        return count_points(assignment=self.assignment)

    @property
    def is_started(self) -> bool:
        has_sat = self.attendance is not None and self.attendance.has_sat
        return has_sat or any(problem.is_started for problem in self.problems)

    @property
    def pending_count(self) -> int:
        return sum(problem.pending_count for problem in self.problems)

    @property
    def unreadable_count(self) -> int:
        """The parts whose last answer could not be read, and that nobody has marked by hand."""
        return sum(
            part.entries[-1].standing is Standing.UNREADABLE and part.by_hand is None
            for problem in self.problems
            for part in problem.parts.values()
            if part.entries
        )


@dataclass(frozen=True)
class ListedAssignment:
    total: AssignmentScore
    is_released: bool
    is_closed: bool
    shows_verdicts: bool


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


def count_points(*, assignment: Assignment) -> Decimal:
    return sum((problem.points for problem in assignment.problems.all()), Decimal(0))


def list_assignments(
    *, memberships: Sequence[Membership], at: datetime
) -> dict[Membership, list[ListedAssignment]]:
    """One person's courses, with their assignments and scores; open ones come first."""
    if not memberships:
        return {}
    courses, user_id = [member.course_id for member in memberships], memberships[0].user_id
    assignments = list(with_problems(Assignment.objects.filter(course__in=courses)))
    records = _load(assignments, student_id=user_id)
    listed = [
        ListedAssignment(
            total,
            is_released(assignment=total.assignment, at=at),
            total.terms.is_closed(at) or total.assignment.shows_marks,
            all(shows_verdicts(record=each.record) for each in total.problems),
        )
        for total in (_score(assignment, user_id, records) for assignment in assignments)
    ]
    listed.sort(key=lambda item: (item.is_closed, not item.is_released))
    return {
        member: [
            item
            for item in listed
            if item.total.assignment.course_id == member.course_id
            if item.total.assignment.is_published
        ]
        for member in memberships
    }


def tabulate_scores(
    *,
    course: Course,
    only: Assignment | None = None,
    member: Membership | None = None,
    in_full: bool = False,
) -> Gradebook:
    """Of the published assignments and the current students, unless one of each is named."""
    chosen = (
        course.assignments.filter(pk=only.pk)
        if only
        else course.assignments.filter(is_published=True)
    )
    assignments = list(with_problems(chosen))
    members = [member] if member else by_name(list_students(course_id=course.pk))
    records = _load(assignments, student_id=member.user_id if member else None, in_full=in_full)
    rows = [StudentRow(m, [_score(a, m.user_id, records) for a in assignments]) for m in members]
    return Gradebook(assignments, rows)


def list_failing_submissions(*, course: Course) -> QuerySet[Submission]:
    """Those whose marking failed, or that no worker has marked for a while."""
    is_stuck = Q(failures__gt=0) | Q(received_at__lt=timezone.now() - STUCK_AFTER)
    return (
        Submission.objects.filter(is_stuck, retry_at__isnull=False)
        .filter(variant__problem__assignment__course=course)
        .select_related("variant__student", "variant__problem__assignment")
        .order_by("pk")
    )


def _load(assignments: list[Assignment], student_id: int | None, in_full: bool = False) -> Records:
    problems = (problem for assignment in assignments for problem in assignment.problems.all())
    return Records(problems, student_id=student_id, in_full=in_full)


def _score(assignment: Assignment, student_id: int, records: Records) -> AssignmentScore:
    problems = [score_record(record=records.get(p, student_id)) for p in assignment.problems.all()]
    terms, attendance = (
        records.terms(assignment, student_id),
        records.attendance(assignment, student_id),
    )
    return AssignmentScore(terms, problems, attendance)
