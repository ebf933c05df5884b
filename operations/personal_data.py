"""Export or erase all that the site holds on one person."""

import logging
from typing import Any

from django.db import transaction
from django.db.models import ProtectedError, QuerySet
from django.utils.translation import gettext as _

from courses.models import Extension, Membership, Role, User
from exams.models import Copy, PrintRun, SavedAnswer, Sitting
from exams.printing import rebuild_run
from grader.models import (
    Attendance,
    Disclosure,
    Forecast,
    Grade,
    MarkQuestion,
    Override,
    Restatement,
    Rung,
    Score,
    Submission,
    Variant,
    Working,
    WorkingGrade,
)
from jobs.models import Job
from lms.models import Delivery, Identity

logger = logging.getLogger(__name__)


class ErasureError(Exception):
    """The message says why nothing was erased."""


def export_person(*, user: User) -> dict[str, Any]:
    account = (
        "username",
        "first_name",
        "last_name",
        "email",
        "language",
        "date_joined",
        "last_login",
    )
    labels = {
        "memberships": ["course__title"],
        "variants": ["problem__assignment__title", "version__problem__slug"],
    }
    data: dict[str, Any] = {"account": {name: getattr(user, name) for name in account}}
    for name, rows in {**_list_rows(user), "copies": user.copies.all()}.items():
        columns = [field.attname for field in rows.model._meta.concrete_fields]
        data[name] = list(rows.order_by("pk").values(*columns, *labels.get(name, ())))
    return data


@transaction.atomic
def erase_person(*, user: User) -> None:
    """PDFs that bore their name are built again without it."""
    refusal = ErasureError(
        _("This person teaches, or has authored or marked others' work, so their account stays.")
    )
    if user.is_staff or user.is_superuser or user.memberships.filter(role=Role.INSTRUCTOR).exists():
        raise refusal
    user_id = user.pk
    # An export that waits to be fetched may name them.
    Job.objects.filter(retry_at=None).delete()
    runs = list(PrintRun.objects.filter(copies__student=user).distinct())
    user.copies.update(student=None, name="", student_number="", marked_at=None)
    if name := user.get_full_name():
        # A copy printed for them may have gone to someone else.
        named = Copy.objects.filter(name=name, run__assignment__course__memberships__user=user)
        runs += PrintRun.objects.filter(copies__in=named)
        named.update(name="", student_number="")
    for run in runs:
        rebuild_run(run=run)
    try:
        for rows in _list_rows(user).values():
            rows.delete()
        user.delete()
    except ProtectedError:
        raise refusal from None
    logger.info("User %s was erased", user_id)


def _list_rows(user: User) -> dict[str, QuerySet[Any]]:
    """In an order in which they can be deleted."""
    return {
        "scores": Score.objects.filter(student=user),
        "questions_about_marks": MarkQuestion.objects.filter(variant__student=user),
        "grades": Grade.objects.filter(submission__variant__student=user),
        "submissions": Submission.objects.filter(variant__student=user),
        "working_grades": WorkingGrade.objects.filter(working__variant__student=user),
        "workings": Working.objects.filter(variant__student=user),
        "rungs_of_help": Rung.objects.filter(variant__student=user),
        "overrides": Override.objects.filter(variant__student=user),
        "forecasts": Forecast.objects.filter(variant__student=user),
        "restatements": Restatement.objects.filter(variant__student=user),
        "solutions_shown": Disclosure.objects.filter(variant__student=user),
        "attendances": Attendance.objects.filter(student=user),
        "variants": Variant.objects.filter(student=user),
        "saved_answers": SavedAnswer.objects.filter(sitting__student=user),
        "sittings": Sitting.objects.filter(student=user),
        "sent_grades": Delivery.objects.filter(identity__user=user),
        "lms_identities": Identity.objects.filter(user=user),
        "extensions": Extension.objects.filter(student=user),
        "memberships": Membership.objects.filter(user=user),
    }
