"""The list of a person's assignments, and an instructor's table of scores."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import find_taught_course, signed_in_user
from grader.gradebook import list_assignments, list_failing_submissions, tabulate_scores

FAILURES_SHOWN = 20


@require_safe
@never_cache
def show_assignments(request: HttpRequest) -> HttpResponse:
    courses = list_assignments(user=signed_in_user(request), at=timezone.now())
    return render(request, "grader/assignments.html", {"courses": courses.items()})


@require_safe
@never_cache
def show_scores(request: HttpRequest, course_id: int) -> HttpResponse:
    course = find_taught_course(user=signed_in_user(request), course_id=course_id)
    context = {
        "course": course,
        "tables": tabulate_scores(course=course),
        "failing": list_failing_submissions(course=course)[:FAILURES_SHOWN],
    }
    return render(request, "grader/scores.html", context)
