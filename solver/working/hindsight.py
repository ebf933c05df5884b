"""Where a line misses its step, find the unrecognised line above it that is the real cause.

Alone, `x = ln(r2/r1)/(πkL)` may be anything. Once it is added to two resistances to give the
power, it has shown what it was meant to be.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice, product

from solver.formulas.dimensions import measure_formula
from solver.formulas.tree import FormulaError, Name
from solver.working.explaining import ANY_FACTOR, Explanation, explain_piece
from solver.working.key import Key, Piece
from solver.working.lines import LineVerdict
from solver.working.reckoning import Reckoning
from solver.working.tracing import Ledger, Trace, take_root
from solver.working.vectors import Vector, are_equal, try_each

MOST_SUSPECTS = 6
MOST_COMBINATIONS = 12
SECANT_STEPS = 12


@dataclass(frozen=True, slots=True)
class Charge:
    trace: Trace
    mended: Vector
    step: str
    explanation: Explanation | None


class Hindsight:
    def __init__(self, key: Key, ledger: Ledger, trace: Trace, reckoning: Reckoning) -> None:
        self.key, self.ledger, self.trace, self.reckoning = key, ledger, trace, reckoning
        above = (each for name, each in reversed(ledger.traces.items()) if name in trace.rests_on)
        firm = (each for each in above if each.suspicions or ledger.is_on_firm_ground(each))
        self.suspects = list(islice(filter(_may_be_blamed, firm), MOST_SUSPECTS))

    def replay(self, charges: list[Charge]) -> Vector:
        changes = {charge.trace.key: charge.mended for charge in charges}
        return take_root(self.ledger.as_mended(self.reckoning, changes), self.trace.power)

    def list_known_charges(self) -> Iterator[list[Charge]]:
        """Each set of lines that look like a step with a slip, the smallest first."""
        options = [[None, *map(partial(self._charge, t), t.suspicions[:2])] for t in self.suspects]
        sets = ([charge for charge in each if charge] for each in product(*options))
        yield from islice(sorted(filter(None, sets), key=len), MOST_COMBINATIONS)

    def _charge(self, trace: Trace, suspicion: Explanation) -> Charge:
        if suspicion.piece:
            return Charge(trace, suspicion.piece, "", suspicion)
        return Charge(trace, self.ledger.solution[suspicion.step], suspicion.step, suspicion)

    def find_charges(self, step: str, *, needs_slip: bool) -> list[Charge]:
        """The lines which, once mended, make this one give the step."""
        target, is_temperature = self.ledger.solution[step], self.reckoning.is_temperature
        known = list(self.list_known_charges())
        for charges in known:
            if are_equal(self.replay(charges), target, is_temperature=is_temperature):
                return charges
        for others in ([], *known[:2]):
            found = [
                charge
                for suspect in self.suspects
                if all(suspect is not other.trace for other in others)
                for charge in self._solve_for(suspect, others, target)
                if not needs_slip or (charge.explanation and charge.explanation.slip != ANY_FACTOR)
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
            for piece, vector in self._list_pieces(needed):
                charge = Charge(suspect, (*vector, math.nan), "", None)
                if not are_equal(self.replay([*others, charge]), target):
                    continue
                is_step = piece.is_whole and vector is piece.vector
                if suspect.verdict is not LineVerdict.UNKNOWN and piece.step not in suspect.hinted:
                    continue
                seen = now if vector is piece.vector else try_each(lambda value: 1 / value, now)
                explanation = explain_piece(self.key, piece, seen)
                if explanation or piece.step in suspect.hinted or self._is_alike(suspect, piece):
                    mended = self.ledger.solution[piece.step] if is_step else charge.mended
                    yield Charge(suspect, mended, piece.step if is_step else "", explanation)
                    return

    def _list_pieces(self, value: float) -> Iterator[tuple[Piece, Vector]]:
        yield from ((piece, piece.vector) for piece in islice(self.key.near(value), MOST_SUSPECTS))
        for piece in islice(self.key.near(1 / value), MOST_SUSPECTS) if value else ():
            yield piece, try_each(lambda each: 1 / each, piece.vector)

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
