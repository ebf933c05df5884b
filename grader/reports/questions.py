"""Lists of the questions about marks."""

from collections.abc import Collection

from django.db.models import F, QuerySet

from courses.models import Course, Role
from grader.models import MarkQuestion


def list_questions(*, courses: Collection[Course]) -> QuerySet[MarkQuestion]:
    """Those of their students, the oldest first. Staff's own trials reach nobody."""
    return MarkQuestion.objects.filter(
        variant__problem__assignment__course__in=courses,
        variant__student__memberships__course=F("variant__problem__assignment__course"),
        variant__student__memberships__role=Role.STUDENT,
    ).order_by("asked_at", "pk")


def list_own_questions(*, student_id: int, courses: Collection[Course]) -> QuerySet[MarkQuestion]:
    """The latest first."""
    own = MarkQuestion.objects.filter(
        variant__student=student_id, variant__problem__assignment__course__in=courses
    )
    return own.select_related(
        "variant__problem__assignment", "variant__version", "replied_by"
    ).order_by("-pk")
