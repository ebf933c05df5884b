import os
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from ailette.launcher.commands import become, worker_command
from jobs.queueing import QUEUES


class Command(BaseCommand):
    help = "Become a Celery worker, on the broker in REDIS_URL."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queue", choices=QUEUES, default="marking")

    def handle(self, *args: Any, queue: str, **options: Any) -> None:
        if not os.environ.get("REDIS_URL"):
            raise CommandError("A worker of its own needs a broker. Set REDIS_URL.")
        become(worker_command(queue))
