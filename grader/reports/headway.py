"""How far a class has come with one assignment, and what its staff should do next."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from courses.models import AssignedProblem, Assignment, ExamMode
from grader.reports.gradebook import Gradebook, Presence
from grader.reports.standings import State
from grader.scoring.sums import sum_problems
from grader.variants import GivenTemplates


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


def choose_next_step(*, assignment: Assignment, state: State, headway: Headway) -> NextStep:
    if not headway.problems:
        return NextStep.ADD_PROBLEMS
    if state is State.DRAFT:
        return NextStep.PUBLISH
    if not headway.size:
        return NextStep.ADD_STUDENTS
    if state is State.CLOSED:
        return NextStep.REVIEW
    if assignment.exam == ExamMode.PAPER and not assignment.is_frozen:
        return NextStep.PRINT
    if state is State.COMING:
        return NextStep.WAIT
    if assignment.exam == ExamMode.PAPER:
        return NextStep.MARK if headway.unstarted else NextStep.RELEASE
    if assignment.exam:
        is_awaited = headway.writing or (state is State.OPEN and headway.unstarted)
        return NextStep.RELEASE if headway.started and not is_awaited else NextStep.WATCH
    return NextStep.REMIND if headway.unstarted else NextStep.REVIEW
