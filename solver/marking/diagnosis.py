"""Name the slip behind a wrong answer, when neither chance nor another slip can explain it."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any

from solver.answers.expression import ExpressionReading
from solver.answers.quantity import QuantityReading
from solver.answers.verdicts import Reading
from solver.formulas.evaluation import Values
from solver.language import Text, phrase
from solver.marking.formula_slips import describe_formula, fit_formula
from solver.marking.odds import Written
from solver.marking.suspects import Role, Suspect, line_up
from solver.parts.base import Part
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart
from solver.slips import bounds
from solver.slips.power_of_ten import PowerOfTen
from solver.slips.printed_unit import PrintedUnit
from solver.slips.reciprocal import Reciprocal
from solver.slips.rounding import Rounding
from solver.slips.swapped_value import SwappedValue
from solver.slips.temperature_difference import TemperatureDifference
from solver.slips.wrong_unit import WrongUnit
from solver.variants.variant import Variant
from solver.variants.wording import fill_all

SURE = 0.96
"""How likely the slips that lead to one value must be, against all else, for any to be told."""
RIVAL = 0.7
"""The same, for a slip that gives what follow-through gives: that is no longer any number."""
MOSTLY = 0.8
"""Of that, how much one slip must account for, to be told alone."""
EITHER = 0.7
"""And two, to be told as alternatives."""
MAJORITY = 0.6
"""Of a kind, how much one of its slips must account for, to be told by its symbols."""

OR_ELSE = phrase(en="{one} Failing that: {other}", fr="{one} Sinon : {other}")

_WRONG_UNIT = WrongUnit()
_OF_UNITS = {PowerOfTen.name, PrintedUnit.name, TemperatureDifference.name}


@dataclass(frozen=True)
class Diagnosis:
    names: tuple[str, ...]
    """The slip to store; then any other that the message tells, or that is the same mistake."""
    message: Text


@dataclass(frozen=True, eq=False)
class Lead:
    """A suspect that fits the answer."""

    suspect: Suspect
    weight: float
    values: Values = field(default_factory=dict)
    result: float = 0.0


def diagnose(variant: Variant, part: Part[Any], reading: Reading) -> Diagnosis | None:
    if isinstance(part, QuantityPart) and isinstance(reading, QuantityReading):
        return _diagnose_quantity(variant, part, reading)
    if isinstance(part, ExpressionPart) and isinstance(reading, ExpressionReading):
        leads = [Lead(s, s.share) for s in fit_formula(variant.template, part, reading)]
        if diagnosis := _tell(variant, leads):
            return diagnosis
        name, message = describe_formula(part, reading)
        return Diagnosis((name,), message) if message else None
    return None


def find_rival(
    variant: Variant, part: Part[Any], reading: Reading, steps: Collection[str], *, is_mended: bool
) -> Diagnosis | None:
    """A slip that reaches the answer too, though it leaves these steps right."""
    if not (isinstance(part, QuantityPart) and isinstance(reading, QuantityReading)):
        return None
    written, right = Written.of(reading), variant.values
    leads = _list_leads(variant, part, written)
    # Some are the earlier mistake itself, and others the same mistake made later. But where the
    # wrong value was another quantity of the problem, that one is still there to be picked up.
    spoilt = [x for x in leads if any(x.values[step] != right[step] for step in steps)]
    rivals = [
        lead
        for lead in leads
        if not any(math.isclose(lead.result, x.result) for x in spoilt)
        or (is_mended and lead not in spoilt and lead.suspect.name == SwappedValue.name)
    ]
    return _tell(variant, _keep_likeliest(rivals, written.chance(right[part.step]), RIVAL))


def _diagnose_quantity(
    variant: Variant, part: QuantityPart, reading: QuantityReading
) -> Diagnosis | None:
    right, figures = variant.values[part.step], reading.number.figures
    may_be_short = reading.fits and figures and not part.is_whole
    if may_be_short and reading.is_rounding_of(right, max(2, figures.start)):
        return Diagnosis((Rounding.name,), Rounding.too_short)
    diagnosis = _find_slip(variant, part, reading)
    if right and any(_is_written(right, x) for x in _WRONG_UNIT.list_relabelled(reading, part)):
        if diagnosis is None or not _OF_UNITS.isdisjoint(diagnosis.names) or not reading.fits:
            return Diagnosis((_WRONG_UNIT.name,), _WRONG_UNIT.message)
        message = OR_ELSE.format(one=_WRONG_UNIT.message, other=diagnosis.message)
        return Diagnosis((_WRONG_UNIT.name, *diagnosis.names), message)
    if diagnosis or not reading.fits:
        return diagnosis
    broken = bounds.find_broken_bound(reading.si, part, variant.template.graph, variant.values)
    return Diagnosis((bounds.NAME,), broken) if broken else None


def _find_slip(variant: Variant, part: QuantityPart, reading: QuantityReading) -> Diagnosis | None:
    is_inverse = reading.unit.dimension == part.unit.dimension**-1
    if not (reading.si and (reading.fits or is_inverse)):
        return None
    written = Written.of(reading)
    leads = _list_leads(variant, part, written)
    leads = [lead for lead in leads if reading.fits or lead.suspect.name == Reciprocal.name]
    return _tell(variant, _keep_likeliest(leads, written.chance(variant.values[part.step])))


def _is_written(value: float, reading: QuantityReading) -> bool:
    written = Written.of(reading)
    return abs(written.value - value) <= min(written.reach, 0.02 * written.size)


def _list_leads(variant: Variant, part: QuantityPart, written: Written) -> list[Lead]:
    """A kind's share goes to those of its slips that make this variant's answer wrong."""
    right, margin, reach = variant.values[part.step], part.margin_at(variant.values), written.reach
    span = written.size if written.is_temperature else abs(right)
    totals: dict[tuple[str, Role], float] = defaultdict(float)
    fitting = []
    for suspect, values in line_up(variant.template, part).work_out(variant.values):
        value, kind = values[part.step], suspect.kind
        if not margin / 2 < abs(value - right) <= (kind.farthest * span if kind else math.inf):
            continue
        totals[suspect.name, suspect.role] += suspect.weight
        if abs(value - written.value) <= reach:
            fitting.append((suspect, values, kind.credit(value, right) if kind else 1.0))
    leads = []
    for suspect, values, credit in fitting:
        share = suspect.kind_share * suspect.weight / max(1, totals[suspect.name, suspect.role])
        value = values[part.step]
        leads.append(Lead(suspect, share * credit * written.likelihood(value), values, value))
    return leads


def _keep_likeliest(leads: list[Lead], chance: float, sure: float = SURE) -> list[Lead]:
    """Nothing, unless slips explain the number far better than chance. Then the leads that give the
    likeliest value, with their rivals if these are too strong to be passed over.
    """
    if not leads or _weigh(leads) < sure * (_weigh(leads) + chance):
        return []
    best = _find_likeliest_value(leads)
    if _weigh(best) >= SURE * _weigh(leads):
        return best
    # An effect is only true of its own value.
    return [
        lead
        for lead in leads
        if lead.suspect.role is not Role.EFFECT or _weigh([lead]) >= 0.1 * _weigh(leads)
    ]


def _find_likeliest_value(leads: list[Lead]) -> list[Lead]:
    by_value: dict[str, list[Lead]] = defaultdict(list)
    for lead in leads:
        by_value[f"{lead.result:.7e}"].append(lead)
    return max(by_value.values(), key=_weigh)


def _weigh(leads: Iterable[Lead]) -> float:
    return sum(lead.weight for lead in leads)


def _tell(variant: Variant, leads: list[Lead]) -> Diagnosis | None:
    """What is true of these leads, which all fit one answer."""
    authors, causes, effects = (_by_name(leads, role) for role in Role)
    if len(authors) > 1 and _weigh(authors[0]) < SURE * sum(map(_weigh, authors)):
        return None
    return _tell_authors(variant, authors[0], causes) if authors else _tell_ours(causes, effects)


def _by_name(leads: list[Lead], role: Role) -> list[list[Lead]]:
    """The likeliest first."""
    groups: dict[str, list[Lead]] = defaultdict(list)
    for lead in leads:
        if lead.suspect.role is role:
            groups[lead.suspect.name].append(lead)
    return sorted(groups.values(), key=_weigh, reverse=True)


def _tell_authors(
    variant: Variant, author: list[Lead], causes: list[list[Lead]]
) -> Diagnosis | None:
    """An author's slip outranks those of ours that give the same value, unless they spoil the same
    step in another way.

    Both can then reach one answer, as any far too large m leaves a fin's tip at the air's
    temperature, and nothing tells them apart.
    """
    suspect, theirs = author[0].suspect, author[0].values
    names, against, others = [suspect.name], 0.0, []
    for lead in (lead for group in causes for lead in group) if theirs else ():
        (step,) = suspect.changes
        if math.isclose(lead.values[step], theirs[step]):
            names.append(lead.suspect.name)
        elif not math.isclose(lead.values[step], variant.values[step]):
            against += lead.weight
        elif not math.isclose(lead.result, author[0].result):
            others.append(lead)
    if _weigh(author) < MOSTLY * (_weigh(author) + against):
        return None
    message = fill_all(suspect.message, variant)
    for rival in _by_name(others, Role.CAUSE)[:1]:
        if _weigh(rival) > _weigh(author):
            names.insert(0, rival[0].suspect.name)
            message = OR_ELSE.format(one=_word(rival), other=message)
    return Diagnosis(tuple(dict.fromkeys(names)), message)


def _tell_ours(causes: list[list[Lead]], effects: list[list[Lead]]) -> Diagnosis | None:
    """An effect is true whatever its cause, which is told too where one stands out."""
    if effects:
        effect = effects[0][0].suspect
        others = [group for group in causes if group[0].suspect.name != effect.name]
        others = [group for group in others if not group[0].suspect.is_a_symptom] or others
        total = sum(map(_weigh, others))
        if (
            not others
            or _weigh(others[0]) < MOSTLY * total
            or total < (1 - MOSTLY) * _weigh(effects[0])
        ):
            return Diagnosis((effect.name,), effect.message)
        cause = others[0][0].suspect
        names = (effect.name, cause.name) if cause.is_a_symptom else (cause.name, effect.name)
        return Diagnosis(names, effect.message.then(_word(others[0])))
    total = sum(map(_weigh, causes))
    if causes and _weigh(causes[0]) >= MOSTLY * total:
        return Diagnosis((causes[0][0].suspect.name,), _word(causes[0]))
    if len(causes) > 1 and _weigh(causes[0]) + _weigh(causes[1]) >= EITHER * total:
        message = OR_ELSE.format(one=_word(causes[0]), other=_word(causes[1]))
        return Diagnosis(tuple(group[0].suspect.name for group in causes[:2]), message)
    return None


def _word(leads: list[Lead]) -> Text:
    """The more precise message, where the leads of one kind mostly agree on one.

    Those that give one value from one place agree: they are one mistake, told in several ways.
    """
    likeliest = _find_likeliest_value(leads)
    detailed = sorted((x for x in likeliest if x.suspect.detail), key=lambda x: -x.weight)
    for lead in detailed[:1]:
        twins = [x for x in likeliest if x.suspect.changes.keys() == lead.suspect.changes.keys()]
        alike = [x for x in leads if x in twins or x.suspect.detail == lead.suspect.detail]
        if _weigh(alike) > MAJORITY * _weigh(leads):
            return lead.suspect.detail
    return leads[0].suspect.message
