"""Name the slip behind a wrong answer, when a single explanation fits."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from solver.answers.equality import Comparison, compare
from solver.answers.expression import ExpressionReading
from solver.answers.quantity import QuantityReading
from solver.answers.verdicts import Reading
from solver.formulas.evaluation import FAILURES
from solver.language import Text
from solver.marking.suspects import Role, Suspect, suspects_of_expression, suspects_of_quantity
from solver.parts.base import Part
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart
from solver.slips.reciprocal import Reciprocal
from solver.slips.wrong_unit import WrongUnit
from solver.variants.variant import Variant
from solver.variants.wording import fill_all

# Marking forgives loose rounding. A diagnosis must not, or chance would name slips.
NEAR = 0.005
NEAR_IN_KELVINS = 0.25
FEWEST_FIGURES = 3

_WRONG_UNIT = WrongUnit()


@dataclass(frozen=True)
class Diagnosis:
    names: tuple[str, ...]
    """The slip; then how it shows in the result, where that has a name of its own."""
    message: Text


def diagnose(variant: Variant, part: Part[Any], reading: Reading) -> Diagnosis | None:
    fitting: list[Suspect] = []
    if isinstance(part, QuantityPart) and isinstance(reading, QuantityReading):
        if _WRONG_UNIT.fits(reading, part, variant.values[part.step]):
            return Diagnosis((_WRONG_UNIT.name,), _WRONG_UNIT.message)
        fitting = list(_fit_quantity(variant, part, reading))
    elif isinstance(part, ExpressionPart) and isinstance(reading, ExpressionReading):
        fitting = [
            suspect
            for suspect, formula in suspects_of_expression(part)
            if compare(reading.tree, formula, part.points_to_try) is Comparison.EQUAL
        ]
    diagnosis = _choose(fitting)
    return diagnosis and Diagnosis(diagnosis.names, fill_all(diagnosis.message, variant))


def _fit_quantity(
    variant: Variant, part: QuantityPart, reading: QuantityReading
) -> Iterator[Suspect]:
    graph, right = variant.template.graph, variant.values[part.step]
    suspects = suspects_of_quantity(graph, part)
    if reading.unit.dimension == part.unit.dimension**-1 != part.unit.dimension:
        suspects = [pair for pair in suspects if pair[0].name == Reciprocal.name]
    elif reading.unit.dimension != part.unit.dimension:
        return
    names = graph.upstream(part.needs)
    for suspect, changes in suspects:
        try:
            value = graph.recompute(variant.values, changes, names=names)[part.step]
        except FAILURES:
            continue
        if value and not part.tolerance.covers(value, right) and _is_near(reading, value, part):
            yield suspect


def _is_near(reading: QuantityReading, value: float, part: QuantityPart) -> bool:
    window = NEAR_IN_KELVINS if part.unit.is_temperature else NEAR * abs(value)
    figures = max(FEWEST_FIGURES, reading.number.figures.start)
    return abs(reading.si - value) <= window or reading.is_rounding_of(value, figures)


def _choose(fitting: list[Suspect]) -> Diagnosis | None:
    authors, causes, effects = (
        {suspect.name: suspect for suspect in fitting if suspect.role is role} for role in Role
    )
    if authors:
        chosen = list(authors.values()) if len(authors) == 1 else []
    elif len(effects) == 1:
        # A radius for a diameter that doubles the result is one explanation, told twice. Where
        # the causes are many, what they have in common is still true.
        others = [suspect for suspect in causes.values() if not suspect.is_a_symptom]
        chosen = [*(others if len(others) == 1 else ()), *effects.values()]
    else:
        chosen = list(causes.values()) if len(causes) == 1 and not effects else []
    if not chosen:
        return None
    details = [s.detail for s in fitting if s.name == chosen[0].name and s.detail]
    message = details[0] if details and details.count(details[0]) == len(details) else None
    message = message or chosen[0].message
    if len(chosen) == 2:
        message = chosen[1].message.then(message)
    return Diagnosis(tuple(suspect.name for suspect in chosen), message)
