"""Answer jobs, one line of JSON each, within a bound of time and memory."""

import json
import resource
import select
import signal
import sys
import time
from contextlib import suppress
from typing import Any

from solver.algebra.engine.jobs import JOBS

SECONDS_PER_JOB = 3
IDLE_SECONDS = 60
MAX_BYTES = 2**30


class _TimeIsUp(BaseException):
    """sympy catches Exception in places."""


def _interrupt(*_: object) -> None:
    raise _TimeIsUp


def _run(name: str, *arguments: Any) -> Any:
    """A job yields ever better results, so that running out of time loses only the last."""
    best = None
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_PER_JOB, 0.1)
    # sympy reports what it cannot do with errors of every kind.
    with suppress(_TimeIsUp, Exception):
        try:
            for result in JOBS[name](*arguments):
                best = result
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return best


def main() -> None:
    signal.signal(signal.SIGVTALRM, _interrupt)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_BYTES, MAX_BYTES))
    while select.select([sys.stdin], [], [], IDLE_SECONDS)[0] and (line := sys.stdin.readline()):
        start = time.process_time()
        result = _run(*json.loads(line))
        print(json.dumps([result, time.process_time() - start]), flush=True)


if __name__ == "__main__":
    main()
