"""Students by assignments, the exports, and insight into one assignment."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import find_taught_assignment, find_teacher
from courses.spreadsheets import XLSX, write_csv, write_xlsx
from grader.reports.exports import tabulate_parts, tabulate_totals
from grader.reports.gradebook import count_points, list_failing_submissions, tabulate_scores
from grader.reports.insight import describe_parts, group_by_problem
from grader.reports.likeness import find_likenesses
from grader.views.score_tables import line_up_assignments, line_up_problems

FAILURES_SHOWN = 20
LIKENESSES_SHOWN = 30


@require_safe
@never_cache
def show_scores(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id)
    book = tabulate_scores(course=membership.course)
    context = {
        "membership": membership,
        "book": book,
        "lines": line_up_assignments(book=book),
        "columns": [
            (assignment, count_points(assignment=assignment)) for assignment in book.assignments
        ],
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
        "lines": line_up_problems(book=book),
    }
    return render(request, "grader/assignment_scores.html", context)


@require_safe
@never_cache
def export_scores(request: HttpRequest, course_id: int, name: str) -> HttpResponse:
    """`?excel=fr` or `en` picks the CSV's notation, which is otherwise the page's language."""
    course = find_teacher(request, course_id).course
    book = tabulate_scores(course=course)
    if name == "marks.xlsx":
        sheets = {_("Totals"): tabulate_totals(book=book), _("Parts"): tabulate_parts(book=book)}
        response = HttpResponse(write_xlsx(sheets=sheets), XLSX)
    else:
        table = (tabulate_totals if name == "totals.csv" else tabulate_parts)(book=book)
        in_french = request.GET.get("excel", get_language()) == "fr"
        response = HttpResponse(
            write_csv(table=table, in_french=in_french), "text/csv; charset=utf-8"
        )
    file = f"{slugify(course.title)[:60] or 'course'}-{name}"
    response["Content-Disposition"] = content_disposition_header(True, file) or ""
    return response


@require_safe
@never_cache
def show_insight(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    problems = []
    for works in group_by_problem(assignment=assignment):
        template = works[0].score.record.template
        likenesses = find_likenesses(template=template, works=works)[:LIKENESSES_SHOWN]
        problems.append(
            (template, len(works), describe_parts(template=template, works=works), likenesses)
        )
    context = {"membership": membership, "assignment": assignment, "problems": problems}
    return render(request, "grader/insight.html", context)
