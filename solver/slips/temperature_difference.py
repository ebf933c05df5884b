"""A temperature for a temperature difference, or the reverse."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.factors import add, list_terms
from solver.formulas.tree import Name, Node, Number, Operation, apply, names_in, substitute, walk
from solver.language import phrase
from solver.slips.base import (
    CELSIUS_ZERO,
    Alteration,
    Draft,
    Scene,
    SlipKind,
    list_sites,
    list_whole,
)
from solver.units.dimension import TEMPERATURE
from solver.units.reading import parse_unit

_NO_START = phrase(
    en="Your answer seems to be a temperature difference. Add the temperature that it starts from.",
    fr="Votre réponse semble être un écart de température. Ajoutez-lui la température de départ.",
)
_NOT_THE_DROP = phrase(
    en="Your answer seems to be a temperature. The question asks for a difference.",
    fr="Votre réponse semble être une température. La question demande un écart.",
)


class TemperatureDifference(SlipKind):
    name = "temperature_difference"
    share = 0.08
    is_a_symptom = True
    message = phrase(
        en="A temperature and a temperature difference seem to have been mixed up. A difference "
        "is the same number in K and in °C.",
        fr="Une température et un écart de température semblent avoir été confondus. Un écart a "
        "la même valeur en K et en °C.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_sites(formula):
            match node:
                case Operation("-", (hot, cold)) if scene.is_temperature(cold):
                    yield Draft(put(hot), weight=0.5)
                    yield Draft(put(apply("-", hot, CELSIUS_ZERO)))
                    yield Draft(put(apply("+", node, CELSIUS_ZERO)))
        for name in names_in(formula) if scene.path else ():
            # T_air + (T_wall - T_air)/n becomes T_wall/n.
            if scene.measures[name].level == 1 and list(walk(formula)).count(Name(name)) > 1:
                yield Draft(substitute(formula, {name: Number("0", parse_unit("degC"))}))
        for node, parent, put in list_whole(formula, "+", "-"):
            changes = [term for term in list_terms(node) if not scene.is_temperature(term[0])]
            if changes and scene.is_temperature(node):
                # A formula has no scale, and a number is given in °C.
                change = add((term, sign * changes[0][1]) for term, sign in changes)
                read = apply("+", change, CELSIUS_ZERO) if scene.path else change
                is_result = not parent and (not scene.path or formula is scene.steps[-1].formula)
                yield Draft(put(read), _NO_START if is_result else self.message, 2)

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        """The temperature at the end of a drop, for the drop."""
        result = scene.steps[-1]
        if result.measure.dimension == TEMPERATURE and result.measure.level != 1:
            for start in (Name(given.name) for given in scene.givens if given.unit.is_temperature):
                for sign in "+-":
                    end = apply("-", apply(sign, start, Name(result.name)), CELSIUS_ZERO)
                    yield Alteration({result.name: end}, _NOT_THE_DROP, 0.5)

    def distort(self, result: Node, measure: Measure) -> Iterator[Draft]:
        if measure.dimension == TEMPERATURE:
            yield Draft(apply("+", result, CELSIUS_ZERO))
            yield Draft(apply("-", result, CELSIUS_ZERO))
