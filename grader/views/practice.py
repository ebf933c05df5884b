"""The problems that a student may practise."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.views.decorators.http import require_POST, require_safe

from courses.access import as_seen, find_member
from courses.practice import list_practice_problems
from grader.answers.submitting import RefusedError
from grader.disclosure import is_withheld
from grader.practice import draw_new_values
from grader.views.sheet import Sheet
from problems.search import search_versions


@require_safe
def show_practice(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = as_seen(request, find_member(request, course_id))
    opened = list_practice_problems().filter(assignment__course=course_id).select_related("version")
    opened = opened.exclude(is_withheld(course_id=course_id))
    problems = {problem.version: problem for problem in opened}
    in_order = search_versions(versions=list(problems), query="", topic="", lang=get_language())
    context = {"membership": membership, "problems": [problems[version] for version in in_order]}
    return render(request, "grader/practice.html", context)


@require_POST
def renew_values(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    sheet = Sheet.open(request, assignment_id, position)
    if not sheet.is_practice:
        raise Http404
    try:
        draw_new_values(current=sheet.variant)
    except RefusedError as error:
        messages.warning(request, str(error))
    return redirect(sheet.url)
