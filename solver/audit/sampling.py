"""The draws that an audit looks at, and what is wrong with drawing itself."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from solver.audit.findings import Remark
from solver.graph.drawing import (
    EFFORT_TO_SAMPLE,
    MAX_TRIES,
    has_textbook,
    is_met,
    raw_draws,
    textbook_draw,
    tries,
)
from solver.graph.fields import Fault
from solver.graph.model import Draw, Graph, StepError, run_step
from solver.language import in_percent, say
from solver.numerics.effort import ration
from solver.templates.errors import TemplateError
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.variant import Variant, solve_variant

VARIANTS = 300
RAW_DRAWS = 1000
LOWEST_ACCEPTANCE = 0.05
FEWEST_DISTINCT = 200


@dataclass(frozen=True)
class Sample:
    template: Template
    variants: list[Variant]
    """As students would get them. There is at least one."""

    def cover_parts(self) -> list[Variant]:
        """The first variant, and the first to ask each part that it does not."""
        first = {name: v for v in reversed(self.variants) for name in v.references}
        return list(dict.fromkeys([self.variants[0], *first.values()]))


def take_sample(template: Template) -> Sample:
    """Raises TemplateError when no variant can be drawn."""
    # Where valid draws are rare, a full sample would take minutes, and the audit says as much.
    share = 1 - sum(_share_rejections(template.graph).values())
    count = VARIANTS if share >= LOWEST_ACCEPTANCE / 5 else VARIANTS // 10
    seeds = ration(range(count), EFFORT_TO_SAMPLE)
    return Sample(template, [draw_variant(template, seed) for seed in seeds])


def check_steps(template: Template) -> Iterator[Remark]:
    """A step that fails although every requirement is met. Drawing would hide it."""
    graph, failed = template.graph, set()
    for draw in islice(ration(raw_draws(graph, seed=0), EFFORT_TO_SAMPLE), RAW_DRAWS):
        fault = draw if isinstance(draw, Fault) else _find_failure(graph, draw)
        if fault and fault.place not in failed:
            failed.add(fault.place)
            yield Remark(
                "failed_step",
                fault.place,
                say(
                    "In some draws, {message}. Mend the formula or the ranges, or add a "
                    "requirement that rules these draws out.",
                    message=fault.message,
                ),
            )
    if has_textbook(graph):
        try:
            with template.origin.reporting():
                solve_variant(template, textbook_draw(graph))
        except TemplateError as error:
            yield Remark(
                "failed_step",
                ("givens",),
                say("The textbook values fail. {faults}", faults=error.faults[0][1]),
            )


def _find_failure(graph: Graph, draw: Draw) -> Fault | None:
    values, first = graph.in_si(draw), None
    for step in graph.steps.values():
        # A step that needs a failed one has no key to read.
        with suppress(KeyError):
            try:
                values[step.name] = run_step(step, step.compute, values)
            except StepError as error:
                givens = [n for n in graph.upstream([step.name]) if n in graph.givens]
                shown = (
                    f"{n} = {draw.givens[n]} {graph.givens[n].unit.ascii}".strip() for n in givens
                )
                if error.is_a_fault:
                    first = first or Fault(step.place, f"{error} ({', '.join(shown)})")
    told = (r for r in graph.requirements if all(name in values for name in r.needs))
    return first if first and all(is_met(requirement, values) for requirement in told) else None


def check_acceptance(sample: Sample) -> Iterator[Remark]:
    rejected = _share_rejections(sample.template.graph)
    share = 1 - sum(rejected.values())
    if share < LOWEST_ACCEPTANCE:
        fault, commonest = next(iter(rejected.items()))
        yield Remark(
            "low_acceptance",
            fault.place,
            say(
                "Only {share} of draws are accepted: in {count}, {message}. Narrow the ranges, "
                "or derive one given from the others with “formula”.",
                share=in_percent(share, 1),
                count=in_percent(commonest),
                message=fault.message,
            ),
        )


def check_variety(sample: Sample) -> Iterator[Remark]:
    distinct = len({tuple(variant.draw.givens.values()) for variant in sample.variants})
    if distinct < FEWEST_DISTINCT * len(sample.variants) / VARIANTS:
        yield Remark(
            "few_variants",
            ("givens",),
            say(
                "{count} students would get only {distinct} distinct variant(s). Widen the "
                "ranges, use finer steps, or vary more givens.",
                count=len(sample.variants),
                distinct=distinct,
            ),
        )


def _share_rejections(graph: Graph) -> dict[Fault, float]:
    """The commonest cause first."""
    faults = [x if isinstance(x, Fault) else None for x in islice(tries(graph, seed=0), MAX_TRIES)]
    return {fault: n / len(faults) for fault, n in Counter(filter(None, faults)).most_common()}
