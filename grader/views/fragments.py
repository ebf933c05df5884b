"""What the shared pieces of a problem's page show. Texts are in the page's language."""

from decimal import Decimal
from typing import NamedTuple


class Controls(NamedTuple):
    number: int
    url: str
    label: str
    guidance: str
    precision: str
    options: tuple[tuple[str, str, bool], ...]
    """Each letter, with its text and whether it is ticked."""
    several: bool
    text: str
    is_closed: bool


class Frame(NamedTuple):
    """All of a part but the hidden fields and the status, which are each student's own."""

    ask: str
    hint: str
    is_set_aside: bool
    controls: Controls


class Tally(NamedTuple):
    score: Decimal | None
    """None while verdicts are withheld."""
    points: Decimal
    is_open: bool
    attempts_left: int | None
    reason: str
    """That of an override."""
    is_kept: bool
    """From before a regrade."""


class Summary(NamedTuple):
    url: str
    score: Decimal | None
    points: Decimal
    solution: str
    """`open`, `results`, or the policy that keeps it closed."""
