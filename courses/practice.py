"""Open problems for practice. They sit in an assignment of their own, which earns no marks."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.assignments import assign_problem
from courses.models import AssignedProblem, Assignment, Course, SolutionPolicy, WorkingMode
from problems.models import ProblemVersion


def set_practice(*, course: Course, version: ProblemVersion, is_open: bool) -> None:
    """One version of a problem is open at a time. What students did with another is kept."""
    with transaction.atomic():
        practice, _ = Assignment.objects.select_for_update().get_or_create(
            course=course,
            is_practice=True,
            defaults={
                "opens_at": timezone.now(),
                "attempts": None,
                "solutions": SolutionPolicy.NEVER,
                "working": WorkingMode.CHECKED,
            },
        )
        practice.problems.filter(version__problem=version.problem_id).update(is_open=False)
        if is_open and not practice.problems.filter(version=version).update(is_open=True):
            assign_problem(assignment=practice, version=version)


def list_practice_problems() -> QuerySet[AssignedProblem]:
    return AssignedProblem.objects.filter(assignment__is_practice=True, is_open=True)


def follow_version(*, course: Course, version: ProblemVersion) -> None:
    """Where another version of its problem is open for practice, this one takes its place."""
    if find_other_practice(course=course, version=version):
        set_practice(course=course, version=version, is_open=True)


def find_other_practice(*, course: Course, version: ProblemVersion) -> AssignedProblem | None:
    same = list_practice_problems().filter(
        assignment__course=course, version__problem=version.problem_id
    )
    return same.exclude(version=version).select_related("version").first()
