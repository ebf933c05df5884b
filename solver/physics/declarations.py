"""How a shared function or table is declared."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from solver.language import Text

ANY = "any"
"""In place of a unit: any dimension, the same for all that are so marked."""


@dataclass(frozen=True)
class Chart:
    """Values by row and column, as a student reads them in a statement."""

    corner: str
    columns: Sequence[float]
    rows: Mapping[float, Sequence[float]]

    def read(self, row: float, column: float) -> float:
        """Linearly both ways."""
        keys = tuple(self.rows)
        (top, down), (left, across) = _locate(row, keys), _locate(column, self.columns)
        above, below = self.rows[keys[top]], self.rows[keys[top + 1]]
        start = above[left] + down * (below[left] - above[left])
        end = above[left + 1] + down * (below[left + 1] - above[left + 1])
        return start + across * (end - start)


@dataclass(frozen=True)
class Function:
    """Most are a formula, which takes the place of the call. Worked solutions, expression parts
    and slips therefore see inside them. Those read from data have `compute`, on SI floats.
    """

    name: str
    summary: str
    parameters: Mapping[str, str]
    """Each with its unit. K is a temperature, and delta_degC a difference."""
    unit: str
    formula: str | Callable[[Sequence[str]], str] = ""
    """Where it is callable, the function takes two arguments or more, and this gets their names."""
    valid: tuple[str, ...] = ()
    compute: Callable[..., float] | None = None
    tex: str = ""
    chart: Chart | None = None


@dataclass(frozen=True)
class SharedTable:
    name: str
    summary: str
    units: Mapping[str, str]
    """By column."""
    rows: Mapping[str, tuple[Text, Sequence[float]]]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linearly, and along the end segments outside the data.

    >>> interpolate(15, [10, 20, 40], [1, 2, 3]), interpolate(60, [10, 20, 40], [1, 2, 3])
    (1.5, 4.0)
    """
    left, share = _locate(x, xs)
    return ys[left] + share * (ys[left + 1] - ys[left])


def _locate(x: float, xs: Sequence[float]) -> tuple[int, float]:
    """The segment to use, and how far along it x lies."""
    left = bisect_left(xs, x, 1, len(xs) - 1) - 1
    return left, (x - xs[left]) / (xs[left + 1] - xs[left])


CONDUCTIVITY = "W/(m*K)"
COEFFICIENT = "W/(m**2*K)"
DENSITY = "kg/m**3"
VISCOSITY = "Pa*s"
HEAT_CAPACITY = "J/(kg*K)"
DIFFERENCE = "delta_degC"
