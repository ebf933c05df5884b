"""Formulas that load, but get radians where their author may well be counting turns."""

import re
from collections.abc import Iterator
from itertools import islice

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.audit.units import list_steps
from solver.formulas.dimensions import Spin, measure_formula
from solver.formulas.factors import list_factors, list_products, list_terms
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Node
from solver.formulas.turns import ANGLES, Measures, Product, find_spin
from solver.language import say
from solver.units.dimension import LENGTH, PURE_NUMBER, TIME, TORQUE
from solver.units.reading import parse_unit
from solver.units.unit import Unit

_ANGULAR_SPEED = re.compile(r"(?i:omega)|[wωΩ]")
_RADIUS = re.compile(r"[rRdDe]")


def check_turns(sample: Sample) -> Iterator[Remark]:
    measures = sample.template.graph.measures
    for step, unit in list_steps(sample.template):
        formula = step.formula
        doubts = (
            node
            for node in list_products(formula)
            if _is_doubtful(node, unit if node is formula else None, measures)
            or any(_adds_both(factor, measures) for factor, _ in list_factors(node))
        )
        for node in islice(doubts, 1):
            yield Remark(
                "turns_or_radians",
                step.place,
                say(
                    "“{formula}” may mix turns and radians. Values in rpm or rev enter formulas in "
                    "radians, and those in Hz in cycles. To count turns, divide by 1 [rev]; a "
                    "count of a coil's turns takes no unit.",
                    formula=to_plain(node)[:80],
                ),
            )


def _adds_both(node: Node, measures: Measures) -> bool:
    spins = {find_spin(term, measures) for term, _ in list_terms(node)}
    return Spin.TURNS in spins and not spins.isdisjoint((Spin.CYCLES, Spin.COUNT))


def _is_doubtful(node: Node, unit: Unit | None, measures: Measures) -> bool:
    """`unit` is the one that the author states for this very product."""
    product = Product(node, measures)
    angles = product.count(*ANGLES)
    if product.count(Spin.PER_TURN):
        # A force times a lead is the work of one turn, and 2π times a torque.
        return product.dimension == TORQUE and not angles and _has_lead(product, measures)
    if product.count(Spin.TURNS):
        return bool(angles) and _may_count_turns(node, product, unit, measures)
    if unit and unit.turns > 0 and not (product.carriers or product.laps):
        is_a_count = product.dimension == PURE_NUMBER and product.lengths(1) > 0
        return is_a_count or product.lengths(-1) == 3
    return bool(unit and unit.cycles and angles and not product.laps)


def _has_lead(product: Product, measures: Measures) -> bool:
    return any(measure_formula(f, measures).dimension == LENGTH for f, _, _ in product.carriers)


def _may_count_turns(node: Node, product: Product, unit: Unit | None, measures: Measures) -> bool:
    turns = product.count(Spin.TURNS)
    carriers = [factor for factor, spin, _ in product.carriers if spin is Spin.TURNS]
    is_a_count = any(measure_formula(f, measures).dimension == PURE_NUMBER for f in carriers)
    if is_a_count and not product.cancels:
        return True
    if any(isinstance(f, Name) and _ANGULAR_SPEED.match(f.name) for f in carriers):
        return False
    is_stated_bare = unit is not None and not unit.angle
    if product.dimension in (PURE_NUMBER, LENGTH**3) and is_stated_bare and not product.laps:
        return True
    if turns < 0:
        is_a_period = product.dimension == TIME and not product.laps
        # A power over a speed is a torque, whatever is then done with it.
        has_power = (parse_unit("W").dimension, 1) in product.others
        return is_a_period or (product.lengths(turns) == 3 and not has_power)
    is_displaced = product.lengths(turns) == 3 and not product.lengths(-turns)
    return is_displaced or (turns == 1 and not product.cancels and _is_each_turn(node, measures))


def _is_each_turn(node: Node, measures: Measures) -> bool:
    """Whether it holds what comes round once a turn: a flux, or one length that is no radius."""
    factors = [f for f, power in list_factors(node) if isinstance(f, Name) and power == 1]
    lengths = [f.name for f in factors if measures[f.name].dimension == LENGTH]
    has_flux = any(measures[f.name].dimension == parse_unit("Wb").dimension for f in factors)
    return has_flux or (len(lengths) == 1 and not _RADIUS.match(lengths[0]))
