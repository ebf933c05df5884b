"""A wrong sign."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Name, Node, Operation, apply
from solver.language import phrase
from solver.slips.base import CELSIUS_ZERO, Alteration, Draft, Scene, SlipKind, list_sites

_LOST_MINUS = phrase(
    en="Check that you have kept the sign of {symbol}.",
    fr="Vérifiez que vous avez conservé le signe de {symbol}.",
)


class Sign(SlipKind):
    name = "sign"
    share = 0.05
    is_a_symptom = True
    message = phrase(en="A sign seems to be wrong.", fr="Un signe semble faux.")

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_sites(formula):
            match node:
                case Operation("-", (left, right)) if scene.is_temperature(right):
                    yield Draft(put(apply("-", right, left)))
                case Operation("-", (left, right)):
                    yield Draft(put(apply("+", left, right)))
                case Operation("+", (left, right)):
                    yield Draft(
                        put(apply("-", left, right)),
                        weight=1 if scene.is_temperature(left) else 0.2,
                    )
                case Operation("neg", (argument,)):
                    yield Draft(put(argument))

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for given in scene.givens:
            node, options = Name(given.name), given.options
            if len(options) and options[0] < 0:
                lost: Node = apply("abs", node)
                if given.unit.ascii == "degC":
                    lost = apply("+", apply("abs", apply("-", node, CELSIUS_ZERO)), CELSIUS_ZERO)
                yield Alteration({given.name: lost}, scene.name(_LOST_MINUS, symbol=node), 2)

    def distort(self, result: Node, measure: Measure) -> Iterator[Draft]:
        if measure.level != 1:
            yield Draft(apply("neg", result))
