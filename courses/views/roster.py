"""Import a roster, after a preview of how it is read and of what it changes."""

from django.contrib import messages
from django.core.signing import BadSignature
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_teacher
from courses.forms.rosters import RosterForm, read_choices, seal_list, unseal_list
from courses.models import Membership
from courses.rosters.changes import Changes
from courses.rosters.columns import TITLE_ROWS, Use
from courses.rosters.files import RosterError
from courses.rosters.previews import Choices, Preview, import_preview, make_preview

FAULTS_SHOWN = 50
NAMES_UNFOLDED = 20


@require_http_methods(["GET", "POST"])
def preview_roster(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    context: dict[str, object] = {"membership": membership, "form": form}
    if form.is_valid():
        data, is_pasted = form.cleaned_data["data"], form.cleaned_data["is_pasted"]
        try:
            preview = make_preview(
                course=membership.course, by=membership.user, data=data, choices=Choices()
            )
        except RosterError as error:
            context["faults"] = error.messages
        else:
            return _show(request, membership, preview, data, is_pasted=is_pasted)
    return render(request, "courses/roster.html", context)


@require_POST
def confirm_roster(request: HttpRequest, course_id: int) -> HttpResponse:
    """Only what was shown is imported. Anything else is shown first."""
    membership, posted = find_teacher(request, course_id, leading=True), request.POST
    course, by = membership.course, membership.user
    try:
        data = unseal_list(sealed=posted.get("list", ""), course_id=course_id)
        preview = make_preview(course=course, by=by, data=data, choices=read_choices(posted))
        if "update" in posted or preview.faults or preview.digest != posted.get("digest"):
            return _show(request, membership, preview, data, is_pasted="pasted" in posted)
        changes = import_preview(
            course=course,
            by=by,
            preview=preview,
            drops_absent="drop" in posted,
            accepted=set(posted.getlist("accept")),
        )
    except (BadSignature, RosterError):
        messages.warning(
            request, _("The preview is out of date, so nothing was imported. Send the list again.")
        )
        return redirect("roster", course_id)
    messages.success(request, _summarise(changes))
    return redirect("people", course_id)


def _show(
    request: HttpRequest, membership: Membership, preview: Preview, data: bytes, *, is_pasted: bool
) -> HttpResponse:
    table, changes, posted = preview.table, preview.changes, request.POST
    accepted = set(posted.getlist("accept"))
    ticks = {key: key in accepted for key in posted.get("offered", "").split()}
    amendments = changes.amendments if changes else []
    absent = [member.user for member in changes.absent] if changes else []
    context = {
        "membership": membership,
        "preview": preview,
        "changes": changes,
        "faults": preview.faults[:FAULTS_SHOWN],
        "fault_count": len(preview.faults),
        "columns": [(i, table.title(i), table.examples(i), table.uses[i]) for i in table.shown],
        "uses": Use.choices,
        "first_rows": preview.document.sheets.get(table.sheet, [])[:TITLE_ROWS],
        "amendments": [(each, ticks.get(each.key, each.is_advised)) for each in amendments],
        "offered": [each.key for each in amendments],
        "returning": [member.user for member in changes.returning] if changes else [],
        "absent": absent,
        "has_few_absent": len(absent) <= NAMES_UNFOLDED,
        "sealed": seal_list(data=data, course_id=membership.course_id),
        "is_pasted": is_pasted,
        "is_unseen": "digest" in posted and "update" not in posted,
        "drops": "drop" in posted,
        "form": RosterForm(initial={"text": data.decode(errors="replace") if is_pasted else ""}),
        "return_to": reverse("roster", args=[membership.course_id]),
    }
    return render(request, "courses/roster_preview.html", context)


def _summarise(changes: Changes) -> str:
    added, amended = len(changes.new) + len(changes.returning), len(changes.amendments)
    told = ngettext("%(count)s student was added.", "%(count)s students were added.", added)
    corrected = ngettext(
        "%(count)s name or address was corrected.",
        "%(count)s names or addresses were corrected.",
        amended,
    )
    return " ".join([told % {"count": added}, *[corrected % {"count": amended}] * bool(amended)])
