"""The brackets of a sum or of a denominator left out."""

from collections.abc import Iterator

from solver.formulas.factors import add, list_factors, list_terms, multiply
from solver.formulas.tree import Node
from solver.language import phrase
from solver.slips.base import Draft, Scene, SlipKind, list_whole

_DENOMINATOR = phrase(
    en="Check the brackets round a denominator: on a calculator, a/b*c multiplies by c.",
    fr="Vérifiez les parenthèses d'un dénominateur : sur une calculatrice, a/b*c multiplie par c.",
)


class Brackets(SlipKind):
    name = "brackets"
    share = 0.02
    message = phrase(
        en="Check your brackets: a factor seems to apply to one term of a sum, not to all of it.",
        fr="Vérifiez vos parenthèses : un facteur semble ne porter que sur un terme d'une somme.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_whole(formula, "*", "/"):
            factors = list_factors(node)
            below = [pair for pair in factors if pair[1] < 0]
            if len(below) > 2:
                raised = ((factor, 1) for factor, _ in below[1:])
                above = (pair for pair in factors if pair[1] > 0)
                yield Draft(put(multiply([*above, below[0], *raised])), _DENOMINATOR)
            for index, (factor, side) in enumerate(factors):
                first, *middle = list_terms(factor)
                if not middle or scene.is_temperature(first[0]):
                    continue
                before, after, (last, sign) = factors[:index], factors[index + 1 :], middle.pop()
                opening = multiply([*before, (first[0], side)]), 1
                yield Draft(put(add([opening, *middle, (multiply([(last, 1), *after]), sign)])))
