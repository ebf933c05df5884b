"""Compare a few typed words with the spellings that are accepted, as a teacher would."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.notation.characters import normalise, strip_accents
from solver.notation.markdown import escape_markdown

MAX_WORDS = 12
SHORTEST_MISSPELT = 5
SHORTEST_SWAPPED = 3
MOST_SPARE_WORDS = 2

NO_WORD = phrase(en="The answer holds no word.", fr="La réponse ne contient aucun mot.")
TOO_MANY_WORDS = phrase(
    en="The answer is a term, of {limit} words at most.",
    fr="La réponse est un terme, de {limit} mots au plus.",
).format(limit=MAX_WORDS)

# A hyphen joins two words, and a point ends one, but in `Cl-`, `-5` or `2.5` they mean something.
_WORD = re.compile(r"(?:[^\W_]|(?<=\d)[.,/](?=\d)|(?<!\w)-(?=\d))+|[+<>=%#°]|-(?![\w ])")
_LIGATURES = str.maketrans({"œ": "oe", "Œ": "Oe", "æ": "ae", "Æ": "Ae", "ß": "ss", "_": ""})
_OPENING = re.compile(r"(?:it is|it's|c'est|il est|elle est) ", re.IGNORECASE)
_ELISION = re.compile(r"\b[ld]'(?=\w)|(?<=\w)'s\b", re.IGNORECASE)
_LINKS = frozenset({"the", "of", "le", "la", "les", "de", "du", "des"})
_LEADING = _LINKS | {"a", "an", "un", "une", "by", "par", "en", "in"}
_IN_ENGLISH = {
    "ecoulement": "flow",
    "regime": "flow",
    "nombre": "number",
    "loi": "law",
    "transformation": "process",
    "processu": "process",
    "effet": "effect",
    "principe": "principle",
    "theoreme": "theorem",
    "etat": "state",
}
_KINDS = {
    **{word: word for word in ("cycle", "mode", "type", "equation", *_IN_ENGLISH.values())},
    **_IN_ENGLISH,
}
_NOT_SPARE = frozenset(re.findall(r"\w+", "not no non pas ni nor or ou and et but mais"))
# Each is one letter from another term, and whoever writes it has not mistyped that one.
_TERMS = frozenset(
    re.findall(
        r"\w+",
        "absorption adsorption absorbant adsorbant absorbent adsorbent alkane alkene alkyne alcane "
        "alcene alcyne ethane ethene ethyne propane propene butane butene nitrate nitrite nitride "
        "sulfate sulfite sulfide sulphate sulphite sulphide chlorate chlorite chloride chlorine "
        "fluoride fluorine amine amide exergy energy exergie energie anergie proton photon phonon "
        "microscopic macroscopic microscopique macroscopique convection "
        "convention diffusion effusion elastic plastic elastique plastique",
    )
)


class Likeness(Enum):
    SAME = auto()
    MISSPELT = auto()
    WORDY = auto()
    """The accepted words are there, among a few others."""
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class WordsReading:
    text: str
    remark: Text = NO_TEXT

    def plain(self, lang: str) -> str:
        return self.text

    def markdown(self, lang: str) -> str:
        return escape_markdown(self.text)


@dataclass(frozen=True, slots=True)
class Term:
    """Words without what makes no difference to them."""

    words: tuple[str, ...]
    kinds: frozenset[str]
    """Such as the "flow" of "laminar flow", which may go without saying."""
    spelt: str
    """All its letters but an article's, since spaces may fall anywhere."""

    def is_same(self, other: "Term") -> bool:
        kinds_agree = self.kinds <= other.kinds or other.kinds <= self.kinds
        has_same_words = "".join(self.words) == "".join(other.words)
        return self.spelt == other.spelt or (kinds_agree and has_same_words)


def read_words(text: str) -> WordsReading:
    """Raises UnreadableError."""
    words = _WORD.findall(normalise(text))
    if not words:
        raise UnreadableError(NO_WORD)
    if len(words) > MAX_WORDS:
        raise UnreadableError(TOO_MANY_WORDS)
    return WordsReading(" ".join(text.split()))


def fold_term(text: str, *, match_case: bool) -> Term:
    """
    >>> fold_term("L'Écoulement  laminaire.", match_case=False).words
    ('laminaire',)
    """
    text = strip_accents(normalise(text)).translate(_LIGATURES)
    text = _ELISION.sub(" ", text[opening.end() :] if (opening := _OPENING.match(text)) else text)
    words = _WORD.findall(text)
    # The A of "A frame" or "A 36" is no article.
    while len(words) > 1 and words[0].lower() in _LEADING and len(words[1]) > 2:
        del words[0]
    spelt = "".join(words) if match_case else "".join(words).lower()
    words = [word for word in words if word.lower() not in _LINKS] or words
    words = [_make_singular(word if match_case else word.lower()) for word in words]
    own = [word for word in words if word.lower() not in _KINDS] or words
    return Term(tuple(own), frozenset(_KINDS[w.lower()] for w in words if w not in own), spelt)


def compare_terms(typed: Term, known: Iterable[Term]) -> Likeness:
    known = list(known)
    if any(map(typed.is_same, known)):
        return Likeness.SAME
    if any(_is_misspelt(typed, term) for term in known):
        return Likeness.MISSPELT
    return Likeness.WORDY if any(_is_wordy(typed, term) for term in known) else Likeness.OTHER


def _make_singular(word: str) -> str:
    is_plural = len(word) > 3 and word.endswith(("s", "aux", "eux")) and not word.endswith("ss")
    return word[:-1] if is_plural else word


def _is_misspelt(typed: Term, term: Term) -> bool:
    if len(typed.words) != len(term.words):
        return _is_typo("".join(typed.words), "".join(term.words))
    differing = [pair for pair in zip(typed.words, term.words, strict=True) if pair[0] != pair[1]]
    return 0 < len(differing) <= 2 and all(_is_typo(*pair) for pair in differing)


def _is_typo(typed: str, right: str) -> bool:
    """One slip of the hand, beside those of the ear. A prefix such as a- or in- is neither."""
    typed, right = typed.lower(), right.lower()
    # Another letter makes another short word, but two letters swapped seldom do.
    shortest = SHORTEST_SWAPPED if sorted(typed) == sorted(right) else SHORTEST_MISSPELT
    if len(right) < shortest or typed in _TERMS or not (typed + right).isalpha():
        return False
    if typed == "a" + right or right == "a" + typed:
        return False
    return _is_one_edit(typed, right) or _is_one_edit(_as_heard(typed), _as_heard(right))


def _as_heard(word: str) -> str:
    word = word.replace("ph", "f").replace("th", "t").replace("y", "i")
    return re.sub(r"(.)\1", r"\1", word)


def _is_one_edit(one: str, other: str) -> bool:
    """Whether they differ by no more than one letter, or by the order of two."""
    start = next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), None)
    if start is None:
        return abs(len(one) - len(other)) <= 1
    one, other = one[start:], other[start:]
    is_swap = one[:2] == other[1::-1] and one[2:] == other[2:]
    return is_swap or one[1:] in (other, other[1:]) or one == other[1:]


def _is_wordy(typed: Term, term: Term) -> bool:
    spare = [word for word in typed.words if word not in term.words]
    is_whole = set(term.words) <= set(typed.words)
    return is_whole and 0 < len(spare) <= MOST_SPARE_WORDS and _NOT_SPARE.isdisjoint(spare)
