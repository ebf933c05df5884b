"""Equations that hold their unknowns together, and the one solution that they may have."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import FAILURES, Compiled, Values, compile_formula
from solver.formulas.float_errors import rounding_error
from solver.formulas.tree import (
    Name,
    Node,
    Operation,
    Routine,
    children,
    count_nodes,
    names_in,
    walk,
)
from solver.formulas.typesetting import Typesetter
from solver.language import say
from solver.numerics.effort import NoValueError, bounded, spend
from solver.numerics.newton import Vector, find_solution
from solver.numerics.scanning import find_roots

STARTS = 8

_SAME = 1e-6
_NOISE = 1e-10


@dataclass(frozen=True)
class Unknown:
    name: str
    measure: Measure
    low: Node
    high: Node
    is_bounded: bool
    """Whether its author said where it lies."""
    scale: float
    """The size of its unit."""
    kin: tuple[str, ...] = ()
    """The other quantities of its equations that have its dimension, and so tell its size."""


@dataclass(frozen=True, eq=False)
class System:
    unknowns: tuple[Unknown, ...]
    gaps: tuple[Node, ...]
    """The left side less the right, of each equation that no form has solved."""
    forms: tuple[tuple[str, Node], ...] = ()
    """Unknowns that follow from those sought by trial, and from the forms before."""

    @cached_property
    def sought(self) -> list[Unknown]:
        return [each for each in self.unknowns if each.name not in dict(self.forms)]

    @cached_property
    def needs(self) -> list[str]:
        bounds = [bound for each in self.unknowns for bound in (each.low, each.high)]
        trees = (*self.gaps, *dict(self.forms).values(), *bounds)
        found = dict.fromkeys(name for tree in trees for name in names_in(tree))
        return [name for name in found if all(name != each.name for each in self.unknowns)]

    @cached_property
    def solve(self) -> Callable[..., Values]:
        """From the values of `needs`. Each unknown's step asks in turn. Raises NoValueError."""
        return lru_cache(maxsize=1)(self._solve)

    def solve_for(self, values: Values) -> Values:
        return self.solve(*[values[name] for name in self.needs])

    def _solve(self, *arguments: float) -> Values:
        values = dict(zip(self.needs, arguments, strict=True))
        bounds = {name: (low(values), high(values)) for name, low, high in self._bounds}
        found: list[Values] = []
        with bounded():
            for point in self._search(values, bounds):
                with suppress(*FAILURES):
                    solution = self._fill(dict(values), point)
                    is_new = not any(self._is_same(solution, other) for other in found)
                    if is_new and _is_within(solution, bounds) and self._is_sound(solution):
                        found.append(solution)
        if found[1:]:
            free = [each.name for each in self.unknowns if not each.is_bounded]
            found = _keep_most_positive(found, free)
        if len(found) != 1:
            raise NoValueError(self._explain(has_several=bool(found)))
        return found[0]

    def _explain(self, *, has_several: bool) -> str:
        names = ", ".join(each.name for each in self.unknowns)
        if has_several:
            return say(
                "there are several solutions for {names}; “between” can pick one", names=names
            )
        return say("there is no single solution for {names} within the bounds", names=names)

    @cached_property
    def _bounds(self) -> list[tuple[str, Compiled, Compiled]]:
        return [(u.name, compile_formula(u.low), compile_formula(u.high)) for u in self.unknowns]

    @cached_property
    def _compiled(self) -> tuple[list[tuple[str, Compiled]], list[Compiled], int]:
        forms = [(name, compile_formula(form)) for name, form in self.forms]
        effort = sum(map(count_nodes, (*self.gaps, *dict(self.forms).values())))
        return forms, [*map(compile_formula, self.gaps)], effort

    def _fill(self, values: dict[str, float], point: Vector) -> dict[str, float]:
        forms, _, effort = self._compiled
        spend(effort)
        for unknown, value in zip(self.sought, point, strict=True):
            values[unknown.name] = value
        for name, form in forms:
            values[name] = form(values)
        return values

    def _search(
        self, values: Values, bounds: Mapping[str, tuple[float, float]]
    ) -> Iterator[Vector]:
        trial, gaps = dict(values), self._compiled[1]

        def measure(point: Vector) -> Vector:
            self._fill(trial, point)
            return [gap(trial) for gap in gaps]

        if not self.sought:
            yield ()
        elif len(self.sought) == 1:
            roots = find_roots(lambda x: measure((x,))[0], *bounds[self.sought[0].name])
            yield from ((root,) for root in roots)
        else:
            for index in range(1 if self._is_linear else STARTS):
                start = [
                    _guess(each, values, bounds[each.name], index, rank)
                    for rank, each in enumerate(self.sought)
                ]
                if point := find_solution(measure, start):
                    yield self._without_noise(point, values)

    @cached_property
    def _is_linear(self) -> bool:
        names = [each.name for each in self.unknowns]
        return not self.forms and all(is_linear(gap, names) for gap in self.gaps)

    def _without_noise(self, point: Vector, values: Values) -> Vector:
        """A bar that carries no force gets 0, not 1e-13."""
        known = {**values, **{u.name: x for u, x in zip(self.sought, point, strict=True)}}
        sizes = (max((abs(known.get(n, 0.0)) for n in u.kin), default=0.0) for u in self.sought)
        return [x if abs(x) > _NOISE * size else 0.0 for x, size in zip(point, sizes, strict=True)]

    def _is_same(self, one: Values, other: Values) -> bool:
        return all(math.isclose(one[u.name], other[u.name], rel_tol=_SAME) for u in self.sought)

    @cached_property
    def _divisors(self) -> list[tuple[Node, Compiled]]:
        """Those that can vanish by cancelling, and leave noise to divide by."""
        nodes = (node for _, form in self.forms for node in walk(form))
        divisors = [n.arguments[1] for n in nodes if isinstance(n, Operation) and n.operator == "/"]
        return [(each, compile_formula(each)) for each in divisors if _may_cancel(each)]

    def _is_sound(self, solution: Values) -> bool:
        return all(
            abs(divisor(solution)) > rounding_error(tree, solution) / _SAME
            for tree, divisor in self._divisors
        )


def _may_cancel(node: Node) -> bool:
    signs = ("-", "neg", "sin", "cos", "tan", "ln")
    return any(isinstance(each, Operation) and each.operator in signs for each in walk(node))


def is_linear(node: Node, names: Sequence[str]) -> bool:
    holders = [child for child in children(node) if any(n in names for n in names_in(child))]
    match node:
        case Operation("*", _) if holders[1:]:
            return False
        case Operation("/", (_, divisor)) if divisor in holders:
            return False
        case Operation("+" | "-" | "neg" | "*" | "/", _):
            return all(is_linear(child, names) for child in holders)
    return isinstance(node, Name) or not holders


def _is_within(solution: Values, bounds: Mapping[str, tuple[float, float]]) -> bool:
    return all(
        low - _NOISE * abs(low) <= solution[name] <= high + _NOISE * abs(high)
        for name, (low, high) in bounds.items()
    )


def _keep_most_positive(solutions: list[Values], names: Sequence[str]) -> list[Values]:
    """Those in which every unknown that can be positive is."""
    hopeful = [name for name in names if any(each[name] > 0 for each in solutions)]
    return [each for each in solutions if all(each[name] > 0 for name in hopeful)] or solutions


def _guess(
    unknown: Unknown, values: Values, bounds: tuple[float, float], index: int, rank: int
) -> float:
    """The likeliest start first, then others that spread ever wider."""
    low, high = bounds
    share: float = (0.5 + index * (0.618 + 0.414 * rank) + 0.013 * rank) % 1
    if math.isfinite(high - low):
        return low + (0.02 + 0.96 * share) * (high - low)
    is_temperature = unknown.measure.level == 1
    sizes = [abs(values[name]) for name in unknown.kin if values.get(name)]
    size: float = sum(sizes) / len(sizes) if sizes else 300.0 if is_temperature else unknown.scale
    size *= math.pow(3.0 if is_temperature else 10.0 ** (1 + index / 2), 2 * share - 1)
    if math.isfinite(low) or math.isfinite(high):
        return (size if size > low else low + size) if math.isfinite(low) else high - size
    return -size if index >= STARTS // 2 and (index + rank) % 2 else size


@dataclass(frozen=True)
class Solution(Routine):
    """One unknown of a system that has no closed form."""

    system: System
    unknown: Unknown

    def compute(self, *arguments: float) -> float:
        return self.system.solve(*arguments)[self.unknown.name]

    def measure(self, arguments: tuple[Node, ...], names: Mapping[str, Measure]) -> Measure:
        return self.unknown.measure

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        return typesetter.applied(typesetter.symbol(self.unknown.name), arguments)

    def plain(self, arguments: tuple[Node, ...]) -> str:
        return self.unknown.name
