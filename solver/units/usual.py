"""The SI unit in which an engineer would write a dimension, and what it usually measures."""

from functools import cache

from solver.language import NO_TEXT, Text, phrase
from solver.units.dimension import BASE_UNITS, Dimension
from solver.units.reading import parse_unit
from solver.units.unit import Unit

# A dimension is named only where the name can hardly mislead.
_USUAL = {
    "m": phrase(en="a length", fr="une longueur"),
    "m**2": phrase(en="an area", fr="une aire"),
    "m**3": phrase(en="a volume", fr="un volume"),
    "s": phrase(en="a time", fr="une durée"),
    "kg": phrase(en="a mass", fr="une masse"),
    "m/s": phrase(en="a speed", fr="une vitesse"),
    "W": phrase(en="a power", fr="une puissance"),
    "K/W": phrase(en="a resistance", fr="une résistance"),
    "m**2*K/W": phrase(en="a resistance of unit area", fr="une résistance surfacique"),
    "m*K/W": phrase(en="a resistance of unit length", fr="une résistance linéique"),
    "W/m**2": phrase(en="a heat flux", fr="une densité de flux"),
    "W/(m*K)": phrase(en="a conductivity", fr="une conductivité"),
    "W/(m**2*K)": phrase(en="a heat transfer coefficient", fr="un coefficient d'échange"),
    **dict.fromkeys(("J", "N", "Pa", "Pa*s", "J/kg", "J/(kg*K)", "J/K", "V", "ohm"), NO_TEXT),
}


@cache
def _by_dimension() -> dict[Dimension, tuple[Unit, Text]]:
    return {parse_unit(text).dimension: (parse_unit(text), name) for text, name in _USUAL.items()}


def si_unit(dimension: Dimension) -> Unit:
    """
    >>> si_unit(parse_unit("kcal/h/ft").dimension).plain
    'W/m'
    """
    if dimension in _by_dimension():
        return _by_dimension()[dimension][0]
    watt = parse_unit("W")
    mass, _, time, *_ = dimension.powers
    watts = mass if mass and time * mass <= -3 * mass * mass else 0
    rest = zip(BASE_UNITS, (dimension / watt.dimension**watts).powers, strict=True)
    powers = [("W", watts), *rest]
    return Unit(tuple((parse_unit(name).factors[0][0], p) for name, p in powers if p))


def usual_name(dimension: Dimension) -> Text:
    return _by_dimension().get(dimension, (None, NO_TEXT))[1]
