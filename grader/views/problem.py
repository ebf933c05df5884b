"""A student's own problem, and its worked solution."""

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.html import format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grader.answer_queries import list_positions
from grader.disclosure import disclose
from grader.templatetags.fragments import render_fragment
from grader.views.sheet import Question, Sheet
from solver.solutions.working import work_solution

_HIDDEN = '<input type="hidden" name="{}" value="{}">'


@require_safe
@never_cache
def show_problem(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    return render_problem(request, Sheet.open(request, assignment_id, position))


def render_problem(request: HttpRequest, sheet: Sheet, status: int = 200) -> HttpResponse:
    hidden = {
        "csrfmiddlewaretoken": get_token(request),
        "stamp": sheet.stamp,
        "language": sheet.language,
    }
    fields = format_html_join("", _HIDDEN, hidden.items())
    context = {
        "sheet": sheet,
        "positions": ()
        if sheet.is_practice
        else list_positions(assignment_id=sheet.problem.assignment_id),
        "parts": SafeString("".join(_render_part(q, fields) for q in sheet.questions)),
        "return_to": sheet.url,
    }
    return render(request, "grader/problem.html", context, status=status)


def _render_part(question: Question, hidden_fields: str) -> str:
    """Users' text is escaped in the frame, so its two marks are always the template's own."""
    language = question.sheet.language
    frame = render_fragment("grader/part.html", language, part=question.frame)
    if question.score.entries or question.notice:
        status: str = render_to_string("grader/status.html", {"question": question})
    else:
        tally = render_fragment("grader/tally.html", language, tally=question.tally)
        status = _HIDDEN.format("key", question.fresh_key) + tally
    return frame.replace("<!--own-->", hidden_fields, 1).replace("<!--own-->", status, 1)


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
        (number, part.model_answer(solved.references[name], get_language()))
        for number, (name, part) in enumerate(solved.template.parts.items(), start=1)
        if name not in hidden
    ]
    return render(
        request, "grader/solution.html", {"sheet": sheet, "results": results, "stakes": stakes}
    )
