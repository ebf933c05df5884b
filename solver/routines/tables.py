"""An author's own table, read along one column or across two."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

from solver.formulas.complex_numbers import as_real
from solver.formulas.resolving import resolve
from solver.formulas.scope import WrittenCall
from solver.formulas.tree import Call, FormulaError, Node
from solver.language import NO_TEXT, Text, phrase, say
from solver.notation.numerals import Numeral
from solver.numerics.effort import NoValueError
from solver.routines.lookups import Column, Lookup, Source, Use, write_table

Cell = Decimal | None

_VALUES = phrase(en="Values of {heading}:", fr="Valeurs de {heading} :")


@dataclass(frozen=True, eq=False)
class OwnTable(Source):
    name: str
    columns: tuple[Column, ...]
    """Where it is read across, these are the row's key, the column's key and the cells."""
    rows: tuple[tuple[Cell, ...], ...]
    across: tuple[Decimal, ...] = ()
    caption: Text = NO_TEXT
    is_shown: bool = True

    def write(self, uses: Sequence[Use], lang: str) -> str:
        headings = [column.heading(lang) for column in self.columns]
        caption = self.caption[lang]
        if self.across:
            top = self.columns[1]
            unit = f"\u00a0{top.unit.plain}" if top.unit.factors else ""
            tops = (f"${top.tex}$\u00a0=\u00a0{_show(key, lang)}{unit}" for key in self.across)
            headings, caption = (
                [headings[0], *tops],
                caption or _VALUES.format(heading=headings[2])[lang],
            )
        cells = ([_show(cell, lang) for cell in row] for row in self.rows)
        return (caption and f"\n\n{caption}") + write_table(headings, cells)

    def list_along(self, key: int, index: int) -> list[tuple[float, float]]:
        """The rows that have both cells, in SI units and in the order of the first."""
        units = self.columns[key].unit, self.columns[2 if self.across else index].unit
        pairs = ((row[key], row[index]) for row in self.rows)
        return sorted(
            (units[0].to_si(float(x)), units[1].to_si(float(y)))
            for x, y in pairs
            if x is not None and y is not None
        )

    def is_monotonic(self, index: int) -> bool:
        values = [y for _, y in self.list_along(0, index)]
        steps = {(b > a) - (b < a) for a, b in pairwise(values)}
        return steps in ({1}, {-1})


def _show(cell: Cell, lang: str) -> str:
    if cell is None:
        return "–"
    is_ordinary = not cell or -4 <= cell.adjusted() < 7
    return (Numeral(f"{cell:f}") if is_ordinary else Numeral.exact(cell)).plain(lang)


def _locate(x: float, keys: Sequence[float], table: OwnTable) -> list[tuple[int, float]]:
    """The one or two neighbours, each with its weight."""
    slack = 1e-9 * (keys[-1] - keys[0]) if keys else 0.0
    index = bisect_left(keys, x - slack)
    if index < len(keys) and keys[index] <= x + slack:
        return [(index, 1.0)]
    if not 0 < index < len(keys):
        raise NoValueError(say("a value lies outside the table {name}", name=table.name))
    share = (x - keys[index - 1]) / (keys[index] - keys[index - 1])
    return [(index - 1, 1 - share), (index, share)]


def _read_along(x: float, curve: Sequence[Sequence[float]], table: OwnTable) -> float:
    return sum(weight * curve[1][index] for index, weight in _locate(x, curve[0], table))


def _as_curve(pairs: Sequence[tuple[float, float]]) -> tuple[list[float], list[float]]:
    return [x for x, _ in pairs], [y for _, y in pairs]


@dataclass(frozen=True)
class _Along(Lookup):
    source: OwnTable

    @cached_property
    def _curve(self) -> tuple[list[float], list[float]]:
        key, index = map(self.source.columns.index, (*self.inputs, self.output))
        return _as_curve(self.source.list_along(key, index))

    def compute(self, *arguments: float) -> float:
        return _read_along(arguments[0], self._curve, self.source)


@dataclass(frozen=True)
class _Across(Lookup):
    source: OwnTable

    @cached_property
    def _curves(self) -> tuple[list[float], list[tuple[list[float], list[float]]]]:
        keys = sorted(
            (self.inputs[1].unit.to_si(float(x)), n) for n, x in enumerate(self.source.across, 1)
        )
        return [x for x, _ in keys], [_as_curve(self.source.list_along(0, n)) for _, n in keys]

    def compute(self, *arguments: float) -> float:
        (row, column), (keys, curves) = arguments, self._curves
        neighbours = _locate(column, keys, self.source)
        return sum(weight * _read_along(row, curves[n], self.source) for n, weight in neighbours)


def build_reading(table: OwnTable, output: Column, call: WrittenCall) -> Node:
    """`k(T)` reads by the first column, and `T(k=…)` by another."""
    by_name = {column.name: column for column in table.columns if column != output}
    inputs = table.columns[: 2 if table.across else 1]
    given = dict(zip(inputs, call.arguments, strict=False))
    given |= {by_name[key]: each for key, each in call.keywords.items() if key in by_name}
    count = len(call.arguments) + len(call.keywords)
    if not len(given) == count == len(inputs) or output in given:
        names = ", ".join(column.name for column in inputs)
        usage = f"{call.name}({f'{next(iter(by_name))}=…' if output in inputs else names})"
        raise FormulaError(say("Write it as {usage}.", usage=usage))
    inputs = inputs if table.across else tuple(given)
    indices = [table.columns.index(column) for column in inputs]
    if not table.across and indices[0] and not table.is_monotonic(indices[0]):
        raise FormulaError(
            say(
                "The column {name} does not only rise or only fall, so the table cannot be read "
                "from it.",
                name=inputs[0].name,
            )
        )
    arguments = tuple(as_real(resolve(given[column], call.known)) for column in inputs)
    return Call((_Across if table.across else _Along)(table, inputs, output), arguments)
