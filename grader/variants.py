"""Draw and store each student's variant."""

import logging

from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.access import list_students
from courses.assignments import choose_version
from courses.models import AssignedProblem, User
from grader.models import Release, Variant
from solver.templates.errors import TemplateError
from solver.variants.choosing import draw_variant

logger = logging.getLogger(__name__)


def find_or_draw_variant(*, problem: AssignedProblem, student: User) -> Variant:
    """Raises TemplateError when the requirements leave no variant for this student's seed."""
    found = find_variant(problem=problem, student=student)
    return found or store_variant(variant=draw_for(problem=problem, student_id=student.pk))


def find_variant(*, problem: AssignedProblem, student: User | int) -> Variant | None:
    """Of several rounds, the latest."""
    stored = problem.variants.select_related("version").filter(student=student)
    variant: Variant | None = stored.order_by("round").last()
    return variant


def store_variant(*, variant: Variant) -> Variant:
    """If another request got there first, its variant is the one returned."""
    Variant.objects.bulk_create([variant], ignore_conflicts=True)
    stored = find_variant(problem=variant.problem, student=variant.student_id)
    assert stored is not None
    return stored


def list_unreleased_problems() -> list[int]:
    problems = AssignedProblem.objects.filter(
        release=None,
        assignment__is_practice=False,
        assignment__is_published=True,
        assignment__opens_at__lte=timezone.now(),
    )
    return list(problems.values_list("pk", flat=True))


def release_problem(*, problem_id: int) -> None:
    """Draw a variant for each student who has none. It can be run twice, or twice at once."""
    problems = AssignedProblem.objects.select_related("assignment", "version").prefetch_related(
        "pool__versions"
    )
    if (problem := problems.filter(pk=problem_id).first()) is None:
        return
    students = list_students(course_id=problem.assignment.course_id).exclude(
        user__variants__problem=problem
    )
    variants = []
    for student_id in students.order_by("user").values_list("user", flat=True):
        try:
            variants.append(draw_for(problem=problem, student_id=student_id))
        except TemplateError as error:
            logger.error("No variant of %s for user %s: %s", problem, student_id, error)
    Variant.objects.bulk_create(variants, ignore_conflicts=True, batch_size=500)
    Release.objects.get_or_create(problem=problem)


def draw_for(
    *, problem: AssignedProblem, student_id: int, round: int = 0, salt: str = ""
) -> Variant:
    """It is not stored yet."""
    digest = salted_hmac(
        "ailette.seed", f"{problem.pk}:{student_id}{salt}", algorithm="sha256"
    ).digest()
    seed = int.from_bytes(digest[:8]) >> 1
    version = choose_version(problem=problem, student_id=student_id)
    drawn = draw_variant(version.template, seed)
    return Variant(
        problem=problem,
        student_id=student_id,
        version=version,
        round=round,
        seed=seed,
        draw=drawn.stored_draw(),
        references=drawn.references,
    )


def lock_variant(*, variant_id: int) -> None:
    """Until the transaction ends, nobody else stores a submission or a grade for this variant."""
    Variant.objects.select_for_update().filter(pk=variant_id).values_list("pk").get()
