"""Read one link of a line: a formula whose numbers may have units."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from solver.answers.expression_grammar import Parser
from solver.answers.expression_tokens import Token
from solver.answers.forks import Route, explore
from solver.formulas.expansion import expand
from solver.formulas.operators import ARITIES, FUNCTIONS
from solver.formulas.tree import FormulaError, Name, Node, Number, Operation, apply, names_in, walk
from solver.language import Text, UnreadableError, phrase
from solver.units.ranking import rank_readings
from solver.units.unit import Unit
from solver.working.calculator.scanning import (
    LONGEST_UNIT,
    SMALL,
    WORD,
    Setting,
    UnitScanner,
    find_unit,
    is_symbols,
)

MOST_READINGS = 10
UNUSUAL_TURN = 0.3

ARGUMENTS = phrase(
    en="{function} takes {count} values in brackets, with “;” between them.",
    fr="{function} prend {count} valeurs entre parenthèses, séparées par « ; ».",
)

_WORD = re.compile(r"[^\W\d_]+")
_LABEL_START = re.compile(r"(?<=[\d)]) ?(?=[^\W\d_]|[°%€$£\[])| (?=[^\W\d_]|[°%€$£\[(]|1/|/)")
_PRICE = re.compile(r"([€$£]) ?(\d[\d.,]*)")


@dataclass(frozen=True, slots=True)
class Reading:
    tree: Node
    label: Unit | None
    """A unit that is written after the whole formula."""
    cost: float
    """How unusual a way it is to read the text."""
    doubt: Text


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
    scanner = UnitScanner(text, setting, route)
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
    has_bare = any(not SMALL.fullmatch(number.digits) for number in numbers[:-1])
    return 1.6 if is_last_alone and has_bare and not names_in(tree) else 0


def _list_labelled(text: str, setting: Setting) -> Iterator[tuple[str, Unit, float]]:
    for start in _LABEL_START.finditer(text, max(1, len(text) - LONGEST_UNIT)):
        body, written = text[: start.start()], text[start.end() :]
        is_set_off = written[0] + written[-1] == "[]"
        written = written[1:-1] if is_set_off else written
        if body[-1] in "+-*/^(" or (unit := find_unit(written, setting.field)) is None:
            continue
        words = WORD.findall(written)
        if is_set_off or not (words and all(is_symbols(word, setting) for word in words)):
            yield body, unit, 0.1
        elif start[0] and not _WORD.search(body[-1]):
            yield body, unit, 0.2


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
