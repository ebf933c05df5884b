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
from solver.numerics.effort import MAX_EFFORT, NoValueError, count_spent, ration

MAX_TRIES = 5000
# Where draws take much work, there are fewer tries.
EFFORT_TO_DRAW = 20 * MAX_EFFORT
EFFORT_TO_SAMPLE = 3 * MAX_EFFORT


def draws(graph: Graph, seed: int) -> Iterator[tuple[Draw, dict[str, float]]]:
    """Yield the valid draws among MAX_TRIES, each with its solution.

    Raises SpecError, naming what is to blame, when there is none.
    """
    rejected: Counter[Fault] = Counter()
    made = 0
    for outcome in islice(tries(graph, seed, EFFORT_TO_DRAW), MAX_TRIES):
        made += 1
        if isinstance(outcome, Fault):
            rejected[outcome] += 1
        else:
            yield outcome
    if rejected.total() == made:
        raise SpecError(
            *(
                Fault(
                    fault.place,
                    say(
                        "No variant can be drawn: in {count} of {max_tries} tries, {message}. "
                        "Relax it, or change the ranges of the givens.",
                        count=count,
                        max_tries=made,
                        message=fault.message,
                    ),
                )
                for fault, count in rejected.most_common()
            )
        )


def tries(
    graph: Graph, seed: int, effort: int = EFFORT_TO_SAMPLE
) -> Iterator[tuple[Draw, dict[str, float]] | Fault]:
    """While the effort lasts: a valid draw with its solution, or what stood in the way of one."""
    for draw in ration(raw_draws(graph, seed), effort):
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
    limit = count_spent() + MAX_EFFORT
    for item in _schedule(graph):
        if isinstance(item, Step):
            try:
                values[item.name] = run_step(item, item.compute, values)
            except StepError as error:
                return Fault(item.place, str(error))
        elif cause := find_breach(item, values):
            return Fault(item.place, cause)
        if count_spent() > limit:
            return Fault(
                item.place, say("the steps take over {limit} operations", limit=MAX_EFFORT)
            )
    return None


def find_breach(requirement: Requirement, values: Values) -> str:
    """Why it is not met; or nothing."""
    try:
        if requirement.holds(values):
            return ""
    except NoValueError as error:
        return str(error)
    except FAILURES:
        pass
    return say("the condition {text} is not met", text=requirement.text)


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
