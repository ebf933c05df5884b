"""Wait a moment for a worker's result, which saves the browser from asking for it."""

import time
from collections.abc import Callable

PAUSES = (0.04, 0.06, 0.1, 0.15, 0.25, 0.4)
REST = 2.0


class Waiter:
    """Once a wait is in vain, it rests: absent workers must not tie up the web server's threads."""

    def __init__(self) -> None:
        self._rests_until = 0.0

    def wait(self, is_done: Callable[[], bool]) -> bool:
        if time.monotonic() < self._rests_until:
            return False
        for pause in PAUSES:
            time.sleep(pause)
            if is_done():
                return True
        self._rests_until = time.monotonic() + REST
        return False
