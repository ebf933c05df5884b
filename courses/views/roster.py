"""Import a roster, after a preview of what it changes."""

from dataclasses import astuple

from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_teacher
from courses.forms.courses import RosterForm
from courses.rosters.changes import import_roster, plan_import
from courses.rosters.files import RosterError
from courses.rosters.reading import Person, read_roster

FAULTS_SHOWN = 50


@require_http_methods(["GET", "POST"])
def preview_roster(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    context: dict[str, object] = {"membership": membership, "form": form}
    if form.is_valid():
        try:
            roster = read_roster(data=form.cleaned_data["data"])
            changes = plan_import(course=membership.course, people=roster.people)
        except RosterError as error:
            context |= {"faults": error.messages[:FAULTS_SHOWN], "fault_count": len(error.messages)}
        else:
            people = signing.dumps(
                [*map(astuple, roster.people)], salt=f"roster:{course_id}", compress=True
            )
            context |= {"changes": changes, "repeated": roster.repeated_rows, "people": people}
            return render(request, "courses/roster_preview.html", context)
    return render(request, "courses/roster.html", context)


@require_POST
def confirm_roster(request: HttpRequest, course_id: int) -> HttpResponse:
    course = find_teacher(request, course_id, leading=True).course
    try:
        rows = signing.loads(
            request.POST.get("people", ""), salt=f"roster:{course_id}", max_age=86_400
        )
        people = [Person(*row) for row in rows]
        changes = import_roster(course=course, people=people, drops_absent="drop" in request.POST)
    except (signing.BadSignature, RosterError):
        messages.warning(
            request, _("The preview is out of date, so nothing was imported. Send the list again.")
        )
        return redirect("roster", course_id)
    count = len(changes.new) + len(changes.returning)
    messages.success(
        request,
        ngettext("%(count)s student was added.", "%(count)s students were added.", count)
        % {"count": count},
    )
    return redirect("people", course_id)
