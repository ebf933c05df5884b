"""Watch a sitting, add time, and release the marks."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import list_students
from courses.models import ExamMode
from courses.names import by_name
from exams.forms import TimeForm
from exams.models import Sitting
from exams.sittings import SittingError, add_time, count_extra_minutes, is_running, set_release
from exams.views.booklet import find_exam


@require_http_methods(["GET", "POST"])
@never_cache
def show_sittings(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_exam(request, assignment_id, ExamMode.ONLINE)
    members, form = (
        by_name(list_students(course_id=assignment.course_id)),
        TimeForm(request.POST or None),
    )
    if form.is_valid():
        whom = request.POST.get("student", "all")
        try:
            add_time(
                assignment=assignment,
                student_ids=[m.user_id for m in members if whom in ("all", str(m.user_id))],
                minutes=form.cleaned_data["minutes"],
                reopens=whom != "all",
            )
            messages.success(request, _("The time is added."))
        except SittingError as error:
            messages.warning(request, str(error))
        return redirect("sittings", assignment_id)
    counted = assignment.sittings.annotate(saved=Count("answers", filter=~Q(answers__text="")))
    sittings = {sitting.student_id: sitting for sitting in counted}
    rows = [
        (m, s, _state(s), count_extra_minutes(assignment=assignment, member=m, sitting=s))
        for m, s in ((member, sittings.get(member.user_id)) for member in members)
    ]
    states = [state for _member, _sitting, state, _extra in rows]
    context = {
        "membership": membership,
        "assignment": assignment,
        "form": form,
        "rows": rows,
        "counts": {state: states.count(state) for state in ("absent", "writing", "finished")},
    }
    return render(request, "exams/sittings.html", context)


def _state(sitting: Sitting | None) -> str:
    if sitting is None or sitting.started_at is None:
        return "absent"
    return "writing" if is_running(sitting=sitting, at=timezone.now()) else "finished"


@require_POST
def release_marks(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, _membership = find_exam(request, assignment_id, leading=True)
    try:
        set_release(assignment=assignment, shows_marks=request.POST.get("marks") == "shown")
    except SittingError as error:
        messages.warning(request, str(error))
    return redirect("assignment", assignment_id)
