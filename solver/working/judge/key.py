"""The solution as a working is checked against it: its steps and their pieces, on sample draws."""

import random
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import cycle, islice

from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.operators import CONSTANTS
from solver.formulas.tree import (
    Call,
    Name,
    Node,
    Number,
    Operation,
    Root,
    apply,
    rewrite,
    walk,
)
from solver.graph.drawing import draws, tries
from solver.graph.fields import Fault
from solver.graph.model import Given, Graph
from solver.language import Text, in_any_language
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart, list_quantities
from solver.physics.catalogue import SHARED
from solver.routines.lookups import Lookup
from solver.templates.loading import Template
from solver.units.dimension import LENGTH
from solver.units.reading import parse_unit
from solver.variants.variant import Variant
from solver.working.judge.pieces import list_kin, list_pieces, list_sides
from solver.working.vectors import POINTS, Index, Vector, are_equal, try_each, varies

TRIES = 400
DRAWS = 3 * POINTS
SPREADS = (0.08, 0.02, 0.004, 0.0)

_RESISTANCES = [parse_unit(unit).dimension for unit in ("K/W", "m*K/W", "m**2*K/W")]
_UNSIGNED = {*_RESISTANCES, *(each**-1 for each in _RESISTANCES), LENGTH**2}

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
        self.asked, self.variables = set(self.parts), dict[str, tuple[Node, ...]]()
        self.labels: dict[str, Text] = {}
        """Of the formula parts whose answer is no step."""
        for part in template.parts.values():
            if isinstance(part, ExpressionPart):
                self.variables |= part.ends
                self.asked.add(name := part.step or f"({part.name})")
                self.formulas.setdefault(name, part.source)
                if not (part.step or part.up_to):
                    self.labels[name] = part.tex or in_any_language(part.name)
        read = (node for f in list(self.formulas.values()) for node in walk(f) if _is_read(node))
        named = {formula: name for name, formula in self.formulas.items() if _is_read(formula)}
        for node in read:
            self.formulas[named.setdefault(node, f"(table {len(named)})")] = node
        self.lookups = list(named.values())
        """What is read from a table or a chart."""
        self.points = self._sample(cases)
        self.vectors = {name: self.vector(Name(name)) for name in self.points[0]}

    def vector(self, formula: Node) -> Vector:
        return try_each(lambda point: evaluate(formula, point), self.points)

    def find(self, vector: Vector, *, is_temperature: bool = False) -> list[Piece]:
        """Whole steps come first."""
        near = self._index.near(vector[0])
        return [p for p in near if are_equal(vector, p.vector, is_temperature=is_temperature)]

    def is_unsigned(self, piece: Piece) -> bool:
        """Whether no convention of signs can turn it negative."""
        measure = self.template.graph.measures.get(piece.step)
        is_positive = not any(value <= 0 for value in piece.vector)
        return piece.is_whole and is_positive and bool(measure and measure.dimension in _UNSIGNED)

    def near(self, value: float) -> Iterator[Piece]:
        return self._index.near(value)

    @cached_property
    def numbers(self) -> frozenset[float]:
        """Those that its formulas hold, such as a correlation's."""
        nodes = (node for formula in self.formulas.values() for node in walk(formula))
        return frozenset(float(node.digits) for node in nodes if isinstance(node, Number))

    @cached_property
    def coefficients(self) -> frozenset[float]:
        """Those of its numbers that nobody would write by chance."""
        return frozenset(number for number in self.numbers if (8 * number) % 1)

    @cached_property
    def off_sheet(self) -> list[str]:
        """What a student may find by other means, and write as a number."""
        roots = (name for name, formula in self.formulas.items() if _is_root(formula))
        found = dict.fromkeys((*self.lookups, *roots))
        return sorted(found, key=lambda name: name not in self.asked)

    @cached_property
    def unindexed(self) -> frozenset[str]:
        """The formulas on which no numerical answer depends."""
        plain = {name for name, formula in self.formulas.items() if not _is_root(formula)}
        return frozenset(plain.difference(self.template.graph.upstream(self.parts)))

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
        yield from list_kin(graph)

    def _sample(self, cases: Cases) -> list[dict[str, float]]:
        """Real draws keep the ties between givens. Those that never vary are moved a little."""
        graph, source = self.template.graph, random.Random(0)
        ranked = sorted(_list_draws(graph), key=lambda values: list_cases(graph, values) != cases)
        sample = list(islice(cycle(ranked), POINTS))
        derived = (given.derivation for given in graph.givens.values() if given.derivation)
        tied = graph.upstream(name for each in derived for name in each.step.needs)
        still = [
            given
            for name, given in graph.givens.items()
            if len({draw[name] for draw in sample}) == 1
            if not (given.is_whole or given.derivation or given.table or name in tied)
        ]
        return [self._add_formulas(self._move(drawn, still, source), source) for drawn in sample]

    def _move(self, drawn: Values, givens: list[Given], source: random.Random) -> dict[str, float]:
        for spread in SPREADS:
            point = dict(drawn)
            for given in givens:
                size = 100 if given.unit.is_temperature else drawn[given.name]
                point[given.name] += size * source.uniform(-spread, spread)
            with suppress(*FAILURES):
                for name in self.template.graph.steps:
                    point[name] = evaluate(self.formulas[name], point)
                return point
        return dict(drawn)

    def _add_formulas(self, drawn: Values, source: random.Random) -> dict[str, float]:
        point = {name: constant.value for name, constant in CONSTANTS.items()} | dict(drawn)
        for name, ends in self.variables.items():
            point[name] = source.uniform(*try_each(partial(evaluate, values=point), ends))
        return self.complete(point)

    def complete(self, values: Values) -> dict[str, float]:
        """With the formulas that are no steps."""
        point = dict(values)
        for name in self.formulas.keys() - self.template.graph.steps.keys():
            (point[name],) = try_each(partial(evaluate, self.formulas[name]), [point])
        return point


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


def _is_read(node: Node) -> bool:
    if isinstance(node, Call):
        return isinstance(node.routine, Lookup)
    return isinstance(node, Operation) and node.operator in SHARED


def _is_root(formula: Node) -> bool:
    return any(isinstance(node, Root | Call) for node in walk(formula))


def _rename(formula: Node, names: Mapping[str, str]) -> Node:
    def change(node: Node) -> Node:
        return (
            replace(node, name=names.get(node.name, node.name)) if isinstance(node, Name) else node
        )

    return rewrite(formula, change)
