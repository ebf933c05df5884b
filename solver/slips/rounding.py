"""A value rounded too early, or too far."""

from collections.abc import Iterator, Sequence

from solver.formulas.operators import FUNCTIONS, SIGNIFICANT
from solver.formulas.tree import Name, Node, Number, Operation, apply
from solver.graph.model import Given, Step
from solver.language import phrase
from solver.slips.base import CELSIUS_ZERO, Alteration, Draft, Scene, SlipKind, list_sites, times
from solver.units.dimension import PURE_NUMBER


class Rounding(SlipKind):
    name = "rounding"
    share = 0.1
    farthest = 0.25
    message = phrase(
        en="You are close, and rounding too early would explain the gap. Keep four figures as you "
        "work.",
        fr="Vous êtes près du but, et un arrondi prématuré expliquerait l'écart. Gardez quatre "
        "chiffres dans vos calculs.",
    )
    too_short = phrase(
        en="Your answer is rounded too far for the precision asked for. Give more figures.",
        fr="Votre réponse est trop arrondie pour la précision demandée. Donnez plus de chiffres.",
    )
    rough_constant = phrase(
        en="A constant seems to be rounded too far. Write it exactly, or to three figures at "
        "least.",
        fr="Une constante semble trop arrondie. Écrivez sa valeur exacte, ou au moins trois "
        "chiffres.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        """An exponent such as 1/3, or a logarithm, cut to two figures."""
        for node, parent, put in list_sites(formula) if scene.path else ():
            is_function = isinstance(node, Operation) and node.operator in FUNCTIONS
            if is_function or parent == "exponent":
                yield Draft(put(apply(SIGNIFICANT, node, Number("2"))), weight=0.4)

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        steps = scene.steps[:-1]
        for figures in (2, 3):
            yield _round(steps, figures, scene, 1)
            for user in scene.steps:
                inputs = [step for step in steps if step.name in user.needs]
                if len(inputs) > 1:
                    yield _round(inputs, figures, scene, 1)
        for quantity in scene.path[:-1]:
            is_step = isinstance(quantity, Step)
            yield _round([quantity], 2, scene, 1 if is_step else 0.2)
            if is_step:
                yield _round([quantity], 3, scene, 0.5)
                yield _round(
                    [quantity], 1, scene, 0.5 if quantity.measure.dimension == PURE_NUMBER else 0.2
                )


def _round(
    quantities: Sequence[Given | Step], figures: int, scene: Scene, weight: float
) -> Alteration:
    formulas: dict[str, Node] = {}
    for quantity in quantities:
        value = quantity.formula if isinstance(quantity, Step) else Name(quantity.name)
        unit, count = scene.units.get(quantity.name), Number(str(figures))
        if quantity.measure.level == 1:
            rounded = apply(SIGNIFICANT, apply("-", value, CELSIUS_ZERO), count)
            formulas[quantity.name] = apply("+", rounded, CELSIUS_ZERO)
        else:
            # A given is rounded once it is converted.
            scale = unit.scale if unit and isinstance(quantity, Step) else 1.0
            formulas[quantity.name] = times(
                apply(SIGNIFICANT, times(value, 1 / scale), count), scale
            )
    return Alteration(formulas, weight=weight)
