"""A part answered by a formula."""

import random
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from pydantic import Field

from solver.answers.equality import value_at
from solver.answers.expression import (
    ExpressionReading,
    judge_expression,
    read_expression,
    require_real_value,
)
from solver.answers.symbol_table import SymbolTable
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import Compiled, Values, choose_branches, compile_formula
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_formula, suggest
from solver.formulas.operators import CONSTANTS
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    Constant,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    Root,
    apply,
    depth,
    names_in,
    rewrite,
    substitute,
    walk,
)
from solver.graph.drawing import complete, draws
from solver.graph.fields import NameField, Place, Spec, SpecError, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.steps import plain_step
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase, say
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.parts.dimension_remarks import remark_on_dimension
from solver.units.reading import parse_unit

SAMPLE_POINTS = 40
MAX_NODES = 400
MAX_DEPTH = 60

SYMBOLS = phrase(en="Use the symbols {symbols}.", fr="Utilisez les symboles {symbols}.")
TYPED_AS = phrase(en="{symbol} (type `{typed}`)", fr="{symbol} (tapez `{typed}`)")


class VariableSpec(Spec):
    between: tuple[str, str]
    tex: TextField | None = None


class ExpressionSpec(PartSpec):
    answer: str | None = None
    symbols: list[NameField] = Field(min_length=1, max_length=30)
    variables: dict[NameField, VariableSpec] = Field({}, max_length=5)
    tex: TextField | None = None


@dataclass(frozen=True)
class _Symbol:
    """An allowed symbol, and the bounds of its value unless the graph gives it one."""

    tex: Text
    measure: Measure
    bounds: tuple[Compiled, ...] = ()


class ExpressionPart(Part[ExpressionReading]):
    def __init__(self, spec: ExpressionSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._graph, self.needs = graph, []
        self._symbols = {name: _symbol(name, spec, graph) for name in spec.symbols}
        for name in spec.variables.keys() - self._symbols.keys():
            with at("variables", name):
                raise ValueError(
                    say("The variable “{name}” is not among the symbols. Add it there.", name=name)
                )
        self.measures = {name: symbol.measure for name, symbol in self._symbols.items()}
        self.table = SymbolTable({name: symbol.tex for name, symbol in self._symbols.items()})
        with at("answer"):
            formula = parse_formula(spec.answer or spec.name, [*graph.quantities, *spec.symbols])
            measures = {**graph.measures, **self.measures}
            self.measure = plain_step(spec.name, formula, measures, place).measure
        self._step = graph.steps.get(formula.name) if isinstance(formula, Name) else None
        with at("symbols"):
            self.formula = self._without_cases(self._in_symbols(expand(formula)))
        self.tex = spec.tex or (self._step.tex if self._step else NO_TEXT)

    def _in_symbols(self, formula: Node) -> Node:
        """Write out the steps that are not symbols, from the last to the first."""
        for name in reversed(list(self._graph.steps)):
            if name in names_in(formula) and name not in self._symbols:
                formula = substitute(formula, {name: self._graph.steps[name].formula})
                if any(isinstance(node, Root) for node in islice(walk(formula), MAX_NODES)):
                    raise ValueError(
                        say("“{name}” has no closed form. Add it to the symbols.", name=name)
                    )
                if any(islice(walk(formula), MAX_NODES, None)) or depth(formula) > MAX_DEPTH:
                    raise ValueError(
                        say("Written out, the answer is too long. Add steps as symbols.")
                    )
        formula = rewrite(
            formula, lambda n: Name(n.name) if isinstance(n, Constant) and n.name != "pi" else n
        )
        if missing := [name for name in names_in(formula) if name not in self._symbols]:
            raise ValueError(
                say(
                    "The answer depends on {missing}. Add to the symbols.",
                    missing=", ".join(missing),
                )
            )
        return formula

    def _without_cases(self, formula: Node) -> Node:
        if not any(isinstance(node, Operation) and node.operator == "if" for node in walk(formula)):
            return formula
        try:
            cases = {choose_branches(formula, point) for point in self.points_to_try}
        except (SpecError, ArithmeticError):
            cases = set()
        if len(cases) != 1:
            raise ValueError(
                say("The answer has no one form for all variants. Add steps as symbols.")
            )
        return cases.pop()

    @cached_property
    def points_to_try(self) -> list[Values]:
        source = random.Random(0)
        points: list[Values] = []
        variants = [values for _, values in islice(draws(self._graph, 0), SAMPLE_POINTS)]
        for index in range(SAMPLE_POINTS):
            drawn = variants[index % len(variants)]
            # Off the grid, a fixed given cannot be mistaken for its value, nor for its twin.
            nearby = {n: drawn[n] * source.uniform(0.98, 1.02) for n in self._graph.givens}
            point = dict(drawn) if complete(self._graph, nearby) else nearby
            for name, symbol in self._symbols.items():
                bounds = [value_at(bound, point) for bound in symbol.bounds]
                if bounds:
                    low, high = (float("nan") if bound is None else bound for bound in bounds)
                    point[name] = source.uniform(low, high)
            points.append(point)
        return points

    def reference(self, values: Values, seed: int) -> Reference:
        return {"expression": to_plain(self.formula), "symbols": list(self._symbols)}

    def prompt(self, reference: Reference) -> Prompt:
        return self._prompt

    @cached_property
    def _prompt(self) -> Prompt:
        listed = {x: ", ".join(self._describe(n, x) for n in self._symbols) for x in LANGUAGES}
        bare = {x: ", ".join(f"${s.tex[x]}$" for s in self._symbols.values()) for x in LANGUAGES}
        typed, written = (SYMBOLS.format(symbols=Text(texts)) for texts in (listed, bare))
        return Prompt(self.tex, typed, on_paper=written)

    def _describe(self, name: str, lang: str) -> str:
        symbol, typed = f"${self.table.tex[name][lang]}$", self.table.typed(name, lang)
        if len(typed) == 1 and symbol == f"${typed}$":
            return symbol
        return TYPED_AS.format(symbol=symbol, typed=typed)[lang]

    def read(self, text: str, lang: str, reference: Reference) -> ExpressionReading:
        reading = read_expression(text, self.table, lang)
        if self._remark_on_dimension(reading):
            with suppress(UnreadableError):
                other = read_expression(text, self.table, lang, is_loose=True)
                reading = reading if self._remark_on_dimension(other) else other
        require_real_value(reading.tree, self.points_to_try)
        return reading

    def judge(self, reading: ExpressionReading, reference: Reference) -> Judgement:
        judgement = judge_expression(reading, self.formula, self.points_to_try)
        if judgement.verdict is not Verdict.INCORRECT:
            return judgement
        return replace(judgement, message=self._remark_on_dimension(reading))

    def _remark_on_dimension(self, reading: ExpressionReading) -> Text:
        # A student types 1.32 without its unit, so no dimension can be read from that formula.
        if any(isinstance(n, Number) and n.unit.factors for n in walk(self.formula)):
            return NO_TEXT
        return remark_on_dimension(reading.tree, self.measures, self.measure.dimension)

    def model_answer(self, reference: Reference, lang: str) -> str:
        formula = ExpressionReading(self.formula, self.table).markdown(lang)
        return f"${self.tex[lang]} =$ {formula}" if self.tex else formula

    def type_answer(self, reference: Reference, lang: str) -> str:
        def as_typed(node: Node) -> Node:
            if isinstance(node, Number):
                return Number(repr(node.si)) if node.unit.factors else node
            return Name(self.table.typed(node.name, lang)) if isinstance(node, Name) else node

        return to_plain(rewrite(self.formula, as_typed))

    def claim(self, reading: ExpressionReading, values: Values) -> dict[str, float]:
        wanted = set(names_in(self.formula))
        # A formula with few of the symbols would make the calculation that follows trivial.
        if self._step is None or 2 * len(wanted & set(names_in(reading.tree))) <= len(wanted):
            return {}
        known = {**{name: constant.value for name, constant in CONSTANTS.items()}, **values}
        if not all(name in known for name in names_in(reading.tree)):
            return {}
        value = value_at(compile_formula(reading.tree), known)
        return {self._step.name: value} if value else {}


def _symbol(name: str, spec: ExpressionSpec, graph: Graph) -> _Symbol:
    if name in spec.variables:
        with at("variables", name):
            if name in graph.quantities:
                raise ValueError(
                    say("“{name}” is already a given or a step. Rename the variable.", name=name)
                )
            variable = spec.variables[name]
            bounds = [parse_formula(bound, graph.quantities) for bound in variable.between]
            measure = measure_formula(apply("max", *bounds), graph.measures)
        return _Symbol(symbol_of(name, variable.tex), measure, tuple(map(compile_formula, bounds)))
    if name in graph.quantities:
        return _Symbol(graph.quantities[name].tex, graph.measures[name])
    if name in CONSTANTS:
        measure = Measure.of(parse_unit(CONSTANTS[name].unit))
        return _Symbol(symbol_of(name, None), measure, (compile_formula(Constant(name)),) * 2)
    with at("symbols"):
        remedy = suggest(name, graph.quantities) or say("Define it, or list it under variables.")
        raise FormulaError(
            say("The symbol “{name}” is not a given or a step. {remedy}", name=name, remedy=remedy)
        )
