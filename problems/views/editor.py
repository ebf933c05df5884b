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

from problems.access import find_author, find_editable
from problems.authoring.differences import list_differences
from problems.authoring.drafts import (
    ConflictError,
    DraftError,
    audit_draft,
    publish_draft,
    save_draft,
)
from problems.authoring.figure_files import MAX_BYTES, FigureError, add_figure, remove_figure
from problems.authoring.guided import apply_rows, read_rows
from problems.authoring.spread import measure_spreads
from problems.models import Draft
from problems.previews import MAX_SEED, make_preview
from solver.language import LANGUAGES
from solver.marking.marks import Answer, mark_answer, preview_answer
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template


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
            if action == "publish":
                version = publish_draft(draft=editing.draft, by=find_author(request))
                messages.success(
                    request, _("Version %(number)s is published.") % {"number": version.number}
                )
                return redirect("preview", problem_id)
            if action in ("form", "source"):
                return redirect("edit_problem", problem_id, action)
        except (DraftError, FigureError, TemplateError) as error:
            editing.refusal = error.faults[0][1] if isinstance(error, TemplateError) else str(error)
            editing.conflict = error.theirs if isinstance(error, ConflictError) else None
    context = {"editing": editing, "problem": draft.problem, **_panel(editing, action)}
    if editing.conflict:
        context["differences"] = list_differences(old=editing.conflict.source, new=editing.source)
    if request.headers.get("HX-Request"):
        return render(request, "problems/editor_update.html", context)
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
    return render(request, "problems/editor.html", context, status=409 if editing.conflict else 200)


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
        alt = {lang: posted.get(f"alt_{lang}", "").strip() for lang in LANGUAGES}
        if "figure" not in request.FILES or not any(alt.values()):
            raise DraftError(
                _("Choose a file, and describe the figure for those who cannot see it.")
            )
        data = request.FILES["figure"].read(MAX_BYTES + 1)  # type: ignore[union-attr]
        _store(editing, add_figure(source=editing.source, data=data, alt=alt), author)
    elif (index := _number(posted.get("remove_figure"))) is not None:
        _store(editing, remove_figure(source=editing.source, index=index), author)


def _store(editing: _Editing, source: str, author: int) -> None:
    editing.draft = save_draft(
        draft=editing.draft, source=source, revision=editing.revision, by=author
    )
    editing.source, editing.revision = editing.draft.source, editing.draft.revision
    editing.is_saved = True


def _panel(editing: _Editing, action: str) -> dict[str, Any]:
    posted, lang = editing.posted, get_language()
    panel: dict[str, Any] = {"lines": editing.source.split("\n")}
    if action in ("check", "publish"):
        panel |= {"is_checked": True, "findings": audit_draft(source=editing.source)}
    try:
        template = parse_template(editing.source)
        seed = _number(posted.get("seed", "1"))
        preview = make_preview(template=template, seed=seed, lang=lang)
        if "findings" in panel:
            panel["spreads"] = measure_spreads(template=template, lang=lang)
    except TemplateError as error:
        quoted = [
            (n, text, "".join(panel["lines"][n - 1 : n]).strip()[:120]) for n, text in error.faults
        ]
        return {**panel, "faults": quoted}
    panel |= {"preview": preview, "template": template}
    names = list(template.parts)
    number = _number(posted.get("trial_part")) or 1
    if posted.get("trial", "").strip() and number <= len(names):
        answer = Answer(names[number - 1], posted.get("trial", ""), lang)
        panel["mark"] = mark_answer(preview.variant, answer)
        panel["picks"] = preview_answer(preview.variant, answer, must_pick=True).picks
    return panel


def _number(text: str | None) -> int | None:
    return min(int(text), MAX_SEED) if text and text.isdecimal() and len(text) < 12 else None
