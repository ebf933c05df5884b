"""Change an assignment's terms, points or extensions. Whatever moves marks is shown first."""

from collections.abc import Sequence

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_homework, find_taught_assignment, find_teacher, list_students
from courses.assignments import (
    MAX_PROBLEMS,
    BlueprintError,
    grant_extensions,
    move_up,
    start_assignment,
)
from courses.forms.assignments import AssignmentForm, ExtensionForm, PointsForm, suggest_title
from courses.models import Assignment, Extension, Membership, WorkingMode
from courses.people.names import by_name
from courses.views.catalogue import list_ticked
from grader.reports.foresight import Foresight, foresee
from grader.scoring.table import rescoring
from problems.models import ProblemVersion

GET_OR_POST = require_http_methods(["GET", "POST"])


@GET_OR_POST
def add_assignment(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    now = timezone.now().replace(second=0, microsecond=0)
    draft = Assignment(
        course=membership.course, is_published=False, opens_at=now, working=WorkingMode.CHECKED
    )
    chosen = list_ticked(request)[:MAX_PROBLEMS]
    draft.title = suggest_title(versions=chosen)
    return _edit(request, draft, membership, chosen)


@GET_OR_POST
def edit_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    return _edit(request, *find_homework(request, assignment_id, leading=True))


def _edit(
    request: HttpRequest,
    assignment: Assignment,
    membership: Membership,
    chosen: Sequence[ProblemVersion] = (),
) -> HttpResponse:
    with timezone.override(membership.course.time_zone):
        form = AssignmentForm(request.POST or None, instance=assignment)
        if form.is_valid() and "back" not in request.POST:
            if not assignment.pk:
                start_assignment(assignment=assignment, versions=chosen)
                return redirect("assignment", assignment.pk)
            if page := _ask(request, membership, foresee(assignment=assignment)):
                return page
            with rescoring(assignment_id=assignment.pk):
                form.save()
            return redirect("assignment", assignment.pk)
        context = {
            "membership": membership,
            "assignment": assignment,
            "form": form,
            "chosen": chosen,
        }
        return render(request, "courses/assignment_terms.html", context)


@require_POST
def arrange_problem(request: HttpRequest, assignment_id: int, problem_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id, leading=True)
    problem, form = get_object_or_404(assignment.problems, pk=problem_id), PointsForm(request.POST)
    if "up" in request.POST:
        try:
            move_up(problem=problem)
        except BlueprintError as error:
            messages.warning(request, str(error))
    elif not form.is_valid():
        messages.warning(request, " ".join(map(str, form.errors["points"])))
    elif "back" not in request.POST:
        points = form.cleaned_data["points"]
        foresight = foresee(assignment=assignment, points={problem.pk: points})
        if page := _ask(request, membership, foresight):
            return page
        with rescoring(assignment_id=assignment_id):
            assignment.problems.filter(pk=problem.pk).update(points=points)
        messages.success(request, _("Saved."))
    return redirect("assignment", assignment_id)


@GET_OR_POST
def manage_extensions(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_homework(request, assignment_id)
    if (withdrawn := request.POST.get("withdraw", "")[:18]).isdecimal():
        if "back" not in request.POST:
            foresight = foresee(assignment=assignment, extensions={int(withdrawn): None})
            if page := _ask(request, membership, foresight):
                return page
            with rescoring(assignment_id=assignment_id, student_id=int(withdrawn)):
                assignment.extensions.filter(student=int(withdrawn)).delete()
        return redirect("extensions", assignment_id)
    with timezone.override(membership.course.time_zone):
        students = by_name(list_students(course_id=assignment.course_id))
        form = ExtensionForm(request.POST or None, assignment=assignment, students=students)
        if form.is_valid() and "back" not in request.POST:
            chosen, due_at = set(form.cleaned_data["students"]), form.cleaned_data["due_at"]
            more = form.cleaned_data["extra_attempts"] or 0
            extensions = dict.fromkeys(chosen, Extension(due_at=due_at, extra_attempts=more))
            if page := _ask(
                request, membership, foresee(assignment=assignment, extensions=extensions)
            ):
                return page
            with rescoring(assignment_id=assignment_id):
                grant_extensions(
                    assignment=assignment, student_ids=chosen, due_at=due_at, extra_attempts=more
                )
            messages.success(request, _("Saved."))
            return redirect("extensions", assignment_id)
        granted = assignment.extensions.select_related("student")
        context = {
            "membership": membership,
            "assignment": assignment,
            "form": form,
            "extensions": granted.order_by("student__last_name", "pk"),
        }
        return render(request, "courses/extensions.html", context)


def _ask(request: HttpRequest, membership: Membership, foresight: Foresight) -> HttpResponse | None:
    """A page that sends the same form again, unless that is done or nobody is touched."""
    if "confirmed" in request.POST or not foresight.effects:
        return None
    context = {
        "membership": membership,
        "assignment": foresight.assignment,
        "foresight": foresight,
        "fields": [
            (name, text)
            for name, texts in request.POST.lists()
            for text in texts
            if name != "csrfmiddlewaretoken"
        ],
    }
    return render(request, "grader/foresight.html", context)
