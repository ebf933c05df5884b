"""The marking table: each copy's answers, and the range that is accepted."""

from collections.abc import Iterable, Iterator
from typing import Any

from courses.spreadsheets import Cell
from exams.paper.copies import Paper
from solver.formulas.evaluation import Values
from solver.parts.base import Part, Reference
from solver.parts.quantity import QuantityPart
from solver.units.reading import parse_unit

# Programs read these, so they are the same in every language.
COLUMNS = "copy student question problem part kind points value unit low high"


def tabulate_answers(*, papers: Iterable[Paper]) -> Iterator[list[Cell]]:
    yield [*COLUMNS.split()]
    for paper in papers:
        for number, problem in enumerate(paper.problems, start=1):
            template = problem.variant.template
            for index, (name, part) in enumerate(template.parts.items(), start=1):
                yield [
                    paper.code,
                    paper.name,
                    name_question(number, index),
                    template.slug,
                    name,
                    part.kind,
                    problem.points_of(name),
                    *_answer(part, problem.variant.references[name], problem.variant.values),
                ]


def name_question(problem: int, part: int) -> str:
    """Without the letter, a spreadsheet would make 1.1 of 1.10."""
    return f"Q{problem}.{part}"


def _answer(part: Part[Any], reference: Reference, values: Values) -> list[Cell]:
    if not isinstance(part, QuantityPart):
        return [part.type_answer(reference, "en"), None, None, None]
    exact, unit = part.reference_in_si(reference), parse_unit(reference["unit"])
    margin = part.tolerance_at(values).margin(exact)
    ends = (float(f"{unit.from_si(exact + step):.8g}") for step in (-margin, margin))
    return [reference["value"], reference["unit"], *ends]
