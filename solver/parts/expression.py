"""A part answered by a formula."""

from collections.abc import Mapping
from functools import cached_property
from itertools import islice, product
from typing import Literal

from pydantic import Field

from solver.algebra.notebook import get_notebook
from solver.algebra.simplifying import simplify
from solver.answers.domain import Domain
from solver.answers.equality import Comparison, value_at
from solver.answers.expression import (
    NO_REAL_VALUE,
    ExpressionReading,
    judge_expression,
    read_expression,
)
from solver.answers.loose_domain import LooseDomain
from solver.answers.symbol_table import SymbolTable
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_formula
from solver.formulas.operators import CONSTANTS
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    ZERO,
    Name,
    Node,
    Number,
    apply,
    names_in,
    substitute,
    walk,
)
from solver.formulas.turns import list_forms_in_rpm
from solver.graph.fields import NameField, Place, TextField, at
from solver.graph.model import Graph
from solver.graph.steps import measure_quantity
from solver.language import NO_TEXT, Text, UnreadableError, in_any_language, phrase, say
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.parts.dimension_remarks import remark_on_dimension
from solver.parts.symbols import Symbol, VariableSpec, build_symbols, prompt_for, sample_points
from solver.parts.writing_out import (
    as_typed,
    close_answer,
    list_special_functions,
    settle_cases,
    write_out,
)
from solver.units.dimension import PURE_NUMBER

MAX_PLACES = 40

CONSTANT = "C"
_CONSTANT_WORDS = ("c", "C1", "cst", "cte", "Cte", "cste", "Cste", "const", "constant", "constante")
UP_TO = {
    "constant": phrase(
        en="A constant may be added, or left out.",
        fr="Une constante additive peut être écrite ou omise.",
    ),
    "factor": phrase(
        en="A constant factor makes no difference.", fr="La réponse est à un facteur constant près."
    ),
}


class ExpressionSpec(PartSpec):
    answer: str | None = None
    symbols: list[NameField] = Field(min_length=1, max_length=30)
    variables: dict[NameField, VariableSpec] = Field({}, max_length=5)
    up_to: Literal["constant", "factor"] | None = None
    tex: TextField | None = None

    shown_keys = ("variables", "tex")


class ExpressionPart(Part[ExpressionReading]):
    def __init__(self, spec: ExpressionSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._nicknames: dict[str, str] = {}
        self.needs, self.up_to, self._notebook = [], spec.up_to, get_notebook()
        self._symbols = build_symbols(spec.symbols, spec.variables, graph)
        self.ends = {name: self._symbols[name].bounds for name in spec.variables}
        self.has_steps_as_symbols = not graph.steps.keys().isdisjoint(spec.symbols)
        self.measures = {name: symbol.measure for name, symbol in self._symbols.items()}
        with at("answer"):
            formula = parse_formula(spec.answer or spec.name, [*graph.quantities, *self._symbols])
            measures = {**graph.measures, **self.measures}
            self.measure = measure_quantity(formula, measures)
            if spec.up_to and CONSTANT not in self._symbols:
                self._add_constant()
            self.source = close_answer(expand(formula), measures, lambda: self._points)
            """The answer in any givens and steps."""
        step = graph.steps.get(formula.name) if isinstance(formula, Name) else None
        with at("symbols"):
            self.formula = settle_cases(self.write_out(self.source), lambda: self._points)
            if missing := [name for name in names_in(self.formula) if name not in self._symbols]:
                raise ValueError(
                    say(
                        "The answer depends on {missing}. Add to the symbols.",
                        missing=", ".join(missing),
                    )
                )
        self._is_built = self.formula != as_typed(step.formula if step else expand(formula))
        symbols = {name: symbol.tex for name, symbol in self._symbols.items()}
        self.table = SymbolTable(symbols, list_special_functions(self.formula), self._nicknames)
        self.tex = spec.tex or (step.tex if step else NO_TEXT)
        self.step = step.name if step else ""

    def _add_constant(self) -> None:
        if not self.ends:
            raise ValueError(say("“up_to” needs to know what varies. List that under “variables”."))
        measure = self.measure if self.up_to == "constant" else Measure()
        bounds = (Number("0.5"), Number("2"))
        self._symbols[CONSTANT] = Symbol(in_any_language(CONSTANT), measure, bounds)
        self.measures[CONSTANT] = measure
        self._nicknames = dict.fromkeys(_CONSTANT_WORDS, CONSTANT)

    def write_out(self, formula: Node, changes: Mapping[str, Node] = {}) -> Node:
        return as_typed(write_out(formula, self._graph, self._symbols, changes))

    @cached_property
    def shown(self) -> Node:
        """The answer as a person would write it. One that its author wrote whole is left alone."""
        if not self._is_built:
            return self.formula
        return simplify(self.formula, self.measures, self.domain.points, self._notebook)

    def finish_algebra(self) -> None:
        super().finish_algebra()
        _ = self.shown

    @cached_property
    def _points(self) -> list[Values]:
        # Off the grid, a fixed given cannot be mistaken for its value, nor for its twin.
        return sample_points(self._graph, self._symbols, spread=0.02)

    @cached_property
    def domain(self) -> Domain:
        whole = [name for name, symbol in self._symbols.items() if symbol.is_whole]
        points = Domain(self._points, self._symbols).suit(self.formula).with_whole(whole).points
        givens = self._graph.givens
        countable = [n for n in self._symbols if n in givens and givens[n].is_whole]
        if self.up_to:
            return LooseDomain(points, countable, tuple(self.ends), self.up_to == "factor")
        return Domain(points, countable)

    @cached_property
    def _other_keys(self) -> list[Node]:
        """Zero too, where it is so in every variant, as `F*cos(a)` is where a is always 90°."""
        is_zero = (
            Domain(sample_points(self._graph, self._symbols, spread=0)).compare(ZERO, self.formula)
            is Comparison.EQUAL
        )
        return [ZERO] * is_zero + list_forms_in_rpm(self.formula, self.measures)

    def reference(self, values: Values, seed: int) -> Reference:
        return {"expression": to_plain(self.formula), "symbols": list(self._symbols)}

    def prompt(self, reference: Reference) -> Prompt:
        return self._prompt

    @cached_property
    def _prompt(self) -> Prompt:
        return prompt_for(self.tex, self.table, UP_TO[self.up_to] if self.up_to else NO_TEXT)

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
        if self._hides_units or self.up_to or ZERO in (formula, self.formula):
            return NO_TEXT
        return remark_on_dimension(formula, self.measures, self.measure.dimension)

    @cached_property
    def _hides_units(self) -> bool:
        numbers = (node for node in walk(self.formula) if isinstance(node, Number))
        return any(number.unit.dimension != PURE_NUMBER for number in numbers)

    def model_answer(self, reference: Reference, lang: str) -> str:
        shown = self.shown
        if self.up_to and CONSTANT not in names_in(shown):
            is_added = self.up_to == "constant"
            shown = (
                apply("+", shown, Name(CONSTANT)) if is_added else apply("*", Name(CONSTANT), shown)
            )
        formula = ExpressionReading(shown, self.table).markdown(lang)
        return f"${self.tex[lang]} =$ {formula}" if self.tex else formula

    def type_answer(self, reference: Reference, lang: str) -> str:
        return ExpressionReading(self.shown, self.table).typed(lang)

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
            for v, ends in self.ends.items()
        ]
        steps = [
            name for name in graph.steps if graph.measures[name].dimension == self.measure.dimension
        ]
        for nodes in islice(product(*spots), MAX_PLACES):
            there = dict(zip(self.ends, nodes, strict=True))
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
        places = self.places if self.is_an_attempt(reading) and not self.up_to else {}
        claimed = {
            step: value_at(compile_formula(substitute(reading.tree, there)), known)
            for step, there in places.items()
        }
        return {step: value for step, value in claimed.items() if value}
