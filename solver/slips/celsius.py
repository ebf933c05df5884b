"""Degrees Celsius in a formula that needs kelvins."""

from collections.abc import Iterator

from solver.formulas.tree import Name, Node, apply, names_in, substitute
from solver.graph.model import Step
from solver.language import phrase
from solver.slips.base import CELSIUS_ZERO, Alteration, Scene, SlipKind


class Celsius(SlipKind):
    name = "celsius_for_kelvin"
    share = 0.1
    message = phrase(
        en="Check that temperatures are in kelvins, not °C, where the formula needs them.",
        fr="Vérifiez que les températures sont en kelvins, et non en °C, là où il le faut.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        formulas = {s.name: _in_celsius(s, scene) for s in scene.steps if s.measure.needs_kelvin}
        yield Alteration(formulas)
        yield from (Alteration({name: formula}) for name, formula in formulas.items())


def _in_celsius(step: Step, scene: Scene) -> Node:
    temperatures = [name for name in names_in(step.formula) if scene.measures[name].level == 1]
    formula = substitute(step.formula, {n: apply("-", Name(n), CELSIUS_ZERO) for n in temperatures})
    # Whoever works in °C reads a resulting temperature in °C too.
    return apply("+", formula, CELSIUS_ZERO) if step.measure.level == 1 else formula
