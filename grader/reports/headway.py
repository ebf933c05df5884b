"""How far a class has come with one assignment, and what its staff should do next."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from courses.deadlines import last_moment_of, make_terms
from courses.models import AssignedProblem, Assignment, ExamMode
from grader.reports.gradebook import Gradebook, Presence
from grader.scoring.sums import sum_problems
from grader.variants import GivenTemplates


class Stage(StrEnum):
    DRAFT = "draft"
    COMING = "coming"
    OPEN = "open"
    MARKING = "marking"
    """An exam on paper, from the day that it is sat."""
    CLOSED = "closed"
    RELEASED = "released"


class NextStep(StrEnum):
    ADD_PROBLEMS = "add_problems"
    PUBLISH = "publish"
    ADD_STUDENTS = "add_students"
    PRINT = "print"
    WAIT = "wait"
    WATCH = "watch"
    MARK = "mark"
    RELEASE = "release"
    REMIND = "remind"
    REVIEW = "review"


@dataclass(frozen=True)
class ProblemHeadway:
    problem: AssignedProblem
    started: int
    finished: int
    mean: Decimal | None
    """A share of the points, over those who have started."""

    @property
    def unfinished(self) -> int:
        return self.started - self.finished


@dataclass(frozen=True)
class Headway:
    """Excused students are in none of its figures."""

    size: int
    started: int
    writing: int
    finished: int
    mean: Decimal | None
    pending_count: int
    problems: Sequence[ProblemHeadway]

    @property
    def unstarted(self) -> int:
        return self.size - self.started - self.writing


def measure_headway(*, book: Gradebook) -> Headway:
    """For a gradebook of one assignment. A problem is finished once no part of it is left to do."""
    (assignment,) = book.assignments
    totals = {r.member.user_id: r.assignments[0] for r in book.rows if r.assignments[0].counts}
    started = {pk: total for pk, total in totals.items() if total.presence is Presence.PRESENT}
    sums = sum_problems(assignments=[assignment], student_id=None)
    templates = GivenTemplates([assignment], student_id=None)
    problems, finished = [], set(started)
    for problem in assignment.problems.all():
        works = {pk: sums[problem.pk, pk] for pk in started if (problem.pk, pk) in sums}
        done = {
            pk for pk, w in works.items() if w.done_count >= len(templates.get(problem, pk).parts)
        }
        finished &= done
        mean = _mean([work.score for work in works.values()], problem.points)
        problems.append(ProblemHeadway(problem, len(works), len(done), mean))
    return Headway(
        size=len(totals),
        started=len(started),
        writing=sum(total.presence is Presence.WRITING for total in totals.values()),
        finished=len(finished),
        mean=_mean([total.score for total in started.values()], book.points),
        pending_count=sum(total.work.pending_count for total in totals.values()),
        problems=problems,
    )


def _mean(scores: Sequence[Decimal], points: Decimal) -> Decimal | None:
    return sum(scores) / (points * len(scores)) if scores and points else None


def find_stage(*, assignment: Assignment, at: datetime) -> Stage:
    if not assignment.is_published:
        return Stage.DRAFT
    if assignment.shows_marks:
        return Stage.RELEASED
    if at < assignment.opens_at:
        return Stage.COMING
    if assignment.exam == ExamMode.PAPER:
        return Stage.MARKING if assignment.is_frozen else Stage.COMING
    end = assignment.due_at if assignment.exam else make_terms(assignment=assignment).closes_at
    return Stage.CLOSED if end and at > last_moment_of(end) else Stage.OPEN


def choose_next_step(*, assignment: Assignment, stage: Stage, headway: Headway) -> NextStep:
    if not headway.problems:
        return NextStep.ADD_PROBLEMS
    if stage is Stage.DRAFT:
        return NextStep.PUBLISH
    if not headway.size:
        return NextStep.ADD_STUDENTS
    match stage:
        case Stage.COMING if assignment.exam == ExamMode.PAPER and not assignment.is_frozen:
            return NextStep.PRINT
        case Stage.COMING:
            return NextStep.WAIT
        case Stage.MARKING:
            return NextStep.MARK if headway.unstarted else NextStep.RELEASE
        case Stage.OPEN | Stage.CLOSED if assignment.exam:
            is_over = headway.started and not headway.writing
            is_over = is_over and (stage is Stage.CLOSED or not headway.unstarted)
            return NextStep.RELEASE if is_over else NextStep.WATCH
        case Stage.OPEN if headway.unstarted:
            return NextStep.REMIND
    return NextStep.REVIEW
