"""Put problems in an assignment, and publish it."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_taught_assignment
from courses.assignments import (
    BlueprintError,
    assign_pool,
    assign_problem,
)
from courses.forms.assignments import ProblemsForm
from courses.models import Assignment
from problems.access import list_visible
from problems.models import ProblemVersion
from problems.publishing import list_latest_versions
from problems.search import list_topics, search_versions

GET_OR_POST = require_http_methods(["GET", "POST"])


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
