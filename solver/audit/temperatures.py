"""Formulas that load, but may take a temperature for something else."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, product

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.audit.units import list_steps
from solver.formulas.evaluation import FAILURES, Values
from solver.formulas.factors import list_factors, list_products, list_terms
from solver.formulas.plain import to_plain
from solver.formulas.tree import Constant, Name, Node, Number, Operation, walk
from solver.graph.model import Graph, Step, fixed
from solver.language import say
from solver.parts.quantity import list_quantities
from solver.units.dimension import TEMPERATURE
from solver.units.reading import parse_unit
from solver.units.unit import Unit

# Outside cryogenics, a temperature is over this many kelvins, and a difference is seldom so large.
COLD = 200.0


def check_levels(sample: Sample) -> Iterator[Remark]:
    """The author's unit has decided what a result in kelvins is. Its values may say otherwise."""
    graph = sample.template.graph
    for step, unit in list_steps(sample.template):
        if unit is None or unit.dimension != TEMPERATURE or step.name not in graph.steps:
            continue
        values = [variant.values[step.name] for variant in sample.variants]
        slope = _slope(graph, step.name, sample.variants[0].values)
        is_absolute = _has_absolute_law(graph, step)
        if unit.is_temperature:
            is_doubtful = (
                slope == 0
                and not is_absolute
                and (max(values) < COLD or _holds_temperatures(graph, step))
            )
            message = say(
                "“{name}” has the unit of a temperature, but behaves as a difference: it does not "
                "move with the temperatures given. If it is one, write delta_degC. If it is "
                "counted from 0 °C, add 0 [degC].",
                name=step.name.strip("()"),
            )
        else:
            is_doubtful = min(values) > COLD and (
                slope > 0.05 or (is_absolute and not _holds_temperatures(graph, step))
            )
            is_doubtful = (
                is_doubtful and len(list_terms(step.formula)) + _is_a_drop(step.formula) < 3
            )
            message = say(
                "“{name}” has the unit of a difference, but behaves as a temperature. If it is "
                "one, write degC or K.",
                name=step.name.strip("()"),
            )
        if is_doubtful:
            yield Remark("temperature_or_difference", step.place, message)


def _is_a_drop(formula: Node) -> bool:
    return any(sign < 0 for _, sign in list_terms(formula))


def _holds_temperatures(graph: Graph, step: Step) -> bool:
    return any(
        n in graph.givens and graph.givens[n].unit.is_temperature
        for n in graph.upstream([step.name])
    )


def _has_absolute_law(graph: Graph, step: Step) -> bool:
    """Such as that of a gas, or of radiation."""
    names = graph.upstream([step.name])
    formulas = [graph.steps[name].formula for name in names if name in graph.steps]
    marks = [parse_unit(text).dimension for text in ("Pa", "W/(m**2*K**4)", "m*K", "J/K")]
    return any(graph.measures[name].dimension in marks for name in names) or any(
        node == Constant("sigma") or (isinstance(node, Number) and node.unit.dimension in marks)
        for formula in formulas
        for node in walk(formula)
    )


def _slope(graph: Graph, name: str, values: Values) -> float:
    """How far it moves when every temperature given rises by a kelvin; NaN if that fails."""
    shifted = {n: fixed(values[n] + 1) for n, g in graph.givens.items() if g.unit.is_temperature}
    with suppress(*FAILURES):
        moved = graph.recompute(values, shifted, names=graph.upstream([name]))[name]
        return round(moved - values[name], 6)
    return math.nan


def check_scales(sample: Sample) -> Iterator[Remark]:
    """A law fitted in degrees Celsius, such as k0*(1 + b*T), gets kelvins."""
    graph, values = sample.template.graph, sample.variants[0].values
    for step, _ in list_steps(sample.template):
        fitted = chain(_list_fitted(step.formula, graph), _list_shifted(step.formula, graph))
        found = next(chain(fitted, _list_heat_contents(step, graph)), None)
        answers = [
            part.step
            for part in list_quantities(sample.template.parts.values())
            if step.name in graph.upstream(part.needs)
        ]
        # In a balance such as (h*T + q)/h, the zero of the scale cancels.
        is_balance = answers and all(
            _slope(graph, name, values) == (graph.measures[name].level == 1) for name in answers
        )
        if found and not is_balance:
            name, unit = found
            yield Remark(
                "celsius_in_formula",
                step.place,
                say(
                    "“{name}” enters “{formula}” in kelvins. If this law takes it in {unit}, write "
                    "({name} - 0 [{ascii}]) in its place.",
                    name=name,
                    formula=to_plain(step.formula)[:80],
                    unit=unit.plain,
                    ascii=unit.ascii,
                ),
            )


def _list_fitted(formula: Node, graph: Graph) -> Iterator[tuple[str, Unit]]:
    """Each temperature that a coefficient multiplies as if it were a number of degrees."""
    for node in walk(formula):
        terms = [term for term, _ in list_terms(node)]
        is_call = isinstance(node, Operation) and node.operator in ("exp", "^", "ln", "log10")
        for term in node.arguments if isinstance(node, Operation) and is_call else terms:
            for name, power, factor, unit, scale in _list_coefficients(term, graph):
                if unit.is_temperature:
                    # T / 1 [degC] divides by 274.15 K.
                    is_round = isinstance(factor, Number) and factor.digits in ("1", "100", "1000")
                    is_fitted = is_round and bool(unit.zero)
                elif scale in ("°C", "°F"):
                    is_fitted = len(terms) > 1 or (power > 0 and not _is_of_a_gas(factor))
                else:
                    own = graph.quantities[name].unit
                    is_fitted = Number("1") in terms and bool(own and own.zero) and power > 0
                if is_fitted:
                    yield name, parse_unit("degF" if scale == "°F" else "degC")


def _list_shifted(formula: Node, graph: Graph) -> Iterator[tuple[str, Unit]]:
    """A law with a zero of its own, as copper's 234.5 + T, or Antoine's C + T in an exponent."""
    exponents = [
        node.arguments[-1]
        for node in walk(formula)
        if isinstance(node, Operation) and node.operator in ("exp", "^")
    ]
    for node in walk(formula):
        match node:
            case Operation("+", pair) if all(_is_temperature(each, graph) for each in pair):
                is_fixed = any(isinstance(each, Number) for each in pair)
                if is_fixed or any(node in walk(exponent) for exponent in exponents):
                    names = (each.name for each in reversed(pair) if isinstance(each, Name))
                    yield from _in_degrees(names, graph)


def _list_heat_contents(step: Step, graph: Graph) -> Iterator[tuple[str, Unit]]:
    """Outside the laws of a gas, c*T is counted from 0 °C."""
    capacities = [parse_unit(text).dimension for text in ("J/(kg*K)", "J/(m**3*K)")]
    pressure = parse_unit("Pa").dimension
    has_own_zero = any(isinstance(n, Number) and n.unit.zero for n in walk(step.formula))
    if has_own_zero or any(m.dimension == pressure for m in graph.measures.values()):
        return
    for node in list_products(step.formula):
        factors = list_factors(node)
        names = [f for f, power in factors if isinstance(f, Name) and power == 1]
        has_capacity = any(
            graph.measures[f.name].dimension in capacities and not _is_of_a_gas(f) for f in names
        )
        if has_capacity and all(isinstance(f, Name | Number) for f, _ in factors):
            yield from _in_degrees((f.name for f in names), graph)


def _in_degrees(names: Iterable[str], graph: Graph) -> Iterator[tuple[str, Unit]]:
    """Those that are stated on a scale other than an absolute one."""
    for name in names:
        if (unit := graph.quantities[name].unit) and unit.zero:
            yield name, unit


def _is_temperature(node: Node, graph: Graph) -> bool:
    unit = _unit_of(node, graph)
    return unit is not None and unit.is_temperature


def _is_of_a_gas(node: Node) -> bool:
    """A gas constant or an entropy has the unit of a heat capacity, and takes kelvins."""
    return isinstance(node, Name) and bool(
        re.match(r"[Rr]|(?:[dD](?:elta)?_?)?s(?![a-z])", node.name)
    )


def _list_coefficients(term: Node, graph: Graph) -> Iterator[tuple[str, float, Node, Unit, str]]:
    """A temperature and its power; then a factor that cancels its degrees, and in which scale."""
    factors = list_factors(term, through_powers=True)
    for (name, power), (factor, side) in product(_list_temperatures(term, graph), factors):
        unit = _unit_of(factor, graph)
        if unit is not None and factor != Name(name):
            for atom, exponent in unit.factors:
                if atom.dimension == TEMPERATURE and exponent * side * power < 0:
                    yield name, power, factor, unit, atom.stem


def _list_temperatures(term: Node, graph: Graph) -> list[tuple[str, float]]:
    factors = list_factors(term, through_powers=True)
    return [
        (f.name, p) for f, p in factors if isinstance(f, Name) and graph.measures[f.name].level == 1
    ]


def _unit_of(node: Node, graph: Graph) -> Unit | None:
    if isinstance(node, Name):
        return graph.quantities[node.name].unit
    return node.unit if isinstance(node, Number) else None
