"""Read the tables that an author pastes from a spreadsheet."""

import csv
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal, InvalidOperation
from functools import partial
from itertools import dropwhile, zip_longest
from typing import Annotated

from pydantic import BeforeValidator, Field

from solver.formulas.operators import ARITIES
from solver.formulas.scope import Builder
from solver.graph.fields import Spec, TextField, at
from solver.language import NO_TEXT, say
from solver.notation.symbols import default_tex
from solver.routines.lookups import Column
from solver.routines.tables import Cell, OwnTable, build_reading
from solver.units.reading import parse_unit

MAX_ROWS = 200
MAX_COLUMNS = 20

_HEADING = re.compile(r"([^\W\d_]\w{0,39}) *(?:\((.*)\)|\[(.*)\]|/ *(.+)|, *(.+))?")
_WORDY_HEADING = re.compile(r"[^\W\d_][^(\[/]*[ ,] *([^\W\d_]\w{0,39}) *(?:\((.*)\)|\[(.*)\])")
_WORDS = re.compile(r"[^\s(\[]+(?: ?(?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]))?")
_NUMBER = re.compile(r"[-−+]?[.,]?\d(?!/)")
_TIMES_TEN = re.compile(r"[×x*·]10\^?\(?([-+]?\d+)\)?$")
_PLAIN = str.maketrans("−–⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "---0123456789", " \u00a0\u202f'")


class DataSpec(Spec):
    rows: str = Field(max_length=50_000)
    across: str | None = None
    unit: str | None = None
    caption: TextField = NO_TEXT
    tex: dict[str, str] = Field({}, max_length=MAX_COLUMNS)
    shown: bool = True


DataField = Annotated[
    DataSpec, BeforeValidator(lambda value: {"rows": value} if isinstance(value, str) else value)
]


def build_data(name: str, spec: DataSpec) -> OwnTable:
    with at("rows"):
        first, *lines = _join_units(_split(spec.rows))
        if not 2 <= len(lines) <= MAX_ROWS or not 2 <= len(first) <= MAX_COLUMNS:
            raise ValueError(
                say(
                    "A table has a line of headings, then 2 to {rows} rows of 2 to {columns} "
                    "cells. Paste it under “|”, one row to a line.",
                    rows=MAX_ROWS,
                    columns=MAX_COLUMNS,
                )
            )
        headings = first[:1] if spec.across else first
        columns = [_read_heading(cell, spec.tex) for cell in headings]
        is_french = _has_decimal_commas(
            [*first[len(headings) :], *(c for row in lines for c in row)]
        )
        rows = tuple(_read_row(line, len(first), is_french) for line in lines)
        across = _read_row(["0", *first[1:]], len(first), is_french)[1:] if spec.across else ()
        for keys in ([row[0] for row in rows], across, [column.name for column in columns]):
            if None in keys or len(set(keys)) < len(keys):
                raise ValueError(
                    say("Each row and column of a table needs a heading of its own. Mend them.")
                )
    if spec.across:
        with at("across"):
            columns.append(_read_heading(spec.across, spec.tex))
        with at("unit"):
            columns.append(
                Column(name, spec.tex.get(name, default_tex(name)), parse_unit(spec.unit or ""))
            )
    elif spec.unit is not None:
        with at("unit"):
            raise ValueError(
                say("“unit” goes with “across”. Otherwise each heading has its own: k (W/(m*K)).")
            )
    keys = tuple(key for key in across if key is not None)
    return OwnTable(name, tuple(columns), rows, keys, spec.caption, spec.shown)


def list_builders(tables: Mapping[str, OwnTable]) -> Iterator[tuple[str, Builder]]:
    """A column is a function: `air_k`, and `k` too where nothing else has that name."""
    names = [
        column.name for table in tables.values() if not table.across for column in table.columns
    ]
    for table in tables.values():
        if table.across or len(table.columns) == 2:
            yield table.name, partial(build_reading, table, table.columns[-1])
        for column in () if table.across else table.columns:
            yield f"{table.name}_{column.name}", partial(build_reading, table, column)
            if names.count(column.name) == 1 and column.name not in (*ARITIES, *tables):
                yield column.name, partial(build_reading, table, column)


def _split(text: str) -> list[list[str]]:
    text = text.replace("\ufeff", "")
    lines = [line for line in text.splitlines() if line.strip(" \t|:-;,`")] or [""]
    if all("|" in line for line in lines):
        lines = [line.strip().removeprefix("|").removesuffix("|") for line in lines]
    numbers = [line for line in lines if _NUMBER.match(line.strip())]
    commas = "," * all(
        "," in line and " " not in re.sub(", +", ",", line.strip()) for line in numbers
    )
    mark = next((mark for mark in "\t|;" + commas if mark in (numbers or lines)[0]), None)
    if mark is None:
        return [_WORDS.findall(line) for line in lines]
    return _trim([[cell.strip() for cell in row] for row in csv.reader(lines, delimiter=mark)])


def _trim(rows: list[list[str]]) -> list[list[str]]:
    """Drop the titles above a table, and the empty columns round it."""
    rows = list(dropwhile(lambda row: sum(map(bool, row)) < 2, rows)) or [[]]
    kept = {n for row in rows for n, cell in enumerate(row) if cell}
    return [[cell for n, cell in enumerate(row) if n in kept] for row in rows]


def _join_units(rows: list[list[str]]) -> list[list[str]]:
    """A second line with no number in it holds the units of the first."""
    if len(rows) < 2 or any(_NUMBER.match(cell) for cell in rows[1]):
        return rows
    units = [re.sub(r"^\[(.*)\]$|^\((.*)\)$", r"\1\2", cell) for cell in rows[1]]
    pairs = zip_longest(rows[0], units[: len(rows[0])], fillvalue="")
    return [[f"{name} [{unit}]" if unit else name for name, unit in pairs], *rows[2:]]


def _read_heading(cell: str, symbols: Mapping[str, str]) -> Column:
    """In “Thermal conductivity, k (W/m·K)”, the name is the word before the unit."""
    cell = " ".join(cell.split())[:200]
    if not (heading := _WORDY_HEADING.fullmatch(cell) or _HEADING.fullmatch(cell)):
        raise ValueError(
            say(
                "“{cell}” cannot head a column. Write a name, then its unit in brackets: T (degC). "
                "If numbers head the columns, say what they are with “across”.",
                cell=cell[:40],
            )
        )
    name, *units = heading.groups()
    unit = next(filter(None, units), "").strip()
    return Column(
        name, symbols.get(name, default_tex(name)), parse_unit("" if unit == "-" else unit)
    )


def _has_decimal_commas(cells: list[str]) -> bool:
    with_comma = [cell for cell in cells if "," in cell]
    if any(
        not re.fullmatch(r"[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?", cell) for cell in with_comma
    ):
        return True
    if with_comma and not any("." in cell for cell in cells):
        raise ValueError(
            say(
                "In “{cell}”, the comma may mark decimals or thousands. Use a point, or no mark.",
                cell=with_comma[0][:40],
            )
        )
    return False


def _read_row(cells: list[str], width: int, has_decimal_commas: bool) -> tuple[Cell, ...]:
    is_short = len(cells) < width
    if is_short or any(cells[width:]):
        raise ValueError(
            say(
                "The row “{row}” has {count} cells, not {width}. Put - in an empty one.",
                row=" ".join(cells)[:60],
                count=len(cells),
                width=width,
            )
        )
    return tuple(_read_cell(cell, has_decimal_commas) for cell in cells[:width])


def _read_cell(cell: str, has_decimal_commas: bool) -> Cell:
    text = _TIMES_TEN.sub(r"e\1", cell.translate(_PLAIN))
    if text.lower() in ("", "-", "—", "n/a", "#n/a"):
        return None
    try:
        number = Decimal(text.replace(",", "." if has_decimal_commas else ""))
        if number.is_finite() and abs(number.adjusted()) <= 60 and len(text) <= 30:
            return number
    except InvalidOperation:
        pass
    raise ValueError(
        say(
            "The cell “{cell}” is not a number. Put units in the headings, and - in an empty cell.",
            cell=cell[:40],
        )
    )
