"""Cut a typed formula into tokens, against the symbols that it may use."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from solver.answers.numbers import MAX_EXPONENT, OUT_OF_RANGE, read_mantissa
from solver.answers.symbol_table import EULER, SymbolTable
from solver.formulas.tree import Node, Number
from solver.language import UnreadableError, phrase
from solver.notation.characters import UNKNOWN_SIGN

WHICH_LOG = phrase(
    en="“log” could mean either logarithm: write ln or log10.",
    fr="« log » peut désigner l'un ou l'autre logarithme : écrivez ln ou log10.",
)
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
NO_LATEX = phrase(
    en="Type the formula without LaTeX commands, for example (a+b)/c or sqrt(a).",
    fr="Tapez la formule sans commandes LaTeX, par exemple (a+b)/c ou sqrt(a).",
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
      | (?P<OPEN>[(\[{])
      | (?P<CLOSE>[)\]}])
      | (?P<BAR>\|)
      | (?P<radical>[√∛])
      | (?P<other>.)""",
    re.VERBOSE,
)
_BEFORE_BRACKET = re.compile(r" ?(?:\^(?:\(\d\)|\d) ?)?[(\[{]")


@dataclass(frozen=True, slots=True)
class Token:
    kind: str
    text: str
    node: Node | None = None
    after_space: bool = False


def tokenise(text: str, symbols: SymbolTable, lang: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        spaced = text[match.start() - 1 : match.start()] == " "
        for kind, value, node in _read(match, symbols, lang):
            tokens.append(Token(kind, value, node, spaced))
            spaced = False
    for index, token in enumerate(tokens):
        if token.node == EULER and not _is_euler_meant(tokens[:index], tokens[index + 1 :]):
            symbols.refuse("e", EULER_NEEDS_POWER)
    return tokens


def _is_euler_meant(before: list[Token], after: list[Token]) -> bool:
    """In `e^x` and `1/e`. Elsewhere it is a stray letter, or `e-x` that lost its caret."""
    following = after[0].kind if after else "CLOSE"
    is_below = bool(before) and before[-1].kind == "OVER"
    return following == "POWER" or (is_below and following in ("CLOSE", "PLUS", "TIMES"))


def _read(
    match: re.Match[str], symbols: SymbolTable, lang: str
) -> Iterator[tuple[str, str, Node | None]]:
    kind, text = str(match.lastgroup), match[0]
    if kind == "other":
        raise UnreadableError(NO_LATEX if text == "\\" else UNKNOWN_SIGN, sign=text)
    if kind == "number":
        yield "NUMBER", text, _number(match, symbols, lang)
    elif kind == "radical":
        yield "RADICAL", "sqrt" if text == "√" else "cbrt", None
    elif kind == "word":
        before_bracket = bool(_BEFORE_BRACKET.match(match.string, match.end()))
        word = re.sub(r"[{},]", "", text)
        for piece in symbols.split(word, lang, before_bracket=before_bracket):
            if piece == "log" and lang == "fr":
                raise UnreadableError(WHICH_LOG)
            if isinstance(piece, str):
                yield "FUNCTION", "ln" if piece == "log" else piece, None
            else:
                yield "SYMBOL", text, piece
    elif kind != "space":
        yield kind, text, None


def _number(match: re.Match[str], symbols: SymbolTable, lang: str) -> Number:
    digits, _ = read_mantissa(match["digits"], lang)
    if not match["letter"]:
        return Number(digits)
    letter, exponent = match["letter"], match["exponent"]
    if symbols.declares(letter, lang) or symbols.declares(letter + exponent, lang):
        raise UnreadableError(EXPONENT_OR_SYMBOL, text=match[0], letter=letter)
    if abs(int(exponent)) > MAX_EXPONENT:
        raise UnreadableError(OUT_OF_RANGE)
    return Number(f"{digits}e{int(exponent)}")
