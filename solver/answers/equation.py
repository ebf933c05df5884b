"""Read a typed equation, and tell whether it says what another says."""

import random
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import product

from solver.answers.domain import Domain
from solver.answers.equality import FEWEST_POINTS
from solver.answers.expression import ExpressionReading, read_expression
from solver.answers.symbol_table import SymbolTable
from solver.formulas.evaluation import FAILURES, Values, compile_formula, evaluate
from solver.formulas.float_errors import rounding_error
from solver.formulas.tree import Name, Node, Number, apply, children, names_in, swap, walk
from solver.language import NO_TEXT, UnreadableError, phrase
from solver.notation.characters import normalise
from solver.numerics.scanning import find_roots

NO_EQUALS_SIGN = phrase(
    en="An equation is asked for. Write both sides, with one “=” between them.",
    fr="On demande une équation. Écrivez ses deux membres, séparés par un seul « = ».",
)

_POINTS = 12
_MOVE = 0.3


def read_equation(
    text: str, symbols: SymbolTable, lang: str, domain: Domain, fits: Callable[[Node], bool]
) -> ExpressionReading:
    """Its trees are comparisons. `fits` tells whether one is dimensionally consistent."""
    text = re.sub(r"^\s*(?:\$+|\\[(\[])|(?:\$+|\\[)\]])\s*$", "", text)
    sides = re.split("==?|[＝≈]", text)
    if len(sides) != 2 or not all(side.strip() for side in sides):
        normalise(text)
        raise UnreadableError(NO_EQUALS_SIGN)
    left, right = (read_expression(side, symbols, lang, domain) for side in sides)
    trees = [apply("==", *pair) for pair in product(*([s.tree, *s.others] for s in (left, right)))]
    likely = [tree for tree in trees if fits(tree)] or trees
    unlikely = tuple(tree for tree in trees if tree not in likely)
    doubt = (left.doubt or right.doubt) if likely[1:] else NO_TEXT
    return ExpressionReading(likely[0], symbols, tuple(likely[1:]), unlikely, doubt)


@dataclass(frozen=True, eq=False)
class Relation:
    """An equation, as the values of its symbols at which it holds."""

    equation: Node
    near: Sequence[Values]
    """Values of the usual size. Each symbol is moved on its own, so that no other law holds."""
    symbols: Sequence[str]

    @cached_property
    def _points(self) -> list[tuple[Values, list[Values]]]:
        """Each point where it holds, with others nearby where it does not."""
        if not names_in(self.equation):
            return []
        found = self._search(1)
        # The roots of a characteristic equation are negative.
        return found if _are_enough(found) else self._search(-1)

    def _search(self, sign: int) -> list[tuple[Values, list[Values]]]:
        source, names = random.Random(0), names_in(self.equation)
        found: list[tuple[Values, list[Values]]] = []
        for index, near in enumerate(self.near):
            spread = _MOVE if index < len(self.near) // 2 else _MOVE / 20
            point = {
                **near,
                **{
                    n: (near[n] or 1) * source.uniform(1 - spread, 1 + spread) for n in self.symbols
                },
            }
            point[names[index % len(names)]] *= sign
            if on := self._solve(point, names[index % len(names)]):
                moved = ({**on, name: on[name] * (1 + _MOVE / 2)} for name in names)
                found.append((on, [off for off in moved if _is_met(self.equation, off) is False]))
            if len(found) == _POINTS:
                break
        return found

    def _solve(self, point: Values, name: str) -> Values | None:
        gap, trial = compile_formula(apply("-", *children(self.equation))), dict(point)

        def along(value: float) -> float:
            trial[name] = value
            return gap(trial)

        roots = find_roots(along, *sorted((point[name] / 30, point[name] * 30)))
        roots.sort(key=lambda root: abs(root - point[name]))
        solved = {**point, name: roots[0]} if roots else None
        return solved if solved and _is_met(self.equation, solved) else None

    @property
    def is_usable(self) -> bool:
        return _are_enough(self._points)

    def is_said_by(self, answer: Node) -> bool:
        """It must hold where this does, and not beside: `q = q` says nothing."""
        held = 0
        for on, others in self._points:
            if (is_met := _is_met(answer, on, is_rounded=True)) is None:
                continue
            if not is_met or any(_is_met(answer, off) for off in others):
                return False
            held += bool(others)
        return held >= FEWEST_POINTS // 2


def _are_enough(points: list[tuple[Values, list[Values]]]) -> bool:
    return sum(bool(others) for _, others in points) >= FEWEST_POINTS


def _is_met(equation: Node, point: Values, *, is_rounded: bool = False) -> bool | None:
    """None where it has no value. If it is rounded, its decimals stand for what rounds to them."""
    gap = apply("-", *children(equation))
    try:
        value = abs(evaluate(gap, point))
    except FAILURES:
        return None
    reach = 1e5 * rounding_error(gap, point)
    return value <= reach or (is_rounded and value <= sum(_list_leeways(gap, point)))


def _list_leeways(gap: Node, point: Values) -> Iterator[float]:
    for number in {node for node in walk(gap) if isinstance(node, Number)}:
        _, digits, place = Decimal(number.digits).as_tuple()
        if len(digits) >= 3 and "." in number.digits:
            freed = swap(gap, {number: Name("#")})
            with suppress(*FAILURES):
                moved = evaluate(freed, {**point, "#": number.si + 0.51 * 10.0 ** int(place)})
                yield abs(moved - evaluate(gap, point))
