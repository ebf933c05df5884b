"""Givens, steps and requirements, checked and ready to compute."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import FAILURES, Compiled, Values, describe_failure
from solver.formulas.tree import Node, Operation, names_in
from solver.graph.fields import Place
from solver.language import NO_TEXT, Text, say
from solver.numerics.effort import NoValueError
from solver.routines.tables import OwnTable
from solver.units.unit import Unit


@dataclass(frozen=True)
class Grid:
    """Evenly spaced values, which are never all listed."""

    start: Decimal
    step: Decimal
    count: int

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> Decimal:
        return self.start + index * self.step


@dataclass(frozen=True)
class Given:
    name: str
    unit: Unit
    tex: Text
    options: Grid | tuple[Decimal, ...]
    textbook: Decimal | None
    table: str | None = None
    """The table whose drawn row picks among the options."""
    derivation: "Derivation | None" = None

    @cached_property
    def measure(self) -> Measure:
        return Measure.of(self.unit)

    @cached_property
    def is_whole(self) -> bool:
        """Whether it is a pure number, and a whole one in every draw."""
        options = self.options
        values = (options.start, options.step) if isinstance(options, Grid) else options
        return (
            bool(values)
            and not self.unit.factors
            and not any(value != value.to_integral_value() for value in values)
        )


@dataclass(frozen=True)
class Derivation:
    """How a given follows from those before it. It is rounded, then shown and stored like any."""

    step: "Step"
    figures: int


@dataclass(frozen=True)
class Iteration:
    """How a student would reach a root by hand."""

    start: Compiled
    advance: Compiled
    formula: Node


@dataclass(frozen=True)
class Table:
    labels: tuple[Text, ...]
    textbook: int


@dataclass(frozen=True)
class AuthorSlip:
    """What a student who goes wrong at this step computes in its place."""

    name: str
    formula: Node
    compute: Compiled
    message: Text


@dataclass(frozen=True)
class Premise:
    """An equation that the solution states once, before the first step that rests on it."""

    sides: tuple[Node, ...]
    place: Place
    explain: Text = NO_TEXT
    function: Text = NO_TEXT
    """Where it defines one: its TeX. The sides are then its parameters, and lastly its formula."""


@dataclass(frozen=True)
class Step:
    name: str
    formula: Node
    compute: Compiled
    measure: Measure
    tex: Text
    place: Place
    unit: Unit | None = None
    explain: Text = NO_TEXT
    slips: tuple[AuthorSlip, ...] = ()
    ranges: tuple["Requirement", ...] = ()
    """Those of the shared functions that it calls."""
    iteration: Iteration | None = None
    calls: tuple[Operation, ...] = ()
    """Of shared functions, which the formula has written out."""
    stated: Node | None = None
    """What its author wrote, where algebra has made another formula of it."""
    premises: tuple[Premise, ...] = ()
    components: tuple[Node, ...] = ()
    """The real and imaginary parts of a complex one, whose own value is its modulus."""

    @cached_property
    def needs(self) -> list[str]:
        return names_in(self.formula)


@dataclass(frozen=True)
class Requirement:
    text: Text
    needs: list[str]
    holds: Callable[[Values], object]
    place: Place


@dataclass(frozen=True)
class Draw:
    """The givens of one variant, each in its own unit, and the row taken from each table."""

    givens: Mapping[str, Decimal]
    rows: Mapping[str, int] = field(default_factory=dict)


class StepError(ArithmeticError):
    def __init__(self, step: Step, cause: str, *, is_a_fault: bool = True) -> None:
        super().__init__(say("the step {name} fails: {cause}", name=step.name, cause=cause))
        self.step, self.is_a_fault = step, is_a_fault


@dataclass(frozen=True, eq=False)
class Graph:
    givens: Mapping[str, Given]
    tables: Mapping[str, Table]
    steps: Mapping[str, Step]
    """Each comes after those that it needs."""
    requirements: tuple[Requirement, ...]
    data: tuple[OwnTable, ...] = ()
    functions: Mapping[str, Premise] = field(default_factory=dict)
    """The definition of each step with parameters."""

    @cached_property
    def quantities(self) -> Mapping[str, Given | Step]:
        return {**self.givens, **self.steps}

    @cached_property
    def measures(self) -> Mapping[str, Measure]:
        return {name: quantity.measure for name, quantity in self.quantities.items()}

    def upstream(self, names: Iterable[str]) -> list[str]:
        """These names and all that they depend on, in the order of computation."""
        wanted = set(names)
        for step in reversed(list(self.steps.values())):
            if step.name in wanted:
                wanted.update(step.needs)
        return [name for name in self.quantities if name in wanted]

    def derive(self, givens: Mapping[str, Decimal]) -> dict[str, Decimal]:
        """All the givens, those that are missing being derived. Raises StepError."""
        whole: dict[str, Decimal] = {}
        values: dict[str, float] = {}
        for name, given in self.givens.items():
            if name not in givens and (how := given.derivation):
                value = given.unit.from_si(run_step(how.step, how.step.compute, values))
                whole[name] = Decimal(f"{value:.{how.figures - 1}e}")
            else:
                whole[name] = givens[name]
            values[name] = given.unit.to_si(float(whole[name]))
        return whole

    def in_si(self, draw: Draw) -> dict[str, float]:
        givens = draw.givens
        return {name: float(givens[name]) * scale + zero for name, scale, zero in self._conversions}

    @cached_property
    def _conversions(self) -> list[tuple[str, float, float]]:
        return [(name, g.unit.scale, g.unit.to_si(0)) for name, g in self.givens.items()]

    def solve(self, draw: Draw) -> dict[str, float]:
        """Every given and step in SI units. Raises StepError."""
        values = self.in_si(draw)
        for step in self.steps.values():
            values[step.name] = run_step(step, step.compute, values)
        return values

    def recompute(
        self, values: Values, changes: Mapping[str, Compiled], *, names: Iterable[str]
    ) -> dict[str, float]:
        """Solve again over `names` (see `upstream`), some computed differently. Raises StepError.

        A change sees the altered values of what comes before it, and its own name unaltered.
        """
        altered = dict(values)
        moved: set[str] = set()
        for name in names:
            step = self.steps.get(name)
            if step is None and name in changes:
                altered[name] = changes[name](altered)
            elif step and (name in changes or not moved.isdisjoint(step.needs)):
                altered[name] = run_step(step, changes.get(name, step.compute), altered)
            else:
                continue
            moved.add(name)
        return altered


def run_step(step: Step, compute: Compiled, values: Values) -> float:
    try:
        value = compute(values)
    except FAILURES as error:
        is_a_fault = not isinstance(error, NoValueError)
        raise StepError(step, describe_failure(error), is_a_fault=is_a_fault) from None
    if not math.isfinite(value):
        raise StepError(step, say("its value is too large"))
    return value


def fixed(value: float) -> Compiled:
    """A change that holds a name at one value."""
    return lambda _: value
