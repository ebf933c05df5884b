"""The marking table: each copy's answers, and the range that is accepted."""

from collections.abc import Iterable, Iterator
from typing import Any

from courses.spreadsheets import Cell
from exams.paper.copies import Paper
from solver.formulas.evaluation import Values
from solver.parts.base import Part, Reference

# Programs read these, so they are the same in every language.
COLUMNS = "copy student question problem part kind points value unit low high"


def tabulate_answers(*, papers: Iterable[Paper]) -> Iterator[list[Cell]]:
    yield [*COLUMNS.split()]
    for paper in papers:
        for number, problem in enumerate(paper.problems, start=1):
            variant = problem.variant
            for index, (name, part) in enumerate(variant.template.parts.items(), start=1):
                start = [
                    paper.code,
                    paper.name,
                    name_question(number, index),
                    variant.template.slug,
                ]
                for place, cell in enumerate(part.cells, start=1):
                    yield [
                        *start,
                        name if cell is part else f"{name}.{place}",
                        part.kind,
                        problem.points_of(name) / len(part.cells),
                        *_answer(cell, cell.find_reference(variant.references), variant.values),
                    ]


def name_question(problem: int, part: int) -> str:
    """Without the letter, a spreadsheet would make 1.1 of 1.10."""
    return f"Q{problem}.{part}"


def _answer(part: Part[Any], reference: Reference, values: Values) -> list[Cell]:
    if (key := part.find_range(reference, values)) is None:
        return [part.type_answer(reference, "en"), None, None, None]
    ends = (float(f"{key.value + step:.8g}") for step in (-key.width, key.width))
    return [key.value, key.unit.ascii, *ends]
