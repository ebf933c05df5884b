"""A part answered by a formula."""

import random
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product

from pydantic import Field

from solver.answers.domain import Domain
from solver.answers.equality import Comparison, value_at
from solver.answers.expression import (
    NO_REAL_VALUE,
    ExpressionReading,
    judge_expression,
    read_expression,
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
    ZERO,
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
from solver.formulas.turns import as_written, list_forms_in_rpm
from solver.graph.drawing import complete, draws
from solver.graph.fields import NameField, Place, Spec, SpecError, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.steps import plain_step
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase, say
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.parts.dimension_remarks import remark_on_dimension
from solver.units.dimension import PURE_NUMBER
from solver.units.reading import parse_unit

SAMPLE_POINTS = 40
MAX_NODES = 400
MAX_DEPTH = 60
MAX_PLACES = 40

SYMBOLS = phrase(en="Use the symbols {symbols}.", fr="Utilisez les symboles {symbols}.")
TYPED_AS = phrase(en="{symbol} (type `{typed}`)", fr="{symbol} (tapez `{typed}`)")


class VariableSpec(Spec):
    between: tuple[str, str]
    tex: TextField | None = None
    whole: bool = False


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
    is_whole: bool = False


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
        self._ends = {
            name: [parse_formula(bound, graph.quantities) for bound in variable.between]
            for name, variable in spec.variables.items()
        }
        self.has_steps_as_symbols = not graph.steps.keys().isdisjoint(spec.symbols)
        self.measures = {name: symbol.measure for name, symbol in self._symbols.items()}
        self.table = SymbolTable({name: symbol.tex for name, symbol in self._symbols.items()})
        with at("answer"):
            formula = parse_formula(spec.answer or spec.name, [*graph.quantities, *spec.symbols])
            measures = {**graph.measures, **self.measures}
            self.measure = plain_step(spec.name, formula, measures, place).measure
        step = graph.steps.get(formula.name) if isinstance(formula, Name) else None
        self.source = expand(formula)
        """The answer as its author wrote it, in any givens and steps."""
        with at("symbols"):
            self.formula = self._without_cases(self.write_out(self.source))
            if missing := [name for name in names_in(self.formula) if name not in self._symbols]:
                raise ValueError(
                    say(
                        "The answer depends on {missing}. Add to the symbols.",
                        missing=", ".join(missing),
                    )
                )
        self.tex = spec.tex or (step.tex if step else NO_TEXT)

    def write_out(self, formula: Node, changes: Mapping[str, Node] = {}) -> Node:
        """Write out the steps that are not symbols, from the last to the first. Raises ValueError.

        A change stands in place of its step's formula, and may hold the step's right value.
        """
        for name in reversed(list(self._graph.steps)):
            if name in names_in(formula) and name not in self._symbols:
                if name in changes:
                    formula = substitute(formula, {name: changes[name]})
                formula = substitute(formula, {name: self._graph.steps[name].formula})
                if any(isinstance(node, Root) for node in islice(walk(formula), MAX_NODES)):
                    raise ValueError(
                        say("“{name}” has no closed form. Add it to the symbols.", name=name)
                    )
                if any(islice(walk(formula), MAX_NODES, None)) or depth(formula) > MAX_DEPTH:
                    raise ValueError(
                        say("Written out, the answer is too long. Add steps as symbols.")
                    )
        return rewrite(
            as_written(formula),
            lambda n: Name(n.name) if isinstance(n, Constant) and n.name != "pi" else n,
        )

    def _without_cases(self, formula: Node) -> Node:
        if not any(isinstance(node, Operation) and node.operator == "if" for node in walk(formula)):
            return formula
        try:
            cases = {choose_branches(formula, point) for point in self._points}
        except (SpecError, ArithmeticError, KeyError):
            cases = set()
        if len(cases) != 1:
            raise ValueError(
                say("The answer has no one form for all variants. Add steps as symbols.")
            )
        return cases.pop()

    @cached_property
    def _points(self) -> list[Values]:
        # Off the grid, a fixed given cannot be mistaken for its value, nor for its twin.
        return self._sample(spread=0.02)

    def _sample(self, spread: float) -> list[Values]:
        source = random.Random(0)
        points: list[Values] = []
        constants = {name: constant.value for name, constant in CONSTANTS.items()}
        variants = [values for _, values in islice(draws(self._graph, 0), SAMPLE_POINTS)]
        for index in range(SAMPLE_POINTS):
            drawn = variants[index % len(variants)]
            nearby = {
                n: drawn[n] * source.uniform(1 - spread, 1 + spread) for n in self._graph.givens
            }
            point = constants | (drawn if complete(self._graph, nearby) else nearby)
            for name, symbol in self._symbols.items():
                bounds = [value_at(bound, point) for bound in symbol.bounds]
                if bounds:
                    low, high = (float("nan") if bound is None else bound for bound in bounds)
                    point[name] = source.uniform(low, high)
            points.append(point)
        return points

    @cached_property
    def domain(self) -> Domain:
        whole = [name for name, symbol in self._symbols.items() if symbol.is_whole]
        points = Domain(self._points, self._symbols).suit(self.formula).with_whole(whole).points
        givens = self._graph.givens
        return Domain(points, [n for n in self._symbols if n in givens and givens[n].is_whole])

    @cached_property
    def _other_keys(self) -> list[Node]:
        """Zero too, where it is so in every variant, as `F*cos(a)` is where a is always 90°."""
        is_zero = Domain(self._sample(spread=0)).compare(ZERO, self.formula) is Comparison.EQUAL
        return [ZERO] * is_zero + list_forms_in_rpm(self.formula, self.measures)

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
        reading = read_expression(
            text,
            self.table,
            lang,
            self.domain,
            fits=lambda tree: not self.remark_on_dimension(tree),
        )
        if not self.domain.fingerprint(reading.tree):
            raise UnreadableError(NO_REAL_VALUE)
        return reading

    def judge(self, reading: ExpressionReading, reference: Reference, values: Values) -> Judgement:
        judgement = judge_expression(reading, self.formula, self.domain)
        if judgement.verdict is not Verdict.INCORRECT:
            return judgement
        for key in self._other_keys:
            if (
                other := judge_expression(reading, key, self.domain)
            ).verdict is not Verdict.INCORRECT:
                return other
        message = self.remark_on_dimension(reading.tree).then(judgement.message)
        return judgement._replace(message=message)

    def remark_on_dimension(self, formula: Node) -> Text:
        # A student types 1.32 without its unit, so no dimension can be read from that formula.
        if self._hides_units or ZERO in (formula, self.formula):
            return NO_TEXT
        return remark_on_dimension(formula, self.measures, self.measure.dimension)

    @cached_property
    def _hides_units(self) -> bool:
        numbers = (node for node in walk(self.formula) if isinstance(node, Number))
        return any(number.unit.dimension != PURE_NUMBER for number in numbers)

    def model_answer(self, reference: Reference, lang: str) -> str:
        formula = ExpressionReading(self.formula, self.table).markdown(lang)
        return f"${self.tex[lang]} =$ {formula}" if self.tex else formula

    def type_answer(self, reference: Reference, lang: str) -> str:
        return ExpressionReading(self.formula, self.table).typed(lang)

    def is_an_attempt(self, reading: ExpressionReading) -> bool:
        """A formula with few of the symbols would make whatever follows from it trivial."""
        wanted = set(names_in(self.formula))
        return 2 * len(wanted & set(names_in(reading.tree))) > len(wanted)

    @cached_property
    def places(self) -> dict[str, Mapping[str, Node]]:
        """The steps whose value this formula gives, each with what its variables are there, as a
        profile gives the temperature of a tip.
        """
        graph = self._graph
        found: dict[str, Mapping[str, Node]] = {}
        spots = [
            [
                *ends,
                ZERO,
                *(
                    Name(n)
                    for n, m in graph.measures.items()
                    if m.dimension == self.measures[v].dimension
                ),
            ]
            for v, ends in self._ends.items()
        ]
        steps = [
            name for name in graph.steps if graph.measures[name].dimension == self.measure.dimension
        ]
        for nodes in islice(product(*spots), MAX_PLACES):
            there = dict(zip(self._ends, nodes, strict=True))
            formula = substitute(self.formula, there)
            for name in steps:
                if (
                    name not in found
                    and name not in self._symbols
                    and self.domain.compare(formula, Name(name)) is Comparison.EQUAL
                ):
                    found[name] = there
        return found

    def claim(self, reading: ExpressionReading, values: Values) -> dict[str, float]:
        known = {**{name: constant.value for name, constant in CONSTANTS.items()}, **values}
        places = self.places if self.is_an_attempt(reading) else {}
        claimed = {
            step: value_at(compile_formula(substitute(reading.tree, there)), known)
            for step, there in places.items()
        }
        return {step: value for step, value in claimed.items() if value}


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
        limits = tuple(map(compile_formula, bounds))
        return _Symbol(symbol_of(name, variable.tex), measure, limits, variable.whole)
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
