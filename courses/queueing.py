"""Hand work to a worker, without depending on the broker."""

import logging
from typing import Any

logger = logging.getLogger(__name__)


def queue_task(task: Any, **arguments: Any) -> bool:
    """Whether it was queued. What the database says is still to do, the sweep finds later."""
    try:
        task.delay(**arguments)
    except Exception as error:
        # Each transport has errors of its own.
        logger.warning("%s was not queued: %s", task.name, type(error).__name__)
        return False
    return True
