"""What each given, step and part comes to in one variant, with the line that defines it."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.graph.fields import Place
from solver.notation.numerals import Numeral
from solver.variants.variant import Variant
from solver.variants.wording import display_unit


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
        numeral = Numeral.exact(variant.draw.givens[name])
        yield ("givens", name), name, f"{numeral.plain(lang)} {given.unit.plain}"
    for name, step in template.graph.steps.items():
        # A part's own step would only repeat its answer.
        if not name.startswith("_") and step.place[0] != "parts":
            unit = display_unit(step, template)
            numeral = Numeral.rounded(unit.from_si(variant.shown[name]))
            yield step.place, name, f"{numeral.plain(lang)} {unit.plain}"
    for name, reference in variant.references.items():
        part = template.parts[name]
        yield part.place, name, part.type_answer(reference, lang)
