"""A ratio upside down: a conductance for a resistance, h for 1/h, a product for a quotient."""

from collections.abc import Iterator
from itertools import combinations

from solver.formulas.dimensions import Measure
from solver.formulas.factors import ONE, list_factors, multiply
from solver.formulas.tree import Node, Number, Operation, apply
from solver.language import phrase
from solver.slips.base import Draft, Scene, SlipKind, list_sites, list_whole

_MOST_FACTORS = 4
_WRONG_SIDE = phrase(
    en="Check whether {symbol} multiplies or divides.",
    fr="Vérifiez si {symbol} multiplie ou divise.",
)


class Reciprocal(SlipKind):
    name = "reciprocal"
    share = 0.07
    is_a_symptom = True
    message = phrase(
        en="Check that no ratio is upside down.", fr="Vérifiez qu'aucun rapport n'est inversé."
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_sites(formula):
            match node:
                case Operation("/", (above, below)) if not isinstance(below, Number):
                    is_ratio = scene.measure(above).dimension == scene.measure(below).dimension
                    yield Draft(put(apply("/", below, above)), weight=1.5 if is_ratio else 0.5)
        for node, _, put in list_whole(formula, "*", "/"):
            factors = list_factors(node)
            for index, (factor, side) in enumerate(factors):
                if not isinstance(factor, Number):
                    moved = multiply([*factors[:index], (factor, -side), *factors[index + 1 :]])
                    detail = scene.name(_WRONG_SIDE, symbol=factor)
                    yield Draft(put(moved), detail, 0.4 if side < 0 else 0.15)
            # A law rearranged wrongly, as h = Nu D/k, has two of its factors change sides.
            for pair in combinations(factors[:_MOST_FACTORS], 2):
                if pair[0][1] * pair[1][1] < 0 and len(factors) > 2:
                    swapped = [(f, -side if (f, side) in pair else side) for f, side in factors]
                    yield Draft(put(multiply(swapped)), weight=0.15)

    def distort(self, result: Node, measure: Measure) -> Iterator[Draft]:
        if measure.level != 1:
            yield Draft(apply("/", ONE, result))
