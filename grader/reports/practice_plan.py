"""A student's progress in practice, and what they should try next."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from django.db.models import Q

from courses.models import AssignedProblem, Membership
from courses.practice import list_practice_problems
from grader.disclosure import is_withheld
from grader.reports.marks_given import Mark, list_marks
from grader.reports.progress import ListedAssignment
from problems.chapters import Chapter, find_chapter, group_by_chapter
from problems.models import ProblemVersion
from solver.marking.suspects import has_place_for
from solver.templates.loading import Template

SLIPS_WITHIN = timedelta(days=14)
REPEATED = 2


@dataclass(frozen=True)
class Exercise:
    problem: AssignedProblem
    right: frozenset[str]
    """The parts that were right once, with any values."""
    is_started: bool

    @property
    def template(self) -> Template:
        return self.problem.version.template

    @property
    def bank_id(self) -> int:
        return self.problem.version.problem_id

    @property
    def done_count(self) -> int:
        return len(self.right & self.template.parts.keys())

    @property
    def part_count(self) -> int:
        """A part that only some draws ask counts once it is right."""
        parts = self.template.parts.values()
        return sum(not part.when or part.name in self.right for part in parts) or 1

    @property
    def is_solved(self) -> bool:
        return self.done_count == self.part_count


class Reason(StrEnum):
    SLIP = "slip"
    MISSED = "missed"
    UNFINISHED = "unfinished"
    NEXT = "next"


@dataclass(frozen=True)
class Suggestion:
    exercise: Exercise
    reason: Reason
    count: int = 0
    """Of the slips made, or the parts missed."""
    slip: str = ""
    source: Template | None = None
    """The problem in which they were."""


class Plan:
    """It reads no verdict and no slip that the student has not been shown."""

    def __init__(
        self, *, membership: Membership, listed: Sequence[ListedAssignment], at: datetime
    ) -> None:
        course_id, self._at = membership.course_id, at
        opened = list_practice_problems().filter(assignment__course=course_id)
        problems = list(opened.exclude(is_withheld(course_id=course_id)).select_related("version"))
        practice = {problem.assignment_id for problem in problems}
        told = [item.assignment for item in listed if item.shows_verdicts]
        self._hinted = practice | {each.pk for each in told if each.shows_hints}
        self._marks = list_marks(
            Q(
                submission__variant__student=membership.user_id,
                submission__variant__problem__assignment__in=practice | {each.pk for each in told},
            )
        )
        # Practice would set parts of these aside, and check none of their lines.
        self._at_stake = {
            version.problem_id
            for item in listed
            if not (item.is_closed or item.assignment.exam)
            for each in item.problems
            for version in each.problem.candidates
        }
        tried: dict[int, list[Mark]] = defaultdict(list)
        for mark in self._marks:
            if mark.assignment_id in practice:
                tried[mark.bank_id].append(mark)
        exercises = (_make_exercise(each, tried[each.version.problem_id]) for each in problems)
        self.chapters: dict[Chapter, list[Exercise]] = group_by_chapter(
            exercises, lambda each: each.template
        )

    def suggest(self) -> Suggestion | None:
        everything = (each for exercises in self.chapters.values() for each in exercises)
        left = [
            each for each in everything if not (each.is_solved or each.bank_id in self._at_stake)
        ]
        for suggestions in (self._against_slips, self._against_misses, self._onwards):
            if found := next(suggestions(left), None):
                return found
        return None

    def _against_slips(self, left: Sequence[Exercise]) -> Iterator[Suggestion]:
        since = self._at - SLIPS_WITHIN
        slipped = [
            mark
            for mark in self._marks
            if mark.slip and mark.received_at > since and mark.assignment_id in self._hinted
        ]
        for slip, count in Counter(mark.slip for mark in reversed(slipped)).most_common():
            if count < REPEATED:
                return
            last = next(mark for mark in reversed(slipped) if mark.slip == slip)
            source = _load_template(last)
            near = _nearest_first(left, source)
            fitting = (each for each in near if has_place_for(each.template, slip))
            same = (each for each in near if each.bank_id == last.bank_id)
            if exercise := next(fitting, None) or next(same, None):
                yield Suggestion(exercise, Reason.SLIP, count, slip, source)

    def _against_misses(self, left: Sequence[Exercise]) -> Iterator[Suggestion]:
        """A part is missed until it has been right once, wherever that is."""
        right = {(mark.bank_id, mark.part) for mark in self._marks if mark.is_correct}
        missed: dict[int, dict[str, Mark]] = defaultdict(dict)
        for mark in reversed(self._marks):
            if (mark.bank_id, mark.part) not in right:
                missed[mark.bank_id].setdefault(mark.part, mark)
        for bank_id, parts in missed.items():
            source = _load_template(next(iter(parts.values())))
            same = (each for each in left if each.bank_id == bank_id)
            alike = (each for each in left if find_chapter(each.template) == find_chapter(source))
            if exercise := next(same, None) or next(alike, None):
                yield Suggestion(exercise, Reason.MISSED, len(parts), source=source)

    def _onwards(self, left: Sequence[Exercise]) -> Iterator[Suggestion]:
        near = _nearest_first(left, _load_template(self._marks[-1])) if self._marks else left
        yield from (Suggestion(each, Reason.UNFINISHED) for each in near if each.is_started)
        yield from (Suggestion(each, Reason.NEXT) for each in near)


def _make_exercise(problem: AssignedProblem, marks: Sequence[Mark]) -> Exercise:
    return Exercise(problem, frozenset(mark.part for mark in marks if mark.is_correct), bool(marks))


def _load_template(mark: Mark) -> Template:
    template: Template = ProblemVersion.objects.get(pk=mark.version_id).template
    return template


def _nearest_first(exercises: Sequence[Exercise], template: Template) -> list[Exercise]:
    """Those of its chapter, then the others, each in the order of the course."""
    chapter = find_chapter(template)
    return sorted(exercises, key=lambda each: find_chapter(each.template) != chapter)
