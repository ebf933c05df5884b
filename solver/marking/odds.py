"""How likely a number is to be written by someone who computed a given value, and by anyone else.

All likelihoods are densities, for each SI unit of the answer, so that they can be compared.
"""

import math
from dataclasses import dataclass

from solver.answers.quantity import QuantityReading

UNFORESEEN = 0.3
"""The share of wrong answers that no slip of ours explains."""

# Some students carry every figure, and others three or four. Each drift comes with its share.
_DRIFTS = ((0.0002, 0.6), (0.0015, 0.25), (0.005, 0.15))
# A drift moves a temperature as much as it moves a difference of this many kelvins.
_TYPICAL_KELVINS = 60.0
# Unforeseen answers gather near the right one, and thin out over these widths: in the logarithm of
# their ratio to it, or for a temperature in typical differences.
_SCATTERS = ((0.15, 0.3), (0.7, 0.4), (4.0, 0.3))


@dataclass(frozen=True)
class Written:
    value: float
    """In SI units."""
    half_places: tuple[float, ...]
    """Half a unit of the last figure, for each count of figures that the writer may have meant."""
    size: float
    """What a drift is a share of."""
    is_temperature: bool

    @classmethod
    def of(cls, reading: QuantityReading) -> "Written":
        number, is_temperature = reading.number, not reading.is_difference
        first = math.floor(math.log10(abs(number.value))) if number.value else 0
        # Whoever writes 0.6 or 20 has seldom rounded to one figure, so much as dropped zeros.
        counts = {max(count, 2) for count in number.figures or [6]}
        counts |= {3} if counts == {2} and not number.has_point else set()
        halves = (
            0.5 * 10.0 ** (first - count + 1) * reading.unit.scale for count in sorted(counts)
        )
        size = _TYPICAL_KELVINS if is_temperature else abs(reading.si)
        return cls(reading.si, tuple(halves), size, is_temperature)

    @property
    def reach(self) -> float:
        """No value that lies farther off can have been written so."""
        return self.half_places[0] + _DRIFTS[-1][0] * self.size

    def likelihood(self, computed: float) -> float:
        """Of all the values that are written 1370, nine in ten were rounded to three figures."""
        gap = abs(computed - self.value)
        return sum(
            share * half / (2 * window)
            for half in self.half_places
            for drift, share in _DRIFTS
            if gap <= (window := half + drift * self.size)
        ) / sum(self.half_places)

    def chance(self, right: float) -> float:
        """The likelihood of this number from a mistake that nobody foresaw."""
        if self.is_temperature:
            distance = abs(self.value - right) / self.size
        else:
            distance = abs(math.log(abs(self.value / right))) if right else 1.0
        density = sum(
            share / (2 * width) * math.exp(-distance / width) for width, share in _SCATTERS
        )
        is_opposite = self.value * right < 0
        return UNFORESEEN * density * (0.2 if is_opposite else 1) / self.size
