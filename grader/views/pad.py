"""What a page shows of a working. Unless it is checked, nothing here depends on the solution."""

import logging
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from grader.models import Working
from grader.scoring.records import Record
from grader.working.marking import check_lines
from problems.rendering import render_line, render_markdown
from solver.formulas.line_breaks import cut_line
from solver.language import NO_TEXT
from solver.parts.quantity import QuantityPart
from solver.working.lines import MAX_LINE_LENGTH, MAX_LINES, Line, LineVerdict
from solver.working.shown import find_shown, find_symbol

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Row:
    number: int
    text: str
    verdict: str = ""
    """Empty where the line gets none."""
    html: str = ""
    answer: str = ""
    part: str = ""
    """The part whose symbol it bears, if any."""


@dataclass(frozen=True)
class Pad:
    record: Record
    working: Working | None
    is_checked: bool
    url: str = ""
    """Where it is saved. Without one, it can only be read."""
    for_staff: bool = False

    max_lines, max_length = MAX_LINES, MAX_LINE_LENGTH

    @property
    def texts(self) -> list[str]:
        return list(self.working.lines) if self.working else []

    @cached_property
    def has_verdicts(self) -> bool:
        """An extension may yet reopen these values, so lines typed after closing get none."""
        is_late = self.working and self.record.terms.is_closed(self.working.saved_at)
        return self.is_checked and (self.for_staff or not is_late)

    @cached_property
    def lines(self) -> list[Line]:
        """A failure of ours shows the lines bare, and never locks anyone out of the page."""
        try:
            return check_lines(
                record=self.record, working=self.working, is_checked=self.has_verdicts
            )
        except (ArithmeticError, AssertionError, LookupError, ValueError):
            logger.exception("%s could not be checked", self.working)
            return []

    @cached_property
    def rows(self) -> list[Row]:
        lines = {line.number: line for line in self.lines}
        return [
            self._show(lines[number]) if number in lines else Row(number, text)
            for number, text in enumerate(self.texts, 1)
        ]

    def list_rows_of(self, steps: Collection[str]) -> list[Row]:
        lines = (line for line in self.lines if any(step in steps for step, _ in line.steps))
        return [self.rows[line.number - 1] for line in lines]

    @property
    def spare_rows(self) -> list[Row]:
        """Without a script, these are where new lines are typed."""
        count, spares = len(self.texts), 3 if self.url else 0
        return [Row(number, "") for number in range(count + 1, min(count + spares, MAX_LINES) + 1)]

    @property
    def symbols(self) -> list[tuple[str, str]]:
        """The TeX of each given, with how it is typed."""
        lang = get_language()
        shown = find_shown(self.record.template, lang)
        return [
            (shown.table.tex[name][lang], shown.table.typed(name, lang)) for name in shown.values
        ]

    def _show(self, line: Line) -> Row:
        lang, is_hinted = get_language(), self.record.terms.assignment.shows_hints
        names_a_slip = line.verdict is LineVerdict.WRONG and line.value is not None
        message = line.message if is_hinted or self.for_staff or not names_a_slip else NO_TEXT
        symbol = find_symbol(self.record.template, line.name, lang)
        if line.steps == ((symbol, LineVerdict.RIGHT),):
            # It would only say that R is R.
            message = NO_TEXT
        verdict = (
            "" if line.verdict is LineVerdict.UNKNOWN and not self.has_verdicts else line.verdict
        )
        html = _render(line.tex, line.value_tex(lang), verdict, message[lang], lang)
        part = self._find_part(line.steps[-1][0] if line.steps else symbol)
        answer = line.as_answer(lang, figures=part.figures if part else None)
        return Row(line.number, line.text, verdict, html, answer, part.name if part else "")

    def _find_part(self, step: str) -> QuantityPart | None:
        parts = self.record.template.parts.values()
        return next((p for p in parts if isinstance(p, QuantityPart) and p.step == step), None)


@lru_cache(maxsize=2048)
def _render(tex: str, value: str, verdict: str, message: str, lang: str) -> SafeString:
    """An edit leaves most lines as they were."""
    context = {
        "formula": render_line(cut_line(tex)) if tex else "",
        "value": render_line([value]) if value else "",
        "verdict": verdict,
        "message": render_markdown(message, lang, inline=True) if message else "",
    }
    return render_to_string("grader/working_result.html", context)
