from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.db import DatabaseError

from courses.models import User
from courses.people.accounts import first_account_path
from demo.course import load_demo
from exams.files import offer_folder
from problems.publishing import load_bank

UNUSED_STATIC_FILES = ["*.py", "*.pyc", "account", "ext", "htm*-4*", "Inter-Italic*"]
UNUSED_EDITOR_FILES = [
    "css",
    "img",
    "snippets",
    "widget.*",
    "mode-[!y]*",
    "ext-[!sl]*",
    "theme-*",
    "worker-*",
    "keybinding-*",
]


class Command(BaseCommand):
    help = "Migrate the database, load the bank and collect the static files."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help="add the demonstration course")

    def handle(self, *args: Any, demo: bool, **options: Any) -> None:
        try:
            call_command("migrate", interactive=False, verbosity=0)
            call_command("createcachetable", verbosity=0)
        except DatabaseError as error:
            raise CommandError(f"The database cannot be used: {error}") from None
        load_bank()
        offer_folder()
        call_command(
            "collectstatic",
            interactive=False,
            verbosity=0,
            ignore_patterns=UNUSED_STATIC_FILES + UNUSED_EDITOR_FILES,
        )
        if demo:
            self._print_demo()
        elif not User.objects.exists():
            link = settings.SITE_URL + first_account_path()
            self.stdout.write(
                f"Create the first account with this link, which works once:\n\n  {link}\n\n"
            )

    def _print_demo(self) -> None:
        try:
            accounts = load_demo()
        except ValueError as error:
            raise CommandError(error) from None
        self.stdout.write(f"  {'Username':<12}Password")
        for account in accounts:
            self.stdout.write(f"  {account.username:<12}{account.password or '(changed)'}")
        self.stdout.write("")
