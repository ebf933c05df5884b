"""The fields of the editor's guided form."""

from typing import Any

from django.template import Library

from problems.authoring.guided import Row

register = Library()


@register.inclusion_tag("problems/cell.html")
def cell(
    row: Row, column: str, label: str, *, size: str = "", lines: int = 0, example: str = ""
) -> dict[str, Any]:
    """Nothing, where only the source can hold the value. Only a first row shows the example."""
    return {
        "is_shown": column in row.cells,
        "name": f"{row.prefix}-{column}",
        "value": row.cells.get(column),
        "label": label,
        "size": size,
        "lines": lines,
        "example": example if row.prefix.endswith("-0") else "",
    }
