"""Give each clause its verdict. When in doubt, it is unknown."""

import math
from dataclasses import replace
from itertools import islice
from typing import Self

from solver.formulas.tree import ZERO
from solver.language import NO_TEXT, phrase
from solver.physics.catalogue import SHARED
from solver.units.dimension import PURE_NUMBER
from solver.variants.variant import Variant
from solver.working.chains import Chain, Link, Outcome
from solver.working.faults import FaultFinder
from solver.working.hindsight import Hindsight
from solver.working.key import find_key
from solver.working.lines import LineVerdict
from solver.working.names import Names
from solver.working.promises import Promise
from solver.working.reckoning import Reckoning
from solver.working.recognising import IS_IT, Match, Recogniser
from solver.working.senses import Kind
from solver.working.tables import READING_GAP, Tables
from solver.working.tracing import NOTHING, Ledger, Trace, take_root
from solver.working.vectors import are_equal, is_defined, try_each
from solver.working.verdicts import Verdicts

MOST_TRIED = 24

HOLDS = phrase(en="The solution satisfies this equation.", fr="La solution vérifie cette équation.")
DOES_NOT_HOLD = phrase(
    en="The solution does not satisfy this equation.",
    fr="La solution ne vérifie pas cette équation.",
)
OTHER_VALUE = phrase(
    en="The statement gives {quantity} another value.",
    fr="L'énoncé donne une autre valeur à {quantity}.",
)


class Judge:
    """It keeps nothing of its own: what it finds goes in the ledger."""

    def __init__(self, variant: Variant, names: Names, ledger: Ledger, tables: Tables) -> None:
        self.names, self.ledger, self.tables = names, ledger, tables
        self.recogniser = Recogniser(variant, tables.key, names, ledger)
        self.verdicts = Verdicts(self.ledger, self.recogniser)
        self.faults = FaultFinder(self.verdicts, self.tables)

    @classmethod
    def start(cls, variant: Variant, names: Names) -> Self:
        key = find_key(variant)
        ledger = Ledger(variant, key, names.shown.constants)
        charts = names.table.functions & SHARED.keys()
        return cls(variant, names, ledger, Tables(variant, key, ledger.solution, charts))

    def copy(self, names: Names) -> Self:
        return type(self)(self.recogniser.variant, names, self.ledger.copy(), self.tables)

    def choose(self, chain: Chain) -> None:
        """No line is wrong while one of its ordinary readings is right."""
        promise = self.recogniser.read_names(chain.names)
        for link in chain.formulas:
            usual, best = link.chosen, None
            for each in islice(link, 1 if self.ledger.is_spent else MOST_TRIED):
                reckoning = self.tables.stand_in(each)
                if reckoning.clash or reckoning.failure or not reckoning.keys:
                    continue
                vector = take_root(self.ledger.as_mended(reckoning), chain.power)
                match = self.recogniser.match(vector, reckoning, promise)
                if match and (match.step or each is usual):
                    best = reckoning
                    break
                # Of the many pieces, one may well fit a far-fetched reading.
                if match and not best and reckoning.cost < usual.cost + 1 and reckoning.is_coherent:
                    best = reckoning
            if not best and usual.has_numbers:
                usual = self.faults.find_slipped(link, chain.power, promise) or usual
            link.chosen, link.is_settled = best or self.tables.stand_in(usual), bool(best)

    def rule(self, chain: Chain, outcome: Outcome, line: int) -> Trace:
        promise = self.recogniser.read_names(chain.names)
        trace = Trace(chain.key, line, power=chain.power, hinted=promise.hinted)
        above = (self.ledger.list_sources(link.chosen) for link in chain.links)
        is_own = not any(self.ledger.traces[key].mended for keys in above for key in keys)
        # A value that rests on a guess must not sway the verdict.
        if is_own and outcome.result and outcome.result.value is not None and not outcome.culprit:
            trace.value = take_root((outcome.result.value,), chain.power)
        if chain.formulas:
            self._rule_on_formulas(trace, chain, chain.formulas, promise)
        elif chain.links:
            self._take_number(trace, self.tables.stand_in(chain.links[0].chosen), promise)
        is_inherited = outcome.is_mislabelled and trace.verdict is LineVerdict.FOLLOWS
        if outcome.culprit and trace.verdict is not LineVerdict.WRONG and not is_inherited:
            self._rule_on_gap(trace, outcome, outcome.culprit, promise)
        named = (*promise.bound, *promise.borrowed)
        step = next((name for name in named if name in self.recogniser.key.formulas), "")
        is_copy = trace.reckoning and trace.reckoning.is_bare and trace.rests_on
        if step and trace.verdict is LineVerdict.UNKNOWN and not (trace.step or is_copy):
            # Right or not, later lines get the same verdicts, so that none confirms a guess.
            trace.mended, trace.written = self.ledger.solution[step], NOTHING
        self.ledger.traces[chain.key] = trace
        if chain.power != 1:
            whole = replace(trace, key=f"{chain.key}^", power=1, suspicions=())
            whole.written = try_each(lambda value: value**chain.power, trace.written)
            whole.mended = trace.mended and try_each(lambda v: v**chain.power, trace.mended)
            self.ledger.traces[whole.key] = whole
        return trace

    def is_pure(self, trace: Trace) -> bool:
        """Whether it gives a step that has no unit, such as a correlation's result."""
        measure = self.recogniser.graph.measures.get(trace.step)
        return bool(measure and measure.dimension == PURE_NUMBER)

    def _follow(self, trace: Trace, reckoning: Reckoning) -> None:
        senses = reckoning.senses.values()
        trace.reckoning, trace.rests_on = reckoning, self.ledger.list_sources(reckoning)
        trace.written = take_root(self.ledger.as_written(reckoning), trace.power)
        trace.is_unchecked = any(map(self.tables.is_from_nowhere, senses))
        used = (self.ledger.traces[key] for key in reckoning.keys if key in self.ledger.traces)
        trace.is_tabular = any(map(self.tables.is_a_cell, senses)) or any(
            t.is_tabular for t in used
        )

    def _take_number(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> None:
        """It gets no verdict."""
        self._follow(trace, reckoning)
        is_stated = abs(reckoning.value or 0) in self.recogniser.key.numbers
        trace.is_unchecked = not (reckoning.keys or trace.is_tabular or is_stated)
        name = next((name for name in promise.bound if name in self.names.shown.values), "")
        value = self.names.known[name].value if name else None
        if value is None:
            return
        if name in reckoning.keys or math.isclose(reckoning.value or 0, value, rel_tol=0.005):
            trace.written, trace.reckoning = self.ledger.solution[name], None
            trace.rests_on, trace.is_unchecked = frozenset(), False
        else:
            trace.message = OTHER_VALUE.format(quantity=self.recogniser.symbol(name))
            trace.is_unchecked = True

    def _rule_on_formulas(
        self, trace: Trace, chain: Chain, formulas: list[Link], promise: Promise
    ) -> None:
        reckoning = formulas[0].chosen
        self._follow(trace, reckoning)
        trace.is_unchecked |= _may_be_misread(formulas[0])
        if clash := next((link.chosen.clash for link in formulas if link.chosen.clash), None):
            step = next(iter(promise.bound or sorted(promise.hinted)), "")
            hindsight = Hindsight(self.recogniser.key, self.ledger, trace, reckoning)
            if not self.faults.blame_above(hindsight, promise) or not trace.step:
                self.verdicts.condemn(trace, clash, step)
            trace.written = NOTHING
        elif not chain.names and _is_equation(chain):
            self._rule_on_equation(trace, chain.links[0].chosen, chain.links[1].chosen)
        elif self._recognise(trace, reckoning, promise):
            pass
        elif len(formulas) > 1 and reckoning.value is None and not promise.bound:
            self._rule_on_formulas(trace, chain, formulas[1:], promise)
        elif reckoning.keys:
            self.faults.examine(trace, reckoning, promise)
        else:
            trace.is_unchecked = not trace.is_tabular or trace.is_unchecked

    def _recognise(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> bool:
        is_firm = self.ledger.is_on_firm_ground(trace)
        is_moved = any(each.mended for each in self.ledger.list_above(trace))
        mended = self.ledger.mend(trace) if is_moved else trace.written
        match = self.recogniser.match(mended, reckoning, promise) if reckoning.keys else None
        is_same = are_equal(mended, trace.written, is_temperature=reckoning.is_temperature)
        if reckoning.keys and not is_same:
            # Two errors may cancel: a doubled resistance, halved where it is used.
            written = self.recogniser.match(trace.written, reckoning, promise)
            if written and written.step:
                match, is_same, trace.mended = written, True, trace.written
        is_read = trace.is_tabular and not match
        if is_read and (step := self.tables.find_interpolated(reckoning, is_firm=is_firm)):
            match = Match(IS_IT.format(quantity=self.recogniser.describe(step)), step)
            is_same, trace.written = True, self.ledger.solution[step]
            trace.reckoning, trace.rests_on, trace.is_tabular = None, frozenset(), False
        if match:
            self.verdicts.approve(trace, match, is_as_written=is_same)
        return bool(match)

    def _rule_on_equation(self, trace: Trace, left: Reckoning, right: Reckoning) -> None:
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

    def _rule_on_gap(self, trace: Trace, outcome: Outcome, culprit: Link, promise: Promise) -> None:
        """The formula stands for what was meant, and the student goes on with another number."""
        link = culprit.chosen
        if not (link.is_bare or link.has_numbers or trace.step):
            trace.message = outcome.gap
            return
        fault = None if link.is_bare else self.faults.find_wrong_number(link, trace, promise)
        trace.mended = trace.mended or self.ledger.mend(trace)
        trace.verdict, trace.written = LineVerdict.WRONG, NOTHING
        trace.message = outcome.gap.then(fault.message if fault else NO_TEXT)


def _is_equation(chain: Chain) -> bool:
    """Rather than a formula followed by its numbers."""
    if len(chain.links) < 2:
        return False
    left, right = (link.chosen for link in chain.links[:2])
    is_worked = right.is_bare or right.has_numbers or left.is_bare
    return None in (left.value, right.value) or not is_worked


def _may_be_misread(link: Link) -> bool:
    """Among numbers, a 2 that may be the given length of 2 m was read one way or the other."""
    chosen = link.chosen.senses
    return link.chosen.has_numbers and any(
        sense.kind is Kind.KNOWN and sense.cost < 0.5 and chosen[slot].kind is Kind.CONSTANT
        for rival in link.seen[:4]
        for slot, sense in rival.senses.items()
        if slot in chosen
    )
