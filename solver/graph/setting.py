"""Give a given a value of one's own, as in `r1=30 mm`."""

from decimal import Decimal

from solver.answers.quantity import read_quantity
from solver.formulas.dimensions import describe
from solver.formulas.grammar import suggest
from solver.graph.model import Graph
from solver.language import UnreadableError


def read_setting(graph: Graph, setting: str) -> tuple[str, Decimal]:
    """The given's name, and its value in the given's own unit. Raises ValueError."""
    name, equals, text = (piece.strip() for piece in setting.partition("="))
    if not equals:
        raise ValueError(f"“{setting}” sets nothing. Write it as 'NAME=VALUE UNIT'.")
    if name not in graph.givens:
        remedy = suggest(name, graph.givens) or f"The givens are {', '.join(graph.givens)}."
        raise ValueError(f"“{name}” is not a given of this problem. {remedy}")
    unit = graph.givens[name].unit
    try:
        reading = read_quantity(text, unit, "en")
    except UnreadableError as error:
        raise ValueError(f"“{setting}” cannot be read. {error}") from None
    if reading.remark:
        # A student sees how an answer was read, and knows their page's language. Here, nobody does.
        raise ValueError(f"The comma in “{setting}” has two readings. Use a point, or no mark.")
    if not reading.fits:
        raise ValueError(
            f"“{setting}” has the wrong dimension: {name} is {describe(unit.dimension)}."
        )
    if unit.is_temperature and not reading.unit.is_temperature:
        raise ValueError(
            f"“{setting}” is a difference, but {name} is a temperature. Use degC or K."
        )
    if unit.is_temperature and reading.si < 0:
        raise ValueError(f"“{setting}” is below absolute zero.")
    if reading.unit == unit:
        return name, Decimal(repr(reading.number.value))
    # Converting leaves noise in the last bits: 30 mm is 3 cm, not 2.9999999999999996.
    value = unit.from_si(reading.si)
    return name, Decimal(f"{round(value, 10) if unit.is_temperature else value:.15g}")
