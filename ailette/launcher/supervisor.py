"""Keep child processes running, and leave none behind."""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from ailette.launcher.commands import WORKING_FOLDER

STOP_WITHIN = 10.0
STABLE_AFTER = 10.0
LONGEST_PAUSE = 30.0

_SET_PARENT_DEATH_SIGNAL = 1


@dataclass
class Child:
    name: str
    command: list[str]
    environment: Mapping[str, str]
    inherited: tuple[int, ...] = ()
    output: IO[bytes] | None = None
    process: subprocess.Popen[bytes] | None = None
    early_deaths: int = 0
    """In a row. Each doubles the pause before the next start."""
    _started_at: float = 0.0
    _next_start: float = 0.0
    _asked: subprocess.Popen[bytes] | None = None

    def start(self) -> subprocess.Popen[bytes]:
        # In a session of its own, it hears Ctrl-C only through us, and its group can be ended.
        self.process = subprocess.Popen(
            self.command,
            env=self.environment,
            cwd=WORKING_FOLDER,
            stdin=subprocess.DEVNULL,
            stdout=self.output,
            pass_fds=self.inherited,
            start_new_session=True,
            preexec_fn=_end_with_parent,
        )
        self._started_at = time.monotonic()
        return self.process

    def keep_running(self) -> None:
        now = time.monotonic()
        if self.process and (status := self.process.poll()) is not None:
            self.stop()
            self.early_deaths = (
                self.early_deaths + 1 if now - self._started_at < STABLE_AFTER else 0
            )
            self._next_start = now + min(0.25 * 2 ** min(self.early_deaths, 10), LONGEST_PAUSE)
            how = f"by signal {-status}" if status < 0 else f"with status {status}"
            print(f"The {self.name} stopped {how}. Starting it again.", file=sys.stderr, flush=True)
        if self.process is None and now >= self._next_start:
            self.start()

    def ask_to_stop(self) -> None:
        """Only once: to Celery, a second time would mean at once."""
        if self.process and self.process is not self._asked:
            self._asked = self.process
            self.process.terminate()

    def stop(self) -> None:
        """Ask it to end, then end whatever is left of it and of its own children."""
        if self.process is None:
            return
        self.ask_to_stop()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(STOP_WITHIN)
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.process = None


def _end_with_parent() -> None:
    """Linux can tell a child that its supervisor was killed outright."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGTERM)


class StopRequest:
    """Notes Ctrl-C, SIGTERM or a closed terminal, so that nothing is interrupted halfway."""

    def __init__(self) -> None:
        self.is_made = False
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            # Under nohup, closing the terminal must go on meaning nothing.
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, self._note)

    def _note(self, *_: object) -> None:
        self.is_made = True

    def wait(self, seconds: float) -> bool:
        if not self.is_made:
            time.sleep(seconds)
        return self.is_made
