"""Read the students of a list. One bad row stops the whole import."""

import re
import unicodedata
from dataclasses import dataclass, fields, replace

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from courses.rosters.columns import Columns, find_heading, fold, guess_columns, is_name_heading
from courses.rosters.files import RosterError, Row, read_sheets

MAX_CELL = 150
MAX_NUMBER = 40

_NAMED_ADDRESS = re.compile(r"(.*?) ?<([^<>]*)>")
# Canvas adds rows that are no students.
_NOBODY = {"pointspossible", "studenttest", "teststudent", "manualposting", "pointspossibles"}
_NOTHING = {"", "-", "–", "n/a", "#n/a", "null"}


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
        known = {"email": self.email, "number": self.number, "username": self.username}
        return [(kind, value.lower()) for kind, value in known.items() if value]


@dataclass(frozen=True)
class Roster:
    people: list[Person]
    repeated_rows: list[int]


def read_roster(*, data: bytes, names_suffice: bool = False) -> Roster:
    """Raises RosterError, which names every bad row. To print copies, names suffice."""
    rows, columns, heading = _find_list(read_sheets(data=data), names_suffice)
    people: dict[int, Person] = {}
    first_seen: dict[tuple[str, str], int] = {}
    faults, repeated = [], []
    for index, row in enumerate(rows):
        if _NOBODY & set(map(fold, row.cells)) or (heading and row.cells == heading.cells):
            continue
        try:
            person = _read_person(row, columns, heading)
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
            shown = ", ".join(filter(None, row.cells))[:80]
            faults.append(
                _("Row %(row)s (%(cells)s): %(fault)s")
                % {"row": row.number, "cells": shown, "fault": error}
            )
            continue
        home = min(earlier, default=index)
        repeated += [row.number] * bool(earlier)
        people[home] = _merge(people.get(home, person), person)
        first_seen.update(dict.fromkeys(person.identities, home))
    if faults or not people:
        raise RosterError(*faults or [_("The list holds no student.")])
    return Roster(list(people.values()), repeated)


def _find_list(
    sheets: list[list[Row]], names_suffice: bool
) -> tuple[list[Row], Columns, Row | None]:
    for rows in sheets:
        if found := find_heading(rows):
            index, columns = found
            body = rows[index + 1 :]
            # An address is known by its look, whatever its column is called.
            guessed = guess_columns(body).get("email")
            if guessed is not None and "email" not in columns:
                columns["email"] = guessed
            return body, columns, rows[index]
    rows = next(filter(None, sheets), [])
    if all("@" in cell for row in rows for cell in row.cells if cell):
        # Addresses pasted from the head of an e-mail, several to a line.
        rows = [Row(row.number, [cell]) for row in rows for cell in row.cells if cell]
    if names_suffice and rows and is_name_heading(rows[0]):
        return rows[1:], {"full_name": 0}, rows[0]
    columns = guess_columns(rows)
    if rows and not (names_suffice or columns.keys() & {"email", "number"}):
        raise RosterError(
            _(
                "No column of e-mail addresses or student numbers was found. Add one, headed "
                "“Email” or “Student number”."
            )
        )
    return rows, columns, None


def _read_person(row: Row, columns: Columns, heading: Row | None) -> Person:
    if heading and any(row.cells[len(heading.cells) :]):
        raise ValueError(
            _("It has more cells than the heading. Put quotation marks round a name with a comma.")
        )
    cells = {field: "".join(row.cells[index : index + 1]) for field, index in columns.items()}
    if any(len(cell) > MAX_CELL for cell in cells.values()):
        raise ValueError(_("A cell has over 150 characters. Look for a stray quotation mark."))
    if any(
        unicodedata.category(sign) == "Cc" or sign == "\ufffd"
        for cell in cells.values()
        for sign in cell
    ):
        raise ValueError(_("It holds a damaged character. Type it again."))
    email, number, username = (
        _identifier(cells.get(key, "")) for key in ("email", "number", "username")
    )
    if named := _NAMED_ADDRESS.fullmatch(email):
        cells.setdefault("full_name", named[1].strip('"'))
        email = named[2]
    email = email.lower().removeprefix("mailto:")
    _vet(email, number)
    first, last = cells.get("first_name", ""), cells.get("last_name", "")
    if not (first or last):
        is_reversed = (
            heading
            and "full_name" in columns
            and fold(heading.cells[columns["full_name"]]) in ("nomprenom", "nometprenom")
        )
        first, last = _split_name(cells.get("full_name", ""), bool(is_reversed))
    return Person(first, last, email, number, "" if "@" in username else username)


def _identifier(cell: str) -> str:
    return "" if cell.lower() in _NOTHING else unicodedata.normalize("NFKC", cell)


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
    pairs = ((getattr(one, field.name), getattr(other, field.name)) for field in fields(Person))
    return any(a and b and a.casefold() != b.casefold() for a, b in pairs)


def _merge(one: Person, other: Person) -> Person:
    return replace(
        one, **{f.name: getattr(one, f.name) or getattr(other, f.name) for f in fields(Person)}
    )
