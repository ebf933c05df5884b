"""The symbols that a typed formula may use, and how a run of letters splits into them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from string import digits
from typing import NoReturn

from solver.formulas.operators import FUNCTIONS
from solver.formulas.tree import Constant, Name, Node
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase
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
    en="“{word}” can be read as {first} or as {second}. Write each product with *.",
    fr="« {word} » peut se lire {first} ou {second}. Écrivez chaque produit avec *.",
)
FUNCTION_OR_PRODUCT = phrase(
    en="“{word}” can be a function or a product. Write {function}(…) or {product}*(…).",
    fr="« {word} » peut être une fonction ou un produit. Écrivez {function}(…) ou {product}*(…).",
)

WORD_TOO_LONG = phrase(
    en="Over {limit} letters run together. Write each product with *.",
    fr="Plus de {limit} lettres se suivent. Écrivez chaque produit avec *.",
).format(limit=MAX_WORD)

EULER = Constant("e")

_FUNCTION_NAMES = {
    **{name: name for name in FUNCTIONS if FUNCTIONS[name].arity == 1},
    "ch": "cosh",
    "sh": "sinh",
    "th": "tanh",
    "tg": "tan",
    "racine": "sqrt",
    "log": "log",
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "argsh": "asinh",
    "argch": "acosh",
    "argth": "atanh",
    "artanh": "atanh",
}
_LONGEST_FUNCTION = max(map(len, _FUNCTION_NAMES))
_MAX_SPLITS = 2

Piece = Node | str
"""A symbol's node, or the name of a function."""
_Split = tuple[Piece, ...]


@dataclass(frozen=True, eq=False)
class SymbolTable:
    tex: Mapping[str, Text]
    """Each allowed name, with the symbol that the statement shows for it."""

    def typed(self, name: str, lang: str) -> str:
        """How to type a symbol on any keyboard: as the statement shows it, or else by its name."""
        shown = re.sub(r"_(?=\d)", "", spell_out(tex_to_plain(self.tex[name][lang])))
        return shown if self._nodes[lang].get(shown.replace("_", "")) == Name(name) else name

    @cached_property
    def _nodes(self) -> dict[str, dict[str, Node]]:
        # Later entries win: what the student sees outranks the author's private names.
        tables = {}
        for lang in LANGUAGES:
            table: dict[str, Node] = {"e": EULER}
            table.update(dict.fromkeys(("pi", "Pi", "PI", "π"), Constant("pi")))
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
        return isinstance(self._nodes[lang].get(spelling), Name)

    def split(self, word: str, lang: str, *, before_bracket: bool) -> _Split:
        """Split a run of letters and digits into the fewest symbols and functions."""
        if len(word) > MAX_WORD:
            raise UnreadableError(WORD_TOO_LONG)
        best: dict[int, list[_Split]] = {len(word): [()]}
        for start in reversed(range(len(word))):
            splits = [
                (piece, *rest)
                for end, piece in self._pieces(word, start, lang)
                for rest in best[end]
            ]
            fewest = min(map(_weight, splits), default=0)
            best[start] = [s for s in dict.fromkeys(splits) if _weight(s) == fewest][:_MAX_SPLITS]
        if not best[0]:
            self.refuse(self._culprit(word, lang), self._advise(word, lang))
        first, *others = best[0]
        if others:
            raise UnreadableError(
                AMBIGUOUS_WORD, word=word, first=_spell(first), second=_spell(others[0])
            )
        return self._settle_short_function(word, first, lang, before_bracket)

    def refuse(self, word: str, advice: Text) -> NoReturn:
        allowed = Text({x: ", ".join(self.typed(n, x) for n in self.tex) for x in LANGUAGES})
        raise UnreadableError(UNKNOWN_SYMBOL.format(word=word, allowed=allowed).then(advice))

    def _advise(self, word: str, lang: str) -> Text:
        """What would make a run of unknown letters a product of known symbols."""
        spellings = [s for s, node in self._nodes[lang].items() if node != EULER]
        bare = word.replace("_", "")
        if _is_made_of(bare.lower(), [spelling.lower() for spelling in spellings]):
            return MIND_CAPITALS
        has_factor = not bare[-1].isdigit() and _is_made_of(bare, [*spellings, *digits])
        return SIGN_BEFORE_NUMBER if has_factor else NO_TEXT

    def _pieces(self, word: str, start: int, lang: str) -> Iterator[tuple[int, Piece]]:
        nodes = self._nodes[lang]
        for end in range(start + 1, len(word) + 1):
            # An index belongs to the symbol before it, so no piece starts with one.
            if word[start] == "_" or word[end : end + 1] == "_":
                continue
            text = word[start:end].replace("_", "")
            if text in nodes:
                yield end, nodes[text]
            elif end - start <= _LONGEST_FUNCTION and text.lower() in _FUNCTION_NAMES:
                yield end, text.lower()

    def _settle_short_function(
        self, word: str, split: _Split, lang: str, before_bracket: bool
    ) -> _Split:
        """Decide between the function `th` and the product t·h, where both symbols exist."""
        settled: list[Piece] = []
        for index, piece in enumerate(split):
            if not isinstance(piece, str):
                settled.append(piece)
                continue
            found = re.search(piece, word, re.IGNORECASE)
            letters = found[0] if found else piece
            if len(piece) > 2 or not all(self.declares(letter, lang) for letter in letters):
                settled.append(_FUNCTION_NAMES[piece])
            elif before_bracket and index == len(split) - 1:
                if piece == "ln" and letters == "ln":
                    settled.append("ln")
                    continue
                raise UnreadableError(
                    FUNCTION_OR_PRODUCT,
                    word=letters,
                    function=_FUNCTION_NAMES[piece],
                    product="*".join(letters),
                )
            else:
                settled.extend(self._nodes[lang][letter] for letter in letters)
        return tuple(settled)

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


def _weight(split: _Split) -> int:
    # Euler's number is a last resort: a split that needs it loses a tie.
    return sum(3 if piece == EULER else 2 for piece in split)


def _spell(split: _Split) -> str:
    return "*".join(p.name if isinstance(p, Name | Constant) else str(p) for p in split)
