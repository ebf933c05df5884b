"""One variant of a template with all its texts, for an instructor's eyes."""

from dataclasses import dataclass

from django.template.loader import render_to_string
from django.utils.translation import get_language

from jobs.running import Piece, Report
from problems.models import ProblemVersion
from solver.graph.drawing import has_textbook, textbook_draw
from solver.language import Text
from solver.solutions.working import Solution, work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.variant import Variant, solve_variant
from solver.variants.wording import fill_all

MAX_SEED = 10**9


@dataclass(frozen=True)
class Preview:
    variant: Variant
    seed: int | None
    """None for the textbook's values."""
    statement: Text
    hint: Text
    note: Text
    solution: Solution


def choose_seed(*, template: Template, seed: int | None) -> int | None:
    """With none asked for, the textbook's values if there are any."""
    return 1 if seed is None and not has_textbook(template.graph) else seed


def make_preview(*, template: Template, seed: int | None, lang: str) -> Preview:
    """Raises TemplateError."""
    if (seed := choose_seed(template=template, seed=seed)) is None:
        with template.origin.reporting():
            variant = solve_variant(template, textbook_draw(template.graph))
    else:
        variant = draw_variant(template, seed)
    statement, hint, note = (
        fill_all(t, variant) for t in (template.statement, template.hint, template.note)
    )
    return Preview(variant, seed, statement, hint, note, work_solution(variant, lang))


def render_preview(*, version_id: int, seed: int | None, report: Report) -> Piece:
    template = ProblemVersion.objects.get(pk=version_id).template
    context: dict[str, object]
    try:
        context = {"preview": make_preview(template=template, seed=seed, lang=get_language())}
    except TemplateError as error:
        context = {"error": error}
    report(1, 2)
    return Piece(render_to_string("problems/preview.html", context))
