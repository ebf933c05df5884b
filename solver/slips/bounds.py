"""A value that the physics of the problem rules out, whatever led to it."""

import re

from solver.formulas.evaluation import Values
from solver.graph.model import Graph
from solver.language import NO_TEXT, Text, phrase
from solver.parts.quantity import QuantityPart
from solver.units.dimension import TEMPERATURE
from solver.units.reading import parse_unit

NAME = "out_of_bounds"

BELOW_ZERO = phrase(
    en="Your answer is below absolute zero.", fr="Votre réponse est inférieure au zéro absolu."
)
TOO_HOT = phrase(
    en="Your answer is hotter than every temperature of the statement. Is that possible here?",
    fr="Votre réponse dépasse toutes les températures de l'énoncé. Est-ce possible ici ?",
)
TOO_COLD = phrase(
    en="Your answer is colder than every temperature of the statement. Is that possible here?",
    fr="Votre réponse est inférieure à toutes les températures de l'énoncé. Est-ce possible ici ?",
)
TOO_WIDE = phrase(
    en="Your answer exceeds the whole gap between the statement's temperatures. Is that possible "
    "here?",
    fr="Votre réponse dépasse l'écart total entre les températures de l'énoncé. Est-ce possible "
    "ici ?",
)
NOT_A_SHARE = phrase(
    en="This quantity lies between 0 and 1, and your answer does not.",
    fr="Cette grandeur est comprise entre 0 et 1, et votre réponse ne l'est pas.",
)
NEGATIVE = phrase(
    en="This quantity cannot be negative.", fr="Cette grandeur ne peut pas être négative."
)

_SHARES = re.compile(
    r"efficien|effectiveness|emissivity|absorptivity|fraction|quality"
    r"|(?:view|correction|power) factor|rendement|efficacité|émissivité|absorptivité|titre"
    r"|facteur de (?:forme|correction|puissance)",
    re.IGNORECASE,
)
_POSITIVE = "kg m**2 m**3 kg/m**3 m**2/s Pa*s K/W m*K/W m**2*K/W W/K W/(m*K) W/(m**2*K) ohm farad H"


def find_broken_bound(value: float, part: QuantityPart, graph: Graph, values: Values) -> Text:
    """A bound counts only if the right answer keeps to it in every draw."""
    draws = [values, *part.extremes]
    names = [name for name, given in graph.givens.items() if given.unit.is_temperature]

    def ends(draw: Values) -> tuple[float, float]:
        return min(draw[name] for name in names), max(draw[name] for name in names)

    if part.unit.is_temperature and value < 0:
        return BELOW_ZERO
    if part.unit.is_temperature and names:
        if value < ends(values)[0] - 1 and all(d[part.step] >= ends(d)[0] for d in draws):
            return TOO_COLD
        if value > ends(values)[1] + 1 and all(d[part.step] <= ends(d)[1] for d in draws):
            return TOO_HOT
    elif part.unit.dimension == TEMPERATURE and len(names) > 1:
        spans = [(abs(d[part.step]), ends(d)[1] - ends(d)[0]) for d in draws]
        if abs(value) > 1.02 * spans[0][1] and all(right <= span for right, span in spans):
            return TOO_WIDE
    is_share = (
        _SHARES.search(" ".join(part.ask.by_language.values()))
        and part.unit.dimension == parse_unit("").dimension
    )
    if is_share and not 0 <= value <= 1 and all(0 <= d[part.step] <= 1 for d in draws):
        return NOT_A_SHARE
    is_positive = part.unit.dimension in [parse_unit(unit).dimension for unit in _POSITIVE.split()]
    if value < 0 and is_positive and all(draw[part.step] > 0 for draw in draws):
        return NEGATIVE
    return NO_TEXT
