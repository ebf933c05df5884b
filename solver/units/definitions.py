"""The units that Ailette knows. Their sizes come from pint; their spellings are listed here."""

from dataclasses import dataclass

PREFIXES = {
    "f": ("femto", 1e-15),
    "p": ("pico", 1e-12),
    "n": ("nano", 1e-9),
    "μ": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "d": ("deci", 1e-1),
    "da": ("deca", 1e1),
    "h": ("hecto", 1e2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
    "T": ("tera", 1e12),
    "P": ("peta", 1e15),
}
_ALL = " ".join(PREFIXES)
_SMALL = "f p n μ m"


@dataclass(frozen=True)
class Definition:
    symbol: str
    pint: str
    names: str = ""
    """Spelt out, without accents; a plural in -s is understood."""
    prefixes: str = ""
    aliases: str = ""
    joins: bool = False
    """Whether people write it against another unit with no sign, as in `kgK`."""
    ascii: str = ""


D = Definition
DEFINITIONS = (
    D("m", "meter", "metre meter", _ALL, joins=True),
    D("g", "gram", "gram gramme", "p n μ m c d k M G", "gr", joins=True),
    D("s", "second", "second seconde sec", f"{_SMALL} k M", joins=True),
    D("K", "kelvin", "kelvin", "n μ m k M", "°K degK", joins=True),
    D("A", "ampere", "ampere amp", f"{_SMALL} k M"),
    D("mol", "mole", "mole", f"{_SMALL} k", joins=True),
    D("W", "watt", "watt", _ALL, joins=True),
    D("J", "joule", "joule", _ALL, joins=True),
    D("N", "newton", "newton", _ALL, joins=True),
    D("Pa", "pascal", "pascal pascaux", _ALL, joins=True),
    D("Hz", "hertz", "hertz", "m k M G T"),
    D("V", "volt", "volt", f"{_SMALL} k M"),
    D("Ω", "ohm", "ohm", "μ m k M G", joins=True, ascii="ohm"),
    D("C", "coulomb", "coulomb", _SMALL, ascii="coulomb"),
    D("F", "farad", "farad", _SMALL, ascii="farad"),
    D("H", "henry", "henry", _SMALL),
    D("S", "siemens", "siemens", "μ m"),
    D("T", "tesla", "tesla", "μ m"),
    D("Wb", "weber", "weber", "μ m"),
    D("°C", "degC", "celsius celcius centigrade", aliases="degC oC", joins=True, ascii="degC"),
    D("°F", "degF", "fahrenheit farenheit", aliases="degF oF", joins=True, ascii="degF"),
    D("°R", "degR", "rankine", aliases="degR R", joins=True, ascii="degR"),
    D("°C", "delta_degC", aliases="delta_degC Δ°C delta_degree_Celsius", ascii="delta_degC"),
    D("°F", "delta_degF", aliases="delta_degF Δ°F delta_degree_Fahrenheit", ascii="delta_degF"),
    D("min", "minute", "minute min", aliases="mn"),
    D("h", "hour", "hour heure", aliases="hr hrs", joins=True),
    D("d", "day", "day jour", ascii="day"),
    D("yr", "year", "year an annee"),
    D("L", "liter", "litre liter", "μ m c d h k M", "l"),
    D("t", "tonne", "tonne", "k M"),
    D("μm", "micron", "micron", ascii="um"),
    D("Å", "angstrom", "angstrom", ascii="angstrom"),
    D("ha", "hectare", "hectare"),
    D("bar", "bar", "bar", "m k"),
    D("atm", "atmosphere", "atmosphere"),
    D("mmHg", "mmHg"),
    D("Torr", "torr", "torr", ascii="torr"),
    D("Wh", "watt_hour", "wattheure watthour", "m k M G T"),
    D("eV", "electron_volt", "electronvolt", "k M G"),
    D("erg", "erg", "erg"),
    D("dyn", "dyne", "dyne"),
    D("kgf", "force_kilogram"),
    # Pint's plain calorie is the thermochemical one; engineers' tables use 4.1868 J.
    D("cal", "international_calorie", "calorie cal", "m k M G", joins=True),
    D("Pl", "pascal * second", "poiseuille", "μ m", ascii="Pa*s"),
    D("P", "poise", "poise", "μ m c", "Po"),
    D("St", "stokes", "stoke", "m c"),
    D("ch", "metric_horsepower", aliases="CV metric_horsepower", ascii="metric_horsepower"),
    D("hp", "horsepower", "horsepower"),
    D("Btu", "Btu_it", "btu", "k", "BTU", joins=True),
    D("in", "inch", "inch inches pouce"),
    D("ft", "foot", "foot feet pied", joins=True),
    D("yd", "yard", "yard"),
    D("mi", "mile", "mile"),
    D("mph", "mile_per_hour"),
    D("lb", "pound", "pound livre", aliases="lbm lbs lb_m", joins=True),
    D("oz", "ounce", "ounce once"),
    D("slug", "slug", "slug"),
    D("lbf", "force_pound", aliases="lb_f"),
    D("psi", "psi", aliases="psia"),
    D("ksi", "ksi"),
    D("gal", "gallon", "gallon"),
    D("gpm", "gallon / minute", ascii="(gal/min)"),
    D("cfm", "foot ** 3 / minute", ascii="(ft**3/min)"),
    D("rad", "radian", "radian", "μ m"),
    D("°", "degree", "degree degre", aliases="deg", ascii="degree"),
    D("%", "percent", "percent pourcent", ascii="percent"),
)
