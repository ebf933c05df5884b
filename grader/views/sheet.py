"""What the page of a problem shows. No reference answer enters these objects."""

import zlib
from dataclasses import dataclass, replace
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
from grader.models import MarkQuestion, Rung, Variant
from grader.practice import find_or_draw_practice
from grader.scoring.records import Record, load_record
from grader.scoring.scores import ProblemScore, score_record
from grader.seats import find_seat
from grader.variants import find_or_draw_variant
from grader.views.pad import Pad
from grader.views.question import Question
from grader.working.saving import find_working
from problems.chapters import find_chapter
from solver.language import Text
from solver.templates.loading import Template
from solver.variants.narrowing import narrow_template
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.wording import fill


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
        pad = self.empty_pad
        return pad and replace(pad, working=find_working(variant=self.variant))

    @property
    def empty_pad(self) -> Pad | None:
        """For a save, which reads the stored lines under its own lock."""
        if self.problem.assignment.working == WorkingMode.OFF:
            return None
        is_checked = may_check_working(record=self.record, is_guarded=self.is_guarded)
        url = "" if self.is_closed else f"{self.url}working/"
        return Pad(self.record, None, is_checked, url)

    @property
    def shows_pad(self) -> bool:
        return bool(self.pad and (self.pad.url or self.pad.texts))

    @cached_property
    def rungs(self) -> list[Rung]:
        is_shown = self.has_ladders and not self.is_guarded
        return list(self.variant.rungs.order_by("pk")) if is_shown else []

    @cached_property
    def mark_questions(self) -> list[MarkQuestion]:
        """With those on earlier values, whose replies must not be lost."""
        if not self.is_adjusted:
            return []
        own = {"variant__problem": self.problem, "variant__student": self.variant.student_id}
        return list(MarkQuestion.objects.filter(**own).order_by("pk"))

    @cached_property
    def gives_help(self) -> bool:
        """Without reading the working, which a verdict has no use for."""
        is_on = self.problem.assignment.shows_hints and self.has_ladders
        return is_on and may_check_working(record=self.record, is_guarded=self.is_guarded)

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
    def chapter(self) -> str:
        return find_chapter(self.template).key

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
    def questions(self) -> list[Question]:
        names = self.template.parts
        return [Question(self, number, name) for number, name in enumerate(names, start=1)]

    def question(self, number: int) -> Question:
        if not 1 <= number <= len(self.questions):
            raise Http404
        return self.questions[number - 1]
