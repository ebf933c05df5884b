"""The values that a student is told, a part's table and its key, with a variant's own numbers."""

from collections.abc import Iterable
from dataclasses import replace

from solver.language import in_any_language, in_percent, phrase
from solver.parts.base import CELL_SEPARATOR, Grid, Row
from solver.templates.branches import choose_words, split_branches
from solver.templates.placeholders import list_values_shown
from solver.variants.variant import Variant
from solver.variants.wording import fill, fill_all, holds_in

ALSO = phrase(en="Also accepted:", fr="Également accepté :")
ALSO_IN_PART = phrase(
    en="Accepted for {share} of the points:", fr="Accepté pour {share} des points :"
)


def list_told(variant: Variant, lang: str) -> list[str]:
    """The givens and steps whose value this variant's statement or questions print."""
    template = variant.template
    told: set[str] = set()
    for text in (template.statement, *(part.ask for part in template.parts.values())):
        if "[[" in text[lang]:
            passage = split_branches(text[lang], template.graph)
            told |= list_values_shown(choose_words(passage, holds_in(variant)))
    return [name for name in template.graph.quantities if name in told]


def fill_grid(grid: Grid, variant: Variant, typed: str = "") -> Grid:
    """With what the student has typed in its fields."""
    count = sum(slot.is_asked for row in grid.rows for slot in row.slots)
    texts = (text.strip() for text in typed.split(CELL_SEPARATOR, count - 1))

    def fill_row(row: Row) -> Row:
        slots = (
            replace(slot, typed=next(texts, ""))
            if slot.is_asked
            else replace(slot, shown=fill_all(slot.shown, variant))
            for slot in row.slots
        )
        return Row(fill_all(row.label, variant), tuple(slots))

    headings = tuple(fill_all(heading, variant) for heading in grid.headings)
    return replace(grid, headings=headings, rows=tuple(map(fill_row, grid.rows)))


def join_fields(texts: Iterable[str], grid: Grid | None) -> str:
    """One answer from what a form sends: the ticked letters, or the fields of a table."""
    texts = list(texts)
    if grid is None or len(texts) == 1:
        return ",".join(texts)
    return CELL_SEPARATOR.join(text.strip() for text in texts) if "".join(texts).strip() else ""


def word_key(variant: Variant, name: str, lang: str) -> str:
    """In Markdown: the right answer, then the others that earn points."""
    part, reference = variant.template.parts[name], variant.references[name]
    blocks = [part.model_answer(reference, lang)]
    for other in part.alternatives:
        if other.share and (solved := other.solve(reference, variant.values)):
            share = in_percent(float(other.share))
            lead = ALSO if other.share == 1 else ALSO_IN_PART.format(share=share)
            answer = other.part.model_answer(solved.reference, lang)
            if answer in blocks:
                # Only the terms differ, as a wider tolerance does.
                answer += f" ({other.part.prompt(solved.reference).precision[lang]})"
            gap = "\n\n" if "\n" in answer else " "
            blocks.append(lead[lang] + gap + answer.removesuffix(" ()"))
    return fill(in_any_language("\n\n".join(blocks)), variant, lang)
