"""Integrals, sums, derivatives and roots: what works on a formula along a variable of its own."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import Compiled, compile_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    INFINITY,
    ZERO,
    Call,
    FormulaError,
    Name,
    Node,
    Operation,
    Routine,
    apply,
    children,
    count_nodes,
    names_in,
    substitute,
)
from solver.formulas.typesetting import Typesetter
from solver.language import say
from solver.numerics.effort import NoValueError, bounded, spend
from solver.numerics.quadrature import integrate
from solver.numerics.scanning import find_roots
from solver.numerics.series import add_terms
from solver.numerics.slopes import differentiate
from solver.units.dimension import LENGTH, PURE_NUMBER, TIME

Measures = Mapping[str, Measure]
Function = Callable[[float], float]

UNSIZED = (ZERO, INFINITY, apply("neg", INFINITY))
"""Limits that have any dimension."""


@dataclass(frozen=True)
class Binder(Routine):
    """Its arguments are its limits, then what the body calls #0, #1 and so on."""

    variable: str
    body: Node

    name: ClassVar[str]
    limit_count: ClassVar[int] = 2

    @classmethod
    def bind(cls, variable: str, body: Node, *limits: Node) -> Call:
        free = [name for name in names_in(body) if name != variable]
        lifted = substitute(body, {name: Name(f"#{n}") for n, name in enumerate(free)})
        return Call(cls(variable, lifted), (*limits, *map(Name, free)))

    def open(self, arguments: tuple[Node, ...]) -> tuple[str, Node, tuple[Node, ...]]:
        """The variable, the body in the names of its surroundings, and the limits."""
        limits, others = arguments[: self.limit_count], arguments[self.limit_count :]
        variable, taken = self.variable, {name for each in others for name in names_in(each)}
        while variable in taken:
            variable += "'"
        filled = {f"#{n}": each for n, each in enumerate(others)}
        return variable, substitute(self.body, filled | {self.variable: Name(variable)}), limits

    @cached_property
    def _compiled(self) -> tuple[Compiled, int]:
        return compile_formula(self.body), count_nodes(self.body)

    def compute(self, *arguments: float) -> float:
        values = {f"#{n}": value for n, value in enumerate(arguments[self.limit_count :])}
        body, effort = self._compiled

        def along(x: float) -> float:
            spend(effort)
            values[self.variable] = x
            return body(values)

        with bounded():
            return self.work(along, *arguments[: self.limit_count])

    @abstractmethod
    def work(self, function: Function, *limits: float) -> float: ...

    def place(self, share: float, *limits: float) -> float:
        """A value that the variable takes, for a share between 0 and 1."""
        low, high = limits[0], limits[-1]
        if math.isfinite(high - low):
            return low + share * (high - low)
        return (low if math.isfinite(low) else 0.0) + 5 * share

    def measure_variable(self, arguments: tuple[Node, ...], names: Measures) -> Measure:
        variable, body, limits = self.open(arguments)
        if sized := [limit for limit in limits if limit not in UNSIZED]:
            return measure_formula(apply("max", sized[0], sized[-1]), names)
        for guess in _guess_measures(variable, body, names):
            with suppress(FormulaError):
                measure_formula(body, {**names, variable: guess})
                return guess
        raise FormulaError(
            say(
                "The limits do not tell the unit of “{name}”. Give one a unit: 0 [s].",
                name=variable,
            )
        )

    def measure(self, arguments: tuple[Node, ...], names: Measures) -> Measure:
        variable, body, _ = self.open(arguments)
        own = self.measure_variable(arguments, names)
        inside = measure_formula(body, {**names, variable: own})
        if inside.is_truth:
            raise FormulaError(
                say("This is a condition, not a quantity. Conditions go under “require”.")
            )
        return replace(self.combine(inside, own), needs_kelvin=True, spin=None)

    @abstractmethod
    def combine(self, body: Measure, variable: Measure) -> Measure: ...

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        variable, body, limits = self.open(arguments)
        inside = typesetter.knowing([variable])
        return self.draw(inside, Name(variable), body, limits)

    @abstractmethod
    def draw(self, setter: Typesetter, x: Name, body: Node, limits: tuple[Node, ...]) -> str: ...

    def plain(self, arguments: tuple[Node, ...]) -> str:
        variable, body, limits = self.open(arguments)
        return f"{self.name}({', '.join(map(to_plain, (body, Name(variable), *limits)))})"


def _guess_measures(variable: str, body: Node, names: Measures) -> Iterator[Measure]:
    if variable in names:
        yield names[variable]
    dimensions = [names[name].dimension for name in names_in(body) if name != variable]
    yield from (Measure(each) for each in (PURE_NUMBER, *dimensions))
    yield from (Measure(each**-1) for each in dimensions)
    yield from map(Measure, (LENGTH, TIME))


def _as_product(sign: str, body: Measure, variable: Measure) -> Measure:
    """A change of a temperature is a difference."""
    sides = {"body": body, "change": replace(variable, level=0.0)}
    return measure_formula(apply(sign, *map(Name, sides)), sides)


class Integral(Binder):
    name = "integral"
    is_written_as_a_sum = True

    def work(self, function: Function, *limits: float) -> float:
        return integrate(function, *limits)

    def is_zero(self, arguments: tuple[Node, ...]) -> bool:
        return arguments[0] == arguments[1]

    def combine(self, body: Measure, variable: Measure) -> Measure:
        return _as_product("*", body, variable)

    def draw(self, setter: Typesetter, x: Name, body: Node, limits: tuple[Node, ...]) -> str:
        low, high = map(setter.tex, limits)
        return rf"{{\int_{{{low}}}^{{{high}}} {setter.factor(body)}\,\mathrm{{d}}{setter.tex(x)}}}"


class Sum(Binder):
    name = "sum"
    is_written_as_a_sum = True

    def work(self, function: Function, *limits: float) -> float:
        return add_terms(function, *limits)

    def place(self, share: float, *limits: float) -> float:
        return float(round(super().place(share, *limits)))

    def combine(self, body: Measure, variable: Measure) -> Measure:
        if variable.dimension != PURE_NUMBER:
            raise FormulaError(say("The limits of a sum must be pure numbers."))
        return replace(body, level=body.level and None, is_sure=False)

    def draw(self, setter: Typesetter, x: Name, body: Node, limits: tuple[Node, ...]) -> str:
        low, high = map(setter.tex, limits)
        return rf"{{\sum_{{{setter.tex(x)}={low}}}^{{{high}}} {setter.factor(body)}}}"


class Derivative(Binder):
    name = "diff"
    limit_count = 1

    def work(self, function: Function, *limits: float) -> float:
        return differentiate(function, *limits)

    def combine(self, body: Measure, variable: Measure) -> Measure:
        return _as_product("/", replace(body, level=0.0), variable)

    def draw(self, setter: Typesetter, x: Name, body: Node, limits: tuple[Node, ...]) -> str:
        tex = setter.applied(rf"\frac{{\mathrm{{d}}}}{{\mathrm{{d}}{setter.tex(x)}}}", (body,))
        return tex if limits == (x,) else f"{tex}_{{{setter.tex(x)}={setter.tex(limits[0])}}}"


class Zero(Binder):
    name = "root"

    def work(self, function: Function, *limits: float) -> float:
        roots = find_roots(function, *limits)
        if len(roots) != 1:
            raise NoValueError(
                say("the equation has several roots between the bounds")
                if roots
                else say("the equation has no root between the bounds")
            )
        return roots[0]

    def combine(self, body: Measure, variable: Measure) -> Measure:
        return variable

    def draw(self, setter: Typesetter, x: Name, body: Node, limits: tuple[Node, ...]) -> str:
        is_difference = isinstance(body, Operation) and body.operator == "-"
        equation = apply("==", *(children(body) if is_difference else (body, ZERO)))
        return rf"\left\{{{setter.tex(x)} : {setter.tex(equation)}\right\}}"
