"""Build one step from its formula: check its dimension, and give it its unit."""

from collections.abc import Mapping
from dataclasses import replace

from solver.algebra.checking import agrees
from solver.algebra.closing import close_formula, holds_calculus
from solver.formulas.dimensions import Measure, describe, find_stand_in, measure_formula
from solver.formulas.evaluation import compile_formula
from solver.formulas.expansion import expand, list_ranges
from solver.formulas.grammar import parse_formula
from solver.formulas.scope import get_scope
from solver.formulas.tree import (
    ZERO,
    FormulaError,
    Node,
    Operation,
    Root,
    apply,
    names_in,
    walk,
)
from solver.formulas.turns import convert_turns, count_turns, find_spin
from solver.graph.definitions import Definition, IterationSpec
from solver.graph.fields import Faults, Place, at
from solver.graph.givens import GivenSpec, symbol_of
from solver.graph.model import AuthorSlip, Derivation, Given, Iteration, Requirement, Step
from solver.language import phrase, say
from solver.physics.catalogue import SHARED
from solver.units.dimension import PURE_NUMBER, RATE, TEMPERATURE
from solver.units.reading import parse_unit_of
from solver.units.unit import Unit

_QUOTED = phrase(en="“{text}”", fr="« {text} »")
_AGREES = phrase(en="“the closed form holds”", fr="« la forme explicite est valable »")
_RANGE = phrase(en="“{text}” of {function}()", fr="« {text} » de {function}()")


def build_step(
    definition: Definition, measures: Mapping[str, Measure], asked_in: Unit | None = None
) -> Step:
    """`asked_in` is the unit of the part that asks for it."""
    name, spec = definition.name, definition.spec
    with at("solve" if spec.solve else "formula"):
        step = plain_step(name, definition.formula, measures, definition.place)
    if spec.unit is not None:
        with at("unit"):
            # A sum of differences may be a temperature, if its author says so.
            if not any(measures[need].level for need in step.needs):
                step = replace(step, measure=replace(step.measure, is_sure=False))
            step = put_in_unit(step, parse_unit_of(spec.unit, step.measure.dimension), measures)
    faults, slips = Faults(), []
    for index, slip in enumerate(spec.slips):
        with faults.at("slips", index, "formula"):
            # Its dimension is left unchecked: many slips have none that makes sense.
            tree = parse_formula(slip.formula, [*measures, name])
            slips.append(AuthorSlip(slip.name, expand(tree), compile_formula(tree), slip.message))
    if spec.iterate:
        with faults.at("iterate"):
            iteration = _build_iteration(spec.iterate, name, step.measure, measures)
            step = replace(step, iteration=iteration)
    faults.raise_any()
    if asked_in is not None and spec.unit is None:
        step = _take_from_part(step, asked_in, measures)
    return replace(
        step,
        tex=symbol_of(name, spec.tex),
        explain=spec.explain,
        slips=tuple(slips),
        stated=definition.stated or step.stated,
        premises=definition.premises,
        components=definition.components,
    )


def _take_from_part(step: Step, unit: Unit, measures: Mapping[str, Measure]) -> Step:
    """Later steps must get the value that the student is asked for: a speed in rpm, not in Hz."""
    counts = unit.turns or unit.cycles or (unit.angle and unit.dimension == RATE)
    if counts and unit.dimension == step.measure.dimension:
        return put_in_unit(step, unit, measures)
    return _take_level(step, unit)


def _take_level(step: Step, unit: Unit) -> Step:
    """Where the formula does not tell a temperature from a difference, the author's unit does."""
    measure = step.measure
    if measure.dimension != TEMPERATURE or unit.dimension != TEMPERATURE or measure.is_sure:
        return step
    level = float(unit.is_temperature)
    needs_kelvin = measure.needs_kelvin or measure.level != level
    return replace(step, measure=replace(measure, level=level, needs_kelvin=needs_kelvin))


def put_in_unit(step: Step, unit: Unit, measures: Mapping[str, Measure]) -> Step:
    """The step as a quantity of this unit, which says what its value is and counts."""
    if step.formula != ZERO:
        check_unit(unit, step.measure)
    formula = convert_turns(step.formula, unit, measures, source=step.formula)
    declared, needs_kelvin = Measure.of(unit), _take_level(step, unit).measure.needs_kelvin
    spin, stand_in = declared.spin or step.measure.spin, step.measure.stand_in
    measure = replace(declared, needs_kelvin=needs_kelvin, spin=spin, stand_in=stand_in)
    return replace(
        step, formula=formula, compute=compile_formula(formula), measure=measure, unit=unit
    )


def _build_iteration(
    spec: IterationSpec, name: str, own: Measure, measures: Mapping[str, Measure]
) -> Iteration:
    start, advance = (
        parse_formula(spec.start, measures),
        parse_formula(spec.next, [*measures, name]),
    )
    for tree in (start, advance):
        found = measure_formula(tree, {**measures, name: own}).dimension
        if found != own.dimension:
            raise ValueError(
                say(
                    "“{name}” is {dimension}, but this is {other_dimension}.",
                    name=name,
                    dimension=describe(own.dimension),
                    other_dimension=describe(found),
                )
            )
    return Iteration(compile_formula(start), compile_formula(advance), expand(advance))


def derive_given(given: Given, spec: GivenSpec, earlier: Mapping[str, Measure]) -> Given:
    if spec.formula is None:
        return given
    with at("formula"):
        tree = parse_formula(spec.formula, earlier)
        step = plain_step(given.name, tree, earlier, ("givens", given.name))
        step = put_in_unit(step, given.unit, earlier)
    return replace(given, derivation=Derivation(step, spec.figures))


def measure_quantity(formula: Node, measures: Mapping[str, Measure]) -> Measure:
    measure = measure_formula(formula, measures)
    if measure.is_truth:
        raise FormulaError(
            say("This is a condition, not a quantity. Conditions go under “require”.")
        )
    return measure


def plain_step(name: str, formula: Node, measures: Mapping[str, Measure], place: Place) -> Step:
    measure = measure_quantity(formula, measures)
    if measure.dimension == PURE_NUMBER:
        measure = replace(measure, stand_in=find_stand_in(formula, measures))
    ranges = list_requirements(formula, place)
    calls = tuple(n for n in walk(formula) if isinstance(n, Operation) and n.operator in SHARED)
    formula, stated = count_turns(expand(formula), measures), None
    if not isinstance(formula, Root):
        measure = replace(measure, spin=find_spin(formula, measures))
    if holds_calculus(formula):
        closed, safe = close_formula(formula, measures, get_scope().list_points())
        ranges += (require_agreement(closed, safe, place),) * (closed != safe)
        formula, stated = closed, formula
    compute, tex = compile_formula(formula), symbol_of(name, None)
    return Step(
        name, formula, compute, measure, tex, place, ranges=ranges, calls=calls, stated=stated
    )


def list_requirements(formula: Node, place: Place) -> tuple[Requirement, ...]:
    """The ranges of the shared functions that it calls."""
    return tuple(
        Requirement(
            _RANGE.format(text=r.text, function=r.function),
            names_in(r.condition),
            compile_formula(r.condition),
            place,
        )
        for r in dict.fromkeys(list_ranges(formula))
    )


def require_agreement(closed: Node, safe: Node, place: Place) -> Requirement:
    """A closed form was tried on a few draws only. No student gets one in which it is wrong."""
    compute = compile_formula(safe)
    needs = names_in(apply("-", closed, safe))
    return Requirement(
        _AGREES, needs, lambda values: agrees(closed, compute(values), values), place
    )


def check_unit(unit: Unit, measure: Measure) -> None:
    """Refuse a unit that cannot express a formula's value."""
    if unit.dimension != measure.dimension:
        stated = (
            say("the unit is {unit}", unit=unit.ascii) if unit.factors else say("no unit is given")
        )
        raise ValueError(
            say(
                "The formula is {dimension}, but {stated}. Mend one or the other.",
                dimension=describe(measure.dimension),
                stated=stated,
            )
        )
    if unit.dimension != TEMPERATURE or not measure.is_sure:
        return
    if measure.level == 0 and unit.is_temperature:
        raise ValueError(
            say(
                "The formula is a temperature difference, but {unit} is a temperature. Use "
                "delta_degC, or add the difference to a temperature.",
                unit=unit.ascii,
            )
        )
    if measure.level == 1 and not unit.is_temperature:
        raise ValueError(
            say(
                "The formula is a temperature, but {unit} is a difference. Use degC or K.",
                unit=unit.ascii,
            )
        )


def parse_condition(text: str, measures: Mapping[str, Measure]) -> Node:
    tree = parse_formula(text, measures)
    if not measure_formula(tree, measures).is_truth:
        raise FormulaError(
            say("“{text}” is not a condition. Compare two sides, as in r2 > r1.", text=text)
        )
    return count_turns(tree, measures)


def build_requirement(text: str, measures: Mapping[str, Measure], place: Place) -> Requirement:
    tree = parse_condition(text, measures)
    return Requirement(_QUOTED.format(text=text), names_in(tree), compile_formula(tree), place)
