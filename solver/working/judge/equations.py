"""Judge a line that is an equation, and defines nothing."""

import math

from solver.formulas.tree import ZERO
from solver.language import phrase
from solver.working.calculator.chains import Chain
from solver.working.calculator.reckoning import Reckoning
from solver.working.judge.recognising import Match
from solver.working.judge.tables import READING_GAP, Tables
from solver.working.judge.tracing import NOTHING, Trace
from solver.working.judge.verdicts import Verdicts
from solver.working.vectors import are_equal, is_defined

HOLDS = phrase(en="The solution satisfies this equation.", fr="La solution vérifie cette équation.")
DOES_NOT_HOLD = phrase(
    en="The solution does not satisfy this equation.",
    fr="La solution ne vérifie pas cette équation.",
)


def is_equation(chain: Chain) -> bool:
    """Rather than a formula followed by its numbers."""
    if chain.names or len(chain.links) < 2:
        return False
    left, right = (link.chosen for link in chain.links[:2])
    is_worked = right.is_bare or right.has_numbers or left.is_bare
    return None in (left.value, right.value) or not is_worked


class Equations:
    def __init__(self, verdicts: Verdicts, tables: Tables) -> None:
        self.verdicts, self.ledger, self.tables = verdicts, verdicts.ledger, tables

    def rule(self, trace: Trace, left: Reckoning, right: Reckoning) -> None:
        trace.rests_on |= self.ledger.list_sources(right)
        if any(map(self.tables.is_from_nowhere, (*left.senses.values(), *right.senses.values()))):
            return
        sides = [self.ledger.as_mended(side) for side in (left, right)]
        is_zero = right.reading.tree == ZERO
        if self._is_nought(left) if is_zero else are_equal(*sides):
            # `a + b = b + a` holds, and says nothing of the problem.
            if is_zero or set(left.keys) != set(right.keys):
                written = [self.ledger.as_written(side) for side in (left, right)]
                is_as_written = are_equal(written[0], sides[0]) if is_zero else are_equal(*written)
                self.verdicts.approve(
                    trace, Match(HOLDS), is_as_written=is_as_written or written[0] == sides[0]
                )
        elif None in (left.value, right.value) and all(map(is_defined, sides)):
            is_near = math.isclose(sides[0][-1], sides[1][-1], rel_tol=READING_GAP)
            is_a_guess = right.is_bare and not is_zero
            if self.ledger.is_on_firm_ground(trace) and not (is_near or is_a_guess):
                self.verdicts.condemn(trace, DOES_NOT_HOLD, "", is_its_own=False)

    def _is_nought(self, reckoning: Reckoning) -> bool:
        """Beside how far it moves when one of its quantities does."""
        value = self.ledger.as_mended(reckoning)
        for key in reckoning.keys:
            trace = self.ledger.traces.get(key)
            own = (
                trace.mended or self.ledger.mend(trace)
                if trace
                else self.ledger.solution.get(key, NOTHING)
            )
            moved = self.ledger.as_mended(reckoning, {key: tuple(1.01 * each for each in own)})
            if all(abs(a) < 0.05 * abs(b - a) for a, b in zip(value[:-1], moved, strict=False)):
                return True
        return False
