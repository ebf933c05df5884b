"""Draw givens that meet every requirement, the same for a seed on every machine."""

import random
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from solver.formulas.evaluation import FAILURES, Values
from solver.graph.fields import Fault, Place, SpecError
from solver.graph.model import Draw, Graph, Requirement, Step, StepError, run_step

MAX_TRIES = 5000


def draws(graph: Graph, seed: int) -> Iterator[tuple[Draw, dict[str, float]]]:
    """Yield the valid draws among MAX_TRIES, each with its solution.

    Raises SpecError, naming what is to blame, when there is none.
    """
    # Of Random's methods, only random() is promised to be the same in every Python.
    uniform = random.Random(f"ailette:{seed}").random
    rejected: Counter[Place] = Counter()
    causes: dict[Place, str] = {}
    for _ in range(MAX_TRIES):
        rows = {name: int(uniform() * len(table.labels)) for name, table in graph.tables.items()}
        givens = {
            name: g.options[rows[g.table] if g.table else int(uniform() * len(g.options))]
            for name, g in graph.givens.items()
        }
        draw = Draw(givens, rows)
        values = graph.in_si(draw)
        if obstacle := complete(graph, values):
            rejected[obstacle.place] += 1
            causes[obstacle.place] = obstacle.message
        else:
            yield draw, values
    if rejected.total() == MAX_TRIES:
        raise SpecError(
            *(
                Fault(
                    place,
                    f"No variant can be drawn: in {count} of {MAX_TRIES} tries, {causes[place]}. "
                    "Relax it, or change the ranges of the givens.",
                )
                for place, count in rejected.most_common()
            )
        )


def complete(graph: Graph, values: dict[str, float]) -> Fault | None:
    """Add the steps to the givens' values, unless a step or a requirement stands in the way."""
    for item in _schedule(graph):
        if isinstance(item, Step):
            try:
                values[item.name] = run_step(item, item.compute, values)
            except StepError as error:
                return Fault(item.place, str(error))
        elif not is_met(item, values):
            return Fault(item.place, f"the condition {item.text} is not met")
    return None


def is_met(requirement: Requirement, values: Values) -> bool:
    try:
        return bool(requirement.holds(values))
    except FAILURES:
        return False


@lru_cache(maxsize=256)
def _schedule(graph: Graph) -> list[Step | Requirement]:
    """Each requirement as early as it can be told: it saves work, and takes the right blame."""
    rank = {name: index for index, name in enumerate(graph.steps)}

    def moment(item: Step | Requirement) -> float:
        if isinstance(item, Step):
            return rank[item.name]
        return max((rank.get(name, -1) for name in item.needs), default=-1) + 0.5

    items: list[Step | Requirement] = [*graph.steps.values(), *graph.requirements]
    return sorted(items, key=moment)


def textbook_draw(graph: Graph) -> Draw:
    givens = {name: g.textbook for name, g in graph.givens.items() if g.textbook is not None}
    if missing := [name for name in graph.givens if name not in givens]:
        message = "“{}” has no textbook value. Add one, or draw the givens from a seed."
        raise SpecError(*(Fault(("givens", name), message.format(name)) for name in missing))
    return Draw(givens, {name: table.textbook for name, table in graph.tables.items()})
