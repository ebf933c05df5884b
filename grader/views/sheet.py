"""What the page of a problem shows. No reference answer enters these objects."""

import secrets
import zlib
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

from django.http import Http404, HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language

from courses.access import find_assigned_problem, signed_in_user
from courses.deadlines import is_released
from courses.models import AssignedProblem, Assignment, SolutionPolicy, WorkingMode
from grader.disclosure import (
    Stakes,
    find_stakes,
    is_over,
    is_writing,
    may_check_working,
    may_open,
    needs_fresh_values,
    reopen,
    shows_verdicts,
)
from grader.models import Rung, Submission, Variant
from grader.practice import find_or_draw_practice
from grader.scoring.records import Record, load_record
from grader.scoring.scores import Entry, PartScore, ProblemScore, Standing, score_record
from grader.seats import find_seat
from grader.variants import find_or_draw_variant
from grader.views.pad import Pad
from grader.working.saving import find_working
from solver.language import Text
from solver.marking.marks import Pick, preview_answer
from solver.parts.base import Grid, Prompt
from solver.parts.quantity import QuantityPart
from solver.templates.loading import Template
from solver.variants.narrowing import narrow_template
from solver.variants.showing import fill_grid
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.wording import fill
from solver.working.progress import list_results

SLOW_MARKING = timedelta(seconds=8)
ENTRIES_SHOWN = 10


def _is_open_homework(assignment: Assignment) -> bool:
    is_homework = not (assignment.exam or assignment.is_practice)
    return is_homework and is_released(assignment=assignment, at=timezone.now())


@dataclass(frozen=True)
class Sheet:
    variant: Variant
    teaches: bool
    is_adjusted: bool = True

    @classmethod
    def open(cls, request: HttpRequest, assignment_id: int, position: int) -> "Sheet":
        """No address names a variant, so a person can only ever reach their own."""
        user = signed_in_user(request)
        seat = find_seat(student_id=user.pk, assignment_id=assignment_id, position=position)
        if seat and _is_open_homework(seat.variant.problem.assignment):
            sheet = cls(seat.variant, False, seat.is_adjusted)
        else:
            problem, membership = find_assigned_problem(request, assignment_id, position)
            if not (membership.teaches or may_open(problem=problem, student_id=user.pk)):
                raise Http404
            find = find_or_draw_practice if problem.assignment.is_practice else find_or_draw_variant
            sheet = cls(find(problem=problem, student=user), membership.teaches)
        if sheet.is_adjusted and needs_fresh_values(record=sheet.record):
            return cls(reopen(variant=sheet.variant), sheet.teaches)
        return sheet

    @property
    def problem(self) -> AssignedProblem:
        return self.variant.problem

    @cached_property
    def url(self) -> str:
        return reverse("problem", args=[self.problem.assignment_id, self.problem.position])

    @cached_property
    def record(self) -> Record:
        return load_record(variant=self.variant, is_adjusted=self.is_adjusted)

    def refresh(self) -> None:
        """Its answers are read again when next needed."""
        for name in ("record", "score", "template", "stamp"):
            self.__dict__.pop(name, None)

    @cached_property
    def template(self) -> Template:
        """It needs no more queries unless a regrade may have changed it."""
        if self.is_adjusted:
            return self.record.template
        return narrow_template(
            self.problem.template_of(self.variant.version), self.variant.references
        )

    @cached_property
    def stamp(self) -> str:
        """It changes when the page's values or parts do, so an old tab cannot answer new ones."""
        parts = ",".join(self.template.parts)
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
        record = self.record
        return self.teaches or shows_verdicts(terms=record.terms, attendance=record.attendance)

    @property
    def is_practice(self) -> bool:
        return self.problem.assignment.is_practice

    @cached_property
    def stakes(self) -> Stakes:
        student, problem_id = self.variant.student, self.variant.version.problem_id
        return find_stakes(problem=self.problem, problem_id=problem_id, student=student)

    @cached_property
    def is_guarded(self) -> bool:
        """Whether what it confirms could serve for other work that is at stake."""
        may_serve = self.is_practice or (
            self.is_adjusted and is_writing(student_id=self.variant.student_id)
        )
        return may_serve and bool(self.stakes)

    @cached_property
    def set_aside(self) -> set[str]:
        return self.stakes.set_aside(self.variant) if self.is_guarded else set()

    @cached_property
    def pad(self) -> Pad | None:
        if self.problem.assignment.working == WorkingMode.OFF:
            return None
        is_checked = may_check_working(record=self.record, is_guarded=self.is_guarded)
        url = "" if self.is_closed else f"{self.url}working/"
        return Pad(self.record, find_working(variant=self.variant), is_checked, url)

    @cached_property
    def rungs(self) -> list[Rung]:
        is_shown = self.has_ladders and not self.is_guarded
        return list(self.variant.rungs.order_by("pk")) if is_shown else []

    @property
    def has_ladders(self) -> bool:
        return self.problem.assignment.working == WorkingMode.CHECKED

    @property
    def is_over(self) -> bool:
        return self.teaches or is_over(record=self.record)

    @property
    def solution(self) -> str:
        """`open`, `results`, or the policy that keeps it closed."""
        policy, terms = self.problem.assignment.solutions, self.record.terms
        if self.is_over:
            return "results" if self.stakes else "open"
        if policy == SolutionPolicy.WHEN_FINISHED and not terms.is_deferred:
            return policy
        if policy != SolutionPolicy.NEVER and terms.due_at:
            return SolutionPolicy.AFTER_DUE
        return SolutionPolicy.NEVER

    @cached_property
    def language(self) -> str:
        return get_language()

    @property
    def statement(self) -> str:
        return self.fill(self.template.statement)

    @property
    def hint(self) -> str:
        return self.fill_hint(self.template.hint)

    @property
    def note(self) -> str:
        return self.fill(self.template.note) if self.teaches else ""

    def fill(self, text: Text) -> str:
        written = text[self.language]
        return fill(text, self.solved, self.language) if "[[" in written else written

    def fill_hint(self, hint: Text) -> str:
        return self.fill(hint) if self.problem.assignment.shows_hints else ""

    @cached_property
    def questions(self) -> list["Question"]:
        names = self.template.parts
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

    @cached_property
    def url(self) -> str:
        return f"{self.sheet.url}parts/{self.number}/"

    @property
    def ask(self) -> str:
        return self.sheet.fill(self.sheet.template.parts[self.name].ask)

    @property
    def hint(self) -> str:
        return self.sheet.fill_hint(self.sheet.template.parts[self.name].hint)

    @cached_property
    def prompt(self) -> Prompt:
        sheet = self.sheet
        values = sheet.record.values if sheet.is_adjusted else sheet.variant
        return sheet.template.parts[self.name].prompt(values.references[self.name])

    @property
    def options(self) -> list[tuple[str, str, bool]]:
        """Each letter, with its text and whether it is ticked."""
        ticked = self.text.split(",")
        return [
            (o.letter, self.sheet.fill(o.text), o.letter in ticked) for o in self.prompt.options
        ]

    @property
    def grid(self) -> Grid | None:
        return self.prompt.grid and fill_grid(self.prompt.grid, self.sheet.solved, self.text)

    @property
    def is_blank(self) -> bool:
        score = self.score
        return not (
            score.entries
            or score.override
            or score.floor
            or score.method.credit
            or score.charge
            or self.notice
        )

    @property
    def blank_look(self) -> tuple[object, ...]:
        """All that a blank part shows. Students for whom it is the same share its HTML."""
        sheet, score = self.sheet, self.score
        terms = (score.points, score.attempts_left, sheet.is_closed, sheet.shows_verdicts)
        controls = (self.prompt, self.options, self.grid)
        return (sheet.language, self.url, self.ask, self.hint, controls, terms)

    @property
    def score(self) -> PartScore:
        return self.sheet.score.parts[self.name]

    @property
    def text(self) -> str:
        if self.unsent is not None:
            return self.unsent
        last = self.score.entries[-1].submission if self.score.entries else None
        is_current = last and (self.is_closed or last.variant_id == self.sheet.variant.pk)
        return last.text if last and is_current else ""

    @property
    def is_closed(self) -> bool:
        return self.score.is_finished or self.sheet.is_closed

    @property
    def is_set_aside(self) -> bool:
        return self.name in self.sheet.set_aside

    @property
    def _unmarked(self) -> list[Submission]:
        return [s for s, grade in self.sheet.record.history if s.part == self.name and not grade]

    @property
    def is_waiting(self) -> bool:
        return bool(self._unmarked)

    @property
    def is_slow(self) -> bool:
        return any(timezone.now() - s.received_at > SLOW_MARKING for s in self._unmarked)

    @cached_property
    def feedback(self) -> list[tuple[Entry, list[int], bool]]:
        """The latest answers first: each with the numbers of the parts that it follows from, and
        whether its verdict is withheld.
        """
        shown = []
        entries = self.score.entries[-ENTRIES_SHOWN:]
        if self.sheet.record.terms.is_exam:
            entries = tuple({each.submission.variant_id: each for each in entries}.values())
        for entry in () if self.is_set_aside else reversed(entries):
            is_hidden = entry.standing is Standing.COUNTED and not self.sheet.shows_verdicts
            follows = entry.grade.follows if entry.grade and not is_hidden else ()
            shown.append(
                (entry, [q.number for q in self.sheet.questions if q.name in follows], is_hidden)
            )
        return shown

    @property
    def picks(self) -> tuple[Pick, ...]:
        """The readings of the latest answer, where it has to be sent again as one of them."""
        entry = self.score.entries[-1]
        if self.is_closed or not self.text or entry.standing is not Standing.UNREADABLE:
            return ()
        return preview_answer(self.sheet.solved, entry.submission.answer, must_pick=True).picks

    @property
    def takes_a_number(self) -> bool:
        return isinstance(self.sheet.template.parts[self.name], QuantityPart)

    @property
    def rungs(self) -> list[tuple[Rung, int]]:
        """Each with the number of the part that pays for it."""
        numbers = {question.name: question.number for question in self.sheet.questions}
        asked = (rung for rung in self.sheet.rungs if rung.asked_in == self.name)
        return [(rung, numbers.get(rung.part, self.number)) for rung in asked]

    @property
    def offers_help(self) -> bool:
        pad, part = self.sheet.pad, self.sheet.template.parts[self.name]
        is_on = pad and pad.is_checked and self.sheet.problem.assignment.shows_hints
        return bool(is_on and not self.is_closed and list_results(part))

    @property
    def fresh_key(self) -> str:
        return secrets.token_hex(16)
