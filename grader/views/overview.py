"""A person's assignments, and what staff see of a course and of one assignment."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import (
    as_seen,
    find_taught_assignment,
    find_teacher,
    list_memberships,
    list_students,
)
from courses.assignments import with_problems
from courses.deadlines import make_terms
from grader.adjusting import AdjustmentError, delete_assignment, remove_problem
from grader.models import Attendance
from grader.regrading import list_newer_versions
from grader.reports.gradebook import count_points
from grader.reports.progress import list_assignments


@require_safe
@never_cache
def show_assignments(request: HttpRequest) -> HttpResponse:
    memberships = [as_seen(request, membership) for membership in list_memberships(request)]
    studied = [membership for membership in memberships if not membership.teaches]
    context = {
        "taught": [membership for membership in memberships if membership.teaches],
        "courses": list_assignments(memberships=studied, at=timezone.now()).items(),
    }
    return render(request, "grader/assignments.html", context)


@require_safe
def show_course(request: HttpRequest, course_id: int) -> HttpResponse:
    membership, now = find_teacher(request, course_id), timezone.now()
    listed = [
        (make_terms(assignment=a), count_points(assignment=a))
        for a in with_problems(membership.course.assignments.all())
    ]
    context = {
        "membership": membership,
        "assignments": [(terms, points, terms.is_closed(now)) for terms, points in listed],
        "student_count": list_students(course_id=course_id).count(),
    }
    return render(request, "grader/course.html", context)


@require_safe
def show_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    assignment = with_problems(membership.course.assignments.all()).get(pk=assignment.pk)
    terms = make_terms(assignment=assignment)
    students = list_students(course_id=assignment.course_id).values("user")
    context = {
        "membership": membership,
        "assignment": assignment,
        "terms": terms,
        "students": students.count(),
        "sat": assignment.attendances.filter(
            student__in=students, state=Attendance.State.SAT
        ).count(),
        "is_closed": terms.is_closed(timezone.now()),
        "points": count_points(assignment=assignment),
        "newer": list_newer_versions(assignment=assignment, user_id=membership.user_id),
        "regrades": assignment.regrades.exclude(applied_at=None)
        .select_related("old_version", "new_version", "asked_by")
        .order_by("-applied_at"),
    }
    return render(request, "grader/assignment.html", context)


@require_POST
def remove(request: HttpRequest, assignment_id: int, problem_id: int | None = None) -> HttpResponse:
    """One problem, or the whole assignment."""
    assignment, _membership = find_taught_assignment(request, assignment_id, leading=True)
    try:
        if problem_id is None:
            delete_assignment(assignment=assignment)
            return redirect("course", assignment.course_id)
        remove_problem(problem=get_object_or_404(assignment.problems, pk=problem_id))
    except AdjustmentError as error:
        messages.warning(request, str(error))
    return redirect("assignment", assignment_id)
