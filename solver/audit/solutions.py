"""Whether the plots and iterations of the worked solution can be made."""

from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.formulas.evaluation import FAILURES, describe_failure
from solver.graph.model import Step
from solver.language import say
from solver.solutions.iterations import MAX_TRIALS, is_close, iterate
from solver.solutions.plotting import draw_plot
from solver.variants.variant import Variant

PLOTTED = 50


def check_plots(sample: Sample) -> Iterator[Remark]:
    for index, plot in enumerate(sample.template.plots):
        try:
            for variant in sample.variants[:PLOTTED]:
                draw_plot(plot, variant.values, "en")
        except FAILURES as error:
            message = say(
                "In some variants this plot fails: {cause}. Mend its bounds.",
                cause=describe_failure(error),
            )
            yield Remark("failed_plot", ("plots", index), message)


def check_iterations(sample: Sample) -> Iterator[Remark]:
    for step in sample.template.graph.steps.values():
        if not all(_converges(step, variant) for variant in sample.variants):
            yield Remark(
                "failed_iteration",
                (*step.place, "iterate"),
                say(
                    "In some variants this does not reach “{name}” in {max_trials} trials. Start "
                    "nearer, rearrange the equation, or remove “iterate”.",
                    name=step.name,
                    max_trials=MAX_TRIALS,
                ),
            )


def _converges(step: Step, variant: Variant) -> bool:
    if step.iteration is None:
        return True
    try:
        last = iterate(step.name, step.iteration, variant.values)[-1]
    except FAILURES:
        return False
    return is_close(last, variant.values[step.name])
