"""Who may reach an exam's pages."""

from django.http import Http404, HttpRequest

from courses.access import find_taught_assignment
from courses.models import Assignment, Membership


def find_exam(
    request: HttpRequest, assignment_id: int, mode: str = "", *, leading: bool = False
) -> tuple[Assignment, Membership]:
    assignment, membership = find_taught_assignment(request, assignment_id, leading=leading)
    if not assignment.exam or mode not in ("", assignment.exam):
        raise Http404
    return assignment, membership
