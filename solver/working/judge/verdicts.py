"""Set the verdict of a clause, and of those that it sheds light on."""

from solver.language import NO_TEXT, Text, phrase
from solver.working.judge.hindsight import Charge
from solver.working.judge.promises import Promise
from solver.working.judge.recognising import Match, Recogniser
from solver.working.judge.tracing import Ledger, Trace
from solver.working.lines import LineVerdict

FOLLOWS = phrase(
    en="The method is right, but it carries the error of line {line}.",
    fr="La méthode est juste, mais elle reprend l'erreur de la ligne {line}.",
)
RESTS_ON_NUMBER = phrase(
    en="The formula is right. It rests on line {line}, which is not checked.",
    fr="La formule est juste. Elle repose sur la ligne {line}, qui n'est pas vérifiée.",
)
NOT_WHAT_IS_NEEDED = phrase(
    en="This is not the quantity that line {line} needs.",
    fr="Ce n'est pas la grandeur dont la ligne {line} a besoin.",
)
OR_ABOVE = phrase(
    en="The cause may be in line {line}, which was not recognised.",
    fr="La cause peut se trouver à la ligne {line}, qui n'a pas été reconnue.",
)


class Verdicts:
    def __init__(self, ledger: Ledger, recogniser: Recogniser) -> None:
        self.ledger, self.recogniser = ledger, recogniser

    def approve(self, trace: Trace, match: Match, *, is_as_written: bool) -> None:
        """Unless `is_as_written`, it is right only once some line above it is mended."""
        above = self.ledger.list_above(trace)
        trace.step, trace.is_unchecked = match.step, False
        trace.is_as_hinted = match.is_whole and match.step in trace.hinted
        trace.is_a_piece = not match.is_step
        wrong = [each.line for each in self.ledger.list_errors_above(trace)]
        if is_as_written:
            trace.verdict, trace.message = LineVerdict.RIGHT, match.message
        elif wrong:
            trace.verdict, trace.message = LineVerdict.FOLLOWS, FOLLOWS.format(line=min(wrong))
        else:
            taken = [each.line for each in above if each.mended]
            trace.verdict = LineVerdict.UNKNOWN
            trace.message = RESTS_ON_NUMBER.format(line=min(taken, default=trace.line))
            trace.is_cleared = True
        if match.is_step:
            self.ledger.found |= {match.step}
            for each in above if match.step in self.recogniser.key.asked else ():
                each.is_cleared = True

    def condemn(self, trace: Trace, message: Text, step: str, *, is_its_own: bool = True) -> None:
        """Unless the fault `is_its_own`, the message points to an unrecognised line above."""
        doubts = [
            each.line
            for each in self.ledger.list_above(trace)
            if each.verdict is LineVerdict.UNKNOWN and not (each.is_cleared or each.mended)
            if each.reckoning and not each.reckoning.is_bare
        ]
        pointer = OR_ABOVE.format(line=min(doubts)) if doubts and not is_its_own else NO_TEXT
        trace.verdict, trace.message, trace.step = LineVerdict.WRONG, message.then(pointer), step
        trace.mended = self.ledger.solution.get(step)
        self.ledger.found |= {step}

    def convict(self, charges: list[Charge], user: Trace) -> None:
        """The lines between these and their user may then turn out to follow."""
        for charge in charges:
            slip = charge.explanation
            message = slip.message if slip else NOT_WHAT_IS_NEEDED.format(line=user.line)
            self.condemn(charge.trace, message, charge.step, is_its_own=bool(slip))
            charge.trace.mended = charge.mended
            charge.trace.is_by_inference = charge.step not in charge.trace.hinted
        blamed = {charge.trace.key for charge in charges}
        for trace in self.ledger.traces.values():
            reckoning = trace.reckoning
            is_open = trace.verdict is not LineVerdict.WRONG and not trace.mended
            if not (is_open and reckoning and trace.rests_on & blamed) or reckoning.is_bare:
                continue
            if match := self.recogniser.match(self.ledger.mend(trace), reckoning, Promise()):
                self.approve(trace, match, is_as_written=False)

    def acquit(self, trace: Trace) -> None:
        """Twice a step is no slip, once a later line halves it."""
        self.ledger.found -= {trace.step}
        trace.mended, trace.is_cleared = None, True
        for each in self.ledger.traces.values():
            follows = each.verdict is LineVerdict.FOLLOWS
            is_freed = follows and not self.ledger.list_errors_above(each)
            if each is trace or is_freed:
                each.verdict, each.message, each.step = LineVerdict.UNKNOWN, NO_TEXT, ""
