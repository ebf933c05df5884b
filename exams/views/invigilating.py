"""Watch a sitting, add time, set make-ups, and release the marks."""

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
from courses.people.names import by_name
from exams.access import find_exam
from exams.forms import MakeUpForm, TimeForm
from exams.models import Sitting
from exams.sittings import SittingError, add_time, count_extra_minutes, is_running, set_release
from grader.attendance import set_make_up
from grader.disclosure import list_unprotected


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
            renewed = add_time(
                assignment=assignment,
                student_ids=[m.user_id for m in members if whom in ("all", str(m.user_id))],
                minutes=form.cleaned_data["minutes"],
                reopens=whom != "all",
            )
            messages.success(request, _("The time is added."))
            if renewed:
                messages.warning(
                    request,
                    _(
                        "This student had read a solution, so they get fresh values for that "
                        "problem. Its formulas and choices stay the same."
                    ),
                )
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


@require_http_methods(["GET", "POST"])
def manage_make_ups(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_exam(request, assignment_id)
    members = by_name(list_students(course_id=assignment.course_id))
    if withdrawn := [m.user_id for m in members if str(m.user_id) == request.POST.get("withdraw")]:
        set_make_up(assignment=assignment, student_ids=withdrawn, opens_at=None, closes_at=None)
        return redirect("make_ups", assignment_id)
    came = set(assignment.attendances.exclude(state="").values_list("student", flat=True))
    with timezone.override(membership.course.time_zone):
        form = MakeUpForm(request.POST or None, members=members, came=came, exam=assignment)
        if form.is_valid():
            set_make_up(assignment=assignment, **form.cleaned_data)
            messages.success(request, _("Saved."))
            return redirect("make_ups", assignment_id)
        templates = (p.template_of(v) for p in assignment.problems.all() for v in p.candidates)
        granted = assignment.attendances.exclude(make_up_opens_at=None).select_related("student")
        context = {
            "membership": membership,
            "assignment": assignment,
            "form": form,
            "has_students": bool(members),
            "granted": granted.order_by("make_up_opens_at", "pk"),
            "unprotected": list_unprotected(templates=templates),
        }
        return render(request, "exams/make_ups.html", context)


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
