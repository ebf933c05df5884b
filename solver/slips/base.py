"""What a kind of slip says of itself."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.tree import Node, Number, apply
from solver.graph.model import Given, Step
from solver.language import NO_TEXT, Text

Measures = Mapping[str, Measure]

CELSIUS_ZERO = Number("273.15")


@dataclass(frozen=True)
class Alteration:
    """What some givens or steps become. A formula may use the right value of its own name."""

    formulas: Mapping[str, Node]
    message: Text = NO_TEXT
    """More precise than the kind's own message, for when no other alteration of the kind fits."""


class SlipKind:
    """A kind overrides whichever of the three methods it needs."""

    name: str
    message: Text
    is_a_symptom = False
    """Whether it is too general to be stored as the cause of another slip that fits."""

    def miswrite(self, formula: Node, measures: Measures) -> Iterable[Node]:
        """Wrong versions of one formula. Each is tried on each step, the others staying right."""
        return ()

    def alter(self, quantities: Sequence[Given | Step]) -> Iterable[Alteration]:
        """Changes to givens, or to several steps at once, among those that a part depends on."""
        return ()

    def distort(self, result: Node, measure: Measure) -> Iterable[Node]:
        """Wrong versions of the final result. These describe a gap, whatever its cause."""
        return ()


def times(node: Node, factor: float) -> Node:
    return apply("*", Number(repr(factor)), node)


def is_temperature(node: Node, measures: Measures) -> bool:
    return measure_formula(node, measures).level == 1
