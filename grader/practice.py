"""Fresh values at will, without giving away the answers to a graded variant."""

from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import AssignedProblem, Role, User
from grader.models import Variant
from grader.records import Record, load_record
from grader.scores import score_record
from grader.submitting import RefusedError
from grader.variants import draw_for, find_or_draw_variant, find_variant, store_variant
from solver.parts.quantity import QuantityPart

CANDIDATES = 20
MAX_PER_HOUR = 60


@dataclass(frozen=True)
class Guard:
    """The student's graded variants of the same problem, whose solutions are not open to them."""

    graded: list[Record]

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


def _is_alike(part: QuantityPart, practice: Variant, graded: Record) -> bool:
    theirs = graded.values.references.get(part.name, {})
    return "value" in theirs and part.tolerance.covers(
        part.reference_in_si(practice.references[part.name]), part.reference_in_si(theirs)
    )


def find_guard(*, problem: AssignedProblem, student: User) -> Guard:
    """Assignments that have yet to open count too. Exams do not: it would tell what they hold."""
    studied = student.memberships.filter(role=Role.STUDENT, is_active=True).values("course")
    same = problem.version.problem_id
    graded = (
        AssignedProblem.objects.filter(Q(version__problem=same) | Q(pool__versions__problem=same))
        .filter(
            assignment__is_practice=False,
            assignment__is_published=True,
            assignment__exam="",
            assignment__course__in=studied,
        )
        .select_related("assignment", "version")
        .distinct()
    )
    records = (
        load_record(variant=find_or_draw_variant(problem=p, student=student)) for p in graded
    )
    return Guard([r for r in records if r.version.problem_id == same and not _is_disclosed(r)])


def _is_disclosed(record: Record) -> bool:
    is_finished = score_record(record=record).is_finished
    return record.terms.shows_solution(timezone.now(), is_finished=is_finished)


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
