"""Write tables for a spreadsheet. Text stays text, and numbers are numbers."""

import csv
import io
import re
from collections.abc import Iterable, Mapping
from decimal import ROUND_HALF_UP, Decimal

from xlsxwriter import Workbook

Cell = str | Decimal | float | None
"""Points are a Decimal, and are rounded; a float keeps every figure."""
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
Table = Iterable[list[Cell]]

_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_csv(*, table: Table, in_french: bool, encoding: str = "utf-8-sig") -> bytes:
    """With a byte-order mark, and the separator and decimal mark that each Excel expects."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if in_french else ",")
    for row in table:
        writer.writerow(_csv_cell(cell, in_french) for cell in row)
    return text.getvalue().encode(encoding)


def write_xlsx(*, sheets: Mapping[str, Table]) -> bytes:
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        text = book.add_format({"num_format": "@"})
        heading = book.add_format({"num_format": "@", "bold": True})
        for title, table in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            sheet.set_column("A:G", 22)
            for row, cells in enumerate(table):
                for column, cell in enumerate(cells):
                    if isinstance(cell, str):
                        if cell := _NOT_IN_XML.sub("", cell):
                            sheet.write_string(row, column, cell, text if row else heading)
                    elif cell is not None:
                        number = float(format_points(cell)) if isinstance(cell, Decimal) else cell
                        sheet.write_number(row, column, number)
    return file.getvalue()


def format_points(value: Decimal) -> str:
    return f"{value.quantize(Decimal('0.0001'), ROUND_HALF_UP).normalize():f}"


def _csv_cell(cell: Cell, in_french: bool) -> Cell:
    if isinstance(cell, Decimal | float):
        number = format_points(cell) if isinstance(cell, Decimal) else repr(cell)
        return number.replace(".", "," if in_french else ".")
    if isinstance(cell, str):
        # Opened in the other language's Excel, a text is cut at the other separator.
        cell = re.sub(r"(?<=[,;\n\r\t])(?=[\s\"]*[=+\-@])", "'", cell)
        return f"'{cell}" if _STARTS_A_FORMULA.match(cell) else cell
    return cell
