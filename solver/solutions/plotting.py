"""Draw a plot as SVG: shapes and text only, with the reader's decimal mark."""

import math
from collections.abc import Callable, Iterator, Sequence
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


class _Scale:
    """From a value on an axis to its place in the picture."""

    def __init__(self, axis: Axis, values: Sequence[float], start: float, end: float) -> None:
        self._warp: Callable[[float], float] = math.log10 if axis.is_logarithmic else float
        self.ticks, self._start, self._end = choose_ticks(values), start, end
        if axis.is_logarithmic:
            low, high = math.floor(math.log10(min(values))), math.ceil(math.log10(max(values)))
            self.ticks = [10.0**power for power in range(low, max(high, low + 1) + 1)]

    def __call__(self, value: float) -> float:
        first, last, here = map(self._warp, (self.ticks[0], self.ticks[-1], value))
        return round(self._start + (here - first) / (last - first) * (self._end - self._start), 1)


def draw_plot(plot: Plot, values: Values, lang: str) -> str:
    """Raises ArithmeticError or ValueError where a curve has no value."""
    lines = [_trace(plot, curve, values) for curve in plot.curves]
    dots = [
        (plot.x.unit.from_si(p.x(values)), plot.y.unit.from_si(p.y(values))) for p in plot.points
    ]
    xs, ys = zip(*dots, *(pair for line in lines for pair in line), strict=True)
    x, y = _Scale(plot.x, xs, LEFT, RIGHT), _Scale(plot.y, ys, BOTTOM, TOP)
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
        shapes.append(
            _label(
                x(a), y(b), point.label[lang], [(x(c), y(d)) for c, d in zip(xs, ys, strict=True)]
            )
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
    shares = [index / SAMPLES for index in range(SAMPLES)]
    if plot.x.is_logarithmic:
        xs = [start * math.pow(end / start, share) for share in shares] + [end]
    else:
        xs = [start + (end - start) * share for share in shares] + [end]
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
        yield _text(x(tick), BOTTOM + 18, _tick(tick, lang), "middle")
    for tick in y.ticks:
        yield _text(LEFT - 6, y(tick) + 5, _tick(tick, lang), "end")
    yield _text((LEFT + RIGHT) / 2, BOTTOM + 40, _title(plot.x, lang), "middle")
    yield _text(6, TOP - 16, _title(plot.y, lang), "start")


def _label(x: float, y: float, text: str, ink: _Line) -> str:
    """In the corner round a point that the curves cross least."""
    width = 7 * len(text)

    def crowding(corner: tuple[float, float]) -> float:
        left, base = corner
        is_inside = LEFT <= left <= WIDTH - width and TOP <= base <= BOTTOM
        hits = sum(left - 2 < a < left + width + 2 and base - 15 < b < base + 5 for a, b in ink)
        return hits if is_inside else math.inf

    corners = [
        (left, base)
        for gap in (6, 18, 30)
        for base in (y - 8, y + 18, y + 5)
        for left in (x + gap, x - gap - width)
    ]
    left, base = min(corners, key=crowding)
    return _text(left, base, text, "start") if left > x else _text(left + width, base, text, "end")


def _tick(value: float, lang: str) -> str:
    return Numeral.rounded(value, 9).plain(lang).removeprefix("1 × ").replace(" × ", "·")


def _title(axis: Axis, lang: str) -> str:
    return f"{axis.label[lang]} ({axis.unit.plain})" if axis.unit.factors else axis.label[lang]


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{escape(text)}</text>'
