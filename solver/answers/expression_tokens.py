"""Cut a typed formula into tokens, against the symbols that it may use."""

import re
import unicodedata
from typing import NamedTuple

from solver.answers.forks import Route
from solver.answers.function_names import FUNCTION_NAMES, LOG
from solver.answers.numbers import MAX_EXPONENT, OUT_OF_RANGE, read_mantissa
from solver.answers.symbol_table import EULER, SymbolTable, describe_tie
from solver.formulas.tree import Node, Number
from solver.language import UnreadableError, phrase
from solver.notation.characters import UNKNOWN_SIGN

EXPONENT_OR_SYMBOL = phrase(
    en="In “{text}”, “{letter}” can be your symbol or a power of ten. Write the product with *, "
    "or the power as 10^….",
    fr="Dans « {text} », « {letter} » peut être votre symbole ou une puissance de dix. Écrivez "
    "le produit avec *, ou la puissance sous la forme 10^….",
)
EULER_NEEDS_POWER = phrase(
    en="An exponential is written e^(…) or exp(…).",
    fr="Une exponentielle s'écrit e^(…) ou exp(…).",
)

_TOKEN = re.compile(
    r"""(?P<space>\ )
      | (?P<number>(?P<digits>(?:[1-9]\d{0,2}(?:\ \d{3})+(?!\d)|\d+|(?<![\w)\]}])(?=[.,]\d))
                              (?:(?!\.10\ ?(?:\^|\*\*))[.,]\d+)*)
                   (?:(?P<letter>[eE])(?P<exponent>[-+]?\d+))?)
      | (?P<word>[^\W\d_](?:_\{[\w,]*\}|[\w'∞])*)
      | (?P<POWER>\^|\*\*)
      | (?P<TIMES>[*×·.])
      | (?P<OVER>/)
      | (?P<PLUS>\+)
      | (?P<MINUS>-)
      | (?P<OPEN>[(\[{⟮])
      | (?P<CLOSE>[)\]}⟯])
      | (?P<COMMA>[,;])
      | (?P<ANGLE>°)
      | (?P<BAR>\|)
      | (?P<radical>[√∛])
      | (?P<other>.)""",
    re.VERBOSE,
)
_BEFORE_BRACKET = re.compile(r" ?(?:\^(?:\(-?\d\)|-?\d) ?)?[(\[{]")
_LOG_WITH_BASE = re.compile(r"(?<!_)log(?:_\{?(\d+|[^\W\d_]\d*)\}?|(\d+))", re.IGNORECASE)
_FUNCTION_ON_DIGIT = re.compile(rf"(?<!_)(?:{'|'.join(FUNCTION_NAMES)})(?=\d)", re.IGNORECASE)
_ANGLE_WORDS = re.compile(r"(deg(?:rees?|r[ée]s?)?)|rad(?:ians?)?")
_ACCENTED = re.compile(r"(\w)([\u0307\u0308\u0304\u0305\u0302\u0303])")
_ACCENT_NAMES = dict(
    zip(
        "\u0307\u0308\u0304\u0305\u0302\u0303",
        ["dot", "ddot", "bar", "bar", "hat", "tilde"],
        strict=True,
    )
)


class Token(NamedTuple):
    kind: str
    text: str
    node: Node | None = None
    """A number's or a symbol's; or the base of a logarithm."""
    after_space: bool = False


def tokenise(text: str, symbols: SymbolTable, lang: str, route: Route) -> list[Token]:
    return Scanner(text, symbols, lang, route).scan()


def spell_accents(text: str, symbols: SymbolTable, lang: str) -> str:
    """`ṁ` becomes `mdot`, and `Δ T` one word."""
    if text.isascii():
        return text
    spelt = _ACCENTED.sub(
        lambda m: (
            whole
            if symbols.declares(whole := unicodedata.normalize("NFC", m[0]), lang)
            else m[1] + _ACCENT_NAMES[m[2]]
        ),
        unicodedata.normalize("NFD", text),
    )
    text = unicodedata.normalize("NFC", spelt)
    return text if symbols.declares("Δ", lang) else text.replace("Δ ", "Δ")


def _is_euler_meant(before: list[Token], after: list[Token]) -> bool:
    """In `e^x` and `1/e`. Elsewhere it is a stray letter, or `e-x` that lost its caret."""
    following = after[0].kind if after else "CLOSE"
    signs = [token.kind for token in before if token.kind != "OPEN"]
    is_below = signs[-1:] == ["OVER"]
    is_a_base = signs[-1:] == ["COMMA"]
    ends = following in ("CLOSE", "PLUS", "TIMES")
    return following == "POWER" or ((is_below or is_a_base) and ends)


class Scanner:
    def __init__(self, text: str, symbols: SymbolTable, lang: str, route: Route) -> None:
        self.text = spell_accents(text, symbols, lang)
        self.symbols, self.lang, self.route = symbols, lang, route
        self.tokens: list[Token] = []
        self.position = 0
        self.is_spaced = False

    def add(self, kind: str, text: str, node: Node | None = None) -> None:
        self.tokens.append(Token(kind, text, node, self.is_spaced))
        self.is_spaced = False

    def scan(self) -> list[Token]:
        while match := _TOKEN.match(self.text, self.position):
            kind, text, self.position = str(match.lastgroup), match[0], match.end()
            if kind == "other":
                raise UnreadableError(UNKNOWN_SIGN, sign=text)
            if kind == "space":
                self.is_spaced = True
            elif kind == "number":
                self.number(match)
            elif kind == "radical":
                self.add("FUNCTION", "sqrt" if text == "√" else "cbrt")
            elif kind == "word":
                self.word(text, match.start())
            else:
                self.add(kind, text)
        for index, token in enumerate(self.tokens):
            is_euler = token.kind == "SYMBOL" and token.node == EULER
            if is_euler and not _is_euler_meant(self.tokens[:index], self.tokens[index + 1 :]):
                self.symbols.refuse("e", EULER_NEEDS_POWER)
        return self.tokens

    def number(self, match: re.Match[str]) -> None:
        """In `log(x^2,10)`, the comma may stand before the base."""
        before, comma, base = match[0].rpartition(",")
        may_end_log = before and base in ("2", "10") and self.text.startswith(")", match.end())
        if may_end_log and any(t.text == LOG for t in self.tokens) and self.route.choose(2):
            self.add("NUMBER", before, Number(read_mantissa(before, self.lang)[0]))
            self.add("COMMA", comma)
            self.add("NUMBER", base, Number(base))
        else:
            self.add("NUMBER", match[0], self.numeral(match))

    def numeral(self, match: re.Match[str]) -> Number:
        letter, exponent = match["letter"], match["exponent"]
        if letter and any(self.symbols.declares(x, self.lang) for x in (letter, letter + exponent)):
            raise UnreadableError(EXPONENT_OR_SYMBOL, text=match[0], letter=letter)
        return read_numeral(match, self.lang)

    def word(self, written: str, start: int) -> None:
        word = re.sub(r"[{},]", "", written) if "{" in written else written
        before_bracket = bool(_BEFORE_BRACKET.match(self.text, self.position))
        splits = self.symbols.split(word, self.lang, before_bracket)
        log = _LOG_WITH_BASE.search(written)
        if written.lower().endswith("log_") and before_bracket:
            self.word(written[:-1], start)
            self.add("BASE", "_")
        elif log and not (splits and LOG not in splits[0].pieces):
            self.logarithm(log, start)
        elif splits:
            for piece in splits[self.route.choose(len(splits), describe_tie(word, splits))].pieces:
                if isinstance(piece, str):
                    self.add("FUNCTION", piece)
                else:
                    self.add("SYMBOL", word, piece)
        elif (function := _FUNCTION_ON_DIGIT.search(written)) and function.end() < len(written):
            self.position = start + function.end()
            self.word(written[: function.end()], start)
        elif (angle := _ANGLE_WORDS.fullmatch(word)) and self.tokens:
            self.add("ANGLE", "°" if angle[1] else " rad")
        else:
            self.symbols.refuse_word(word, self.lang)

    def logarithm(self, log: re.Match[str], start: int) -> None:
        """The rest of the word is scanned again, as the argument."""
        if log.start():
            self.position = start + log.start()
            self.word(log.string[: log.start()], start)
        self.position = start + log.end()
        is_set_off = log[1] or self.text[self.position : self.position + 1] in ("(", "[", " ", "^")
        if not is_set_off and self.route.choose(2):
            # `log2/k` has no base.
            self.position = start + log.start(2)
            return self.add("FUNCTION", LOG)
        base = log[1] or log[2]
        if base.isdigit():
            return self.add("FUNCTION", LOG, Number(read_mantissa(base, self.lang)[0]))
        splits = self.symbols.split(base, self.lang, False)
        node = splits[0].pieces[0] if splits else ""
        if isinstance(node, str):
            self.symbols.refuse_word(base, self.lang)
        return self.add("FUNCTION", LOG, node)


def read_numeral(match: re.Match[str], lang: str) -> Number:
    digits, _ = read_mantissa(match["digits"], lang)
    if not match["letter"]:
        return Number(digits)
    if abs(int(match["exponent"])) > MAX_EXPONENT:
        raise UnreadableError(OUT_OF_RANGE)
    return Number(f"{digits}e{int(match['exponent'])}")
