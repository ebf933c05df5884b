"""The SI unit in which an engineer would write a dimension, and what a unit usually measures."""

from functools import cache

from solver.language import NO_TEXT, Text, phrase
from solver.units.definitions import DEFINITIONS
from solver.units.dimension import BASE_UNITS, PURE_NUMBER, RATE, Dimension, Power
from solver.units.reading import parse_unit
from solver.units.unit import Unit

_KINDS = {
    "m": ("a length", "une longueur"),
    "m**2": ("an area", "une aire"),
    "m**3": ("a volume", "un volume"),
    "1/m": ("the inverse of a length", "l'inverse d'une longueur"),
    "s": ("a time", "une durée"),
    "kg": ("a mass", "une masse"),
    "K": ("a temperature", "une température"),
    "K/m": ("a temperature gradient", "un gradient de température"),
    "rad": ("an angle", "un angle"),
    "sr": ("a solid angle", "un angle solide"),
    "1/s": ("a rate", "l'inverse d'une durée"),
    "Hz": ("a frequency", "une fréquence"),
    "rad/s": ("an angular speed", "une vitesse angulaire"),
    "rad/s**2": ("an angular acceleration", "une accélération angulaire"),
    "m/s": ("a speed", "une vitesse"),
    "m/s**2": ("an acceleration", "une accélération"),
    "m**2/s": (
        "a diffusivity or a kinematic viscosity",
        "une diffusivité ou une viscosité cinématique",
    ),
    "m**3/s": ("a volume flow", "un débit volumique"),
    "kg/s": ("a mass flow", "un débit massique"),
    "kg/(m**2*s)": ("a mass flow per unit area", "un débit massique par unité de surface"),
    "kg/m**3": ("a density", "une masse volumique"),
    "m**3/kg": ("a specific volume", "un volume massique"),
    "kg*m/s": ("a momentum", "une quantité de mouvement"),
    "kg*m**2": ("a moment of inertia", "un moment d'inertie"),
    "m**4": ("a second moment of area", "un moment quadratique"),
    "N": ("a force", "une force"),
    "N/m": ("a force per unit length", "une force par unité de longueur"),
    "Pa": ("a pressure or a stress", "une pression ou une contrainte"),
    "Pa*s": (
        "a viscosity or a mass flow per unit length",
        "une viscosité ou un débit massique par unité de longueur",
    ),
    "J": ("an energy or a moment", "une énergie ou un moment"),
    "J/kg": ("an energy per unit mass", "une énergie massique"),
    "J/K": ("a heat capacity or an entropy", "une capacité thermique ou une entropie"),
    "J/(kg*K)": ("a specific heat or entropy", "une capacité thermique ou une entropie massique"),
    "W": ("a power", "une puissance"),
    "W/m": ("a power per unit length", "une puissance par unité de longueur"),
    "W/m**2": ("a heat flux", "une densité de flux"),
    "W/m**3": ("a power per unit volume", "une puissance volumique"),
    "W/sr": ("a radiant intensity", "une intensité énergétique"),
    "W/(m**2*sr)": ("a radiance", "une luminance énergétique"),
    "W/K": ("a conductance", "une conductance"),
    "W/(m*K)": ("a conductivity", "une conductivité"),
    "W/(m**2*K)": ("a heat transfer coefficient", "un coefficient d'échange"),
    "K/W": ("a resistance", "une résistance"),
    "m**2*K/W": ("a resistance of unit area", "une résistance surfacique"),
    "m*K/W": ("a resistance of unit length", "une résistance linéique"),
    "mol": ("an amount of substance", "une quantité de matière"),
    "mol/m**3": ("a concentration", "une concentration"),
    "kg/mol": ("a molar mass", "une masse molaire"),
    "J/mol": ("an energy per mole", "une énergie molaire"),
    "J/(mol*K)": (
        "a molar heat capacity or entropy",
        "une capacité thermique ou une entropie molaire",
    ),
    "A": ("a current", "un courant"),
    "V": ("a voltage", "une tension"),
    "V/m": ("an electric field", "un champ électrique"),
    "ohm": ("an electrical resistance", "une résistance électrique"),
    "ohm*m": ("a resistivity", "une résistivité"),
    "S": ("an electrical conductance", "une conductance électrique"),
    "coulomb": ("a charge", "une charge"),
    "farad": ("a capacitance", "une capacité"),
    "H": ("an inductance", "une inductance"),
    "T": ("a magnetic flux density", "un champ magnétique"),
    "Wb": ("a magnetic flux", "un flux magnétique"),
    "cd": ("a luminous intensity", "une intensité lumineuse"),
    "cd/m**2": ("a luminance", "une luminance"),
    "lm": ("a luminous flux", "un flux lumineux"),
    "lx": ("an illuminance", "un éclairement"),
}
_MONEY = phrase(en="an amount of money", fr="une somme d'argent")
_MONEY_RATE = phrase(en="money per unit of time", fr="une somme par unité de temps")
_PRICE = phrase(en="a price", fr="un prix unitaire")

_Key = tuple[Dimension, Power, Power, Power]


def _key(unit: Unit) -> _Key:
    return unit.dimension, unit.angle, unit.solid, unit.cycles


@cache
def _kinds() -> dict[_Key, tuple[Unit, Text]]:
    return {
        _key(parse_unit(text)): (parse_unit(text), phrase(en=en, fr=fr))
        for text, (en, fr) in _KINDS.items()
    }


def list_usual_units() -> dict[str, Text]:
    """Each as an author writes it, with what it measures."""
    return {text: phrase(en=en, fr=fr) for text, (en, fr) in _KINDS.items()}


def si_unit(dimension: Dimension) -> Unit:
    """
    >>> si_unit(parse_unit("kcal/h/ft").dimension).plain
    'W/m'
    """
    if known := _kinds().get((dimension, 0, 0, 0)):
        return known[0]
    if dimension.money:
        symbols = {unit.currency: unit.symbol for unit in reversed(DEFINITIONS.values())}
        money = ((parse_unit(symbols[code]).factors[0][0], p) for code, p in dimension.money)
        sign = -1 if dimension.money[0][1] > 0 else 1
        goods = si_unit(Dimension(dimension.powers) ** sign)
        return Unit((*money, *((atom, sign * power) for atom, power in goods.factors)))
    watt = parse_unit("W")
    mass, _, time, *_ = dimension.powers
    watts = mass if mass and time * mass <= -3 * mass * mass else 0
    rest = zip(BASE_UNITS, (dimension / watt.dimension**watts).powers, strict=True)
    powers = [("W", watts), *rest]
    return Unit(tuple((parse_unit(name).factors[0][0], p) for name, p in powers if p))


def usual_name(dimension: Dimension) -> Text:
    return name_kind(si_unit(dimension))


def name_kind(unit: Unit) -> Text:
    """Such as "a power"; or nothing, for a unit that measures nothing usual."""
    if [power for _, power in unit.dimension.money] == [1]:
        return {PURE_NUMBER: _MONEY, RATE: _MONEY_RATE}.get(
            Dimension(unit.dimension.powers), _PRICE
        )
    return _kinds().get(_key(unit), (None, NO_TEXT))[1]
