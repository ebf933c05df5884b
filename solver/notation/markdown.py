"""Keep plain text as it is inside Markdown."""

import re

_SIGN = re.compile(r"[\\`*_\[\]<>&$|~#]")


def escape_markdown(text: str) -> str:
    r"""
    >>> print(escape_markdown("$/kWh"))
    \$/kWh
    """
    return _SIGN.sub(r"\\\g<0>", text)
