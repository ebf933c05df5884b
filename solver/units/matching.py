"""Choose the reading of a student's unit, by the kind of quantity that is asked for."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, NoReturn

from solver.language import UnreadableError, phrase
from solver.units.definitions import PREFIXES
from solver.units.dimension import LENGTH, PURE_NUMBER, RATE, TEMPERATURE, TIME, Power
from solver.units.grammar import suggest_units
from solver.units.lexicon import EXACT, HABIT, WRONG_CASE, meanings
from solver.units.ranking import Ranked, rank_readings
from solver.units.reading import vet_scale
from solver.units.tokens import tokenise
from solver.units.unit import ABSOLUTE, GAUGE, Unit
from solver.units.usual import name_kind

AMBIGUOUS = phrase(
    en="“{text}” could be {first} or {second}. Write the one that you mean, minding capitals.",
    fr="« {text} » peut désigner {first} ou {second}. Écrivez l'unité voulue, en respectant "
    "les majuscules.",
)
NOT_OF_THE_KIND = phrase(
    en="“{word}” is not a known unit of the quantity asked for.",
    fr="« {word} » n'est pas une unité connue de la grandeur demandée.",
)
WHICH_DEGREE = phrase(
    en="“°” alone does not say which scale. Write °C, °F or K.",
    fr="« ° » seul ne précise pas l'échelle. Écrivez °C, °F ou K.",
)
TURNS_OR_RADIANS = phrase(
    en="{unit} counts turns, which this question may not. Give the answer in {wanted}.",
    fr="{unit} compte des tours, ce qui n'est peut-être pas le cas de cette question. Donnez la "
    "réponse en {wanted}.",
)
NOT_GAUGE = phrase(
    en="{unit} is a gauge pressure, and the question does not ask for one. Give the answer in a "
    "plain unit of pressure.",
    fr="{unit} désigne une pression relative, ce que la question ne demande pas. Donnez la réponse "
    "dans une unité de pression simple.",
)
NOT_ABSOLUTE = phrase(
    en="{unit} is an absolute pressure, and the question asks for a gauge pressure.",
    fr="{unit} désigne une pression absolue, alors que la question demande une pression relative.",
)
NO_CONVERSION = phrase(
    en="{unit} cannot be converted here. Give the answer in {wanted}.",
    fr="{unit} ne peut pas être converti ici. Donnez la réponse en {wanted}.",
)
OTHER_CURRENCY = phrase(
    en="One currency is never converted to another. Give the answer in {wanted}.",
    fr="Une monnaie n'est jamais convertie en une autre. Donnez la réponse en {wanted}.",
)
PLAIN_NUMBER = phrase(
    en="{unit} cannot be converted here. Give the answer as a plain number.",
    fr="{unit} ne peut pas être converti ici. Donnez la réponse sous la forme d'un nombre seul.",
)

# A student need not repeat these: `psi` is a gauge pressure where the part asks for one.
_UNDERSTOOD = ("", GAUGE, ABSOLUTE, "normal", "standard")
_EVERYDAY_PREFIXES = ("", "m", "c", "k", "M")


class Match(NamedTuple):
    unit: Unit
    fits: bool
    """Whether it measures the kind of quantity that is asked for."""


@lru_cache(maxsize=4096)
def read_unit(text: str, like: Unit) -> Match:
    """The cheapest reading of normalised text that is of the same kind as `like`.

    When none is, the one that a person plausibly meant is returned, to be marked wrong.
    """
    readings = _rank(text, like)
    fitting = [(cost, fit) for cost, unit in readings if (fit := fit_unit(unit, like)) is not None]
    if not fitting and like.dimension.holds(TEMPERATURE) and _holds_degree(readings[0][1]):
        raise UnreadableError(WHICH_DEGREE)
    unit = _choose(text, fitting or _list_plausible(text, readings, like), like)
    if not fitting and _is_other_currency(unit, like):
        raise UnreadableError(OTHER_CURRENCY, wanted=like.plain)
    if fitting or unit.basis.startswith("dB") or like.basis.startswith("dB"):
        _check_basis(unit, like)
    if fitting and fitting[0][0] == WRONG_CASE and _is_everyday(*readings[0]):
        # Where a concentration is asked for, `25 mm` is not so plainly 25 mM.
        raise UnreadableError(AMBIGUOUS, text=text, first=readings[0][1].plain, second=unit.plain)
    if fitting and unit.turns and not _may_count_turns(like):
        raise UnreadableError(TURNS_OR_RADIANS, unit=unit.plain, wanted=like.plain)
    return Match(unit, bool(fitting))


def _is_other_currency(unit: Unit, like: Unit) -> bool:
    written, wanted = ({code for code, _ in each.dimension.money} for each in (unit, like))
    return bool(wanted and written - wanted)


def _rank(text: str, like: Unit) -> list[Ranked]:
    prefix, space, rest = text.partition(" ")
    strayed: list[Ranked] = []
    if space and prefix in PREFIXES:
        # In "2 k W" the prefix has strayed from its unit.
        with suppress(UnreadableError):
            joined = rank_readings(prefix + rest)
            strayed = [(cost, unit) for cost, unit in joined if unit.dimension == like.dimension]
    try:
        readings = rank_readings(text)
    except UnreadableError:
        if not strayed:
            raise
        return strayed
    fits = any(unit.dimension == like.dimension for _, unit in readings)
    return readings if fits else strayed or readings


def fit_unit(unit: Unit, like: Unit) -> Unit | None:
    """The unit, made to count turns or radians as `like` does; None if it is of another kind."""
    if unit.dimension != like.dimension or (like.factors and unit.solid != like.solid):
        return None
    laps: Power
    if unit.angle + unit.cycles == like.angle + like.cycles:
        laps = unit.cycles - like.cycles
    elif not (unit.angle or unit.cycles):
        if like.angle and like.dimension == PURE_NUMBER:
            return None
        # s⁻¹ is whichever the part asks for, but min⁻¹ is how a nameplate counts turns.
        laps = like.angle if unit.dimension == RATE and not _is_per_second(unit) else like.turns
    elif not (like.angle or like.cycles):
        laps = -unit.turns
    else:
        return None
    return replace(unit, laps=laps) if laps else unit


def _may_count_turns(like: Unit) -> bool:
    """A count, a speed in min⁻¹ or a feed does. What is in s⁻¹ or N·m/A may count radians."""
    is_plain = like.dimension in (PURE_NUMBER, RATE, TIME, LENGTH, LENGTH**3)
    return bool(like.angle or like.turns or like.cycles) or (is_plain and not _is_per_second(like))


def _is_per_second(unit: Unit) -> bool:
    return unit.dimension == RATE and all(
        atom.dimension == TIME and atom.stem == "s" for atom, _ in unit.factors
    )


def _is_everyday(cost: int, unit: Unit) -> bool:
    return cost == EXACT and len(unit.factors) == 1 and unit.factors[0][0].is_everyday


def _holds_degree(unit: Unit) -> bool:
    return any(atom.symbol == "°" for atom, _ in unit.factors)


def _list_plausible(text: str, readings: list[Ranked], like: Unit) -> list[Ranked]:
    plausible = [(cost, unit) for cost, unit in readings if _is_plausible(cost, unit, like)]
    # "68 k" is sixty-eight thousand to its writer, not a temperature.
    if not plausible or (text in PREFIXES and plausible[0][0] > EXACT):
        _refuse(text)
    if not like.dimension.money:
        plausible = [pair for pair in plausible if not pair[1].dimension.money] or plausible
    # In a problem on heat, `C` is no coulomb.
    near = [pair for pair in plausible if not pair[1].dimension.is_foreign_to(like.dimension)]
    return near if near and near[0][0] <= plausible[0][0] + 2 * HABIT else plausible


def _is_plausible(cost: int, unit: Unit, like: Unit) -> bool:
    """Whether a reading that does not fit is spelt right, or names a usual quantity."""
    atoms = {atom for atom, _ in unit.factors}
    if any(atom.is_rare for atom in atoms):
        return False
    if cost <= HABIT:
        # `5 ft-6 in` is two lengths, not a product.
        return bool(name_kind(unit)) or len({atom.dimension for atom in atoms}) == len(atoms)
    return bool(name_kind(unit)) and all(
        atom.symbol.removesuffix(atom.stem) in _EVERYDAY_PREFIXES
        and not atom.dimension.is_foreign_to(like.dimension)
        for atom in atoms
    )


def _refuse(text: str) -> NoReturn:
    words = [token.text for token in tokenise(text) if token.kind == "word"]
    guessed = (
        word
        for word in words
        if not any(cost <= HABIT and not atoms[0].is_rare for cost, atoms in meanings(word))
    )
    word = next(guessed, text)
    raise UnreadableError(NOT_OF_THE_KIND.format(word=word).then(suggest_units(word)))


def _choose(text: str, readings: list[Ranked], like: Unit) -> Unit:
    tied = [vet_scale(unit) for cost, unit in readings if cost == readings[0][0]]
    if rivals := [unit for unit in tied if not unit.is_same_size(tied[0])]:
        # Of the kinds of ton, a student means the one that the problem uses.
        is_doubtful = any(atom.doubtful for atom, _ in tied[0].factors)
        if is_doubtful and (own := [unit for unit in tied if unit.is_same_size(like)]):
            return own[0]
        raise UnreadableError(AMBIGUOUS, text=text, first=_name(tied[0]), second=_name(rivals[0]))
    return tied[0]


def _name(unit: Unit) -> str:
    (atom, _), *others = unit.factors
    return atom.doubtful[0].replace("_", " ") if atom.doubtful and not others else unit.plain


def _check_basis(unit: Unit, like: Unit) -> None:
    if unit.basis == like.basis or {unit.basis, like.basis} == {"", ABSOLUTE}:
        return
    if not unit.basis and like.basis in _UNDERSTOOD:
        return
    if like.basis == "apparent" and {atom.stem for atom, _ in unit.factors} == {"V", "A"}:
        return
    message = NO_CONVERSION if like.factors else PLAIN_NUMBER
    message = {GAUGE: NOT_GAUGE, ABSOLUTE: NOT_ABSOLUTE}.get(unit.basis, message)
    raise UnreadableError(message, unit=unit.plain, wanted=like.plain)
