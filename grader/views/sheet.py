"""What the page of a problem shows. No reference answer enters these objects."""

import zlib
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from uuid import UUID, uuid4

from django.http import Http404, HttpRequest
from django.urls import reverse
from django.utils import timezone

from courses.access import find_assigned_problem, signed_in_user
from courses.models import AssignedProblem
from grader.models import Variant
from grader.practice import Guard, find_guard, find_or_draw_practice
from grader.records import Record, load_record
from grader.scores import Entry, PartScore, ProblemScore, Standing, score_record
from grader.variants import find_or_draw_variant
from solver.language import Text
from solver.parts.base import Option, Prompt
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.wording import fill_all

SLOW_MARKING = timedelta(seconds=8)
ENTRIES_SHOWN = 10


@dataclass(frozen=True)
class Sheet:
    variant: Variant
    teaches: bool

    @classmethod
    def open(cls, request: HttpRequest, assignment_id: int, position: int) -> "Sheet":
        """No address names a variant, so a person can only ever reach their own."""
        user = signed_in_user(request)
        problem, membership = find_assigned_problem(request, assignment_id, position)
        find = find_or_draw_practice if problem.assignment.is_practice else find_or_draw_variant
        return cls(find(problem=problem, student=user), membership.teaches)

    @property
    def problem(self) -> AssignedProblem:
        return self.variant.problem

    @cached_property
    def url(self) -> str:
        return reverse("problem", args=[self.problem.assignment_id, self.problem.position])

    @cached_property
    def record(self) -> Record:
        return load_record(variant=self.variant)

    def reload(self) -> None:
        """Forget what was read before an answer was stored."""
        for name in ("record", "score"):
            self.__dict__.pop(name, None)

    @property
    def stamp(self) -> str:
        """It changes when the page's values or parts do, so an old tab cannot answer new ones."""
        parts = ",".join(self.record.template.parts)
        return f"{self.variant.pk}-{zlib.crc32(parts.encode())}"

    @property
    def solved(self) -> SolvedVariant:
        return self.record.solved

    @cached_property
    def score(self) -> ProblemScore:
        return score_record(record=self.record)

    @cached_property
    def is_closed(self) -> bool:
        return self.record.terms.is_exam or self.record.terms.is_closed(timezone.now())

    @cached_property
    def shows_verdicts(self) -> bool:
        return self.teaches or self.record.terms.shows_verdicts(timezone.now())

    @property
    def is_practice(self) -> bool:
        return self.problem.assignment.is_practice

    @cached_property
    def guard(self) -> Guard:
        if not self.is_practice:
            return Guard([])
        return find_guard(problem=self.problem, student=self.variant.student)

    @cached_property
    def set_aside(self) -> set[str]:
        return self.guard.set_aside(self.variant)

    @property
    def shows_solution(self) -> bool:
        if self.is_practice:
            return not self.guard
        is_finished = self.score.is_finished
        return self.teaches or self.record.terms.shows_solution(
            timezone.now(), is_finished=is_finished
        )

    @property
    def statement(self) -> Text:
        return fill_all(self.solved.template.statement, self.solved)

    @property
    def hint(self) -> Text | None:
        return self.fill_hint(self.solved.template.hint)

    @property
    def note(self) -> Text | None:
        return fill_all(self.solved.template.note, self.solved) if self.teaches else None

    def fill_hint(self, hint: Text) -> Text | None:
        return fill_all(hint, self.solved) if self.problem.assignment.shows_hints else None

    @cached_property
    def questions(self) -> list["Question"]:
        names = self.record.template.parts
        return [Question(self, number, name) for number, name in enumerate(names, start=1)]

    def question(self, number: int) -> "Question":
        if not 1 <= number <= len(self.questions):
            raise Http404
        return self.questions[number - 1]


@dataclass
class Question:
    """One part, as its student sees it."""

    sheet: Sheet
    number: int
    name: str
    unsent: str | None = None
    """Text that was refused, and goes back into the field."""
    notice: str = ""

    @property
    def url(self) -> str:
        return f"{self.sheet.url}parts/{self.number}/"

    @property
    def ask(self) -> Text:
        return fill_all(self.sheet.solved.template.parts[self.name].ask, self.sheet.solved)

    @property
    def hint(self) -> Text | None:
        return self.sheet.fill_hint(self.sheet.solved.template.parts[self.name].hint)

    @property
    def kind(self) -> str:
        return self.sheet.solved.template.parts[self.name].kind

    @cached_property
    def prompt(self) -> Prompt:
        solved = self.sheet.solved
        return solved.template.parts[self.name].prompt(solved.references[self.name])

    @property
    def options(self) -> list[tuple[Option, bool]]:
        """Each with whether it is ticked."""
        ticked = self.text.split(",")
        return [
            (
                Option(option.letter, fill_all(option.text, self.sheet.solved)),
                option.letter in ticked,
            )
            for option in self.prompt.options
        ]

    @property
    def score(self) -> PartScore:
        return self.sheet.score.parts[self.name]

    @property
    def text(self) -> str:
        if self.unsent is not None:
            return self.unsent
        return self.score.entries[-1].submission.text if self.score.entries else ""

    @property
    def is_closed(self) -> bool:
        return self.score.is_finished or self.sheet.is_closed

    @property
    def is_set_aside(self) -> bool:
        return self.name in self.sheet.set_aside

    @property
    def is_slow(self) -> bool:
        pending = self.score.pending
        return bool(pending) and timezone.now() - pending[0].received_at > SLOW_MARKING

    @cached_property
    def feedback(self) -> list[tuple[Entry, list[int], bool]]:
        """The latest answers first: each with the numbers of the parts that it follows from, and
        whether its verdict is withheld.
        """
        numbers = {question.name: question.number for question in self.sheet.questions}
        shown = []
        count = 1 if self.sheet.record.terms.is_exam else ENTRIES_SHOWN
        for entry in () if self.is_set_aside else reversed(self.score.entries[-count:]):
            is_hidden = entry.standing is Standing.COUNTED and not self.sheet.shows_verdicts
            follows = entry.grade.follows if entry.grade and not is_hidden else ()
            shown.append((entry, sorted(numbers[name] for name in follows), is_hidden))
        return shown

    @property
    def fresh_key(self) -> UUID:
        return uuid4()
