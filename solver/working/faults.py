"""Decide whether a line that matches nothing is wrong, and say why."""

import math
from dataclasses import replace
from itertools import islice

from solver.formulas.tree import Name
from solver.language import NO_TEXT, phrase
from solver.slips.celsius import Celsius
from solver.working.explaining import ANY_FACTOR, Explanation, explain_step
from solver.working.hindsight import Hindsight
from solver.working.lines import LineVerdict
from solver.working.reckoning import Reckoning
from solver.working.recognising import Match, Promise
from solver.working.standing import Kind
from solver.working.tables import Tables
from solver.working.tracing import Trace, take_root
from solver.working.vectors import varies
from solver.working.verdicts import Verdicts

MOST_SUPPOSED = 3

IS_NOT = phrase(en="This is not {quantity}.", fr="Ce n'est pas {quantity}.")
UNITS = phrase(
    en="The formula is right, but its numbers are not in coherent units. Check each conversion.",
    fr="La formule est juste, mais ses nombres ne sont pas dans des unités cohérentes. Vérifiez "
    "chaque conversion.",
)
MISCOPIED = phrase(
    en="Check the number that stands for {quantity}.",
    fr="Vérifiez le nombre qui représente {quantity}.",
)


class FaultFinder:
    def __init__(self, verdicts: Verdicts, tables: Tables) -> None:
        self.verdicts, self.tables = verdicts, tables
        self.ledger, self.recogniser = verdicts.ledger, verdicts.recogniser
        self.key, self.graph = self.recogniser.key, self.recogniser.graph

    def examine(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> None:
        vector, recogniser = self.ledger.mend(trace), self.recogniser
        alike = [n for n, m in self.graph.measures.items() if m.dimension == reckoning.dimension]
        bound = [name for name in promise.bound if name in self.graph.steps]
        bound += [n for n in promise.hinted if n in alike and n in recogniser.shown.unknowns]
        if not varies(vector) or any(
            recogniser.agrees(n, vector) for n in (*bound, *promise.hinted)
        ):
            return
        is_firm = self.ledger.is_on_firm_ground(trace)
        hindsight = Hindsight(self.key, self.ledger, trace, reckoning)
        aims = (*sorted(promise.hinted), *(name for name in alike if name in self.key.asked))
        for step in dict.fromkeys(bound or aims) if hindsight.suspects else ():
            if charges := hindsight.find_charges(step, needs_slip=not (step in bound and is_firm)):
                self.verdicts.convict(charges, trace)
                return self.verdicts.approve(trace, Match(NO_TEXT, step), is_as_written=False)
        if fault := self.find_wrong_number(reckoning, trace, promise):
            return self._weigh(trace, [fault], bound)
        for charges in ([], *islice(hindsight.list_known_charges(), MOST_SUPPOSED)):
            supposed = hindsight.replay(charges) if charges else vector
            found = [
                each
                for each in explain_step(
                    self.key, supposed, is_temperature=reckoning.is_temperature
                )
                if each.step in bound or not bound
                if not (recogniser.agrees(each.step, supposed) or (charges and each.is_doubtful))
            ]
            if found and all(c.explanation and c.explanation.slip != ANY_FACTOR for c in charges):
                self._weigh(trace, found, bound)
                if trace.verdict is LineVerdict.WRONG:
                    return self.verdicts.convict(charges, trace)
                break
        if is_firm and (name := self._find_broken_promise(trace, bound or list(promise.bound))):
            message = IS_NOT.format(quantity=recogniser.describe(name))
            self.verdicts.condemn(trace, message, name, is_its_own=False)
        return None

    def _find_broken_promise(self, trace: Trace, bound: list[str]) -> str:
        """An iteration passes through other values, and `Q = Q/L` knows what it does."""
        assert trace.reckoning is not None
        used = {*trace.reckoning.keys, *(each.step for each in self.ledger.list_above(trace))}
        return bound[0] if bound and (self.key.iterated | used).isdisjoint(bound) else ""

    def find_wrong_number(
        self, reckoning: Reckoning, trace: Trace, promise: Promise
    ) -> Explanation | None:
        """In a formula that is right: one in the wrong unit, or one that is badly copied."""
        senses = reckoning.senses
        if not reckoning.is_coherent and (step := self._find_meant(reckoning, trace, promise)):
            in_celsius = all(s.scale == 1 for s in senses.values()) and any(
                s.zero for s in senses.values()
            )
            return Explanation(step, "units", Celsius.message if in_celsius else UNITS, in_celsius)
        free = [slot for slot, sense in senses.items() if self.tables.is_from_nowhere(sense)]
        is_plain = len(free) == 1 and (len(reckoning.keys) > 1 or bool(promise.bound))
        for name in self.recogniser.shown.values if is_plain else ():
            given = replace(senses[free[0]], kind=Kind.KNOWN, source=Name(name))
            other = replace(reckoning, senses={**senses, free[0]: given})
            step = self._find_meant(other, trace, promise)
            if step and not self.recogniser.agrees(step, (reckoning.value or math.nan,)):
                message = MISCOPIED.format(quantity=self.recogniser.symbol(name))
                return Explanation(step, "miscopied", message, False)
        return None

    def _find_meant(self, reckoning: Reckoning, trace: Trace, promise: Promise) -> str:
        meant = take_root(self.ledger.as_mended(reckoning, as_meant=True), trace.power)
        match = self.recogniser.match(meant, reckoning, promise)
        return match.step if match and match.step in self.key.formulas else ""

    def _weigh(self, trace: Trace, found: list[Explanation], bound: list[str]) -> None:
        """A line that may be something else is only suspected, until a later one uses it."""
        assert trace.reckoning is not None
        size, dimension = len(set(trace.reckoning.keys)), trace.reckoning.dimension
        named = [each for each in found if each.step in (*bound, *trace.hinted)]
        # It may be the twin of a step that is done: the other face, the other layer.
        is_twin = any(each.step in self.recogniser.found for each in found)
        for each in named or found:
            measure = self.graph.measures.get(each.step)
            is_alike = measure is None or dimension in (None, measure.dimension)
            is_asked = each.step in self.key.asked and (size >= 3 or bool(trace.rests_on))
            is_plain = (
                is_alike and not (is_twin or each.is_doubtful) and (is_asked or each.is_telling)
            )
            if each.step in bound or (size >= 2 and (named or is_plain)):
                return self.verdicts.condemn(
                    trace, each.message, each.step, is_its_own=each.is_telling
                )
        trace.suspicions = found
        return None
