"""Charts, drawn as SVG in percentages so that their text keeps its size at any width."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, pairwise
from typing import Any, NamedTuple

from django.template import Library

register = Library()

MOST_STEPS = 4
"""Between the lines of the grid."""


class Series(NamedTuple):
    name: str
    values: Sequence[int]


@dataclass(frozen=True)
class Chart:
    """A count for each category in each series. One series makes columns, and more make lines."""

    title: str
    x_label: str
    y_label: str
    categories: Sequence[str]
    series: Sequence[Series]
    ticks: Sequence[tuple[float, str]]
    """Each with its place along the x axis, from 0 to 1."""

    @property
    def rows(self) -> list[tuple[str, list[int]]]:
        return [
            (category, [series.values[index] for series in self.series])
            for index, category in enumerate(self.categories)
        ]


def choose_grid(highest: int) -> range:
    """Round numbers from zero, the last of which is no lower."""
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(step for step in steps if step * MOST_STEPS >= highest)
    return range(0, max(highest, 1) + step, step)


@register.inclusion_tag("components/chart.html")
def chart(figures: Chart) -> dict[str, Any]:
    grid = choose_grid(max(max(series.values) for series in figures.series))
    heights = [[value / grid[-1] for value in series.values] for series in figures.series]
    shapes = (
        {"columns": _place_columns(heights[0])}
        if len(heights) == 1
        else {"lines": [_place_segments(each) for each in heights]}
    )
    return {
        "chart": figures,
        "grid": [(_percent(1 - level / grid[-1]), level) for level in grid],
        "ticks": [(_percent(place), label) for place, label in figures.ticks],
        **shapes,
    }


def _place_columns(heights: Sequence[float]) -> list[tuple[str, ...]]:
    """The left, top, width and height of each."""
    room = 1 / len(heights)
    return [
        tuple(map(_percent, ((index + 0.07) * room, 1 - height, 0.86 * room, height)))
        for index, height in enumerate(heights)
        if height
    ]


def _place_segments(heights: Sequence[float]) -> list[tuple[str, ...]]:
    last = max(len(heights) - 1, 1)
    points = [(_percent(n / last), _percent(1 - height)) for n, height in enumerate(heights)]
    return [(*start, *end) for start, end in pairwise(points)]


@register.inclusion_tag("components/stacked_bar.html")
def stacked_bar(whole: float | Decimal = 1, **amounts: float | Decimal) -> dict[str, Any]:
    """By tone: `right`, `calm`, `doubt` or `wrong`. Its figures must stand beside it."""
    shares = ((tone, float(amount) / float(whole)) for tone, amount in amounts.items() if amount)
    return {"pieces": [(tone, _percent(share)) for tone, share in shares]}


def _percent(share: float) -> str:
    """As text, which no language gives a decimal comma."""
    return f"{share * 100:.4g}%"
