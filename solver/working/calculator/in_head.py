"""What a person works out in their head from two givens: 0.84 for 1 - 0.16, or an outer radius."""

from collections.abc import Iterator
from functools import cached_property
from itertools import permutations

from solver.formulas.factors import ONE
from solver.formulas.tree import Name, Node, Number, apply
from solver.units.dimension import LENGTH, PURE_NUMBER, Dimension
from solver.working.calculator.names import Known
from solver.working.calculator.senses import FREE_COST, Kind, Sense
from solver.working.vectors import Index

MOST_GIVENS = 24

_TWO = Number("2")


class InHead:
    def __init__(self, givens: list[Known]) -> None:
        self._givens = [
            (Name(each.key), each.value, each.dimension, each.unit.scale)
            for each in givens[:MOST_GIVENS]
            if each.value and each.dimension and not each.is_temperature
        ]

    def find(self, typed: float, slack: float) -> Iterator[Sense]:
        """The nearest first."""
        gaps = ((abs(sense.unrounded - typed), sense) for sense in self._index.near(typed))
        near = [(gap > 1e-9 * typed, sense) for gap, sense in gaps if gap <= slack + 1e-9 * typed]
        for is_rounded, sense in sorted(near, key=lambda pair: pair[0]):
            yield sense._replace(typed=typed, cost=sense.cost + 0.2 * is_rounded)

    @cached_property
    def _index(self) -> Index[Sense]:
        made = (*self._list_lengths(), *self._list_others())
        return Index((sense.unrounded, sense) for sense in made if sense.value > 0)

    def _list_lengths(self) -> Iterator[Sense]:
        """These are commoner than a number from nowhere."""
        lengths = [given for given in self._givens if given[2] == LENGTH]
        scales = {1.0, *(scale for *_, scale in lengths)}
        for (one, a, *_), (other, b, *_) in permutations(lengths, 2):
            gap = apply("-", one, other)
            for source, value in (
                (apply("+", one, apply("*", _TWO, other)), a + 2 * b),
                (apply("+", apply("/", one, _TWO), other), a / 2 + b),
                *([(apply("+", one, other), a + b)] if one.name < other.name else []),
                (gap, a - b),
                (apply("/", gap, _TWO), (a - b) / 2),
            ):
                for scale in scales:
                    yield Sense(Kind.KNOWN, source, value, LENGTH, FREE_COST - 0.2, scale)

    def _list_others(self) -> Iterator[Sense]:
        for node, value, dimension, _ in self._givens:
            yield _make("*", _TWO, node, 2 * value, dimension)
            yield _make("/", ONE, node, 1 / value, dimension**-1)
            if dimension == PURE_NUMBER:
                yield _make("-", ONE, node, 1 - value, dimension)
        for (one, a, first, _), (other, b, second, _) in permutations(self._givens, 2):
            if first == second:
                yield _make("/", one, other, a / b, PURE_NUMBER)
            if first == second != LENGTH:
                yield _make("-", one, other, a - b, first)
            if one.name < other.name:
                yield _make("*", one, other, a * b, first * second)
                if first == second != LENGTH:
                    yield _make("+", one, other, a + b, first)


def _make(sign: str, left: Node, right: Node, value: float, dimension: Dimension) -> Sense:
    return Sense(Kind.KNOWN, apply(sign, left, right), value, dimension, FREE_COST + 0.1)
