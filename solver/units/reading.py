"""Choose one reading of a written unit: strictly for an author, by dimension for a student."""

from contextlib import suppress
from functools import lru_cache

from solver.language import UnreadableError, phrase
from solver.notation.characters import normalise
from solver.units.definitions import PREFIXES
from solver.units.dimension import PURE_NUMBER, TEMPERATURE, Dimension
from solver.units.grammar import TOO_COMPLEX, UNKNOWN_UNIT, parse_readings
from solver.units.lexicon import EXACT, HABIT, WRONG_CASE
from solver.units.unit import NO_UNIT, Factors, Unit

AMBIGUOUS = phrase(
    en="“{text}” could be {first} or {second}. Write the one that you mean, minding capitals.",
    fr="« {text} » peut désigner {first} ou {second}. Écrivez l'unité voulue, en respectant "
    "les majuscules.",
)
INEXACT = phrase(
    en="“{text}” is not an exact spelling of one unit. Did you mean {guess}?",
    fr="« {text} » n'est pas l'écriture exacte d'une unité. Vouliez-vous dire {guess} ?",
)
WHICH_DEGREE = phrase(
    en="“°” alone does not say which scale. Write °C, °F or K.",
    fr="« ° » seul ne précise pas l'échelle. Écrivez °C, °F ou K.",
)
EITHER = phrase(en="{one} or {other}", fr="{one} ou {other}")

_LARGEST_SCALE = 1e60


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read an author's unit, where nothing may be guessed. An empty text is a pure number."""
    if text.strip() in ("", "1", "dimensionless"):
        return NO_UNIT
    text = normalise(text)
    (cost, unit), *others = _rank(text)
    rivals = [u for c, u in others if c <= cost + HABIT and _atoms(u) == _atoms(unit)]
    if cost > EXACT or rivals:
        guesses = EITHER.format(one=unit.ascii, other=rivals[0].ascii) if rivals else unit.ascii
        raise UnreadableError(INEXACT, text=text, guess=guesses)
    return _vet(unit)


@lru_cache(maxsize=4096)
def read_unit(text: str, expected: Dimension) -> Unit:
    """Read a student's unit, already normalised: the cheapest reading of the expected dimension.

    When none has that dimension, the cheapest of all is returned, to be marked wrong.
    """
    readings = _rank(text)
    fitting = [(cost, unit) for cost, unit in readings if unit.dimension == expected]
    prefix, space, rest = text.partition(" ")
    if not fitting and space and prefix in PREFIXES:
        # In "2 k W" the prefix has strayed from its unit.
        with suppress(UnreadableError):
            fitting = [pair for pair in _rank(prefix + rest) if pair[1].dimension == expected]
    (cost, unit), *others = fitting or readings
    if not fitting and cost > EXACT and text in PREFIXES:
        # "68 k" is sixty-eight thousand to its writer, not a temperature.
        raise UnreadableError(UNKNOWN_UNIT, word=text)
    if expected != PURE_NUMBER and any(atom.symbol == "°" for atom, _ in unit.factors):
        raise UnreadableError(WHICH_DEGREE)
    _vet(unit)
    for other_cost, other in others:
        if other_cost == cost and not _vet(other).is_same_size(unit):
            raise UnreadableError(AMBIGUOUS, text=text, first=unit.plain, second=other.plain)
    return unit


def _rank(text: str) -> list[tuple[int, Unit]]:
    ranked = [(cost + _oddness(f), Unit(f)) for cost, f in parse_readings(text)]
    ranked.sort(key=lambda reading: reading[0])
    sensible = [(cost, unit) for cost, unit in ranked if cost == EXACT or not _cancels(unit)]
    return sensible or ranked


def _oddness(factors: Factors) -> int:
    """In a compound, `mK` is far more often metre kelvin than millikelvin."""
    prefixed = any(a.dimension == TEMPERATURE and a.symbol != a.stem for a, _ in factors)
    return WRONG_CASE if prefixed and len(factors) > 1 else EXACT


def _cancels(unit: Unit) -> bool:
    """Whether a guess put one unit above and below the line, as K·W/(m²·K) for `KW/m2K`."""
    above = {atom for atom, power in unit.factors if power > 0}
    return any(atom in above for atom, power in unit.factors if power < 0)


def _atoms(unit: Unit) -> list[object]:
    return [atom for atom, _ in unit.factors]


def _vet(unit: Unit) -> Unit:
    if not 1 / _LARGEST_SCALE < unit.scale < _LARGEST_SCALE:
        raise UnreadableError(TOO_COMPLEX)
    return unit
