"""Where students stand on each problem, read from the table of scores."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from math import inf
from typing import NamedTuple

from courses.assignments import with_problems
from courses.deadlines import is_released, last_moment_of
from courses.models import AssignedProblem, Assignment, ExamMode, Membership
from grader.disclosure import shows_verdicts
from grader.models import Attendance, Score, Variant
from grader.reports.gradebook import AssignmentScore, Totals
from grader.scoring.sums import DECIMALS, NOTHING, Sum, sum_problems
from grader.variants import GivenTemplates
from solver.templates.loading import Template


@dataclass(frozen=True)
class Progress:
    problem: AssignedProblem
    template: Template
    work: Sum

    @property
    def part_count(self) -> int:
        return len(self.template.parts)

    @property
    def is_finished(self) -> bool:
        return self.work.done_count >= self.part_count


class Stage(StrEnum):
    OPEN = "open"
    COMING = "coming"
    PAST = "past"


@dataclass(frozen=True)
class ListedAssignment:
    total: AssignmentScore
    problems: Sequence[Progress]
    is_released: bool
    is_closed: bool
    shows_verdicts: bool
    stage: Stage

    @property
    def assignment(self) -> Assignment:
        return self.total.assignment

    @property
    def shows_problems(self) -> bool:
        return self.shows_verdicts if self.assignment.exam else self.is_released

    @property
    def has_mark(self) -> bool:
        return self.shows_problems and self.shows_verdicts and self.total.counts

    @property
    def is_started(self) -> bool:
        return any(each.work.is_started for each in self.problems)

    @property
    def next_problem(self) -> Progress | None:
        """One that is begun comes before one that is not."""
        left = [each for each in self.problems if not each.is_finished]
        return min(left, key=lambda each: not each.work.is_started, default=None)

    @property
    def is_to_do(self) -> bool:
        is_left = bool(self.assignment.exam or self.next_problem)
        return self.stage is Stage.OPEN and self.total.counts and is_left

    @property
    def urgency(self) -> tuple[bool, bool, float]:
        """An exam that is open, then what is due first."""
        due_at = self.total.terms.due_at
        return not self.is_to_do, not self.assignment.exam, due_at.timestamp() if due_at else inf


def _find_stage(total: AssignmentScore, at: datetime) -> Stage:
    assignment, attendance = total.assignment, total.attendance or Attendance()
    if not assignment.exam:
        is_begun = is_released(assignment=assignment, at=at)
        return Stage.PAST if total.terms.is_closed(at) else Stage.OPEN if is_begun else Stage.COMING
    if attendance.is_writing:
        return Stage.OPEN
    if not attendance.make_up_opens_at and (attendance.has_sat or assignment.shows_marks):
        return Stage.PAST
    opens_at = attendance.make_up_opens_at or assignment.opens_at
    closes_at = attendance.make_up_closes_at or assignment.due_at
    if at < opens_at:
        return Stage.COMING
    is_open = assignment.exam == ExamMode.ONLINE and (
        not closes_at or at <= last_moment_of(closes_at)
    )
    return Stage.OPEN if is_open else Stage.PAST


def _keep_secret(work: Sum) -> Sum:
    """A problem that only its method marks have started would tell that a line is right."""
    is_answered = work.done_count or work.unreadable_count or work.pending_count
    return replace(work, score=Decimal(0)) if is_answered else NOTHING


def list_assignments(
    *, memberships: Sequence[Membership], at: datetime
) -> dict[Membership, list[ListedAssignment]]:
    """One person's courses, with their assignments and scores, as they open."""
    if not memberships:
        return {}
    courses, user_id = [member.course_id for member in memberships], memberships[0].user_id
    published = Assignment.objects.filter(course__in=courses, is_published=True)
    assignments = list(with_problems(published))
    totals = Totals(assignments, student_id=user_id)
    sums = sum_problems(assignments=assignments, student_id=user_id)
    templates = GivenTemplates(assignments, student_id=user_id)
    listed = []
    for assignment in assignments:
        total = totals.get(assignment, user_id)
        is_told = shows_verdicts(terms=total.terms, attendance=total.attendance)
        works = (
            (each, sums.get((each.pk, user_id), NOTHING)) for each in assignment.problems.all()
        )
        problems = [
            Progress(each, templates.get(each, user_id), work if is_told else _keep_secret(work))
            for each, work in works
        ]
        is_closed = total.terms.is_closed(at) or assignment.shows_marks
        is_out, stage = is_released(assignment=assignment, at=at), _find_stage(total, at)
        listed.append(ListedAssignment(total, problems, is_out, is_closed, is_told, stage))
    return {
        member: [item for item in listed if item.total.assignment.course_id == member.course_id]
        for member in memberships
    }


class Sibling(NamedTuple):
    position: int
    is_started: bool
    is_solved: bool


def list_siblings(*, variant: Variant, shows_verdicts: bool) -> list[Sibling]:
    """The problems of its assignment, as its student stands on them."""
    problems = AssignedProblem.objects.filter(assignment=variant.problem.assignment_id)
    listed = list(problems.values_list("pk", "position", "points"))
    rows = Score.objects.filter(problem__in=[pk for pk, _, _ in listed], student=variant.student_id)
    scores: dict[int, Decimal] = defaultdict(Decimal)
    for pk, score, attempts in rows.values_list("problem", "score", "attempts"):
        if shows_verdicts or attempts:
            scores[pk] += score
    return [
        Sibling(position, True, shows_verdicts and round(scores[pk], DECIMALS) >= points > 0)
        if pk in scores
        else Sibling(position, False, False)
        for pk, position, points in listed
    ]
