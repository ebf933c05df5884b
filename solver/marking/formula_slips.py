"""Find the slips that turn the right formula into a student's."""

import math
from collections.abc import Iterator
from contextlib import suppress

from solver.answers.equality import Comparison
from solver.answers.expression import ExpressionReading
from solver.answers.rounded_constants import ROUGH, agree_but_for_rounding
from solver.formulas.evaluation import FAILURES, evaluate
from solver.formulas.tree import Name, Node, names_in, substitute
from solver.language import NO_TEXT, Text, phrase
from solver.marking.suspects import AUTHORS_SHARE, Role, Suspect, suspects_of_expression
from solver.parts.expression import ExpressionPart
from solver.slips.base import Scene
from solver.slips.rounding import Rounding
from solver.templates.loading import Template

_ABSENT = phrase(
    en="The answer depends on {symbol}, and your formula does not.",
    fr="La réponse dépend de {symbol}, et votre formule n'en dépend pas.",
)
_CONSTANT = phrase(
    en="Your formula is right but for a constant factor. Check its numbers.",
    fr="Votre formule est juste à un facteur constant près. Vérifiez ses nombres.",
)
_POINTS = 5


def fit_formula(
    template: Template, part: ExpressionPart, reading: ExpressionReading
) -> Iterator[Suspect]:
    point = part.domain.points[0]
    for suspect in suspects_of_expression(part):
        with suppress(*FAILURES):
            wrong = suspect.changes[part.name]
            is_near = math.isclose(
                evaluate(wrong, point), evaluate(reading.tree, point), rel_tol=0.03
            )
            if is_near and _is_equal(part, reading.tree, wrong):
                yield suspect
    for step in template.graph.steps.values():
        for slip in step.slips:
            with suppress(*FAILURES):
                if _makes_slip(part, reading.tree, step.name, slip.formula):
                    yield Suspect(slip.name, Role.AUTHOR, slip.message, AUTHORS_SHARE, {})


def _is_equal(part: ExpressionPart, one: Node, other: Node) -> bool:
    return part.domain.compare(one, other) is Comparison.EQUAL


def _makes_slip(part: ExpressionPart, answer: Node, step: str, slip: Node) -> bool:
    """The slip is made on the way to the formula, or where the formula gives that step's value."""
    wrong = part.write_out(part.source, {step: slip})
    if wrong != part.formula:
        return _is_equal(part, answer, wrong)
    there = part.places.get(step)
    return there is not None and _is_equal(part, substitute(answer, there), slip)


def describe_formula(part: ExpressionPart, reading: ExpressionReading) -> tuple[str, Text]:
    """What can be said of a formula that no slip explains, with a name to store it under."""
    points = part.domain.points
    if agree_but_for_rounding(reading.tree, part.formula, points, ROUGH):
        return Rounding.name, Rounding.rough_constant
    with suppress(*FAILURES):
        ratios = [evaluate(reading.tree, p) / evaluate(part.formula, p) for p in points[:_POINTS]]
        if ratios[0] and names_in(reading.tree) and all(math.isclose(r, ratios[0]) for r in ratios):
            return "constant_factor", _CONSTANT
    # A step among the symbols may stand for those that the student did not write.
    if part.is_an_attempt(reading) and not part.has_steps_as_symbols:
        for name in names_in(part.formula):
            if name not in names_in(reading.tree) and _depends_on(part, name):
                return "missing_symbol", Scene(part.measures, part.table.tex).name(
                    _ABSENT, symbol=Name(name)
                )
    return "", NO_TEXT


def _depends_on(part: ExpressionPart, name: str) -> bool:
    point = part.domain.points[0]
    try:
        moved = evaluate(part.formula, {**point, name: point[name] * 1.001})
        return not math.isclose(moved, evaluate(part.formula, point))
    except FAILURES:
        return False
