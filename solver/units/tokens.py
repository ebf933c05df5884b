"""Cut a written unit into words, powers and signs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from solver.language import UnreadableError, phrase
from solver.notation.characters import UNKNOWN_SIGN, strip_accents
from solver.units.lexicon import is_one_spelling

MOST_PIECES = 7

SECOND_NUMBER = phrase(
    en="There is more than one number. Give one final value, then its unit.",
    fr="Il y a plusieurs nombres. Donnez une seule valeur finale, puis son unité.",
)
INCOMPLETE = phrase(
    en="The unit is incomplete: something is missing beside “{sign}”.",
    fr="L'unité est incomplète : il manque quelque chose à côté de « {sign} ».",
)

_LETTER = r"(?:[^\W\d]|[°℧€$£¥¢₹])"
_EXPONENT = r"[-+]?\ ?\d+(?:[.,]\d+)?"
_TOKEN = re.compile(
    rf"""\ ?(?:\^|\*\*)\ ?(?:[(\[{{]\ ?(?P<power>{_EXPONENT}(?:/\d+)?)\ ?[)\]}}]
                            |(?P<open_power>{_EXPONENT}))
      | (?<=[^\ /*×·.,;(\[\d'"])(?P<bare_power>(?:-\d|[0-4])(?!\d|[.,]\d))
      | \ ?(?: (?P<word>{_LETTER}+|[%‰"]|'{{1,2}})
             | (?P<one>1(?=\ ?/))
             | (?P<number>[-+±]?\ ?[.,]?\d)
             | (?P<dangling>\^|\*\*)
             | (?P<star>[*×])
             | (?P<dot>[.·]|-(?={_LETTER}))
             | (?P<slash>/)
             | (?P<open>[(\[{{])
             | (?P<close>[)\]}}])
             | (?P<other>.) )""",
    re.VERBOSE,
)
_SCALES = "cel[sc]ius|centigrades?|fah?renheit|kelvins?|rankine|[cfkr]"
_DEGREES = re.compile(
    rf"(?<!delta_)(?<!Δ)(?:°|deg(?:rees?|r[ée]s?)?)[._]? ?({_SCALES})(?!{_LETTER})",
    re.IGNORECASE,
)
_PHRASES = (
    (re.compile(r"\b(?:et |and )(?=p[ae]r\b)", re.IGNORECASE), ""),
    (
        re.compile(r"\b(kilo|m[ée]ga|giga|milli|centi|micro|nano)[ -](?!p[ae]r\b)", re.IGNORECASE),
        r"\1",
    ),
    (re.compile(r"(?<=\w) lin[ée]aires?\b", re.IGNORECASE), ""),
    (re.compile(r"\b(sq|cu)\.? ?(?=(?:ft|in|yd|mi|[cmk]?m)\b)", re.IGNORECASE), r"\1 "),
    (re.compile(r"\b(ft|in|lbs?|sec|hr|min|gal|deg)\.(?=[-/ )^]|\d$)"), r"\1"),
    (re.compile(rf"\b([CF])°(?!{_LETTER})"), r"°\1"),
    (re.compile(rf"√ ?\(?({_LETTER}+)\)?"), r" \1^(1/2)"),
    (re.compile(r"(?<=[\d)])x(?=[^\W\d]|°)"), "×"),
    # Pasted from a PDF, W m −2 K −1 has its powers set off. After a lone unit, it is a range.
    (re.compile(rf"(?<= )({_LETTER}+) (?=-\d(?![\d.,]))"), r"\1"),
)
_KEYWORDS = {
    **dict.fromkeys(("per", "par"), ("slash", "/")),
    **dict.fromkeys(("x", "fois", "times"), ("star", "×")),
    **dict.fromkeys(("squared", "carre", "carres"), ("power", "2")),
    **dict.fromkeys(("cubed", "cube", "cubes"), ("power", "3")),
    **dict.fromkeys(("square", "sq"), ("raise", "2")),
    **dict.fromkeys(("cubic", "cu"), ("raise", "3")),
}
_PIECE = re.compile(rf"{_LETTER}+|\d+|\)")


@dataclass(frozen=True, slots=True)
class Token:
    kind: str
    text: str


def tokenise(text: str) -> list[Token]:
    text = _DEGREES.sub(lambda scale: "°" + scale[1][0].upper(), text)
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    tokens = list(_scan(text))
    faults = {token.kind: token.text for token in reversed(tokens)}
    if "number" in faults:
        raise UnreadableError(SECOND_NUMBER)
    if "dangling" in faults:
        raise UnreadableError(INCOMPLETE, sign=faults["dangling"])
    if "other" in faults:
        raise UnreadableError(UNKNOWN_SIGN, sign=faults["other"])
    return tokens


def _scan(text: str) -> Iterator[Token]:
    position = 0
    while match := _TOKEN.match(text, position):
        kind, position = str(match.lastgroup), match.end()
        value = match[kind]
        if kind == "word" and (end := _end_of_phrase(text, match.start(kind))) > position:
            value, position = text[match.start(kind) : end], end
        elif kind == "word":
            kind, value = _KEYWORDS.get(strip_accents(value).lower(), (kind, value))
        yield Token("power" if kind.endswith("power") else kind, value)


def _end_of_phrase(text: str, start: int) -> int:
    """Where the longest spelling of one unit ends, if it is made of several pieces; or else 0."""
    ends = [piece.end() for piece in _PIECE.finditer(text, start)][1:MOST_PIECES]
    return next((end for end in reversed(ends) if is_one_spelling(text[start:end])), 0)
