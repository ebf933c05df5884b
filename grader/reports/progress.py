"""Where students stand on each problem, read from the table of scores."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from courses.assignments import with_problems
from courses.deadlines import is_released
from courses.models import AssignedProblem, Assignment, Membership
from grader.disclosure import shows_verdicts
from grader.models import Score, Variant
from grader.reports.gradebook import AssignmentScore, Totals
from grader.scoring.sums import DECIMALS, NOTHING, Sum, sum_problems
from grader.variants import GivenTemplates
from solver.templates.loading import Template


@dataclass(frozen=True)
class Progress:
    problem: AssignedProblem
    template: Template
    work: Sum


@dataclass(frozen=True)
class ListedAssignment:
    total: AssignmentScore
    problems: Sequence[Progress]
    is_released: bool
    is_closed: bool
    shows_verdicts: bool


def list_assignments(
    *, memberships: Sequence[Membership], at: datetime
) -> dict[Membership, list[ListedAssignment]]:
    """One person's courses, with their assignments and scores; open ones come first."""
    if not memberships:
        return {}
    courses, user_id = [member.course_id for member in memberships], memberships[0].user_id
    published = Assignment.objects.filter(course__in=courses, is_published=True)
    assignments = list(with_problems(published))
    totals = Totals(assignments, student_id=user_id)
    sums = sum_problems(assignments=assignments, student_id=user_id)
    templates = GivenTemplates(assignments, student_id=user_id)
    listed = [
        ListedAssignment(
            total,
            [
                Progress(each, templates.get(each, user_id), sums.get((each.pk, user_id), NOTHING))
                for each in total.assignment.problems.all()
            ],
            is_released(assignment=total.assignment, at=at),
            total.terms.is_closed(at) or total.assignment.shows_marks,
            shows_verdicts(terms=total.terms, attendance=total.attendance),
        )
        for total in (totals.get(assignment, user_id) for assignment in assignments)
    ]
    listed.sort(key=lambda item: (item.is_closed, not item.is_released))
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
    scores: dict[int, Decimal] = {}
    for pk, score in rows.values_list("problem", "score"):
        scores[pk] = scores.get(pk, 0) + score
    return [
        Sibling(
            position,
            pk in scores,
            shows_verdicts and round(scores.get(pk, -1), DECIMALS) >= points > 0,
        )
        for pk, position, points in listed
    ]
