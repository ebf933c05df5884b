"""Every reading of a written unit.

    unit    = ["1"] [product] {"/" product}
    product = factor {[times] factor}
    factor  = [square | cubic] (word | "(" unit ")") [power]

The grammar is ambiguous on purpose: a word can have several meanings, and `a/b*c` has two. The
parser keeps them all, each with a cost, and leaves the choice to `solver.units.reading`.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from operator import itemgetter

from solver.language import UnreadableError, phrase
from solver.notation.characters import UNKNOWN_SIGN, strip_accents
from solver.units.dimension import Power, tidy_power
from solver.units.lexicon import HABIT, meanings
from solver.units.unit import Factors

MAX_DEPTH = 4
MAX_WORDS = 10
MAX_POWER = 9
MAX_READINGS = 200

UNKNOWN_UNIT = phrase(
    en="“{word}” is not a known unit.", fr="« {word} » n'est pas une unité connue."
)
SECOND_NUMBER = phrase(
    en="There is more than one number. Give one final value, then its unit.",
    fr="Il y a plusieurs nombres. Donnez une seule valeur finale, puis son unité.",
)
INCOMPLETE = phrase(
    en="The unit is incomplete: something is missing beside “{sign}”.",
    fr="L'unité est incomplète : il manque quelque chose à côté de « {sign} ».",
)
BRACKETS = phrase(en="The brackets do not match.", fr="Les parenthèses ne sont pas appariées.")
TOO_COMPLEX = phrase(
    en="The unit is too complex: the limits are {words} factors, {depth} levels of brackets "
    "and powers up to {power}.",
    fr="L'unité est trop complexe : les limites sont {words} facteurs, {depth} niveaux de "
    "parenthèses et des exposants jusqu'à {power}.",
).format(words=MAX_WORDS, depth=MAX_DEPTH, power=MAX_POWER)

_LETTER = r"(?:[^\W\d]|°)"
_EXPONENT = r"[-+]?\ ?\d+(?:[.,]\d+)?"
_TOKEN = re.compile(
    rf"""\ ?(?:\^|\*\*)\ ?(?:[(\[{{]\ ?(?P<power>{_EXPONENT}(?:/\d+)?)\ ?[)\]}}]
                            |(?P<open_power>{_EXPONENT}))
      | (?<=[^\ /*×·.,;(\[\d])(?P<bare_power>(?:-\d|[0-4])(?!\d|[.,]\d))
      | \ ?(?: (?P<word>{_LETTER}+|%)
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
    rf"(?<!delta_)(?:°|deg(?:rees?|r[ée]s?)?)[._]? ?({_SCALES})(?!{_LETTER})",
    re.IGNORECASE,
)
_PHRASES = (
    (re.compile(r"\b(?:et |and )(?=p[ae]r\b)", re.IGNORECASE), ""),
    (re.compile(r"\b(?:pour|per) cent\b", re.IGNORECASE), "%"),
    (re.compile(r"\b(kilo|m[ée]ga|giga|milli|centi|micro)[ -](?!p[ae]r\b)", re.IGNORECASE), r"\1"),
    (re.compile(r"(?<=\w) lin[ée]aires?\b", re.IGNORECASE), ""),
    (re.compile(r"\b(sq|cu)\.? ?(?=ft|in\b|m\b)", re.IGNORECASE), r"\1 "),
    (re.compile(r"\b(ft|in)\.(?=/)"), r"\1"),
    (re.compile(r"\bbtuh\b", re.IGNORECASE), "(Btu/h)"),
    (re.compile(rf"\b([CF])°(?!{_LETTER})"), r"°\1"),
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

Reading = tuple[int, Factors]
_ONE: list[Reading] = [(0, ())]


@dataclass(frozen=True, slots=True)
class _Token:
    kind: str
    text: str


def parse_readings(text: str) -> list[Reading]:
    """List the readings of normalised text, cheapest first."""
    parser = _Parser(_tokenise(text))
    readings = parser.unit(depth=0)
    if leftover := parser.take("close", "power"):
        raise UnreadableError(BRACKETS if leftover.kind == "close" else SECOND_NUMBER)
    if parser.tokens:
        raise UnreadableError(INCOMPLETE, sign=parser.tokens[-1].text)
    return readings


def _tokenise(text: str) -> list[_Token]:
    text = _DEGREES.sub(lambda scale: "°" + scale[1][0].upper(), text)
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = str(match.lastgroup)
        value = match[kind]
        if kind == "word":
            kind, value = _KEYWORDS.get(strip_accents(value).lower(), (kind, value))
        tokens.append(_Token("power" if kind.endswith("power") else kind, value))
    faults = {token.kind: token.text for token in reversed(tokens)}
    if "number" in faults:
        raise UnreadableError(SECOND_NUMBER)
    if "dangling" in faults:
        raise UnreadableError(INCOMPLETE, sign=faults["dangling"])
    if "other" in faults:
        raise UnreadableError(UNKNOWN_SIGN, sign=faults["other"])
    if sum(token.kind == "word" for token in tokens) > MAX_WORDS:
        raise UnreadableError(TOO_COMPLEX)
    return tokens


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = tokens[::-1]
        self.last = ""

    def next_is(self, *kinds: str) -> bool:
        return bool(self.tokens) and self.tokens[-1].kind in kinds

    def take(self, *kinds: str) -> _Token | None:
        if not self.next_is(*kinds):
            return None
        self.last = self.tokens[-1].text
        return self.tokens.pop()

    def unit(self, depth: int) -> list[Reading]:
        if depth > MAX_DEPTH:
            raise UnreadableError(TOO_COMPLEX)
        self.take("one")
        readings = _ONE if self.next_is("slash") else self.product(depth, below=False)
        while self.take("slash"):
            readings = _multiply(readings, self.product(depth, below=True))
        return readings

    def product(self, depth: int, *, below: bool) -> list[Reading]:
        sign = -1 if below else 1
        readings = _raise(self.factor(depth), sign)
        left_to_right: list[Reading] = []
        while (times := self.take("star", "dot")) or self.next_is("word", "open", "raise"):
            factor = self.factor(depth)
            # In `W/m^2*K` and `W/m².K⁻¹`, the writer may have meant the slash to end here.
            inverse = all(power < 0 for _, factors in factor for _, power in factors[-1:])
            if below and times and (times.kind == "star" or inverse) and not left_to_right:
                left_to_right = [(cost + HABIT, factors) for cost, factors in readings]
            left_to_right = _multiply(left_to_right, factor)
            readings = _multiply(readings, _raise(factor, sign))
        return readings + left_to_right

    def factor(self, depth: int) -> list[Reading]:
        raised = self.take("raise")
        if self.take("open"):
            inner = self.unit(depth + 1)
            if not self.take("close"):
                raise UnreadableError(BRACKETS)
            return _raise(inner, self.power(raised))
        word = self.take("word")
        if word is None:
            raise UnreadableError(INCOMPLETE, sign=self.last or self.tokens[-1].text)
        if not (found := meanings(word.text)):
            raise UnreadableError(UNKNOWN_UNIT, word=word.text)
        power = self.power(raised)
        return [
            (cost, (*((atom, 1) for atom in atoms[:-1]), (atoms[-1], power)))
            for cost, atoms in found
        ]

    def power(self, raised: _Token | None) -> Power:
        token = raised or self.take("power")
        if token is None:
            return 1
        top, _, bottom = token.text.replace(" ", "").replace(",", ".").partition("/")
        if len(token.text) > 12 or not float(top) or not int(bottom or 1):
            raise UnreadableError(TOO_COMPLEX)
        return tidy_power(Fraction(top) / int(bottom or 1))


def _raise(readings: list[Reading], power: Power) -> list[Reading]:
    raised = [
        (cost, tuple((atom, tidy_power(p * power)) for atom, p in factors))
        for cost, factors in readings
    ]
    if any(not -MAX_POWER <= p <= MAX_POWER for _, factors in raised for _, p in factors):
        raise UnreadableError(TOO_COMPLEX)
    return raised


def _multiply(left: list[Reading], right: list[Reading]) -> list[Reading]:
    if len(left) * len(right) > MAX_READINGS * 10:
        raise UnreadableError(TOO_COMPLEX)
    products = [(cost + more, a + b) for cost, a in left for more, b in right]
    return sorted(products, key=itemgetter(0))[:MAX_READINGS]
