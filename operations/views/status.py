"""What an administrator looks at on a bad day."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from celery import current_app
from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.timesince import timesince
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from kombu.exceptions import ChannelError

from grader.answers.marking import list_unmarked
from jobs.queueing import QUEUES
from problems.access import find_author


@require_safe
@never_cache
def show_status(request: HttpRequest) -> HttpResponse:
    find_author(request)
    unmarked = list_unmarked().aggregate(
        count=Count("pk"), oldest=Min("received_at"), failing=Count("pk", filter=Q(failures__gt=0))
    )
    queues = _ask_broker()
    context = {
        **unmarked,
        "age": _word_age(unmarked["oldest"]),
        "queues": queues,
        "unattended": [name for name, _depth, workers in queues if not workers],
    }
    return render(request, "operations/status.html", context)


def _word_age(moment: datetime | None) -> str:
    if moment is None:
        return "–"
    seconds = round((timezone.now() - moment).total_seconds())
    return f"{seconds} s" if seconds < 120 else timesince(moment)


def _ask_broker() -> list[tuple[str, int, int]]:
    """Each queue with its depth and its workers, or nothing if the broker is down."""
    with suppress(Exception), current_app.connection_for_write() as broker:
        broker.ensure_connection(max_retries=0)
        depths = [_count_messages(broker, queue) for queue in QUEUES]
        names = [
            name
            for reply in current_app.control.ping(timeout=1, connection=broker)
            for name in reply
        ]
        return [
            (queue, depth, sum(name.startswith(f"{queue}@") for name in names))
            for queue, depth in zip(QUEUES, depths, strict=True)
        ]
    return []


def _count_messages(broker: Any, queue: str) -> int:
    """Of every priority. Redis forgets a queue once it is empty."""
    try:
        return int(broker.default_channel.queue_declare(queue, passive=True).message_count)
    except ChannelError:
        return 0
