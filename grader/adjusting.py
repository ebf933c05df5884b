"""What staff change by hand once students may have worked."""

import logging
from decimal import Decimal

from django.db import transaction
from django.db.models import ProtectedError
from django.utils.translation import gettext as _

from courses.assignments import BlueprintError, lock_blueprint
from courses.models import AssignedProblem, Assignment, Role, User
from courses.templatetags.course_formats import points as show_points
from grader.attendance import find_attendance, note_presence
from grader.models import (
    Attendance,
    Grade,
    MarkQuestion,
    Override,
    Rung,
    Submission,
    Variant,
    Working,
    WorkingGrade,
)
from grader.scoring.scores import score_variant
from grader.scoring.table import rescore_problem

logger = logging.getLogger(__name__)


class AdjustmentError(Exception):
    """The message says why nothing was done."""


@transaction.atomic
def override_part(
    *, variant: Variant, part: str, points: Decimal | None, reason: str, by: User
) -> None:
    """With no points, the answers count again."""
    most = score_variant(variant=variant).parts[part].points
    # A third of ten points is shown as 3.33 or 6.67, and typing what is shown must give it all.
    if points is not None and not 0 <= points <= max(most, round(most, 2)):
        raise AdjustmentError(_("Give between 0 and %(most)s.") % {"most": show_points(most)})
    variant.overrides.create(part=part, points=points, reason=reason, made_by=by)
    rescore_problem(problem=variant.problem, student_id=variant.student_id)
    assignment, student_id = variant.problem.assignment, variant.student_id
    attendance = find_attendance(assignment=assignment, student_id=student_id)
    if assignment.exam and not (attendance.state or attendance.make_up_opens_at):
        # An exam marked wholly by hand has been sat too.
        note_presence(
            assignment_id=assignment.pk, student_id=student_id, state=Attendance.State.SAT
        )
    logger.info("User %s overrode part %s of variant %s", by.pk, part, variant.pk)


@transaction.atomic
def remove_problem(*, problem: AssignedProblem) -> None:
    """Staff's own trials go with it. A student's work never does."""
    try:
        lock_blueprint(assignment_id=problem.assignment_id)
    except BlueprintError as error:
        raise AdjustmentError(str(error)) from None
    staff = problem.assignment.course.memberships.exclude(role=Role.STUDENT).values("user")
    trials = problem.variants.filter(student__in=staff)
    MarkQuestion.objects.filter(variant__in=trials).delete()
    Grade.objects.filter(submission__variant__in=trials).delete()
    Submission.objects.filter(variant__in=trials).delete()
    WorkingGrade.objects.filter(working__variant__in=trials).delete()
    for model in (Override, Working, Rung):
        model.objects.filter(variant__in=trials).delete()
    try:
        problem.variants.all().delete()
    except ProtectedError:
        raise AdjustmentError(
            _(
                "Students have worked on this, so it stays. You can set its points to 0, or hide "
                "the assignment."
            )
        ) from None
    pool = problem.pool
    problem.delete()
    if pool and not pool.picks.exists():
        pool.delete()


@transaction.atomic
def delete_assignment(*, assignment: Assignment) -> None:
    for problem in assignment.problems.all():
        remove_problem(problem=problem)
    assignment.delete()
