"""Fill a template's table from one of the shared tables."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from solver.formulas.grammar import suggest
from solver.graph.fields import at
from solver.graph.givens import GivenSpec, TableSpec
from solver.language import say
from solver.physics.catalogue import TABLES
from solver.physics.declarations import SharedTable
from solver.units.reading import parse_unit


def fill_table(spec: TableSpec, takers: Mapping[str, GivenSpec]) -> TableSpec:
    """`takers` are the givens that name this table."""
    if bool(spec.rows) == bool(spec.shared) or (spec.pick and not spec.shared):
        raise ValueError(say("A table needs either “rows”, or “shared” and perhaps “pick”."))
    if not spec.shared:
        if stray := next((name for name, given in takers.items() if given.column), None):
            raise ValueError(
                say("Only a shared table has a “column”. Remove it from “{stray}”.", stray=stray)
            )
        return spec
    with at("shared"):
        table = _look_up(spec.shared, TABLES, say("shared table"))
    rows: list[dict[str, Any]] = []
    for index, key in enumerate(spec.pick or table.rows):
        with at("pick", index):
            label, cells = _look_up(key, table.rows, say("row"))
        values = dict(zip(table.units, cells, strict=True))
        row = {name: _cell(table, values, name, given) for name, given in takers.items()}
        rows.append({**row, "label": dict(label.by_language)})
    return spec.model_copy(update={"rows": rows})


def _cell(table: SharedTable, values: Mapping[str, float], name: str, given: GivenSpec) -> str:
    column = given.column or (next(iter(values)) if len(values) == 1 else name)
    value = _look_up(column, values, say("column"))
    ours, theirs = parse_unit(table.units[column]), parse_unit(given.unit)
    if ours.dimension != theirs.dimension:
        raise ValueError(
            say(
                "The column “{column}” is in {unit}. Mend “{name}”.",
                column=column,
                unit=ours.plain or say("no unit"),
                name=name,
            )
        )
    return str(Decimal(f"{theirs.from_si(ours.to_si(value)):.4g}"))


def _look_up(key: str, known: Mapping[str, Any], what: str) -> Any:
    if key not in known:
        remedy = suggest(key, known) or say("Use one of: {known}.", known=", ".join(known))
        raise ValueError(
            say("There is no {what} “{key}”. {remedy}", what=what, key=key[:40], remedy=remedy)
        )
    return known[key]
