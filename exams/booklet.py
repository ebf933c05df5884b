"""A whole exam on one page. No reference answer is ever shown from these objects."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.template.loader import render_to_string

from exams.paper.copies import SetProblem
from grader.scoring.scores import Entry, PartScore, Standing
from grader.views.pad import Pad
from solver.language import Text
from solver.marking.marks import Answer, Preview, preview_answer
from solver.parts.base import Grid, Option, Prompt
from solver.parts.quantity import QuantityPart
from solver.variants.showing import fill_grid, join_fields
from solver.variants.wording import fill_all


@dataclass
class Field:
    problem_id: int
    problem: SetProblem
    part: str
    number: str
    text: str = ""
    lang: str = ""
    score: PartScore | None = None
    """For a marker."""
    by_hand: str = ""

    @property
    def name(self) -> str:
        return f"a-{self.problem_id}-{self.part}"

    @property
    def entry(self) -> Entry | None:
        """The answer that a marker last keyed in, unless they emptied it."""
        entries = self.score.entries if self.score else ()
        return entries[-1] if entries and entries[-1].submission.text else None

    @property
    def is_unreadable(self) -> bool:
        return self.entry is not None and self.entry.standing is Standing.UNREADABLE

    @property
    def takes_a_number(self) -> bool:
        return isinstance(self.problem.variant.template.parts[self.part], QuantityPart)

    @property
    def kind(self) -> str:
        return self.problem.variant.template.parts[self.part].kind

    @property
    def points(self) -> Decimal:
        return self.problem.points_of(self.part)

    @property
    def ask(self) -> Text:
        variant = self.problem.variant
        return fill_all(variant.template.parts[self.part].ask, variant)

    @cached_property
    def prompt(self) -> Prompt:
        variant = self.problem.variant
        return variant.template.parts[self.part].prompt(variant.references[self.part])

    @property
    def options(self) -> list[tuple[Option, bool]]:
        ticked, variant = self.text.split(","), self.problem.variant
        return [
            (Option(o.letter, fill_all(o.text, variant)), o.letter in ticked)
            for o in self.prompt.options
        ]

    @property
    def lettered(self) -> list[tuple[str, Text, bool]]:
        return [(option.letter, option.text, is_ticked) for option, is_ticked in self.options]

    @property
    def grid(self) -> Grid | None:
        return self.prompt.grid and fill_grid(self.prompt.grid, self.problem.variant, self.text)

    def join(self, texts: Iterable[str]) -> str:
        """The answer that its inputs make."""
        return join_fields(texts, self.prompt.grid)

    @property
    def preview(self) -> Preview | None:
        """With no verdict to come, every formula of several readings is asked about."""
        if not self.text.strip():
            return None
        answer = Answer(self.part, self.text, self.lang)
        return preview_answer(self.problem.variant, answer, must_pick=True)

    @property
    def reading(self) -> str:
        context = {"preview": self.preview, "field_name": self.name}
        return render_to_string("grader/reading.html", context)


@dataclass
class Chapter:
    problem: SetProblem
    fields: list[Field]
    pad: Pad | None = None

    @property
    def statement(self) -> Text:
        return fill_all(self.problem.variant.template.statement, self.problem.variant)


class Booklet:
    def __init__(self, problems: Iterable[tuple[int, SetProblem]]) -> None:
        self.chapters = [
            Chapter(
                problem,
                [
                    Field(problem_id, problem, part, f"{number}.{index}")
                    for index, part in enumerate(problem.variant.template.parts, start=1)
                ],
            )
            for number, (problem_id, problem) in enumerate(problems, start=1)
        ]
        self.by_place = {(f.problem_id, f.part): f for c in self.chapters for f in c.fields}

    def __iter__(self) -> Iterator[Field]:
        return iter(self.by_place.values())
