from typing import Any

from django.core.management import BaseCommand, call_command

from ailette.launcher.commands import become, web_command
from operations.addresses import Address


class Command(BaseCommand):
    help = "Prepare the site, then become its web server, on the address in AILETTE_BIND."

    def handle(self, *args: Any, **options: Any) -> None:
        command = web_command(str(Address.from_environment()))
        call_command("prepare_site")
        become(command)
