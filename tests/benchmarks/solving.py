"""Solving a variant, against the same steps on pint quantities.

Usage: python -m tests.benchmarks.solving
"""

import math
import operator
import time
from functools import partial

import pint

from problems.shipped import list_bank
from solver.formulas.operators import CONSTANTS, OPERATORS, Rule
from solver.formulas.tree import Constant, Name, Number, Operation, Root
from solver.numerics.roots import find_root
from solver.physics.catalogue import SHARED
from solver.variants.choosing import draw_variant
from tests.support.templates import bank

REGISTRY = pint.UnitRegistry()
ON_QUANTITIES = {
    "^": lambda base, power: (
        (pure(base) if getattr(base, "dimensionless", False) else base) ** pure(power)
    ),
    "sqrt": lambda x: x**0.5,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}


def pure(value):
    return value.m_as("") if isinstance(value, pint.Quantity) else value


def unit_of(unit):
    # pint's calorie is not the engineers', and its arithmetic wants kelvins.
    return REGISTRY.Unit("K" if unit.is_temperature else unit.ascii.replace("cal", "cal_it"))


def quantity(value, unit, pint_unit):
    return REGISTRY.Quantity(unit.to_si(value) if unit.is_temperature else value, pint_unit)


def compile_for_pint(node):
    """Closures, as ours are, so that only the arithmetic differs. Pure literals stay floats."""
    match node:
        case Name(name):
            return operator.itemgetter(name)
        case Number(digits, unit):
            value = quantity(float(digits), unit, unit_of(unit)) if unit.factors else float(digits)
            return lambda values: value
        case Constant(name):
            known = CONSTANTS[name]
            value = REGISTRY.Quantity(known.value, known.unit) if known.unit else known.value
            return lambda values: value
        case Root(unknown, arguments):
            return partial(solve_root, unknown, *map(compile_for_pint, arguments))
        case Operation("if", arguments):
            test, a, b = map(compile_for_pint, arguments)
            return lambda values: a(values) if test(values) else b(values)
        case Operation(name, arguments):
            compute, parts = on_quantities(name), [compile_for_pint(a) for a in arguments]
            return lambda values: compute(*[part(values) for part in parts])


def on_quantities(name):
    compute, rule = OPERATORS[name].compute, OPERATORS[name].rule
    if rule is Rule.DECLARED:
        unit = REGISTRY.Unit(SHARED[name].unit)
        return lambda *xs: REGISTRY.Quantity(compute(*(x.to_base_units().m for x in xs)), unit)
    return (lambda x: compute(pure(x))) if rule is Rule.PURE else ON_QUANTITIES.get(name, compute)


def solve_root(unknown, left, right, low, high, values):
    start = REGISTRY.Quantity(low(values))

    def gap(number):
        trial = {**values, unknown: REGISTRY.Quantity(number, start.units)}
        return REGISTRY.Quantity(left(trial) - right(trial)).magnitude

    end = REGISTRY.Quantity(high(values)).m_as(start.units)
    return REGISTRY.Quantity(find_root(gap, start.magnitude, end), start.units)


def race(slug, count):
    """Seconds for each variant: ours, then pint's. Both must give the same values."""
    graph = bank(slug).graph
    draws = [draw_variant(bank(slug), seed).draw for seed in range(count)]
    steps = {name: compile_for_pint(step.formula) for name, step in graph.steps.items()}
    units = {name: (given.unit, unit_of(given.unit)) for name, given in graph.givens.items()}

    def with_pint(draw):
        values = {name: quantity(float(draw.givens[name]), *unit) for name, unit in units.items()}
        for name, compute in steps.items():
            values[name] = compute(values)
        return values

    seconds, results = [], []
    for solve in (graph.solve, with_pint):
        solve(draws[0])
        start = time.process_time()
        results.append([solve(draw) for draw in draws])
        seconds.append((time.process_time() - start) / count)
    for ours, theirs in zip(*results, strict=True):
        for name in steps:
            in_si = REGISTRY.Quantity(theirs[name]).to_base_units().magnitude
            assert math.isclose(ours[name], in_si, rel_tol=1e-8), (slug, name)
    return seconds


def main():
    times = {slug: race(slug, 300) for slug in list_bank() if bank(slug).graph.steps}
    for slug, (ours, theirs) in times.items():
        print(f"{slug:26}{ours * 1e6:6.1f} µs{theirs * 1e6:8.0f} µs{theirs / ours:6.0f} times")
    ours, theirs = (sum(column) / len(times) for column in zip(*times.values(), strict=True))
    print(f"{'mean':26}{ours * 1e6:6.1f} µs{theirs * 1e6:8.0f} µs{theirs / ours:6.0f} times")


if __name__ == "__main__":
    main()
