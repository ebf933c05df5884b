"""One variant of a template with all its texts, for an instructor's eyes."""

from dataclasses import dataclass

from solver.graph.drawing import has_textbook, textbook_draw
from solver.language import Text
from solver.solutions.working import Solution, work_solution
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


def make_preview(*, template: Template, seed: int | None, lang: str) -> Preview:
    """With no seed, the textbook's values if there are any. Raises TemplateError."""
    if seed is None and has_textbook(template.graph):
        with template.origin.reporting():
            variant = solve_variant(template, textbook_draw(template.graph))
    else:
        seed = 1 if seed is None else seed
        variant = draw_variant(template, seed)
    statement, hint, note = (
        fill_all(t, variant) for t in (template.statement, template.hint, template.note)
    )
    return Preview(variant, seed, statement, hint, note, work_solution(variant, lang))
