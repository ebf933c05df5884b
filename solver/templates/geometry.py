"""The `[[= formula]]` in a figure's attributes: check it, and work it out as a plain number."""

import re
from collections.abc import Mapping
from decimal import Decimal
from xml.sax.saxutils import unescape

from solver.formulas.dimensions import Spin, describe
from solver.formulas.evaluation import Values
from solver.formulas.grammar import parse_formula
from solver.formulas.tree import FormulaError
from solver.graph.model import Graph, Step
from solver.graph.steps import plain_step
from solver.language import say
from solver.templates.branches import FORMULA
from solver.units.dimension import PURE_NUMBER
from solver.units.usual import si_unit

MAX_FORMULAS = 500
LARGEST = 1e9

COMPUTED = re.compile(rf"\[\[ *+=({FORMULA})\]\]")

_TURNING = re.compile(r"(?:rotate|skew[XY])\s*\(\s*-?\Z")
_GEOMETRY = re.compile(r"[cfdr]?[xy][12]?|r|width|height|d|points|transform|viewBox|stroke-width")
_SIZES = ("r", "rx", "ry", "width", "height", "stroke-width")
_NUMBERS = re.compile(
    r"(?:[-+]?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?(?:p[xtc]|[cem]m|in|%)?(?:[ ,]++|$))++"
)
_COMMANDS = re.compile(
    r"matrix|translate|scale|rotate|skew[XY]|[()]|(?<![a-df-yA-Y])[achlmqstvzACHLMQSTVZ](?![a-ln-zA-LN-Z])"
)


def compile_geometry(tags: str, graph: Graph) -> Mapping[str, Step]:
    """The formulas of these tags, by their text. Raises ValueError."""
    found, formulas = list(COMPUTED.finditer(tags)), {}
    if len(found) > MAX_FORMULAS:
        raise ValueError(
            say(
                "A figure holds up to {most} formulas. Move shapes together in a <g>.",
                most=MAX_FORMULAS,
            )
        )
    for match in found:
        text = unescape(match[1]).strip()
        is_angle = bool(_TURNING.search(tags[max(match.start() - 20, 0) : match.start()]))
        try:
            formulas[match[1]] = _compile(text, graph, is_angle)
        except ValueError as error:
            raise ValueError(
                say("In [[= {formula}]]: {error}", formula=text[:60], error=error)
            ) from None
    return formulas


def _compile(text: str, graph: Graph, is_angle: bool) -> Step:
    tree = parse_formula(text, graph.measures)
    try:
        step = plain_step("x", tree, graph.measures, ())
    except FormulaError as error:
        remedy = say("In a drawing, make each length a ratio: 20 + 300*a/L, or 50*a/(1 [m]).")
        raise ValueError(f"{error} {remedy}") from None
    dimension = step.measure.dimension
    if dimension != PURE_NUMBER:
        raise ValueError(
            say(
                "A drawing takes a pure number, and this is {dimension}. Divide it by a like "
                "quantity, or by 1 [{unit}].",
                dimension=describe(dimension),
                unit=si_unit(dimension).ascii,
            )
        )
    if is_angle and step.measure.spin in (Spin.RADIANS, Spin.TURNS):
        raise ValueError(say("This angle is in radians, and SVG takes degrees. Divide it by 1°."))
    return step


def write_number(formula: Step, values: Values) -> str:
    """Raises one of FAILURES."""
    value = formula.compute(values)
    if not abs(value) < LARGEST:
        raise OverflowError
    return f"{Decimal(f'{round(value, 9) + 0.0:.6g}'):f}"


def is_drawable(name: str, value: str) -> bool:
    """Whether an attribute that must hold numbers does, and no size is negative."""
    if "[[" in value or (name in _SIZES and value.lstrip().startswith("-")):
        return False
    if not _GEOMETRY.fullmatch(name):
        return True
    if name in ("d", "transform", "points"):
        # These hold commands too, and numbers that no space sets apart.
        value = re.sub(r"(?<=\d)-", " -", _COMMANDS.sub(" ", value))
        value = re.sub(r"(\.\d++)(?=\.)", r"\1 ", value)
    return not value.strip() or bool(_NUMBERS.fullmatch(" ".join(value.split())))
