"""Compare formulas up to an added constant, or up to a constant factor."""

from dataclasses import dataclass
from functools import cached_property

from solver.answers.domain import Domain
from solver.answers.equality import Comparison
from solver.formulas.tree import Name, Node, apply, substitute


@dataclass(frozen=True, eq=False)
class LooseDomain(Domain):
    """A constant is whatever holds none of the variables."""

    variables: tuple[str, ...] = ()
    is_a_factor: bool = False

    @cached_property
    def _doubled(self) -> Domain:
        """Each point has a second place for the variables: that of another point."""
        others = [*self.points[1:], *self.points[:1]]
        points = [
            {**point, **{f"{name}'": other[name] for name in self.variables}}
            for point, other in zip(self.points, others, strict=True)
        ]
        return Domain(points, self.countable)

    def _between_places(self, formula: Node) -> Node:
        there = substitute(formula, {name: Name(f"{name}'") for name in self.variables})
        return apply("/" if self.is_a_factor else "-", formula, there)

    def compare(self, answer: Node, reference: Node) -> Comparison:
        plainly = super().compare(answer, reference)
        if plainly is not Comparison.DIFFERENT:
            return plainly
        loosely = self._doubled.compare(*map(self._between_places, (answer, reference)))
        return loosely if loosely is Comparison.EQUAL else plainly
