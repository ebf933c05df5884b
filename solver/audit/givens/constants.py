"""The values that a student is expected to know without being told."""

import math
import re

from solver.audit.givens.written import fold
from solver.graph.model import Given
from solver.units.dimension import PURE_NUMBER
from solver.units.reading import parse_unit

CLOSENESS = 0.005
"""Within it, the student's own value for a constant still passes at the usual tolerance."""

_WATER = r"(?:sea)?water|eaux?\b|steam|vapeur|h_?2o|lake|lac\b|river|riviere|dam\b|barrage|pool"
_AIR = r"air\b|atmosph"
_EARTH = "earth|terre"
_MOON = "moon|lun[ae]"

# Each has its value, its unit, and how a word of the text must start, where the value alone could
# be a coincidence.
_KNOWN = (
    (9.81, "m/s**2", ""),
    (6.674e-11, "N*m**2/kg**2", ""),
    (2.998e8, "m/s", ""),
    (6.626e-34, "J*s", ""),
    (1.0546e-34, "J*s", ""),
    (1.602e-19, "A*s", ""),
    (1.602e-19, "J", ""),
    (1.381e-23, "J/K", ""),
    (6.022e23, "1/mol", ""),
    (6.022e23, "", ""),
    (8.314, "J/(mol*K)", ""),
    (96485, "A*s/mol", ""),
    (5.670e-8, "W/(m**2*K**4)", ""),
    (2.898e-3, "m*K", ""),
    (3.742e-16, "W*m**2", ""),
    (1.4388e-2, "m*K", ""),
    (8.854e-12, "A*s/(V*m)", ""),
    (1.2566e-6, "N/A**2", ""),
    (8.988e9, "V*m/(A*s)", ""),
    (376.73, "ohm", "vacuum|vide|free space"),
    (1.097e7, "1/m", ""),
    (9.109e-31, "kg", ""),
    (1.6726e-27, "kg", ""),
    (1.6605e-27, "kg", ""),
    (22.41e-3, "m**3/mol", ""),
    (101325, "Pa", ""),
    (1e5, "Pa", "atmosph"),
    (1e-12, "W/m**2", ""),
    (2e-5, "Pa", ""),
    (5.972e24, "kg", ""),
    (1.989e30, "kg", ""),
    (1.496e11, "m", ""),
    (3.986e14, "m**3/s**2", ""),
    (6.371e6, "m", _EARTH),
    (1.62, "m/s**2", _MOON),
    (3.71, "m/s**2", "mars"),
    (1000, "kg/m**3", _WATER),
    (1025, "kg/m**3", r"sea|ocean|mer\b"),
    (9810, "N/m**3", _WATER),
    (4186, "J/(kg*K)", ""),
    (461.5, "J/(kg*K)", _WATER),
    (2.257e6, "J/kg", _WATER),
    (3.34e5, "J/kg", r"ice\b|glac"),
    (18e-3, "kg/mol", _WATER),
    (273.15, "K", r"ice\b|glac|freez|gel|congel"),
    (373.15, "K", "boil|bouill|ebullition"),
    (13570, "kg/m**3", "mercur"),
    (287, "J/(kg*K)", ""),
    (1005, "J/(kg*K)", f"{_AIR}|ga[sz]"),
    (718, "J/(kg*K)", _AIR),
    (28.97e-3, "kg/mol", _AIR),
    (1.2, "kg/m**3", _AIR),
    (1.225, "kg/m**3", _AIR),
    (1.4, "", f"{_AIR}|diatomi"),
    (5 / 3, "", "mono?atomi|helium|argon"),
    (341.5, "m/s", r"sound|son\b|sonore"),
    (12e-3, "kg/mol", "carbon"),
    (28e-3, "kg/mol", r"nitrogen|(?:di)?azote|n_?2"),
    (32e-3, "kg/mol", r"(?:di)?oxygen|o_?2"),
    (44e-3, "kg/mol", r"carbon|co_?2"),
    (math.pi / 2, "rad", r"perpendicul|vertical|normal|right angle|angle droit"),
    (60, "s", "minute"),
    (3600, "s", "hour|heure|horaire"),
    (86400, "s", r"day|daily|jour|quotidien"),
    (604800, "s", "week|semaine|hebdo"),
    (3.1536e7, "s", r"year|annu|annee|an\b"),
    (24, "", r"day|daily|jour|quotidien"),
    (365, "", r"year|annu|annee|an\b"),
)
_FACTORS = (
    *(math.pi, math.tau, math.e, 180 / math.pi, 60 / math.tau, 273.15, 459.67),
    *(3600, 8760, 86400, 3.6e6, 3.1536e7, 25.4, 2.54, 0.3048, 5280, 1609.3, 0.4536, 2.2046),
    *(4.184, 745.7, 735.5, 3.785, 6894.8, 101325),
)
_ROUND_FACTORS = (3.6, 7, 12, 24, 52, 60, 100, 144, 180, 360, 365, 550, 1000, 1e5, 1e6, 1e9)
_NAMES_A_FACTOR = re.compile(r"(?:^|_)(?:per|par|to|in|vers|en)_|conv|[a-z]2[a-z]|Per[A-Z]")
_PER_UNIT = re.compile(
    r"\b(?:per|par|each|every|chaque) (?:unit|m\b|met|kg|kilo|square|cubic|lit|mol|f[eo]+t|pound)"
)


def is_common_knowledge(given: Given, value: float, text: str) -> bool:
    """For a given that is not drawn. Its value is in SI units."""
    words, unit = fold(re.sub(r"[{}]", "", text)), given.unit
    if value == 0 or (math.isclose(unit.from_si(value), 1) and _PER_UNIT.search(words)):
        return True
    if _is_conversion(given, value):
        return True
    closeness = CLOSENESS / (5 if unit.is_temperature else 1)
    return any(
        math.isclose(abs(value), known, rel_tol=closeness)
        and parse_unit(its_unit).dimension == unit.dimension
        and re.search(rf"\b(?:{cue})", words)
        for known, its_unit, cue in _KNOWN
    )


def _is_conversion(given: Given, value: float) -> bool:
    if given.unit.dimension != PURE_NUMBER:
        return given.unit.ascii == "K" and value in (273, 273.15)
    # 3600 s/h and 1000 m/km are one.
    if math.isclose(value, 1, rel_tol=CLOSENESS if given.unit.factors else 0):
        return True
    factors = _FACTORS + (_ROUND_FACTORS if _NAMES_A_FACTOR.search(given.name) else ())
    return not given.unit.factors and any(
        math.isclose(each, factor, rel_tol=0.0006)
        for factor in factors
        for each in (value, 1 / value)
    )
