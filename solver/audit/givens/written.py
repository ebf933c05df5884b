"""The values that an author has written out in a text, in digits or in words."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from solver.answers.numbers import read_number
from solver.answers.quantity import read_quantity
from solver.language import LANGUAGES, UnreadableError
from solver.notation.characters import normalise, strip_accents
from solver.units.dimension import PURE_NUMBER
from solver.units.reading import parse_unit
from solver.units.unit import Unit

CLOSENESS = 0.002
"""A value in another unit may be rounded."""
WORDS_IN_A_UNIT = 5
MOST_READ = 500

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
    (r"(?<![\w.,)])\.(?=\d)", "0."),
    (r"(?<=\d)x(?=\d)", " x "),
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
    mentions = islice(dict.fromkeys(_list_mentions(text)), MOST_READ)
    return tuple(value for mention in mentions for value in _read(mention, unit))


def _list_mentions(text: str) -> Iterator[_Mention]:
    for pattern, plain in _PLAIN_FORMS:
        text = re.sub(pattern, plain, text)
    for match in _NUMBER.finditer(text):
        end = match.end()
        while (more := _RUNS_ON.match(text, end)) and end < match.end() + 80:
            end = more.end()
        line = text[text.rfind("\n", 0, match.start()) + 1 : match.end() + 2]
        after = _words_at(text, match.end())
        is_bare = after[0] in ("degrees", "degrés") if after else len(match[0]) > 1
        yield _Mention(match[0], after, is_bare or "|" in line)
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


def _read(mention: _Mention, like: Unit) -> Iterator[float]:
    units = list(_list_units(mention.after, like))
    is_count = like.dimension == PURE_NUMBER and not like.factors
    if (is_count or (mention.may_lack_unit and not units)) and not _is_measure(mention.after):
        units.append(like)
    # A text that is not marked with its language may hold either decimal mark.
    for lang in LANGUAGES:
        with suppress(UnreadableError):
            number = read_number(normalise(mention.number), lang)[0].value
            yield from (unit.to_si(number, difference=not like.is_temperature) for unit in units)


@lru_cache(maxsize=4096)
def _list_units(after: tuple[str, ...], like: Unit) -> tuple[Unit, ...]:
    """Those of the right kind that these words may start with."""
    units, misses = [], 0
    for count in range(1, len(after) + 1):
        words = " ".join(after[:count])
        words = words.removesuffix(")") if words.count(")") > words.count("(") else words
        try:
            reading = read_quantity(f"1 {words}", like, "en")
        except UnreadableError:
            misses += words.count("(") == words.count(")")
            if misses > 1:
                break
        else:
            units += [reading.unit] * (reading.fits and reading.number.value == 1)
    return tuple(units)


def _is_measure(after: tuple[str, ...]) -> bool:
    if not after or after[0] in _ALSO_WORDS:
        return False
    try:
        return after[0] == "%" or parse_unit(after[0].rstrip(")")).dimension != PURE_NUMBER
    except ValueError:
        return False
