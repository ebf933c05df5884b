"""Students by assignments, the exports, and insight into one assignment."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import find_taught_assignment, find_teacher
from grader.reports.exports import export_scores, is_large
from grader.reports.gradebook import list_failing_submissions, tabulate_scores
from grader.tasks import export_scores_task, render_insight_task
from grader.views.score_tables import line_up_assignments, line_up_problems
from jobs.views import ask_for, ask_for_file, send_file

FAILURES_SHOWN = 20


@require_safe
@never_cache
def show_scores(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id)
    book = tabulate_scores(course=membership.course)
    context = {
        "membership": membership,
        "book": book,
        "scores": line_up_assignments(book=book, asked=request.GET),
        "failing": list_failing_submissions(course=membership.course)[:FAILURES_SHOWN],
    }
    return render(request, "grader/scores.html", context)


@require_safe
@never_cache
def show_assignment_scores(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    book = tabulate_scores(course=membership.course, only=assignment)
    context = {
        "membership": membership,
        "assignment": book.assignments[0],
        "book": book,
        "scores": line_up_problems(book=book, asked=request.GET),
    }
    return render(request, "grader/assignment_scores.html", context)


@require_safe
@never_cache
def download_scores(request: HttpRequest, course_id: int, name: str) -> HttpResponse:
    """`?excel=fr` or `en` picks the CSV's notation, which is otherwise the page's language."""
    course = find_teacher(request, course_id).course
    in_french = request.GET.get("excel", get_language()) == "fr"
    if is_large(course=course):
        return ask_for_file(
            request, export_scores_task, course_id=course_id, name=name, in_french=in_french
        )
    return send_file(export_scores(course_id=course_id, name=name, in_french=in_french))


@require_safe
@never_cache
def show_insight(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    job = ask_for(request, render_insight_task, assignment_id=assignment_id)
    context = {"membership": membership, "assignment": assignment, "job": job}
    return render(request, "grader/insight.html", context)
