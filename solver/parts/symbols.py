"""The symbols that a student may use in a formula, and the values at which it is tried."""

import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from solver.answers.equality import value_at
from solver.answers.symbol_table import SymbolTable
from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.grammar import parse_formula, suggest
from solver.formulas.operators import CONSTANTS
from solver.formulas.scope import BrokenNameError, get_scope
from solver.formulas.tree import Constant, FormulaError, Node, Number, apply
from solver.graph.drawing import complete, draws
from solver.graph.equations import read_bound
from solver.graph.fields import Spec, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.steps import check_unit
from solver.language import LANGUAGES, Text, phrase, say
from solver.parts.base import Prompt
from solver.units.reading import parse_unit
from solver.units.unit import Unit

SAMPLE_POINTS = 40

SYMBOLS = phrase(en="Use the symbols {symbols}.", fr="Utilisez les symboles {symbols}.")
TYPED_AS = phrase(en="{symbol} (type `{typed}`)", fr="{symbol} (tapez `{typed}`)")


class VariableSpec(Spec):
    between: tuple[str, str] | None = None
    unit: str | None = None
    tex: TextField | None = None
    whole: bool = False


@dataclass(frozen=True)
class Symbol:
    """With the bounds of its value, unless the graph gives it one."""

    tex: Text
    measure: Measure
    bounds: tuple[Node, ...] = ()
    is_whole: bool = False


def build_symbols(
    names: Iterable[str], variables: Mapping[str, VariableSpec], graph: Graph
) -> dict[str, Symbol]:
    symbols = {}
    for name in dict.fromkeys((*names, *variables)):
        with at("variables", name) if name in variables else at("symbols"):
            if name in variables and name in graph.quantities:
                raise ValueError(
                    say("“{name}” is already a given or a step. Rename the variable.", name=name)
                )
            symbols[name] = (
                build_variable(name, variables[name], graph)
                if name in variables
                else _find(name, graph)
            )
    return symbols


def build_variable(name: str, spec: VariableSpec, graph: Graph) -> Symbol:
    tex = symbol_of(name, spec.tex)
    if spec.unit is None and spec.between:
        bounds = tuple(parse_formula(bound, graph.quantities) for bound in spec.between)
        return Symbol(
            tex, measure_formula(apply("max", *bounds), graph.measures), bounds, spec.whole
        )
    unit = parse_unit(spec.unit or "")
    if not spec.between:
        return Symbol(tex, Measure.of(unit), _guess_bounds(unit, spec), spec.whole)
    bounds = tuple(read_bound(bound, unit, graph.quantities) for bound in spec.between)
    for bound in bounds:
        check_unit(unit, measure_formula(bound, graph.measures))
    return Symbol(tex, Measure.of(unit), bounds, spec.whole)


def _guess_bounds(unit: Unit, spec: VariableSpec) -> tuple[Node, ...]:
    if unit.is_temperature:
        return Number("280", parse_unit("K")), Number("400", parse_unit("K"))
    return (Number("1"), Number("9")) if spec.whole else (Number("0.3", unit), Number("3", unit))


def _find(name: str, graph: Graph) -> Symbol:
    if name in get_scope().broken:
        raise BrokenNameError
    if name in get_scope().pairs:
        raise FormulaError(say("“{name}” is complex, and a formula's symbols are real.", name=name))
    if name in graph.quantities:
        return Symbol(graph.quantities[name].tex, graph.measures[name])
    if name in CONSTANTS:
        measure = Measure.of(parse_unit(CONSTANTS[name].unit))
        return Symbol(symbol_of(name, None), measure, (Constant(name),) * 2)
    remedy = suggest(name, graph.quantities) or say("Define it, or list it under variables.")
    raise FormulaError(
        say("The symbol “{name}” is not a given or a step. {remedy}", name=name, remedy=remedy)
    )


def sample_points(graph: Graph, symbols: Mapping[str, Symbol], spread: float) -> list[Values]:
    """Valid draws, whose givens are moved by up to this share."""
    source = random.Random(0)
    points: list[Values] = []
    constants = {name: constant.value for name, constant in CONSTANTS.items()}
    limits = {name: [*map(compile_formula, s.bounds)] for name, s in symbols.items() if s.bounds}
    variants = [values for _, values in islice(draws(graph, 0), SAMPLE_POINTS)]
    for index in range(SAMPLE_POINTS):
        drawn = variants[index % len(variants)]
        nearby = {n: drawn[n] * source.uniform(1 - spread, 1 + spread) for n in graph.givens}
        point = constants | (drawn if complete(graph, nearby) else nearby)
        for name, bounds in limits.items():
            ends = (value_at(bound, point) for bound in bounds)
            point[name] = source.uniform(*(float("nan") if end is None else end for end in ends))
        points.append(point)
    return points


def prompt_for(label: Text, table: SymbolTable, lead: Text) -> Prompt:
    """`lead` comes before the list of the symbols."""
    listed = {x: ", ".join(describe_symbol(table, n, x) for n in table.tex) for x in LANGUAGES}
    bare = {x: ", ".join(f"${tex[x]}$" for tex in table.tex.values()) for x in LANGUAGES}
    typed, written = (lead.then(SYMBOLS.format(symbols=Text(texts))) for texts in (listed, bare))
    return Prompt(label, typed, on_paper=written)


def describe_symbol(table: SymbolTable, name: str, lang: str) -> str:
    symbol, typed = f"${table.tex[name][lang]}$", table.typed(name, lang)
    if len(typed) == 1 and symbol == f"${typed}$":
        return symbol
    return TYPED_AS.format(symbol=symbol, typed=typed)[lang]
