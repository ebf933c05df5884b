"""The units in which a person may work a quantity out, without writing them."""

from functools import lru_cache

from solver.units.dimension import PURE_NUMBER, Dimension
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit
from solver.units.usual import si_unit

CELSIUS = parse_unit("degC")
_EVERYDAY = tuple(
    map(
        parse_unit,
        "mm cm km um mm**2 cm**2 L cm**3 mm**3 mm**4 cm**4 g tonne min h day year kPa MPa GPa bar "
        "MW MJ GJ kWh MWh kg/h tonne/h g/s kg/min L/s L/min L/h m**3/h km/h kN kN*m mA kV kohm mH "
        "uF kHz rpm percent deg".split(),
    )
)
# In a compound, these stand for the SI unit: kJ/(kg·K), h·K/kcal.
_INSIDE = tuple(map(parse_unit, ("kW", "kJ")))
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
    alike = (u for u in (*printed, *compounds, *_EVERYDAY) if u.dimension == dimension)
    by_size = {f"{unit.scale:.9g}": unit for unit in reversed([si, *alike]) if not unit.zero}
    return (si, *(unit for unit in reversed(by_size.values()) if unit is not si))
