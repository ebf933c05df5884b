"""Put closed forms in place of derivatives, integrals and sums."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from solver.algebra.checking import holds_throughout
from solver.algebra.legend import Legend
from solver.algebra.notebook import get_notebook
from solver.algebra.simplifying import simplify
from solver.algebra.writing import list_formulas
from solver.answers.equality import value_at
from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import FAILURES, Values, compile_formula, evaluate
from solver.formulas.tree import (
    ZERO,
    Call,
    Name,
    Node,
    Operation,
    apply,
    is_zero,
    names_in,
    rewrite,
    walk,
)
from solver.formulas.turns import count_turns
from solver.numerics.effort import MAX_EFFORT, ration
from solver.routines.calculus import Binder, Derivative, Sum, Zero
from solver.units.dimension import PURE_NUMBER


def holds_calculus(formula: Node) -> bool:
    return any(isinstance(n, Call) and isinstance(n.routine, Binder) for n in walk(formula))


def close_formula(
    formula: Node, measures: Mapping[str, Measure], points: Sequence[Values]
) -> tuple[Node, Node]:
    """With every closed form that is found; and with those alone that assume nothing.

    That of an integral or a sum holds for signs like those of the points, and may hold for no
    others. What is left open is worked out numerically.
    """
    closed, safe = (_close(formula, measures, points, is_bold=x) for x in (True, False))
    if holds_calculus(closed):
        return closed, safe
    # What stands around a closed form often cancels with it: -k*(-p*x/k).
    tidy = simplify(closed, measures, points, get_notebook(), assumes_signs=False)
    return tidy, (tidy if safe == closed else safe)


def _close(
    formula: Node, measures: Mapping[str, Measure], points: Sequence[Values], *, is_bold: bool
) -> Node:
    def close(node: Node) -> Node:
        if not (isinstance(node, Call) and isinstance(binder := node.routine, Binder)):
            return node
        if is_zero(node):
            return ZERO
        variable, body, limits = binder.open(node.arguments)
        inside = {**measures, variable: binder.measure_variable(node.arguments, measures)}
        along = _extend(points, binder, variable, limits)
        body = _close(count_turns(body, inside), inside, along, is_bold=is_bold)
        call = binder.bind(variable, body, *limits)
        is_wanted = isinstance(binder, Derivative) or (is_bold and not isinstance(binder, Zero))
        return (_find_form(call, measures, points, along) if is_wanted else None) or call

    return rewrite(formula, close)


def _extend(
    points: Sequence[Values], binder: Binder, variable: str, limits: Sequence[Node]
) -> list[Values]:
    extended: list[Values] = []
    for index, point in enumerate(points):
        with suppress(*FAILURES, KeyError):
            place = binder.place((0.3 + 0.618 * index) % 1, *(evaluate(x, point) for x in limits))
            extended.append({**point, variable: place})
    return extended


def _find_form(
    call: Call, measures: Mapping[str, Measure], points: Sequence[Values], along: Sequence[Values]
) -> Node | None:
    binder = call.routine
    assert isinstance(binder, Binder)
    variable, body, limits = binder.open(call.arguments)
    truths, compute = [], compile_formula(call)
    for point in ration(points, MAX_EFFORT):
        with suppress(*FAILURES, KeyError):
            truths.append((point, compute(point)))
    if not truths:
        return None
    # Inside the limits, the variable's own name may stand for a given.
    own = f"{variable}'"
    body = rewrite(body, lambda node: Name(own) if node == Name(variable) else node)
    facts = {} if isinstance(binder, Derivative) else _list_counts(call, measures, truths)
    is_positive = not isinstance(binder, Derivative) and all(p[variable] > 0 for p in along)
    facts[own] = ["positive"] * is_positive + ["integer"] * isinstance(binder, Sum)
    signs = [point for point, _ in truths]
    legend = Legend(None if isinstance(binder, Derivative) else signs, [own], facts)
    trees = get_notebook().ask(binder.name, *map(legend.encode, (body, Name(own), *limits)))
    wanted = measure_formula(call, measures).dimension
    forms = list_formulas(trees or (), legend, measures, wanted)
    form = next((form for form in forms if holds_throughout(form, truths)), None)
    return form and _spare_special_cases(form, call, signs)


def _spare_special_cases(form: Node, call: Call, points: Sequence[Values]) -> Node:
    """Where it divides by zero, as with n = 1 in 1/(n - 1), the numerical method takes over."""
    divisors = [
        n.arguments[1] for n in walk(form) if isinstance(n, Operation) and n.operator == "/"
    ]
    for divisor in dict.fromkeys(divisors):
        if any(value_at(compile_formula(divisor), point) == 0 for point in points):
            form = apply("if", apply("==", divisor, ZERO), call, form)
    return form


def _list_counts(
    call: Call, measures: Mapping[str, Measure], truths: Sequence[tuple[Values, float]]
) -> dict[str, list[str]]:
    return {
        name: ["positive", "integer"]
        for name in names_in(call)
        if measures[name].dimension == PURE_NUMBER
        if all(point[name] >= 1 and point[name] % 1 == 0 for point, _ in truths)
    }
