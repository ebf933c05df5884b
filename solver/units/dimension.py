"""Physical dimensions, as powers of the SI base units."""

from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol")


def tidy_power(power: Power) -> Power:
    """Whole powers are kept as ints, which are much faster than Fractions."""
    return power.numerator if power.denominator == 1 else power


@dataclass(frozen=True, slots=True)
class Dimension:
    powers: tuple[Power, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: "Dimension") -> "Dimension":
        pairs = zip(self.powers, other.powers, strict=True)
        return Dimension(tuple(tidy_power(a + b) for a, b in pairs))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Power) -> "Dimension":
        return Dimension(tuple(tidy_power(p * power) for p in self.powers))


PURE_NUMBER = Dimension()
TEMPERATURE = Dimension(tuple(int(base == "K") for base in BASE_UNITS))
