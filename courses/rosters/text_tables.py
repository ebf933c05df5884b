"""The cells of a table written as text: CSV and its kin, Markdown, or HTML."""

import csv
import io
import re
from collections.abc import Iterator
from html.parser import HTMLParser

_FENCE = re.compile(r"(?m)^[ \t]*(?:```|~~~)[`~]* ?[\w+-]*[ \t]*$")
_MARKDOWN_RULE = re.compile(r"[ |:-]*")


class UnclosedQuoteError(ValueError):
    """Its argument is the row in which the quotation mark opens."""


def split_table(*, text: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with its number."""
    text = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff"))
    if re.match(r"\s*<", text) and re.search(r"(?i)<table[\s>]", text):
        # What many registrars' sites give under the name of an Excel file.
        parser = _HtmlTable()
        # Python's parser fails on a marked section that it does not know.
        parser.feed(text.replace("<![", "<!"))
        return enumerate(parser.rows, start=1)
    text = _FENCE.sub("", text)
    lines = text.split("\n")
    if any("|" in line and "--" in line and _MARKDOWN_RULE.fullmatch(line) for line in lines):
        return (
            (number, line.strip().removeprefix("|").removesuffix("|").split("|"))
            for number, line in enumerate(lines, start=1)
            if not _MARKDOWN_RULE.fullmatch(line)
        )
    return _split_csv(text)


def _split_csv(text: str) -> Iterator[tuple[int, list[str]]]:
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        # A comma inside names is common, so it loses a tie.
        lines = re.sub(r'"[^"]*"', "", text).split("\n")
        delimiter = max("\t;,|", key=lambda sign: sum(sign in line for line in lines))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            # An open quotation mark takes the rest of the file, and its students, for one cell.
            if cells and cells[-1].strip().count("\n") and _runs_to_the_end(text, cells[-1]):
                raise UnclosedQuoteError(start)
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        raise UnclosedQuoteError(start) from None


def _runs_to_the_end(text: str, cell: str) -> bool:
    return text.endswith('"' + cell.replace('"', '""'))


class _HtmlTable(HTMLParser):
    """It also reads Excel's XML of 2003, whose rows and cells only go by other names."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.is_in_cell, self.spanned = False, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        sizes = {name: int(n) for name, n in attrs if n and n.isdecimal() and len(n) < 4}
        if tag in ("tr", "row"):
            self.rows.append([])
            self.is_in_cell, self.spanned = False, 0
        elif tag in ("td", "th", "cell") and self.rows:
            row = self.rows[-1]
            skipped = max(self.spanned, sizes.get("ss:index", 0) - 1 - len(row))
            row += [""] * (1 + (skipped if len(row) < 1000 else 0))
            self.is_in_cell = True
            self.spanned = max(sizes.get("colspan", 1) - 1, sizes.get("ss:mergeacross", 0))
        elif tag in ("br", "p"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        self.is_in_cell &= tag not in ("td", "th", "cell", "tr", "row", "table")

    def handle_data(self, data: str) -> None:
        if self.is_in_cell and len(self.rows[-1][-1]) < 10_000:
            self.rows[-1][-1] += data
