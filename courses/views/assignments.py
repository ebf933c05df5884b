"""Set an assignment: its terms, its problems and its extensions."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_homework, find_taught_assignment, find_teacher, list_students
from courses.assignments import (
    BlueprintError,
    assign_pool,
    assign_problem,
    grant_extensions,
    move_up,
)
from courses.forms.assignments import AssignmentForm, ExtensionForm, PointsForm, ProblemsForm
from courses.models import Assignment, Membership
from courses.names import by_name
from problems.access import list_visible
from problems.models import ProblemVersion
from problems.publishing import list_latest_versions
from problems.search import list_topics, search_versions

GET_OR_POST = require_http_methods(["GET", "POST"])


@GET_OR_POST
def add_assignment(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    now = timezone.now().replace(second=0, microsecond=0)
    return _edit(
        request, Assignment(course=membership.course, is_published=False, opens_at=now), membership
    )


@GET_OR_POST
def edit_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    return _edit(request, *find_homework(request, assignment_id, leading=True))


def _edit(request: HttpRequest, assignment: Assignment, membership: Membership) -> HttpResponse:
    with timezone.override(membership.course.time_zone):
        form = AssignmentForm(request.POST or None, instance=assignment)
        if form.is_valid():
            return redirect("assignment", form.save().pk)
        context = {"membership": membership, "assignment": assignment, "form": form}
        return render(request, "courses/assignment_terms.html", context)


@require_POST
def publish_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, _membership = find_taught_assignment(request, assignment_id, leading=True)
    assignment.is_published = request.POST.get("state") == "published"
    if assignment.is_published and not assignment.problems.exists():
        messages.warning(request, _("Add a problem first."))
    else:
        assignment.save(update_fields=["is_published"])
    return redirect("assignment", assignment_id)


@GET_OR_POST
def add_problems(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id, leading=True)
    problems = list(assignment.problems.all())
    used = {version.problem_id for problem in problems for version in problem.candidates}
    latest = list(
        list_latest_versions(problems=list_visible(user_id=membership.user_id).exclude(pk__in=used))
    )
    topic = request.GET.get("topic", "")
    versions = search_versions(versions=latest, query="", topic=topic, lang=get_language())
    versions.sort(key=lambda version: version.problem.owner_id != membership.user_id)
    form = ProblemsForm(request.POST or None, versions=versions, assigned=len(problems))
    if topic:
        form.initial.update(versions=[version.pk for version in versions], picks=1)
    form.initial["section"] = problems[-1].section if problems else ""
    if not assignment.exam:
        del form.fields["section"]
    try:
        if form.is_valid():
            _assign(assignment, **form.cleaned_data)
            return redirect("assignment", assignment_id)
    except BlueprintError as error:
        form.add_error(None, str(error))
    context = {
        "membership": membership,
        "assignment": assignment,
        "form": form,
        "topic": topic,
        "topics": list_topics(versions=latest),
    }
    return render(request, "courses/add_problems.html", context)


@transaction.atomic
def _assign(
    assignment: Assignment, versions: list[ProblemVersion], picks: int | None, **terms: Any
) -> None:
    if picks:
        assign_pool(assignment=assignment, versions=versions, picks=picks, **terms)
    for version in () if picks else versions:
        assign_problem(assignment=assignment, version=version, **terms)


@require_POST
def arrange_problem(request: HttpRequest, assignment_id: int, problem_id: int) -> HttpResponse:
    assignment, _membership = find_taught_assignment(request, assignment_id, leading=True)
    problem, form = get_object_or_404(assignment.problems, pk=problem_id), PointsForm(request.POST)
    if "up" in request.POST:
        try:
            move_up(problem=problem)
        except BlueprintError as error:
            messages.warning(request, str(error))
    elif form.is_valid():
        assignment.problems.filter(pk=problem.pk).update(points=form.cleaned_data["points"])
        messages.success(request, _("Saved."))
    else:
        messages.warning(request, " ".join(map(str, form.errors["points"])))
    return redirect("assignment", assignment_id)


@GET_OR_POST
def manage_extensions(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_homework(request, assignment_id)
    if (withdrawn := request.POST.get("withdraw", "")).isdecimal():
        assignment.extensions.filter(student=int(withdrawn)).delete()
        return redirect("extensions", assignment_id)
    with timezone.override(membership.course.time_zone):
        students = by_name(list_students(course_id=assignment.course_id))
        form = ExtensionForm(request.POST or None, assignment=assignment, students=students)
        if form.is_valid():
            data = form.cleaned_data
            grant_extensions(
                assignment=assignment,
                student_ids=set(data["students"]),
                due_at=data["due_at"],
                extra_attempts=data["extra_attempts"] or 0,
            )
            messages.success(request, _("Saved."))
            return redirect("extensions", assignment_id)
        extensions = assignment.extensions.select_related("student").order_by(
            "student__last_name", "pk"
        )
        context = {
            "membership": membership,
            "assignment": assignment,
            "form": form,
            "extensions": extensions,
        }
        return render(request, "courses/extensions.html", context)
