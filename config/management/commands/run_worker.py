import os
from typing import Any

from django.core.management import BaseCommand, CommandError

from config.launcher.commands import become, worker_command


class Command(BaseCommand):
    help = "Become a Celery worker, on the broker in REDIS_URL."

    def handle(self, *args: Any, **options: Any) -> None:
        if not os.environ.get("REDIS_URL"):
            raise CommandError("A worker of its own needs a broker. Set REDIS_URL.")
        become(worker_command())
