"""What one word can mean as a unit, and how much of a guess each meaning is."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

import pint

from solver.notation.characters import strip_accents
from solver.units.definitions import DEFINITIONS, PREFIXES, Definition
from solver.units.dimension import TEMPERATURE, Dimension
from solver.units.unit import Atom

# The cost of each kind of guess. Among readings of the expected dimension, the cheapest wins.
EXACT = 0
HABIT = 1
JOINED = 2
WRONG_CASE = 3

MAX_JOINED = 4

_PINT_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]")
_SPELT_AFTER_PREFIX = {"Ω": ("ohm", "Ohm"), "C": ("coulomb",), "F": ("farad",)}
# Second meanings, which hold only where the dimension asks for them: ml is a “mètre linéaire”.
_ALSO_MEANS = {
    "ml": "m",
    "lb": "lbf",
    "lbs": "lbf",
    "j": "d",
    "cc": "mL",
    "kilo": "kg",
    "kilos": "kg",
}

Meaning = tuple[int, tuple[Atom, ...]]
_Index = defaultdict[str, dict[Atom, int]]


@dataclass
class _Lexicon:
    symbols: _Index = field(default_factory=lambda: defaultdict(dict))
    lower_case: _Index = field(default_factory=lambda: defaultdict(dict))
    names: dict[str, Atom] = field(default_factory=dict)
    joining: set[Atom] = field(default_factory=set)

    def add_symbol(self, spelling: str, atom: Atom, cost: int = EXACT) -> None:
        self.symbols[spelling][atom] = cost
        self.lower_case[spelling.lower()][atom] = cost + WRONG_CASE

    def look_up(self, word: str) -> dict[Atom, int]:
        return {**self.lower_case.get(word.lower(), {}), **self.symbols.get(word, {})}


@cache
def _lexicon() -> _Lexicon:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    lexicon = _Lexicon()
    for definition in DEFINITIONS:
        _add(lexicon, definition, _measure(registry, definition))
    for letter, scale, electrical in (("C", "celsius", "coulomb"), ("F", "fahrenheit", "farad")):
        lexicon.add_symbol(letter, lexicon.names[scale], HABIT)
        lexicon.add_symbol(letter, lexicon.names[electrical], HABIT + 1)
    for spelling, name in _ALSO_MEANS.items():
        lexicon.add_symbol(spelling, next(iter(lexicon.symbols[name])), HABIT + 1)
    # To a dietician it is a kilocalorie, so it is no mere slip of case.
    lexicon.symbols["Cal"] = {lexicon.names[name]: HABIT for name in ("calorie", "kilocalorie")}
    return lexicon


def _measure(registry: "pint.UnitRegistry[float]", definition: Definition) -> Atom:
    zero, one = (registry.Quantity(x, definition.pint).to_base_units() for x in (0.0, 1.0))
    dimension = Dimension(tuple(int(one.dimensionality[base].real) for base in _PINT_BASES))
    is_scale = dimension == TEMPERATURE and not definition.pint.startswith("delta_")
    step = registry.Quantity(1.0, f"delta_{definition.pint}") if zero.magnitude else one
    return Atom(
        symbol=definition.symbol,
        ascii=definition.ascii or definition.symbol,
        stem=definition.symbol,
        scale=float(f"{step.to_base_units().magnitude:.15g}"),
        dimension=dimension,
        zero=zero.magnitude if is_scale else None,
    )


def _add(lexicon: _Lexicon, definition: Definition, stem: Atom) -> None:
    spellings = definition.aliases.split()
    if not definition.pint.startswith("delta_") and definition.pint != "micron":
        spellings.append(definition.symbol)
    for prefix in ["", *definition.prefixes.split()]:
        prefix_name, factor = PREFIXES.get(prefix, ("", 1.0))
        in_ascii = prefix.replace("μ", "u") + stem.ascii
        atom = Atom(
            symbol=prefix + stem.symbol,
            ascii=f"({in_ascii})" if "*" in in_ascii and "(" not in in_ascii else in_ascii,
            stem=stem.stem,
            scale=factor * stem.scale,
            dimension=stem.dimension,
            zero=stem.zero,
        )
        if definition.joins and not (prefix and stem.dimension == TEMPERATURE):
            lexicon.joining.add(atom)
        for name in definition.names.split():
            lexicon.names[prefix_name + name] = atom
        for spelling in [*spellings, *_SPELT_AFTER_PREFIX.get(stem.stem, ())]:
            if prefix and spelling[0] in "°d":
                continue
            lexicon.add_symbol(prefix + spelling, atom)
            if prefix == "μ":
                lexicon.add_symbol("u" + spelling, atom)
            if prefix == "k":
                lexicon.add_symbol("K" + spelling, atom, HABIT)


@lru_cache(maxsize=4096)
def meanings(word: str) -> tuple[Meaning, ...]:
    """Each way to read a word as one unit, or as several written together, with its cost."""
    lexicon = _lexicon()
    found = lexicon.look_up(word)
    name = strip_accents(word).lower()
    if word not in lexicon.symbols and (
        named := lexicon.names.get(name) or lexicon.names.get(name.removesuffix("s"))
    ):
        return ((EXACT, (named,)),)
    alone = [(cost, (atom,)) for atom, cost in found.items()]
    if re.match("M+[A-Z][a-z]", word):
        # Its writer minds capitals, so this M is no metre; in MBtu it is a thousand, or a million.
        return tuple(alone)
    return (*alone, *(meaning for meaning in _split(word, ()) if len(meaning[1]) > 1))


def _split(rest: str, before: tuple[Atom, ...]) -> Iterator[Meaning]:
    if not rest:
        yield -JOINED, before
    elif len(before) < MAX_JOINED:
        lexicon = _lexicon()
        for length in range(1, min(len(rest), 5) + 1):
            for atom, cost in lexicon.look_up(rest[:length]).items():
                # Nobody writes a unit twice in a word: `mm` is never an area.
                if atom in lexicon.joining and all(atom.stem != a.stem for a in before):
                    for more, atoms in _split(rest[length:], (*before, atom)):
                        yield cost + JOINED + more, atoms
