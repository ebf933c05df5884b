"""The questions that sympy is asked. Each yields ever better answers."""

from collections.abc import Callable, Iterator
from typing import Any

import sympy

from solver.algebra.engine.forms import MAX_OPERATIONS, list_forms
from solver.algebra.engine.trees import to_sympy

Tree = list[Any]


def simplify(tree: Tree) -> Iterator[Any]:
    yield from _tidy(to_sympy(tree))


def differentiate(*trees: Tree) -> Iterator[Any]:
    body, x, at = map(to_sympy, trees)
    yield from _tidy(sympy.diff(body, x).subs(x, at))


def integrate(*trees: Tree) -> Iterator[Any]:
    body, *limits = map(to_sympy, trees)
    yield from _tidy(_in_general(sympy.integrate(body, tuple(limits), conds="none")))


def add(*trees: Tree) -> Iterator[Any]:
    body, *limits = map(to_sympy, trees)
    # With numbers for limits, sympy would only write out every term.
    if not (limits[-1] - limits[1]).is_Integer or limits[-1] - limits[1] < 6:
        yield from _tidy(_in_general(sympy.summation(body, tuple(limits))))


def _in_general(expression: Any) -> Any:
    """Without its special cases, such as n = 1 for the integral of 1/v^n."""

    def pick(*cases: Any) -> Any:
        return next(value for value, condition in cases if not condition.has(sympy.Eq))

    return expression.replace(sympy.Piecewise, pick)


def _tidy(expression: Any) -> Iterator[Any]:
    yield list_forms(expression, is_thorough=False)
    yield list_forms(expression)


def solve(gap_trees: list[Tree], unknown_trees: list[Tree]) -> Iterator[Any]:
    """Take out each unknown that an equation holds linearly; then solve for a last one.

    The answer has the `forms` of those taken out, the last first, the equations that are `left`,
    and the `roots` of the last unknown.
    """
    gaps = dict(enumerate(map(to_sympy, gap_trees)))
    unknowns = dict(enumerate(map(to_sympy, unknown_trees)))
    solved: list[tuple[int, Any]] = []
    while choices := sorted(_list_linear(gaps, unknowns), key=lambda choice: choice[0]):
        _, equation, index, value = choices[0]
        del gaps[equation]
        unknown = unknowns.pop(index)
        gaps = {number: gap.xreplace({unknown: value}) for number, gap in gaps.items()}
        solved.insert(0, (index, value))
    answer: dict[str, Any] = {"left": list(gaps), "roots": []}
    for is_thorough in (False, True):
        forms = [[n, list_forms(value, is_thorough=is_thorough)] for n, value in solved]
        yield (answer := {**answer, "forms": forms})
    if len(unknowns) == 1:
        roots = _find_roots(*gaps.values(), *unknowns.values())
        for is_thorough in (False, True):
            yield {**answer, "roots": [list_forms(r, is_thorough=is_thorough) for r in roots]}


def _list_linear(gaps: dict[int, Any], unknowns: dict[int, Any]) -> Iterator[Any]:
    """Each with a rank: a divisor free of unknowns first, then the last unknown declared, from
    the equation that holds it most often, which is usually its own balance.
    """
    for equation, gap in gaps.items():
        if sympy.count_ops(gap) > MAX_OPERATIONS:
            continue
        for index, x in unknowns.items():
            for is_cleared in (False, True) if gap.has(x) else ():
                form = sympy.together(gap).as_numer_denom()[0] if is_cleared else gap
                slope = form.diff(x)
                if slope != 0 and not slope.has(x):
                    count = sum(gap.has(each) for each in unknowns.values())
                    rank = (slope.has(*unknowns.values()), is_cleared, count, -index, -gap.count(x))
                    value = -form.xreplace({x: 0}) / slope
                    if not value.has(sympy.nan, sympy.zoo):
                        yield (*rank, sympy.count_ops(value)), equation, index, value
                    break


def _find_roots(gap: Any, x: Any) -> list[Any]:
    if any(call.has(x) for call in gap.atoms(sympy.core.function.AppliedUndef)):
        return []
    top = sympy.together(gap).as_numer_denom()[0]
    if top.is_polynomial(x):
        powers = [power for (power,) in sympy.Poly(top, x).monoms()]
        spans = [power - powers[-1] for power in powers]
        # Nobody writes out the roots of a full cubic or quartic.
        if spans[0] > 2 * sympy.gcd_list(spans):
            return []
    return list(sympy.solve(gap, x, check=False, simplify=False))


JOBS: dict[str, Callable[..., Iterator[Any]]] = {
    "simplify": simplify,
    "diff": differentiate,
    "integral": integrate,
    "sum": add,
    "solve": solve,
}
