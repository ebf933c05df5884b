"""Other ways to write an expression, among which a short one is likely to be the usual one."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import sympy

from solver.algebra.engine.trees import to_tree

MAX_OPERATIONS = 300
SHORT = 45


def list_forms(expression: Any, *, is_thorough: bool = True) -> list[Any]:
    """As trees. There are none where it cannot be written as a formula."""
    if sympy.count_ops(expression) > MAX_OPERATIONS:
        return []
    trees = []
    for form in dict.fromkeys(map(_join_logarithms, _rewrite(expression, is_thorough))):
        with suppress(KeyError):
            trees.append(to_tree(form))
    return trees


def _rewrite(expression: Any, is_thorough: bool) -> Iterator[Any]:
    yield expression
    yield sympy.factor_terms(expression)
    joined = _join_logarithms(expression)
    yield sympy.factor_terms(joined)
    yield sympy.factor_terms(sympy.together(joined))
    yield sympy.factor_terms(sympy.together(joined, deep=True))
    if is_thorough and sympy.count_ops(joined) <= 2 * SHORT:
        factored = sympy.powsimp(sympy.factor(joined), combine="exp")
        yield factored
        yield _gather(factored)
        yield sympy.Add(*map(sympy.factor, sympy.Add.make_args(joined)))
        yield _gather(sympy.expand_mul(joined))
        if sympy.count_ops(factored) <= SHORT and factored.has(sympy.sin, sympy.cos, sympy.cosh):
            yield sympy.trigsimp(factored)


def _gather(expression: Any) -> Any:
    """`a*x + a*y + z` as `a*(x + y) + z`, in each sum."""

    def gather(total: Any) -> Any:
        symbols = sorted(total.free_symbols, key=str)
        gathered = (sympy.collect(total, symbol, sympy.factor_terms) for symbol in symbols)
        return min((total, *gathered), key=sympy.count_ops)

    return expression.replace(lambda e: e.is_Add and len(e.args) > 2, lambda e: gather(gather(e)))


def _join_logarithms(expression: Any) -> Any:
    """`ln(r2) - ln(r1)` has no dimension that makes sense; `ln(r2/r1)` has."""

    def join(total: Any) -> Any:
        insides: dict[Any, Any] = {}
        others = []
        for term in total.args:
            factor, rest = term.as_independent(sympy.log, as_Add=False)
            if isinstance(rest, sympy.log):
                side = -1 if factor.could_extract_minus_sign() else 1
                insides[side * factor] = insides.get(side * factor, 1) * rest.args[0] ** side
            else:
                others.append(term)
        return sympy.Add(*others, *(f * sympy.log(inside) for f, inside in insides.items()))

    return expression.replace(lambda e: e.is_Add and e.count(sympy.log) > 1, join)
