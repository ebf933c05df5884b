"""The Celery application."""

import gc
import os
import warnings
from contextlib import suppress
from typing import Any

from celery import Celery, bootsteps, signals
from celery.exceptions import SecurityWarning
from django.db import close_old_connections
from kombu.exceptions import OperationalError

SWEEP_EVERY = 5.0

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
# Django's checks would load every page's code into each worker.
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")

# Running as root is the installer's choice, and often the only one in a container.
warnings.filterwarnings("ignore", category=SecurityWarning)

app = Celery("ailette")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()


class SweepTimer(bootsteps.StartStopStep):  # type: ignore[misc]
    """Each worker asks for sweeps itself, so there is no scheduler to run, and none to lose."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    timer: Any = None

    def start(self, consumer: Any) -> None:
        _ask_for_sweep()
        self.timer = consumer.timer.call_repeatedly(SWEEP_EVERY, _ask_for_sweep)

    def stop(self, consumer: Any) -> None:
        if self.timer:
            self.timer.cancel()


def _ask_for_sweep() -> None:
    with suppress(OperationalError):
        for room in ("grader", "exams", "problems", "lms", "jobs", "courses", "demo"):
            app.send_task(f"{room}.sweep", ignore_result=True)


def _drop_broken_connections(**_: Any) -> None:
    """As Django does before a request. Celery alone either never reuses one, or never checks."""
    if not app.conf.task_always_eager:
        close_old_connections()


def _freeze_loaded_code(**_: Any) -> None:
    """It stays for good, so no collection need stall a task to scan it."""
    gc.freeze()


signals.worker_process_init.connect(_freeze_loaded_code)
app.steps["consumer"].add(SweepTimer)
signals.task_prerun.connect(_drop_broken_connections)
