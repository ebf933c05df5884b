"""List the units that a text can mean, the least guessed first."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from solver.language import UnreadableError
from solver.units.definitions import DATA, split_list
from solver.units.dimension import TEMPERATURE, Dimension
from solver.units.grammar import parse_readings
from solver.units.lexicon import EXACT, HABIT, WRONG_CASE, fold_name
from solver.units.unit import Factors, Unit

Ranked = tuple[int, Unit]
"""A reading, after its cost."""

_LAST_WORDS = re.compile(r"(?:[^\W\d_]+[ ']){0,2}[^\W\d_]+(?=\.?\)?$)")


def rank_readings(text: str) -> list[Ranked]:
    """Raises UnreadableError when there is none."""
    qualified = list(_read_qualified(text))
    try:
        ranked = _read_plain(text) + qualified
    except UnreadableError:
        if not (ranked := qualified):
            raise
    ranked.sort(key=lambda reading: reading[0])
    sensible = [(cost, unit) for cost, unit in ranked if cost <= HABIT or not _cancels(unit)]
    return sensible or ranked


def _read_plain(text: str) -> list[Ranked]:
    ranked = [(cost + _oddness(f), Unit(f)) for cost, f in parse_readings(text)]
    if meant := DATA["shorthands"].get(re.sub(r"[ ^()]", "", text)):
        ranked.append((WRONG_CASE + HABIT, Unit(parse_readings(meant)[0][1])))
    return ranked


def _read_qualified(text: str) -> Iterator[Ranked]:
    """`kPa abs`, `bar(g)` and `Vrms` end with a word that is no factor."""
    last = _LAST_WORDS.search(text)
    for start in range(last.start(), last.end()) if last else ():
        assert last is not None
        for basis, dimensions in _list_qualifiers().get(fold_name(text[start : last.end()]), ()):
            head = text[:start].rstrip(" _,(")
            with suppress(UnreadableError):
                for cost, unit in _read_plain(head) if head else ():
                    if unit.dimension in dimensions and not unit.basis:
                        yield cost + (EXACT if basis else HABIT), Unit(unit.factors, basis)


@cache
def _list_qualifiers() -> dict[str, list[tuple[str, set[Dimension]]]]:
    found: dict[str, list[tuple[str, set[Dimension]]]] = {}
    for entry in DATA["qualifiers"]:
        dimensions = {Unit(parse_readings(unit)[0][1]).dimension for unit in entry["after"]}
        for name in split_list(entry["names"]):
            found.setdefault(fold_name(name), []).append((entry.get("basis", ""), dimensions))
    return found


def _oddness(factors: Factors) -> int:
    """In a compound, `mK` is far more often metre kelvin than millikelvin."""
    prefixed = any(a.dimension == TEMPERATURE and a.symbol != a.stem for a, _ in factors)
    return WRONG_CASE if prefixed and len(factors) > 1 else EXACT


def _cancels(unit: Unit) -> bool:
    """Whether a guess put one unit above and below the line, as K·W/(m²·K) for `KW/m2K`."""
    above = {atom for atom, power in unit.factors if power > 0}
    return any(atom in above for atom, power in unit.factors if power < 0)
