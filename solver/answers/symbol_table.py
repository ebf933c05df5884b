"""The symbols that a typed formula may use, and how a run of letters splits into them."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from operator import attrgetter
from string import digits
from typing import NamedTuple, NoReturn

from solver.answers.function_names import FUNCTION_NAMES
from solver.formulas.operators import FUNCTIONS
from solver.formulas.tree import Constant, Name, Node
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase
from solver.notation.latex import from_latex
from solver.notation.symbols import spell_out, spellings, tex_to_plain

MAX_WORD = 60

UNKNOWN_SYMBOL = phrase(
    en="“{word}” is not one of the symbols allowed: {allowed}.",
    fr="« {word} » ne fait pas partie des symboles autorisés : {allowed}.",
)
MIND_CAPITALS = phrase(en="Mind the capitals.", fr="Respectez les majuscules.")
SIGN_BEFORE_NUMBER = phrase(
    en="Write * between a symbol and a number that follows it.",
    fr="Écrivez * entre un symbole et le nombre qui le suit.",
)
AMBIGUOUS_WORD = phrase(
    en="“{word}” can be read as {first} or as {second}.",
    fr="« {word} » peut se lire {first} ou {second}.",
)
WORD_TOO_LONG = phrase(
    en="Over {limit} letters run together. Write each product with *.",
    fr="Plus de {limit} lettres se suivent. Écrivez chaque produit avec *.",
).format(limit=MAX_WORD)

EULER = Constant("e")

_LONGEST_FUNCTION = max(map(len, FUNCTION_NAMES))
_MAX_SPLITS = 4
_DIFFERENCE = re.compile(r"(?:delta_?|d)([A-Z]\w*|p)")

Piece = Node | str
"""A symbol's node, or the name of a function."""


class Split(NamedTuple):
    weight: int
    """The lightest split is the one that a reader sees first."""
    pieces: tuple[Piece, ...]


@dataclass(frozen=True, eq=False)
class SymbolTable:
    tex: Mapping[str, Text]
    """Each allowed name, with the symbol that the statement shows for it."""
    functions: frozenset[str] = frozenset()
    """Those that are allowed beyond the usual ones."""
    nicknames: Mapping[str, str] = field(default_factory=dict)
    """Whole words that stand for a name, where they can be nothing else."""

    def typed(self, name: str, lang: str) -> str:
        """How to type a symbol on any keyboard: as the statement shows it, or else by its name."""
        shown = re.sub(r"_(?=\d)", "", spell_out(tex_to_plain(self.tex[name][lang])))
        return shown if self.nodes[lang].get(shown.replace("_", "")) == Name(name) else name

    @cached_property
    def nodes(self) -> dict[str, dict[str, Node]]:
        # Later entries win: what the student sees outranks the author's private names.
        tables = {}
        for lang in LANGUAGES:
            table: dict[str, Node] = {"e": EULER}
            table.update(dict.fromkeys(("pi", "Pi", "PI", "π"), Constant("pi")))
            for name, tex in self.tex.items():
                table.update(dict.fromkeys(_list_loose_spellings(name, tex[lang]), Name(name)))
            for language in (*LANGUAGES, None, lang):
                typed = {
                    name: tex_to_plain(tex[language]) if language else name
                    for name, tex in self.tex.items()
                }
                unique = {n: t for n, t in typed.items() if list(typed.values()).count(t) == 1}
                table.update({s: Name(n) for n, t in unique.items() for s in spellings(t) if s})
                table.update({t.replace("_", ""): Name(n) for n, t in unique.items() if t})
            tables[lang] = table
        return tables

    def declares(self, spelling: str, lang: str) -> bool:
        return isinstance(self.nodes[lang].get(spelling), Name)

    @cached_property
    def split(self) -> Callable[[str, str, bool], list[Split]]:
        """The ways to cut letters and digits into symbols and functions, lightest first."""
        return lru_cache(maxsize=256)(self._split)

    def _split(self, word: str, lang: str, before_bracket: bool) -> list[Split]:
        if len(word) > MAX_WORD:
            raise UnreadableError(WORD_TOO_LONG)
        node = self.nodes[lang].get(word)
        if node and (
            not isinstance(node, Name) or word in (node.name, self.typed(node.name, lang))
        ):
            return [Split(0, (node,))]
        if before_bracket and self._is_plainly_a_function(word, lang):
            return [Split(0, (FUNCTION_NAMES[word],))]
        best = {len(word): [Split(0, ())]}
        for start in reversed(range(len(word))):
            splits = [
                Split(
                    self._weigh(piece, word[start:end], lang, before_bracket and not rest) + weight,
                    (piece, *rest),
                )
                for end, piece in self._pieces(word, start, lang)
                for weight, rest in best[end]
            ]
            best[start] = sorted(dict.fromkeys(splits), key=attrgetter("weight"))[:_MAX_SPLITS]
        if not best[0] and (name := self.nicknames.get(word.replace("_", ""))):
            return [Split(0, (Name(name),))]
        return best[0][:1] + [other for other in best[0][1:] if EULER not in other.pieces]

    def _is_plainly_a_function(self, word: str, lang: str) -> bool:
        """`asin(x)` is not, where a is a symbol; `arcsin(x)` always is."""
        if word not in FUNCTIONS and not word.startswith("arc"):
            return False
        return word in FUNCTION_NAMES and not (
            word[1:] in FUNCTIONS and self.declares(word[0], lang)
        )

    def _weigh(self, piece: Piece, written: str, lang: str, before_bracket: bool) -> int:
        """A symbol weighs 2. Euler's e, and `th` or `Asin` for a function, are last resorts."""
        if not isinstance(piece, str):
            return 3 if piece == EULER else 2
        if len(written) == 2 and written != "ln" and all(self.declares(x, lang) for x in written):
            return 4 if before_bracket else 5
        return 2 if written.islower() or piece in self.functions else 5

    def refuse_word(self, word: str, lang: str) -> NoReturn:
        self.refuse(self._culprit(word, lang), self._advise(word, lang))

    def refuse(self, word: str, advice: Text) -> NoReturn:
        allowed = Text({x: ", ".join(self.typed(n, x) for n in self.tex) for x in LANGUAGES})
        raise UnreadableError(UNKNOWN_SYMBOL.format(word=word, allowed=allowed).then(advice))

    def _advise(self, word: str, lang: str) -> Text:
        """What would make a run of unknown letters a product of known symbols."""
        spellings = [s for s, node in self.nodes[lang].items() if node != EULER]
        bare = word.replace("_", "")
        if _is_made_of(bare.lower(), [spelling.lower() for spelling in spellings]):
            return MIND_CAPITALS
        has_factor = not bare[-1].isdigit() and _is_made_of(bare, [*spellings, *digits])
        return SIGN_BEFORE_NUMBER if has_factor else NO_TEXT

    def _pieces(self, word: str, start: int, lang: str) -> Iterator[tuple[int, Piece]]:
        nodes = self.nodes[lang]
        for end in range(start + 1, len(word) + 1):
            # An index belongs to the symbol before it, so no piece starts with one.
            if word[start] == "_" or word[end : end + 1] == "_":
                continue
            text = word[start:end].replace("_", "")
            if text in nodes:
                yield end, nodes[text]
            elif text in self.functions:
                yield end, text
            elif end - start <= _LONGEST_FUNCTION and text.lower() in FUNCTION_NAMES:
                yield end, FUNCTION_NAMES[text.lower()]

    def _culprit(self, word: str, lang: str) -> str:
        """The word without the allowed symbols that lead it, where it is plainly a product."""
        reached = {0}
        for start in range(len(word)):
            if start in reached:
                reached.update(end for end, _ in self._pieces(word, start, lang))
        start = max(i for i in reached if word[i : i + 1].isalpha() or not i)
        rest = word[start:]
        if len(rest) == 2 and rest.isalpha() and self.declares(rest[1], lang):
            return rest[0]
        return rest if len(rest) <= 2 else word


def _is_made_of(word: str, pieces: list[str]) -> bool:
    reached = {0}
    for start in range(len(word)):
        if start in reached:
            reached.update(start + len(piece) for piece in pieces if word.startswith(piece, start))
    return len(word) in reached


def _list_loose_spellings(name: str, tex: str) -> set[str]:
    r"""`mdot` and `ṁ` for `\dot{m}`, `ΔT` for a difference named `dT`, and `eps` for ε."""
    found = {"Δ" + rest[1].replace("_", "")} if (rest := _DIFFERENCE.fullmatch(name)) else set()
    with suppress(UnreadableError):
        plain = from_latex(tex, is_formula=True).replace(" ", "")
        found |= spellings(plain) if plain.replace("_", "").isalnum() else set()
    spelt = spellings(tex_to_plain(tex))
    return found | {each.replace("epsilon", "eps") for each in spelt if "epsilon" in each}


def describe_tie(word: str, splits: list[Split]) -> Text:
    """Why a word must be asked about, if its two lightest splits weigh the same."""
    if len(splits) < 2 or splits[0].weight < splits[1].weight:
        return NO_TEXT
    first, second = (
        "*".join(p.name if isinstance(p, Name | Constant) else f"{p}(…)" for p in split.pieces)
        for split in splits[:2]
    )
    return AMBIGUOUS_WORD.format(word=word, first=first, second=second)
