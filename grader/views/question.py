"""What the page of a problem shows of one part. No reference answer enters it."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING

from django.utils import timezone

from grader.models import MarkQuestion, Rung, Submission
from grader.scoring.allowances import Allowance, find_allowance
from grader.scoring.scores import Entry, PartScore, Standing
from solver.marking.marks import Pick, preview_answer
from solver.parts.base import Grid, Prompt
from solver.parts.quantity import QuantityPart
from solver.variants.showing import fill_grid
from solver.working.progress import list_results

if TYPE_CHECKING:
    from grader.views.sheet import Sheet

SLOW_MARKING = timedelta(seconds=8)
ENTRIES_SHOWN = 10


@dataclass
class Question:
    """One part, as its student sees it."""

    sheet: "Sheet"
    number: int
    name: str
    unsent: str | None = None
    """Text that was refused, and goes back into the field."""
    notice: str = ""

    @cached_property
    def url(self) -> str:
        return f"{self.sheet.url}parts/{self.number}/"

    @property
    def ask(self) -> str:
        return self.sheet.fill(self.sheet.template.parts[self.name].ask)

    @property
    def hint(self) -> str:
        return self.sheet.fill_hint(self.sheet.template.parts[self.name].hint)

    @cached_property
    def prompt(self) -> Prompt:
        sheet = self.sheet
        values = sheet.record.values if sheet.is_adjusted else sheet.variant
        return sheet.template.parts[self.name].prompt(values.references[self.name])

    @property
    def options(self) -> list[tuple[str, str, bool]]:
        """Each letter, with its text and whether it is ticked."""
        ticked = self.text.split(",")
        return [
            (o.letter, self.sheet.fill(o.text), o.letter in ticked) for o in self.prompt.options
        ]

    @property
    def grid(self) -> Grid | None:
        return self.prompt.grid and fill_grid(self.prompt.grid, self.sheet.solved, self.text)

    @property
    def is_blank(self) -> bool:
        score = self.score
        return not (
            score.entries
            or score.override
            or score.floor
            or score.method.credit
            or score.charge
            or self.notice
            or self.rungs
        )

    @property
    def blank_look(self) -> tuple[object, ...]:
        """All that a blank part shows. Students for whom it is the same share its HTML."""
        controls = (self.prompt, self.options, self.grid)
        help = (self.hint, self.offers_help, self.sheet.problem.assignment.rung_cost)
        return (self.url, self.ask, controls, help, self.tally_look)

    @property
    def tally_look(self) -> tuple[object, ...]:
        """All that `grader/tally.html` shows."""
        sheet, score = self.sheet, self.score
        marks = (score.score, score.points, score.is_solved, len(score.counted), self.allowance)
        flags = (sheet.shows_verdicts, sheet.is_closed, sheet.teaches, self.has_mark)
        return (sheet.language, self.url, self.prompt.precision, marks, flags)

    @property
    def kind(self) -> str:
        return self.sheet.template.parts[self.name].kind

    @property
    def is_choice(self) -> bool:
        return bool(self.prompt.options)

    @property
    def allowance(self) -> Allowance:
        sheet = self.sheet
        return find_allowance(part=sheet.template.parts[self.name], terms=sheet.record.terms)

    @property
    def next_share(self) -> Decimal:
        return self.allowance.share_kept(len(self.score.counted))

    @property
    def score(self) -> PartScore:
        return self.sheet.score.parts[self.name]

    @property
    def text(self) -> str:
        if self.unsent is not None:
            return self.unsent
        last = self.score.entries[-1].submission if self.score.entries else None
        is_current = last and (self.is_closed or last.variant_id == self.sheet.variant.pk)
        return last.text if last and is_current else ""

    @property
    def is_closed(self) -> bool:
        return self.score.is_finished or self.sheet.is_closed

    @cached_property
    def last_word(self) -> tuple[Entry, str] | None:
        """Once it is finished: its best answer, and that answer's outcome as far as it is told."""
        if not self.score.is_finished or self.is_set_aside:
            return None
        if not self.sheet.shows_verdicts:
            return self.score.counted[-1], "recorded"
        entries = (
            self.score.counted[-1:] if self.sheet.record.terms.is_deferred else self.score.counted
        )
        best = max(reversed(entries), key=lambda entry: (entry.is_correct, entry.credit))
        assert best.grade is not None
        return best, best.grade.outcome

    @property
    def last_reading(self) -> Mapping[str, str] | str:
        """Of that answer. One option is told in its words."""
        assert self.last_word is not None
        entry = self.last_word[0]
        submission, read_as = entry.submission, entry.grade.read_as if entry.grade else {}
        is_current = submission.variant_id == self.sheet.variant.pk
        chosen = (
            text for letter, text, _ in self.options if is_current and letter == read_as.get("en")
        )
        return next(chosen, read_as)

    @property
    def has_remark(self) -> bool:
        """Whether its verdict says more than a folded part would."""
        grade = self.last_word and self.last_word[0].grade
        is_plain = grade and grade.outcome == "correct" and not (grade.message or grade.feedback)
        return bool(self.notice) or not (is_plain and self.sheet.shows_verdicts)

    @property
    def is_folded(self) -> bool:
        has_news = any(each.replied_at and not each.is_reply_read for each in self.mark_questions)
        return bool(self.last_word) and not (has_news or self.notice)

    @property
    def mark_questions(self) -> list[MarkQuestion]:
        return [each for each in self.sheet.mark_questions if each.part == self.name]

    @property
    def has_mark(self) -> bool:
        """A part that is still blank has none until the work closes."""
        score = self.score
        is_marked = self.sheet.shows_verdicts and (score.override or score.credit)
        return bool(score.entries or is_marked or self.sheet.is_closed)

    @property
    def can_be_questioned(self) -> bool:
        return self.has_mark and not self.sheet.teaches

    @property
    def is_set_aside(self) -> bool:
        return self.name in self.sheet.set_aside

    @property
    def _unmarked(self) -> list[Submission]:
        return [s for s, grade in self.sheet.record.history if s.part == self.name and not grade]

    @property
    def is_waiting(self) -> bool:
        return bool(self._unmarked)

    @property
    def is_slow(self) -> bool:
        return any(timezone.now() - s.received_at > SLOW_MARKING for s in self._unmarked)

    @cached_property
    def feedback(self) -> list[tuple[Entry, list[int], bool]]:
        """The latest answers first: each with the numbers of the parts that it follows from, and
        whether its verdict is withheld.
        """
        shown = []
        entries = self.score.entries[-ENTRIES_SHOWN:]
        if self.sheet.record.terms.is_exam:
            entries = tuple({each.submission.variant_id: each for each in entries}.values())
        for entry in () if self.is_set_aside else reversed(entries):
            is_hidden = entry.standing is Standing.COUNTED and not self.sheet.shows_verdicts
            follows = entry.grade.follows if entry.grade and not is_hidden else ()
            shown.append(
                (entry, [q.number for q in self.sheet.questions if q.name in follows], is_hidden)
            )
        return shown

    @property
    def picks(self) -> tuple[Pick, ...]:
        """The readings of the latest answer, where it has to be sent again as one of them."""
        entry = self.score.entries[-1]
        if self.is_closed or not self.text or entry.standing is not Standing.UNREADABLE:
            return ()
        return preview_answer(self.sheet.solved, entry.submission.answer, must_pick=True).picks

    @property
    def takes_a_number(self) -> bool:
        return isinstance(self.sheet.template.parts[self.name], QuantityPart)

    @property
    def rungs(self) -> list[tuple[Rung, int]]:
        """Each with the number of the part that pays for it."""
        numbers = {question.name: question.number for question in self.sheet.questions}
        asked = (rung for rung in self.sheet.rungs if rung.asked_in == self.name)
        return [(rung, numbers.get(rung.part, self.number)) for rung in asked]

    @property
    def offers_help(self) -> bool:
        part = self.sheet.template.parts[self.name]
        return self.sheet.gives_help and not self.is_closed and bool(list_results(part))

    @property
    def fresh_key(self) -> str:
        return secrets.token_hex(16)
