"""What is said of each line of a working."""

from dataclasses import dataclass
from enum import StrEnum

from solver.language import NO_TEXT, Text
from solver.notation.numerals import Numeral
from solver.units.unit import NO_UNIT, Unit, quantity_tex

MAX_LINES = 60
MAX_LINE_LENGTH = 300


class LineVerdict(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    FOLLOWS = "follows"
    UNKNOWN = "unknown"
    INVALID = "invalid"


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    """From 1, with blank lines and remarks counted."""
    text: str
    verdict: LineVerdict
    message: Text = NO_TEXT
    """Markdown."""
    tex: str = ""
    value: float | None = None
    """In `unit`."""
    unit: Unit = NO_UNIT
    name: str = ""
    """What the line defines, as it was typed."""
    steps: tuple[tuple[str, LineVerdict], ...] = ()
    """The steps of the solution that it gives, or was meant to give, and how well."""

    def value_tex(self, lang: str) -> str:
        if self.value is None:
            return ""
        return quantity_tex(self.unit.round(self.value).tex(lang), self.unit, lang)

    def as_answer(self, lang: str, figures: int | None = None) -> str:
        """Its result as a student would type it: to so many figures, or with some to spare."""
        if self.value is None:
            return ""
        value = self.value
        numeral = Numeral.to_figures(value, figures) if figures else self.unit.round(value, 6)
        return f"{numeral.plain(lang)} {self.unit.plain}".strip()
