"""Save a working as it is typed, and climb the ladder of help."""

from dataclasses import replace

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses.access import signed_in_user
from grader.answers.throttle import charging_time, is_too_often
from grader.disclosure import may_give_help
from grader.views.pad import Pad
from grader.views.sheet import Sheet
from grader.working.helping import take_rung
from grader.working.saving import Edit, WorkingError, save_working
from pages.requests import ask_to_wait, is_from_script
from solver.language import LANGUAGES


@require_POST
def send_working(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    if is_too_often(user_id=signed_in_user(request).pk):
        return ask_to_wait()
    sheet = Sheet.open(request, assignment_id, position)
    if (pad := sheet.empty_pad) is None or sheet.record.terms.is_exam:
        raise Http404
    return take_working(request, pad, f"{sheet.url}#working")


def take_working(request: HttpRequest, pad: Pad, page: str, refusal: str = "") -> HttpResponse:
    """The script gets each line's result; a plain form goes back to its page."""
    post, variant = request.POST, pad.record.variant
    assert variant is not None
    if post.get("variant", str(variant.pk)) != str(variant.pk):
        refusal = _("This problem has changed since you opened it. Reload the page.")
    language, sequence = post.get("language", ""), post.get("sequence", "")[:9]
    edit = Edit(
        lines=post.getlist("line"),
        base=post.getlist("was"),
        language=language if language in LANGUAGES else get_language(),
        writer=post.get("writer", "").replace("\0", "")[:40],
        sequence=int(sequence) if sequence.isdecimal() else 0,
    )
    try:
        if not refusal:
            pad = replace(pad, working=save_working(record=pad.record, edit=edit))
    except WorkingError as error:
        refusal = str(error)
    if not is_from_script(request):
        if refusal:
            messages.warning(request, refusal)
        return redirect(page)
    if refusal:
        return JsonResponse({"refusal": refusal}, status=409)
    with charging_time(user_id=variant.student_id):
        return JsonResponse({"rows": [vars(row) for row in pad.rows]})


@require_POST
def ask_for_help(
    request: HttpRequest, assignment_id: int, position: int, number: int
) -> HttpResponse:
    if is_too_often(user_id=signed_in_user(request).pk):
        return ask_to_wait()
    sheet = Sheet.open(request, assignment_id, position)
    question, seen, notice = sheet.question(number), request.POST.get("seen", "")[:6], ""
    if request.POST.get("stamp", sheet.stamp) != sheet.stamp:
        notice = _("This problem has changed since you opened it. Reload the page.")
    elif not (question.offers_help and may_give_help(record=sheet.record, stakes=sheet.stakes)):
        notice = _(
            "No help is given now: this part is finished, or help could serve for other work."
        )
    elif not take_rung(
        record=sheet.record, part=question.name, seen=int(seen) if seen.isdecimal() else 0
    ):
        notice = _("You have every step that this part needs. Work it out, and send the result.")
    if not is_from_script(request):
        if notice:
            messages.warning(request, notice)
        return redirect(f"{sheet.url}#part-{number}")
    sheet = Sheet.open(request, assignment_id, position)
    context = {"sheet": sheet, "question": sheet.question(number), "notice": notice}
    return render(request, "grader/ladder_update.html", context)
