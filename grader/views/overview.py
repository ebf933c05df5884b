"""A person's assignments, and what staff see of a course."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import (
    as_seen,
    find_teacher,
    list_memberships,
    list_students,
)
from courses.assignments import with_problems
from courses.deadlines import make_terms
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
