"""Which row of the guided form a line of the source belongs to."""

from collections.abc import Iterable
from typing import Any

from solver.graph.fields import Place
from solver.templates.errors import TemplateError
from solver.templates.yaml_tree import read_yaml

_SECTIONS = ("givens", "steps", "parts")


def name_places(*, source: str, lines: Iterable[int]) -> dict[int, str]:
    """`steps/R` for a line of that step, `statement` for one of that key, or else nothing."""
    try:
        tree, origin = read_yaml(source, "template")
    except TemplateError:
        return dict.fromkeys(lines, "")
    starts = sorted(
        (line, len(place), _name(tree, place))
        for place, line in origin.lines.items()
        if len(place) == 1 or (len(place) == 2 and place[0] in _SECTIONS)
    )
    return {
        line: next((name for start, _depth, name in reversed(starts) if start <= line), "")
        for line in lines
    }


def _name(tree: Any, place: Place) -> str:
    """By name and not by rank, since the form may have empty rows between the others."""
    if len(place) == 2 and isinstance(place[1], int):
        item = tree[place[0]][place[1]]
        place = (place[0], item.get("name", "") if isinstance(item, dict) else "")
    return "/".join(map(str, place))
