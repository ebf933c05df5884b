"""Who may open what. What a person may not open does not exist for them: the answer is 404."""

from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from courses.deadlines import is_released
from courses.models import AssignedProblem, Assignment, Course, Membership, Role, User

AS_STUDENT = "as_student"
"""In the session: staff are shown what their students see."""


def signed_in_user(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise Http404
    return request.user


def list_memberships(request: HttpRequest) -> QuerySet[Membership]:
    memberships = signed_in_user(request).memberships.filter(is_active=True)
    return memberships.select_related("course").order_by("course__title", "pk")


def as_seen(request: HttpRequest, membership: Membership) -> Membership:
    """For the students' own pages. The role that it may lower is never saved."""
    if request.session.get(AS_STUDENT):
        membership.role = Role.STUDENT
    return membership


def find_member(request: HttpRequest, course_id: int) -> Membership:
    return get_object_or_404(list_memberships(request), course=course_id)


def find_teacher(request: HttpRequest, course_id: int, *, leading: bool = False) -> Membership:
    """An instructor of the course, or an assistant too unless `leading`."""
    membership = find_member(request, course_id)
    if not (membership.leads if leading else membership.teaches):
        raise Http404
    return membership


def list_led_courses(request: HttpRequest) -> list[Course]:
    """The bank holds every solution, so only instructors open it; an assistant may be a student."""
    courses = [m.course for m in list_memberships(request).filter(role=Role.INSTRUCTOR)]
    if not (courses or request.user.is_staff):
        raise Http404
    return courses


def find_taught_assignment(
    request: HttpRequest, assignment_id: int, *, leading: bool = False
) -> tuple[Assignment, Membership]:
    assignment = get_object_or_404(Assignment, pk=assignment_id, is_practice=False)
    membership = find_teacher(request, assignment.course_id, leading=leading)
    assignment.course = membership.course
    return assignment, membership


def find_homework(
    request: HttpRequest, assignment_id: int, *, leading: bool = False
) -> tuple[Assignment, Membership]:
    assignment, membership = find_taught_assignment(request, assignment_id, leading=leading)
    if assignment.exam:
        raise Http404
    return assignment, membership


def find_assigned_problem(
    request: HttpRequest, assignment_id: int, position: int
) -> tuple[AssignedProblem, Membership]:
    problems = AssignedProblem.objects.select_related("assignment__course", "version")
    problem = get_object_or_404(problems, assignment=assignment_id, position=position, is_open=True)
    membership = find_member(request, problem.assignment.course_id)
    # Staff can try an assignment as a student before it opens.
    if not (membership.teaches or is_released(assignment=problem.assignment, at=timezone.now())):
        raise Http404
    return problem, as_seen(request, membership)


def list_students(*, course_id: int) -> QuerySet[Membership]:
    students = Membership.objects.filter(course=course_id, role=Role.STUDENT, is_active=True)
    return students.select_related("user")
