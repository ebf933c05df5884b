"""Put problems in an assignment, and grant extensions."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import Prefetch, QuerySet
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from courses.models import AssignedProblem, Assignment, Course, Extension, Pool
from problems.models import ProblemVersion
from solver.templates.selection import find_missing_part

MAX_PROBLEMS = 50


class BlueprintError(Exception):
    """The message says why nothing was changed."""


def lock_blueprint(*, assignment_id: int) -> None:
    """Within a transaction, before any change to the problems. Raises BlueprintError."""
    if Assignment.objects.select_for_update().get(pk=assignment_id).is_frozen:
        raise BlueprintError(
            _("This exam has been started or printed, so its problems stay as they are.")
        )


def assign_problem(
    *,
    assignment: Assignment,
    version: ProblemVersion,
    points: Decimal | None = None,
    pool: Pool | None = None,
    pick: int = 0,
    section: str = "",
) -> AssignedProblem:
    """Add a problem at the end of its section, for its template's points unless told otherwise."""
    with transaction.atomic():
        lock_blueprint(assignment_id=assignment.pk)
        last = assignment.problems.filter(section=section).last() or assignment.problems.last()
        for later in assignment.problems.filter(
            position__gt=last.position if last else 0
        ).reverse():
            assignment.problems.filter(pk=later.pk).update(position=later.position + 1)
        return assignment.problems.create(
            section=section,
            version=version,
            position=last.position + 1 if last else 1,
            points=version.template.points if points is None else points,
            pool=pool,
            pick=pick,
        )


@transaction.atomic
def start_assignment(*, assignment: Assignment, versions: Iterable[ProblemVersion]) -> None:
    """Store a new one, with its first problems."""
    assignment.save()
    for version in versions:
        assign_problem(assignment=assignment, version=version)


@transaction.atomic
def assign_pool(
    *,
    assignment: Assignment,
    versions: Sequence[ProblemVersion],
    picks: int,
    points: Decimal,
    section: str = "",
) -> None:
    """Each student gets `picks` different problems of these, all worth the same."""
    pool = assignment.pools.create()
    pool.versions.set(versions)
    for pick in range(picks):
        assign_problem(
            assignment=assignment,
            version=versions[0],
            points=points,
            pool=pool,
            pick=pick,
            section=section,
        )


def choose_version(*, problem: AssignedProblem, student_id: int | str | None) -> ProblemVersion:
    """For a copy on paper, its code stands for the student."""
    if problem.pool_id is None:
        return problem.version

    def rank(version: ProblemVersion) -> bytes:
        key = f"{problem.pool_id}:{student_id}:{version.problem_id}"
        return salted_hmac("ailette.pool", key, algorithm="sha256").digest()

    return sorted(problem.candidates, key=rank)[problem.pick]


@transaction.atomic
def move_up(*, problem: AssignedProblem) -> None:
    """From the top of a section, it moves to the end of the one above."""
    lock_blueprint(assignment_id=problem.assignment_id)
    siblings = AssignedProblem.objects.filter(assignment=problem.assignment_id)
    above = siblings.filter(position__lt=problem.position).last()
    if above and above.section != problem.section:
        siblings.filter(pk=problem.pk).update(section=above.section)
    elif above:
        # Through place 0, since no two problems may ever share a place.
        for moved, position in ((problem, 0), (above, problem.position), (problem, above.position)):
            siblings.filter(pk=moved.pk).update(position=position)


@transaction.atomic
def choose_parts(
    *, problem: AssignedProblem, version: ProblemVersion, points: Mapping[str, Decimal]
) -> None:
    """In a pool, they only weigh the parts: each of its problems is worth the same."""
    lock_blueprint(assignment_id=problem.assignment_id)
    if not points:
        raise BlueprintError(_("Give points to one part at least."))
    kept = [part for name, part in version.template.parts.items() if name in points]
    if len(kept) < len(version.template.parts) and all(part.when for part in kept):
        raise BlueprintError(
            _("These parts are only asked of some students. Also keep one that everyone gets.")
        )
    if missing := find_missing_part(version.template, points):
        part, other = (list(version.template.parts).index(name) + 1 for name in missing)
        raise BlueprintError(
            _("Part %(part)s needs a value that is given in part %(other)s. Keep both, or neither.")
            % {"part": part, "other": other}
        )
    parts = {**problem.parts, str(version.problem_id): {n: str(p) for n, p in points.items()}}
    if problem.pool:
        problem.pool.picks.update(parts=parts)
    else:
        problem.parts, problem.points = parts, sum(points.values(), Decimal(0))
        problem.save(update_fields=["parts", "points"])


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


def list_assigned_ids(*, course: Course) -> set[int]:
    """Those of the bank's problems that its graded work holds."""
    graded = AssignedProblem.objects.filter(
        assignment__course=course, assignment__is_practice=False
    )
    pairs = graded.values_list("version__problem", "pool__versions__problem")
    return {pk for pair in pairs for pk in pair if pk}


def with_problems(assignments: QuerySet[Assignment]) -> QuerySet[Assignment]:
    """The graded ones, in order, with all that scoring reads of their problems."""
    problems = AssignedProblem.objects.select_related("version", "pool").prefetch_related(
        "pool__versions"
    )
    graded = assignments.filter(is_practice=False).order_by("opens_at", "pk")
    return graded.prefetch_related(Prefetch("problems", problems))
