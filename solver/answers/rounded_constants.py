"""Decide whether two formulas are equal once their decimals stand for what rounds to them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from solver.answers.equality import ENOUGH_POINTS, FEWEST_POINTS, value_at
from solver.formulas.evaluation import FAILURES, Values, compile_formula
from solver.formulas.tree import Name, Node, Number, rewrite

MOST_CONSTANTS = 8

_ROUNDS = 10
_PROBE = 0.01
_SAME = 1e-10
# What is left of the gap, as a share of what the constants' last figures can do to it.
_FITTED = 1e-5


@dataclass(frozen=True)
class Leeway:
    fewest_figures: int
    last_places: float
    """How far a constant may lie from its decimal, in units of the last place written."""
    widest_gap: float
    """As written, they must be this close already, or `(1.01 - 1.01)*x` would fit anything."""


ROUNDED = Leeway(fewest_figures=3, last_places=0.5000001, widest_gap=0.03)
ROUGH = Leeway(fewest_figures=1, last_places=1.0, widest_gap=0.06)


def agree_but_for_rounding(
    answer: Node, reference: Node, points: Sequence[Values], leeway: Leeway = ROUNDED
) -> bool:
    """Fit each constant within its last place, by least squares, and see whether a gap is left."""
    usable = _list_if_close(answer, reference, points, leeway.widest_gap)
    if len(usable) < FEWEST_POINTS:
        return False
    fit = _Fit(answer, reference, leeway)
    if not 0 < len(fit.constants) <= MOST_CONSTANTS:
        return False
    try:
        # In sin(314.2 t), a large t makes the gap wrap round, so the fit starts from small ones.
        usable.sort(key=lambda point: sum(map(abs, fit.measure(point)[1])))
        for round_ in range(_ROUNDS):
            fit.improve(usable[: len(usable) // 2] if round_ < 3 else usable)
        rows = map(fit.measure, usable)
        return all(abs(gap) <= _SAME + _FITTED * sum(map(abs, slopes)) for gap, slopes in rows)
    except FAILURES:
        return False


def _list_if_close(
    answer: Node, reference: Node, points: Sequence[Values], widest_gap: float
) -> list[Values]:
    """Points at which both have a value; or none, as soon as the two are mostly far apart."""
    ours, theirs = compile_formula(reference), compile_formula(answer)
    usable: list[Values] = []
    far = 0
    for point in points:
        if (wanted := value_at(ours, point)) is None or (got := value_at(theirs, point)) is None:
            continue
        usable.append(point)
        far += abs(got - wanted) > widest_gap * abs(wanted)
        if 2 * far > len(usable) + 4:
            return []
        if len(usable) == ENOUGH_POINTS:
            break
    return usable


class _Fit:
    def __init__(self, answer: Node, reference: Node, leeway: Leeway) -> None:
        self.leeway = leeway
        self.constants: list[tuple[float, float]] = []
        """Each value as written, and how far it may move."""
        self.answer = compile_formula(rewrite(answer, lambda n: self._free(n, is_answer=True)))
        self.reference = compile_formula(
            rewrite(reference, lambda n: self._free(n, is_answer=False))
        )
        self.shifts = [0.0] * len(self.constants)
        """Each between -1 and 1."""

    def _free(self, node: Node, *, is_answer: bool) -> Node:
        """In an answer, 377 stands for 120π. An author's whole numbers are exact, as 120 is."""
        if not isinstance(node, Number) or node.unit.factors:
            return node
        written, is_decimal = Decimal(node.digits), "." in node.digits
        _, digits, place = (written if is_decimal else written.normalize()).as_tuple()
        fewest = self.leeway.fewest_figures if is_decimal and is_answer else ROUNDED.fewest_figures
        if not ((is_decimal or is_answer) and written and fewest <= len(digits) <= 11):
            return node
        self.constants.append((float(written), self.leeway.last_places * 10.0 ** int(place)))
        return Name(f"#{len(self.constants) - 1}")

    def _at(self, point: Values, shifts: Sequence[float]) -> Values:
        pairs = enumerate(zip(self.constants, shifts, strict=True))
        return {**point, **{f"#{n}": value + shift * reach for n, ((value, reach), shift) in pairs}}

    def measure(self, point: Values) -> tuple[float, list[float]]:
        """The gap and its slope along each constant, as shares of the formula's value."""

        def gap(shifts: Sequence[float]) -> float:
            values = self._at(point, shifts)
            return self.answer(values) - self.reference(values)

        here, count = gap(self.shifts), len(self.shifts)
        probes = ([s + _PROBE * (i == n) for i, s in enumerate(self.shifts)] for n in range(count))
        slopes = [(gap(probe) - here) / _PROBE for probe in probes]
        size = abs(self.reference(self._at(point, self.shifts))) + sum(map(abs, slopes)) or 1.0
        return here / size, [slope / size for slope in slopes]

    def improve(self, points: Sequence[Values]) -> None:
        """One step of Gauss and Newton. A constant that reaches its bound stays there."""
        rows = [self.measure(point) for point in points]
        free = [n for n, shift in enumerate(self.shifts) if abs(shift) < 1]
        matrix = [[sum(s[i] * s[j] for _, s in rows) for j in free] for i in free]
        pull = [-sum(gap * s[i] for gap, s in rows) for i in free]
        for n, step in zip(free, _solve(matrix, pull), strict=True):
            self.shifts[n] = max(-1.0, min(1.0, self.shifts[n] + step))


def _solve(matrix: list[list[float]], pull: list[float]) -> list[float]:
    """Elimination, with a ridge that shares a step among constants that do the same job."""
    rows = [[*row, value] for row, value in zip(matrix, pull, strict=True)]
    ridge = 1e-8 * max((row[n] for n, row in enumerate(rows)), default=0.0) or 1.0
    for n, row in enumerate(rows):
        row[n] += ridge
    for n, pivot in enumerate(rows):
        for row in rows:
            if row is not pivot:
                factor = row[n] / pivot[n]
                row[:] = [a - factor * b for a, b in zip(row, pivot, strict=True)]
    return [row[-1] / row[n] for n, row in enumerate(rows)]
