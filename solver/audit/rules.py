"""Run every rule on a template, and apply its author's waivers."""

from collections.abc import Callable, Iterable, Iterator

from solver.audit import (
    answers,
    branches,
    coincidences,
    figures,
    sampling,
    solutions,
    temperatures,
    texts,
    turns,
    units,
)
from solver.audit.findings import WAIVABLE, WARNINGS, Finding, Remark, Severity
from solver.audit.givens import hidden
from solver.language import say
from solver.templates.errors import TemplateError
from solver.templates.loading import Template

Rule = Callable[[sampling.Sample], Iterable[Remark]]

RULES: tuple[Rule, ...] = (
    sampling.check_acceptance,
    sampling.check_variety,
    answers.check_references,
    answers.check_sharing,
    answers.check_copying,
    answers.check_rounding,
    coincidences.check_coincidences,
    units.check_spellings,
    turns.check_turns,
    units.check_gauges,
    temperatures.check_levels,
    temperatures.check_scales,
    figures.check_figures,
    branches.check_texts,
    hidden.check_givens_are_shown,
    texts.check_translations,
    solutions.check_plots,
    solutions.check_iterations,
)


def audit_template(
    template: Template,
    more_rules: Iterable[Rule] = (),
    report: Callable[[int, int], None] | None = None,
) -> list[Finding]:
    """`report` is told how many of the rules have been tried, and how many there are."""
    remarks = list(sampling.check_steps(template))
    try:
        sample = sampling.take_sample(template)
    except TemplateError as error:
        return [_weigh(template, r) for r in remarks] or list_faults(error, "no_variant")
    rules = (*RULES, *more_rules)
    for done, rule in enumerate(rules):
        if report:
            report(done, len(rules))
        remarks += rule(sample)
    remarks += list(_check_waivers(template, remarks))
    return sorted((_weigh(template, remark) for remark in remarks), key=lambda found: found.line)


def list_faults(error: TemplateError, rule: str) -> list[Finding]:
    return [Finding(Severity.ERROR, rule, line, message) for line, message in error.faults]


def _weigh(template: Template, remark: Remark) -> Finding:
    severity, message = Severity.ERROR, remark.message
    if remark.rule in (*WARNINGS, "needless_waiver"):
        severity = Severity.WARNING
    for waiver in template.waivers:
        if remark.rule in WAIVABLE and (waiver.rule, waiver.part) == (remark.rule, remark.part):
            severity, message = Severity.WAIVED, waiver.reason.strip()
    return Finding(
        severity, remark.rule, template.origin.line_of(remark.place), message, remark.part
    )


def _check_waivers(template: Template, remarks: list[Remark]) -> Iterator[Remark]:
    raised = {(remark.rule, remark.part) for remark in remarks}
    for index, waiver in enumerate(template.waivers):
        if waiver.rule not in WAIVABLE:
            message = say(
                "“{rule}” cannot be waived. Use one of: {waivable}.",
                rule=waiver.rule[:40],
                waivable=", ".join(WAIVABLE),
            )
            yield Remark("bad_waiver", ("waive", index), message)
        elif (waiver.rule, waiver.part) not in raised:
            message = say("This waiver matches no warning. Remove it, or name the right part.")
            yield Remark("needless_waiver", ("waive", index), message)
