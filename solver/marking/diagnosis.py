"""Name the slip behind a wrong answer, when a single explanation fits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from solver.answers.equality import Comparison, compare
from solver.answers.expression import ExpressionReading
from solver.answers.quantity import QuantityReading
from solver.answers.verdicts import Reading
from solver.formulas.evaluation import FAILURES, Values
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
    """The slip to store; then any other that the message tells, or that is the same mistake."""
    message: Text


def diagnose(variant: Variant, part: Part[Any], reading: Reading) -> Diagnosis | None:
    fitting: list[Suspect] = []
    if isinstance(part, QuantityPart) and isinstance(reading, QuantityReading):
        if _WRONG_UNIT.fits(reading, part, variant.values[part.step]):
            return Diagnosis((_WRONG_UNIT.name,), _WRONG_UNIT.message)
        outcomes = list(_fit_quantity(variant, part, reading))
        if any(suspect.role is Role.AUTHOR for suspect, _ in outcomes):
            return _choose_authors(variant, outcomes)
        fitting = [suspect for suspect, _ in outcomes]
    elif isinstance(part, ExpressionPart) and isinstance(reading, ExpressionReading):
        fitting = [
            suspect
            for suspect, formula in suspects_of_expression(part)
            if compare(reading.tree, formula, part.points_to_try) is Comparison.EQUAL
        ]
    return _choose(fitting)


def _fit_quantity(
    variant: Variant, part: QuantityPart, reading: QuantityReading
) -> Iterator[tuple[Suspect, Values]]:
    graph, right = variant.template.graph, variant.values[part.step]
    suspects = suspects_of_quantity(graph, part)
    if reading.unit.dimension == part.unit.dimension**-1 != part.unit.dimension:
        suspects = [pair for pair in suspects if pair[0].name == Reciprocal.name]
    elif reading.unit.dimension != part.unit.dimension:
        return
    names = graph.upstream(part.needs)
    for suspect, changes in suspects:
        try:
            values = graph.recompute(variant.values, changes, names=names)
        except FAILURES:
            continue
        value = values[part.step]
        if value and not part.tolerance.covers(value, right) and _is_near(reading, value, part):
            yield suspect, values


def _is_near(reading: QuantityReading, value: float, part: QuantityPart) -> bool:
    window = NEAR_IN_KELVINS if part.unit.is_temperature else NEAR * abs(value)
    figures = max(FEWEST_FIGURES, reading.number.figures.start)
    return abs(reading.si - value) <= window or reading.is_rounding_of(value, figures)


def _choose_authors(variant: Variant, outcomes: list[tuple[Suspect, Values]]) -> Diagnosis | None:
    """An author's slip outranks ours, unless ours spoils the same step in another way.

    Both can then reach one answer, as any far too large m leaves a fin's tip at the air's
    temperature, and nothing tells them apart.
    """
    author, theirs = next(pair for pair in outcomes if pair[0].role is Role.AUTHOR)
    names = [author.name]
    for other, values in outcomes:
        at_step = values[author.step]
        if other.role is Role.AUTHOR and other.name != author.name:
            return None
        if other.role is not Role.AUTHOR and math.isclose(at_step, theirs[author.step]):
            names.append(other.name)
        elif other.role is Role.CAUSE and not math.isclose(at_step, variant.values[author.step]):
            return None
    return Diagnosis(tuple(dict.fromkeys(names)), fill_all(author.message, variant))


def _choose(fitting: list[Suspect]) -> Diagnosis | None:
    causes, effects = (
        {suspect.name: suspect for suspect in fitting if suspect.role is role}
        for role in (Role.CAUSE, Role.EFFECT)
    )
    if len(effects or causes) != 1:
        return None
    (told,) = (effects or causes).values()
    others = [suspect for name, suspect in causes.items() if name != told.name]
    # A radius for a diameter that doubles the result is one explanation, told twice. Where the
    # causes are many, what they have in common is still true.
    others = [suspect for suspect in others if not suspect.is_a_symptom] or others
    if len(others) != 1:
        return Diagnosis((told.name,), _word(told, fitting))
    names = (told.name, others[0].name) if others[0].is_a_symptom else (others[0].name, told.name)
    return Diagnosis(names, told.message.then(_word(others[0], fitting)))


def _word(suspect: Suspect, fitting: list[Suspect]) -> Text:
    """The more precise message, where all that fit agree on one."""
    details = [other.detail for other in fitting if other.name == suspect.name and other.detail]
    return details[0] if details and details.count(details[0]) == len(details) else suspect.message
