"""Marks as tables for a spreadsheet. Text stays text, and numbers are numbers."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import ROUND_HALF_UP, Decimal

from django.utils.translation import get_language
from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font

from courses.models import Membership
from grader.gradebook import Gradebook, count_points

Cell = str | Decimal | int | None
Table = Iterable[list[Cell]]

_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def tabulate_totals(*, book: Gradebook) -> Iterator[list[Cell]]:
    titles = [f"{a.title} (/{_number(count_points(assignment=a))})" for a in book.assignments]
    yield [*_identity_headings(), *titles, f"{_('Total')} (/{_number(book.points)})"]
    for row in book.rows:
        yield [*_identity(row.member), *(total.score for total in row.assignments), row.score]


def tabulate_parts(*, book: Gradebook) -> Iterator[list[Cell]]:
    """One row for each part of each student, since a pool gives students different parts."""
    headings = [
        _("Assignment"),
        _("Problem"),
        _("Title"),
        _("Part"),
        _("Score"),
        _("Out of"),
        _("Attempts"),
        _("Changed by hand"),
    ]
    yield [*_identity_headings(), *headings]
    for row in book.rows:
        for total in row.assignments:
            for place, problem in enumerate(total.problems, start=1):
                start = [
                    *_identity(row.member),
                    total.assignment.title,
                    place,
                    problem.record.template.title[get_language()],
                ]
                for name, part in problem.parts.items():
                    reason = (
                        part.override.reason if part.override and part.by_hand is not None else None
                    )
                    yield [*start, name, part.score, part.points, len(part.counted), reason]


def write_csv(*, table: Table, in_french: bool) -> bytes:
    """With a byte-order mark, and the separator and decimal mark that each Excel expects."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if in_french else ",")
    for row in table:
        writer.writerow(_csv_cell(cell, in_french) for cell in row)
    return text.getvalue().encode("utf-8-sig")


def write_xlsx(*, sheets: Mapping[str, Table]) -> bytes:
    book = Workbook(write_only=True)
    for title, table in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for letter in "ABCDEFG":
            sheet.column_dimensions[letter].width = 22
        for index, row in enumerate(table):
            cells = [WriteOnlyCell(sheet, _xlsx_value(value)) for value in row]
            for cell in cells:
                if isinstance(cell.value, str):
                    # openpyxl takes any text that starts with = for a formula.
                    cell.data_type, cell.number_format = "s", "@"
                if not index:
                    cell.font = Font(bold=True)
            sheet.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _identity_headings() -> list[Cell]:
    return [_("Last name"), _("First name"), _("Student number"), _("Username")]


def _identity(member: Membership) -> list[Cell]:
    return [member.user.last_name, member.user.first_name, member.number, member.user.username]


def _number(value: Decimal) -> str:
    return f"{value.quantize(Decimal('0.0001'), ROUND_HALF_UP).normalize():f}"


def _csv_cell(cell: Cell, in_french: bool) -> Cell:
    if isinstance(cell, Decimal):
        return _number(cell).replace(".", "," if in_french else ".")
    if isinstance(cell, str):
        # Opened in the other language's Excel, a text is cut at the other separator.
        cell = re.sub(r"(?<=[,;\n\r\t])(?=[\s\"]*[=+\-@])", "'", cell)
        return f"'{cell}" if _STARTS_A_FORMULA.match(cell) else cell
    return cell


def _xlsx_value(cell: Cell) -> str | float | None:
    if isinstance(cell, Decimal):
        return float(_number(cell))
    return _NOT_IN_XML.sub("", cell) or None if isinstance(cell, str) else cell
