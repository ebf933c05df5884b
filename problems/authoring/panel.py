"""What the editor shows beside a source: its faults, its check, a variant and a trial answer."""

from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.module_loading import import_string
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from jobs.running import Piece, Redirection, Report
from problems.authoring.drafts import BLANK
from problems.authoring.line_values import list_line_values
from problems.authoring.places import name_places
from problems.authoring.spread import measure_spreads
from problems.models import Problem
from problems.previews import make_preview
from problems.publishing import publish_template
from solver.audit.findings import Finding, Severity
from solver.marking.marks import Answer, mark_answer, preview_answer
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template


@dataclass(frozen=True)
class _Fault:
    line: int
    message: str
    quote: str
    place: str


def fill_panel(*, source: str, checks: bool, report: Report, **trial: Any) -> Piece:
    findings = _audit(source, report) if checks else None
    return Piece(render_to_string("problems/panel.html", _describe(source, findings, **trial)))


def publish_draft(
    *, source: str, problem_id: int, by: int, report: Report, **trial: Any
) -> Piece | Redirection:
    """Warnings do not stop it; errors do."""
    findings = _audit(source, report)
    if any(finding.severity is Severity.ERROR for finding in findings):
        context = {**_describe(source, findings, **trial), "is_refused": True}
        return Piece(render_to_string("problems/panel.html", context))
    version = publish_template(source=source, problem=Problem.objects.get(pk=problem_id), by=by)
    notice = _("Version %(number)s is published.") % {"number": version.number}
    return Redirection(reverse("preview", args=[problem_id]), notice)


def _audit(source: str, report: Report) -> list[Finding]:
    findings: list[Finding] = import_string(settings.TEMPLATE_AUDIT)(source=source, report=report)
    return findings


def _describe(
    source: str, findings: list[Finding] | None, *, seed: int | None, number: int, answer: str
) -> dict[str, Any]:
    """`answer` is tried on the part of this number, in the variant of this seed."""
    lang = get_language()
    panel: dict[str, Any] = {"is_checked": findings is not None, "is_blank": source == BLANK}
    if findings:
        places = name_places(source=source, lines=[finding.line for finding in findings])
        panel["findings"] = [(finding, places[finding.line]) for finding in findings]
    try:
        template = parse_template(source)
        preview = make_preview(template=template, seed=seed, lang=lang)
        if findings is not None:
            panel["spreads"] = measure_spreads(template=template, lang=lang)
    except TemplateError as error:
        return {**panel, "faults": _list_faults(source, error)}
    values = list_line_values(variant=preview.variant, lang=lang)
    panel |= {"preview": preview, "template": template, "values": values}
    names = list(preview.variant.template.parts)
    if answer.strip() and number <= len(names):
        tried = Answer(names[number - 1], answer, lang)
        panel["mark"] = mark_answer(preview.variant, tried)
        panel["picks"] = preview_answer(preview.variant, tried, must_pick=True).picks
    return panel


def _list_faults(source: str, error: TemplateError) -> list[_Fault]:
    lines = source.split("\n")
    places = name_places(source=source, lines=[line for line, _message in error.faults])
    return [
        _Fault(line, message, "".join(lines[line - 1 : line]).strip()[:120], places[line])
        for line, message in error.faults
    ]
