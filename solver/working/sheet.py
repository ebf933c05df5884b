"""A working as far as one of its lines."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Self

from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.units.dimension import PURE_NUMBER
from solver.variants.variant import Variant
from solver.working.calculator.calculating import Calculator
from solver.working.calculator.chains import Chain, Outcome, follow_chain
from solver.working.calculator.clauses import list_clauses, strip_remark
from solver.working.judge.judging import Judge
from solver.working.judge.tracing import Trace
from solver.working.lines import Line, LineVerdict
from solver.working.reporting import Row, Worked, report

NO_VALUE_YET = phrase(
    en="It has no value until {symbol} has one.", fr="Pas de valeur tant que {symbol} n'en a pas."
)
AS_TYPESET = phrase(
    en="It is read as it is shown here. Add brackets if you mean something else.",
    fr="La ligne est lue comme elle s'affiche ici. Ajoutez des parenthèses si vous pensiez à autre "
    "chose.",
)


@dataclass(slots=True)
class Sheet:
    """It never changes once it is returned, so that threads and later saves can share it."""

    variant: Variant
    calculator: Calculator
    judge: Judge | None
    traces: dict[str, Trace]
    texts: tuple[str, ...] = ()
    rows: tuple[Row | Line, ...] = ()

    @classmethod
    def start(
        cls, variant: Variant, lang: str, *, is_checked: bool, solved: Collection[str]
    ) -> Self:
        calculator = Calculator(variant, lang, solved)
        judge = Judge.start(variant, calculator.names) if is_checked else None
        return cls(variant, calculator, judge, {})

    def then(self, text: str) -> "Sheet":
        """The sheet with one more line."""
        texts = (*self.texts, text)
        number = len(texts)
        if not strip_remark(text):
            return replace(self, texts=texts)
        try:
            clauses = list_clauses(text)
        except UnreadableError as error:
            line = Line(number, text, LineVerdict.INVALID, error.message)
            return replace(self, texts=texts, rows=(*self.rows, line))
        calculator = self.calculator.copy()
        judge = self.judge and self.judge.copy(calculator.names)
        traces = judge.ledger.traces if judge else dict(self.traces)
        longer = Sheet(self.variant, calculator, judge, traces, texts)
        worked = tuple(
            longer._work(calculator.read(clause, f"#{number}.{index}"), number)
            for index, clause in enumerate(clauses)
        )
        longer.rows = (*self.rows, Row(number, text, worked))
        return longer

    def list_lines(self) -> list[Line]:
        """Only now are they worded, since a later line may show an earlier one to be wrong."""
        printed = self.calculator.shown.units
        return [
            row if isinstance(row, Line) else report(row, self.traces, self.variant, printed)
            for row in self.rows
        ]

    def _work(self, chain: Chain, number: int) -> Worked:
        calculator, judge = self.calculator, self.judge
        if judge:
            judge.choose(chain)
        outcome = follow_chain(chain, calculator.shown.units)
        trace = judge.rule(chain, outcome, number) if judge else _rule_alone(chain, outcome, number)
        self.traces[chain.key] = trace
        failure = next((link.chosen.failure for link in chain.links if link.chosen.failure), None)
        if chain.unread and not chain.formulas:
            trace.verdict, trace.message = LineVerdict.INVALID, chain.unread
        elif failure and trace.verdict is LineVerdict.UNKNOWN:
            trace.verdict, trace.message = LineVerdict.INVALID, failure
        remark = self._remark_on(chain, outcome, trace.verdict)
        tex = calculator.typeset(chain) if chain.links else ""
        if judge and outcome.result and outcome.result.dimension is None and judge.is_pure(trace):
            outcome = replace(outcome, result=outcome.result._replace(dimension=PURE_NUMBER))
        calculator.define(chain, outcome)
        return Worked(chain.key, next(iter(chain.names), ""), outcome.result, tex, remark)

    def _remark_on(self, chain: Chain, outcome: Outcome, verdict: LineVerdict) -> Text:
        chosen, names = [link.chosen for link in chain.links], self.calculator.names
        remark = chain.unread if chain.formulas else NO_TEXT
        if outcome.is_mislabelled and not outcome.culprit and verdict is not LineVerdict.WRONG:
            remark = remark.then(outcome.gap)
        if verdict is LineVerdict.UNKNOWN and any(each.reading.doubt for each in chosen):
            remark = remark.then(AS_TYPESET)
        if chain.names and chosen and all(each.is_waiting for each in chosen):
            missing = next(k for each in chosen for k in each.keys if names.known[k].value is None)
            if tex := names.table.tex.get(missing):
                remark = remark.then(NO_VALUE_YET.format(symbol=f"${tex[names.lang]}$"))
        return remark


def _rule_alone(chain: Chain, outcome: Outcome, number: int) -> Trace:
    """A clash of dimensions is plain without the solution, and leaves the line with no value."""
    trace = Trace(chain.key, number, power=chain.power)
    if clash := next((link.chosen.clash for link in chain.links if link.chosen.clash), None):
        trace.verdict, trace.message = LineVerdict.WRONG, clash
    elif outcome.culprit:
        trace.message = outcome.gap
    return trace
