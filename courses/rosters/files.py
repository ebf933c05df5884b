"""Turn a CSV file, an xlsx file or pasted text into rows of cells."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from openpyxl import load_workbook

MAX_BYTES = 2_000_000
MAX_UNPACKED_BYTES = 40_000_000
MAX_ROWS = 5000
MAX_COLUMNS = 500

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d+)""")


class RosterError(Exception):
    """Nothing can be imported. Each message names a cause."""

    def __init__(self, *messages: str) -> None:
        super().__init__(*messages)
        self.messages = messages


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet or an editor counts it."""
    cells: list[str]


def read_sheets(*, data: bytes) -> list[list[Row]]:
    """Blank rows are left out. Only a workbook has more than one sheet."""
    if len(data) > MAX_BYTES:
        raise RosterError(
            _("The file is over 2 MB. Keep only the columns of names, addresses and numbers.")
        )
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise RosterError(
            _("This kind of file cannot be read. Save it as CSV or xlsx, with no password.")
        )
    return _read_workbook(data) if data.startswith(b"PK\x03\x04") else [_read_text(_decode(data))]


def _decode(data: bytes) -> str:
    encodings = ["utf-8", "cp1252"]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif data.count(0) > len(data) / 4:
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Some UTF-8 in a file that is not all UTF-8: either reading would spoil names.
        is_mixed = encoding == "cp1252" and re.search(rb"[\xc2\xc3][\x80-\xbf]", data)
        # Mac Roman's é, è and ç are these in Windows-1252, and never stand inside a word.
        is_mac = encoding == "cp1252" and re.search(r"[a-z][Ž‘•™‰]|Ž[a-z]{0,1}Ž", text)
        # Cyrillic, Chinese or Korean in their own code pages: no Western word has such a run.
        is_other_script = encoding == "cp1252" and re.search(rb"[\xa1-\xff]{4}", data)
        if "\0" not in text and not (is_mixed or is_mac or is_other_script):
            return text
    raise RosterError(
        _("The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8.")
    )


def _read_text(text: str) -> list[Row]:
    text = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff"))
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        # A comma inside names is common, so it loses a tie.
        lines = re.sub(r'"[^"]*"', "", text).split("\n")
        delimiter = max("\t;,|", key=lambda sign: sum(sign in line for line in lines))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        return _keep_filled((reader.line_num, cells) for cells in reader)
    except csv.Error:
        raise RosterError(
            _("Row %(row)s has a quotation mark that is never closed.") % {"row": reader.line_num}
        ) from None


def _read_workbook(data: bytes) -> list[list[Row]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise RosterError(_("The workbook is too large. Save the list alone, as CSV."))
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            sheets.sort(key=lambda sheet: sheet is not book.active)
            return [_keep_filled(_sheet_rows(sheet)) for sheet in sheets[:10]]
    except RosterError:
        raise
    except Exception:
        # A damaged workbook can fail anywhere inside the zip and XML readers.
        raise RosterError(
            _("This kind of file cannot be read. Save it as CSV or xlsx, with no password.")
        ) from None


def _sheet_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs declare a wrong size, and the reader would believe them.
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), start=1):
        yield number, [_cell_text(cell) for cell in cells[:MAX_COLUMNS]]


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and value == int(value):
        # The format 000000 is how a spreadsheet shows a number with its leading zeros.
        zeros = re.fullmatch("0+", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return "" if value is None else str(value)


def _keep_filled(rows: Iterable[tuple[int, list[str]]]) -> list[Row]:
    kept = []
    for number, cells in rows:
        if any(cleaned := [_clean(cell) for cell in cells[:MAX_COLUMNS]]):
            kept.append(Row(number, cleaned))
        if len(kept) > MAX_ROWS:
            raise RosterError(_("The list has over 5000 rows. Split it."))
    return kept


def _clean(cell: str) -> str:
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "") if kept else text
