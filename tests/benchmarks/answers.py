"""Our checks against pint and sympy, in one run. Usage: python -m tests.benchmarks.answers

No answer is checked twice, and every verdict is compared. pint and sympy only ever see text that
this file wrote.
"""

import random
import time
from itertools import product

import pint
import sympy
from sympy.parsing.sympy_parser import parse_expr

from solver import check_expression, check_quantity

UNITS = {
    "W": ["W", "kW", "J/s", "kJ/h", "mW"],
    "W/(m**2*K)": ["W/(m**2*K)", "kW/m**2/K", "W/(cm^2*K)", "J/(s*m**2*K)"],
    "K/W": ["K/W", "K/kW", "K*s/J"],
    "W/m**2": ["W/m**2", "kW/m^2", "W/cm**2"],
    "m": ["m", "mm", "cm", "ft"],
}
SYMBOLS = ["r1", "r2", "k", "L", "h", "m", "T"]
# A reference, a right answer and a wrong one. {n} makes each of them new.
FORMULAS = [
    ("{n}*log(r2/r1)/(2*pi*k*L)", "{n}*(log(r2) - log(r1))/(2*pi*L*k)", "{n}*log(r2/r1)/(pi*k*L)"),
    ("{n}/h + L/k", "({n}*k + h*L)/(h*k)", "{n}*h + L/k"),
    ("{n}*(r2 - r1)/(4*pi*k*r1*r2)", "{n}*(1/r1 - 1/r2)/(4*pi*k)", "{n}*(1/r2 - 1/r1)/(4*pi*k)"),
    ("sqrt({n}*h/(k*r1))", "({n}*h)**(1/2)/sqrt(r1*k)", "{n}*h/(k*r1)"),
    ("{n}*k*m*T*tanh(m*L)", "{n}*k*m*T*sinh(L*m)/cosh(L*m)", "{n}*k*m*T*cosh(m*L)"),
]


def race(cases, ours, theirs, rounds=20):
    """Seconds for each answer: ours, then theirs. The first cases only warm both up.

    They take turns, so that a change in the machine's speed falls on both.
    """
    warm_up, timed = cases[:10], cases[10:]
    seconds = {ours: 0.0, theirs: 0.0}
    for check, (answer, expected, _) in product(seconds, warm_up):
        check(answer, expected)
    for turn, check in product(range(rounds), seconds):
        batch, start = timed[turn::rounds], time.perf_counter()
        verdicts = [check(answer, expected) for answer, expected, _ in batch]
        seconds[check] += time.perf_counter() - start
        assert verdicts == [is_right for _, _, is_right in batch], check
    return [each / len(timed) for each in seconds.values()]


def race_quantities(count):
    registry, source = pint.UnitRegistry(), random.Random(0)
    cases = []
    for _ in range(count):
        si = source.choice(list(UNITS))
        unit, value, is_right = (
            source.choice(UNITS[si]),
            10 ** source.uniform(-2, 5),
            source.random() < 0.5,
        )
        number = registry.Quantity(value * (1 if is_right else 1.5), si).m_as(unit)
        cases.append((f"{number:.6g} {unit}", f"{value!r} {si}", is_right))

    def with_pint(answer, expected):
        value, _, unit = expected.partition(" ")
        return abs(registry.Quantity(answer).m_as(unit) / float(value) - 1) <= 0.02

    return race(cases, lambda a, e: check_quantity(a, e).verdict == "correct", with_pint)


def race_expressions(count):
    names = {name: sympy.Symbol(name, positive=True) for name in SYMBOLS}
    cases = []
    for n in range(count):
        expected, right, wrong = (text.format(n=n + 2) for text in FORMULAS[n % len(FORMULAS)])
        cases.append((right, expected, True) if n % 2 else (wrong, expected, False))

    def with_sympy(answer, expected):
        return sympy.simplify(parse_expr(answer, names) - parse_expr(expected, names)) == 0

    return race(
        cases, lambda a, e: check_expression(a, e, SYMBOLS).verdict == "correct", with_sympy
    )


def main():
    for name, rival, (ours, theirs) in (
        ("check_quantity", "pint", race_quantities(20_000)),
        ("check_expression", "sympy", race_expressions(310)),
    ):
        print(
            f"{name}: {ours * 1e6:.0f} µs; {rival}: {theirs * 1e6:.0f} µs; "
            f"{theirs / ours:.1f} times as fast"
        )


if __name__ == "__main__":
    main()
