"""Decide whether a line that matches nothing is wrong, and say why."""

import math
from dataclasses import replace
from itertools import islice

from solver.formulas.evaluation import compile_formula
from solver.formulas.tree import Name, Operation
from solver.language import NO_TEXT, phrase
from solver.slips.base import list_sites
from solver.slips.celsius import Celsius
from solver.slips.sign import Sign
from solver.working.chains import Link
from solver.working.explaining import ANY_FACTOR, Explanation, explain_step, list_near_pieces
from solver.working.hindsight import Charge, Hindsight
from solver.working.lines import LineVerdict
from solver.working.promises import Promise
from solver.working.reckoning import Reckoning
from solver.working.recognising import LONG_NAME, Match
from solver.working.senses import Kind
from solver.working.tables import Tables
from solver.working.tracing import Trace, take_root
from solver.working.vectors import is_constant
from solver.working.verdicts import Verdicts

MOST_SUPPOSED = 3
MOST_AIMS = 4
MOST_SIGNS = 6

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
        vector, bound = self.ledger.mend(trace), self._list_bound(reckoning, promise)
        named = (*bound, *promise.hinted)
        agree = (self.recogniser.agrees(n, each) for n in named for each in (vector, trace.value))
        if self.ledger.is_spent or is_constant(vector) or any(agree):
            return
        hindsight = Hindsight(self.key, self.ledger, trace, reckoning)
        if self.blame_above(hindsight, promise):
            return
        if fault := self.find_wrong_number(reckoning, trace, promise):
            self._weigh(trace, [fault], bound)
            return
        self._look_for_slip(hindsight, bound)
        if trace.verdict is LineVerdict.UNKNOWN and trace.power == 1:
            likely = (*trace.suspicions, *list_near_pieces(self.key, vector))
            trace.suspicions = tuple(sorted(likely, key=lambda each: each.slip == ANY_FACTOR))
        is_open = trace.verdict is LineVerdict.UNKNOWN and self.ledger.is_on_firm_ground(trace)
        if is_open and (name := self._find_broken_promise(trace, bound or list(promise.bound))):
            message = IS_NOT.format(quantity=self.recogniser.describe(name))
            self.verdicts.condemn(trace, message, name, is_its_own=False)

    def _list_alike(self, reckoning: Reckoning) -> list[str]:
        measures = self.graph.measures
        return [n for n in self.graph.steps if reckoning.dimension in (measures[n].dimension, None)]

    def _list_bound(self, reckoning: Reckoning, promise: Promise) -> list[str]:
        """The template's own name for a shown symbol binds a line that is nothing else."""
        alike = self._list_alike(reckoning) if reckoning.dimension else ()
        borrowed = [name for name in promise.borrowed if name in alike or len(name) >= LONG_NAME]
        return [name for name in promise.bound if name in self.graph.steps] + borrowed

    def blame_above(self, hindsight: Hindsight, promise: Promise) -> bool:
        """Whether the line is right, once some of those that it uses are found wrong."""
        trace, reckoning = hindsight.trace, hindsight.reckoning
        bound, is_firm = self._list_bound(reckoning, promise), self.ledger.is_on_firm_ground(trace)
        asked = [name for name in self._list_alike(reckoning) if name in self.key.asked]
        aims = bound or (*sorted(promise.hinted), *asked[:MOST_AIMS])
        for step in dict.fromkeys(aims) if hindsight.suspects else ():
            if charges := hindsight.find_charges(step, needs_slip=not (step in bound and is_firm)):
                self.verdicts.convict(charges, trace)
                self.verdicts.approve(trace, Match(NO_TEXT, step), is_as_written=False)
                return True
        # It may be any step once a suspect is mended: a later line will tell.
        for charges in () if bound else hindsight.list_known_charges():
            match = self.recogniser.match(hindsight.replay(charges), reckoning, promise)
            if match and match.step and match.is_whole:
                if match.step in self.key.asked and not any(map(_is_far_fetched, charges)):
                    self.verdicts.convict(charges, trace)
                    self.verdicts.approve(trace, match, is_as_written=False)
                return True
        return False

    def _look_for_slip(self, hindsight: Hindsight, bound: list[str]) -> None:
        """In the line as it stands, or else in what it gives once a suspect is mended."""
        trace, is_temperature = hindsight.trace, hindsight.reckoning.is_temperature
        supposed = (c for c in hindsight.list_known_charges() if not any(map(_is_far_fetched, c)))
        for charges in ([], *islice(supposed, MOST_SUPPOSED)):
            vector = hindsight.replay(charges)
            found = [
                each
                for each in explain_step(self.key, vector, is_temperature=is_temperature)
                if each.step in bound or not bound
                if not (self.recogniser.agrees(each.step, vector) or (charges and each.is_doubtful))
            ]
            if found := found or (
                [] if charges else self._turn_signs(trace, hindsight.reckoning, bound)
            ):
                self._weigh(trace, found, bound)
                if trace.verdict is LineVerdict.WRONG:
                    self.verdicts.convict(charges, trace)
                return

    def _turn_signs(
        self, trace: Trace, reckoning: Reckoning, bound: list[str]
    ) -> list[Explanation]:
        """The solution's own slips leave out the unlikely ones, such as two temperatures added."""
        sums = (
            s for s in list_sites(reckoning.shape) if getattr(s.node, "operator", "") in ("+", "-")
        )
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
            return [Explanation("", Sign.name, Sign.message, False, vector)]
        return []

    def find_slipped(self, link: Link, power: int, promise: Promise) -> Reckoning | None:
        """Numbers whose dimensions clash are taken to come from nowhere, unless a slip fits."""
        whole = (r for r in link.seen if r.keys and not any(s.is_unsure for s in r.senses.values()))
        for reckoning in islice(whole, MOST_AIMS) if promise.hinted else ():
            vector = take_root(self.ledger.as_mended(reckoning), power)
            found = explain_step(self.key, vector, is_temperature=False)
            if any(each.step in promise.hinted and each.slip != ANY_FACTOR for each in found):
                usual = link.chosen
                return (
                    usual.with_senses(reckoning.senses)._replace(dimension=None, is_coherent=True)
                    if (reckoning.clash and reckoning.reading is usual.reading)
                    else reckoning
                )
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
            given = senses[free[0]]._replace(kind=Kind.KNOWN, source=Name(name))
            other = reckoning.with_senses({**senses, free[0]: given})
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
        found = [each for each in found if not self.recogniser.agrees(each.step, trace.value)]
        named = [each for each in found if each.step in (*bound, *trace.hinted)]
        for each in named or found:
            measure = self.graph.measures.get(each.step)
            is_alike = measure is None or dimension in (None, measure.dimension)
            is_asked = each.step in self.key.asked and bool(trace.rests_on)
            is_long = size >= 3 and (
                each.step in self.key.asked or not trace.reckoning.is_temperature
            )
            is_sign = is_asked or is_long or each.is_telling
            # Half of a step that is done is no second try at it.
            is_other = each.is_doubtful or each.piece or each.step in self.ledger.found
            is_plain = is_alike and is_sign and not is_other
            if each.step in bound or (size >= 2 and (named or is_plain)):
                return self.verdicts.condemn(
                    trace, each.message, each.step, is_its_own=each.is_telling
                )
        trace.suspicions = tuple(found)
        return None


def _is_far_fetched(charge: Charge) -> bool:
    return not charge.explanation or charge.explanation.slip == ANY_FACTOR
