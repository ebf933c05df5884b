"""Start a problem, share it, read its history, and move it in and out as a file."""

from itertools import pairwise

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from problems.access import find_author, find_editable, find_visible, list_editable
from problems.authoring.differences import list_differences
from problems.authoring.drafts import BLANK, DraftError, start_problem
from problems.models import Problem, Sharing
from solver.templates.errors import TemplateError
from solver.templates.files import MAX_BYTES, decode_source

VERSIONS_COMPARED = 30


@require_POST
def start_blank(request: HttpRequest) -> HttpResponse:
    return redirect(
        "edit_problem", start_problem(source=BLANK, owner_id=find_author(request)).pk, "form"
    )


@require_POST
def copy_problem(request: HttpRequest, problem_id: int) -> HttpResponse:
    if (latest := find_visible(request, problem_id).own_versions.order_by("number").last()) is None:
        raise Http404
    copy = start_problem(source=latest.source, owner_id=find_author(request))
    return redirect("edit_problem", copy.pk, "form")


@require_POST
def upload_problem(request: HttpRequest) -> HttpResponse:
    """A template with faults is taken too: the editor is the place to mend them."""
    author = find_author(request)
    try:
        if not (files := request.FILES.getlist("file")):
            raise DraftError(_("Choose a file first."))
        source = decode_source(files[0].read(MAX_BYTES + 1), files[0].name or "")
        problem = start_problem(source=source, owner_id=author)
    except (DraftError, TemplateError) as error:
        messages.warning(request, str(error))
        return redirect("bank")
    return redirect("edit_problem", problem.pk, "source")


@require_safe
def download_problem(
    request: HttpRequest, problem_id: int, number: int | None = None
) -> HttpResponse:
    """A version, or the draft."""
    if number is None:
        problem = find_editable(request, problem_id)
        source = problem.draft.source
    else:
        problem = find_visible(request, problem_id)
        source = get_object_or_404(problem.own_versions, number=number).source
    disposition = content_disposition_header(True, f"{problem.slug}.yaml") or ""
    return HttpResponse(
        source, "application/yaml; charset=utf-8", headers={"Content-Disposition": disposition}
    )


@require_safe
def show_history(request: HttpRequest, problem_id: int) -> HttpResponse:
    problem = find_visible(request, problem_id)
    versions = list(problem.own_versions.select_related("published_by").order_by("-number"))
    changes = [
        (
            new,
            list_differences(old=old.source, new=new.source)
            if old and n < VERSIONS_COMPARED
            else None,
        )
        for n, (new, old) in enumerate(pairwise([*versions, None]))
        if new
    ]
    may_edit = list_editable(user_id=find_author(request)).filter(pk=problem.pk).exists()
    context = {"problem": problem, "changes": changes, "may_edit": may_edit}
    if versions and may_edit:
        context["unpublished"] = list_differences(old=versions[0].source, new=problem.draft.source)
    return render(request, "problems/history.html", context)


@require_POST
def share_problem(request: HttpRequest, problem_id: int) -> HttpResponse:
    problem = get_object_or_404(Problem, pk=problem_id, owner=find_author(request))
    if (sharing := request.POST.get("sharing", "")) in Sharing.values:
        problem.sharing = sharing
        problem.save(update_fields=["sharing"])
        messages.success(request, problem.get_sharing_display())
    return redirect("preview", problem.pk)


@require_POST
def discard_problem(request: HttpRequest, problem_id: int) -> HttpResponse:
    """Only what was never published can be deleted."""
    get_object_or_404(Problem, pk=problem_id, owner=find_author(request), versions=None).delete()
    messages.success(request, _("The draft is deleted."))
    return redirect("bank")
