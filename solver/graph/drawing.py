"""Draw givens that meet every requirement, the same for a seed on every machine."""

import random
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from solver.formulas.evaluation import FAILURES, Values
from solver.graph.fields import Fault, SpecError
from solver.graph.model import Draw, Graph, Requirement, Step, StepError, run_step
from solver.language import say

MAX_TRIES = 5000


def draws(graph: Graph, seed: int) -> Iterator[tuple[Draw, dict[str, float]]]:
    """Yield the valid draws among MAX_TRIES, each with its solution.

    Raises SpecError, naming what is to blame, when there is none.
    """
    rejected: Counter[Fault] = Counter()
    for outcome in islice(tries(graph, seed), MAX_TRIES):
        if isinstance(outcome, Fault):
            rejected[outcome] += 1
        else:
            yield outcome
    if rejected.total() == MAX_TRIES:
        raise SpecError(
            *(
                Fault(
                    fault.place,
                    say(
                        "No variant can be drawn: in {count} of {max_tries} tries, {message}. "
                        "Relax it, or change the ranges of the givens.",
                        count=count,
                        max_tries=MAX_TRIES,
                        message=fault.message,
                    ),
                )
                for fault, count in rejected.most_common()
            )
        )


def tries(graph: Graph, seed: int) -> Iterator[tuple[Draw, dict[str, float]] | Fault]:
    """Without end: a valid draw with its solution, or what stood in the way of one."""
    for draw in raw_draws(graph, seed):
        if isinstance(draw, Fault):
            yield draw
        else:
            values = graph.in_si(draw)
            yield complete(graph, values) or (draw, values)


def raw_draws(graph: Graph, seed: int) -> Iterator[Draw | Fault]:
    """Without end, and whatever the requirements say. A fault is a derived given that fails."""
    # Of Random's methods, only random() is promised to be the same in every Python.
    uniform = random.Random(f"ailette:{seed}").random
    while True:
        rows = {name: int(uniform() * len(table.labels)) for name, table in graph.tables.items()}
        givens = {
            name: g.options[rows[g.table] if g.table else int(uniform() * len(g.options))]
            for name, g in graph.givens.items()
            if not g.derivation
        }
        try:
            yield Draw(graph.derive(givens) if len(givens) < len(graph.givens) else givens, rows)
        except StepError as error:
            yield Fault(error.step.place, str(error))


def complete(graph: Graph, values: dict[str, float]) -> Fault | None:
    """Add the steps to the givens' values, unless a step or a requirement stands in the way."""
    for item in _schedule(graph):
        if isinstance(item, Step):
            try:
                values[item.name] = run_step(item, item.compute, values)
            except StepError as error:
                return Fault(item.place, str(error))
        elif not is_met(item, values):
            return Fault(item.place, say("the condition {text} is not met", text=item.text))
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
    if missing := [
        name for name in graph.givens if name not in givens and not graph.givens[name].derivation
    ]:
        raise SpecError(*(Fault(("givens", name), _ask_for_textbook(name)) for name in missing))
    try:
        givens = graph.derive(givens)
    except StepError as error:
        raise SpecError(
            Fault(error.step.place, say("With the textbook values, {error}.", error=error))
        ) from None
    return Draw(givens, {name: table.textbook for name, table in graph.tables.items()})


def _ask_for_textbook(name: str) -> str:
    return say(
        "“{name}” has no textbook value. Add one, or draw the givens from a seed.", name=name
    )


def has_textbook(graph: Graph) -> bool:
    return all(given.textbook is not None or given.derivation for given in graph.givens.values())
