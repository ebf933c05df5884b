"""Send to the LMS each score that differs from the one it has."""

import logging
from datetime import datetime, timedelta

from django.core.cache import cache
from django.db.models import Max, Min, Q
from django.utils import timezone

from grader.models import Attendance, Grade, Override, Restatement, Rung, Variant, WorkingGrade
from lms.lti.batches import Owed, find_delay, send_batch
from lms.lti.client import PlatformError
from lms.lti.line_items import GoneError
from lms.lti.reports import list_reports
from lms.models import Column, Context, Delivery

logger = logging.getLogger(__name__)

LEASE = timedelta(minutes=5)
WHILE_HELD = timedelta(minutes=5)
EVERY = timedelta(hours=1)
"""For changes that leave no new row, such as an extension or other points."""

_SIGNS_OF_CHANGE = {
    Attendance: "assignment",
    Grade: "submission__variant__problem__assignment",
    Override: "variant__problem__assignment",
    Restatement: "variant__problem__assignment",
    Rung: "variant__problem__assignment",
    Variant: "problem__assignment",
    WorkingGrade: "working__variant__problem__assignment",
}


def claim_due_columns() -> list[int]:
    now = timezone.now()
    columns = Column.objects.filter(context__platform__is_active=True, is_gone=False)
    if not columns.exists():
        return []
    _note_changes()
    is_released = Q(is_held=True, assignment__shows_marks=True)
    is_due = Q(check_at__lte=now) | (Q(failures=0) & (Q(is_stale=True) | is_released))
    ids = list(columns.filter(is_due).exclude(leased_until__gt=now).values_list("pk", flat=True))
    free = Column.objects.exclude(leased_until__gt=now)
    return [pk for pk in ids if free.filter(pk=pk).update(leased_until=now + LEASE)]


def _note_changes() -> None:
    for model, path in _SIGNS_OF_CHANGE.items():
        rows, name = model._default_manager.all(), f"lms-seen:{model.__name__}"
        latest, seen = rows.aggregate(pk=Max("pk"))["pk"] or 0, cache.get(name)
        if latest != seen:
            changed = (
                Q() if seen is None else Q(assignment__in=rows.filter(pk__gt=seen).values(path))
            )
            Column.objects.filter(changed, is_stale=False).update(is_stale=True)
            cache.set(name, latest, None)


def send_again(*, context: Context) -> None:
    """At once, whatever was waiting or given up."""
    now = timezone.now()
    refused = Delivery.objects.filter(column__context=context, retry_at__isnull=False)
    refused.update(failures=0, retry_at=now)
    context.columns.update(check_at=now, is_stale=True, is_gone=False)


def send_scores(*, column_id: int) -> None:
    stored = Column.objects.filter(pk=column_id)
    stored.update(is_stale=False, is_held=False)
    if (column := stored.select_related("context__platform", "assignment__course").first()) is None:
        return
    failures, failure, is_gone = 0, {}, False
    try:
        check_at = _send_changed(column)
    except GoneError:
        logger.warning("Column %s is no longer in the LMS", column_id)
        check_at, is_gone = timezone.now(), True
        _forget_failures(column, but=[])
    except PlatformError as error:
        logger.warning("Scores of column %s were not sent: %s", column_id, error)
        failures, failure = column.failures + 1, error.by_language
        check_at = timezone.now() + find_delay(failures=failures)
    stored.update(
        check_at=check_at,
        is_held=column.is_held,
        is_gone=is_gone,
        failures=failures,
        failure=failure,
        leased_until=None,
    )


def _send_changed(column: Column) -> datetime:
    """Return when to look next."""
    now, changed = timezone.now(), _list_changed(column)
    _forget_failures(column, but=[delivery.identity_id for delivery, _report in changed])
    owed = [(delivery, report) for delivery, report in changed if not report.is_pending]
    due = [(delivery, report) for delivery, report in owed if (delivery.retry_at or now) <= now]
    if due and not send_batch(column=column, due=due):
        return now
    waiting = column.deliveries.filter(identity__in=[each.identity_id for each, _report in owed])
    later = timezone.now() + (WHILE_HELD if column.is_held else EVERY)
    return min(later, waiting.aggregate(first=Min("retry_at"))["first"] or later)


def _list_changed(column: Column) -> list[Owed]:
    """It notes on the column whether any is withheld."""
    assignment = column.assignment
    column.is_held = bool(assignment.exam) and not assignment.shows_marks
    if column.is_held or not assignment.is_published:
        return []
    reports = list_reports(assignment=assignment, at=timezone.now())
    deliveries = {each.identity_id: each for each in column.deliveries.all()}
    enrolled = column.context.enrolments.filter(has_left=False).select_related("identity")
    changed = []
    for identity in (each.identity for each in enrolled.order_by("pk")):
        if (report := reports.get(identity.user_id)) is None:
            continue
        delivery = deliveries.get(identity.pk) or Delivery(column=column)
        delivery.identity = identity
        if report.is_hidden:
            column.is_held = True
        elif report.summary != delivery.sent:
            changed.append((delivery, report))
    return changed


def _forget_failures(column: Column, but: list[int]) -> None:
    """A warning lasts only while its score is owed."""
    settled = column.deliveries.filter(retry_at__isnull=False).exclude(identity__in=but)
    settled.update(failures=0, failure={}, retry_at=None)
