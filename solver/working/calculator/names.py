"""The names that a line can use: the statement's symbols, and those of the lines above it."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from typing import NoReturn, Self

from solver.answers.expression_tokens import spell_accents
from solver.answers.symbol_table import MIND_CAPITALS, Split, SymbolTable
from solver.formulas.operators import CONSTANTS, SPECIAL
from solver.formulas.tree import Name, Node
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, in_any_language, phrase
from solver.notation.symbols import default_tex, spell_out, spellings
from solver.units.dimension import PURE_NUMBER, TEMPERATURE, Dimension
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit
from solver.variants.variant import Variant
from solver.variants.wording import display_unit
from solver.working.shown import Shown

UNKNOWN_NAME = phrase(
    en="“{word}” is neither a symbol of the statement nor the name of a line above.",
    fr="« {word} » n'est ni un symbole de l'énoncé, ni le nom d'une ligne précédente.",
)

_ACCENT = re.compile(r"([A-Za-z]|[^\W\d_a-zA-Z])_?(dot|bar|hat)(.*)")


@dataclass(frozen=True, slots=True)
class Known:
    """A given, or the result of a line."""

    key: str
    value: float | None
    """In SI units. A symbol that is still to be found has none."""
    dimension: Dimension | None = None
    """None where it cannot be told."""
    unit: Unit = NO_UNIT
    """That in which it is printed, or in which the student worked it out."""
    is_temperature: bool = False
    is_given: bool = False
    stated: tuple[float, ...] = ()
    """The numbers that the student wrote for it."""


@dataclass(frozen=True, eq=False)
class SheetTable(SymbolTable):
    """The statement's symbols, under the student's own names."""

    base: SymbolTable = field(kw_only=True)
    own: Mapping[str, Node] = field(kw_only=True)

    @cached_property
    def nodes(self) -> dict[str, dict[str, Node]]:
        return {lang: self.base.nodes[lang] | dict(self.own) for lang in LANGUAGES}

    def _split(self, word: str, lang: str, before_bracket: bool) -> list[Split]:
        node = self.nodes[lang].get(word.replace("_", ""))
        if isinstance(node, Name) and not (before_bracket and word in self.functions):
            return [Split(0, (node,))]
        if before_bracket and word in SPECIAL:
            return [Split(0, (word,))]
        return super()._split(word, lang, before_bracket)

    def refuse_word(self, word: str, lang: str) -> NoReturn:
        bare = word.replace("_", "").lower()
        is_miscased = any(bare == spelling.lower() for spelling in self.nodes[lang])
        self.refuse(word, MIND_CAPITALS if is_miscased else NO_TEXT)

    def refuse(self, word: str, advice: Text) -> NoReturn:
        raise UnreadableError(UNKNOWN_NAME.format(word=word).then(advice))


class Names:
    """It grows as the lines are read."""

    def __init__(self, variant: Variant, shown: Shown, lang: str, solved: Collection[str]) -> None:
        self.shown, self.lang = shown, lang
        self.known = {name: Known(name, None) for name in shown.table.tex}
        for name in self.known.keys() & CONSTANTS.keys() - variant.template.graph.quantities.keys():
            unit = parse_unit(CONSTANTS[name].unit)
            self.known[name] = Known(name, CONSTANTS[name].value, unit.dimension, unit, False, True)
        for name, value in shown.constants.items():
            self.known[name] = Known(name, value, PURE_NUMBER, is_given=True)
        for name in (*shown.values, *solved):
            self.known[name] = _know(name, variant, is_given=name in shown.values)
        self.table = SheetTable(shown.table.tex, shown.table.functions, base=shown.table, own={})

    def copy(self) -> Self:
        twin = copy(self)
        twin.known = dict(self.known)
        return twin

    def spell(self, name: str) -> str:
        """One spelling for `ṁ_1`, `mdot_{1}` and `mdot1`."""
        return re.sub(r"[_{}, ]", "", spell_accents(name, self.table, self.lang)).replace('"', "''")

    def find(self, name: str) -> Known | None:
        node = self.table.nodes[self.lang].get(self.spell(name))
        return self.known[node.name] if isinstance(node, Name) else None

    def find_in_statement(self, name: str) -> str:
        """The given or step that a name stands for before any line does, if any."""
        node = self.shown.table.nodes[self.lang].get(self.spell(name))
        return node.name if isinstance(node, Name) else ""

    def tex(self, name: str) -> str:
        if meant := self.find_in_statement(name):
            return self.shown.table.tex[meant][self.lang]
        return _typeset(spell_accents(name, self.table, self.lang))

    def define(self, known: Known, names: Collection[str]) -> None:
        self.known[known.key] = known
        own, tex, node = dict(self.table.own), dict(self.table.tex), Name(known.key)
        for name in names:
            spelt = spell_accents(name, self.table, self.lang)
            own |= dict.fromkeys({self.spell(name), *spellings(re.sub("[{}, ]", "", spelt))}, node)
            # Whoever defines Φ has defined Phi and Q too, if these are one symbol of the statement.
            if meant := self.find_in_statement(name):
                same = self.shown.table.nodes[self.lang].items()
                symbol = Name(meant)
                own |= {s: node for s, other in same if other == symbol and s not in own}
            tex[known.key] = in_any_language(self.tex(name))
        if names:
            self.table = SheetTable(tex, self.table.functions, base=self.shown.table, own=own)


def _know(name: str, variant: Variant, *, is_given: bool) -> Known:
    graph = variant.template.graph
    given, measure = graph.givens.get(name), graph.measures[name]
    unit = given.unit if given else display_unit(graph.steps[name], variant.template)
    is_temperature = measure.dimension == TEMPERATURE and measure.level == 1
    dimension = None if measure.is_loose else measure.dimension
    return Known(name, variant.values[name], dimension, unit, is_temperature, is_given)


def _typeset(name: str) -> str:
    """Only letters and digits reach the TeX, whatever was typed."""
    primes = "'" * (name.count("'") + 2 * name.count('"'))
    plain = re.sub(
        r"[^A-Za-z0-9_À-ÿ]", "", spell_out(name.replace("Δ", "Delta_")).replace(",", "_")
    )
    with suppress(IndexError):
        if rest := re.split("^[Dd]elta_*(?=[A-Z]|p$)", plain)[1]:
            return rf"\Delta {_typeset(rest)}{primes}"
    if accented := _ACCENT.fullmatch(plain):
        letter, accent, index = accented.groups()
        return rf"\{accent}{{{letter}}}" + default_tex(f"x_{index}")[1:] + primes
    return (
        default_tex(plain) if plain.isascii() else rf"\text{{{plain.replace('_', ' ')}}}"
    ) + primes
