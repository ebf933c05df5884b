"""Derive attempts and scores from submissions and grades. Nothing here is stored."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from django.db.models import QuerySet

from courses.deadlines import is_late
from courses.models import AssignedProblem, Assignment
from grader.models import Grade, Submission, Variant
from solver.answers.verdicts import Verdict

History = list[tuple[Submission, Grade | None]]
"""A variant's submissions in order of arrival, each with its latest grade."""


class Standing(StrEnum):
    COUNTED = "counted"
    UNREADABLE = "unreadable"
    PENDING = "pending"
    """Unmarked, or behind one that is: whether it counts is not known yet."""
    LATE = "late"
    SURPLUS = "surplus"
    """It came after a correct answer, or after the last attempt."""


@dataclass(frozen=True)
class Entry:
    submission: Submission
    standing: Standing
    grade: Grade | None = None
    """Withheld unless the answer counts or is unreadable, or it would be a free attempt."""


@dataclass(frozen=True)
class PartScore:
    entries: tuple[Entry, ...]
    points: Decimal
    credit: Decimal
    attempts_left: int | None
    is_solved: bool

    @property
    def score(self) -> Decimal:
        return self.points * self.credit

    @property
    def is_finished(self) -> bool:
        return self.is_solved or self.attempts_left == 0

    @property
    def pending(self) -> list[Submission]:
        return [entry.submission for entry in self.entries if entry.standing is Standing.PENDING]


@dataclass(frozen=True)
class ProblemScore:
    parts: Mapping[str, PartScore]
    points: Decimal
    score: Decimal

    @property
    def is_started(self) -> bool:
        return any(part.entries for part in self.parts.values())

    @property
    def finished_parts(self) -> int:
        return sum(part.is_finished for part in self.parts.values())

    @property
    def is_finished(self) -> bool:
        return self.finished_parts == len(self.parts)

    @property
    def pending_count(self) -> int:
        return sum(len(part.pending) for part in self.parts.values())


def load_histories(*, submissions: QuerySet[Submission]) -> dict[int, History]:
    """By variant, in two queries."""
    in_order = list(submissions.order_by("pk"))
    grades = Grade.objects.filter(submission__in=submissions).order_by("pk")
    latest = {grade.submission_id: grade for grade in grades} if in_order else {}
    histories: dict[int, History] = defaultdict(list)
    for submission in in_order:
        histories[submission.variant_id].append((submission, latest.get(submission.pk)))
    return histories


def load_history(*, variant: Variant) -> History:
    return load_histories(submissions=Submission.objects.filter(variant=variant))[variant.pk]


def score_variant(*, variant: Variant) -> ProblemScore:
    return score_problem(problem=variant.problem, history=load_history(variant=variant))


def score_problem(*, problem: AssignedProblem, history: History) -> ProblemScore:
    template = problem.version.template
    parts = {
        name: _score_part(
            (pair for pair in history if pair[0].part == name),
            problem.assignment,
            problem.points * part.points / template.points,
        )
        for name, part in template.parts.items()
    }
    # One division, at the end: three thirds must make a whole.
    earned = sum(template.parts[name].points * part.credit for name, part in parts.items())
    return ProblemScore(parts, problem.points, problem.points * earned / template.points)


def _score_part(
    history: Iterable[tuple[Submission, Grade | None]], assignment: Assignment, points: Decimal
) -> PartScore:
    """The best of the attempts counts, so that trying again never costs marks."""
    entries = []
    credit, left, is_solved, is_waiting = Decimal(0), assignment.attempts, False, False
    for submission, grade in history:
        if is_late(assignment=assignment, at=submission.received_at):
            entries.append(Entry(submission, Standing.LATE))
        elif is_solved or left == 0:
            entries.append(Entry(submission, Standing.SURPLUS))
        elif grade is None or is_waiting:
            is_waiting = True
            entries.append(Entry(submission, Standing.PENDING))
        elif grade.verdict == Verdict.INVALID:
            entries.append(Entry(submission, Standing.UNREADABLE, grade))
        else:
            entries.append(Entry(submission, Standing.COUNTED, grade))
            credit, is_solved = max(credit, grade.credit), grade.verdict == Verdict.CORRECT
            left = None if left is None else left - 1
    return PartScore(tuple(entries), points, credit, left, is_solved)
