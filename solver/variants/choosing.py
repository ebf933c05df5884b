"""Choose a student's variant among the valid draws."""

from collections.abc import Set
from contextlib import suppress
from itertools import islice

from solver.formulas.evaluation import FAILURES, Values
from solver.graph.drawing import draws
from solver.graph.model import fixed
from solver.parts.quantity import list_quantities
from solver.templates.loading import Template
from solver.variants.variant import Variant, solve_variant

CANDIDATES = 20


def draw_variant(template: Template, seed: int, asking: Set[str] | None = None) -> Variant:
    """The first valid draw in which no author's slip would pass, or else the best of a few.

    With `asking`, it asks those very parts, if any draw does.
    Raises TemplateError when no draw meets the requirements.
    """
    candidates = []
    with template.origin.reporting():
        valid = draws(template.graph, seed)
        fitting = (pair for pair in valid if asking is None or _asks(template, pair[1], asking))
        for draw, values in islice(fitting, CANDIDATES):
            candidates.append((count_passing_slips(template, values), draw))
            if not candidates[-1][0]:
                break
    if not candidates:
        return draw_variant(template, seed)
    return solve_variant(template, min(candidates, key=lambda pair: pair[0])[1], seed)


def _asks(template: Template, values: Values, names: Set[str]) -> bool:
    optional = (part for part in template.parts.values() if part.when)
    return all(part.is_asked(values) == (part.name in names) for part in optional)


def count_passing_slips(template: Template, values: Values) -> int:
    """How many of the author's slips are within the tolerance of the first part that they reach."""
    graph = template.graph
    waiting = {name for name, step in graph.steps.items() if step.slips}
    count = 0
    asked = (part for part in template.parts.values() if part.is_asked(values))
    for part in list_quantities(asked) if waiting else ():
        names = graph.upstream(part.needs)
        for name in waiting.intersection(names):
            waiting.remove(name)
            for slip in graph.steps[name].slips:
                with suppress(*FAILURES):
                    wrong = graph.recompute(
                        values, {name: fixed(slip.compute(values))}, names=names
                    )
                    count += part.tolerance.covers(wrong[part.step], values[part.step])
    return count
