"""A part answered by a number and its unit."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import islice
from operator import itemgetter
from typing import Any

from pydantic import Field

from solver.answers.quantity import QuantityReading, judge_quantity, read_quantity
from solver.answers.tolerance import Tolerance, parse_tolerance
from solver.answers.verdicts import Judgement
from solver.formulas.complex_numbers import as_real
from solver.formulas.evaluation import Values
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_stated
from solver.formulas.operators import ROUNDINGS
from solver.formulas.tree import Name, Node, Number, Operation, walk
from solver.formulas.turns import convert_turns
from solver.graph.drawing import tries
from solver.graph.fields import Fault, Place, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph, Step
from solver.graph.readings import measure_reading_gap
from solver.graph.sizes import NOISE, measure_sizes
from solver.graph.steps import check_unit, plain_step, put_in_unit
from solver.language import LANGUAGES, NO_TEXT, Text, UnreadableError, phrase
from solver.notation.numerals import Numeral
from solver.parts.base import Part, PartSpec, Prompt, Range, Reference
from solver.units.reading import parse_unit, parse_unit_of
from solver.units.unit import Unit, quantity_tex

# A key near zero gets this share of its relative tolerance, but on its largest term: 0.2 % for the
# usual 2 %, which is what carrying three or four figures needs.
SHARE_OF_TERMS = 0.1
DRAWS_SAMPLED = 400

IN_UNIT = phrase(en="Give the answer in {unit}.", fr="Donnez la réponse en {unit}.")
IN_FIGURES = phrase(
    en="Give the answer to {figures} significant figures.",
    fr="Donnez la réponse avec {figures} chiffres significatifs.",
)
IN_ONE_FIGURE = phrase(
    en="Give the answer to one significant figure.",
    fr="Donnez la réponse avec un seul chiffre significatif.",
)
WITHOUT_UNIT = phrase(
    en="Give the answer as a plain number.", fr="Donnez la réponse sous la forme d'un nombre seul."
)
NOT_WHOLE = phrase(en="The answer is a whole number.", fr="La réponse est un nombre entier.")
WHOLE = phrase(en="a whole number", fr="un nombre entier")
EXACT = phrase(en="the exact value", fr="la valeur exacte")
WITHIN = phrase(en="to within {margin}", fr="à {margin} près")

# In SI units. It spares the search for terms nearly always.
_LARGEST_NOISE = 1e-4
_COUNTED = re.compile(r"(?<=\d) ?([^\W\d]{3,})\.?$")


class QuantitySpec(PartSpec):
    answer: str | None = None
    unit: str = ""
    tolerance: str | None = None
    tex: TextField | None = None
    figures: int | None = Field(None, ge=1, le=12)
    require_unit: bool = False
    whole: bool | None = None


class QuantityPart(Part[QuantityReading]):
    is_long = False

    def __init__(self, spec: QuantitySpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        with at("answer"):
            stated = parse_stated(spec.answer or spec.name, graph.quantities)
            formula = as_real(stated)
            shared = graph.steps.get(formula.name) if isinstance(formula, Name) else None
            step = shared or self._make_step(spec, formula, graph)
            if not shared and stated != formula:
                step = replace(step, stated=expand(stated))
        with at("unit"):
            self.unit = parse_unit_of(spec.unit, step.measure.dimension)
            if shared:
                check_unit(self.unit, step.measure)
                converted = convert_turns(formula, self.unit, graph.measures, source=step.formula)
                if converted != formula:
                    step, shared = self._make_step(spec, converted, graph), None
            if not shared:
                step = put_in_unit(step, self.unit, graph.measures)
                self.own_steps = (step,)
        self._graph = replace(graph, steps={**graph.steps, step.name: step})
        with at("tolerance"):
            self.tolerance = parse_tolerance(spec.tolerance, self.unit)
        if spec.figures:
            self.tolerance = replace(self.tolerance, figures=spec.figures)
        is_plain = not (spec.tolerance or spec.figures or self.unit.factors)
        is_count = is_plain and step.name in _list_counts(self._graph)
        self.is_whole = is_count if spec.whole is None else spec.whole
        self._is_exact = self.is_whole and not spec.tolerance
        self.step, self.needs, self.tex = step.name, [step.name], spec.tex or step.tex
        self.figures, self.requires_unit = spec.figures, spec.require_unit
        self._unit_rule = IN_UNIT.format(unit=self.unit.plain) if spec.unit else WITHOUT_UNIT
        self._figures_rule = (
            IN_ONE_FIGURE if spec.figures == 1 else IN_FIGURES.format(figures=spec.figures)
        )

    def _make_step(self, spec: QuantitySpec, formula: Node, graph: Graph) -> Step:
        """As a step of its own, an answer is solved, shown and diagnosed like any other."""
        own = plain_step(f"({spec.name})", formula, graph.measures, (*self.place, "answer"))
        return replace(own, tex=symbol_of(spec.name, spec.tex))

    def tolerance_at(self, values: Values) -> Tolerance:
        """The tolerance for one variant. `tolerance` is only what the author stated."""
        if self._is_exact:
            return Tolerance()
        tolerance = self.tolerance
        if not tolerance.absolute and (self._reaches_zero or self._is_zero(values)):
            share = max(NOISE, SHARE_OF_TERMS * tolerance.relative)
            tolerance = replace(tolerance, least=share * self._size(values))
        if gap := measure_reading_gap(self._graph, values, self.step):
            return replace(tolerance, least=tolerance.margin(values[self.step]) + gap)
        return tolerance

    def margin_at(self, values: Values) -> float:
        """In SI units."""
        return self.tolerance_at(values).margin(values[self.step])

    def passes(self, value: float, values: Values) -> bool:
        """Whether a value in SI units is within the tolerance of the variant with these values."""
        return self.tolerance_at(values).covers(value, values[self.step])

    def _size(self, values: Values) -> float:
        return measure_sizes(self._graph, values, self._graph.upstream(self.needs))[self.step]

    def _is_zero(self, values: Values) -> bool:
        value = abs(values[self.step])
        return value < _LARGEST_NOISE and value <= NOISE * self._size(values)

    @cached_property
    def extremes(self) -> list[Values]:
        """The draw whose key is nearest to zero, then a few from the lowest key to the highest."""
        outcomes = islice(tries(self._graph, seed=0), DRAWS_SAMPLED)
        solved: list[Values] = [each[1] for each in outcomes if not isinstance(each, Fault)]
        solved.sort(key=itemgetter(self.step))
        nearest = sorted(solved, key=lambda values: abs(values[self.step]))[:1]
        return [*nearest, *solved[:: len(solved) // 8 + 1], *solved[-1:]]

    @property
    def varies(self) -> bool:
        draws = self.extremes
        return any(not self.passes(other[self.step], draws[-1]) for other in draws)

    @cached_property
    def _reaches_zero(self) -> bool:
        """Whether the key is zero in some draws, or changes sign between them."""
        signs = {values[self.step] > 0 for values in self.extremes}
        return len(signs) > 1 or any(map(self._is_zero, self.extremes[:1]))

    def reference(self, values: Values, seed: int) -> Reference:
        value = 0.0 if self._is_zero(values) else values[self.step]
        return {"value": self.unit.from_si(value), "unit": self.unit.ascii}

    def follow(self, reference: Reference, values: Values) -> Reference:
        return self.reference(values, seed=0)

    def reference_in_si(self, reference: Reference) -> float:
        return self._stored_unit(reference).to_si(reference["value"])

    def is_alike(self, reference: Reference, other: Reference) -> bool:
        return "value" in other and self.tolerance.covers(
            self.reference_in_si(reference), self.reference_in_si(other)
        )

    def describe(self, reference: Reference) -> str:
        value = reference["value"]
        form = ".2f" if self.unit.dimension.money and abs(value) >= 1000 else ".6g"
        return f"{value:{form}} {reference['unit']}".rstrip()

    def find_range(self, reference: Reference, values: Values) -> Range:
        unit = self._stored_unit(reference)
        margin = self.tolerance_at(values).margin(self.reference_in_si(reference))
        return Range(reference["value"], unit, margin / unit.scale)

    def _stored_unit(self, reference: Reference) -> Unit:
        return self.unit if reference["unit"] == self.unit.ascii else parse_unit(reference["unit"])

    def prompt(self, reference: Reference) -> Prompt:
        rule = IN_UNIT.format(unit=self.unit.markdown) if self.unit.factors else self._unit_rule
        unit = rule if self.requires_unit else NO_TEXT
        guidance = unit.then(self._figures_rule if self.figures else NO_TEXT)
        return Prompt(self.tex, guidance, precision=self._precision)

    @cached_property
    def _precision(self) -> Text:
        relative, absolute = self.tolerance.relative, self.tolerance.absolute
        if self.is_whole or self.figures or not (relative or absolute):
            return WHOLE if self.is_whole else NO_TEXT if self.figures else EXACT
        numeral = Numeral.rounded(100 * relative or absolute / self.unit.scale, 3)
        unit = {x: "%" if relative else self.unit.plain_in(x) for x in LANGUAGES}
        margin = Text({x: f"{numeral.plain(x)}\u00a0{unit[x]}".strip() for x in LANGUAGES})
        return WITHIN.format(margin=margin)

    def read(self, text: str, lang: str, reference: Reference) -> QuantityReading:
        reading = read_quantity(self._without_noun(text, lang), self.unit, lang)
        if self.is_whole and reading.fits and round(self.unit.from_si(reading.si), 9) % 1:
            raise UnreadableError(NOT_WHOLE)
        if self.requires_unit and not (
            reading.unit.is_same_size(self.unit)
            and (reading.is_difference or reading.unit.zero == self.unit.zero)
        ):
            raise UnreadableError(self._unit_rule)
        # Zero has no significant figure to count.
        if self.figures and reading.number.value and self.figures not in reading.number.figures:
            raise UnreadableError(self._figures_rule)
        return reading

    def _without_noun(self, text: str, lang: str) -> str:
        """A count may be followed by what the question counts: "167 tubes"."""
        noun = _COUNTED.search(text.strip()) if self.is_whole and not self.unit.factors else None
        is_asked = noun and noun[1].lower().removesuffix("s") in self.ask[lang].lower()
        return text.strip()[: noun.start()] if noun and is_asked else text

    def judge(self, reading: QuantityReading, reference: Reference, values: Values) -> Judgement:
        key = self.reference_in_si(reference)
        return judge_quantity(reading, key, self.unit, self.tolerance_at(values))

    def model_answer(self, reference: Reference, lang: str) -> str:
        return f"${self.tex[lang]} = {self.key_tex(reference, lang)}$"

    def key_tex(self, reference: Reference, lang: str) -> str:
        numeral = self.round(reference["value"])
        return quantity_tex(numeral.tex(lang), self._stored_unit(reference), lang)

    def type_answer(self, reference: Reference, lang: str) -> str:
        numeral = self.round(reference["value"])
        return f"{numeral.plain(lang)} {self._stored_unit(reference).plain}".rstrip()

    def round(self, value: float) -> Numeral:
        """The figures asked for; or four, and more if the tolerance needs them."""
        if self.figures:
            return Numeral.to_figures(value, self.figures)
        if self.is_whole:
            return Numeral.rounded(value, 14)
        exact = self.unit.to_si(value)
        for figures in range(4, 15):
            if self.tolerance.covers(self.unit.to_si(float(f"{value:.{figures - 1}e}")), exact):
                break
        return self.unit.round(value, figures)

    def claim(self, reading: QuantityReading, values: Values) -> dict[str, float]:
        if not reading.fits or not reading.number.value:
            return {}
        return {self.step: reading.si}


def list_quantities(parts: Iterable[Part[Any]]) -> list[QuantityPart]:
    """Those that are parts, and those that are the cells of one."""
    return [cell for part in parts for cell in part.cells if isinstance(cell, QuantityPart)]


def _list_counts(graph: Graph) -> set[str]:
    """The steps that `ceil`, `floor` or `round` makes whole."""
    whole, counts = {name for name, given in graph.givens.items() if given.is_whole}, set[str]()

    def is_whole(node: Node) -> bool:
        match node:
            case Operation("+" | "-" | "*" | "min" | "max" | "if" as name, arguments):
                return all(map(is_whole, arguments[name == "if" :]))
            case Number(digits, unit):
                return digits.isdigit() and not unit.factors
        return _is_rounding(node) or (isinstance(node, Name) and node.name in whole)

    for name, step in graph.steps.items():
        if is_whole(step.formula):
            whole.add(name)
            if not counts.isdisjoint(step.needs) or any(map(_is_rounding, walk(step.formula))):
                counts.add(name)
    return counts


def _is_rounding(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in ROUNDINGS
