"""The cells of a workbook's visible sheets, as text.

xlsx goes through openpyxl, which alone tells that 123 is shown as 00123. xls, xlsb and ods go
through calamine. It allocates the whole rectangle between a sheet's farthest cells, and aborts when
it cannot, so it runs in a process of its own: this module, as a script.
"""

import io
import json
import re
import resource
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MAX_UNPACKED_BYTES = 40_000_000
MAX_MEMORY = 1_000_000_000
MAX_SECONDS = 20
MAX_SHEETS = 10
MAX_ROWS = 5000
MAX_COLUMNS = 500

Lines = list[tuple[int, list[str]]]
"""The rows that hold something, each with its number. They stop one past the limit."""

_PADDED_IN_ODS = re.compile(rb"<table:table-cell ([^<>]*)>\s*<text:p>(0\d+)</text:p>")


class OversizeWorkbookError(Exception):
    """Small as a file, it is too large once opened."""


def read_workbook(*, data: bytes) -> dict[str, Lines]:
    """By sheet. Raises ValueError for what is damaged, locked or no workbook."""
    try:
        if data.startswith(ZIP):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                    raise OversizeWorkbookError
                if any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in archive.namelist()):
                    return _read_xlsx(data)
        command = [sys.executable, "-P", __file__]
        child = subprocess.run(command, input=data, capture_output=True, timeout=MAX_SECONDS)
        if child.returncode < 0 or b"MemoryError" in child.stderr:
            raise OversizeWorkbookError
        return dict(json.loads(child.stdout))
    except (OversizeWorkbookError, subprocess.TimeoutExpired):
        raise OversizeWorkbookError from None
    except Exception as error:
        # A damaged workbook can fail anywhere inside the zip and XML readers.
        raise ValueError from error


def _read_xlsx(data: bytes) -> dict[str, Lines]:
    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        sheets.sort(key=lambda sheet: sheet is not book.active)
        for sheet in sheets:
            # Some programs declare a wrong size, and the reader would believe them.
            sheet.reset_dimensions()
        return {
            sheet.title: _number_rows(
                [_cell_text(cell.value, cell.number_format) for cell in cells[:MAX_COLUMNS]]
                for cells in sheet.iter_rows()
            )
            for sheet in sheets[:MAX_SHEETS]
        }


def _read_with_calamine(data: bytes) -> dict[str, Lines]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(_keep_zeros_of_ods(data)))
    names = [
        sheet.name
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    ]
    return {
        name: _number_rows(
            [_cell_text(value) for value in values[:MAX_COLUMNS]]
            for values in book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        )
        for name in names[:MAX_SHEETS]
    }


def _keep_zeros_of_ods(data: bytes) -> bytes:
    """A cell shown as 00123 becomes that text, since calamine would give its value."""
    if not data.startswith(ZIP):
        return data

    def as_text(cell: re.Match[bytes]) -> bytes:
        others = b" ".join(re.findall(rb'table:[\w-]+="[^"]*"', cell[1]))
        opening = b'<table:table-cell %s office:value-type="string">' % others
        return b"%s<text:p>%s</text:p>" % (opening, cell[2])

    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            part = source.read(name)
            copy.writestr(
                name, _PADDED_IN_ODS.sub(as_text, part) if name == "content.xml" else part
            )
    return file.getvalue()


def _number_rows(rows: Iterable[list[str]]) -> Lines:
    filled = ((n, cells) for n, cells in enumerate(rows, start=1) if "".join(cells).strip())
    return list(islice(filled, MAX_ROWS + 1))


def _cell_text(value: object, number_format: str | None = None) -> str:
    if isinstance(value, int | float) and value == int(value):
        # The format 000000 is how a spreadsheet shows a number with its leading zeros.
        zeros = re.fullmatch("0+", number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return "" if value is None else str(value)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # macOS has no such limit to set. The time limit still holds there.
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    print(json.dumps(_read_with_calamine(sys.stdin.buffer.read())))
