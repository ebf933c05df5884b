"""Fresh values at will, without giving away the answers to a graded variant."""

from dataclasses import dataclass
from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from courses.deadlines import shows_solution
from courses.models import AssignedProblem, Role, User
from grader.models import Variant
from grader.scores import score_variant
from grader.submitting import RefusedError
from grader.variants import draw_for, find_or_draw_variant, find_variant, store_variant
from solver.parts.quantity import QuantityPart

CANDIDATES = 20
MAX_PER_HOUR = 60


@dataclass(frozen=True)
class Guard:
    """The student's graded variants of the same problem, whose solutions are not open to them."""

    graded: list[Variant]

    def __bool__(self) -> bool:
        return bool(self.graded)

    def set_aside(self, practice: Variant) -> set[str]:
        """The parts whose answer would also do for a graded variant. Formulas and choices may."""
        return {
            name
            for name, part in practice.version.template.parts.items()
            for graded in self.graded
            if not isinstance(part, QuantityPart) or _is_alike(part, practice, graded)
        }


def _is_alike(part: QuantityPart, practice: Variant, graded: Variant) -> bool:
    theirs = graded.references.get(part.name, {})
    return "value" in theirs and part.tolerance.covers(
        part.reference_in_si(practice.references[part.name]), part.reference_in_si(theirs)
    )


def find_guard(*, problem: AssignedProblem, student: User) -> Guard:
    """Assignments that have yet to open count too."""
    graded_problems = AssignedProblem.objects.select_related("assignment", "version").filter(
        version__problem=problem.version.problem_id,
        assignment__is_practice=False,
        assignment__course__memberships__user=student,
        assignment__course__memberships__role=Role.STUDENT,
    )
    variants = (find_or_draw_variant(problem=p, student=student) for p in graded_problems)
    return Guard([variant for variant in variants if not _is_disclosed(variant)])


def _is_disclosed(variant: Variant) -> bool:
    is_finished = score_variant(variant=variant).is_finished
    return shows_solution(
        assignment=variant.problem.assignment, at=timezone.now(), is_finished=is_finished
    )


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
    guard = find_guard(problem=problem, student=student)
    graded = Variant.objects.filter(
        version__problem=problem.version.problem_id, problem__assignment__is_practice=False
    )
    candidates = [
        draw_for(problem=problem, student_id=student.pk, round=number, salt=f":{number}:{index}")
        for index in range(CANDIDATES)
    ]
    candidates.sort(key=lambda candidate: len(guard.set_aside(candidate)))
    free = (
        candidate for candidate in candidates if not graded.filter(draw=candidate.draw).exists()
    )
    return store_variant(variant=next(free, candidates[0]))
