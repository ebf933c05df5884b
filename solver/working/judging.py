"""Give each clause its verdict. When in doubt, it is unknown."""

import math
from dataclasses import replace
from itertools import islice

from solver.formulas.tree import Name, Number
from solver.language import NO_TEXT, Text, phrase
from solver.slips.celsius import Celsius
from solver.variants.variant import Variant
from solver.working.chains import Chain, Link, Outcome
from solver.working.explaining import Explanation, explain_step
from solver.working.hindsight import Charge, Hindsight
from solver.working.key import find_key
from solver.working.lines import LineVerdict
from solver.working.names import Known, Names
from solver.working.reckoning import Reckoning
from solver.working.recognising import Match, Promise, Recogniser
from solver.working.standing import Kind, Sense
from solver.working.tracing import NOTHING, Ledger, Trace, take_root
from solver.working.vectors import Vector, are_equal, varies

MOST_TRIED = 20
READING_GAP = 0.02
"""Between a value of a table and a student's reading of it."""

FOLLOWS = phrase(
    en="The method is right, but it carries the error of line {line}.",
    fr="La méthode est juste, mais elle reprend l'erreur de la ligne {line}.",
)
RESTS_ON_NUMBER = phrase(
    en="The formula is right. It rests on the number of line {line}, which is not checked.",
    fr="La formule est juste. Elle repose sur le nombre de la ligne {line}, qui n'est pas vérifié.",
)
HOLDS = phrase(en="The solution satisfies this equation.", fr="La solution vérifie cette équation.")
DOES_NOT_HOLD = phrase(
    en="The solution does not satisfy this equation.",
    fr="La solution ne vérifie pas cette équation.",
)
IS_NOT = phrase(en="This is not {quantity}.", fr="Ce n'est pas {quantity}.")
OR_ABOVE = phrase(
    en="The cause may be in line {line}, which was not recognised.",
    fr="La cause peut se trouver à la ligne {line}, qui n'a pas été reconnue.",
)
NOT_WHAT_IS_NEEDED = phrase(
    en="This is not the quantity that line {line} needs.",
    fr="Ce n'est pas la grandeur dont la ligne {line} a besoin.",
)
UNITS = phrase(
    en="The formula is right, but its numbers are not in coherent units. Check each conversion.",
    fr="La formule est juste, mais ses nombres ne sont pas dans des unités cohérentes. Vérifiez "
    "chaque conversion.",
)
MISCOPIED = phrase(
    en="Check the number that stands for {quantity}.",
    fr="Vérifiez le nombre qui représente {quantity}.",
)
OTHER_VALUE = phrase(
    en="The statement gives {quantity} another value.",
    fr="L'énoncé donne une autre valeur à {quantity}.",
)


class Judge:
    def __init__(self, variant: Variant, names: Names) -> None:
        self.variant, self.names, self.key = variant, names, find_key(variant)
        self.ledger = Ledger(variant, self.key)
        self.recogniser = Recogniser(variant, self.key, names)

    def choose(self, chain: Chain) -> None:
        """No line is wrong while one of its ordinary readings is right."""
        promise = self.recogniser.read_names(chain.names)
        for link in chain.formulas:
            best: tuple[int, Reckoning] | None = None
            for reckoning in islice(link, MOST_TRIED):
                if reckoning.clash or reckoning.failure or not reckoning.keys:
                    continue
                reckoning = self._read_tables(reckoning)
                vector = take_root(self.ledger.as_mended(reckoning), chain.power)
                match = self.recogniser.match(vector, reckoning, promise)
                is_first = len(link.seen) == 1
                # Of the many pieces, one may well fit a far-fetched reading.
                if match and (match.step or reckoning.cost < link.chosen.cost + 1) and not best:
                    best = (0, reckoning)
                if match and (match.step or is_first):
                    best = (1, reckoning)
                    break
            if best:
                link.chosen, link.is_settled = best[1], True

    def _read_tables(self, reckoning: Reckoning) -> Reckoning:
        """A number that was read from a table stands for that step, unless a part asks for it."""
        senses = dict(reckoning.senses)
        for slot, sense in senses.items():
            for name in self.key.lookups if sense.kind is Kind.FREE else ():
                value = self.variant.values.get(name, math.nan)
                scales = (1.0,) if sense.dimension else (1.0, 1e3)
                for scale in scales if name not in self.key.asked else ():
                    if math.isclose(sense.value * scale, value, rel_tol=READING_GAP):
                        senses[slot] = replace(sense, kind=Kind.KNOWN, source=Name(name))
        return reckoning if senses == reckoning.senses else replace(reckoning, senses=senses)

    def rule(self, chain: Chain, outcome: Outcome, line: int) -> Trace:
        promise = self.recogniser.read_names(chain.names)
        trace = Trace(chain.key, line, power=chain.power, hinted=promise.hinted)
        formulas = [link for link in chain.formulas if link.chosen.keys or link.chosen.clash]
        if formulas:
            self._rule_on_formulas(trace, chain, formulas, promise)
        elif chain.links:
            self._take_number(trace, chain.links[0].chosen, promise)
        if outcome.culprit and outcome.result and trace.verdict is not LineVerdict.WRONG:
            self._rule_on_gap(trace, outcome, outcome.culprit, promise)
        if not chain.links and promise.bound:
            trace.mended = self.ledger.solution[promise.bound[0]]
        if trace.step:
            self.recogniser.found.add(trace.step)
        self.ledger.traces[chain.key] = trace
        if chain.power != 1:
            whole = replace(trace, key=f"{chain.key}^", power=1, suspicions=[])
            whole.written = tuple(value**chain.power if value else value for value in trace.written)
            whole.mended = trace.mended and tuple(v**chain.power if v else v for v in trace.mended)
            self.ledger.traces[whole.key] = whole
        return trace

    def _take_number(self, trace: Trace, reckoning: Reckoning, promise: Promise) -> None:
        """It gets no verdict. The lines that use it are checked as if it were right."""
        reckoning = self._read_tables(reckoning)
        trace.reckoning, trace.rests_on = reckoning, self.ledger.list_sources(reckoning)
        trace.written = take_root(self.ledger.as_written(reckoning), trace.power)
        trace.is_unchecked = not reckoning.keys
        name = next(iter(promise.bound), "")
        if name in self.recogniser.shown.values:
            right, known = self.ledger.solution[name], self.names.known[name]
            if _is_restated(reckoning, known):
                trace.written, trace.reckoning, trace.is_unchecked = right, None, False
            else:
                trace.message = OTHER_VALUE.format(quantity=self.recogniser.symbol(name))
        elif name and (trace.is_unchecked or not trace.rests_on):
            trace.mended, trace.is_unchecked = self.ledger.solution[name], False
            trace.written, trace.reckoning = NOTHING, None

    def _rule_on_formulas(
        self, trace: Trace, chain: Chain, formulas: list[Link], promise: Promise
    ) -> None:
        reckoning = formulas[0].chosen
        trace.reckoning, trace.rests_on = reckoning, self.ledger.list_sources(reckoning)
        trace.written = take_root(self.ledger.as_written(reckoning), trace.power)
        trace.is_unchecked = any(map(self._is_from_nowhere, reckoning.senses.values()))
        if clash := next((link.chosen.clash for link in formulas if link.chosen.clash), None):
            return self._condemn(trace, clash, next(iter(promise.bound or promise.hinted), ""))
        if not chain.names and self._rule_on_equation(trace, chain):
            return None
        mended = take_root(self.ledger.as_mended(reckoning), trace.power)
        match = self.recogniser.match(mended, reckoning, promise)
        written = match
        if not are_equal(mended, trace.written, is_temperature=reckoning.is_temperature):
            written = self.recogniser.match(trace.written, reckoning, promise)
            written = written if written and written.step else None
        if match or written:
            return self._approve(trace, match, written)
        if len(formulas) > 1 and reckoning.value is None and not promise.bound:
            return self._rule_on_formulas(trace, chain, formulas[1:], promise)
        return self._look_for_fault(trace, reckoning, mended, promise)

    def _approve(self, trace: Trace, match: Match | None, written: Match | None) -> None:
        above = [self.ledger.traces[key] for key in trace.rests_on]
        found = written or match
        assert found is not None
        trace.step, trace.is_unchecked = found.step, False
        wrong = [each.line for each in above if each.verdict is LineVerdict.WRONG]
        if written:
            trace.verdict, trace.message = LineVerdict.RIGHT, written.message
            trace.mended = trace.written if written is not match else None
        elif wrong:
            trace.verdict, trace.message = LineVerdict.FOLLOWS, FOLLOWS.format(line=min(wrong))
        else:
            taken = [each.line for each in above if each.mended]
            trace.message = RESTS_ON_NUMBER.format(line=min(taken, default=trace.line))
            trace.is_cleared = True
        for each in above if found.step and trace.step in self.key.asked else ():
            each.is_cleared = True

    def _rule_on_equation(self, trace: Trace, chain: Chain) -> bool:
        if len(chain.links) < 2:
            return False
        left, right = (link.chosen for link in chain.links[:2])
        is_zero = right.reading.tree == Number("0")
        has_unknown = left.value is None or right.value is None
        if not has_unknown and (right.is_bare or right.has_numbers or left.is_bare):
            return False
        trace.rests_on |= self.ledger.list_sources(right)
        if any(map(self._is_from_nowhere, (*left.senses.values(), *right.senses.values()))):
            return True
        sides = [self.ledger.as_mended(side) for side in (left, right)]
        written = [self.ledger.as_written(side) for side in (left, right)]
        holds = _is_nought(left, self.ledger) if is_zero else are_equal(*sides)
        if holds and (is_zero or sorted(set(left.keys)) != sorted(set(right.keys))):
            match = Match(HOLDS)
            is_as_written = is_zero or are_equal(*written)
            self._approve(trace, match, match if is_as_written else None)
        elif not holds and has_unknown and self._is_on_firm_ground(trace):
            if not math.isclose(sides[0][-1], sides[1][-1], rel_tol=READING_GAP):
                trace.verdict, trace.message = LineVerdict.WRONG, DOES_NOT_HOLD
        return True

    def _is_on_firm_ground(self, trace: Trace) -> bool:
        """Whether all its numbers are accounted for, so that a verdict confirms no guess."""
        above = (self.ledger.traces[key] for key in trace.rests_on)
        return not (trace.is_unchecked or any(t.is_unchecked and not t.mended for t in above))

    def _is_from_nowhere(self, sense: Sense) -> bool:
        return sense.kind is Kind.FREE and abs(sense.typed) not in self.key.numbers

    def _look_for_fault(
        self, trace: Trace, reckoning: Reckoning, mended: Vector, promise: Promise
    ) -> None:
        graph, recogniser = self.variant.template.graph, self.recogniser
        bound = [name for name in promise.bound if name in graph.steps]
        alike = [n for n, m in graph.measures.items() if m.dimension == reckoning.dimension]
        bound += [n for n in promise.hinted if n in alike and n in recogniser.shown.unknowns]
        if not varies(mended) or any(
            recogniser.agrees(name, mended) for name in (*bound, *promise.hinted)
        ):
            return
        is_firm = self._is_on_firm_ground(trace)
        hindsight = Hindsight(self.key, self.ledger, trace, reckoning)
        aims = dict.fromkeys((*bound, *promise.hinted, *(n for n in alike if n in self.key.asked)))
        for step in bound or aims if hindsight.suspects else ():
            if charges := hindsight.find_charges(step, needs_slip=step not in bound or not is_firm):
                self._convict(charges, trace)
                match = Match(NO_TEXT, step)
                return self._approve(trace, match, None)
        if fault := self._find_own_fault(reckoning, trace, promise):
            return self._condemn_or_suspect(trace, [fault], bound, promise)
        for charges in ([], *islice(hindsight.list_known_charges(), 3)):
            vector = hindsight.replay(charges) if charges else mended
            found = explain_step(self.key, vector, is_temperature=reckoning.is_temperature)
            found = [each for each in found if not recogniser.agrees(each.step, vector)]
            if found := [each for each in found if each.step in bound or not bound]:
                self._condemn_or_suspect(trace, found, bound, promise)
                if trace.verdict is LineVerdict.WRONG:
                    self._convict(charges, trace)
                return None
        if bound and is_firm and self.key.iterated.isdisjoint(bound):
            if not recogniser.found.issuperset(bound):
                doubts = [t.line for t in hindsight.suspects if t.verdict is LineVerdict.UNKNOWN]
                message = IS_NOT.format(quantity=recogniser.describe(bound[0]))
                self._condemn(
                    trace,
                    message.then(OR_ABOVE.format(line=min(doubts)) if doubts else NO_TEXT),
                    bound[0],
                )
        return None

    def _find_own_fault(
        self, reckoning: Reckoning, trace: Trace, promise: Promise
    ) -> Explanation | None:
        """A right formula with a wrong number in it."""
        if not reckoning.is_coherent:
            meant = take_root(self.ledger.as_mended(reckoning, as_meant=True), trace.power)
            if (match := self.recogniser.match(meant, reckoning, promise)) and match.step:
                in_celsius = all(s.scale == 1 for s in reckoning.senses.values())
                is_telling = in_celsius and any(s.zero for s in reckoning.senses.values())
                message = Celsius.message if is_telling else UNITS
                return Explanation(match.step, "units", message, is_telling)
        free = [slot for slot, sense in reckoning.senses.items() if self._is_from_nowhere(sense)]
        for known in self.names.known.values() if len(free) == 1 else ():
            if known.value is None or not (known.is_given and known.key in self.ledger.solution):
                continue
            sense = replace(reckoning.senses[free[0]], kind=Kind.KNOWN, source=Name(known.key))
            other = replace(reckoning, senses={**reckoning.senses, free[0]: sense})
            vector = take_root(self.ledger.as_mended(other, as_meant=True), trace.power)
            match = self.recogniser.match(vector, other, promise)
            if match and match.step in self.key.formulas and len(reckoning.keys) > 1:
                if not self.recogniser.agrees(match.step, (reckoning.value or math.nan,)):
                    message = MISCOPIED.format(quantity=self.recogniser.symbol(known.key))
                    return Explanation(match.step, "miscopied", message, False)
        return None

    def _condemn_or_suspect(
        self, trace: Trace, found: list[Explanation], bound: list[str], promise: Promise
    ) -> None:
        assert trace.reckoning is not None
        size = len(set(trace.reckoning.keys))
        for each in found:
            is_named = each.step in bound or each.step in promise.hinted
            is_again = each.step in self.recogniser.found and not is_named
            is_asked = each.step in self.key.asked and (size >= 3 or bool(trace.rests_on))
            if not is_again and (
                each.step in bound or (size >= 2 and (is_named or is_asked or each.is_telling))
            ):
                return self._condemn(trace, each.message, each.step)
        trace.suspicions = found
        return None

    def _convict(self, charges: list[Charge], user: Trace) -> None:
        needed = NOT_WHAT_IS_NEEDED.format(line=user.line)
        for charge in charges:
            trace = charge.trace
            self._condemn(
                trace, charge.explanation.message if charge.explanation else needed, charge.step
            )
            trace.mended = charge.mended
        blamed = {charge.trace.key for charge in charges}
        for trace in self.ledger.traces.values():
            is_open = trace.verdict is LineVerdict.UNKNOWN and not trace.mended
            if (
                is_open
                and trace.reckoning
                and not trace.reckoning.is_bare
                and trace.rests_on & blamed
            ):
                vector = take_root(self.ledger.as_mended(trace.reckoning), trace.power)
                if match := self.recogniser.match(vector, trace.reckoning, Promise()):
                    self._approve(trace, match, None)

    def _condemn(self, trace: Trace, message: Text, step: str) -> None:
        trace.verdict, trace.message, trace.step = LineVerdict.WRONG, message, step
        trace.mended = self.ledger.solution.get(step)
        self.recogniser.found.add(step)

    def _rule_on_gap(self, trace: Trace, outcome: Outcome, culprit: Link, promise: Promise) -> None:
        """The formula stands for what was meant, and the student goes on with another number."""
        if not (culprit.chosen.is_bare or culprit.chosen.has_numbers):
            if trace.verdict is LineVerdict.UNKNOWN or trace.step:
                trace.message = (
                    outcome.gap if trace.verdict is LineVerdict.UNKNOWN else trace.message
                )
            return
        fault = None
        if not culprit.chosen.is_bare:
            fault = self._find_own_fault(culprit.chosen, trace, promise)
        if trace.reckoning and not trace.mended:
            trace.mended = take_root(self.ledger.as_mended(trace.reckoning), trace.power)
        trace.verdict, trace.written = LineVerdict.WRONG, NOTHING
        trace.message = outcome.gap.then(fault.message if fault else NO_TEXT)


def _is_restated(reckoning: Reckoning, known: Known) -> bool:
    assert known.value is not None
    return known.key in reckoning.keys or math.isclose(
        reckoning.value or 0, known.value, rel_tol=0.005
    )


def _is_nought(reckoning: Reckoning, ledger: Ledger) -> bool:
    """Beside how far it moves when one of its quantities does."""
    value = ledger.as_mended(reckoning)
    for key in reckoning.keys:
        own = (
            ledger.traces[key].written
            if key in ledger.traces
            else ledger.solution.get(key, NOTHING)
        )
        moved = ledger.as_mended(reckoning, {key: tuple(1.01 * each for each in own)})
        if all(abs(a) < 0.05 * abs(b - a) for a, b in zip(value[:-1], moved, strict=False)):
            return True
    return False
