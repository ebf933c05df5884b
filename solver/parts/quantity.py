"""A part answered by a number and its unit."""

from dataclasses import replace

from pydantic import Field

from solver.answers.quantity import QuantityReading, judge_quantity, read_quantity
from solver.answers.tolerance import parse_tolerance
from solver.answers.verdicts import Judgement
from solver.formulas.evaluation import Values
from solver.formulas.grammar import parse_formula
from solver.formulas.tree import Name
from solver.graph.fields import Place, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.steps import check_unit, plain_step
from solver.language import NO_TEXT, UnreadableError, phrase
from solver.notation.numerals import Numeral
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.units.reading import parse_unit
from solver.units.unit import quantity_tex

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


class QuantitySpec(PartSpec):
    answer: str | None = None
    unit: str = ""
    tolerance: str | None = None
    tex: TextField | None = None
    figures: int | None = Field(None, ge=1, le=12)
    require_unit: bool = False


class QuantityPart(Part[QuantityReading]):
    def __init__(self, spec: QuantitySpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        with at("answer"):
            formula = parse_formula(spec.answer or spec.name, graph.quantities)
            if isinstance(formula, Name) and formula.name in graph.steps:
                step = graph.steps[formula.name]
            else:
                # As a step of its own, it is solved, shown and diagnosed like any other.
                own = plain_step(f"({spec.name})", formula, graph.measures, (*place, "answer"))
                step = replace(own, tex=symbol_of(spec.name, spec.tex))
                self.own_steps = (step,)
        with at("unit"):
            self.unit = parse_unit(spec.unit)
            check_unit(self.unit, step.measure)
        with at("tolerance"):
            self.tolerance = parse_tolerance(spec.tolerance, spec.unit)
        if spec.figures:
            self.tolerance = replace(self.tolerance, figures=spec.figures)
        self.step, self.needs, self.tex = step.name, [step.name], spec.tex or step.tex
        self.figures, self.requires_unit = spec.figures, spec.require_unit
        self._unit_rule = IN_UNIT.format(unit=self.unit.plain) if spec.unit else WITHOUT_UNIT
        self._figures_rule = (
            IN_ONE_FIGURE if spec.figures == 1 else IN_FIGURES.format(figures=spec.figures)
        )

    def reference(self, values: Values, seed: int) -> Reference:
        return {"value": self.unit.from_si(values[self.step]), "unit": self.unit.ascii}

    def follow(self, reference: Reference, values: Values) -> Reference:
        return self.reference(values, seed=0)

    def reference_in_si(self, reference: Reference) -> float:
        return parse_unit(reference["unit"]).to_si(reference["value"])

    def prompt(self, reference: Reference) -> Prompt:
        unit = self._unit_rule if self.requires_unit else NO_TEXT
        return Prompt(self.tex, unit.then(self._figures_rule if self.figures else NO_TEXT))

    def read(self, text: str, lang: str, reference: Reference) -> QuantityReading:
        reading = read_quantity(text, self.unit, lang)
        if self.requires_unit and not (
            reading.unit.is_same_size(self.unit)
            and (reading.is_difference or reading.unit.zero == self.unit.zero)
        ):
            raise UnreadableError(self._unit_rule)
        # Zero has no significant figure to count.
        if self.figures and reading.number.value and self.figures not in reading.number.figures:
            raise UnreadableError(self._figures_rule)
        return reading

    def judge(self, reading: QuantityReading, reference: Reference) -> Judgement:
        return judge_quantity(reading, self.reference_in_si(reference), self.unit, self.tolerance)

    def model_answer(self, reference: Reference, lang: str) -> str:
        numeral = self.round(reference["value"])
        quantity = quantity_tex(numeral.tex(lang), parse_unit(reference["unit"]), lang)
        return f"${self.tex[lang]} = {quantity}$"

    def type_answer(self, reference: Reference, lang: str) -> str:
        numeral = self.round(reference["value"])
        return f"{numeral.plain(lang)} {parse_unit(reference['unit']).plain}".rstrip()

    def round(self, value: float) -> Numeral:
        """The figures asked for; or four, and more if the tolerance needs them."""
        if self.figures:
            return Numeral.to_figures(value, self.figures)
        exact = self.unit.to_si(value)
        for figures in range(4, 15):
            if self.tolerance.covers(self.unit.to_si(float(f"{value:.{figures - 1}e}")), exact):
                break
        return Numeral.rounded(value, figures)

    def claim(self, reading: QuantityReading, values: Values) -> dict[str, float]:
        if reading.unit.dimension != self.unit.dimension or not reading.number.value:
            return {}
        return {self.step: reading.si}
