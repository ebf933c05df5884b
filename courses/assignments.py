"""Put problems in an assignment."""

from decimal import Decimal

from courses.models import AssignedProblem, Assignment
from problems.models import ProblemVersion


def assign_problem(
    *, assignment: Assignment, version: ProblemVersion, points: Decimal | None = None
) -> AssignedProblem:
    """Add a problem after the others, for the points of its template unless told otherwise."""
    last = assignment.problems.last()
    return assignment.problems.create(
        version=version,
        position=last.position + 1 if last else 1,
        points=version.template.points if points is None else points,
    )
