"""What a word or a phrase can mean as a unit, and how much of a guess each meaning is."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

from solver.notation.characters import strip_accents
from solver.units.definitions import DEFINITIONS, PREFIXES, Definition, list_pint_units, measure
from solver.units.dimension import TEMPERATURE
from solver.units.unit import Atom

# The cost of each kind of guess. Among readings of the expected dimension, the cheapest wins.
EXACT = 0
HABIT = 1
JOINED = 2
WRONG_CASE = 3

MAX_JOINED = 4
MOST_SUGGESTED = 3

_SEPARATORS = re.compile(r"[ ._'()-]+")
_RAISED_DIGIT = re.compile(r"\^\(?(\d)\)?")
# The grammar reads these better in pieces: "miles per hour squared" has no (mile per hour)².
_COMPOSED = re.compile(r"_per_|^(?:square|cubic|sq|cu|delta|degree)_")

Meaning = tuple[int, tuple[Atom, ...]]
_Entry = tuple[Definition, str]
"""A unit, and its prefix."""
_Index = defaultdict[str, dict[_Entry, int]]


def _index() -> _Index:
    return defaultdict(dict)


@dataclass
class _Lexicon:
    symbols: _Index = field(default_factory=_index)
    lower_case: _Index = field(default_factory=_index)
    names: dict[str, Definition] = field(default_factory=dict)
    rare: dict[str, Definition] = field(default_factory=dict)

    def add_symbol(self, spelling: str, entry: _Entry, cost: int = EXACT) -> None:
        self.symbols[spelling].setdefault(entry, cost)
        # One letter is too little to go on twice: a habit is not also forgiven its case.
        if cost == EXACT or len(spelling) > 1 or entry[0].joins:
            self.lower_case[spelling.lower()].setdefault(entry, cost + WRONG_CASE)

    def add_name(self, name: str, definition: Definition) -> None:
        for spelling in (name, _SEPARATORS.sub("", name)):
            self.names.setdefault(fold_name(spelling), definition)

    def look_up(self, word: str) -> dict[_Entry, int]:
        forgiven = self.lower_case.get(word.lower(), {})
        if word[0] == "M" and not word.isupper():
            # In `Mpa`, the one capital is there on purpose.
            forgiven = {entry: cost for entry, cost in forgiven.items() if entry[1] != "m"}
        return {**forgiven, **self.symbols.get(word, {})}

    def look_up_name(self, phrase: str) -> _Entry | None:
        name = fold_name(phrase)
        if name in self.names:
            return self.names[name], ""
        for prefix, (prefix_name, _) in PREFIXES.items():
            definition = self.names.get(name.removeprefix(prefix_name).lstrip())
            if not definition and phrase.startswith(prefix) and len(name) > len(prefix) + 2:
                # As in `kohms` and `Mwatts`.
                definition = self.names.get(name[len(prefix) :])
            if definition and prefix in definition.prefixes:
                return definition, prefix
        return None


def fold_name(phrase: str) -> str:
    """
    >>> fold_name("Mètres d'eau")
    'metre d eau'
    """
    words = _SEPARATORS.split(strip_accents(phrase).lower().replace("_2", "2"))
    return " ".join(word.removesuffix("s") if len(word) > 2 else word for word in words if word)


@cache
def _lexicon() -> _Lexicon:
    lexicon = _Lexicon()
    for definition in DEFINITIONS.values():
        _add(lexicon, definition)
    plain = (d for d in reversed(DEFINITIONS.values()) if not (d.basis or d.currency))
    ours = {d.pint: d for d in plain if d.times == 1}
    for spelling, name in list_pint_units():
        if spelling == name and lexicon.look_up_name(name):
            continue
        definition = ours.setdefault(name, Definition(name.replace("_", " "), name, ascii=name))
        lexicon.rare[spelling.replace("µ", "μ")] = definition
        if (spelling == name or "_" in spelling) and not _COMPOSED.search(spelling):
            lexicon.names.setdefault(fold_name(spelling), definition)
    return lexicon


def _add(lexicon: _Lexicon, definition: Definition) -> None:
    for name in definition.names:
        lexicon.add_name(name, definition)
    for spelling in definition.habits:
        lexicon.add_symbol(spelling, (definition, ""), HABIT)
    for prefix in ("", *definition.prefixes):
        for spelling in definition.symbols:
            if prefix and spelling.startswith(("°", "deg")):
                continue
            lexicon.add_symbol(prefix + spelling, (definition, prefix))
            if prefix == "μ":
                lexicon.add_symbol("u" + spelling, (definition, prefix))
            if prefix == "k":
                lexicon.add_symbol("K" + spelling, (definition, prefix), HABIT)


@lru_cache(maxsize=4096)
def is_one_spelling(phrase: str) -> bool:
    """Whether text that holds spaces, digits or signs names one unit, as `mm H2O` does."""
    lexicon = _lexicon()
    is_listed = _RAISED_DIGIT.sub(r"\1", phrase) in lexicon.symbols or phrase in lexicon.rare
    is_closed = phrase.count("(") == phrase.count(")")
    return is_closed and (is_listed or lexicon.look_up_name(phrase) is not None)


@lru_cache(maxsize=4096)
def meanings(word: str) -> tuple[Meaning, ...]:
    """Each way to read a word as one unit, or as several written together, with its cost."""
    word = _RAISED_DIGIT.sub(r"\1", word)
    alone = [(cost, (atom,)) for atom, cost in _read_whole(word).items()]
    # Whoever writes MBtu minds capitals, so this M is no metre: it is a thousand, or a million.
    if re.match("M+[A-Z][a-z]", word) or (len(word) > 4 and _lexicon().look_up_name(word)):
        return tuple(alone)
    return (*alone, *(meaning for meaning in _split(word, ()) if len(meaning[1]) > 1))


def _read_whole(word: str) -> dict[Atom, int]:
    lexicon = _lexicon()
    found = lexicon.look_up(word)
    if word not in lexicon.symbols and (named := lexicon.look_up_name(word)):
        found[named] = EXACT
    if definition := lexicon.rare.get(word):
        is_taken = word in lexicon.symbols or EXACT in found.values()
        cost = WRONG_CASE + HABIT if is_taken else EXACT
        found[definition, ""] = min(cost, found.get((definition, ""), cost))
    for (definition, prefix), cost in list(found.items()):
        if definition.rival:
            found[DEFINITIONS[definition.rival], prefix] = cost
        for symbol in definition.others:
            found.setdefault(_find(symbol, prefix), cost + HABIT)
    return {atom: cost for entry, cost in found.items() if (atom := measure(*entry))}


def _find(symbol: str, prefix: str) -> _Entry:
    if symbol in DEFINITIONS:
        return DEFINITIONS[symbol], prefix
    return next(iter(_lexicon().symbols[symbol]))


def _split(rest: str, before: tuple[Atom, ...]) -> Iterator[Meaning]:
    if not rest:
        yield -JOINED, before
    elif len(before) < MAX_JOINED:
        for length in range(1, min(len(rest), 5) + 1):
            for atom, cost in _list_joining(rest[:length]):
                # Nobody writes a unit twice in a word: `mm` is never an area.
                if all(atom.stem != other.stem for other in before):
                    for more, atoms in _split(rest[length:], (*before, atom)):
                        yield cost + JOINED + more, atoms


def _list_joining(piece: str) -> Iterator[tuple[Atom, int]]:
    for (definition, prefix), cost in _lexicon().look_up(piece).items():
        atom = measure(definition, prefix)
        if atom and definition.joins and not (prefix and atom.dimension == TEMPERATURE):
            yield atom, cost
            for symbol in definition.others:
                if other := measure(*_find(symbol, prefix)):
                    yield other, cost + HABIT


def list_nearest(word: str) -> list[str]:
    """The known spellings that look most like a word."""
    spellings = _list_usual_spellings()
    # A long word that is like no unit, such as “upward”, was never meant for one.
    cutoff = 0.3 if len(word) < 5 else 0.66
    close = difflib.get_close_matches(word.lower()[:40], spellings, MOST_SUGGESTED + 1, cutoff)
    return [spellings[each] for each in close if spellings[each] != word][:MOST_SUGGESTED]


@cache
def _list_usual_spellings() -> dict[str, str]:
    usual = (
        spelling
        for unit in reversed(DEFINITIONS.values())
        if not unit.currency or unit.currency in ("EUR", "USD")
        for spelling in (
            *(prefix + unit.symbol for prefix in unit.prefixes if prefix in "kM"),
            *unit.names[:2],
            unit.symbol,
        )
    )
    return {spelling.lower(): spelling for spelling in usual}
