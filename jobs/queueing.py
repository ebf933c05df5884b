"""Hand work to a worker, without depending on the broker."""

import logging
import time
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

logger = logging.getLogger(__name__)

QUEUES = ("marking", "slow")

SWEEP_SIZE = 900

SLOW = 0.9
REST = 3.0
"""A broker that hangs makes one request wait for its time-out, and not every one."""


@dataclass
class _Broker:
    is_failing: bool = False
    rests_until: float = 0.0


_broker = _Broker()


def queue_task(task: Any, **arguments: Any) -> bool:
    """Whether it was queued. What the database says is still to do, the sweep finds later."""
    if (start := time.monotonic()) < _broker.rests_until:
        return False
    try:
        task.delay(**arguments)
    except Exception as error:
        # Each transport has errors of its own.
        logger.warning("%s was not queued: %s", task.name, type(error).__name__)
        if (now := time.monotonic()) - start > SLOW:
            _broker.rests_until = now + REST
        _broker.is_failing = True
        return False
    _broker.is_failing = False
    return True


def is_broker_failing() -> bool:
    return _broker.is_failing


def claim_overdue(rows: QuerySet[Any], *, retry_after: timedelta) -> list[Any]:
    """The ids of those whose `retry_at` has passed. They are not listed again for a while."""
    now = timezone.now()
    overdue = rows.filter(retry_at__lte=now)
    if ids := list(overdue.order_by("retry_at").values_list("pk", flat=True)[:SWEEP_SIZE]):
        overdue.filter(pk__in=ids).update(retry_at=now + retry_after)
    return sorted(ids)
