"""Build the graph of a template, and gather every fault on the way."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from pydantic import Field

from solver.formulas.complex_numbers import Pair, modulus, name_pair
from solver.formulas.dimensions import Measure
from solver.formulas.scope import get_scope
from solver.formulas.tree import ZERO, Name
from solver.graph.data import DataField, build_data, list_builders
from solver.graph.definitions import Definition, StepField, StepSpec, list_functions, read_steps
from solver.graph.equations import (
    MAX_UNKNOWNS,
    Block,
    Equation,
    EquationField,
    Sought,
    UnknownField,
    UnknownSpec,
    list_blocks,
    read_equation,
    read_unknown,
)
from solver.graph.fields import Faults, HeadingField, NameField, Spec
from solver.graph.givens import GivenSpec, TableSpec, build_given, build_table, symbol_of
from solver.graph.model import Given, Graph, Step, Table, fixed
from solver.graph.ordering import Workshop
from solver.graph.shared_tables import fill_table
from solver.graph.steps import build_requirement, derive_given
from solver.graph.trials import Trials
from solver.language import NO_TEXT, say
from solver.routines import binding, blackbody, fluids
from solver.routines.tables import OwnTable
from solver.units.reading import parse_unit
from solver.units.unit import Unit


class GraphSpec(Spec):
    tables: dict[NameField, TableSpec] = Field({}, max_length=20)
    data: dict[NameField, DataField] = Field({}, max_length=10)
    givens: dict[NameField, GivenSpec] = Field({}, max_length=100)
    unknowns: dict[NameField, UnknownField] = Field({}, max_length=MAX_UNKNOWNS)
    equations: list[EquationField | None] = Field([], max_length=MAX_UNKNOWNS)
    steps: dict[HeadingField, StepField] = Field({}, max_length=100)
    require: list[str] = Field([], max_length=50)


def build_graph(spec: GraphSpec, asked_in: Mapping[str, Unit], faults: Faults) -> Graph:
    """It fills the scope in use. After a fault, the graph is fit only for finding others."""
    scope = get_scope()
    scope.builders |= {**binding.BUILDERS, **fluids.BUILDERS}
    scope.builders[blackbody.NAME] = blackbody.build_fraction
    data = _build_data(spec, faults)
    givens, tables = _build_givens(spec, faults)
    steps: dict[str, Step] = {}
    scope.list_points = Trials(givens, tables, steps).list_points
    wholes = {
        name: _join_halves(name, each) for name, each in spec.unknowns.items() if each.complex
    }
    definitions = read_steps(spec.steps, [*givens, *spec.unknowns], faults)
    blocks = _read_blocks(spec, [*givens, *spec.unknowns, *spec.steps], faults)
    measures = {name: given.measure for name, given in givens.items()}
    Workshop(definitions | wholes, blocks, asked_in, measures, steps, faults).build_all()
    scope.formulas = {name: step.formula for name, step in steps.items()}
    scope.broken.update(name for name in spec.unknowns if name not in steps)
    stand_ins = {name: _stand_in(name) for name in sorted(scope.broken) if name not in measures}
    graph, requirements = Graph(givens, tables, stand_ins | steps, (), data, list_functions()), []
    for index, text in enumerate(spec.require):
        with faults.at("require", index):
            requirements.append(build_requirement(text, graph.measures, ("require", index)))
    derived = [given.derivation.step for given in givens.values() if given.derivation]
    ranges = [each for step in (*derived, *steps.values()) for each in step.ranges]
    return replace(graph, requirements=(*requirements, *ranges))


def _build_data(spec: GraphSpec, faults: Faults) -> tuple[OwnTable, ...]:
    scope, data = get_scope(), {}
    for name, table in spec.data.items():
        with faults.at("data", name):
            data[name] = build_data(name, table)
        if name not in data:
            scope.has_broken_data = True
            scope.broken.add(name)
    scope.builders.update(list_builders(data))
    return tuple(data.values())


def _build_givens(spec: GraphSpec, faults: Faults) -> tuple[dict[str, Given], dict[str, Table]]:
    broken, filled, tables = get_scope().broken, {}, {}
    for name, table in spec.tables.items():
        with faults.at("tables", name):
            if name in spec.givens or name in spec.steps:
                raise ValueError(
                    say("“{name}” is already a given or a step. Rename the table.", name=name)
                )
            takers = {column: given for column, given in spec.givens.items() if given.table == name}
            filled[name] = fill_table(table, takers)
            tables[name] = build_table(filled[name], list(takers))
    broken.update(spec.tables.keys() - tables.keys() - spec.givens.keys() - spec.steps.keys())
    givens: dict[str, Given] = {}
    for name, given in spec.givens.items():
        earlier = {n: g.measure for n, g in givens.items()}
        if given.table in tables or (given.table not in broken and given.table not in spec.tables):
            with faults.at("givens", name):
                givens[name] = derive_given(build_given(name, given, filled), given, earlier)
        if name not in givens:
            # Its unit is enough to check the formulas that use it.
            with suppress(ValueError):
                givens[name] = Given(name, parse_unit(given.unit), NO_TEXT, (Decimal(1),), None)
        if name not in givens:
            broken.add(name)
    return givens, tables


def _read_blocks(spec: GraphSpec, known: list[str], faults: Faults) -> list[Block]:
    unknowns: list[Sought] = []
    equations: list[Equation] = []
    whole = 0
    for name, unknown in spec.unknowns.items():
        with faults.at("unknowns", name):
            if name in spec.givens:
                raise ValueError(
                    say(
                        "“{name}” is already a given or an unknown. Rename one of the two.",
                        name=name,
                    )
                )
            unknowns += read_unknown(name, unknown, known)
            whole += 1
    for index, equation in enumerate(spec.equations):
        with faults.at("equations", index):
            if equation:
                equations += read_equation(equation, known, ("equations", index))
                whole += 1
    with faults.at():
        # With one of them unread, the count of the others says nothing.
        if whole == len(spec.unknowns) + len(spec.equations):
            return list(list_blocks(unknowns, equations))
    return []


def _join_halves(name: str, unknown: UnknownSpec) -> Definition:
    halves = get_scope().pairs[name] = Pair(*map(Name, name_pair(name)))
    own = StepSpec.model_construct(unit=unknown.unit, tex=unknown.tex, explain=unknown.explain)
    return Definition(name, own, modulus(halves), ("unknowns", name), components=halves)


def _stand_in(name: str) -> Step:
    """So that a text may name it without a second fault."""
    return Step(name, ZERO, fixed(1.0), Measure(), symbol_of(name, None), ())
