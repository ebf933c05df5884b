"""A law that takes bare numbers in stated units, and gives one."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from solver.formulas.dimensions import Measure, describe, measure_formula
from solver.formulas.plain import to_plain
from solver.formulas.precedence import ATOM, precedence
from solver.formulas.tree import Call, FormulaError, Name, Node, Routine, substitute
from solver.formulas.typesetting import Typesetter
from solver.language import say
from solver.units.dimension import PURE_NUMBER
from solver.units.unit import Unit


@dataclass(frozen=True)
class NumberIn(Routine):
    """The number that a quantity has in a unit."""

    unit: Unit

    def compute(self, *arguments: float) -> float:
        return self.unit.from_si(*arguments)

    def measure(self, arguments: tuple[Node, ...], names: Mapping[str, Measure]) -> Measure:
        found = measure_formula(arguments[0], names)
        if found.dimension != self.unit.dimension:
            raise FormulaError(
                say(
                    "“{formula}” is {dimension}, so it cannot be counted in {unit}.",
                    formula=to_plain(arguments[0]),
                    dimension=describe(found.dimension),
                    unit=self.unit.ascii,
                )
            )
        if self.unit.zero and found.level == 0 and found.is_sure:
            raise FormulaError(
                say(
                    "“{formula}” is a temperature difference. Count it in delta_{unit}.",
                    formula=to_plain(arguments[0]),
                    unit=self.unit.ascii,
                )
            )
        return Measure(needs_kelvin=True)

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        is_alone = precedence(arguments[0]) == ATOM
        return typesetter.tex(arguments[0]) if is_alone else typesetter.applied("", arguments)

    def plain(self, arguments: tuple[Node, ...]) -> str:
        text = to_plain(arguments[0])
        return text if precedence(arguments[0]) == ATOM else f"({text})"


@dataclass(frozen=True)
class QuantityIn(Routine):
    """The quantity that a number stands for."""

    unit: Unit

    def compute(self, *arguments: float) -> float:
        return self.unit.to_si(*arguments)

    def measure(self, arguments: tuple[Node, ...], names: Mapping[str, Measure]) -> Measure:
        found = measure_formula(arguments[0], names)
        if found.dimension != PURE_NUMBER or found.is_truth:
            raise FormulaError(
                say(
                    "An empirical law works on bare numbers, but this one is {dimension}. Under "
                    "“empirical”, give the unit of each of its quantities.",
                    dimension=describe(found.dimension),
                )
            )
        return replace(Measure.of(self.unit), needs_kelvin=True)

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        unit = rf"\;{self.unit.tex(typesetter.lang)}" if self.unit.factors else ""
        return typesetter.applied("", arguments) + unit

    def plain(self, arguments: tuple[Node, ...]) -> str:
        return f"({to_plain(arguments[0])}) [{self.unit.ascii}]"


def make_empirical(formula: Node, units: Mapping[str, Unit], result: Unit) -> Node:
    counted = {name: Call(NumberIn(unit), (Name(name),)) for name, unit in units.items()}
    law = substitute(formula, counted)
    return Call(QuantityIn(result), (law,)) if result.factors else law
