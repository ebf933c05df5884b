"""The values of its symbols at which a formula is tried."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from solver.answers.equality import Comparison, compare, value_at
from solver.answers.rounded_constants import agree_but_for_rounding
from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.tree import Node, Operation, names_in, walk


@dataclass(frozen=True, eq=False)
class Domain:
    points: Sequence[Values]
    countable: Collection[str] = ()
    """The symbols that may be taken for whole numbers, where a formula needs it."""

    def suit(self, formula: Node) -> "Domain":
        """With whole values for the n of `(-1)^n`."""
        if not self.countable:
            return self
        whole = {
            name
            for node in walk(formula)
            if isinstance(node, Operation) and node.operator == "^"
            if (names := [n for n in names_in(node.arguments[1]) if n in self.countable])
            if self._is_negative(node.arguments[0])
            for name in names
        }
        return self.with_whole(whole)

    def with_whole(self, names: Collection[str]) -> "Domain":
        if not names:
            return self
        points = [{**point, **{n: _whole(point[n]) for n in names}} for point in self.points]
        return replace(self, points=points, countable=[n for n in self.countable if n not in names])

    def _is_negative(self, node: Node) -> bool:
        formula = compile_formula(node)
        return all((value_at(formula, point) or 0) < 0 for point in self.points)

    def fingerprint(self, formula: Node) -> tuple[str, ...]:
        """Its first few values, which equal formulas share; empty if it has none."""
        compiled, found = compile_formula(formula), []
        for index, point in enumerate(self.suit(formula).points):
            if (value := value_at(compiled, point)) is not None:
                found.append(f"{index}:{value:.9e}")
            if len(found) == 3:
                break
        return tuple(found)

    def compare(self, answer: Node, reference: Node) -> Comparison:
        points = self.suit(answer).points
        comparison = compare(answer, reference, points)
        if comparison is Comparison.DIFFERENT and agree_but_for_rounding(answer, reference, points):
            return Comparison.EQUAL
        return comparison


def _whole(value: float) -> float:
    return float(max(1, round(value)) if value > 0 else round(value))
