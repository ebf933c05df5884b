"""Turn a text file, a workbook or pasted text into rows of cells."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from courses.rosters.encodings import WESTERN, MixedEncodingsError, Reading, list_readings
from courses.rosters.text_tables import UnclosedQuoteError, split_table
from courses.rosters.workbooks import (
    MAX_COLUMNS,
    MAX_ROWS,
    OLE,
    ZIP,
    OversizeWorkbookError,
    read_workbook,
)

MAX_BYTES = 2_000_000

_INVISIBLE = re.compile("[\0\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad\x1a]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d+)""")
_NO_TABLE = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"{\\rtf", b"\x1f\x8b")


class RosterError(Exception):
    """Nothing can be imported. Each message names a cause."""

    def __init__(self, *messages: str) -> None:
        super().__init__(*messages)
        self.messages = messages


class OversizeError(RosterError):
    """Its advice suits a roster. Whoever reads another kind of table gives their own."""


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet or an editor counts it."""
    cells: list[str]

    def __str__(self) -> str:
        return ", ".join(filter(None, self.cells))[:80]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Document:
    sheets: dict[str, list[Row]]
    """By name, without blank rows. Only a workbook has more than one."""
    encoding: str = ""
    readings: list[Reading] = field(default_factory=list)

    @property
    def doubts(self) -> list[Reading]:
        """The readings among which someone should choose, if there are several."""
        likely = [reading for reading in self.readings if reading.is_likely]
        return likely if len(likely) > 1 else []


def open_document(*, data: bytes, encoding: str = "") -> Document:
    """Text is read in the encoding given if that is one of its readings, or else in the best."""
    if len(data) > MAX_BYTES:
        raise OversizeError(
            _("The list is over 2 MB. Keep only the columns of names, addresses and numbers.")
        )
    if data.startswith((ZIP, OLE)):
        return _open_workbook(data)
    try:
        readings = [] if data.startswith(_NO_TABLE) else list_readings(data=data)
        if not readings:
            raise _unreadable()
        if encoding not in [reading.encoding for reading in readings]:
            encoding = readings[0].encoding
        text = data.decode(encoding)
        if len(re.findall("[\x01-\x08\x0e-\x19]", text)) > len(text) / 50:
            raise _unreadable()
        return Document({"": _keep_filled(split_table(text=text))}, encoding, readings)
    except MixedEncodingsError as error:
        message = _(
            "The file is not text in one encoding: row %(one)s is in UTF-8, and row %(other)s is "
            "not. Mend its accents, and save it as CSV UTF-8."
        )
        raise RosterError(message % {"one": error.args[0], "other": error.args[1]}) from None
    except UnclosedQuoteError as error:
        message = _("Row %(row)s has a quotation mark that is never closed.")
        raise RosterError(message % {"row": error.args[0]}) from None


def refuse_doubt(*, document: Document) -> None:
    """For where nobody can be asked. Windows-1252 has the benefit of the doubt."""
    if document.doubts and document.encoding != WESTERN:
        message = _(
            "The file's encoding is in doubt: it may read %(readings)s. Save it as CSV UTF-8."
        )
        readings = (f"“{each.sample}” ({each.encoding})" for each in document.doubts[:4])
        raise RosterError(message % {"readings": ", ".join(readings)})


def _open_workbook(data: bytes) -> Document:
    try:
        sheets = read_workbook(data=data)
    except OversizeWorkbookError:
        raise OversizeError(_("The workbook is too large. Save the list alone, as CSV.")) from None
    except ValueError:
        raise _unreadable() from None
    return Document({name: _keep_filled(lines) for name, lines in sheets.items()})


def _unreadable() -> RosterError:
    return RosterError(
        _("This kind of file cannot be read. Save it as CSV or xlsx, with no password.")
    )


def _keep_filled(rows: Iterable[tuple[int, list[str]]]) -> list[Row]:
    kept = []
    for number, cells in rows:
        if any(cleaned := [_clean(cell) for cell in cells[:MAX_COLUMNS]]):
            kept.append(Row(number, cleaned))
        if len(kept) > MAX_ROWS:
            raise OversizeError(_("The list has over 5000 rows. Split it."))
    return kept


def _clean(cell: str) -> str:
    if re.search("[ÃÅÄ][^\0-\x7f]", cell):
        # UTF-8 that a spreadsheet opened as Windows-1252, and saved so: ChloÃ©.
        with suppress(UnicodeError):
            cell = cell.encode(WESTERN).decode()
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "") if kept else text
