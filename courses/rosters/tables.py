"""The list within a document: its sheet, its headings and the use of each column."""

from dataclasses import dataclass, replace
from functools import cached_property

from django.utils.translation import gettext as _

from courses.rosters.columns import IDENTITIES, NAMES, Use, find_heading, guess_uses
from courses.rosters.files import Document, Row


@dataclass(frozen=True)
class Table:
    sheet: str
    heading: Row | None
    above: list[Row]
    body: list[Row]
    uses: list[Use]

    def title(self, index: int) -> str:
        heading = self.heading.cell(index) if self.heading else ""
        return heading[:80] or _("Column %(number)s") % {"number": index + 1}

    def examples(self, index: int) -> list[str]:
        cells = dict.fromkeys(filter(None, (row.cell(index) for row in self.body)))
        return [cell[:40] for cell in list(cells)[:3]]

    @cached_property
    def shown(self) -> list[int]:
        """The columns that hold something, if only a heading."""
        rows = [self.heading, *self.body] if self.heading else self.body
        return [i for i in range(len(self.uses)) if any(row.cell(i) for row in rows)]

    @property
    def left_out(self) -> list[str]:
        return [self.title(index) for index in self.shown if self.uses[index] == Use.LEFT_OUT]

    def using(self, uses: dict[int, Use]) -> "Table":
        return replace(self, uses=[uses.get(index, use) for index, use in enumerate(self.uses)])


def find_table(*, document: Document, sheet: str = "", heading_row: int | None = None) -> Table:
    """What is not given is guessed. A `heading_row` of 0 says that there is none."""
    if sheet in document.sheets:
        return _lay_out(sheet, document.sheets[sheet], heading_row)
    tables = [_lay_out(name, rows, heading_row) for name, rows in document.sheets.items()]
    return max(tables, key=_merit, default=Table("", None, [], [], []))


def _merit(table: Table) -> tuple[bool, bool, bool]:
    uses = set(table.uses) if table.body else set()
    return bool(uses & IDENTITIES), bool(uses & NAMES and table.heading), bool(uses & NAMES)


def _lay_out(sheet: str, rows: list[Row], heading_row: int | None) -> Table:
    cells = [cell for row in rows for cell in row.cells if cell]
    if all("@" in cell for cell in cells):
        # Addresses pasted from the head of an e-mail, several to a line.
        rows = [Row(row.number, [cell]) for row in rows for cell in row.cells if cell]
    chosen = next((row for row in rows if row.number == heading_row), None)
    heading = find_heading(rows) if heading_row is None else chosen
    start = rows.index(heading) if heading else 0
    body = [row for row in rows[start:] if not heading or row.cells != heading.cells]
    width = len(heading.cells) if heading else max((len(row.cells) for row in rows), default=0)
    uses = guess_uses(heading=heading, body=body, width=width)
    return Table(sheet, heading, rows[:start], body, uses)
