"""Decide whether a line that matches nothing is wrong, and say why."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from solver.formulas.evaluation import compile_formula
from solver.formulas.tree import Operation
from solver.language import Text, phrase
from solver.slips.base import list_sites
from solver.slips.sign import Sign
from solver.working.judge.blaming import Blamer
from solver.working.judge.explaining import (
    Explanation,
    explain_named,
    explain_step,
    list_near_pieces,
)
from solver.working.judge.hindsight import Charge, Hindsight
from solver.working.judge.numbers import NumberFaults
from solver.working.judge.promises import Promise
from solver.working.judge.tables import Tables
from solver.working.judge.tracing import Trace, take_root
from solver.working.judge.verdicts import Verdicts
from solver.working.judge.weighing import Weigher
from solver.working.lines import LineVerdict
from solver.working.vectors import Vector, is_constant

MOST_SUPPOSED = 4
MOST_SIGNS = 6

IS_NOT = phrase(en="This is not {quantity}.", fr="Ce n'est pas {quantity}.")


class _Account(NamedTuple):
    """The slips that a line may hold, once these lines above it are mended."""

    charges: list[Charge]
    slips: list[Explanation]

    @property
    def strain(self) -> float:
        """A line above that is nothing, and a plain slip from something, is better explained."""
        plain = sum(charge.is_plain for charge in self.charges)
        return min(slip.strain for slip in self.slips) + 0.4 * len(self.charges) - 0.5 * plain


class FaultFinder:
    def __init__(self, verdicts: Verdicts, tables: Tables) -> None:
        self.verdicts, self.ledger, self.recogniser = verdicts, verdicts.ledger, verdicts.recogniser
        self.key = self.recogniser.key
        self.numbers, self.blamer = NumberFaults(self.recogniser, tables), Blamer(verdicts)
        self.weigher = Weigher(self.recogniser)

    def examine(self, hindsight: Hindsight, promise: Promise) -> None:
        trace, reckoning = hindsight.trace, hindsight.reckoning
        vector, bound = self.ledger.mend(trace), self.recogniser.list_bound(reckoning, promise)
        if self.ledger.is_spent or is_constant(vector):
            return
        named = (*bound, *promise.hinted)
        if any(self.recogniser.agrees(n, each) for n in named for each in (vector, trace.value)):
            # A slip above may be too small to show here.
            self.blamer.blame_for(hindsight, named)
        elif self.blamer.blame(hindsight, promise):
            pass
        elif fault := self.numbers.find_wrong_number(reckoning, trace.power, promise):
            self._settle(hindsight, _Account([], [fault]), bound)
        else:
            self._look_for_slip(hindsight, vector, bound)
            self._hold_to_promise(trace, bound or list(promise.bound))

    def rule_on_clash(self, hindsight: Hindsight, promise: Promise, clash: Text) -> None:
        trace = hindsight.trace
        if self.blamer.blame(hindsight, promise) and trace.step:
            return
        bound = self.recogniser.list_bound(hindsight.reckoning, promise)
        accounts = self._list_accounts(hindsight, bound) if bound and hindsight.suspects else ()
        likeliest = min(accounts, key=lambda account: account.strain, default=_Account([], []))
        self.verdicts.condemn(trace, clash, next(iter(promise.bound or sorted(promise.hinted)), ""))
        self.verdicts.convict(likeliest.charges, trace)

    def _look_for_slip(self, hindsight: Hindsight, vector: Vector, bound: list[str]) -> None:
        trace = hindsight.trace
        for account in sorted(self._list_accounts(hindsight, bound), key=lambda a: a.strain):
            if self._settle(hindsight, account, bound):
                return
        if trace.power == 1:
            likely = (*trace.suspicions, *list_near_pieces(self.key, vector))
            trace.suspicions = tuple(sorted(likely, key=lambda each: each.is_far_fetched))

    def _list_accounts(self, hindsight: Hindsight, bound: list[str]) -> Iterator[_Account]:
        """Of the line as it stands, then of what it gives once a suspect is mended."""
        supposed = (
            charges
            for charges in hindsight.known_charges
            if all(each.is_likely and not each.trace.is_unchecked for each in charges)
        )
        for charges in ([], *islice(supposed, MOST_SUPPOSED)):
            slips = self._list_slips(hindsight, hindsight.replay(charges), bound)
            slips = [each for each in slips if not (charges and each.is_far_fetched)]
            if not charges and all(each.is_doubtful for each in slips):
                slips = self._turn_signs(hindsight, bound) + slips
            if slips:
                yield _Account(charges, slips)

    def _list_slips(
        self, hindsight: Hindsight, vector: Vector, bound: list[str]
    ) -> list[Explanation]:
        found = explain_step(self.key, vector, is_temperature=hindsight.reckoning.is_temperature)
        explained = {each.step for each in found if not each.is_far_fetched}
        found += explain_named(
            self.key, vector, sorted({*bound, *hindsight.trace.hinted} - explained)
        )
        meant = (each for each in found if each.step in bound or not bound)
        return [each for each in meant if not self.recogniser.agrees(each.step, vector)]

    def _turn_signs(self, hindsight: Hindsight, bound: list[str]) -> list[Explanation]:
        """The solution's own slips leave out the unlikely ones, such as two temperatures added."""
        trace, reckoning = hindsight.trace, hindsight.reckoning
        sums = (
            s for s in list_sites(reckoning.shape) if getattr(s.node, "operator", "") in ("+", "-")
        )
        found = []
        for node, _, put in islice(sums, MOST_SIGNS):
            assert isinstance(node, Operation)
            turned = put(replace(node, operator="-" if node.operator == "+" else "+"))
            other = reckoning._replace(compute=compile_formula(turned), is_temperature=False)
            vector = take_root(self.ledger.as_mended(other, as_meant=True), trace.power)
            match = self.recogniser.match(vector, other, Promise(tuple(bound)))
            if not match or self.recogniser.agrees(match.step, self.ledger.mend(trace)):
                continue
            if match.is_whole and match.step in self.key.formulas:
                return [Explanation(match.step, Sign.name, Sign.message, False)]
            found.append(Explanation("", Sign.name, Sign.message, False, vector))
        return found[:1]

    def _settle(self, hindsight: Hindsight, account: _Account, bound: list[str]) -> bool:
        """A line that may be something else is only suspected, until a later one uses it."""
        trace = hindsight.trace
        slips = [e for e in account.slips if not self.recogniser.agrees(e.step, trace.value)]
        slip = self.weigher.find_conclusive(trace, slips, bound)
        if not slip:
            trace.suspicions += tuple(slips)
        elif account.charges or not self.blamer.blame_for(hindsight, [slip.step]):
            self.verdicts.condemn(trace, slip.message, slip.step, is_its_own=slip.is_telling)
            trace.mended = trace.mended or slip.piece
            trace.is_by_inference = slip.step not in (*bound, *trace.hinted)
            self.verdicts.convict(account.charges, trace)
        return bool(slip)

    def _hold_to_promise(self, trace: Trace, bound: list[str]) -> None:
        if not bound or trace.verdict is not LineVerdict.UNKNOWN or trace.step:
            return
        assert trace.reckoning is not None
        used = {*trace.reckoning.keys, *(each.step for each in self.ledger.list_above(trace))}
        # An iteration passes through other values, and `Q = Q/L` knows what it does.
        may_differ = not (self.key.iterated | used).isdisjoint(bound)
        if self.ledger.is_on_firm_ground(trace) and not may_differ:
            message = IS_NOT.format(quantity=self.recogniser.describe(bound[0]))
            self.verdicts.condemn(trace, message, bound[0], is_its_own=False)
