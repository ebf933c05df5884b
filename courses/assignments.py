"""Put problems in an assignment, and grant extensions."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import Prefetch, QuerySet
from django.utils.crypto import salted_hmac

from courses.models import AssignedProblem, Assignment, Extension, Pool
from problems.models import ProblemVersion

MAX_PROBLEMS = 50


def assign_problem(
    *,
    assignment: Assignment,
    version: ProblemVersion,
    points: Decimal | None = None,
    pool: Pool | None = None,
    pick: int = 0,
) -> AssignedProblem:
    """Add a problem after the others, for the points of its template unless told otherwise."""
    with transaction.atomic():
        Assignment.objects.select_for_update().get(pk=assignment.pk)
        last = assignment.problems.last()
        return assignment.problems.create(
            version=version,
            position=last.position + 1 if last else 1,
            points=version.template.points if points is None else points,
            pool=pool,
            pick=pick,
        )


@transaction.atomic
def assign_pool(
    *, assignment: Assignment, versions: Sequence[ProblemVersion], picks: int, points: Decimal
) -> None:
    """Each student gets `picks` different problems of these, all worth the same."""
    pool = assignment.pools.create()
    pool.versions.set(versions)
    for pick in range(picks):
        assign_problem(
            assignment=assignment, version=versions[0], points=points, pool=pool, pick=pick
        )


def choose_version(*, problem: AssignedProblem, student_id: int | None) -> ProblemVersion:
    if problem.pool_id is None:
        return problem.version

    def rank(version: ProblemVersion) -> bytes:
        key = f"{problem.pool_id}:{student_id}:{version.problem_id}"
        return salted_hmac("ailette.pool", key, algorithm="sha256").digest()

    return sorted(problem.candidates, key=rank)[problem.pick]


@transaction.atomic
def move_up(*, problem: AssignedProblem) -> None:
    siblings = AssignedProblem.objects.select_for_update().filter(assignment=problem.assignment_id)
    if above := siblings.filter(position__lt=problem.position).last():
        # Through place 0, since no two problems may ever share a place.
        for moved, position in ((problem, 0), (above, problem.position), (problem, above.position)):
            siblings.filter(pk=moved.pk).update(position=position)


@transaction.atomic
def replace_version(*, assignment: Assignment, new: ProblemVersion) -> None:
    """For the variants still to be drawn. Those already drawn need a regrade."""
    assignment.problems.filter(version__problem=new.problem_id).update(version=new)
    for pool in assignment.pools.filter(versions__problem=new.problem_id):
        pool.versions.set([new, *pool.versions.exclude(problem=new.problem_id)])


def grant_extensions(
    *,
    assignment: Assignment,
    student_ids: Iterable[int],
    due_at: datetime | None,
    extra_attempts: int,
) -> None:
    """Each takes the place of any that the student had."""
    Extension.objects.bulk_create(
        [
            Extension(
                assignment=assignment, student_id=pk, due_at=due_at, extra_attempts=extra_attempts
            )
            for pk in student_ids
        ],
        update_conflicts=True,
        unique_fields=["assignment", "student"],
        update_fields=["due_at", "extra_attempts"],
    )


def with_problems(assignments: QuerySet[Assignment]) -> QuerySet[Assignment]:
    """The graded ones, in order, with all that scoring reads of their problems."""
    problems = AssignedProblem.objects.select_related("version", "pool").prefetch_related(
        "pool__versions"
    )
    graded = assignments.filter(is_practice=False).order_by("opens_at", "pk")
    return graded.prefetch_related(Prefetch("problems", problems))
