"""Send to the LMS each score that differs from the one it has."""

import logging
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from urllib.parse import urlsplit

from django.core.cache import cache
from django.db.models import Max, Q
from django.utils import timezone

from courses.spreadsheets import format_points
from grader.gradebook import count_points, tabulate_scores
from grader.models import Grade, Override, Restatement, Variant
from lms.client import Client, PlatformError
from lms.models import Column, Identity
from solver.language import phrase

logger = logging.getLogger(__name__)

SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/"
BATCH_TIME = timedelta(seconds=20)
LEASE = timedelta(minutes=5)
FIRST_RETRY = timedelta(seconds=30)
WHILE_HELD = timedelta(minutes=5)
EVERY = timedelta(hours=1)
"""For changes that leave no new row, such as an extension or other points."""

_SIGNS_OF_CHANGE = {
    Grade: "submission__variant__problem__assignment",
    Override: "variant__problem__assignment",
    Restatement: "variant__problem__assignment",
    Variant: "problem__assignment",
}

NO_COLUMN = phrase(
    en="The platform gave no address for the column of grades.",
    fr="La plateforme n'a pas donné d'adresse pour la colonne de notes.",
)


def claim_due_columns() -> list[int]:
    columns, now = Column.objects.filter(context__platform__is_active=True), timezone.now()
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
        rows, name = model.objects.all(), f"lms-seen:{model.__name__}"
        latest, seen = rows.aggregate(pk=Max("pk"))["pk"] or 0, cache.get(name)
        if latest != seen:
            changed = (
                Q() if seen is None else Q(assignment__in=rows.filter(pk__gt=seen).values(path))
            )
            Column.objects.filter(changed, is_stale=False).update(is_stale=True)
            cache.set(name, latest, None)


def send_scores(*, column_id: int) -> None:
    stored = Column.objects.filter(pk=column_id)
    stored.update(is_stale=False, is_held=False)
    if (column := stored.select_related("context__platform", "assignment__course").first()) is None:
        return
    try:
        wait = _send_changed(column)
    except PlatformError as error:
        logger.warning("Scores of column %s were not sent: %s", column_id, error)
        wait, failures, failure = (
            min(FIRST_RETRY * 2 ** min(column.failures, 9), EVERY),
            column.failures + 1,
            error.by_language,
        )
    else:
        failures, failure = 0, {}
    stored.update(
        check_at=timezone.now() + wait,
        is_held=column.is_held,
        failures=failures,
        failure=failure,
        leased_until=None,
    )


def _send_changed(column: Column) -> timedelta:
    """Return how long until the next look."""
    client, stop_at = Client(column.context.platform, SCOPE + "score"), timezone.now() + BATCH_TIME
    refusal = None
    for identity, score, points in _list_changed(column):
        if timezone.now() > stop_at:
            return timedelta()
        address = urlsplit(column.url or _find_line_item(column))
        body = {
            "userId": identity.subject,
            "scoreGiven": float(format_points(score)),
            "scoreMaximum": float(points),
            "timestamp": timezone.now().isoformat(timespec="milliseconds"),
            "activityProgress": "Completed",
            "gradingProgress": "FullyGraded",
        }
        try:
            client.post(
                address._replace(path=address.path.rstrip("/") + "/scores").geturl(),
                "lis.v1.score",
                body,
            )
            outcome = {"sent": _describe(score, points), "failure": ""}
        except PlatformError as error:
            # One student whom the LMS refuses must not hold back the others.
            if error.status not in (400, 403, 404, 409, 422):
                raise
            outcome, refusal = {"failure": str(error)}, error
        column.deliveries.update_or_create(identity=identity, defaults=outcome)
    if refusal:
        raise refusal
    return WHILE_HELD if column.is_held else EVERY


def _list_changed(column: Column) -> Iterator[tuple[Identity, Decimal, Decimal]]:
    """Those that were refused come last. It notes on the column whether any is withheld."""
    assignment, now = column.assignment, timezone.now()
    column.is_held = bool(assignment.exam) and not assignment.shows_marks
    if column.is_held or not assignment.is_published:
        return
    deliveries = {each.identity_id: each for each in column.deliveries.all()}
    totals = {
        r.member.user_id: r.assignments[0]
        for r in tabulate_scores(course=assignment.course, only=assignment).rows
    }
    identities = Identity.objects.filter(enrolments__context=column.context, user__in=totals)
    for identity in sorted(
        identities, key=lambda i: i.pk in deliveries and bool(deliveries[i.pk].failure)
    ):
        total, sent = (
            totals[identity.user_id],
            deliveries[identity.pk].sent if identity.pk in deliveries else "",
        )
        if not total.terms.shows_verdicts(now):
            column.is_held = True
        elif (
            (total.is_started or sent)
            and total.points
            and not total.pending_count
            and sent != _describe(total.score, total.points)
        ):
            yield identity, total.score, total.points


def _describe(score: Decimal, points: Decimal) -> str:
    return f"{format_points(score)}/{format_points(points)}"


def _find_line_item(column: Column) -> str:
    client, ours = (
        Client(column.context.platform, SCOPE + "lineitem"),
        f"ailette-{column.assignment_id}",
    )
    pages = client.pages(column.list_url, "lis.v2.lineitemcontainer")
    items = (
        item for page in pages if isinstance(page, list) for item in page if isinstance(item, dict)
    )
    item = next(
        (
            i
            for i in items
            if i.get("resourceId") == ours or i.get("resourceLinkId") == column.link_id
        ),
        None,
    )
    wanted = {
        "label": column.assignment.title,
        "scoreMaximum": float(count_points(assignment=column.assignment)),
        "resourceId": ours,
        "resourceLinkId": column.link_id,
    }
    item = item or client.post(column.list_url, "lis.v2.lineitem", wanted)
    if not (isinstance(item, dict) and isinstance(item.get("id"), str)):
        raise PlatformError(NO_COLUMN)
    column.url = item["id"]
    column.save(update_fields=["url"])
    return str(item["id"])
