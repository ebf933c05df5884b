"""Lines of the log, with no secret in them."""

import logging
import re

_SECRETS = re.compile(
    r"(?P<kept>/accounts/(?:first|password/\d+)/|/lti/t/)[\w-]+"
    r"|(?P<user>://[^\s/:@]*:)[^\s@]+(?=@)"
    r"|(?P<name>password=)\S+"
)


class LineFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")

    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub(lambda found: f"{found[found.lastgroup or 0]}…", super().format(record))
