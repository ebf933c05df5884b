"""Send an answer, see how it reads while typing, and wait for its verdict."""

from dataclasses import dataclass
from uuid import NAMESPACE_OID, UUID, uuid4, uuid5

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import signed_in_user
from grader.answers.submitting import RefusedError, submit_answer, wait_for_grade
from grader.answers.throttle import is_too_often
from grader.views.problem import render_problem
from grader.views.question import Question
from grader.views.sheet import Sheet
from pages.requests import ask_to_wait, is_from_script
from solver.language import LANGUAGES
from solver.marking.marks import Answer, preview_answer
from solver.variants.showing import join_fields


@dataclass(frozen=True)
class _Posted:
    answer: Answer
    key: UUID


@require_POST
def send_answer(
    request: HttpRequest, assignment_id: int, position: int, number: int
) -> HttpResponse:
    question = Sheet.open(request, assignment_id, position).question(number)
    posted = _parse(request, question)
    try:
        _refuse_stale(request, question)
        receipt = submit_answer(
            variant=question.sheet.variant,
            answer=posted.answer,
            key=posted.key,
            is_adjusted=question.sheet.is_adjusted,
        )
    except RefusedError as error:
        question.unsent, question.notice = posted.answer.text.replace("\0", ""), str(error)
        if is_from_script(request):
            return _render_update(request, question, status=422)
        return render_problem(request, question.sheet, status=422)
    wait_for_grade(submission=receipt.submission, patiently=not is_from_script(request))
    if not is_from_script(request):
        return redirect(f"{question.sheet.url}#part-{number}")
    question.sheet.refresh()
    if not receipt.is_new and receipt.submission.key != posted.key:
        question.notice = _("You have just sent this same answer. It counts once.")
    return _render_update(request, question)


@require_safe
@never_cache
def show_verdict(
    request: HttpRequest, assignment_id: int, position: int, number: int
) -> HttpResponse:
    question = Sheet.open(request, assignment_id, position).question(number)
    if not is_from_script(request):
        return redirect(f"{question.sheet.url}#part-{number}")
    if question.is_waiting and question.is_slow == ("slow" in request.GET):
        # The page already says so, and a screen reader should not hear it again.
        return HttpResponse(status=204)
    return _render_update(request, question)


@require_POST
def show_reading(
    request: HttpRequest, assignment_id: int, position: int, number: int
) -> HttpResponse:
    if is_too_often(user_id=signed_in_user(request).pk):
        return ask_to_wait()
    question = Sheet.open(request, assignment_id, position).question(number)
    answer = _parse(request, question).answer
    if not answer.text.strip():
        return HttpResponse()
    must_pick = question.sheet.record.terms.is_deferred
    preview = preview_answer(question.sheet.solved, answer, must_pick=must_pick)
    return render(request, "grader/reading.html", {"preview": preview, "field_name": "answer"})


def _refuse_stale(request: HttpRequest, question: Question) -> None:
    if (
        question.is_set_aside
        or request.POST.get("stamp", question.sheet.stamp) != question.sheet.stamp
    ):
        raise RefusedError(_("This problem has changed since you opened it. Reload the page."))


def _parse(request: HttpRequest, question: Question) -> _Posted:
    text = request.POST.get("picked") or join_fields(
        request.POST.getlist("answer"), question.prompt.grid
    )
    # The page's language decides how a comma reads, even if another tab has since changed it.
    language = request.POST.get("language", "")
    language = language if language in LANGUAGES else get_language()
    # After the Back button, an old key comes with a new answer, which must not be dropped.
    key = uuid5(NAMESPACE_OID, f"{request.POST.get('key') or uuid4()}:{question.name}:{text}")
    return _Posted(Answer(question.name, text, language), key)


def _render_update(request: HttpRequest, question: Question, status: int = 200) -> HttpResponse:
    sheet = question.sheet
    following = {s.part for s, grade in sheet.record.history if grade and grade.follows}
    later = sheet.questions[question.number :]
    followers = [q for q in later if q.name in following and any(f for _, f, _ in q.feedback)]
    if sheet.template.parts[question.name].alternatives:
        # A later answer may have become correct, by agreeing with this one.
        followers = [q for q in later if q.score.entries]
    context = {"sheet": sheet, "question": question, "followers": followers}
    return render(request, "grader/update.html", context, status=status)
