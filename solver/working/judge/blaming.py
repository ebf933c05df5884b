"""Pass the blame for a line that misses its step to the lines above it that cause the miss."""

from collections.abc import Iterable

from solver.language import NO_TEXT
from solver.working.judge.hindsight import Charge, Hindsight
from solver.working.judge.promises import Promise
from solver.working.judge.recognising import Match
from solver.working.judge.verdicts import Verdicts
from solver.working.lines import LineVerdict

MOST_AIMS = 4


class Blamer:
    def __init__(self, verdicts: Verdicts) -> None:
        self.verdicts, self.ledger, self.recogniser = verdicts, verdicts.ledger, verdicts.recogniser
        self.key = self.recogniser.key

    def blame(self, hindsight: Hindsight, promise: Promise) -> bool:
        """Whether the line is right, once some of those that it uses are mended."""
        if not hindsight.suspects:
            return False
        if bound := self.recogniser.list_bound(hindsight.reckoning, promise):
            is_firm = self.ledger.is_on_firm_ground(hindsight.trace)
            return self.blame_for(hindsight, bound, needs_slip=not is_firm)
        alike = self.recogniser.list_alike(hindsight.reckoning)
        asked = [name for name in alike if name in self.key.asked]
        aims = (*sorted(promise.hinted), *asked[:MOST_AIMS])
        return self.blame_for(hindsight, aims) or self._try_suspicions(hindsight, promise)

    def blame_for(
        self, hindsight: Hindsight, steps: Iterable[str], *, needs_slip: bool = True
    ) -> bool:
        """Whether it then gives one of these steps."""
        for step in dict.fromkeys(steps) if hindsight.suspects else ():
            if step and (charges := hindsight.find_charges(step, needs_slip=needs_slip)):
                self._convict(charges, hindsight, Match(NO_TEXT, step))
                return True
        return False

    def acquit(self, hindsight: Hindsight, promise: Promise, match: Match | None) -> bool:
        """Whether a line above was meant as it stands: this one then does better than `match`."""
        if match and match.is_step:
            return False
        steps = (each for each in self.ledger.list_above(hindsight.trace) if not each.is_a_piece)
        used = {each.step for each in steps if each.verdict is LineVerdict.RIGHT}
        used.update(hindsight.reckoning.keys)
        for error in self.ledger.list_errors_above(hindsight.trace):
            if error.is_by_inference:
                vector = hindsight.replay([Charge(error, self.ledger.mend(error), "", None)])
                other = self.recogniser.match(vector, hindsight.reckoning, promise)
                # Beside a large term, any small one gives that term again.
                if other and other.step not in used and (other.is_step or not match):
                    self.verdicts.acquit(error)
                    return True
        return False

    def _try_suspicions(self, hindsight: Hindsight, promise: Promise) -> bool:
        """It may be any step once a suspect is mended: one that is asked for convicts."""
        for charges in hindsight.known_charges:
            match = self.recogniser.match(hindsight.replay(charges), hindsight.reckoning, promise)
            if match and match.is_step:
                if match.step in self.key.asked and all(each.is_likely for each in charges):
                    self._convict(charges, hindsight, match)
                return True
        return False

    def _convict(self, charges: list[Charge], hindsight: Hindsight, match: Match) -> None:
        self.verdicts.convict(charges, hindsight.trace)
        self.verdicts.approve(hindsight.trace, match, is_as_written=False)
