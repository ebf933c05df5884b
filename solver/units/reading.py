"""Read an author's unit, where nothing may be guessed."""

from dataclasses import replace
from functools import lru_cache

from solver.language import UnreadableError, phrase
from solver.notation.characters import normalise
from solver.units.dimension import Dimension
from solver.units.grammar import TOO_COMPLEX
from solver.units.lexicon import EXACT, HABIT
from solver.units.ranking import rank_readings
from solver.units.unit import NO_UNIT, Atom, Unit

INEXACT = phrase(
    en="“{text}” is not an exact spelling of one unit. Did you mean {guess}?",
    fr="« {text} » n'est pas l'écriture exacte d'une unité. Vouliez-vous dire {guess} ?",
)
EITHER = phrase(en="{one} or {other}", fr="{one} ou {other}")

_LARGEST_SCALE = 1e60


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """An empty text is a pure number."""
    if text.strip() in ("", "1", "dimensionless"):
        return NO_UNIT
    text = normalise(text)
    (cost, unit), *others = rank_readings(text)
    rivals = [u for c, u in others if c <= cost + HABIT and _atoms(u) == _atoms(unit) and u != unit]
    if cost > EXACT or rivals:
        guesses = EITHER.format(one=unit.ascii, other=rivals[0].ascii) if rivals else unit.ascii
        raise UnreadableError(INEXACT, text=text, guess=guesses)
    return vet_scale(unit)


def parse_unit_of(text: str, dimension: Dimension) -> Unit:
    """The unit of a formula's value. There, `lb` is a force if the formula gives one."""
    unit = parse_unit(text)
    if unit.dimension == dimension or not any(atom.doubtful for atom, _ in unit.factors):
        return unit
    for cost, other in rank_readings(normalise(text)):
        if (
            cost <= HABIT
            and other.dimension == dimension
            and len(other.factors) == len(unit.factors)
        ):
            pairs = zip(unit.factors, other.factors, strict=True)
            # The audit still tells the author that it was a choice.
            return Unit(tuple((_keep_doubt(old, new), power) for (old, _), (new, power) in pairs))
    return unit


def _keep_doubt(written: Atom, taken: Atom) -> Atom:
    others = (spelling for spelling in written.doubtful if spelling != taken.ascii)
    return replace(taken, doubtful=(taken.ascii, *others)) if written != taken else taken


def vet_scale(unit: Unit) -> Unit:
    if not 1 / _LARGEST_SCALE < unit.scale < _LARGEST_SCALE:
        raise UnreadableError(TOO_COMPLEX)
    return unit


def _atoms(unit: Unit) -> list[object]:
    return [atom for atom, _ in unit.factors]
