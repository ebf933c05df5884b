"""What is printed."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from solver.variants.variant import Variant

MAX_COPIES = 1000
SIZES = {"a4": "a4", "letter": "us-letter"}


@dataclass(frozen=True)
class Cover:
    """What all the copies share."""

    title: str
    lang: str
    size: str = "a4"
    subtitle: str = ""
    minutes: int | None = None
    instructions: str = ""
    address: str = ""
    """The QR holds this, followed by the copy's code."""


@dataclass(frozen=True)
class SetProblem:
    variant: Variant
    points: Decimal
    section: str = ""

    def points_of(self, part: str) -> Decimal:
        template = self.variant.template
        return self.points * template.parts[part].points / template.points


@dataclass(frozen=True)
class Paper:
    """One copy."""

    number: int
    code: str
    problems: Sequence[SetProblem]
    name: str = ""
    student_number: str = ""

    @property
    def file_name(self) -> str:
        return f"{self.number:03}-{self.code}.pdf"
