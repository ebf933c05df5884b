"""Post the scores that one column owes, and tell a refused student from a platform that is down."""

import logging
from collections.abc import Sequence
from datetime import datetime, timedelta

from django.utils import timezone

from lms.lti.client import Client, ClosedError, PlatformError, RefusalError
from lms.lti.line_items import SCOPE, check_line_item, find_scores_url
from lms.lti.reports import Report, write_score
from lms.models import Column, Delivery
from solver.language import NO_TEXT, phrase

logger = logging.getLogger(__name__)

BATCH_TIME = timedelta(seconds=20)
FIRST_RETRY = timedelta(seconds=30)
LAST_RETRY = timedelta(hours=1)
MAX_FAULTS = 5
"""In a row, with no reason from the service. Past them, it is taken to be down."""
MAX_REFUSALS = 20
"""In a row, among students who were refused before. The others wait for the next turn."""

LOCKED = phrase(
    en="Moodle may have this grade locked in its gradebook.",
    fr="Cette note est peut-être verrouillée dans le carnet de notes de Moodle.",
)

Owed = tuple[Delivery, Report]


def find_delay(*, failures: int) -> timedelta:
    delay: timedelta = FIRST_RETRY * 2 ** min(failures - 1, 9)
    return min(delay, LAST_RETRY)


def send_batch(*, column: Column, due: Sequence[Owed]) -> bool:
    """Return whether time sufficed. It raises only what concerns every student.

    Those who failed least go first, so that a failure never stands before a score that would pass.
    """
    client, url = Client(column.context.platform, SCOPE + "score"), find_scores_url(column=column)
    queue, stop_at = sorted(due, key=lambda owed: owed[0].failures), timezone.now() + BATCH_TIME
    faults, refusals, is_checked = 0, 0, False
    for place, (delivery, report) in enumerate(queue):
        if timezone.now() > stop_at:
            return False
        try:
            _deliver(client, url, delivery, report)
        except ClosedError:
            raise
        except PlatformError as error:
            if error.is_missing and not is_checked:
                check_line_item(column=column)
                is_checked = True
            _note_failure(delivery, error)
            is_retry = delivery.failures > 1
            faults = 0 if isinstance(error, RefusalError) else faults + 1
            refusals += is_retry
            is_down = faults >= MAX_FAULTS or (faults > 1 and timezone.now() > stop_at)
            if is_down and not is_retry:
                raise
            if is_down:
                _put_off_retries(column, tried=[each.pk for each, _report in queue[: place + 1]])
                break
            if refusals >= MAX_REFUSALS:
                waiting = [later.pk for later, _report in queue[place + 1 :]]
                column.deliveries.filter(pk__in=waiting).update(retry_at=delivery.retry_at)
                break
        else:
            faults = refusals = 0
    return True


def _put_off_retries(column: Column, tried: list[int]) -> None:
    """All wait as one, longer each time, and the others go first next. New scores still go."""
    failing = column.deliveries.filter(retry_at__isnull=False)
    most = max(column.failures, *failing.values_list("failures", flat=True))
    failing.filter(pk__in=tried).update(failures=most + 1)
    failing.update(retry_at=timezone.now() + find_delay(failures=most))


def _deliver(client: Client, url: str, delivery: Delivery, report: Report) -> None:
    subject, at = delivery.identity.subject, _stamp(delivery)

    def post(is_first: bool) -> None:
        body = write_score(report=report, subject=subject, at=at, is_first=is_first)
        client.post(url, "lis.v1.score", body)

    is_first = not (delivery.sent or delivery.sent_at)
    try:
        post(is_first)
    except RefusalError as error:
        # Canvas has a submission that we have no note of: its reply was lost, or the link redone.
        if not (is_first and error.status == 422 and "attempts" in error.reason):
            raise
        post(is_first=False)
    delivery.sent, delivery.sent_at = report.summary, at
    delivery.failures, delivery.failure, delivery.retry_at = 0, {}, None
    delivery.save()


def _stamp(delivery: Delivery) -> datetime:
    """Moodle refuses a score that is not later than the last, and counts in whole seconds."""
    now = timezone.now()
    return max(now, delivery.sent_at + timedelta(seconds=1)) if delivery.sent_at else now


def _note_failure(delivery: Delivery, error: PlatformError) -> None:
    logger.warning("A score of column %s was not taken: %s", delivery.column_id, error)
    advice = LOCKED if isinstance(error, RefusalError) and error.status == 500 else NO_TEXT
    delivery.failures += 1
    delivery.failure = PlatformError(advice.then(error.message)).by_language
    delivery.retry_at = timezone.now() + find_delay(failures=delivery.failures)
    delivery.save()
