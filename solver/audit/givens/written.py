"""The values that an author has written out in a text, in digits or in words."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.numbers import read_number
from solver.answers.quantity import read_quantity
from solver.language import LANGUAGES, UnreadableError
from solver.notation.characters import strip_accents
from solver.units.dimension import PURE_NUMBER
from solver.units.reading import parse_unit
from solver.units.unit import Unit

CLOSENESS = 0.002
"""A value in another unit may be rounded."""
WORDS_IN_A_UNIT = 5

_COUNTS = (
    "zero|one single un une|two both pair twice double doubles doubled deux paire|"
    "three triple thrice trois|four quatre|five cinq|six|seven sept|eight huit|nine neuf|ten dix|"
    "eleven onze|twelve dozen douze douzaine"
)
_NUMBER_WORDS = {
    word: digits
    for digits, words in (
        *((str(count), words) for count, words in enumerate(_COUNTS.split("|"))),
        ("15", "fifteen quinze"),
        ("20", "twenty vingt"),
        ("30", "thirty trente"),
        ("40", "forty quarante"),
        ("50", "fifty cinquante"),
        ("60", "sixty soixante"),
        ("100", "hundred cent"),
        ("1000", "thousand mille"),
        ("0.5", "half halved halfway midway midspan middle moitie demi demie milieu"),
        ("0.3333", "third tiers"),
        ("0.25", "quarter quart"),
    )
    for word in words.split()
}
_WORD = re.compile(r"[^\W\d_]+")
_PLAIN_FORMS = (
    (r"\[\[.*?\]\]", " ; "),
    (r"\^\s*\{?\\circ\}?|\\(?:text)?degree\b", "°"),
    (r"\\(?:times|cdot)(?![a-zA-Z])", "·"),
    (r"\\(?:mu|micro)\b\s*", "µ"),
    (r"\\Omega\b", "Ω"),
    (r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"\1/\2"),
    (r"\\(?:math\w+|text\w*|rm|operatorname|left|right)(?![a-zA-Z])", ""),
    (r"\\[,;:! ]|[~\u00a0\u202f\u2009]", " "),
    (r"\\(?=%)|[${}`]|(?<!\w)\*+(?=\d)|\*+(?![\w(*-])", ""),
    ("[−–]", "-"),
    (r"°\s+(?=[CF]\b)", "°"),
    (r"(?m)^\s*\d+[.)]\s", ""),
    (r"(?i)\b(?:fig(?:ure|\.)|table(?:au)?|part(?:ie)?|question|chap\w+|page)\s+[\d.]+", " ; "),
    (r"[ \t]+", " "),
)
_NUMBER = re.compile(
    r"(?<![\w^.,])(?<!\^-)(?P<number>-?(?:10\^\(?-?\d+\)?|"
    r"(?:\d{1,3}(?:[ ,]\d{3})+(?!\d)|\d+)(?:[.,]\d+)?(?:/\d+)?"
    r"(?:[eE][-+]?\d+| ?[×x*·] ?10(?:\^\(?[-+]?\d+\)?|[⁻⁰¹²³⁴-⁹]+))?))"
)
_RUNS_ON = re.compile(r"(?:, ?| ?(?:and|or|by|to|et|ou|par|sur|à|[x×·]) ?)-?\d+(?:[.,]\d+)?")
_ALSO_WORDS = frozenset({"a", "an", "ans", "as", "at", "are", "in", "d", "l"})


@dataclass(frozen=True)
class _Mention:
    number: str
    after: tuple[str, ...]
    """The words that follow, which may be its unit."""
    may_lack_unit: bool


def is_written(value: float, unit: Unit, text: str) -> bool:
    """Whether the text states this value, which is in SI units, in this unit or another."""
    return any(
        math.isclose(stated, value, rel_tol=CLOSENESS / (10 if unit.is_temperature else 1))
        for stated in _list_values(text, unit)
    )


def fold(text: str) -> str:
    return strip_accents(text).lower()


@lru_cache(maxsize=256)
def _list_values(text: str, unit: Unit) -> tuple[float, ...]:
    # A text that is not marked with its language may hold either decimal mark.
    return tuple(
        value
        for mention in _list_mentions(text)
        for lang in LANGUAGES
        for value in _read(mention, unit, lang)
    )


def _list_mentions(text: str) -> Iterator[_Mention]:
    for pattern, plain in _PLAIN_FORMS:
        text = re.sub(pattern, plain, text)
    for match in _NUMBER.finditer(text):
        end = match.end()
        while (more := _RUNS_ON.match(text, end)) and end < match.end() + 80:
            end = more.end()
        line = text[text.rfind("\n", 0, match.start()) + 1 : match.end() + 2]
        stands_alone = "|" in line or not re.fullmatch(r"\d", match[0])
        yield _Mention(match[0], _words_at(text, match.end()), stands_alone)
        if end > match.end():
            yield _Mention(match[0], _words_at(text, end), False)
    for word in _WORD.finditer(text):
        if digits := _NUMBER_WORDS.get(fold(word[0])):
            after = _words_at(text, word.end())
            if after and after[0] in ("a", "an"):
                after = after[1:]
            yield _Mention(digits, after, False)


def _words_at(text: str, start: int) -> tuple[str, ...]:
    clause = re.split(r"[|;,:?!]|\.(?:\s|$)", text[start : start + 80].lstrip("-"))[0]
    return tuple(re.sub(r"(?<=[^\W\d])-(?=[^\W\d])", " ", clause).split()[:WORDS_IN_A_UNIT])


def _read(mention: _Mention, unit: Unit, lang: str) -> Iterator[float]:
    has_unit = False
    for count in range(1, len(mention.after) + 1):
        words = " ".join(mention.after[:count])
        words = words.removesuffix(")") if words.count(")") > words.count("(") else words
        with suppress(UnreadableError):
            reading = read_quantity(f"{mention.number} {words}", unit, lang)
            if reading.fits:
                has_unit = True
                yield reading.si
    is_count = unit.dimension == PURE_NUMBER and not unit.factors
    if (is_count or (mention.may_lack_unit and not has_unit)) and not _is_measure(mention.after):
        with suppress(UnreadableError):
            yield unit.to_si(read_number(mention.number.replace("·", "*"), lang)[0].value)


def _is_measure(after: tuple[str, ...]) -> bool:
    if not after or after[0] in _ALSO_WORDS:
        return False
    try:
        return after[0] == "%" or parse_unit(after[0].rstrip(")")).dimension != PURE_NUMBER
    except ValueError:
        return False
