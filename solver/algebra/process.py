"""The process that holds sympy. It starts when first asked, and leaves when it has been idle."""

import atexit
import json
import os
import select
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

# The process bounds its own processor time; this is for one that no longer listens.
PATIENCE = 40

_ROOT = Path(__file__).parents[2]


class _Child:
    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self.lock = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None

    def ask(self, line: bytes) -> bytes | None:
        """Empty if the process had left, and None if it had to be ended."""
        if self.process is None:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "solver.algebra.engine"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=_ROOT,
                # The order of sympy's sets decides which of two equal forms it gives.
                env={**os.environ, "PYTHONHASHSEED": "0"},
                start_new_session=True,
            )
        questions, answers, reply = self.process.stdin, self.process.stdout, None
        assert questions is not None
        assert answers is not None
        try:
            questions.write(line)
            questions.flush()
            if select.select([answers], [], [], PATIENCE)[0]:
                reply = answers.readline()
        except BrokenPipeError:
            reply = b""
        finally:
            if not reply:
                self.end()
        return reply

    def end(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            with suppress(BrokenPipeError), process:
                process.kill()


_child = _Child()
os.register_at_fork(after_in_child=_child.forget)
atexit.register(_child.end)


def run_job(job: list[Any]) -> tuple[Any, float]:
    """The result, or None where there is none in time; and the seconds that it took."""
    line = json.dumps(job).encode() + b"\n"
    with _child.lock:
        reply = _child.ask(line)
        if reply == b"":
            reply = _child.ask(line)
    result, seconds = json.loads(reply) if reply else (None, PATIENCE)
    return result, seconds
