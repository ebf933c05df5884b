"""Fresh values at will, without giving away the answers to a graded variant."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import AssignedProblem, User
from grader.answers.submitting import RefusedError
from grader.disclosure import find_stakes
from grader.models import Variant
from grader.variants import draw_for, find_variant, store_variant

CANDIDATES = 20
MAX_PER_HOUR = 60


def find_or_draw_practice(*, problem: AssignedProblem, student: User) -> Variant:
    return find_variant(problem=problem, student=student) or _draw_round(problem, student, 0)


def draw_new_values(*, current: Variant) -> Variant:
    recent = current.problem.variants.filter(
        student=current.student_id, drawn_at__gt=timezone.now() - timedelta(hours=1)
    )
    if recent.count() >= MAX_PER_HOUR:
        raise RefusedError(
            _("You have drawn many values in the last hour. Try these, or come back later.")
        )
    return _draw_round(current.problem, current.student, current.round + 1)


def _draw_round(problem: AssignedProblem, student: User, number: int) -> Variant:
    """The best of a few draws: nobody's graded variant, and as few parts set aside as can be."""
    stakes = find_stakes(problem=problem, problem_id=problem.version.problem_id, student=student)
    graded = Variant.objects.filter(
        version__problem=problem.version.problem_id, problem__assignment__is_practice=False
    )
    candidates = [
        draw_for(problem=problem, student_id=student.pk, round=number, salt=f":{number}:{index}")
        for index in range(CANDIDATES)
    ]
    candidates.sort(key=lambda candidate: len(stakes.set_aside(candidate)))
    free = (
        candidate for candidate in candidates if not graded.filter(draw=candidate.draw).exists()
    )
    return store_variant(variant=next(free, candidates[0]))
