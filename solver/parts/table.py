"""A part answered by filling in a table of quantities."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from solver.answers.components import read_bare_number, split_cells
from solver.graph.fields import Faults, NameField, Place, TextField, at
from solver.graph.model import Graph
from solver.language import LANGUAGES, NO_TEXT, Text, in_any_language, phrase, say
from solver.notation.markdown import escape_markdown
from solver.parts.base import CELL_SEPARATOR, Grid, Prompt, Reference, Row, Slot
from solver.parts.cells import (
    Cell,
    CellsPart,
    CellSpec,
    CellsReading,
    CellsSpec,
    TermsSpec,
    state_precision,
    take_as,
)

MAX_COLUMNS = 6
MAX_ROWS = 12
MAX_CELLS = 24

IN_ROW = phrase(en="row {row}", fr="la ligne {row}")
IN_BOTH = phrase(en="row {row}, column {column}", fr="la ligne {row}, colonne {column}")
ROW = phrase(en="Row", fr="Ligne")
VALUE = phrase(en="Value", fr="Valeur")
GIVEN = phrase(en="given", fr="donnée")
BARE_NUMBERS = phrase(
    en="A number alone is read in the unit shown.",
    fr="Un nombre seul est lu dans l'unité indiquée.",
)


class TableCellSpec(CellSpec):
    show: NameField | None = None
    """A given or a step, whose value stands in the cell."""


def _read_cell(value: object) -> object:
    """`[[T1]]` shows a value, as in a text. Without quotes, YAML makes two lists of it."""
    match value:
        case [[str(name)]]:
            return {"show": name}
        case str(text) if text.startswith("[[") and text.endswith("]]"):
            return {"show": text[2:-2].removesuffix(":value").strip()}
        case None | "-":
            return {}
    return value if isinstance(value, dict) else {"answer": value}


class ColumnSpec(TermsSpec):
    label: TextField


class RowSpec(TermsSpec):
    label: TextField = NO_TEXT
    cells: list[Annotated[TableCellSpec, BeforeValidator(_read_cell)]] = Field(
        min_length=1, max_length=MAX_COLUMNS
    )


class TableSpec(CellsSpec):
    columns: list[Annotated[ColumnSpec, take_as("label")]] = Field([], max_length=MAX_COLUMNS)
    rows: list[Annotated[RowSpec, take_as("cells")]] = Field(min_length=1, max_length=MAX_ROWS)
    answer: list[str] = Field([], max_length=MAX_CELLS)
    """The formulas alone, row by row. They outrank those of the cells."""

    shown_keys = ("columns",)

    @classmethod
    def vary(cls, entry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        return {**entry, **({"answer": None} if "rows" in changes else {}), **changes}


class TablePart(CellsPart):
    def __init__(self, spec: TableSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._columns, self._rows = spec.columns, spec.rows
        self._width = len(spec.columns) or len(spec.rows[0].cells)
        count = sum(bool(cell.answer) for row in spec.rows for cell in row.cells)
        with at("rows"):
            if not 1 <= count <= MAX_CELLS:
                raise ValueError(
                    say(
                        "This table asks for {count} values. Ask for 1 to {most} in one part.",
                        count=count,
                        most=MAX_CELLS,
                    )
                )
        with at("answer"):
            if spec.answer and len(spec.answer) != count:
                raise ValueError(
                    say("Give one formula for each of the {count} values.", count=count)
                )
        self._asked: dict[tuple[int, int], Cell] = {}
        faults, formulas = Faults(), iter(spec.answer)
        for y, row in enumerate(spec.rows):
            with faults.at("rows", y):
                self._add_row(y, row, formulas)
        faults.raise_any()

    def _add_row(self, y: int, row: RowSpec, formulas: Iterator[str]) -> None:
        if len(row.cells) != self._width:
            raise ValueError(
                say(
                    "This row has {count} cells, and the table {width} columns. Write - for an "
                    "empty cell.",
                    count=len(row.cells),
                    width=self._width,
                )
            )
        faults = Faults()
        for x, cell in enumerate(row.cells):
            with faults.at("cells", x):
                if cell.show and cell.answer:
                    raise ValueError(say("A cell is either asked or shown. Remove one of the two."))
                if cell.answer:
                    self._asked[y, x] = self._add_cell(
                        cell.model_copy(update={"answer": next(formulas, cell.answer)}),
                        *self._columns[x : x + 1],
                        row,
                        place=(*self.place, "rows", y, "cells", x),
                        position=(IN_BOTH if self._width > 1 else IN_ROW).format(
                            row=y + 1, column=x + 1
                        ),
                    )
        faults.raise_any()

    @property
    def shape(self) -> object:
        # A stored answer may be a bare number, which was meant in the unit that the page showed.
        return [(place, cell.unit.ascii) for place, cell in self._asked.items()]

    def texts(self) -> Iterator[tuple[Place, Text]]:
        yield from super().texts()
        for x, column in enumerate(self._columns):
            yield (*self.place, "columns", x, "label"), column.label
        for y, row in enumerate(self._rows):
            yield (*self.place, "rows", y, "label"), row.label
            for x, cell in enumerate(row.cells):
                yield (*self.place, "rows", y, "cells", x), _show(cell)

    def prompt(self, reference: Reference) -> Prompt:
        return self._prompt

    @cached_property
    def _prompt(self) -> Prompt:
        precision = self._find_common_precision()
        notes = {place: _annotate(cell, not precision) for place, cell in self._asked.items()}
        headings = []
        for x, column in enumerate(self._columns):
            own = [place for place in notes if place[1] == x]
            # What a whole column shares is said once, in its heading.
            if own and notes[own[0]] and all(notes[place] == notes[own[0]] for place in own):
                note = notes[own[0]]
                headings.append(Text({z: f"{column.label[z]} ({note[z]})" for z in LANGUAGES}))
                notes |= dict.fromkeys(own, NO_TEXT)
            else:
                headings.append(column.label)
        rows = (
            Row(
                self._label(y),
                tuple(
                    Slot((y, x) in notes, notes.get((y, x), _show(cell)))
                    for x, cell in enumerate(row.cells)
                ),
            )
            for y, row in enumerate(self._rows)
        )
        has_units = any(cell.unit.factors for cell in self._cells)
        guidance = (BARE_NUMBERS if has_units else NO_TEXT).then(self._scoring)
        return Prompt(guidance=guidance, precision=precision, grid=Grid(tuple(headings), (*rows,)))

    def _label(self, y: int) -> Text:
        if self._rows[y].label or self._width > 1 or (y, 0) not in self._asked:
            return self._rows[y].label or in_any_language(str(y + 1))
        return Text({x: f"${self._asked[y, 0].tex[x]}$" for x in LANGUAGES})

    def read(self, text: str, lang: str, reference: Reference) -> CellsReading:
        return CellsReading(self._read_cells(split_cells(text, len(self._cells), lang), lang))

    def _complete(self, text: str, cell: Cell, lang: str) -> str:
        return text if read_bare_number(text, lang) is None else f"{text} {cell.unit.plain}"

    def model_answer(self, reference: Reference, lang: str) -> str:
        keys = dict(zip(self._asked, self._with_keys(reference), strict=True))

        def write(y: int, x: int) -> str:
            if (y, x) not in keys:
                return _show(self._rows[y].cells[x])[lang]
            cell, key = keys[y, x]
            return f"${cell.key_tex(key, lang)}$"

        lines = [
            [ROW[lang], *(self._head(x, lang) for x in range(self._width))],
            ["--:"] * (self._width + 1),
        ] + [
            [self._label(y)[lang], *(write(y, x) for x in range(self._width))]
            for y in range(len(self._rows))
        ]
        return "\n".join(f"| {' | '.join(map(_in_one_cell, line))} |" for line in lines)

    def _head(self, x: int, lang: str) -> str:
        """It has plain words, since a screen reader may find none in a formula."""
        if not self._columns:
            return VALUE[lang]
        units = (c.unit.plain_in(lang) or "–" for (_, n), c in self._asked.items() if n == x)
        note = escape_markdown(", ".join(dict.fromkeys(units))) or GIVEN[lang]
        return f"{self._columns[x].label[lang]} ({note})"

    def type_answer(self, reference: Reference, lang: str) -> str:
        numerals = (cell.round(key["value"]) for cell, key in self._with_keys(reference))
        return CELL_SEPARATOR.join(numeral.plain(lang).replace(" ", "") for numeral in numerals)


def _show(cell: TableCellSpec) -> Text:
    return in_any_language(f"[[{cell.show}:value]]") if cell.show else NO_TEXT


def _annotate(cell: Cell, with_precision: bool) -> Text:
    precision = state_precision(cell) if with_precision else NO_TEXT
    units = {x: f"${cell.unit.tex(x)}$" if cell.unit.factors else "" for x in LANGUAGES}
    return Text({x: ", ".join(filter(None, (units[x], precision[x]))) for x in LANGUAGES})


def _in_one_cell(markdown: str) -> str:
    return " ".join(markdown.replace("|", r"\|").split())
