"""The solution as a working is checked against it: its steps and their pieces, on sample draws."""

import random
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations, islice

from solver.formulas.evaluation import FAILURES, Values, compile_formula, evaluate
from solver.formulas.operators import CONSTANTS
from solver.formulas.tree import Call, Name, Node, Number, Operation, Root, apply, rewrite, walk
from solver.graph.drawing import draws, tries
from solver.graph.fields import Fault
from solver.graph.model import Graph
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart, list_quantities
from solver.physics.catalogue import SHARED
from solver.templates.loading import Template
from solver.units.dimension import LENGTH
from solver.variants.variant import Variant
from solver.working.pieces import list_pieces, list_sides
from solver.working.vectors import POINTS, Index, Vector, are_equal, try_each, varies

TRIES = 400
DRAWS = 3 * POINTS
SPREADS = (0.08, 0.02, 0.004, 0.0)

_TWO = Number("2")

Cases = tuple[tuple[str, Node], ...]
"""The steps that hold a choice, each as it stands for one draw."""


@dataclass(frozen=True, slots=True)
class Piece:
    step: str
    """The given or step that it is, or that it is a piece of."""
    formula: Node
    vector: Vector

    @property
    def is_whole(self) -> bool:
        return self.formula == Name(self.step)


class Key:
    def __init__(self, template: Template, cases: Cases) -> None:
        self.template, graph = template, template.graph
        self.formulas = {name: step.formula for name, step in graph.steps.items()} | dict(cases)
        self.parts: dict[str, QuantityPart] = {
            part.step: part for part in reversed(list_quantities(template.parts.values()))
        }
        self._formula_parts = [p for p in template.parts.values() if isinstance(p, ExpressionPart)]
        self.formulas |= {f"({p.name})": p.source for p in self._formula_parts if not p.step}
        self.asked = {*self.parts, *(p.step or f"({p.name})" for p in self._formula_parts)}
        self.points = self._sample(cases)
        self.vectors = {name: self.vector(Name(name)) for name in self.points[0]}

    def vector(self, formula: Node) -> Vector:
        return try_each(lambda point: evaluate(formula, point), self.points)

    def find(self, vector: Vector, *, is_temperature: bool = False) -> list[Piece]:
        """Whole steps come first."""
        near = self._index.near(vector[0])
        return [p for p in near if are_equal(vector, p.vector, is_temperature=is_temperature)]

    def near(self, value: float) -> Iterator[Piece]:
        return self._index.near(value)

    @cached_property
    def numbers(self) -> frozenset[float]:
        """Those that its formulas hold, such as a correlation's."""
        nodes = (node for formula in self.formulas.values() for node in walk(formula))
        return frozenset(float(node.digits) for node in nodes if isinstance(node, Number))

    @cached_property
    def lookups(self) -> list[str]:
        """The steps that are read from a table or a chart."""

        def is_read(node: Node) -> bool:
            return isinstance(node, Call) or (
                isinstance(node, Operation) and node.operator in SHARED
            )

        return [name for name, formula in self.formulas.items() if is_read(formula)]

    @cached_property
    def iterated(self) -> frozenset[str]:
        """The steps that a student may go through several times, from a first guess."""
        graph = self.template.graph
        roots = {
            name for name, step in graph.steps.items() if step.iteration or _is_root(step.formula)
        }
        return frozenset(
            name for name in graph.steps if not roots.isdisjoint(graph.upstream([name]))
        )

    @cached_property
    def _index(self) -> Index[Piece]:
        found: dict[tuple[object, ...], Piece] = {}
        for step, formula in self._list_pieces():
            vector = self.vector(formula)
            is_whole = formula == Name(step)
            if is_whole or varies(vector):
                mark = (is_whole and step, *(f"{value:.6g}" for value in vector))
                found.setdefault(mark, Piece(step, formula, vector))
        return Index((piece.vector[0], piece) for piece in found.values())

    def _list_pieces(self) -> Iterator[tuple[str, Node]]:
        graph = self.template.graph
        names = [*sorted(self.formulas, key=lambda name: name not in self.asked), *graph.givens]
        yield from ((name, Name(name)) for name in names)
        for name, formula in self.formulas.items():
            step = graph.steps.get(name)
            unknown = {formula.unknown: name} if isinstance(formula, Root) else {}
            sides = [_rename(side, unknown) for side in list_sides(formula)]
            if step:
                sides += [
                    s for premise in step.premises if not premise.function for s in premise.sides
                ]
                sides += [step.stated] if step.stated else []
            for whole in (formula, *sides):
                yield from ((name, piece) for piece in list_pieces(whole, self.formulas))
        for name, measure in graph.measures.items():
            if measure.dimension == LENGTH:
                yield name, apply("/", Name(name), _TWO)
                yield name, apply("*", _TWO, Name(name))
        temperatures = [name for name, measure in graph.measures.items() if measure.level == 1]
        for one, other in combinations(temperatures[:12], 2):
            yield other, apply("-", Name(one), Name(other))

    def _sample(self, cases: Cases) -> list[dict[str, float]]:
        """Real draws keep the ties between givens. Those that never vary are moved a little."""
        graph, source = self.template.graph, random.Random(0)
        sample = sorted(_list_draws(graph), key=lambda values: list_cases(graph, values) != cases)
        tied = graph.upstream(
            n for g in graph.givens.values() if g.derivation for n in g.derivation.step.needs
        )
        computes = {name: compile_formula(formula) for name, formula in self.formulas.items()}
        points = []
        for index in range(POINTS):
            drawn = sample[index % len(sample)]
            still = [
                name
                for name, given in graph.givens.items()
                if len({draw[name] for draw in sample[:POINTS]}) == 1
                if not (given.is_whole or given.derivation or given.table or name in tied)
            ]
            for spread in SPREADS:
                point = {name: constant.value for name, constant in CONSTANTS.items()} | drawn
                for name in still:
                    size = 50 if graph.givens[name].unit.is_temperature else drawn[name]
                    point[name] += size * source.uniform(-spread, spread)
                with suppress(*FAILURES):
                    for name in graph.steps:
                        point[name] = computes[name](point)
                    break
            else:
                point |= drawn
            for part in self._formula_parts:
                for name, ends in part.ends.items():
                    point.setdefault(
                        name, source.uniform(*try_each(lambda end: evaluate(end, point), ends))
                    )  # noqa: B023
            for name in self.formulas.keys() - graph.steps.keys():
                (point[name],) = try_each(computes[name], [point])
            points.append(point)
        return points


def find_key(variant: Variant) -> Key:
    return _make_key(variant.template, list_cases(variant.template.graph, variant.values))


_make_key = lru_cache(maxsize=32)(Key)


def list_cases(graph: Graph, values: Values) -> Cases:
    return tuple((name, _settle(formula, values)) for name, formula in _list_choices(graph))


@lru_cache(maxsize=128)
def _list_choices(graph: Graph) -> list[tuple[str, Node]]:
    def is_choice(node: Node) -> bool:
        return isinstance(node, Operation) and node.operator in ("if", "min", "max", "abs")

    steps = graph.steps.items()
    return [(name, s.formula) for name, s in steps if any(map(is_choice, walk(s.formula)))]


def _settle(formula: Node, values: Values) -> Node:
    """A student writes the branch that their own values take."""

    def choose(node: Node) -> Node:
        with suppress(*FAILURES, KeyError):
            match node:
                case Operation("if", (test, a, b)):
                    return a if evaluate(test, values) else b
                case Operation("min" | "max", (a, b)):
                    return a if evaluate(a, values) == evaluate(node, values) else b
                case Operation("abs", (a,)):
                    return a if evaluate(a, values) >= 0 else apply("neg", a)
        return node

    return rewrite(formula, choose)


@lru_cache(maxsize=32)
def _list_draws(graph: Graph) -> list[dict[str, float]]:
    outcomes = islice(tries(graph, seed=0), TRIES)
    found = list(islice((each[1] for each in outcomes if not isinstance(each, Fault)), DRAWS))
    return found or [values for _, values in islice(draws(graph, 0), POINTS)]


def _is_root(formula: Node) -> bool:
    return any(isinstance(node, Root | Call) for node in walk(formula))


def _rename(formula: Node, names: Mapping[str, str]) -> Node:
    def change(node: Node) -> Node:
        return (
            replace(node, name=names.get(node.name, node.name)) if isinstance(node, Name) else node
        )

    return rewrite(formula, change)
