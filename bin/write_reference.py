"""Write the pages of functions and units. Usage: .venv/bin/python bin/write_reference.py"""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from solver.formulas.expansion import expand, list_ranges
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Operation
from solver.physics.catalogue import TABLES, TOPICS
from solver.physics.declarations import Function
from solver.units.definitions import DATA, DEFINITIONS, PREFIXES, Definition, measure
from solver.units.usual import si_unit

DOCS = Path(__file__).resolve().parent.parent / "docs"
OPENING = """# Shared functions

Templates call these by name. Dimensions are checked on loading, and a draw that leaves a function's
range is rejected. Worked solutions show the equation with the template's own symbols. `K` marks a
temperature, `delta_degC` a difference, and a parameter with no unit is a pure number.

`bin/write_reference.py` writes this page from `solver/physics/`. Water and air are interpolated
between values taken from CoolProp.
"""
UNITS_OPENING = """# Units

Students and authors can use every unit here, and any other that pint defines, under pint's
spelling. [Answers and marks](marking.md#units) gives the rules of reading, and
[Templates](templates.md#units) those for authors. `bin/write_reference.py` writes this page from
`solver/units/units.toml`, where a new spelling is one line.

A name is read in any case, with or without accents, hyphens and a plural. Spellings in *italics*
are habits that a student may use where the dimension fits, and an author may not.
"""


def describe(function: Function) -> str:
    call = Operation(function.name, tuple(map(Name, function.parameters)))
    units = ", ".join(f"{name}: `{unit}`" for name, unit in function.parameters.items() if unit)
    equation = f"`{to_plain(expand(call))}`" if function.formula else "from a table"
    result = f", in `{function.unit}`" if function.unit else ""
    ranges = ", ".join(dict.fromkeys(f"`{each.text}`" for each in list_ranges(call)))
    return f"| `{to_plain(call)}`<br>{function.summary} | {units} | {equation}{result} | {ranges} |"


def write_lines() -> Iterator[str]:
    yield OPENING
    for topic, functions in TOPICS.items():
        yield f"## {topic}\n\n| Function | Units | Equation | Range |\n|---|---|---|---|"
        yield from map(describe, functions)
        yield ""
    yield "## Shared tables"
    for table in TABLES.values():
        columns = [f"{name} (`{unit}`)" if unit else name for name, unit in table.units.items()]
        yield f"\n### `{table.name}`\n\n{table.summary}\n"
        yield f"| Row | Label | {' | '.join(columns)} |\n|---|---|{'--:|' * len(columns)}"
        for key, (label, cells) in table.rows.items():
            yield f"| `{key}` | {label['en']} | {' | '.join(f'{cell:g}' for cell in cells)} |"
    yield ""


def describe_unit(unit: Definition) -> str:
    atom = measure(unit)
    assert atom is not None
    size = f"{atom.scale:.7g} {'rad' * atom.angle} {si_unit(atom.dimension).plain}".split()
    notes = [" ".join(size), unit.basis, f"from {atom.zero:.6g} K" if atom.zero else ""]
    spellings = [
        *(f"`{symbol}`" for symbol in unit.symbols if symbol != unit.symbol),
        *(name for name in unit.names if name != unit.symbol.lower()),
        *(f"*{habit}*" for habit in unit.habits),
    ]
    prefixes = "all" if unit.prefixes == tuple(PREFIXES) else " ".join(unit.prefixes)
    cells = (unit.symbol, ", ".join(filter(None, notes)), ", ".join(spellings), prefixes)
    return f"| {' | '.join(cells)} |"


def write_units() -> Iterator[str]:
    yield UNITS_OPENING
    yield f"The prefixes are {', '.join(PREFIXES)}; `u` stands for μ.\n"
    lengths, liquids = DATA["columns"]["lengths"], DATA["columns"]["liquids"]
    columns = {length + liquid for length in lengths for liquid in liquids}
    units = (unit for key, unit in DEFINITIONS.items() if key not in columns)
    for topic, group in groupby(units, lambda unit: unit.topic):
        yield f"## {topic}\n\n| Unit | Size | Also written | Prefixes |\n|---|---|---|---|"
        yield from map(describe_unit, group)
        yield ""
    yield f"## Heights of a liquid\n\nOne of {', '.join(lengths)} before a liquid is a pressure.\n"
    yield "| Liquid | Also written |\n|---|---|"
    yield from (f"| {name} | {liquid['names']} |" for name, liquid in liquids.items())
    yield "\n## Words after a unit\n\n| After a unit like | Words | Meaning |\n|---|---|---|"
    for words in DATA["qualifiers"]:
        after, meaning = ", ".join(words["after"]), words.get("basis", "none")
        yield f"| {after} | {words['names']} | {meaning} |"
    yield ""


def write_pages() -> dict[str, str]:
    return {"functions.md": "\n".join(write_lines()), "units.md": "\n".join(write_units())}


if __name__ == "__main__":
    for name, page in write_pages().items():
        (DOCS / name).write_text(page, encoding="utf-8")
