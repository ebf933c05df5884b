"""Keep a student's lines."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.models import Variant, Working
from grader.scoring.records import Record
from solver.working.lines import MAX_LINE_LENGTH, MAX_LINES
from solver.working.merging import merge_lines

MARKED_AFTER = timedelta(seconds=15)
"""A pause in the typing."""


class WorkingError(Exception):
    """Nothing was stored. The message tells the student why."""


@dataclass(frozen=True)
class Edit:
    lines: Sequence[str]
    base: Sequence[str]
    """What the page held when it last heard from the server."""
    language: str
    writer: str = ""
    sequence: int = 0


def find_working(*, variant: Variant) -> Working | None:
    return Working.objects.filter(variant=variant.pk).order_by("pk").last()


@transaction.atomic
def save_working(*, record: Record, edit: Edit) -> Working:
    """What another tab has saved meanwhile is merged in. An edit that is overtaken is ignored."""
    assert record.variant is not None
    # The lock of answers would make their marking start over at each keystroke.
    list(Variant.objects.select_for_update().filter(pk=record.variant.pk).values_list("pk"))
    now, stored = timezone.now(), find_working(variant=record.variant)
    is_own = bool(stored and edit.writer and stored.writer == edit.writer)
    if stored and is_own and edit.sequence <= stored.sequence:
        return stored
    lines = sent = _tidy(edit.lines)
    if stored and not is_own:
        lines = merge_lines(base=_tidy(edit.base), ours=lines, theirs=stored.lines)
    if len(lines) > MAX_LINES:
        raise WorkingError(
            _("A working holds %(limit)s lines at most. Remove some, and it is saved again.")
            % {"limit": MAX_LINES}
        )
    if stored and lines == stored.lines:
        return stored
    is_same_period = stored and _find_period(record, stored.saved_at) == _find_period(record, now)
    working = stored if stored and is_same_period else Working(variant=record.variant)
    working.lines, working.language, working.saved_at = lines, edit.language, now
    # After a merge, the page's next edit may still lack the other tab's lines.
    working.writer = edit.writer if lines == sent else ""
    working.sequence = edit.sequence
    working.retry_at = None if record.terms.assignment.is_practice else now + MARKED_AFTER
    working.save()
    return working


def _tidy(lines: Sequence[str]) -> list[str]:
    """One character too many, so that a long line reads as too long, and not as its beginning."""
    kept = [line.replace("\0", "\ufffd")[: MAX_LINE_LENGTH + 1] for line in lines]
    while kept and not kept[-1].strip():
        kept.pop()
    return kept


def _find_period(record: Record, at: datetime) -> tuple[bool, ...]:
    """What was written in time is kept apart from what counts for less, or for nothing."""
    is_told = record.shown_at is not None and at > record.shown_at
    return record.terms.is_late(at), record.terms.is_closed(at), is_told
