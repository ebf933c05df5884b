"""Question a mark, and the staff's queue of such questions."""

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.access import find_teacher
from courses.forms.fields import PointsField
from courses.models import Membership
from grader.adjusting import AdjustmentError
from grader.mark_questions import (
    MAX_LENGTH,
    MAX_REPLY_LENGTH,
    QuestionError,
    question_mark,
    reply_to_question,
)
from grader.reports.questions import list_questions
from grader.views.cases import Case
from grader.views.sheet import Sheet
from pages.requests import is_from_script
from problems.authoring.drafts import find_or_start_correction

WAITING_SHOWN = 10
REPLIED_SHOWN = 25


class QuestionForm(forms.Form):
    text = forms.CharField(
        label=gettext_lazy("Why do you think that this mark is wrong?"),
        max_length=MAX_LENGTH,
        widget=forms.Textarea({"rows": 3, "autofocus": True}),
        help_text=gettext_lazy("The staff get it with your answer, your values and your working."),
    )


class ReplyForm(forms.Form):
    reply = forms.CharField(
        label=gettext_lazy("Your reply"),
        max_length=MAX_REPLY_LENGTH,
        widget=forms.Textarea({"rows": 2}),
    )
    points = PointsField(
        label=gettext_lazy("New points"),
        required=False,
        help_text=gettext_lazy("Leave it empty to keep the mark."),
    )


@require_http_methods(["GET", "POST"])
@never_cache
def ask_about_mark(
    request: HttpRequest, assignment_id: int, position: int, number: int
) -> HttpResponse:
    sheet = Sheet.open(request, assignment_id, position)
    question = sheet.question(number)
    form = QuestionForm(request.POST or None, auto_id=f"question-{number}-%s")
    context = {"sheet": sheet, "question": question}
    try:
        if form.is_valid():
            if request.POST.get("stamp", sheet.stamp) != sheet.stamp:
                raise QuestionError(
                    _("This problem has changed since you opened it. Reload the page.")
                )
            question_mark(variant=sheet.variant, part=question.name, **form.cleaned_data)
            if not is_from_script(request):
                messages.success(request, _("Your question has reached the staff."))
                return redirect(f"{sheet.url}#part-{number}")
            question = Sheet.open(request, assignment_id, position).question(number)
            return render(request, "grader/thread.html", {**context, "question": question})
    except QuestionError as error:
        form.add_error("text", str(error))
    page = "grader/thread.html" if is_from_script(request) else "grader/question_mark.html"
    return render(request, page, {**context, "form": form}, status=422 if form.errors else 200)


@require_safe
@never_cache
def show_questions(request: HttpRequest, course_id: int) -> HttpResponse:
    return _render_queue(request, find_teacher(request, course_id))


@require_POST
def send_reply(request: HttpRequest, course_id: int, question_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id)
    question = get_object_or_404(list_questions(courses=[membership.course]), pk=question_id)
    form = _make_form(Case(question, membership), request)
    try:
        if form.is_valid():
            reply_to_question(question=question, **form.cleaned_data, by=membership.user)
            sent = _("Your reply to %(student)s is sent.") % {"student": question.variant.student}
            if form.cleaned_data.get("points") is not None:
                sent += " " + _("Their mark is overridden.")
            messages.success(request, sent)
            return redirect("questions", course_id)
    except AdjustmentError as error:
        form.add_error("points", str(error))
    except QuestionError as error:
        form.add_error("reply", str(error))
    return _render_queue(request, membership, refused=(Case(question, membership), form))


@require_POST
def mend_problem(request: HttpRequest, course_id: int, question_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    question = get_object_or_404(list_questions(courses=[membership.course]), pk=question_id)
    if not (case := Case(question, membership)).may_mend:
        raise Http404
    problem = find_or_start_correction(version=case.record.version, owner_id=membership.user_id)
    messages.info(
        request,
        _("Mend part %(number)s and publish. You can then regrade.") % {"number": case.number},
    )
    if problem.corrects_id:
        messages.info(
            request, _("This is your private copy. It corrects the original in your courses alone.")
        )
    return redirect("edit_problem", problem.pk, "form")


def _make_form(case: Case, request: HttpRequest | None = None) -> ReplyForm:
    form = ReplyForm(request.POST if request else None, auto_id=f"reply-{case.question.pk}-%s")
    if case.assignment.is_practice:
        del form.fields["points"]
    return form


def _render_queue(
    request: HttpRequest, membership: Membership, refused: tuple[Case, ReplyForm] | None = None
) -> HttpResponse:
    """A reply that was refused comes first, with what was typed."""
    questions = list_questions(courses=[membership.course]).select_related(
        "submission",
        "replied_by",
        "variant__student",
        "variant__problem__assignment",
        "variant__version",
    )
    waiting = Paginator(questions.filter(replied_at=None), WAITING_SHOWN).get_page(
        request.GET.get("page")
    )
    others = (Case(q, membership) for q in waiting if not refused or q != refused[0].question)
    replied = Paginator(questions.exclude(replied_at=None).order_by("-replied_at"), REPLIED_SHOWN)
    context = {
        "membership": membership,
        "waiting": waiting,
        "cases": [*filter(None, [refused]), *((case, _make_form(case)) for case in others)],
        "replied": replied.get_page(request.GET.get("replied")),
        "return_to": reverse("questions", args=[membership.course_id]),
    }
    return render(request, "grader/questions.html", context, status=422 if refused else 200)
