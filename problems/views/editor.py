"""The editor: a guided form or the source, with a preview, a trial box and the check beside it."""

from dataclasses import dataclass, field
from typing import Any

from csp.constants import UNSAFE_INLINE
from csp.decorators import csp_update
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from jobs.models import Job
from jobs.views import ask_for, go_on
from problems.access import find_author, find_editable
from problems.authoring.differences import list_differences
from problems.authoring.drafts import (
    ConflictError,
    DraftError,
    save_draft,
)
from problems.authoring.figure_files import (
    MAX_BYTES,
    FigureError,
    add_figure,
    count_figures,
    remove_figure,
)
from problems.authoring.guided import apply_rows, read_rows
from problems.authoring.vocabulary import list_vocabulary
from problems.models import Draft
from problems.previews import MAX_SEED
from problems.tasks import fill_panel_task, publish_draft_task
from solver.language import LANGUAGES
from solver.templates.errors import TemplateError


@dataclass
class _Editing:
    """The state of the page after one request."""

    draft: Draft
    is_guided: bool
    source: str
    revision: int
    posted: QueryDict = field(default_factory=QueryDict)
    refusal: str = ""
    is_saved: bool = True
    conflict: Draft | None = None


@require_http_methods(["GET", "POST"])
@never_cache
# The source editor writes its own style sheet into the page.
@csp_update({"style-src": ["'self'", UNSAFE_INLINE]})  # type: ignore[arg-type]
def edit_problem(request: HttpRequest, problem_id: int, mode: str) -> HttpResponse:
    draft = find_editable(request, problem_id).draft
    editing = _Editing(draft, mode == "form", draft.source, draft.revision, request.POST)
    action = request.POST.get("action", "")
    if request.method == "POST":
        try:
            _save(request, editing, action)
            if action in ("form", "source"):
                return redirect("edit_problem", problem_id, action)
        except (DraftError, FigureError, TemplateError) as error:
            editing.refusal = error.faults[0][1] if isinstance(error, TemplateError) else str(error)
            editing.conflict = error.theirs if isinstance(error, ConflictError) else None
    job = _ask_for_panel(request, editing, action)
    if job.next_page:
        return go_on(request, job)
    context = {"editing": editing, "problem": draft.problem, "job": job}
    if editing.conflict:
        context["differences"] = list_differences(old=editing.conflict.source, new=editing.source)
    if request.headers.get("HX-Request"):
        return render(request, "problems/editor_update.html", context)
    context["figures"] = range(count_figures(source=editing.source))
    context["is_about_figures"] = action == "add_figure" or "remove_figure" in request.POST
    if editing.refusal:
        context["descriptions"] = _read_descriptions(request.POST)
    if editing.is_guided:
        # Once saved, the form starts afresh from the draft, with new spare rows.
        base = editing.source if editing.is_saved else request.POST.get("base", "")
        try:
            context |= {
                "base": base,
                "rows": read_rows(base, None if editing.is_saved else request.POST),
            }
        except TemplateError:
            messages.warning(
                request,
                _("The guided form needs a source without YAML errors. Mend them here first."),
            )
            return redirect("edit_problem", problem_id, "source")
    else:
        context["words"] = {"vocabulary": list_vocabulary(get_language()), "messages": _name_aids()}
    return render(request, "problems/editor.html", context, status=409 if editing.conflict else 200)


def _name_aids() -> dict[str, str]:
    """What Ace says to a screen reader, under its own keys."""
    return {
        "autocomplete.popup.aria-label": _("Suggestions"),
        "autocomplete.popup.aria-roledescription": _("Suggestions"),
        "editor.scroller.aria-label": _("Source. Press Enter to edit it, and Escape to leave it."),
        "editor.gutter.aria-label": _(
            "Marked lines. Press Enter, then the arrow keys, to read them, and Escape to leave."
        ),
        "text-input.aria-label": _("Line %(line)s") % {"line": "$0"},
    }


def _save(request: HttpRequest, editing: _Editing, action: str) -> None:
    posted, author = request.POST, find_author(request)
    editing.is_saved = False
    editing.revision = _number(posted.get("overwrite") or posted.get("revision")) or 0
    if editing.is_guided:
        editing.source = apply_rows(
            posted.get("base", editing.source).replace("\r\n", "\n"), posted
        )
    else:
        editing.source = posted.get("source", editing.source)
    _store(editing, editing.source, author)
    if action == "add_figure":
        alt = _read_descriptions(posted)
        if "figure" not in request.FILES or not any(alt.values()):
            raise DraftError(
                _("Choose a file, and describe the figure for those who cannot see it.")
            )
        data = request.FILES["figure"].read(MAX_BYTES + 1)  # type: ignore[union-attr]
        _store(editing, add_figure(source=editing.source, data=data, alt=alt), author)
    elif (index := _number(posted.get("remove_figure"))) is not None:
        _store(editing, remove_figure(source=editing.source, index=index), author)


def _read_descriptions(posted: QueryDict) -> dict[str, str]:
    return {lang: posted.get(f"alt_{lang}", "").strip() for lang in LANGUAGES}


def _store(editing: _Editing, source: str, author: int) -> None:
    editing.draft = save_draft(
        draft=editing.draft, source=source, revision=editing.revision, by=author
    )
    editing.source, editing.revision = editing.draft.source, editing.draft.revision
    editing.is_saved = True


def _ask_for_panel(request: HttpRequest, editing: _Editing, action: str) -> Job:
    posted = request.POST
    # PostgreSQL cannot hold a NUL.
    shown: dict[str, Any] = {
        "source": editing.source.replace("\0", "\ufffd"),
        "seed": _number(posted.get("seed", "1")),
        "number": _number(posted.get("trial_part")) or 1,
        "answer": posted.get("trial", "").replace("\0", "\ufffd"),
    }
    if action == "publish" and not editing.refusal:
        whose = {"problem_id": editing.draft.problem_id, "by": find_author(request)}
        return ask_for(request, publish_draft_task, is_replaceable=False, **shown | whose)
    return ask_for(request, fill_panel_task, checks=action in ("check", "publish"), **shown)


def _number(text: str | None) -> int | None:
    return min(int(text), MAX_SEED) if text and text.isdecimal() and len(text) < 12 else None
