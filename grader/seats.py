"""Find a variant in one query, with what tells whether its answers are all there is to read."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Exists, OuterRef, Q

from courses.models import Extension, Role
from grader.models import Attendance, Disclosure, Override, Restatement, Variant

_ITS_OWN = {"variant": OuterRef("pk")}
_THEIRS = {"student": OuterRef("student")}
_IN_ASSIGNMENT = Q(assignment=OuterRef("problem__assignment"))

_SEATS = Variant.objects.select_related("version", "problem__assignment").annotate(
    is_adjusted=Q(is_reopened=True)
    | Exists(Disclosure.objects.filter(**_ITS_OWN))
    | Exists(Restatement.objects.filter(**_ITS_OWN))
    | Exists(Override.objects.filter(**_ITS_OWN))
    | Exists(Extension.objects.filter(_IN_ASSIGNMENT, **_THEIRS))
    | Exists(
        Attendance.objects.filter(_IN_ASSIGNMENT | Q(state=Attendance.State.WRITING), **_THEIRS)
    )
    | Exists(
        Variant.objects.filter(problem=OuterRef("problem"), round__gt=OuterRef("round"), **_THEIRS)
    )
)


@dataclass(frozen=True)
class Seat:
    """A variant, with its version, problem and assignment."""

    variant: Variant
    is_adjusted: bool
    """By a regrade, an override, an extension, a solution shown, an exam or another round."""


def find_seat(*, student_id: int, assignment_id: int, position: int) -> Seat | None:
    """The latest round of someone who is a student of the course."""
    seats = _SEATS.filter(
        student=student_id,
        problem__assignment=assignment_id,
        problem__position=position,
        problem__is_open=True,
        problem__assignment__course__memberships__user=student_id,
        problem__assignment__course__memberships__role=Role.STUDENT,
        problem__assignment__course__memberships__is_active=True,
    )
    return _seat(seats.order_by("-round").first())


def find_unmarked_seat(*, submission_id: int) -> Seat | None:
    unmarked = _SEATS.filter(submissions=submission_id, submissions__retry_at__isnull=False)
    return _seat(unmarked.first())


def _seat(variant: Any) -> Seat | None:
    return Seat(variant, variant.is_adjusted) if variant else None
