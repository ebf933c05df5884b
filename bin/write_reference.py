"""Write docs/functions.md from the code. Usage: .venv/bin/python bin/write_reference.py"""

from collections.abc import Iterator
from pathlib import Path

from solver.formulas.expansion import expand, list_ranges
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Operation
from solver.physics.catalogue import TABLES, TOPICS
from solver.physics.declarations import Function

PAGE = Path(__file__).resolve().parent.parent / "docs/functions.md"
OPENING = """# Shared functions

Templates call these by name. Dimensions are checked on loading, and a draw that leaves a function's
range is rejected. Worked solutions show the equation with the template's own symbols. `K` marks a
temperature, `delta_degC` a difference, and a parameter with no unit is a pure number.

`bin/write_reference.py` writes this page from `solver/physics/`. Water and air are interpolated
between values taken from CoolProp.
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


if __name__ == "__main__":
    PAGE.write_text("\n".join(write_lines()), encoding="utf-8")
