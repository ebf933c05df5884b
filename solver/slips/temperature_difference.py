"""A temperature for a temperature difference, or the reverse."""

from collections.abc import Iterator

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Node, Operation, apply, edits
from solver.language import phrase
from solver.slips.base import CELSIUS_ZERO, Measures, SlipKind, is_temperature
from solver.units.dimension import TEMPERATURE


class TemperatureDifference(SlipKind):
    name = "temperature_difference"
    is_a_symptom = True
    message = phrase(
        en="A temperature and a temperature difference seem to have been mixed up. A difference "
        "is the same number in K and in °C.",
        fr="Une température et un écart de température semblent avoir été confondus. Un écart a "
        "la même valeur en K et en °C.",
    )

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        def confuse(node: Node) -> Iterator[Node]:
            match node:
                case Operation("-", (hot, cold)) if is_temperature(cold, measures):
                    yield hot
                    yield apply("-", hot, CELSIUS_ZERO)
                    yield apply("+", node, CELSIUS_ZERO)
                case Operation("+" | "-", (start, change)) if is_temperature(start, measures):
                    yield apply("+", change, CELSIUS_ZERO)
                case Operation("+", (change, start)) if is_temperature(start, measures):
                    yield apply("+", change, CELSIUS_ZERO)

        return edits(formula, confuse)

    def distort(self, result: Node, measure: Measure) -> Iterator[Node]:
        if measure.dimension == TEMPERATURE and measure.level == 0:
            yield apply("+", result, CELSIUS_ZERO)
            yield apply("-", result, CELSIUS_ZERO)
