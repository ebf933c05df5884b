"""Read a typed formula, and judge it."""

import random
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.domain import Domain
from solver.answers.equality import FEWEST_POINTS, Comparison, value_at
from solver.answers.expression_grammar import parse_expression
from solver.answers.expression_tokens import tokenise
from solver.answers.forks import explore
from solver.answers.framing import unframe
from solver.answers.symbol_table import SymbolTable
from solver.answers.verdicts import Judgement, Result, Verdict
from solver.formulas.evaluation import compile_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Node, Number, rewrite
from solver.formulas.typesetting import Typesetter
from solver.language import NO_TEXT, Text, UnreadableError, in_any_language, phrase
from solver.notation.symbols import default_tex

SAMPLE_POINTS = 200
MOST_OFFERED = 8

NO_REAL_VALUE = phrase(
    en="The formula has no usable value: it divides by zero, grows too large, or takes the root "
    "or logarithm of a negative number.",
    fr="La formule n'a pas de valeur utilisable : elle divise par zéro, devient trop grande, ou "
    "prend la racine ou le logarithme d'un nombre négatif.",
)
SEVERAL_READINGS = phrase(
    en="This can be read in several ways. Pick the one that you mean, or add brackets or *.",
    fr="Cela peut se lire de plusieurs façons. Choisissez la vôtre, ou ajoutez des parenthèses "
    "ou *.",
)
NO_READING_IS_RIGHT = phrase(
    en="No other way of reading it is right either.",
    fr="Aucune autre façon de la lire n'est juste non plus.",
)
READINGS = phrase(en="The readings are: {readings}", fr="Les lectures sont : {readings}")

# With nothing to say which symbols are counts, these letters may be.
_COUNTERS = frozenset("ijkmnpN")


@dataclass(frozen=True, slots=True)
class ExpressionReading:
    tree: Node
    symbols: SymbolTable
    others: tuple[Node, ...] = ()
    """The text's other readings, the likeliest first."""
    unlikely: tuple[Node, ...] = ()
    """Those that the dimension rules out."""
    doubt: Text = NO_TEXT
    """Why the student must pick, where no reading is the usual one."""
    remark: Text = NO_TEXT

    @property
    def offered(self) -> list["ExpressionReading"]:
        """What the student can pick from, if there is a choice."""
        trees = (self.tree, *self.others)[:MOST_OFFERED] if self.others else ()
        return [ExpressionReading(tree, self.symbols) for tree in trees]

    def typed(self, lang: str) -> str:
        """Text that has this reading, and no other."""

        def as_typed(node: Node) -> Node:
            if isinstance(node, Number):
                return Number(repr(node.si)) if node.unit.factors else node
            return Name(self.symbols.typed(node.name, lang)) if isinstance(node, Name) else node

        text = to_plain(rewrite(self.tree, as_typed)).replace("==", "=")
        text = re.sub(r"\^([\w.']+)/", r"^(\1)/", text)
        return re.sub(r"\ba(?=(?:sin|cos|tan|cot|sec|csc)h?\()", "arc", text)

    def plain(self, lang: str) -> str:
        text = to_plain(self.tree).replace("==", "=")
        return text.replace(".", ",") if lang == "fr" else text

    def markdown(self, lang: str) -> str:
        typesetter = Typesetter(lang, lambda name: self.symbols.tex[name][lang])
        return rf"$\displaystyle {typesetter.tex(self.tree)}$"


def read_expression(
    text: str,
    symbols: SymbolTable,
    lang: str,
    domain: Domain,
    fits: Callable[[Node], bool] | None = None,
) -> ExpressionReading:
    """Read typed text as a formula in the given symbols, or raise UnreadableError.

    `fits` tells whether a reading has the expected dimension.
    """
    (first, doubt), *others = _list_readings(text, symbols, lang)
    if not others:
        return ExpressionReading(first, symbols)
    distinct: dict[tuple[str, ...], Node] = {}
    for tree in (first, *(tree for tree, _ in others)):
        distinct.setdefault(domain.fingerprint(tree), tree)
    trees = [tree for values, tree in distinct.items() if values] or [first]
    fitting = [fits is None or fits(tree) for tree in trees]
    likely, unlikely = (
        [tree for tree, fit in zip(trees, fitting, strict=True) if fit == wanted]
        for wanted in (any(fitting), not any(fitting))
    )
    doubt = doubt if likely[1:] else NO_TEXT
    return ExpressionReading(likely[0], symbols, tuple(likely[1:]), tuple(unlikely), doubt)


def _list_readings(text: str, symbols: SymbolTable, lang: str) -> Iterator[tuple[Node, Text]]:
    text = unframe(text, is_formula=True).removesuffix(".")
    return explore(
        lambda route: parse_expression(tokenise(text, symbols, lang, route), lang, route)
    )


def judge_expression(reading: ExpressionReading, reference: Node, domain: Domain) -> Judgement:
    """The reference never picks a reading. Where another one is right, the student is asked."""
    if reading.doubt:
        return Judgement(Verdict.INVALID, message=reading.doubt)
    comparison = domain.compare(reading.tree, reference)
    if comparison is Comparison.EQUAL:
        return Judgement(Verdict.CORRECT, reading)
    rivals = (*reading.others, *reading.unlikely)
    if any(domain.compare(tree, reference) is Comparison.EQUAL for tree in rivals):
        return Judgement(Verdict.INVALID, message=SEVERAL_READINGS)
    if comparison is Comparison.UNDEFINED:
        return Judgement(Verdict.INVALID, message=NO_REAL_VALUE)
    return Judgement(Verdict.INCORRECT, reading, NO_READING_IS_RIGHT if rivals else NO_TEXT)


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
    table, reference, domain = _prepare(expected, tuple(symbols))
    try:
        reading = read_expression(answer, table, lang, domain)
    except UnreadableError as error:
        return Result(Verdict.INVALID, "", error.message[lang])
    judgement = judge_expression(reading, reference, domain)
    if judgement.verdict is Verdict.INVALID and reading.others:
        listed = READINGS.format(readings=" ; ".join(r.typed(lang) for r in reading.offered))
        judgement = judgement._replace(message=judgement.message.then(listed))
    return judgement.in_language(lang)


@lru_cache(maxsize=256)
def _prepare(expected: str, symbols: tuple[str, ...]) -> tuple[SymbolTable, Node, Domain]:
    table, domain = _positive_domain(symbols)
    try:
        reference, doubt = next(_list_readings(expected, table, "en"))
        if doubt:
            raise UnreadableError(doubt)
    except UnreadableError as error:
        raise ValueError(f"The reference “{expected}” cannot be read. {error}") from None
    points, formula = domain.suit(reference).points, compile_formula(reference)
    defined = (point for point in points if value_at(formula, point) is not None)
    if not all(next(defined, None) is not None for _ in range(FEWEST_POINTS)):
        raise ValueError(f"The reference “{expected}” has no real value for positive symbols.")
    return table, reference, Domain(points, _COUNTERS.intersection(symbols))


@lru_cache(maxsize=64)
def _positive_domain(symbols: tuple[str, ...]) -> tuple[SymbolTable, Domain]:
    table = SymbolTable({name: in_any_language(default_tex(name)) for name in symbols})
    source = random.Random(0)
    # Near 1, tanh and exp stay clear of their limits; the wider points expose small terms.
    spreads = [(2.0, 10.0, 4.0, 100.0)[index % 4] for index in range(SAMPLE_POINTS)]
    points = [
        {name: spread ** (2 * source.random() - 1) for name in sorted(symbols)}
        for spread in spreads
    ]
    return table, Domain(points, symbols)
