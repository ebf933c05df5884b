"""Make a step of each unknown of a block of equations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from solver.algebra.checking import agrees
from solver.algebra.closing import close_formula
from solver.algebra.solving import Solved, solve_system
from solver.formulas.dimensions import Measure, describe, measure_formula
from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.expansion import expand
from solver.formulas.plain import to_plain
from solver.formulas.scope import get_scope
from solver.formulas.tree import Call, Name, Node, apply, children, names_in, swap
from solver.formulas.turns import count_turns
from solver.graph.equations import Block, Equation, Sought
from solver.graph.fields import Faults, Place
from solver.graph.model import Premise, Requirement, Step
from solver.graph.steps import list_requirements, require_agreement
from solver.language import phrase, say
from solver.routines.binding import write_out
from solver.routines.calculus import UNSIZED, Binder
from solver.routines.systems import Solution, System, Unknown

_SOLVABLE = phrase(
    en="“the equations have one solution”", fr="« les équations ont une seule solution »"
)


def solve_block(
    block: Block, between: Sequence[Step], measures: Mapping[str, Measure]
) -> list[Step]:
    """`between` are the steps that its equations need, and that need its unknowns."""
    faults = Faults()
    for equation in block.equations:
        with faults.at(*equation.place):
            measure_formula(apply("==", *children(equation.gap)), measures)
    for sought in block.unknowns:
        with faults.at(*sought.place):
            _check_bounds(sought, measures)
    faults.raise_any()
    gaps, checks = [], []
    for equation in block.equations:
        with faults.at(*equation.place):
            gap, own = _write_gap(equation, block, between, measures)
            gaps.append(gap)
            checks += [*own, *list_requirements(equation.gap, equation.place)]
    faults.raise_any()
    held = [name for gap in gaps for name in names_in(gap)]
    unknowns = tuple(_describe(each, held, measures) for each in block.unknowns)
    place = block.equations[0].place
    with faults.at(*place):
        solved = solve_system(System(unknowns, tuple(gaps)), measures, get_scope().list_points())
    faults.raise_any()
    ranges = (_require_one_solution(solved, place), *checks)
    premises = (
        *(premise for equation in block.equations for premise in equation.premises),
        *(premise for step in between for premise in step.premises),
        *(Premise((Name(step.name), step.stated or step.formula), step.place) for step in between),
    )
    sought_by_name = {each.name: each for each in block.unknowns}
    steps = [
        _make_step(sought_by_name[name], formula, premises)
        for name, formula in _list_formulas(solved).items()
    ]
    return [replace(steps[0], ranges=ranges), *steps[1:]]


def _check_bounds(sought: Sought, measures: Mapping[str, Measure]) -> None:
    for bound in sought.bounds:
        found = measure_formula(bound, measures).dimension if bound not in UNSIZED else None
        if found not in (None, sought.unit.dimension):
            raise ValueError(
                say(
                    "“{name}” is {dimension}, but its bound “{bound}” is not. Check its unit.",
                    name=sought.name,
                    dimension=describe(sought.unit.dimension),
                    bound=to_plain(bound),
                )
            )


def _write_gap(
    equation: Equation, block: Block, between: Sequence[Step], measures: Mapping[str, Measure]
) -> tuple[Node, list[Requirement]]:
    """In the unknowns themselves, with its derivatives and the integrals that hold none closed."""
    names, points = [each.name for each in block.unknowns], get_scope().list_points()
    gap = count_turns(expand(equation.gap), measures)
    gap = write_out(gap, names, {step.name: step.formula for step in between})
    guesses = {u.name: u.unit.to_si(1.3 + 0.1 * n) for n, u in enumerate(block.unknowns)}
    swaps, requirements = {}, []
    for call in dict.fromkeys(_list_calculus(gap)):
        if guesses.keys().isdisjoint(names_in(call)):
            swaps[call], safe = close_formula(call, measures, points)
            requirements += [require_agreement(swaps[call], safe, equation.place)] * (
                swaps[call] != safe
            )
        else:
            swaps[call] = close_formula(call, measures, [{**p, **guesses} for p in points])[1]
    return swap(gap, swaps), requirements


def _list_calculus(node: Node) -> Iterator[Node]:
    if isinstance(node, Call) and isinstance(node.routine, Binder):
        yield node
    else:
        yield from (call for child in children(node) for call in _list_calculus(child))


def _describe(sought: Sought, held: Sequence[str], measures: Mapping[str, Measure]) -> Unknown:
    own = measures[sought.name]
    kin = tuple(
        name
        for name in dict.fromkeys(held)
        if (measures[name].dimension, measures[name].level) == (own.dimension, own.level)
    )
    return Unknown(sought.name, own, *sought.bounds, sought.is_bounded, sought.unit.scale, kin)


def _list_formulas(solved: Solved) -> dict[str, Node]:
    system = solved.system
    arguments = tuple(map(Name, system.needs))
    by_trial = {each.name: Call(Solution(system, each), arguments) for each in system.sought}
    return {**by_trial, **solved.root, **dict(system.forms)}


def _require_one_solution(solved: Solved, place: Place) -> Requirement:
    def holds(values: Values) -> bool:
        solution = solved.system.solve_for(values)
        return all(agrees(form, solution[name], solution) for name, form in solved.root.items())

    return Requirement(_SOLVABLE, solved.system.needs, holds, place)


def _make_step(sought: Sought, formula: Node, premises: tuple[Premise, ...]) -> Step:
    return Step(
        sought.name,
        formula,
        compile_formula(formula),
        replace(Measure.of(sought.unit), needs_kelvin=True),
        sought.tex,
        sought.place,
        unit=sought.unit,
        explain=sought.explain,
        premises=premises,
    )
