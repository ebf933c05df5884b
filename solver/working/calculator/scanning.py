"""Cut a line into tokens, telling the unit of a number from a symbol that follows it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.expression_tokens import Scanner, read_numeral
from solver.answers.forks import Route
from solver.answers.symbol_table import EULER, SymbolTable
from solver.formulas.operators import FUNCTIONS
from solver.formulas.tree import Number
from solver.language import UnreadableError
from solver.units.dimension import Dimension
from solver.units.lexicon import HABIT, WRONG_CASE
from solver.units.ranking import rank_readings
from solver.units.unit import NO_UNIT, Unit

LONGEST_UNIT = 32
UNIT_FOR_SYMBOL = 1.5
"""The cost of reading litres in `0.35 L`, among symbols of which L is one."""

_TIMES_TEN = re.compile(r" ?[*×·x.] ?10 ?\^ ?(?:\(([-+]?\d{1,2})\)|([-+]?\d{1,2})(?![\d.,]))")
_UNIT_PIECE = re.compile(
    r"(?:[^\W\d_]|[°%€$£])+\d?(?:[^\W\d_]+\d?)*(?![\w'])(?:\^\(-?\d\)|\^-?\d|-\d(?![\d.,]))?\)?"
)
_UNIT_JOINT = re.compile(r"[/*·.-]\(?| ?/ ?\(?| \(?|(?<=[\d)])(?=[^\W\d_])")
_BRACKETED_UNIT = re.compile(rf" ?\[([^\[\]]{{1,{LONGEST_UNIT}}})\]")
_EXPONENT = re.compile(r"\^(?!\(?\d\)?(?![\d.,*/]))")
_POWER = re.compile(r"\^(?:[2-4]|\([2-4]\))(?![\d.,])")
"""Where e is a thickness, `e^2/k` holds its square."""
WORD = re.compile(r"[^\W\d_][\w']*")
_FREE_WORD = re.compile(rf"(?<![\w'])(?<!\d ){WORD.pattern}")
SMALL = re.compile(r"\d|0?[.,]5")


@dataclass(frozen=True, slots=True)
class Setting:
    table: SymbolTable
    lang: str
    field: Dimension
    """It holds each base unit that the statement uses. Without amperes in it, `5 C` is in °C."""


def is_symbols(word: str, setting: Setting) -> bool:
    splits = setting.table.split(word, setting.lang, False)
    return bool(splits) and EULER not in splits[0].pieces


@lru_cache(maxsize=4096)
def find_unit(text: str, field: Dimension) -> Unit | None:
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


class UnitScanner(Scanner):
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
        # In `L + 3.5 m`, the dimensions of the sum decide.
        signs = (self.text[: match.start()].rstrip()[-1:], self.text[self.position :].lstrip()[:1])
        is_a_term = set(signs) <= {"+", "-", "(", ")", ""} and not {"+", "-"}.isdisjoint(signs)
        if unit.factors and not (options[0][0].factors or is_a_term):
            self.strain += UNIT_FOR_SYMBOL
        return Number(number.digits, unit)

    def list_units(self, number: Number) -> list[tuple[Unit, int]]:
        """What may follow a number as its unit, and where that ends. The usual reading is first."""
        text, field, bare = self.text, self.setting.field, (NO_UNIT, self.position)
        if (set_off := _BRACKETED_UNIT.match(text, self.position)) and (
            unit := find_unit(set_off[1], field)
        ):
            return [(unit, set_off.end())]
        start = self.position + text.startswith(" ", self.position)
        pieces = list(self.list_pieces(start))
        first = WORD.match(text, start)
        may_be_symbols = bool(first and is_symbols(first[0], self.setting))
        is_coefficient = start == self.position or bool(SMALL.fullmatch(number.digits))
        is_coefficient |= self.is_among_symbols(start, pieces) or bool(
            first and first[0][-1] == "1"
        )
        if may_be_symbols and start == self.position and SMALL.fullmatch(number.digits):
            pieces = pieces[:1]
        found = [
            (unit, end, is_plain)
            for end, is_plain in reversed(pieces)
            if (unit := find_unit(text[start:end], field)) is not None
        ]
        if not found or (first and first[0] in FUNCTIONS and first[0] not in ("min", "sec")):
            return [bare]
        longest, plain = found[0], next((each for each in found if each[2]), found[-1])
        is_one_word = " " not in text[start : longest[1]] and "*" not in text[start : longest[1]]
        ends = (longest, plain) if is_one_word or longest[1] == len(text) else (plain, longest)
        units = list(dict.fromkeys(each[:2] for each in ends))
        if not may_be_symbols:
            return units
        if any(isinstance(t.node, Number) and t.node.unit.factors for t in self.tokens):
            is_coefficient &= start == self.position
        is_foreign = units[0][0].dimension.is_foreign_to(field)
        return [bare, *units] if is_coefficient or is_foreign else [*units, bare]

    def is_among_symbols(self, start: int, pieces: list[tuple[int, bool]]) -> bool:
        """Whether other symbols stand in the formula, and every word of the unit is one too."""
        end = pieces[-1][0] if pieces else start
        words = WORD.findall(self.text, start, end)
        others = (*_FREE_WORD.findall(self.text, end), *words[1:])
        has_others = any(token.kind == "SYMBOL" for token in self.tokens) or any(
            is_symbols(word, self.setting) for word in others
        )
        return has_others and all(is_symbols(word, self.setting) for word in words)

    def list_pieces(self, start: int) -> Iterator[tuple[int, bool]]:
        """Each place where a unit could end, and whether no symbol stands in it past its start."""
        position, is_plain = start, True
        while (piece := _UNIT_PIECE.match(self.text, position)) and position < start + LONGEST_UNIT:
            words = WORD.findall(piece[0]) if position > start else ()
            is_plain = is_plain and not any(is_symbols(word, self.setting) for word in words)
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
        elif written == "e" and _EXPONENT.match(rest) and not (is_declared and _POWER.match(rest)):
            return self.add("SYMBOL", written, EULER)
        return super().word(written, start)
