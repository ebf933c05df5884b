"""Tell from its use which step a bare number is, where the sheet cannot work that step out.

A root, or a reading of a table, may come under any name. Its value is never looked at, so that no
reply confirms a guess.
"""

from collections.abc import Iterator
from itertools import islice, permutations

from solver.working.judge.explaining import explain_step
from solver.working.judge.hindsight import Charge, Hindsight
from solver.working.judge.promises import Promise
from solver.working.judge.recognising import Recogniser
from solver.working.judge.tracing import NOTHING, Trace
from solver.working.lines import LineVerdict

MOST_NUMBERS = 2
MOST_TRIED = 12


class Supposer:
    def __init__(self, recogniser: Recogniser) -> None:
        self.recogniser, self.key, self.ledger = recogniser, recogniser.key, recogniser.ledger

    def suppose(self, hindsight: Hindsight, promise: Promise) -> bool:
        """Whether some numbers above are now taken for steps."""
        options = list(islice(self._list_options(hindsight.trace), MOST_TRIED))
        fitting = (
            charges
            for fits in (self._gives_step, self._nearly_gives_step)
            for charges in options
            if fits(hindsight, charges, promise)
        )
        charges = next(fitting, [])
        for charge in charges:
            number = charge.trace
            number.mended, number.written, number.is_supposed = charge.mended, NOTHING, True
        for trace in (*self.ledger.traces.values(), hindsight.trace) if charges else ():
            if not trace.rests_on.isdisjoint(charge.trace.key for charge in charges):
                trace.written = trace.value = NOTHING
        return bool(charges)

    def _list_options(self, trace: Trace) -> Iterator[list[Charge]]:
        numbers = [each for each in self.ledger.list_above(trace) if _is_a_loose_number(each)]
        if not 0 < len(numbers) <= MOST_NUMBERS or self.ledger.is_spent:
            return
        taken = [each.mended for each in self.ledger.traces.values() if each.mended]
        solution = self.ledger.solution
        open_steps = [
            step
            for step in self.key.off_sheet
            if step not in self.ledger.found and solution[step] not in taken
        ]
        for steps in permutations(open_steps, len(numbers)):
            pairs = list(zip(numbers, steps, strict=True))
            if all(self._may_be(number, step) for number, step in pairs):
                yield [Charge(number, solution[step], step, None) for number, step in pairs]

    def _may_be(self, number: Trace, step: str) -> bool:
        assert number.reckoning is not None
        measure, reckoning = self.recogniser.graph.measures.get(step), number.reckoning
        return not (measure and reckoning.unit.factors) or reckoning.dimension == measure.dimension

    def _gives_step(self, hindsight: Hindsight, charges: list[Charge], promise: Promise) -> bool:
        match = self.recogniser.match(hindsight.replay(charges), hindsight.reckoning, promise)
        return bool(match and match.is_whole and self._is_beyond(match.step))

    def _nearly_gives_step(
        self, hindsight: Hindsight, charges: list[Charge], promise: Promise
    ) -> bool:
        """But for one plain slip, in this line or in one above it."""
        found = explain_step(self.key, hindsight.replay(charges), is_temperature=False)
        if any(not each.strain and self._is_beyond(each.step) for each in found):
            return True
        likely = (c for c in hindsight.known_charges if all(each.is_likely for each in c))
        return any(self._gives_step(hindsight, [*charges, *each], promise) for each in likely)

    def _is_beyond(self, step: str) -> bool:
        """A copy of the number says nothing of what it is."""
        return step in self.key.formulas and step not in self.key.off_sheet


def _is_a_loose_number(trace: Trace) -> bool:
    is_bare = bool(trace.reckoning and trace.reckoning.is_bare)
    is_open = trace.verdict is LineVerdict.UNKNOWN and not trace.mended
    return is_bare and is_open and trace.is_unchecked and not trace.message
