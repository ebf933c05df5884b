"""Tell a student what is wrong with the dimension of their formula."""

from collections.abc import Mapping

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.tree import FormulaError, Node
from solver.language import NO_TEXT, Text, phrase
from solver.units.dimension import PURE_NUMBER, Dimension
from solver.units.usual import si_unit, usual_name

INCONSISTENT = phrase(
    en="Your formula is not dimensionally consistent: it adds terms of different dimensions, or "
    "has a dimension inside a function or an exponent.",
    fr="Votre formule n'est pas homogène : elle additionne des termes de dimensions différentes, "
    "ou place une grandeur dimensionnée dans une fonction ou un exposant.",
)
DIFFERS = phrase(
    en="Your formula {found}; {subject} {wanted}.", fr="Votre formule {found} ; {subject} {wanted}."
)
_IN_UNIT = phrase(en="is in {unit}", fr="est en {unit}")
_PURE = phrase(en="is a pure number", fr="est sans dimension")
_THE_ANSWER = phrase(en="the answer", fr="la réponse")


def remark_on_dimension(formula: Node, symbols: Mapping[str, Measure], wanted: Dimension) -> Text:
    try:
        found = measure_formula(formula, symbols).dimension
    except FormulaError:
        return INCONSISTENT
    if found == wanted:
        return NO_TEXT
    subject = usual_name(wanted) or _THE_ANSWER
    return DIFFERS.format(found=_describe(found), subject=subject, wanted=_describe(wanted))


def _describe(dimension: Dimension) -> Text:
    return _PURE if dimension == PURE_NUMBER else _IN_UNIT.format(unit=si_unit(dimension).plain)
