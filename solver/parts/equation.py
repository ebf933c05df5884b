"""A part answered by an equation, in any arrangement."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from pydantic import Field

from solver.answers.domain import Domain
from solver.answers.equation import Relation, read_equation
from solver.answers.expression import NO_READING_IS_RIGHT, SEVERAL_READINGS, ExpressionReading
from solver.answers.symbol_table import SymbolTable
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.dimensions import measure_formula
from solver.formulas.evaluation import Values
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_formula, split_equation
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    Constant,
    FormulaError,
    Node,
    Number,
    apply,
    names_in,
    substitute,
    walk,
)
from solver.graph.fields import NameField, Place, at
from solver.graph.model import Graph
from solver.language import NO_TEXT, Text, phrase, say
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.parts.dimension_remarks import INCONSISTENT
from solver.parts.symbols import VariableSpec, build_symbols, prompt_for, sample_points
from solver.parts.writing_out import (
    as_typed,
    close_answer,
    list_special_functions,
    settle_cases,
    write_out,
)

ANY_ARRANGEMENT = phrase(
    en="Write an equation, in any arrangement.",
    fr="Écrivez une équation, sous la forme de votre choix.",
)


class EquationPartSpec(PartSpec):
    answer: str
    symbols: list[NameField] = Field([], max_length=30)
    variables: dict[NameField, VariableSpec] = Field({}, max_length=10)

    shown_keys = ("symbols", "variables")


class EquationPart(Part[ExpressionReading]):
    def __init__(self, spec: EquationPartSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self.needs = []
        with at("answer"):
            texts = split_equation(spec.answer)
            if len(texts) != 2:
                raise ValueError(
                    say("An equation has one “=”: left side = right side. Give each its line.")
                )
            known = [*graph.quantities, *spec.variables]
            stated = apply("==", *(parse_formula(text, known) for text in texts))
        own = sorted(names_in(as_typed(expand(stated))), key=str.lower)
        self._symbols = build_symbols(spec.symbols or own, spec.variables, graph)
        self._measures = {name: symbol.measure for name, symbol in self._symbols.items()}
        with at("answer"):
            measures = {**graph.measures, **self._measures}
            measure_formula(stated, measures)
            closed = close_answer(expand(stated), measures, lambda: self._domain.points)
        with at("symbols"):
            written = as_typed(write_out(closed, graph, self._symbols))
            self.equation = settle_cases(written, lambda: self._domain.points)
            if missing := [name for name in names_in(self.equation) if name not in self._symbols]:
                raise ValueError(
                    say(
                        "The answer depends on {missing}. Add to the symbols.",
                        missing=", ".join(missing),
                    )
                )
        symbols = {name: symbol.tex for name, symbol in self._symbols.items()}
        self.table = SymbolTable(symbols, list_special_functions(self.equation))
        with at("answer"):
            if not self._relate(self.equation).is_usable:
                raise ValueError(
                    say(
                        "In its symbols, this equation is always true or never is. List the "
                        "quantity that it gives among the symbols, and check the ranges."
                    )
                )

    @cached_property
    def _domain(self) -> Domain:
        return Domain(sample_points(self._graph, self._symbols, spread=0.02))

    def _relate(self, equation: Node) -> Relation:
        """A physical constant keeps its value, which a student may write in its place."""
        fixed = {
            name: Constant(name)
            for name, symbol in self._symbols.items()
            if symbol.bounds == (Constant(name),) * 2
        }
        moving = [name for name in self._symbols if name not in fixed]
        return Relation(substitute(equation, fixed), self._domain.points, moving)

    @cached_property
    def _relations(self) -> list[tuple[dict[str, Node], Relation]]:
        """As it stands; then with `pi*D*L` for A, where all of these are symbols."""
        meanings: dict[str, Node] = {}
        found = [(meanings, self._relate(self.equation))]
        for name, formula in self._list_meanings():
            wider = {**meanings, name: substitute(formula, meanings)}
            relation = self._relate(substitute(self.equation, wider))
            if relation.is_usable:
                meanings = wider
                found.append((meanings, relation))
        return found

    def _list_meanings(self) -> Iterator[tuple[str, Node]]:
        for name, step in self._graph.steps.items():
            with suppress(ValueError):
                # What a solved unknown comes to is a result, and no definition.
                if name in self._symbols and step.place[0] == "steps":
                    formula = as_typed(write_out(step.formula, self._graph, self._symbols))
                    if self._symbols.keys() >= set(names_in(formula)):
                        yield name, formula

    def reference(self, values: Values, seed: int) -> Reference:
        text = to_plain(self.equation).replace("==", "=")
        return {"equation": text, "symbols": list(self._symbols)}

    def prompt(self, reference: Reference) -> Prompt:
        return prompt_for(NO_TEXT, self.table, ANY_ARRANGEMENT)

    def read(self, text: str, lang: str, reference: Reference) -> ExpressionReading:
        return read_equation(text, self.table, lang, self._domain, lambda t: not self._remark(t))

    def judge(self, reading: ExpressionReading, reference: Reference, values: Values) -> Judgement:
        if reading.doubt:
            return Judgement(Verdict.INVALID, message=reading.doubt)
        if self._is_right(reading.tree):
            return Judgement(Verdict.CORRECT, reading)
        rivals = (*reading.others, *reading.unlikely)
        if any(map(self._is_right, rivals)):
            return Judgement(Verdict.INVALID, message=SEVERAL_READINGS)
        message = self._remark(reading.tree).then(NO_READING_IS_RIGHT if rivals else NO_TEXT)
        return Judgement(Verdict.INCORRECT, reading, message)

    def _is_right(self, answer: Node) -> bool:
        return any(
            relation.is_said_by(substitute(answer, meanings))
            for meanings, relation in self._relations
        )

    def _remark(self, answer: Node) -> Text:
        if not any(isinstance(n, Number) and n.unit.factors for n in walk(self.equation)):
            try:
                measure_formula(answer, self._measures)
            except FormulaError:
                return INCONSISTENT
        return NO_TEXT

    def model_answer(self, reference: Reference, lang: str) -> str:
        return ExpressionReading(self.equation, self.table).markdown(lang)

    def type_answer(self, reference: Reference, lang: str) -> str:
        return ExpressionReading(self.equation, self.table).typed(lang)
