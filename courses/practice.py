"""Open problems for practice. They sit in an assignment of their own, which earns no marks."""

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.assignments import assign_problem
from courses.models import AssignedProblem, Assignment, Course, SolutionPolicy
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
            },
        )
        practice.problems.filter(version__problem=version.problem_id).update(is_open=False)
        if is_open and not practice.problems.filter(version=version).update(is_open=True):
            assign_problem(assignment=practice, version=version)


def list_practice_problems() -> QuerySet[AssignedProblem]:
    return AssignedProblem.objects.filter(assignment__is_practice=True, is_open=True)


def withheld(*, course_id: int) -> Q:
    """Matches the practice problems that an exam of the course holds back until its release."""
    held = AssignedProblem.objects.filter(
        assignment__course=course_id,
        assignment__withholds_practice=True,
        assignment__shows_marks=False,
    )
    pooled = held.filter(pool__versions__isnull=False).values("pool__versions__problem")
    return Q(version__problem__in=held.values("version__problem")) | Q(version__problem__in=pooled)
