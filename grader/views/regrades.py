"""Ask for a regrade, see who would gain and lose, apply it, undo it."""

from django.contrib import messages
from django.db.models import F, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from courses.access import find_taught_assignment, signed_in_user
from courses.practice import find_other_practice
from grader.models import Regrade
from grader.regrading import (
    RegradeError,
    can_undo,
    confirm_regrade,
    list_newer_versions,
    start_regrade,
    start_undoing,
)
from grader.tasks import advance_regrade_task
from jobs.queueing import queue_task
from problems.authoring.differences import list_differences


@require_POST
def ask_for_regrade(
    request: HttpRequest, assignment_id: int, version_id: int | None = None
) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id, leading=True)
    newer = list_newer_versions(assignment=assignment, user_id=membership.user_id)
    version = next((version for version in newer if version.pk == version_id), None)
    if version is None and version_id is not None:
        raise Http404
    return _queue(start_regrade(assignment=assignment, version=version, by=signed_in_user(request)))


@require_http_methods(["GET", "POST"])
@never_cache
def show_regrade(request: HttpRequest, assignment_id: int, regrade_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(
        request, assignment_id, leading=request.method == "POST"
    )
    regrade, user = get_object_or_404(assignment.regrades, pk=regrade_id), signed_in_user(request)
    if request.method == "POST":
        try:
            if "undo" in request.POST:
                return _queue(start_undoing(regrade=regrade, by=user))
            reason = request.POST.get("reason", "").replace("\0", "")[:500]
            confirm_regrade(
                regrade=regrade, nobody_loses="nobody_loses" in request.POST, reason=reason, by=user
            )
        except RegradeError as error:
            messages.warning(request, str(error))
        return _queue(regrade)
    is_applied = regrade.applied_at is not None
    outcomes = (
        regrade.restatements.defer("draw", "references") if is_applied else regrade.forecasts.all()
    )
    same = (
        Q(after=F("before"))
        if is_applied
        else Q(after=F("before"), after_if_nobody_loses=F("before"))
    )
    changed = list(
        outcomes.exclude(same)
        .select_related("variant__student", "variant__version")
        .order_by(F("after") - F("before"), "pk")
    )
    context = {
        "membership": membership,
        "assignment": assignment,
        "regrade": regrade,
        "is_running": regrade.state in (Regrade.State.PREVIEWING, Regrade.State.APPLYING),
        "done": min(outcomes.count(), regrade.total),
        "changed": changed,
        "gains": sum(outcome.after > outcome.before for outcome in changed),
        "losses": sum(outcome.after < outcome.before for outcome in changed),
        "can_undo": can_undo(regrade=regrade),
    }
    if (old := regrade.old_version) and (new := regrade.new_version):
        context["differences"] = list_differences(old=old.source, new=new.source)
        context["practice"] = find_other_practice(course=membership.course, version=new)
    return render(request, "grader/regrade.html", context)


def _queue(regrade: Regrade) -> HttpResponse:
    queue_task(advance_regrade_task, regrade_id=regrade.pk)
    return redirect("regrade", regrade.assignment_id, regrade.pk)
