"""A list as an instructor has chosen to read it, and what importing it would do."""

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from django.db import transaction

from courses.models import Course, User
from courses.rosters.changes import Changes, import_roster, plan_import
from courses.rosters.columns import Use
from courses.rosters.files import Document, RosterError, open_document
from courses.rosters.reading import Roster, read_people
from courses.rosters.remembering import recall_uses, remember_uses
from courses.rosters.tables import Table, find_table


@dataclass(frozen=True)
class Choices:
    """What is left empty is guessed."""

    encoding: str = ""
    sheet: str = ""
    heading_row: int | None = None
    uses: Mapping[int, Use] = field(default_factory=dict)


@dataclass(frozen=True)
class Preview:
    document: Document
    guess: Table
    table: Table
    is_recalled: bool
    faults: tuple[str, ...] = ()
    roster: Roster | None = None
    changes: Changes | None = None

    @property
    def digest(self) -> str:
        """It changes with what the import would do to anyone."""
        if not (self.roster and self.changes):
            return ""
        amended = [(a.key, a.after, a.is_allowed) for a in self.changes.amendments]
        absent = sorted(member.pk for member in self.changes.absent)
        return hashlib.sha256(repr((self.roster.people, amended, absent)).encode()).hexdigest()


def make_preview(*, course: Course, by: User, data: bytes, choices: Choices) -> Preview:
    """Raises RosterError for a file that cannot be opened. Other faults are in the preview."""
    document = open_document(data=data, encoding=choices.encoding)
    guess = find_table(document=document, sheet=choices.sheet, heading_row=choices.heading_row)
    recalled = recall_uses(table=guess, course=course, by=by)
    table = guess.using({**recalled, **choices.uses})
    is_recalled = bool(recalled) and table == guess.using(recalled)
    try:
        roster = read_people(table=table)
        changes = plan_import(course=course, people=roster.people, by=by)
    except RosterError as error:
        return Preview(document, guess, table, is_recalled, error.messages)
    return Preview(document, guess, table, is_recalled, (), roster, changes)


@transaction.atomic
def import_preview(
    *, course: Course, by: User, preview: Preview, drops_absent: bool, accepted: Collection[str]
) -> Changes:
    if preview.roster is None:
        raise RosterError(*preview.faults)
    remember_uses(table=preview.table, guess=preview.guess, course=course, by=by)
    people = preview.roster.people
    return import_roster(
        course=course, people=people, drops_absent=drops_absent, by=by, accepted=accepted
    )
