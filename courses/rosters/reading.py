"""Read the students of a list. One bad row stops the whole import."""

import re
import unicodedata
from dataclasses import astuple, dataclass, replace

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from courses.people.student_numbers import fuller_number, number_key
from courses.rosters.bystanders import list_bystanders
from courses.rosters.columns import IDENTITIES, NAMES, Use
from courses.rosters.contents import is_blank, plain_number
from courses.rosters.files import RosterError, Row, open_document, refuse_doubt
from courses.rosters.tables import Table, find_table

MAX_CELL = 150
MAX_NUMBER = 40

_NAMED_ADDRESS = re.compile(r"(.*?) ?<([^<>]*)>")


@dataclass(frozen=True)
class Person:
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    number: str = ""
    username: str = ""

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def identities(self) -> list[tuple[str, str]]:
        known = {"email": self.email, "number": number_key(self.number), "username": self.username}
        return [(kind, value.lower()) for kind, value in known.items() if value]


@dataclass(frozen=True)
class Roster:
    people: list[Person]
    repeated_rows: list[int]
    skipped: list[Row]
    """Titles, totals and notes."""


def read_roster(*, data: bytes, names_suffice: bool = False) -> Roster:
    """With everything guessed, and nobody to ask."""
    document = open_document(data=data)
    refuse_doubt(document=document)
    return read_people(table=find_table(document=document), names_suffice=names_suffice)


def read_people(*, table: Table, names_suffice: bool = False) -> Roster:
    """Raises RosterError, which names every bad row. To print copies, names suffice."""
    if table.body and not set(table.uses) & (IDENTITIES | NAMES if names_suffice else IDENTITIES):
        raise RosterError(
            _(
                "No column of e-mail addresses or student numbers was found. Add one, headed "
                "“Email” or “Student number”."
            )
        )
    bystanders = list_bystanders(table=table)
    numbers = {row.number for row in bystanders}
    rows = [row for row in table.body if row.number not in numbers]
    people: dict[int, Person] = {}
    first_seen: dict[tuple[str, str], int] = {}
    faults, repeated = [], []
    for index, row in enumerate(rows):
        try:
            person = _read_person(row, table)
            if not (person.identities or (names_suffice and person.name)):
                raise ValueError(_("It has neither an e-mail address nor a student number."))
            earlier = {first_seen[key] for key in person.identities if key in first_seen}
            for other in earlier:
                if len(earlier) > 1 or _disagree(people[other], person):
                    raise ValueError(
                        _("It has the address or number of row %(row)s, but differs from it.")
                        % {"row": rows[other].number}
                    )
        except ValueError as error:
            faults.append(
                _("Row %(row)s (%(cells)s): %(fault)s")
                % {"row": row.number, "cells": row, "fault": error}
            )
            continue
        home = min(earlier, default=index)
        repeated += [row.number] * bool(earlier)
        people[home] = _merge(people[home], person) if earlier else person
        first_seen.update(dict.fromkeys(person.identities, home))
    if faults or not people:
        raise RosterError(*faults or [_("The list holds no student.")])
    return Roster(list(people.values()), repeated, [*table.above, *bystanders])


def _read_person(row: Row, table: Table) -> Person:
    if any(row.cells[len(table.uses) :]):
        raise ValueError(
            _("It has more cells than the heading. Put quotation marks round a name with a comma.")
        )
    cells = dict.fromkeys(Use, "")
    for use, cell in zip(table.uses, row.cells, strict=False):
        if use in IDENTITIES and not is_blank(cell):
            cells[use] = cells[use] or unicodedata.normalize("NFKC", cell)
        elif use in NAMES and cell not in ("-", "–"):
            cells[use] = f"{cells[use]} {cell}".strip()
    if any(len(cell) > MAX_CELL for cell in cells.values()):
        raise ValueError(_("A cell has over 150 characters. Look for a stray quotation mark."))
    if re.search("[\0-\x1f\x7f-\x9f\ufffd]", "".join(cells.values())):
        raise ValueError(_("It holds a damaged character. Type it again."))
    number, username = plain_number(cells[Use.NUMBER]), cells[Use.USERNAME].removeprefix("#")
    email = cells[Use.EMAIL]
    whole = cells[Use.FULL_NAME] or cells[Use.REVERSED_NAME]
    if named := _NAMED_ADDRESS.fullmatch(email):
        whole, email = whole or named[1].strip('"'), named[2]
    email = email.lower().removeprefix("mailto:").removeprefix("#")
    _vet(email, number)
    first, last = cells[Use.FIRST_NAME], cells[Use.LAST_NAME]
    if whole and not (first and last):
        is_reversed = bool(cells[Use.REVERSED_NAME] and not cells[Use.FULL_NAME])
        halves = _split_name(whole, is_reversed)
        first, last = first or halves[0], last or halves[1]
    return Person(first, last, email, number, "" if "@" in username else username)


def _vet(email: str, number: str) -> None:
    try:
        if email:
            validate_email(email)
    except ValidationError:
        raise ValueError(_("“%(text)s” is not an e-mail address.") % {"text": email}) from None
    if re.fullmatch(r"\d[.,]\d+E\+?\d+|\dE\+\d+", number, re.IGNORECASE):
        raise ValueError(
            _("A spreadsheet has rounded the student number. Format that column as text.")
        )
    if len(number) > MAX_NUMBER or "@" in number:
        raise ValueError(_("“%(text)s” is not a student number.") % {"text": number})


def _split_name(name: str, is_reversed: bool) -> tuple[str, str]:
    """The first and last names of “Curie, Marie”, “CURIE Marie” or “Marie Curie”."""
    last, comma, first = name.partition(",")
    if comma:
        return first.strip(), last.strip()
    words = name.split()
    capitals = [word for word in words if word.isupper() and len(word.strip(".")) > 1]
    if 0 < len(capitals) < len(words):
        return " ".join(word for word in words if word not in capitals), " ".join(capitals)
    head, _space, tail = name.partition(" ")
    return (tail, head) if is_reversed or not tail else (head, tail)


def _disagree(one: Person, other: Person) -> bool:
    pairs = zip(astuple(one), astuple(other), strict=True)
    return any(a and b and number_key(a) != number_key(b) for a, b in pairs)


def _merge(one: Person, other: Person) -> Person:
    merged = Person(*(a or b for a, b in zip(astuple(one), astuple(other), strict=True)))
    return replace(merged, number=fuller_number(one.number, other.number))
