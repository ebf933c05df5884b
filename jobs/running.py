"""Do a job in a worker, and store how far it has come and how it ends."""

import logging
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from datetime import timedelta

from celery.exceptions import SoftTimeLimitExceeded
from django.db.models import Q
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from jobs.models import Job
from jobs.queueing import claim_overdue

logger = logging.getLogger(__name__)

TIME_LIMITS = {"soft_time_limit": 180, "time_limit": 190}
"""For the task of every job."""
LOST_AFTER = timedelta(seconds=200)
RETRY_AFTER = timedelta(seconds=20)
KEPT_FOR = timedelta(hours=1)
REPORT_EVERY = 0.5

Report = Callable[[int, int], None]
"""Called with how much is done, and out of how much."""


@dataclass(frozen=True)
class Piece:
    """Of a page. It is shown as it is, so it must come from a template."""

    html: str


@dataclass(frozen=True)
class File:
    file_name: str
    content_type: str
    data: bytes


@dataclass(frozen=True)
class Redirection:
    next_page: str
    notice: str


@dataclass(frozen=True)
class Failure:
    failure: str


Outcome = Piece | File | Redirection | Failure


def run_job(*, job_id: str, work: Callable[..., Outcome]) -> None:
    """`work` takes the job's arguments and a `report`, and runs in its owner's language."""
    stored, now = Job.objects.filter(pk=job_id), timezone.now()
    is_taken = stored.filter(started_at=None).update(started_at=now, retry_at=now + LOST_AFTER)
    if not (is_taken and (job := stored.first())):
        return
    with translation.override(job.language):
        try:
            outcome = work(**job.arguments, report=_make_report(job_id))
        except SoftTimeLimitExceeded:
            outcome = Failure(_("This took over three minutes, so it was stopped."))
        except Exception:
            logger.exception("Job %s of %s failed", job_id, job.task)
            outcome = Failure(_("This failed on our side. Try again."))
    stored.update(retry_at=None, arguments={}, **asdict(outcome))


def _make_report(job_id: str) -> Report:
    last = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last > REPORT_EVERY:
            Job.objects.filter(pk=job_id).update(done=done, total=total)
            last = time.monotonic()

    return report


def claim_overdue_jobs() -> list[tuple[str, str]]:
    """The task and the id of each whose message may be lost."""
    ids = claim_overdue(Job.objects.filter(started_at=None), retry_after=RETRY_AFTER)
    return [
        (task, str(pk)) for task, pk in Job.objects.filter(pk__in=ids).values_list("task", "pk")
    ]


def clear_old_jobs() -> None:
    """One that died with its worker is not run again, since it may be what killed it."""
    now = timezone.now()
    is_lost = Q(started_at__isnull=False, retry_at__lte=now)
    for job in Job.objects.filter(is_lost | Q(asked_at__lt=now - KEPT_FOR)).defer("data", "html"):
        stored = Job.objects.filter(pk=job.pk)
        if job.asked_at < now - KEPT_FOR:
            stored.delete()
            continue
        with translation.override(job.language):
            stored.filter(is_lost).update(
                retry_at=None, failure=_("The worker stopped before it had finished. Try again.")
            )
