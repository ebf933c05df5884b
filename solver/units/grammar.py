"""Every reading of a written unit.

    unit    = ["1"] [product] {"/" product}
    product = factor {[times] factor}
    factor  = [square | cubic] (word | "(" unit ")") [power]

The grammar is ambiguous on purpose: a word can have several meanings, and `a/b*c` has two. The
parser keeps them all, each with a cost, and leaves the choice to `solver.units.reading`.
"""

from fractions import Fraction
from operator import itemgetter

from solver.language import Text, UnreadableError, phrase
from solver.units.dimension import Power, tidy_power
from solver.units.lexicon import HABIT, list_nearest, meanings
from solver.units.tokens import INCOMPLETE, SECOND_NUMBER, Token, tokenise
from solver.units.unit import Factors

MAX_DEPTH = 4
MAX_WORDS = 10
MAX_POWER = 9
MAX_MEANINGS = 40
MAX_READINGS = 200

UNKNOWN_UNIT = phrase(
    en="“{word}” is not a known unit.", fr="« {word} » n'est pas une unité connue."
)
NEAREST = phrase(en="The nearest are: {units}.", fr="Les plus proches sont : {units}.")
NO_WORDS = phrase(
    en="Write only the number, with its sign, and its unit.",
    fr="N'écrivez que le nombre, avec son signe, et son unité.",
)
BRACKETS = phrase(en="The brackets do not match.", fr="Les parenthèses ne sont pas appariées.")
TOO_COMPLEX = phrase(
    en="The unit is too complex: the limits are {words} factors, {depth} levels of brackets "
    "and powers up to {power}.",
    fr="L'unité est trop complexe : les limites sont {words} facteurs, {depth} niveaux de "
    "parenthèses et des exposants jusqu'à {power}.",
).format(words=MAX_WORDS, depth=MAX_DEPTH, power=MAX_POWER)

Reading = tuple[int, Factors]
_ONE: list[Reading] = [(0, ())]


def parse_readings(text: str) -> list[Reading]:
    """List the readings of normalised text, cheapest first."""
    tokens = tokenise(text)
    if sum(token.kind == "word" for token in tokens) > MAX_WORDS:
        raise UnreadableError(TOO_COMPLEX)
    parser = _Parser(tokens)
    readings = parser.unit(depth=0)
    if leftover := parser.take("close", "power"):
        raise UnreadableError(BRACKETS if leftover.kind == "close" else SECOND_NUMBER)
    if parser.tokens:
        raise UnreadableError(INCOMPLETE, sign=parser.tokens[-1].text)
    return readings


def suggest_units(word: str) -> Text:
    nearest = list_nearest(word)
    return NEAREST.format(units=", ".join(nearest)) if nearest else NO_WORDS


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens[::-1]
        self.last = ""

    def next_is(self, *kinds: str) -> bool:
        return bool(self.tokens) and self.tokens[-1].kind in kinds

    def take(self, *kinds: str) -> Token | None:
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
            raise UnreadableError(
                UNKNOWN_UNIT.format(word=word.text).then(suggest_units(word.text))
            )
        power = self.power(raised)
        return [
            (cost, (*((atom, 1) for atom in atoms[:-1]), (atoms[-1], power)))
            for cost, atoms in sorted(found, key=itemgetter(0))[:MAX_MEANINGS]
        ]

    def power(self, raised: Token | None) -> Power:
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
    if len(left) * len(right) > MAX_READINGS * MAX_MEANINGS:
        raise UnreadableError(TOO_COMPLEX)
    products = [(cost + more, a + b) for cost, a in left for more, b in right]
    return sorted(products, key=itemgetter(0))[:MAX_READINGS]
