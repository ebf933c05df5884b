"""Read one link of a line: a formula whose numbers may have units."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import islice

from solver.answers.expression_grammar import Parser
from solver.answers.expression_tokens import Scanner, Token, read_numeral
from solver.answers.forks import Route, explore
from solver.answers.symbol_table import EULER, SymbolTable
from solver.formulas.expansion import expand
from solver.formulas.operators import ARITIES, FUNCTIONS
from solver.formulas.tree import FormulaError, Name, Node, Number, Operation, apply, names_in, walk
from solver.language import Text, UnreadableError, phrase
from solver.units.dimension import Dimension
from solver.units.lexicon import HABIT, WRONG_CASE
from solver.units.ranking import rank_readings
from solver.units.unit import NO_UNIT, Unit

MOST_READINGS = 10
LONGEST_UNIT = 32
UNUSUAL_TURN = 0.3
UNIT_FOR_SYMBOL = 1.5
"""The cost of reading litres in `0.35 L`, among symbols of which L is one."""

ARGUMENTS = phrase(
    en="{function} takes {count} values in brackets, with “;” between them.",
    fr="{function} prend {count} valeurs entre parenthèses, séparées par « ; ».",
)

_TIMES_TEN = re.compile(r" ?[*×·x.] ?10 ?\^ ?(?:\(([-+]?\d{1,2})\)|([-+]?\d{1,2})(?![\d.,]))")
_UNIT_PIECE = re.compile(
    r"(?:[^\W\d_]|[°%€$£])+\d?(?:[^\W\d_]+\d?)*(?![\w'])(?:\^\(-?\d\)|\^-?\d|-\d(?![\d.,]))?\)?"
)
_UNIT_JOINT = re.compile(r"[/*·.-]\(?| ?/ ?\(?| \(?|(?<=[\d)])(?=[^\W\d_])")
_BRACKETED_UNIT = re.compile(rf" ?\[([^\[\]]{{1,{LONGEST_UNIT}}})\]")
_WORD = re.compile(r"[^\W\d_]+")
_NAME = re.compile(r"[^\W\d_][\w']*")
_LABEL_START = re.compile(r"(?<=[\d)]) ?(?=[^\W\d_]|[°%€$£\[])| (?=[^\W\d_]|[°%€$£\[(]|1/|/)")
_PRICE = re.compile(r"([€$£]) ?(\d[\d.,]*)")
_SMALL = re.compile(r"\d|0?[.,]5")


@dataclass(frozen=True, slots=True)
class Reading:
    tree: Node
    label: Unit | None
    """A unit that is written after the whole formula."""
    cost: float
    """How unusual a way it is to read the text."""
    doubt: Text


@dataclass(frozen=True, slots=True)
class Setting:
    table: SymbolTable
    lang: str
    field: Dimension
    """It holds each base unit that the statement uses. Without amperes in it, `5 C` is in °C."""


def read_link(text: str, setting: Setting) -> list[Reading]:
    """The likeliest first. Raises UnreadableError."""
    text = _PRICE.sub(r"\2 \1", text)
    readings, errors = list[Reading](), []
    for body, label, cost in ((text, None, 0.0), *islice(_list_labelled(text, setting), 1)):
        try:
            found = list(islice(explore(partial(_parse, body, setting)), MOST_READINGS))
        except UnreadableError as error:
            errors.append(error)
            continue
        for index, ((tree, strain), doubt) in enumerate(found):
            if label and isinstance(tree, Number) and not tree.unit.factors:
                readings += (
                    [] if readings else [Reading(replace(tree, unit=label), None, cost, doubt)]
                )
            elif not (label and isinstance(tree, Number)):
                turn = UNUSUAL_TURN * (min(index, 1) + index / MOST_READINGS)
                odds = _weigh_label(tree, body) if label else _weigh_units(tree)
                readings.append(Reading(tree, label, cost + turn + odds + strain, doubt))
    if not readings:
        raise errors[-1]
    return sorted(readings, key=lambda reading: reading.cost)


def _parse(text: str, setting: Setting, route: Route) -> tuple[Node, float]:
    scanner = _Scanner(text, setting, route)
    return _Parser(scanner.scan(), setting.lang, route).parse(), scanner.strain


def _weigh_label(tree: Node, text: str) -> float:
    """In `25 cm + 3 mm`, the last unit is that of the 3."""
    if not text[-1].isdigit():
        return 0
    has_units = any(isinstance(node, Number) and node.unit.factors for node in walk(tree))
    return 4 if has_units else 1 if names_in(tree) else 0


def _weigh_units(tree: Node) -> float:
    """In `0.26/0.7 K/W`, the unit is less likely that of 0.7 than that of the result."""
    numbers = [node for node in walk(tree) if isinstance(node, Number)]
    is_last_alone = [bool(n.unit.factors) for n in numbers] == [False] * (len(numbers) - 1) + [True]
    has_bare = any(not _SMALL.fullmatch(number.digits) for number in numbers[:-1])
    return 1.6 if is_last_alone and has_bare and not names_in(tree) else 0


def _list_labelled(text: str, setting: Setting) -> Iterator[tuple[str, Unit, float]]:
    for start in _LABEL_START.finditer(text, max(1, len(text) - LONGEST_UNIT)):
        body, written = text[: start.start()], text[start.end() :]
        is_set_off = written[0] + written[-1] == "[]"
        written = written[1:-1] if is_set_off else written
        if body[-1] in "+-*/^(" or (unit := _find_unit(written, setting.field)) is None:
            continue
        words = _NAME.findall(written)
        if is_set_off or not (words and all(_is_symbols(word, setting) for word in words)):
            yield body, unit, 0.1
        elif start[0] and not _WORD.search(body[-1]):
            yield body, unit, 0.2


def _is_symbols(word: str, setting: Setting) -> bool:
    splits = setting.table.split(word, setting.lang, False)
    return bool(splits) and EULER not in splits[0].pieces


@lru_cache(maxsize=4096)
def _find_unit(text: str, field: Dimension) -> Unit | None:
    with suppress(UnreadableError):
        ranked = rank_readings("1" + text if text.startswith("/") else text)
        usual = [
            (cost, unit)
            for cost, unit in ranked
            if cost <= WRONG_CASE + HABIT and not any(atom.is_rare for atom, _ in unit.factors)
        ]
        near = [unit for _, unit in usual if not unit.dimension.is_foreign_to(field)]
        return next(
            iter(near or [u for cost, u in usual if not cost and len(u.factors) == 1]), None
        )
    return None


class _Scanner(Scanner):
    def __init__(self, text: str, setting: Setting, route: Route) -> None:
        super().__init__(text, setting.table, setting.lang, route)
        self.setting, self.strain = setting, 0.0

    def numeral(self, match: re.Match[str]) -> Number:
        number = read_numeral(match, self.lang)
        if match["letter"] and self.symbols.declares(match["letter"], self.lang):
            if self.route.choose(2):
                self.position = match.end("digits")
                return Number(number.digits.partition("e")[0])
        elif not match["letter"] and (ten := _TIMES_TEN.match(self.text, self.position)):
            self.position, number = ten.end(), Number(f"{number.digits}e{int(ten[1] or ten[2])}")
        if self.tokens and self.tokens[-1].kind == "POWER":
            return number
        options = self.list_units(number)
        unit, self.position = options[self.route.choose(len(options))]
        if unit.factors and not options[0][0].factors:
            self.strain += UNIT_FOR_SYMBOL
        return Number(number.digits, unit)

    def list_units(self, number: Number) -> list[tuple[Unit, int]]:
        """What may follow a number as its unit, and where that ends. The usual reading is first."""
        text, field, bare = self.text, self.setting.field, (NO_UNIT, self.position)
        if (set_off := _BRACKETED_UNIT.match(text, self.position)) and (
            unit := _find_unit(set_off[1], field)
        ):
            return [(unit, set_off.end())]
        start = self.position + text.startswith(" ", self.position)
        pieces = list(self.list_pieces(start))
        first = _NAME.match(text, start)
        may_be_symbols = bool(first and _is_symbols(first[0], self.setting))
        is_coefficient = start == self.position or bool(_SMALL.fullmatch(number.digits))
        is_coefficient |= self.is_among_symbols(start, pieces) or bool(
            first and first[0][-1] == "1"
        )
        if may_be_symbols and start == self.position and _SMALL.fullmatch(number.digits):
            pieces = pieces[:1]
        found = [
            (unit, end, is_plain)
            for end, is_plain in reversed(pieces)
            if (unit := _find_unit(text[start:end], field)) is not None
        ]
        if not found or (first and first[0] in FUNCTIONS and first[0] not in ("min", "sec")):
            return [bare]
        longest, plain = found[0], next((each for each in found if each[2]), found[-1])
        is_one_word = " " not in text[start : longest[1]] and "*" not in text[start : longest[1]]
        ends = (longest, plain) if is_one_word or longest[1] == len(text) else (plain, longest)
        units = list(dict.fromkeys(each[:2] for each in ends))
        if not may_be_symbols:
            return units
        is_foreign = units[0][0].dimension.is_foreign_to(field)
        return [bare, *units] if is_coefficient or is_foreign else [*units, bare]

    def is_among_symbols(self, start: int, pieces: list[tuple[int, bool]]) -> bool:
        """Whether other symbols stand in the formula, and every word of the unit is one too."""
        end = pieces[-1][0] if pieces else start
        words = _NAME.findall(self.text, start, end)
        others = (*_NAME.findall(self.text, end), *words[1:])
        has_others = any(token.kind == "SYMBOL" for token in self.tokens) or any(
            _is_symbols(word, self.setting) for word in others
        )
        return has_others and all(_is_symbols(word, self.setting) for word in words)

    def list_pieces(self, start: int) -> Iterator[tuple[int, bool]]:
        """Each place where a unit could end, and whether no symbol stands in it past its start."""
        position, is_plain = start, True
        while (piece := _UNIT_PIECE.match(self.text, position)) and position < start + LONGEST_UNIT:
            words = _NAME.findall(piece[0]) if position > start else ()
            is_plain = is_plain and not any(_is_symbols(word, self.setting) for word in words)
            written = self.text[start : piece.end()]
            unclosed = written.count("(") - written.count(")")
            if unclosed <= 0:
                yield piece.end() + unclosed, is_plain
            if unclosed < 0 or not (joint := _UNIT_JOINT.match(self.text, piece.end())):
                return
            position = joint.end()

    def word(self, written: str, start: int) -> None:
        rest = self.text[self.position :]
        follows_value = bool(self.tokens) and self.tokens[-1].kind in ("NUMBER", "CLOSE", "SYMBOL")
        is_declared = self.symbols.declares(written[0], self.lang)
        if written == "x" and follows_value and re.match(r" ?[\d(]| \w", rest):
            if not is_declared or self.route.decide(usually=bool(re.match(r" ?\d", rest))):
                return self.add("TIMES", "×")
        elif re.fullmatch(r"x\d[\dx]*", written) and follows_value and not is_declared:
            self.position = start + 1
            return self.add("TIMES", "×")
        elif written == "e" and re.match(r"\^(?!\(?\d\)?(?![\d.,*/]))", rest):
            return self.add("SYMBOL", written, EULER)
        return super().word(written, start)


class _Parser(Parser):
    def signed(self, *, is_below: bool = False) -> Node:
        """`4/3 π r^3` starts with a fraction, which the space sets off."""
        top, ahead = self.above, self.tokens[-2]
        is_fraction = (
            is_below and _is_whole(top) and _is_whole(self.next.node) and ahead.after_space
        )
        if is_fraction and ahead.kind in ("SYMBOL", "OPEN") and self.route.decide(usually=True):
            return self.power()
        if is_below and self.next.kind == "OPEN":
            # `a/(b + c) (d/e)^2`: the brackets and the space end the denominator.
            below = self.power()
            is_set_off = self.atom_follows() and self.next.after_space
            if is_set_off and self.route.decide(usually=True):
                return below
            return self.adjacent(below, is_below=True)
        return super().signed(is_below=is_below)

    above: Node | None = None
    """What stands just before the last sign of division."""

    def take(self, *kinds: str) -> Token | None:
        if self.next.kind == "OVER" and "OVER" in kinds:
            self.above = self.last.node
        return super().take(*kinds)

    def times_next(self, tree: Node) -> Node:
        """`(0.5)(20)3` is a product where numbers stand for symbols."""
        is_after_name = self.last.kind == "SYMBOL" and isinstance(self.last.node, Name)
        if self.next.kind == "NUMBER" and self.last.kind != "NUMBER" and not is_after_name:
            is_power = self.last.kind == "CLOSE" and self.next.text in ("2", "3", "4")
            if not is_power:
                return apply("*", tree, self.power())
        return super().times_next(tree)

    def call(self, function: Token) -> Node:
        name = function.text
        count = ARITIES.get(name, 1)
        if count == 1:
            return _write_out(super().call(function), name)
        arguments = []
        if self.take("OPEN"):
            arguments.append(self.sum())
            while self.take("COMMA"):
                arguments.append(self.sum())
        if len(arguments) != count or not self.take("CLOSE"):
            raise UnreadableError(ARGUMENTS, function=name, count=count)
        return _write_out(Operation(name, tuple(arguments)), name)

    def mark_angles(self, argument: Node) -> Node:
        """Numbers stand for the statement's here, and it gives angles in degrees."""
        if isinstance(argument, Number) and not argument.unit.factors:
            in_degrees = self.route.decide(usually=float(argument.digits) >= 7)
            return Number(argument.digits, _DEGREE) if in_degrees else argument
        return argument if isinstance(argument, Number) else super().mark_angles(argument)


_DEGREE = rank_readings("deg")[0][1]


def _is_whole(node: Node | None) -> bool:
    return isinstance(node, Number) and node.digits.isdigit() and not node.unit.factors


def _write_out(call: Node, name: str) -> Node:
    try:
        return call if name in FUNCTIONS else expand(call)
    except FormulaError:
        raise UnreadableError(ARGUMENTS, function=name, count=ARITIES[name]) from None
