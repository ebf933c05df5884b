"""Scores of many students or many problems, in a fixed number of queries."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db.models import Prefetch, QuerySet

from courses.deadlines import is_late, is_released
from courses.models import AssignedProblem, Assignment, Course, Membership, Role, User
from grader.models import Submission, Variant
from grader.scores import History, ProblemScore, load_histories, score_problem


@dataclass(frozen=True)
class AssignmentScore:
    assignment: Assignment
    problems: Sequence[tuple[AssignedProblem, ProblemScore]]

    @property
    def score(self) -> Decimal:
        return sum((score.score for _, score in self.problems), Decimal(0))

    @property
    def points(self) -> Decimal:
        return sum((score.points for _, score in self.problems), Decimal(0))


@dataclass(frozen=True)
class ListedAssignment:
    total: AssignmentScore
    is_released: bool
    is_closed: bool


@dataclass(frozen=True)
class ScoreTable:
    blank: AssignmentScore
    """The problems and their points, for the heading."""
    rows: Sequence[tuple[User, AssignmentScore]]


def list_assignments(*, user: User, at: datetime) -> dict[Membership, list[ListedAssignment]]:
    """A person's courses, each with its assignments and their own scores; open ones come first."""
    memberships = user.memberships.select_related("course").order_by("course__title", "pk")
    assignments = _with_problems(Assignment.objects.filter(course__memberships__user=user))
    histories = _load(Variant.objects.filter(student=user))
    listed = [
        ListedAssignment(
            _score(assignment, user, histories),
            is_released(assignment=assignment, at=at),
            is_late(assignment=assignment, at=at),
        )
        for assignment in assignments.order_by("opens_at", "pk")
    ]
    listed.sort(key=lambda item: (item.is_closed, not item.is_released))
    return {
        member: [item for item in listed if item.total.assignment.course_id == member.course_id]
        for member in memberships
    }


def tabulate_scores(*, course: Course) -> list[ScoreTable]:
    students = User.objects.filter(memberships__course=course, memberships__role=Role.STUDENT)
    in_order = list(students.order_by("last_name", "first_name", "username"))
    histories = _load(Variant.objects.filter(problem__assignment__course=course))
    return [
        ScoreTable(
            _score(assignment, None, {}),
            [(student, _score(assignment, student, histories)) for student in in_order],
        )
        for assignment in _with_problems(course.assignments.order_by("opens_at", "pk"))
    ]


def list_failing_submissions(*, course: Course) -> QuerySet[Submission]:
    return (
        Submission.objects.filter(retry_at__isnull=False, failures__gt=0)
        .filter(variant__problem__assignment__course=course)
        .select_related("variant__student", "variant__problem__assignment")
        .order_by("pk")
    )


_Histories = dict[tuple[int, int | None], History]


def _with_problems(assignments: QuerySet[Assignment]) -> QuerySet[Assignment]:
    problems = AssignedProblem.objects.select_related("version")
    return assignments.filter(is_practice=False).prefetch_related(Prefetch("problems", problems))


def _load(variants: QuerySet[Variant]) -> _Histories:
    """By problem and student."""
    variants = variants.filter(problem__assignment__is_practice=False)
    histories = load_histories(submissions=Submission.objects.filter(variant__in=variants))
    keys = variants.values_list("pk", "problem", "student")
    return {(problem, student): histories[pk] for pk, problem, student in keys}


def _score(assignment: Assignment, student: User | None, histories: _Histories) -> AssignmentScore:
    student_id = student.pk if student else None
    scores = [
        (p, score_problem(problem=p, history=histories.get((p.pk, student_id), [])))
        for p in assignment.problems.all()
    ]
    return AssignmentScore(assignment, scores)
