"""Give each clause its verdict. When in doubt, it is unknown."""

import math
from dataclasses import replace
from itertools import islice
from typing import Self

from solver.language import NO_TEXT, phrase
from solver.physics.catalogue import SHARED
from solver.units.dimension import PURE_NUMBER
from solver.variants.variant import Variant
from solver.working.calculator.chains import Chain, Link, Outcome
from solver.working.calculator.names import Names
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.senses import Kind
from solver.working.judge.equations import Equations, is_equation
from solver.working.judge.faults import FaultFinder
from solver.working.judge.hindsight import Hindsight
from solver.working.judge.key import find_key
from solver.working.judge.numbers import UNITS
from solver.working.judge.promises import Promise
from solver.working.judge.recognising import IS_IT, Match, Recogniser
from solver.working.judge.supposing import Supposer
from solver.working.judge.tables import Tables
from solver.working.judge.tracing import NOTHING, Ledger, Trace, take_root
from solver.working.judge.verdicts import Verdicts
from solver.working.lines import LineVerdict
from solver.working.vectors import are_equal, try_each

MOST_TRIED = 24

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
            usual, best = link.chosen, self._find_right(link, chain.power, promise)
            if not best and usual.has_numbers:
                usual = self.faults.numbers.find_slipped(link, chain.power, promise) or usual
            link.chosen, link.is_settled = best or self.tables.stand_in(usual), bool(best)

    def _find_right(self, link: Link, power: int, promise: Promise) -> Reckoning | None:
        usual, best = link.chosen, None
        for each in islice(link, 1 if self.ledger.is_spent else MOST_TRIED):
            reckoning = self.tables.stand_in(each)
            if reckoning.failure or not reckoning.keys or self.ledger.has_own_clash(reckoning):
                continue
            vector = take_root(self.ledger.as_mended(reckoning), power)
            match = self.recogniser.match(vector, reckoning, promise)
            if match and (match.step or each is usual):
                return link.forgive(reckoning)
            # Of the many pieces, one may well fit a far-fetched reading.
            if match and not best and reckoning.cost < usual.cost + 1 and reckoning.is_coherent:
                best = reckoning
        return best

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
        self._rule_on_result(trace, outcome, promise)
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
        clashing = filter(self.ledger.has_own_clash, (link.chosen for link in formulas))
        if faulty := next(clashing, None):
            self.faults.rule_on_clash(self._look_back(trace, reckoning), promise, faulty.clash)
            trace.written = NOTHING
        elif is_equation(chain):
            left, right = (link.chosen for link in chain.links[:2])
            Equations(self.verdicts, self.tables).rule(trace, left, right)
        elif self._recognise(trace, reckoning, promise):
            pass
        elif len(formulas) > 1 and reckoning.value is None and not promise.bound:
            self._rule_on_formulas(trace, chain, formulas[1:], promise)
        elif not reckoning.keys:
            trace.is_unchecked = not trace.is_tabular or trace.is_unchecked
        else:
            self._rule_on_miss(trace, reckoning, promise)

    def _rule_on_miss(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> None:
        is_supposed = Supposer(self.recogniser).suppose(self._look_back(trace, reckoning), promise)
        if not (is_supposed and self._recognise(trace, reckoning, promise)):
            self.faults.examine(self._look_back(trace, reckoning), promise)

    def _look_back(self, trace: Trace, reckoning: Reckoning) -> Hindsight:
        return Hindsight(self.recogniser.key, self.ledger, trace, reckoning)

    def _recognise(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> bool:
        is_moved = any(each.mended for each in self.ledger.list_above(trace))
        mended = self.ledger.mend(trace) if is_moved else trace.written
        match = self.recogniser.match(mended, reckoning, promise) if reckoning.keys else None
        blamer = self.faults.blamer
        if is_moved and blamer.acquit(self._look_back(trace, reckoning), promise, match):
            return self._recognise(trace, reckoning, promise)
        is_same = are_equal(mended, trace.written, is_temperature=reckoning.is_temperature)
        if reckoning.keys and not is_same:
            # Two errors may cancel: a doubled resistance, halved where it is used.
            written = self.recogniser.match(trace.written, reckoning, promise)
            if written and written.step:
                match, is_same, trace.mended = written, True, trace.written
        if not match and trace.is_tabular and (match := self._read_table(trace, reckoning)):
            is_same = True
        if not match:
            return False
        if promise.hinted and match.step not in promise.hinted:
            # It is something, but not what its name says: so may a line above it be.
            hindsight = self._look_back(trace, reckoning)
            if blamer.blame_for(hindsight, sorted(promise.hinted)):
                return True
        self.verdicts.approve(trace, match, is_as_written=is_same)
        return True

    def _read_table(self, trace: Trace, reckoning: Reckoning) -> Match | None:
        is_firm = self.ledger.is_on_firm_ground(trace)
        if not (step := self.tables.find_interpolated(reckoning, is_firm=is_firm)):
            return None
        trace.written, trace.reckoning = self.ledger.solution[step], None
        trace.rests_on, trace.is_tabular = frozenset(), False
        return Match(IS_IT.format(quantity=self.recogniser.describe(step)), step)

    def _rule_on_result(self, trace: Trace, outcome: Outcome, promise: Promise) -> None:
        """The links after the formula may still be wrong."""
        culprit, decades = outcome.culprit, self.faults.numbers.count_decades(trace, outcome.result)
        is_inherited = outcome.is_mislabelled and trace.verdict is LineVerdict.FOLLOWS
        is_converted = culprit and culprit.chosen is outcome.result and decades == 0
        if trace.verdict is LineVerdict.WRONG or is_inherited or is_converted:
            return
        if culprit:
            self._rule_on_gap(trace, outcome, culprit, promise)
        elif decades:
            self.verdicts.condemn(trace, UNITS, trace.step)
            trace.written = NOTHING

    def _rule_on_gap(self, trace: Trace, outcome: Outcome, culprit: Link, promise: Promise) -> None:
        """The formula stands for what was meant, and the student goes on with another number."""
        link = culprit.chosen
        if not (link.is_bare or link.has_numbers or trace.step):
            trace.message = outcome.gap
            return
        fault = (
            None
            if link.is_bare
            else self.faults.numbers.find_wrong_number(link, trace.power, promise)
        )
        trace.mended = trace.mended or self.ledger.mend(trace)
        trace.verdict, trace.written = LineVerdict.WRONG, NOTHING
        trace.message = outcome.gap.then(fault.message if fault else NO_TEXT)


def _may_be_misread(link: Link) -> bool:
    """Among numbers, a 2 that may be the given length of 2 m was read one way or the other."""
    chosen = link.chosen.senses
    return link.chosen.has_numbers and any(
        sense.kind is Kind.KNOWN and sense.cost < 0.5 and chosen[slot].kind is Kind.CONSTANT
        for rival in link.seen[:4]
        for slot, sense in rival.senses.items()
        if slot in chosen
    )
