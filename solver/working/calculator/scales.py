"""The units in which a person may work a quantity out, without writing them."""

from functools import lru_cache
from itertools import product

from solver.units.dimension import LENGTH, PURE_NUMBER, Dimension
from solver.units.money import combine_units
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit
from solver.units.usual import si_unit

CELSIUS = parse_unit("degC")
_NAMES = (
    "mm cm km um 1/mm 1/cm mm**2 cm**2 L cm**3 mm**3 mm**4 cm**4 g tonne min h day year kPa MPa "
    "GPa bar MW MJ GJ kWh MWh kg/h tonne/h g/s kg/min L/s L/min L/h m**3/h km/h kN kN*m mA kV "
    "kohm mH uF rpm percent deg"
)
_EVERYDAY = tuple(map(parse_unit, _NAMES.split()))
# In a compound, these stand for the SI unit: kJ/(kg·K), h·K/kcal.
_INSIDE = tuple(map(parse_unit, ("kW", "kJ")))
_IMPERIAL = tuple(map(parse_unit, ("ft", "inch", "ft/s", "ft**2", "inch**2", "ft**3", "psi")))
_CALORIES = tuple(map(parse_unit, ("kcal/h", "kcal", "Btu/h", "Btu")))


@lru_cache(maxsize=2048)
def list_scales(dimension: Dimension, printed: tuple[Unit, ...]) -> tuple[Unit, ...]:
    """The SI unit first, then the statement's, then those of everyday use."""
    si = NO_UNIT if dimension == PURE_NUMBER else si_unit(dimension)
    stems = {atom.symbol for unit in printed for atom, _ in unit.factors}
    inside = [unit for unit in _CALORIES if unit.factors[0][0].symbol in stems] + [*_INSIDE]
    compounds = [
        Unit(
            (
                *si.factors[:index],
                *((part, power * own) for part, own in other.factors),
                *si.factors[index + 1 :],
            )
        )
        for other in inside
        for index, (atom, power) in enumerate(si.factors)
        if atom.dimension == other.dimension
    ]
    imperial = _IMPERIAL if stems & {"ft", "in", "psi"} else ()
    usual = (*printed, *compounds, *_list_products(printed), *imperial, *_EVERYDAY)
    alike = (unit for unit in usual if unit.dimension == dimension)
    by_size = {f"{unit.scale:.9g}": unit for unit in reversed([si, *alike]) if not unit.zero}
    return (si, *(unit for unit in reversed(by_size.values()) if unit is not si))


@lru_cache(maxsize=128)
def _list_products(printed: tuple[Unit, ...]) -> list[Unit]:
    """kWh/yr times €/kWh is €/yr. But mm times m/s is nothing that anyone uses."""
    plain = [unit for unit in printed if unit.factors and not unit.zero]
    made = (combine_units(a, b, sign) for a, b, sign in product(plain, plain, (1, -1)))
    return [unit for unit in made if unit.scale != 1 and _is_of_one_system(unit)]


def _is_of_one_system(unit: Unit) -> bool:
    """No two of its factors measure the same thing, and no millimetre stands beside a watt."""
    sizes = [atom.dimension for atom, _ in unit.factors]
    has_small_length = any(a.dimension == LENGTH and a.scale != 1 for a, _ in unit.factors)
    return len(set(sizes)) == len(sizes) and not (has_small_length and len(sizes) > 1)
