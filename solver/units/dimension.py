"""Physical dimensions, as powers of the SI base units and of currencies."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

Power = int | Fraction

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol", "cd")


def tidy_power(power: Power) -> Power:
    """Whole powers are kept as ints, which are much faster than Fractions."""
    return power.numerator if power.denominator == 1 else power


@dataclass(frozen=True, slots=True)
class Dimension:
    powers: tuple[Power, ...] = (0,) * len(BASE_UNITS)
    money: tuple[tuple[str, Power], ...] = ()
    """By currency, in the order of their codes. Each is a base, so none converts to another."""

    def __mul__(self, other: "Dimension") -> "Dimension":
        return _combine(self.powers, other.powers, 1, self.money, other.money)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return _combine(self.powers, other.powers, -1, self.money, other.money)

    def __pow__(self, power: Power) -> "Dimension":
        return _combine(PURE_NUMBER.powers, self.powers, power, (), self.money)

    def holds(self, base: "Dimension") -> bool:
        return any(a and b for a, b in zip(self.powers, base.powers, strict=True))

    def is_foreign_to(self, other: "Dimension") -> bool:
        """Whether it is electrical, chemical or luminous where the other is not."""
        return any(a and not b for a, b in zip(self.powers[4:], other.powers[4:], strict=True))


@lru_cache(maxsize=2048)
def _combine(
    first: tuple[Power, ...],
    second: tuple[Power, ...],
    power: Power,
    first_money: tuple[tuple[str, Power], ...],
    second_money: tuple[tuple[str, Power], ...],
) -> Dimension:
    money = dict(first_money)
    for code, own in second_money:
        money[code] = tidy_power(money.get(code, 0) + own * power)
    return Dimension(
        tuple(tidy_power(a + b * power) for a, b in zip(first, second, strict=True)),
        tuple(sorted(pair for pair in money.items() if pair[1])),
    )


PURE_NUMBER = Dimension()
LENGTH, TIME, TEMPERATURE = (
    Dimension(tuple(int(base == unit) for base in BASE_UNITS)) for unit in ("m", "s", "K")
)
TORQUE = Dimension((1, 2, -2, 0, 0, 0, 0))
RATE = TIME**-1
