"""Degrees Celsius in a formula that needs kelvins."""

from collections.abc import Iterator, Sequence

from solver.formulas.tree import Name, Node, apply, names_in, substitute
from solver.graph.model import Given, Step
from solver.language import phrase
from solver.slips.base import CELSIUS_ZERO, Alteration, Measures, SlipKind


class Celsius(SlipKind):
    name = "celsius_for_kelvin"
    message = phrase(
        en="Check that temperatures are in kelvins, not °C, where the formula needs them.",
        fr="Vérifiez que les températures sont en kelvins, et non en °C, là où il le faut.",
    )

    def alter(self, quantities: Sequence[Given | Step]) -> Iterator[Alteration]:
        measures = {quantity.name: quantity.measure for quantity in quantities}
        steps = [q for q in quantities if isinstance(q, Step) and q.measure.needs_kelvin]
        formulas = {step.name: _in_celsius(step, measures) for step in steps}
        yield Alteration(formulas)
        yield from (Alteration({name: formula}) for name, formula in formulas.items())


def _in_celsius(step: Step, measures: Measures) -> Node:
    temperatures = [name for name in names_in(step.formula) if measures[name].level == 1]
    formula = substitute(step.formula, {n: apply("-", Name(n), CELSIUS_ZERO) for n in temperatures})
    # Whoever works in °C reads a resulting temperature in °C too.
    return apply("+", formula, CELSIUS_ZERO) if step.measure.level == 1 else formula
