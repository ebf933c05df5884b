"""A student's own problem, and its worked solution."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grader.disclosure import disclose
from grader.mark_questions import note_replies_read
from grader.reports.progress import list_siblings
from grader.views.sheet import Sheet
from solver.solutions.working import work_solution
from solver.variants.showing import word_key


@require_safe
@never_cache
def show_problem(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    sheet = Sheet.open(request, assignment_id, position)
    response = render_problem(request, sheet)
    note_replies_read(questions=sheet.mark_questions)
    return response


def render_problem(request: HttpRequest, sheet: Sheet, status: int = 200) -> HttpResponse:
    siblings = (
        []
        if sheet.is_practice
        else list_siblings(variant=sheet.variant, shows_verdicts=sheet.shows_verdicts)
    )
    later = (each.position for each in siblings if each.position > sheet.problem.position)
    context = {
        "sheet": sheet,
        "siblings": siblings,
        "next_position": next(later, None),
        "return_to": sheet.url,
    }
    return render(request, "grader/problem.html", context, status=status)


@require_safe
@never_cache
def show_solution(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    sheet = Sheet.open(request, assignment_id, position)
    stakes = sheet.stakes if sheet.teaches else disclose(variant=sheet.variant)
    if stakes is None:
        return render(request, "grader/solution.html", {"sheet": sheet}, status=403)
    if not stakes:
        solution = work_solution(sheet.solved, get_language())
        return render(request, "grader/solution.html", {"sheet": sheet, "solution": solution})
    solved, hidden = sheet.solved, stakes.set_aside(sheet.variant)
    results = [
        (number, word_key(solved, name, get_language()))
        for number, name in enumerate(solved.template.parts, start=1)
        if name not in hidden
    ]
    return render(
        request, "grader/solution.html", {"sheet": sheet, "results": results, "stakes": stakes}
    )
