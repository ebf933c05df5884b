"""Work out a student's lines, and check them if that is allowed."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial

from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.units.dimension import PURE_NUMBER
from solver.units.money import find_money_unit
from solver.units.unit import NO_UNIT, Unit
from solver.units.usual import si_unit
from solver.variants.variant import Variant
from solver.variants.wording import display_unit, temperature_scale
from solver.working.calculator import Calculator
from solver.working.chains import Chain, Outcome, follow_chain
from solver.working.clauses import list_clauses, strip_remark
from solver.working.judging import Judge
from solver.working.lines import MAX_LINES, Line, LineVerdict
from solver.working.tracing import Trace

TOO_MANY_LINES = phrase(
    en="A working holds {limit} lines at most.", fr="La feuille contient au plus {limit} lignes."
).format(limit=MAX_LINES)
NO_VALUE_YET = phrase(
    en="It has no value until {symbol} has one.", fr="Pas de valeur tant que {symbol} n'en a pas."
)
AS_TYPESET = phrase(
    en="It is read as it is shown here. Add brackets if you mean something else.",
    fr="La ligne est lue comme elle s'affiche ici. Ajoutez des parenthèses si vous pensiez à autre "
    "chose.",
)

# A line of several clauses has the verdict of the worst.
_GRAVITY = [
    LineVerdict.UNKNOWN,
    LineVerdict.RIGHT,
    LineVerdict.FOLLOWS,
    LineVerdict.INVALID,
    LineVerdict.WRONG,
]


@dataclass(frozen=True, slots=True)
class _Worked:
    chain: Chain
    outcome: Outcome
    tex: str
    trace: Trace
    remark: Text


def check_working(
    variant: Variant,
    texts: Sequence[str],
    lang: str,
    *,
    is_checked: bool = True,
    solved: Collection[str] = (),
) -> list[Line]:
    """An entry for each line that is neither blank nor a remark.

    Unless `is_checked`, nothing in the result depends on the solution. The steps that are `solved`
    can be used without a line of their own. Raises UnreadableError where the lines are too many.
    """
    if len(texts) > MAX_LINES:
        raise UnreadableError(TOO_MANY_LINES)
    calculator = Calculator(variant, lang, solved)
    judge = Judge(variant, calculator.names) if is_checked and any(texts) else None
    rows: list[Line | tuple[int, str, list[_Worked]]] = []
    for number, text in enumerate(texts, 1):
        try:
            clauses = list_clauses(text) if strip_remark(text) else []
        except UnreadableError as error:
            rows.append(Line(number, text, LineVerdict.INVALID, error.message))
            continue
        worked = [
            _work(calculator, judge, calculator.read(clause, f"#{number}.{index}"), number)
            for index, clause in enumerate(clauses)
        ]
        rows += [(number, text, worked)] if worked else []
    # Only now, since a later line may show an earlier one to be wrong.
    report = partial(_report, variant, calculator.shown.units)
    return [row if isinstance(row, Line) else report(*row) for row in rows]


def _work(calculator: Calculator, judge: Judge | None, chain: Chain, number: int) -> _Worked:
    if judge:
        judge.choose(chain)
    outcome = follow_chain(chain, calculator.shown.units)
    trace = judge.rule(chain, outcome, number) if judge else _rule_alone(chain, outcome, number)
    chosen = [link.chosen for link in chain.links]
    failure = next((each.failure for each in chosen if each.failure), None)
    if chain.unread and not chain.formulas:
        trace.verdict, trace.message = LineVerdict.INVALID, chain.unread
    elif failure and trace.verdict is LineVerdict.UNKNOWN:
        trace.verdict, trace.message = LineVerdict.INVALID, failure
    remark = chain.unread if chain.formulas else NO_TEXT
    if outcome.is_mislabelled and not outcome.culprit and trace.verdict is not LineVerdict.WRONG:
        remark = remark.then(outcome.gap)
    if trace.verdict is LineVerdict.UNKNOWN and any(each.reading.doubt for each in chosen):
        remark = remark.then(AS_TYPESET)
    if chosen and not outcome.result and not any(each.clash or each.failure for each in chosen):
        symbols, known = calculator.names.table.tex, calculator.names.known
        missing = next(key for each in chosen for key in each.keys if known[key].value is None)
        if chain.names and missing in symbols:
            symbol = f"${symbols[missing][calculator.lang]}$"
            remark = remark.then(NO_VALUE_YET.format(symbol=symbol))
    tex = calculator.typeset(chain) if chain.links else ""
    if judge and outcome.result and outcome.result.dimension is None and judge.is_pure(trace):
        outcome = replace(outcome, result=replace(outcome.result, dimension=PURE_NUMBER))
    calculator.define(chain, outcome)
    return _Worked(chain, outcome, tex, trace, remark)


def _rule_alone(chain: Chain, outcome: Outcome, number: int) -> Trace:
    """A clash of dimensions is plain without the solution, and leaves the line with no value."""
    if clash := next((link.chosen.clash for link in chain.links if link.chosen.clash), None):
        return Trace(chain.key, number, LineVerdict.WRONG, clash)
    return Trace(chain.key, number, message=outcome.gap if outcome.culprit else NO_TEXT)


def _report(
    variant: Variant, printed: tuple[Unit, ...], number: int, text: str, clauses: list[_Worked]
) -> Line:
    worst = max(reversed(clauses), key=lambda each: _GRAVITY.index(each.trace.verdict))
    last = clauses[-1]
    line = Line(
        number,
        text,
        worst.trace.verdict,
        worst.trace.message.then(worst.remark),
        r" \;;\quad ".join(each.tex for each in clauses if each.tex),
        name=next(iter(last.chain.names), ""),
        steps=tuple((e.trace.step, e.trace.verdict) for e in clauses if e.trace.step),
    )
    result = last.outcome.result
    if not result or result.value is None:
        return line
    unit, is_temperature = result.unit, result.is_temperature
    step = variant.template.graph.steps.get(last.trace.step)
    is_plain = unit == NO_UNIT or result.dimension is None or unit == si_unit(result.dimension)
    if step and last.chain.power == 1 and result.dimension in (step.measure.dimension, None):
        right = variant.values[step.name]
        # Were a guess to get the step's unit when it is near enough, that would confirm it.
        is_right = last.trace.verdict is LineVerdict.RIGHT
        is_sure = result.dimension or (is_right and math.isclose(result.value, right, rel_tol=0.05))
        if is_sure and (is_plain or not (result.has_numbers or result.reading.label)):
            unit, is_temperature = display_unit(step, variant.template), step.measure.level == 1
    elif is_temperature and is_plain and not (result.has_numbers or result.reading.label):
        unit = temperature_scale(variant.template)
    elif result.dimension and result.dimension.money and is_plain:
        unit = find_money_unit(result.dimension, printed) or unit
    return replace(line, value=unit.from_si(result.value, difference=not is_temperature), unit=unit)
