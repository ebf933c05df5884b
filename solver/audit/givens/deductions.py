"""The givens that a student can work out from the values that are shown."""

from collections.abc import Collection, Iterator, Sequence

from solver.audit.givens.look_ups import is_looked_up
from solver.audit.givens.written import is_written
from solver.formulas.tree import Constant, Node, Number, Operation, children, walk
from solver.graph.model import Given, Graph, Step
from solver.physics.catalogue import SHARED
from solver.templates.placeholders import list_names_shown
from solver.templates.selection import list_unknown_givens


def deduce_givens(graph: Graph, known: set[str], text: str) -> set[str]:
    """Each step that is shown, and each plain formula of a given, is one equation."""
    equations = [
        set(list_unknown_givens(graph, step.needs, known - {name}))
        for name, step in graph.steps.items()
        if name in known
    ]
    for name, given in graph.givens.items():
        if how := given.derivation:
            if _is_plain(given, how.step, text):
                equations.append({name, *how.step.needs} - known)
            elif known.issuperset(how.step.needs) and _is_in_a_table(given, how.step, text):
                equations.append({name} - known)
    return _list_determined(equations)


def _is_in_a_table(given: Given, step: Step, text: str) -> bool:
    charts = list_names_shown(text)
    is_shown = bool(step.calls) and all(call.operator in charts for call in step.calls)
    return is_shown or is_looked_up(given, text)


def _is_plain(given: Given, step: Step, text: str) -> bool:
    """Whether a student could write the formula: `1.5*r1` holds a choice of the author's own."""
    if any(isinstance(n, Operation) and n.operator in SHARED for n in walk(step.formula)):
        return False
    initials = {name[0].lower() for name in (given.name, *step.needs)}
    has_pi = Constant("pi") in walk(step.formula)
    is_law = len(step.needs) > 1 or has_pi or initials == {"r", "d"}
    return bool(step.needs) and all(
        (not number.unit.factors and number.si in ((1, 2, 3, 4, 0.5) if is_law else (1,)))
        or is_written(number.si, number.unit, text)
        or (number.si == 2 and is_written(0.5, number.unit, text))
        for number in _list_coefficients(step.formula)
    )


def _list_coefficients(node: Node) -> Iterator[Number]:
    if isinstance(node, Number):
        yield node
    is_power = isinstance(node, Operation) and node.operator == "^"
    for child in children(node)[: 1 if is_power else None]:
        yield from _list_coefficients(child)


def _list_determined(equations: Sequence[Collection[str]]) -> set[str]:
    """Pair each equation with an unknown. One left over frees all that are solved beside it."""
    solver_of: dict[str, int] = {}

    def pair(index: int, tried: set[str]) -> bool:
        for name in equations[index]:
            if name not in tried:
                tried.add(name)
                if name not in solver_of or pair(solver_of[name], tried):
                    solver_of[name] = index
                    return True
        return False

    for index in range(len(equations)):
        pair(index, set())
    determined = set(solver_of)
    while free := {n for n in determined if not determined.issuperset(equations[solver_of[n]])}:
        determined -= free
    return determined
