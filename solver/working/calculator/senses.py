"""One thing that a number or a name of a line may mean."""

import math
from enum import Enum, auto
from typing import NamedTuple

from solver.formulas.tree import Node
from solver.units.dimension import PURE_NUMBER, Dimension
from solver.units.unit import Unit

FREE_COST = 1.5
"""Of taking a number to come from nowhere. Any likelier sense costs less."""


class Kind(Enum):
    KNOWN = auto()
    """A given or an earlier result."""
    CONSTANT = auto()
    CONVERSION = auto()
    """The 1000 of `25/1000`, or the 273 of `20 + 273`: it changes the unit, not the quantity."""
    FREE = auto()
    """A number from nowhere in the sheet."""


class Sense(NamedTuple):
    """A tuple, since a line makes hundreds, and a dataclass is slow to copy."""

    kind: Kind
    source: Node
    """The quantity that is meant, in terms of what is known."""
    value: float
    """Of the source, in SI units."""
    dimension: Dimension | None
    cost: float = 0.0
    scale: float = 1.0
    zero: float = 0.0
    is_temperature: bool = False
    typed: float = math.nan

    @property
    def is_unsure(self) -> bool:
        """Whether it is a bare number that could have any unit."""
        return self.kind is Kind.FREE and self.dimension in (None, PURE_NUMBER)

    @property
    def sign(self) -> int:
        """The 5 of `20 - (-5)` is a temperature of -5 °C without its sign."""
        return 1 if self.scale > 0 else -1

    @property
    def unrounded(self) -> float:
        """The number that was typed, with all its figures."""
        return (self.value - self.zero) / self.scale

    def in_unit(self, unit: Unit, cost: float) -> "Sense":
        zero = (unit.zero or 0.0) if self.is_temperature else 0.0
        return self._replace(scale=unit.scale, zero=zero, cost=self.cost + cost)
