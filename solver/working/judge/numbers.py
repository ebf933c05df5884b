"""The faults of a line whose formula is right, and whose numbers are not."""

import math
from itertools import islice

from solver.formulas.tree import Name
from solver.language import phrase
from solver.slips.celsius import Celsius
from solver.working.calculator.agreement import is_labelled
from solver.working.calculator.chains import Link
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.senses import Kind
from solver.working.judge.explaining import ANY_FACTOR, Explanation, explain_step
from solver.working.judge.promises import Promise
from solver.working.judge.recognising import Recogniser
from solver.working.judge.tables import Tables
from solver.working.judge.tracing import Trace, take_root
from solver.working.lines import LineVerdict

MOST_READ_AGAIN = 4
NEAR_A_DECADE = 0.005

UNITS = phrase(
    en="The formula is right, but its numbers are not in coherent units. Check each conversion.",
    fr="La formule est juste, mais ses nombres ne sont pas dans des unités cohérentes. Vérifiez "
    "chaque conversion.",
)
MISCOPIED = phrase(
    en="Check the number that stands for {quantity}.",
    fr="Vérifiez le nombre qui représente {quantity}.",
)


class NumberFaults:
    def __init__(self, recogniser: Recogniser, tables: Tables) -> None:
        self.recogniser, self.tables = recogniser, tables
        self.key, self.ledger = recogniser.key, recogniser.ledger

    def find_slipped(self, link: Link, power: int, promise: Promise) -> Reckoning | None:
        """Numbers whose dimensions clash are taken to come from nowhere, unless a slip fits."""
        whole = (r for r in link.seen if r.keys and not any(s.is_unsure for s in r.senses.values()))
        for reckoning in islice(whole, MOST_READ_AGAIN) if promise.hinted else ():
            vector = take_root(self.ledger.as_mended(reckoning), power)
            found = explain_step(self.key, vector, is_temperature=False)
            if any(each.step in promise.hinted and each.slip != ANY_FACTOR for each in found):
                return link.forgive(reckoning)
        return None

    def find_wrong_number(
        self, reckoning: Reckoning, power: int, promise: Promise
    ) -> Explanation | None:
        """One in the wrong unit, or one that is badly copied."""
        senses = reckoning.senses
        if not reckoning.is_coherent and (step := self._find_meant(reckoning, power, promise)):
            is_in_si = all(sense.scale == 1 for sense in senses.values())
            in_celsius = is_in_si and any(sense.zero for sense in senses.values())
            return Explanation(step, "units", Celsius.message if in_celsius else UNITS, in_celsius)
        free = [slot for slot, sense in senses.items() if self.tables.is_from_nowhere(sense)]
        is_plain = len(free) == 1 and (len(reckoning.keys) > 1 or bool(promise.bound))
        for name in self.recogniser.shown.values if is_plain else ():
            given = senses[free[0]]._replace(kind=Kind.KNOWN, source=Name(name))
            other = reckoning.with_senses({**senses, free[0]: given})
            step = self._find_meant(other, power, promise)
            if step and not self.recogniser.agrees(step, (reckoning.value or math.nan,)):
                message = MISCOPIED.format(quantity=self.recogniser.symbol(name))
                return Explanation(step, "miscopied", message, False)
        return None

    def count_decades(self, trace: Trace, result: Reckoning | None) -> int | None:
        """How many powers of ten lie between a right formula and the quantity that it ends on.

        The calculator cannot tell, where the formula holds a result of no known unit.
        """
        measure = self.recogniser.graph.measures.get(trace.step)
        if trace.verdict is not LineVerdict.RIGHT or trace.is_a_piece or trace.power != 1:
            return None
        if not (measure and result and result.value and is_labelled(result)):
            return None
        right = self.ledger.solution[trace.step][-1]
        if result.dimension != measure.dimension or not right * result.value > 0:
            return None
        decades = math.log10(result.value / right)
        return round(decades) if abs(decades - round(decades)) < NEAR_A_DECADE else None

    def _find_meant(self, reckoning: Reckoning, power: int, promise: Promise) -> str:
        meant = take_root(self.ledger.as_mended(reckoning, as_meant=True), power)
        match = self.recogniser.match(meant, reckoning, promise)
        return match.step if match and match.step in self.key.formulas else ""
