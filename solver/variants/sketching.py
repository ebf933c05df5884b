"""A template's first figure, with symbols where a student would read their own values."""

from dataclasses import replace

from solver.notation.symbols import tex_to_plain
from solver.templates.figures import Filling
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.wording import filling_of


def sketch_figure(template: Template, lang: str) -> str:
    """Only a figure whose shapes depend on the values needs a draw. Raises TemplateError."""
    figure, quantities = template.figures[0], template.graph.quantities
    drawn = filling_of(draw_variant(template, 1), lang) if figure.has_moving_parts else None

    def show(name: str, form: str, is_geometry: bool) -> str:
        if drawn and is_geometry:
            return drawn.show(name, form, is_geometry)
        return tex_to_plain(quantities[name].tex[lang]) or name if name in quantities else "…"

    filling = replace(drawn, show=show) if drawn else Filling(lang, {}, lambda _: True, show)
    return figure.draw(filling).svg
