"""The unit in which to show money, since nobody counts it by the joule or the second."""

from collections.abc import Iterable
from itertools import product

from solver.units.dimension import Dimension, Power
from solver.units.unit import Atom, Unit

MOST_COMBINED = 12


def find_money_unit(dimension: Dimension, units: Iterable[Unit]) -> Unit | None:
    """One of a problem's own units, or the simplest product or ratio of two."""
    known = list(dict.fromkeys(unit for unit in units if unit.factors))
    known += [Unit(((atom, 1),)) for unit in known for atom, _ in unit.factors]
    known = list(dict.fromkeys(known))
    priced = [unit for unit in known if unit.dimension.money][:MOST_COMBINED]
    made = (combine_units(a, b, sign) for a, b, sign in product(priced, known, (1, -1)))
    fitting = [unit for unit in (*priced, *made) if unit.dimension == dimension]
    return min(fitting, key=lambda unit: len(unit.factors), default=None)


def combine_units(first: Unit, second: Unit, sign: int) -> Unit:
    powers: dict[Atom, Power] = dict(first.factors)
    for atom, power in second.factors:
        powers[atom] = powers.get(atom, 0) + sign * power
    return Unit(tuple((atom, power) for atom, power in powers.items() if power))
