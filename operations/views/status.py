"""What an administrator looks at on a bad day."""

from contextlib import suppress
from typing import Any

from celery import current_app
from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from kombu.exceptions import ChannelError

from grader.models import Submission
from jobs.queueing import QUEUES
from problems.access import find_author


@require_safe
@never_cache
def show_status(request: HttpRequest) -> HttpResponse:
    find_author(request)
    unmarked = Submission.objects.filter(retry_at__isnull=False).aggregate(
        count=Count("pk"), oldest=Min("received_at"), failing=Count("pk", filter=Q(failures__gt=0))
    )
    age = unmarked["oldest"] and round((timezone.now() - unmarked["oldest"]).total_seconds())
    return render(
        request, "operations/status.html", {**unmarked, "age": age, "queues": _ask_broker()}
    )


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
