"""Hand work to a worker, without depending on the broker."""

import logging
import time
from typing import Any

logger = logging.getLogger(__name__)

SLOW = 0.9
REST = 3.0
"""A broker that hangs makes one request wait for its time-out, and not every one."""

_failed_at = [-REST]


def queue_task(task: Any, **arguments: Any) -> bool:
    """Whether it was queued. What the database says is still to do, the sweep finds later."""
    if (start := time.monotonic()) < _failed_at[0] + REST:
        return False
    try:
        task.delay(**arguments)
    except Exception as error:
        # Each transport has errors of its own.
        logger.warning("%s was not queued: %s", task.name, type(error).__name__)
        # Only a slow failure is worth avoiding next time.
        if time.monotonic() - start > SLOW:
            _failed_at[0] = time.monotonic()
        return False
    return True
