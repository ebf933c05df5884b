"""Build the steps of a template: parse them, order them and check their dimensions."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Annotated

from pydantic import BeforeValidator, Field

from solver.formulas.dimensions import Measure, describe, measure_formula
from solver.formulas.evaluation import compile_formula
from solver.formulas.expansion import expand, list_ranges
from solver.formulas.grammar import parse_formula
from solver.formulas.tree import ZERO, FormulaError, Node, Operation, Root, names_in, walk
from solver.formulas.turns import convert_turns, count_turns, find_spin
from solver.graph.fields import Faults, NameField, Place, Spec, TextField, at
from solver.graph.givens import GivenSpec, symbol_of
from solver.graph.model import AuthorSlip, Derivation, Given, Iteration, Requirement, Step
from solver.language import NO_TEXT, phrase, say
from solver.physics.catalogue import SHARED
from solver.units.dimension import RATE, TEMPERATURE
from solver.units.reading import parse_unit_of
from solver.units.unit import Unit

_QUOTED = phrase(en="“{text}”", fr="« {text} »")
_RANGE = phrase(en="“{text}” of {function}()", fr="« {text} » de {function}()")


class SlipSpec(Spec):
    name: NameField
    formula: str
    message: TextField


class IterationSpec(Spec):
    start: str
    next: str


class StepSpec(Spec):
    formula: str | None = None
    solve: str | None = None
    between: tuple[str, str] | None = None
    iterate: IterationSpec | None = None
    unit: str | None = None
    tex: TextField | None = None
    explain: TextField = NO_TEXT
    slips: list[SlipSpec] = Field([], max_length=10)


StepField = Annotated[
    StepSpec, BeforeValidator(lambda value: {"formula": value} if isinstance(value, str) else value)
]


def build_steps(
    specs: Mapping[str, StepSpec], givens: Mapping[str, Measure], asked_in: Mapping[str, Unit]
) -> dict[str, Step]:
    """`asked_in` has the unit of the part that asks for a step."""
    faults = Faults()
    formulas = {}
    for name, spec in specs.items():
        with faults.at("steps", name):
            if name in givens:
                raise ValueError(
                    say("“{name}” is already a given. Rename one of the two.", name=name)
                )
            formulas[name] = _parse(name, spec, [*givens, *specs])
    faults.raise_any()
    steps: dict[str, Step] = {}
    measures = dict(givens)
    for name in _in_order(formulas):
        if all(need in measures for need in names_in(formulas[name])):
            with faults.at("steps", name):
                steps[name] = _build(name, specs[name], formulas[name], measures)
                if name in asked_in and specs[name].unit is None:
                    steps[name] = _take_from_part(steps[name], asked_in[name], measures)
                measures[name] = steps[name].measure
    faults.raise_any()
    return steps


def _parse(name: str, spec: StepSpec, known: Collection[str]) -> Node:
    if spec.formula is not None and spec.solve is None and not (spec.between or spec.iterate):
        with at("formula"):
            return parse_formula(spec.formula, known)
    if spec.formula is not None or spec.solve is None or spec.between is None:
        raise ValueError(say("A step needs either “formula”, or “solve” with “between”."))
    with at("solve"):
        sides = [parse_formula(side, known) for side in re.split(r"==?", spec.solve)]
        if len(sides) != 2 or not any(name in names_in(side) for side in sides):
            raise ValueError(
                say("Write one equation that holds “{name}”: left side = right side.", name=name)
            )
    with at("between"):
        bounds = [parse_formula(bound, known) for bound in spec.between]
        if any(name in names_in(bound) for bound in bounds):
            raise ValueError(
                say("A bound cannot depend on “{name}”. Use givens or other steps.", name=name)
            )
    return Root(name, (*sides, *bounds))


def _in_order(formulas: Mapping[str, Node]) -> list[str]:
    """The author's order, except that a step comes after those that it needs."""
    done: dict[str, None] = {}

    def visit(name: str, trail: list[str]) -> None:
        if name in trail:
            loop = " → ".join([*trail[trail.index(name) :], name])
            with at("steps", name):
                raise ValueError(
                    say(
                        "These steps need each other: {loop}. Write an implicit step with “solve”.",
                        loop=loop,
                    )
                )
        if name in formulas and name not in done:
            for need in names_in(formulas[name]):
                visit(need, [*trail, name])
            done[name] = None

    for name in formulas:
        visit(name, [])
    return list(done)


def _build(name: str, spec: StepSpec, formula: Node, measures: Mapping[str, Measure]) -> Step:
    with at("solve" if spec.solve else "formula"):
        step = plain_step(name, formula, measures, ("steps", name))
    if spec.unit is not None:
        with at("unit"):
            # A sum of differences may be a temperature, if its author says so.
            if not any(measures[need].level for need in step.needs):
                step = replace(step, measure=replace(step.measure, is_sure=False))
            step = put_in_unit(step, parse_unit_of(spec.unit, step.measure.dimension), measures)
    slips = []
    for index, slip in enumerate(spec.slips):
        with at("slips", index, "formula"):
            # Its dimension is left unchecked: many slips have none that makes sense.
            tree = parse_formula(slip.formula, [*measures, name])
            slips.append(AuthorSlip(slip.name, expand(tree), compile_formula(tree), slip.message))
    if spec.iterate:
        with at("iterate"):
            iteration = _build_iteration(spec.iterate, name, step.measure, measures)
            step = replace(step, iteration=iteration)
    return replace(step, tex=symbol_of(name, spec.tex), explain=spec.explain, slips=tuple(slips))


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
    measure = replace(declared, needs_kelvin=needs_kelvin, spin=declared.spin or step.measure.spin)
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


def plain_step(name: str, formula: Node, measures: Mapping[str, Measure], place: Place) -> Step:
    measure = measure_formula(formula, measures)
    if measure.is_truth:
        raise FormulaError(
            say("This is a condition, not a quantity. Conditions go under “require”.")
        )
    ranges = tuple(
        Requirement(
            _RANGE.format(text=r.text, function=r.function),
            names_in(r.condition),
            compile_formula(r.condition),
            place,
        )
        for r in dict.fromkeys(list_ranges(formula))
    )
    calls = tuple(n for n in walk(formula) if isinstance(n, Operation) and n.operator in SHARED)
    formula = count_turns(expand(formula), measures)
    if not isinstance(formula, Root):
        measure = replace(measure, spin=find_spin(formula, measures))
    tex = symbol_of(name, None)
    return Step(
        name, formula, compile_formula(formula), measure, tex, place, ranges=ranges, calls=calls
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
