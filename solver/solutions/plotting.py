"""Draw a plot as SVG: shapes and text only, with the reader's decimal mark."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from xml.sax.saxutils import escape

from solver.formulas.evaluation import Values
from solver.graph.plots import Axis, Curve, Plot
from solver.notation.numerals import Numeral

SAMPLES = 80
WIDTH, LEFT, RIGHT, TOP, BOTTOM = 400, 58, 385, 32, 232
INK = "#1f2933"
# Each curve has its own dashes, so that none is told by colour alone.
STROKES = (("#b3261e", "none"), ("#1d4f7c", "7 4"), ("#17663a", "2 3"), ("#7a5200", "9 3 2 3"))

_Line = list[tuple[float, float]]


@dataclass(frozen=True)
class _Scale:
    ticks: Sequence[float]
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


def draw_plot(plot: Plot, values: Values, lang: str) -> str:
    """Raises ArithmeticError or ValueError where a curve has no value."""
    lines = [_trace(plot, curve, values) for curve in plot.curves]
    dots = [
        (plot.x.unit.from_si(p.x(values)), plot.y.unit.from_si(p.y(values))) for p in plot.points
    ]
    xs, ys = zip(*dots, *(pair for line in lines for pair in line), strict=True)
    x, y = _Scale(choose_ticks(xs), LEFT, RIGHT), _Scale(choose_ticks(ys), BOTTOM, TOP)
    shapes = list(_axes(plot, x, y, lang))
    height = BOTTOM + 50
    for curve, line, (colour, dashes) in zip(plot.curves, lines, STROKES, strict=False):
        stroke = f'fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'
        shapes.append(
            f'<polyline points="{" ".join(f"{x(a)},{y(b)}" for a, b in line)}" {stroke}/>'
        )
        if curve.label:
            shapes.append(f'<path d="M{LEFT} {height + 7}h30" {stroke}/>')
            shapes.append(_text(LEFT + 38, height + 12, curve.label[lang], "start"))
            height += 20
    for point, (a, b) in zip(plot.points, dots, strict=True):
        shapes.append(f'<circle cx="{x(a)}" cy="{y(b)}" r="3.5"/>')
        leftwards = x(a) > RIGHT - 15 - 7 * len(point.label[lang])
        anchor, gap = ("end", -6) if leftwards else ("start", 6)
        shapes.append(
            _text(x(a) + gap, y(b) + (17 if y(b) < TOP + 12 else -8), point.label[lang], anchor)
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" fill="{INK}" '
        f'font-family="Georgia, \'Times New Roman\', serif" font-size="14">{"".join(shapes)}</svg>'
    )


def choose_ticks(values: Sequence[float]) -> list[float]:
    """
    >>> choose_ticks([12.5, 80])
    [0.0, 20.0, 40.0, 60.0, 80.0]
    """
    low, high = min(values), max(values)
    if not math.isfinite(high - low):
        raise OverflowError
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    decade = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(decade * n for n in (1, 2, 5, 10) if (high - low) / (decade * n) <= 6 + 1e-9)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [index * step for index in range(first, last + 1)]


def _trace(plot: Plot, curve: Curve, values: Values) -> _Line:
    start, end = curve.start(values), curve.end(values)
    # Not start + n·step, whose last sample could fall a hair outside the curve's domain.
    xs = [start + (end - start) * index / SAMPLES for index in range(SAMPLES)] + [end]
    return [
        (plot.x.unit.from_si(x), plot.y.unit.from_si(curve.compute({**values, plot.variable: x})))
        for x in xs
    ]


def _axes(plot: Plot, x: _Scale, y: _Scale, lang: str) -> Iterator[str]:
    grid = [f"M{x(t)} {TOP}V{BOTTOM}" for t in x.ticks] + [
        f"M{LEFT} {y(t)}H{RIGHT}" for t in y.ticks
    ]
    yield f'<path d="{"".join(grid)}" stroke="#d5d8dc" stroke-width="0.7"/>'
    yield f'<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="{INK}"/>'
    for tick in x.ticks:
        yield _text(x(tick), BOTTOM + 18, Numeral.rounded(tick, 9).plain(lang), "middle")
    for tick in y.ticks:
        yield _text(LEFT - 6, y(tick) + 5, Numeral.rounded(tick, 9).plain(lang), "end")
    yield _text((LEFT + RIGHT) / 2, BOTTOM + 40, _title(plot.x, lang), "middle")
    yield _text(6, TOP - 16, _title(plot.y, lang), "start")


def _title(axis: Axis, lang: str) -> str:
    return f"{axis.label[lang]} ({axis.unit.plain})" if axis.unit.factors else axis.label[lang]


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{escape(text)}</text>'
