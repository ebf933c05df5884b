"""A part answered by a formula that holds the student's own numbers: `80 - 250x`."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice

from pydantic import Field

from solver.answers.domain import Domain
from solver.answers.equality import value_at
from solver.answers.expression import (
    NO_READING_IS_RIGHT,
    NO_REAL_VALUE,
    SEVERAL_READINGS,
    ExpressionReading,
    read_expression,
)
from solver.answers.function_names import TRIGONOMETRY
from solver.answers.rounded_constants import ROUNDED, agree_but_for_rounding
from solver.answers.symbol_table import SymbolTable
from solver.answers.tolerance import parse_tolerance
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.evaluation import Values, compile_formula, evaluate
from solver.formulas.expansion import expand
from solver.formulas.folding import Folder
from solver.formulas.grammar import parse_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import Call, Node, Operation, children, names_in, walk
from solver.formulas.turns import convert_turns, count_turns
from solver.graph.drawing import draws
from solver.graph.fields import NameField, Place, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.steps import check_unit, measure_quantity
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase, say
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.parts.symbols import VariableSpec, build_variable, describe_symbol, sample_points
from solver.parts.writing_out import close_answer, list_special_functions
from solver.routines.binding import write_out
from solver.units.reading import parse_unit, parse_unit_of
from solver.units.unit import Unit

PLACES = 41
USUAL_SHARE = 0.01

_ROUNDED = replace(ROUNDED, widest_gap=0.2)

GUIDANCE = phrase(
    en="Write a formula with your own numbers and no units{result}, using {variables}.",
    fr="Écrivez une formule avec vos valeurs numériques, sans unités{result}, en fonction de "
    "{variables}.",
)
RESULT_IN = phrase(en=", for a result in {unit}", fr=", pour un résultat en {unit}")
VARIABLE_IN = phrase(en="{symbol} in {unit}", fr="{symbol} en {unit}")
IN_RADIANS = phrase(
    en="Angles are in radians, unless you write °.",
    fr="Les angles sont en radians, sauf si vous écrivez °.",
)
OTHER_UNITS = phrase(
    en="This would be right in SI units. Use those that the question states.",
    fr="Ce serait juste en unités SI. Utilisez celles de la question.",
)
_IN = phrase(en=", in", fr=", en")


class FunctionSpec(PartSpec):
    answer: str
    unit: str = ""
    variables: dict[NameField, VariableSpec] = Field(min_length=1, max_length=3)
    tolerance: str | None = None
    tex: TextField | None = None

    shown_keys = ("unit", "variables", "tex")


class FunctionPart(Part[ExpressionReading]):
    def __init__(self, spec: FunctionSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._symbols, self._units = {}, dict[str, Unit]()
        for name, variable in spec.variables.items():
            with at("variables", name):
                self._symbols[name] = build_variable(name, variable, graph)
                self._units[name] = parse_unit(variable.unit or "")
                if (
                    not variable.between
                    or self._units[name].dimension != self._symbols[name].measure.dimension
                ):
                    raise ValueError(
                        say(
                            "Give “{name}” its range, “between”, and the “unit” that students use.",
                            name=name,
                        )
                    )
        measures = {**graph.measures, **{n: s.measure for n, s in self._symbols.items()}}
        with at("answer"):
            formula = parse_formula(spec.answer, measures)
            measure = measure_quantity(formula, measures)
            formula = count_turns(expand(formula), measures)
            formula = close_answer(
                formula, measures, lambda: sample_points(graph, self._symbols, 0)
            )
            formula = write_out(
                formula, self._symbols, {n: s.formula for n, s in graph.steps.items()}
            )
            self._refuse_what_cannot_be_typed(formula)
        with at("unit"):
            self.unit = parse_unit_of(spec.unit, measure.dimension)
            check_unit(self.unit, measure)
            self.formula = convert_turns(formula, self.unit, measures, source=formula)
        with at("tolerance"):
            self._tolerance = (
                None
                if spec.tolerance is None
                else parse_tolerance(spec.tolerance, _as_difference(self.unit))
            )
        ends = [name for s in self._symbols.values() for end in s.bounds for name in names_in(end)]
        self.needs = [
            *dict.fromkeys([*(n for n in names_in(formula) if n not in self._units), *ends])
        ]
        symbols = {name: symbol.tex for name, symbol in self._symbols.items()}
        self.table = SymbolTable(symbols, list_special_functions(formula))
        own, inside = (
            symbol_of(spec.name, None),
            {x: ", ".join(t[x] for t in symbols.values()) for x in LANGUAGES},
        )
        self.tex = spec.tex or Text({x: f"{own[x]}({inside[x]})" for x in LANGUAGES})

    def _refuse_what_cannot_be_typed(self, formula: Node) -> None:
        for node in walk(formula):
            is_a_case = isinstance(node, Operation) and node.operator == "if"
            moving = children(node)[0] if is_a_case else node
            if (is_a_case or isinstance(node, Call)) and any(
                n in self._units for n in names_in(moving)
            ):
                raise ValueError(
                    say(
                        "“{formula}” has no form that a student could type. Ask for one piece of "
                        "the range at a time.",
                        formula=to_plain(node)[:80],
                    )
                )

    def _list_places(self, values: Values) -> list[dict[str, float]]:
        """Across the range, in SI units. No even spacing lets a wave of another period hide."""
        places: list[dict[str, float]] = [{} for _ in range(PLACES)]
        for (name, symbol), stride in zip(
            self._symbols.items(), (0.618034, 0.754878, 0.56984), strict=False
        ):
            low, high = (evaluate(end, values) for end in symbol.bounds)
            for index, place in enumerate(places):
                share = (0.002, 0.998)[index] if index < 2 else index * stride % 1
                place[name] = low + share * (high - low)
                place[name] = float(round(place[name])) if symbol.is_whole else place[name]
        return places

    def _trace(self, values: Values) -> list[tuple[Values, float]]:
        """The right curve, in the stated units."""
        compute = compile_formula(self.formula)
        curve: list[tuple[Values, float]] = []
        for place in self._list_places(values):
            if (value := value_at(compute, {**values, **place})) is not None:
                stated = {name: self._units[name].from_si(x) for name, x in place.items()}
                curve.append((stated, self.unit.from_si(value)))
        if len(curve) < PLACES // 2:
            raise ArithmeticError
        return curve

    def _find_margin(self, curve: Sequence[tuple[Values, float]]) -> float:
        heights = [height for _, height in curve]
        span, size = max(heights) - min(heights), max(map(abs, heights))
        if self._tolerance:
            return (
                self._tolerance.absolute / self.unit.scale
                + (self._tolerance.relative + 1e-9) * size
            )
        if span <= 1e-9 * size:
            return 2 * USUAL_SHARE * size + 1e-12
        # A large constant term is rounded too, but the slope must still matter.
        return max(USUAL_SHARE * span, min(USUAL_SHARE / 2 * size, 5 * USUAL_SHARE * span))

    def _follows(self, answer: Node, curve: Sequence[tuple[Values, float]]) -> bool:
        compute, margin = compile_formula(answer), self._find_margin(curve)
        found = ((value_at(compute, place), height) for place, height in curve)
        return all(value is not None and abs(value - height) <= margin for value, height in found)

    def _fold(self, values: Values) -> Node:
        """With four figures, or as many as the tolerance needs."""
        curve = self._trace(values)
        for figures in range(4, 14):
            folded = Folder(values, self._units, figures).fold(self.formula, self.unit)
            if self._follows(folded, curve):
                break
        return folded

    def reference(self, values: Values, seed: int) -> Reference:
        units = {name: unit.ascii for name, unit in self._units.items()}
        text = ExpressionReading(self._fold(values), self.table).typed("en")
        return {"expression": text, "unit": self.unit.ascii, "variables": units}

    def follow(self, reference: Reference, values: Values) -> Reference:
        return reference

    @cached_property
    def _sampled(self) -> list[Values]:
        return [values for _, values in islice(draws(self._graph, 0), 8)]

    @cached_property
    def _domain(self) -> Domain:
        return Domain([place for place, _ in self._trace(self._sampled[0])])

    def prompt(self, reference: Reference) -> Prompt:
        def word(describe: Callable[[str, str], str]) -> Text:
            listed = Text(
                {
                    x: ", ".join(self._in_unit(n, describe(n, x), x) for n in self._units)
                    for x in LANGUAGES
                }
            )
            result = RESULT_IN.format(unit=_show(self.unit)) if self.unit.factors else NO_TEXT
            return GUIDANCE.format(result=result, variables=listed).then(
                IN_RADIANS if is_periodic else NO_TEXT
            )

        is_periodic = any(
            isinstance(n, Operation) and n.operator in TRIGONOMETRY for n in walk(self.formula)
        )
        on_paper = word(lambda name, lang: f"${self.table.tex[name][lang]}$")
        return Prompt(self.tex, word(partial(describe_symbol, self.table)), on_paper=on_paper)

    def _in_unit(self, name: str, symbol: str, lang: str) -> str:
        unit = self._units[name]
        return VARIABLE_IN.format(symbol=symbol, unit=_show(unit))[lang] if unit.factors else symbol

    def read(self, text: str, lang: str, reference: Reference) -> ExpressionReading:
        reading = read_expression(self._without_unit(text, lang), self.table, lang, self._domain)
        if not self._domain.fingerprint(reading.tree):
            raise UnreadableError(NO_REAL_VALUE)
        return reading

    def _without_unit(self, text: str, lang: str) -> str:
        """The stated unit may follow the formula."""
        for spelling in filter(None, (self.unit.plain, self.unit.ascii)):
            unit = re.escape(spelling)
            ending = re.search(rf"(?: ?\[{unit}\]| \({unit}\)|(?:(?<=\))|(?=°)| ){unit})\s*$", text)
            if ending and not self.table.declares(spelling, lang):
                return text[: ending.start()]
        return text

    def judge(self, reading: ExpressionReading, reference: Reference, values: Values) -> Judgement:
        if reading.doubt:
            return Judgement(Verdict.INVALID, message=reading.doubt)
        curve = self._trace(values)
        if self._is_right(reading.tree, curve, values):
            return Judgement(Verdict.CORRECT, reading)
        if any(self._is_right(tree, curve, values) for tree in reading.others):
            return Judgement(Verdict.INVALID, message=SEVERAL_READINGS)
        if self._is_right_in_si(reading.tree, curve):
            return Judgement(Verdict.INCORRECT, reading, OTHER_UNITS)
        return Judgement(
            Verdict.INCORRECT, reading, NO_READING_IS_RIGHT if reading.others else NO_TEXT
        )

    def _is_right(
        self, answer: Node, curve: Sequence[tuple[Values, float]], values: Values
    ) -> bool:
        """Constants rounded to three figures pass, however far `sin(377t)` then drifts."""
        if self._follows(answer, curve):
            return True
        exact = Folder(values, self._units, 14).fold(self.formula, self.unit)
        places = [place for place, _ in curve]
        return not self._tolerance and agree_but_for_rounding(answer, exact, places, _ROUNDED)

    def _is_right_in_si(self, answer: Node, curve: Sequence[tuple[Values, float]]) -> bool:
        in_si = [({n: self._units[n].to_si(x) for n, x in place.items()}, y) for place, y in curve]
        return self._follows(answer, in_si) or self._follows(
            answer, [(p, self.unit.to_si(y)) for p, y in in_si]
        )

    def _read_reference(self, reference: Reference) -> ExpressionReading:
        return read_expression(reference["expression"], self.table, "en", self._domain)

    def model_answer(self, reference: Reference, lang: str) -> str:
        unit = f"{_IN[lang]} ${self.unit.tex(lang)}$" if self.unit.factors else ""
        return f"${self.tex[lang]} =$ {self._read_reference(reference).markdown(lang)}{unit}"

    def type_answer(self, reference: Reference, lang: str) -> str:
        text = str(reference["expression"])
        return text.replace(".", ",") if lang == "fr" else text

    @cached_property
    def varies(self) -> bool:
        first = self._fold(self._sampled[0])
        return not all(self._follows(first, self._trace(values)) for values in self._sampled)

    def is_alike(self, reference: Reference, other: Reference) -> bool:
        if "expression" not in other:
            return False
        own, theirs = (self._read_reference(each).tree for each in (reference, other))
        compute = compile_formula(own)
        curve = [(p, y) for p in self._domain.points if (y := value_at(compute, p)) is not None]
        return not curve or self._follows(theirs, curve)


def _show(unit: Unit) -> Text:
    return Text({lang: f"${unit.tex(lang)}$" for lang in LANGUAGES})


def _as_difference(unit: Unit) -> Unit:
    return parse_unit("delta_degC") if unit.is_temperature else unit
