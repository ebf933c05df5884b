"""Where a line misses its step, find the unrecognised line above it that is the real cause.

Alone, `x = ln(r2/r1)/(πkL)` may be anything. Once it is added to two resistances to give the
power, it has shown what it was meant to be.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice, product

from solver.formulas.dimensions import measure_formula
from solver.formulas.tree import FormulaError, Name
from solver.working.calculator.reckoning import Reckoning
from solver.working.judge.explaining import (
    Explanation,
    explain_named,
    explain_piece,
    explain_step,
)
from solver.working.judge.key import Key, Piece
from solver.working.judge.tracing import Ledger, Trace, take_root
from solver.working.lines import LineVerdict
from solver.working.vectors import Vector, are_equal, try_each

MOST_SUSPECTS = 6
MOST_SUSPICIONS = 3
MOST_COMBINATIONS = 12
SECANT_STEPS = 12


@dataclass(frozen=True, slots=True)
class Charge:
    trace: Trace
    mended: Vector
    step: str
    explanation: Explanation | None

    @property
    def is_likely(self) -> bool:
        return bool(self.explanation and not self.explanation.is_far_fetched)

    @property
    def is_plain(self) -> bool:
        is_unknown = self.trace.verdict is LineVerdict.UNKNOWN
        return is_unknown and bool(self.explanation and not self.explanation.strain)


class Hindsight:
    def __init__(self, key: Key, ledger: Ledger, trace: Trace, reckoning: Reckoning) -> None:
        self.key, self.ledger, self.trace, self.reckoning = key, ledger, trace, reckoning
        above = (each for name, each in reversed(ledger.traces.items()) if name in trace.rests_on)
        firm = (each for each in above if each.suspicions or ledger.is_accounted_for(each))
        self.suspects = list(islice(filter(_may_be_blamed, firm), MOST_SUSPECTS))

    def replay(self, charges: list[Charge]) -> Vector:
        changes = {charge.trace.key: charge.mended for charge in charges}
        return take_root(self.ledger.as_mended(self.reckoning, changes), self.trace.power)

    @cached_property
    def known_charges(self) -> list[list[Charge]]:
        """Each set of lines that look like a step with a slip, the smallest first."""
        options = [found for each in reversed(self.suspects) if (found := self._list_charges(each))]
        groups = (g for size in range(1, len(options) + 1) for g in combinations(options, size))
        sets = (list(charges) for group in groups for charges in product(*group))
        return list(islice(sets, MOST_COMBINATIONS))

    def _list_charges(self, suspect: Trace) -> list[Charge]:
        """Each is another thing that the line may have been meant to be."""
        charges: list[Charge] = []
        for suspicion in suspect.suspicions or self._suspect_by_name(suspect):
            step = "" if suspicion.piece else suspicion.step
            mended = suspicion.piece or self.ledger.solution[step]
            is_new = not any(are_equal(mended, each.mended) for each in charges)
            if is_new and self._differs(suspect, mended):
                charges.append(Charge(suspect, mended, step, suspicion))
        return charges[:MOST_SUSPICIONS]

    def _differs(self, suspect: Trace, mended: Vector) -> bool:
        """Where two givens have one number, a line may be right and be followed as the other."""
        return not math.isclose(self.ledger.mend(suspect)[-1], mended[-1], rel_tol=1e-4)

    def _suspect_by_name(self, suspect: Trace) -> Iterator[Explanation]:
        """A recognised line may yet be a slip away from the step whose name it bears."""
        if suspect.hinted and suspect.verdict is not LineVerdict.UNKNOWN:
            vector = self.ledger.mend(suspect)
            found = explain_step(self.key, vector, is_temperature=False)
            own = [each for each in found if each.step in suspect.hinted]
            yield from own or explain_named(self.key, vector, sorted(suspect.hinted))

    def find_charges(self, step: str, *, needs_slip: bool) -> list[Charge]:
        """The lines which, once mended, make this one give the step."""
        target, is_temperature = self.ledger.solution[step], self.reckoning.is_temperature
        known = self.known_charges
        replayed = [(self.replay(charges), charges) for charges in known]
        fitting = [e for e in replayed if are_equal(e[0], target, is_temperature=is_temperature)]
        if fitting:
            # A slip in a small term hides within the tolerance, until the fit is made exact.
            exact = (charges for vector, charges in fitting if math.isclose(vector[0], target[0]))
            return next(exact, fitting[0][1])
        for others in ([], *known[:2]):
            found = [
                charge
                for suspect in self.suspects
                if all(suspect is not other.trace for other in others)
                for charge in self._solve_for(suspect, others, target)
                if charge.is_likely or not needs_slip
            ]
            if found:
                # A later line that only passes an error on is no nearer to a slip than its cause.
                return [*others, min(reversed(found), key=lambda each: not each.explanation)]
        return []

    def _solve_for(self, suspect: Trace, others: list[Charge], target: Vector) -> Iterator[Charge]:
        now = self.ledger.mend(suspect)

        def gap(value: float) -> float:
            return self.replay([*others, Charge(suspect, (value,), "", None)])[0] - target[0]

        for needed in _list_roots(gap, now[0]):
            for piece, power in self._list_pieces(needed):
                mended = _raise((*piece.vector, *self.ledger.work_out(piece.formula)), power)
                step = piece.step if piece.is_whole and power == 1 else ""
                charge = Charge(suspect, mended, step, None)
                is_cause = are_equal(self.replay([*others, charge]), target)
                may_be_meant = (
                    suspect.verdict is LineVerdict.UNKNOWN or piece.step in suspect.hinted
                )
                if not (is_cause and may_be_meant and self._differs(suspect, mended)):
                    continue
                explanation = explain_piece(self.key, piece, _raise(now, power))
                if explanation or piece.step in suspect.hinted or self._is_alike(suspect, piece):
                    yield replace(charge, explanation=explanation)
                    return

    def _list_pieces(self, value: float) -> Iterator[tuple[Piece, int]]:
        """With the power to which each is raised."""
        for power in (1, -1) if value else ():
            yield from ((p, power) for p in islice(self.key.near(value**power), MOST_SUSPECTS))

    def _is_alike(self, suspect: Trace, piece: Piece) -> bool:
        assert suspect.reckoning is not None
        if isinstance(piece.formula, Name) and piece.step in self.key.template.graph.givens:
            return False
        try:
            measure = measure_formula(piece.formula, self.key.template.graph.measures)
        except (FormulaError, KeyError):
            return False
        return suspect.reckoning.dimension in (measure.dimension, None)


def _may_be_blamed(trace: Trace) -> bool:
    """A recognised piece is right in itself, unless its name promised the whole."""
    is_open = trace.verdict is LineVerdict.UNKNOWN or (
        trace.verdict is not LineVerdict.WRONG and bool(trace.hinted) and not trace.is_as_hinted
    )
    has_formula = trace.reckoning is not None and not trace.reckoning.is_bare
    return is_open and has_formula and not (trace.is_cleared or trace.mended)


def _raise(vector: Vector, power: int) -> Vector:
    return try_each(lambda value: value**power, vector)


def _list_roots(gap: Callable[[float], float], start: float) -> Iterator[float]:
    """By secants, on the value and on its reciprocal: most laws are linear in one of them."""
    for power in (1, -1) if start and math.isfinite(start) else ():
        before, now = start**power, 1.05 * start**power
        was = gap(start)
        for _ in range(SECANT_STEPS):
            if not (now and math.isfinite(now)):
                break
            left = gap(now**power)
            if abs(now - before) <= 1e-6 * abs(now):
                yield now**power
                return
            if left == was or not math.isfinite(left):
                break
            before, now, was = now, now - left * (now - before) / (left - was), left
