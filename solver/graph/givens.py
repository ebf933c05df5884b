"""Build the givens and tables of a template."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from pydantic import Field, TypeAdapter, ValidationError

from solver.formulas.grammar import suggest
from solver.graph.fields import NumberField, Spec, TextField, at
from solver.graph.model import Given, Grid, Table
from solver.language import NO_TEXT, Text, in_any_language, say
from solver.notation.symbols import default_tex
from solver.units.reading import parse_unit
from solver.units.unit import Unit

MAX_GRID = 10**9

_NUMBER: TypeAdapter[Decimal] = TypeAdapter(NumberField)
_TEXT: TypeAdapter[Text] = TypeAdapter(TextField)


class GivenSpec(Spec):
    unit: str = ""
    tex: TextField | None = None
    value: NumberField | None = None
    values: list[NumberField] | None = Field(None, min_length=1)
    min: NumberField | None = None
    max: NumberField | None = None
    step: NumberField | None = None
    table: str | None = None
    column: str | None = None
    formula: str | None = None
    figures: int = Field(4, ge=1, le=12)
    textbook: NumberField | None = None


class TableSpec(Spec):
    rows: list[dict[str, Any]] = Field([], max_length=1000)
    shared: str | None = None
    pick: list[str] = Field([], max_length=1000)
    textbook: int = Field(1, ge=1)


def symbol_of(name: str, tex: Text | None) -> Text:
    return tex or in_any_language(default_tex(name))


def doubt_unit(unit: Unit) -> str:
    """What to tell an author who writes `lb` or `C`; or nothing."""
    return next(
        (
            say(
                "This unit has several meanings, and is taken for {taken}. Write the one that you "
                "mean: {spellings}.",
                taken=atom.doubtful[0],
                spellings=", ".join(atom.doubtful),
            )
            for atom, _ in unit.factors
            if atom.doubtful
        ),
        "",
    )


def build_table(spec: TableSpec, columns: list[str]) -> Table:
    with at("textbook"):
        if spec.textbook > len(spec.rows):
            raise ValueError(
                say("There is no row {textbook}. Count the rows from 1.", textbook=spec.textbook)
            )
    labels = []
    for index, row in enumerate(spec.rows):
        for key in row.keys() - {"label", *columns}:
            with at("rows", index, key):
                remedy = suggest(key, columns) or say(
                    "Add a given “{key}” that names this table.", key=key
                )
                raise ValueError(
                    say("No given takes the column “{key}”. {remedy}", key=key, remedy=remedy)
                )
        for key in columns:
            with at("rows", index, key):
                if key not in row:
                    raise ValueError(
                        say("This row has no “{key}”. Give every row every column.", key=key)
                    )
                _cell(_NUMBER, row[key])
        with at("rows", index, "label"):
            labels.append(_cell(_TEXT, row["label"]) if "label" in row else NO_TEXT)
    return Table(tuple(labels), spec.textbook - 1)


def _cell(adapter: TypeAdapter[Any], value: object) -> Any:
    try:
        return adapter.validate_python(value)
    except ValidationError as error:
        raise error.errors()[0]["ctx"]["error"] from None


def build_given(name: str, spec: GivenSpec, tables: Mapping[str, TableSpec]) -> Given:
    with at("unit"):
        unit = parse_unit(spec.unit)
    bounds = (spec.min, spec.max, spec.step)
    ways = [
        spec.value,
        spec.values,
        spec.table,
        spec.formula,
        any(b is not None for b in bounds) or None,
    ]
    if sum(way is not None for way in ways) != 1:
        raise ValueError(
            say(
                "Say in one way what “{name}” can be: value, values, table, formula, or min, max "
                "and step.",
                name=name,
            )
        )
    textbook = spec.textbook
    if spec.formula is not None:
        return Given(name, unit, symbol_of(name, spec.tex), (), textbook)
    options: Grid | tuple[Decimal, ...]
    if spec.table is not None:
        if spec.table not in tables:
            remedy = suggest(spec.table, tables) or say("Define it under tables.")
            raise ValueError(
                say("There is no table “{table}”. {remedy}", table=spec.table, remedy=remedy)
            )
        options = tuple(_NUMBER.validate_python(row[name]) for row in tables[spec.table].rows)
        textbook = options[tables[spec.table].textbook - 1] if textbook is None else textbook
    elif spec.value is not None:
        options = (spec.value,)
    else:
        options = tuple(spec.values) if spec.values else _grid(*bounds)
    if textbook is None and len(options) == 1:
        textbook = options[0]
    lowest = options.start if isinstance(options, Grid) else min(options)
    if unit.is_temperature and unit.to_si(float(lowest)) < 0:
        raise ValueError(
            say(
                "{lowest} {unit} is below absolute zero. For a difference, use delta_degC.",
                lowest=lowest,
                unit=unit.ascii,
            )
        )
    return Given(name, unit, symbol_of(name, spec.tex), options, textbook, spec.table)


def _grid(low: Decimal | None, high: Decimal | None, step: Decimal | None) -> Grid:
    if low is None or high is None or step is None:
        raise ValueError(say("A range needs min, max and step. Add the one that is missing."))
    if step <= 0:
        raise ValueError(say("The step is {step}. Make it positive.", step=step))
    if high < low:
        raise ValueError(say("min ({low}) is above max ({high}). Swap them.", low=low, high=high))
    if (high - low) / step >= MAX_GRID:
        raise ValueError(say("The range holds over a billion values. Use a larger step."))
    return Grid(low, step, int((high - low) // step) + 1)
