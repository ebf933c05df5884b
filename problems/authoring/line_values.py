"""What each given, step and part comes to in one variant, with the line that defines it."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.graph.fields import Place
from solver.variants.variant import Variant
from solver.variants.wording import value_plain


@dataclass(frozen=True)
class LineValue:
    line: int
    name: str
    text: str
    is_answer: bool


def list_line_values(*, variant: Variant, lang: str) -> list[LineValue]:
    line_of = variant.template.origin.line_of
    values = (
        LineValue(line_of(place), name, text.strip(), is_answer=place[0] == "parts")
        for place, name, text in _write_values(variant, lang)
    )
    return sorted(values, key=lambda value: value.line)


def _write_values(variant: Variant, lang: str) -> Iterator[tuple[Place, str, str]]:
    template = variant.template
    for name, given in template.graph.givens.items():
        yield ("givens", name), name, value_plain(given, variant, lang)
    for name, step in template.graph.steps.items():
        # A part's own step would only repeat its answer.
        if step.place[0] != "parts" and name.isidentifier():
            yield step.place, name, value_plain(step, variant, lang)
    for name, reference in variant.references.items():
        part = template.parts[name]
        yield part.place, name, part.type_answer(reference, lang)
