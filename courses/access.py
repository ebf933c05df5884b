"""Who may open what. What a person may not open does not exist for them: the answer is 404."""

from django.http import Http404, HttpRequest
from django.shortcuts import get_list_or_404, get_object_or_404
from django.utils import timezone

from courses.deadlines import is_released
from courses.models import AssignedProblem, Course, Membership, Role, User


def signed_in_user(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise Http404
    return request.user


def list_taught_courses(*, user: User) -> list[Course]:
    """For pages that only instructors may open."""
    taught = Course.objects.filter(memberships__user=user, memberships__role=Role.INSTRUCTOR)
    return get_list_or_404(taught.order_by("title", "pk"))


def find_taught_course(*, user: User, course_id: int) -> Course:
    return get_object_or_404(
        Course, pk=course_id, memberships__user=user, memberships__role=Role.INSTRUCTOR
    )


def find_assigned_problem(
    *, user: User, assignment_id: int, position: int
) -> tuple[AssignedProblem, Membership]:
    problems = AssignedProblem.objects.select_related("assignment__course", "version")
    problem = get_object_or_404(problems, assignment=assignment_id, position=position, is_open=True)
    membership = get_object_or_404(Membership, user=user, course=problem.assignment.course_id)
    if not (membership.teaches or is_released(assignment=problem.assignment, at=timezone.now())):
        raise Http404
    return problem, membership
