"""Whether a slip that fits a line is enough to call it wrong."""

from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.senses import Kind
from solver.working.judge.explaining import Explanation
from solver.working.judge.recognising import Recogniser
from solver.working.judge.tracing import Trace
from solver.working.vectors import find_ratio

LONG_FORMULA = 3
"""Nobody puts so many quantities together as a step does, for another purpose."""


class Weigher:
    def __init__(self, recogniser: Recogniser) -> None:
        self.key, self.ledger, self.graph = recogniser.key, recogniser.ledger, recogniser.graph

    def find_conclusive(
        self, trace: Trace, slips: list[Explanation], bound: list[str]
    ) -> Explanation | None:
        size = len(self._list_quantities(trace))
        if self.ledger.rests_on_supposition(trace):
            slips = [each for each in slips if size >= LONG_FORMULA and not each.strain]
        named = [each for each in slips if each.step in (*bound, *trace.hinted)]
        for slip in named:
            if slip.step in bound or size >= 2:
                return slip
        unnamed = slips if size >= 2 and not named else []
        return next((slip for slip in unnamed if self._is_plain(trace, slip, size)), None)

    def _is_plain(self, trace: Trace, slip: Explanation, size: int) -> bool:
        """Under a name that says nothing."""
        assert trace.reckoning is not None
        # Half of a step that is done is no second try at it.
        if (
            slip.is_doubtful
            or slip.piece
            or slip.step in self.ledger.found
            or self._rescales(trace)
        ):
            return False
        measure = self.graph.measures.get(slip.step)
        is_alike = not measure or trace.reckoning.dimension in (None, measure.dimension)
        if not (is_alike or self._list_coefficients(trace.reckoning)):
            return False
        if slip.is_telling:
            return True
        if slip.step in self.key.asked:
            is_a_point = bool(measure and measure.level == 1)
            return bool(trace.rests_on) or size >= LONG_FORMULA or is_a_point
        return size >= LONG_FORMULA and not trace.reckoning.is_temperature

    def _rescales(self, trace: Trace) -> bool:
        """Whether it is only a multiple of one line above."""
        assert trace.reckoning is not None
        key, *others = set(trace.reckoning.keys)
        above = None if others else self.ledger.traces.get(key)
        return bool(above and find_ratio(self.ledger.mend(trace), self.ledger.mend(above)))

    def _list_quantities(self, trace: Trace) -> set[str]:
        """A line that only names a piece counts for those in it. A correlation's 3.66 is one."""
        assert trace.reckoning is not None
        found = {*trace.reckoning.keys, *self._list_coefficients(trace.reckoning)}
        for above in reversed(self.ledger.list_above(trace)):
            is_a_piece = above.is_a_piece or (above.suspicions and not above.mended)
            if above.key in found and above.reckoning and is_a_piece:
                found.remove(above.key)
                found.update(above.reckoning.keys, self._list_coefficients(above.reckoning))
        return found

    def _list_coefficients(self, reckoning: Reckoning) -> set[str]:
        return {
            slot
            for slot, sense in reckoning.senses.items()
            if sense.kind is not Kind.KNOWN and sense.typed in self.key.coefficients
        }
