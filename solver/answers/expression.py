"""Read a typed formula, and judge it."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.equality import FEWEST_POINTS, Comparison, compare, value_at
from solver.answers.expression_grammar import parse_expression
from solver.answers.expression_tokens import tokenise
from solver.answers.framing import unframe
from solver.answers.symbol_table import SymbolTable
from solver.answers.verdicts import Judgement, Result, Verdict
from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import Node
from solver.formulas.typesetting import Typesetter
from solver.language import NO_TEXT, Text, UnreadableError, in_any_language, phrase
from solver.notation.symbols import default_tex

SAMPLE_POINTS = 200

NO_REAL_VALUE = phrase(
    en="The formula has no usable value: it divides by zero, grows too large, or takes the root "
    "or logarithm of a negative number.",
    fr="La formule n'a pas de valeur utilisable : elle divise par zéro, devient trop grande, ou "
    "prend la racine ou le logarithme d'un nombre négatif.",
)


@dataclass(frozen=True, slots=True)
class ExpressionReading:
    tree: Node
    symbols: SymbolTable
    remark: Text = NO_TEXT

    def plain(self, lang: str) -> str:
        text = to_plain(self.tree)
        return text.replace(".", ",") if lang == "fr" else text

    def markdown(self, lang: str) -> str:
        typesetter = Typesetter(lang, lambda name: self.symbols.tex[name][lang])
        return rf"$\displaystyle {typesetter.tex(self.tree)}$"


def read_expression(
    text: str, symbols: SymbolTable, lang: str, *, is_loose: bool = False
) -> ExpressionReading:
    """Read typed text as a formula in the given symbols, or raise UnreadableError."""
    tokens = tokenise(unframe(text, is_formula=True).removesuffix("."), symbols, lang)
    return ExpressionReading(parse_expression(tokens, is_loose=is_loose), symbols)


def require_real_value(tree: Node, points: Sequence[Values]) -> None:
    formula = compile_formula(tree)
    if all(value_at(formula, point) is None for point in points):
        raise UnreadableError(NO_REAL_VALUE)


def judge_expression(
    reading: ExpressionReading, reference: Node, points: Sequence[Values]
) -> Judgement:
    match compare(reading.tree, reference, points):
        case Comparison.EQUAL:
            return Judgement(Verdict.CORRECT, reading)
        case Comparison.DIFFERENT:
            return Judgement(Verdict.INCORRECT, reading)
        case Comparison.UNDEFINED:
            return Judgement(Verdict.INVALID, message=NO_REAL_VALUE)


def check_expression(
    answer: str, expected: str, symbols: Iterable[str], lang: str = "en"
) -> Result:
    """Judge a typed formula against a reference, both written in the given symbols.

    The symbols are taken to be positive. No answer raises; a reference that cannot be used raises
    ValueError.

    >>> check_expression("ln(r2/r1)/2πkL", "ln(r2/r1)/(2*pi*k*L)", ["r1", "r2", "k", "L"]).read_as
    'ln(r2/r1)/(2*pi*k*L)'
    """
    lang = "fr" if lang[:2].lower() == "fr" else "en"
    table, reference, points = _prepare(expected, tuple(symbols))
    try:
        reading = read_expression(answer, table, lang)
    except UnreadableError as error:
        return Result(Verdict.INVALID, "", error.message[lang])
    return judge_expression(reading, reference, points).in_language(lang)


@lru_cache(maxsize=256)
def _prepare(expected: str, symbols: tuple[str, ...]) -> tuple[SymbolTable, Node, list[Values]]:
    table, points = _positive_domain(symbols)
    try:
        reference = read_expression(expected, table, "en").tree
    except UnreadableError as error:
        raise ValueError(f"The reference “{expected}” cannot be read. {error}") from None
    formula = compile_formula(reference)
    defined = (point for point in points if value_at(formula, point) is not None)
    if not all(next(defined, None) is not None for _ in range(FEWEST_POINTS)):
        raise ValueError(f"The reference “{expected}” has no real value for positive symbols.")
    return table, reference, points


@lru_cache(maxsize=64)
def _positive_domain(symbols: tuple[str, ...]) -> tuple[SymbolTable, list[Values]]:
    table = SymbolTable({name: in_any_language(default_tex(name)) for name in symbols})
    source = random.Random(0)
    # Near 1, tanh and exp stay clear of their limits; the wider points expose small terms.
    spreads = [(2.0, 10.0, 4.0, 100.0)[index % 4] for index in range(SAMPLE_POINTS)]
    return table, [
        {name: spread ** (2 * source.random() - 1) for name in sorted(symbols)}
        for spread in spreads
    ]
