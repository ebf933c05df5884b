"""A part answered by a complex quantity, in either form."""

import cmath
import math
from functools import cached_property
from itertools import islice
from typing import Literal

from solver.answers.complex_quantity import (
    HOW_TO_WRITE,
    ComplexReading,
    complex_plain,
    complex_tex,
    read_complex,
)
from solver.answers.quantity import judge_quantity
from solver.answers.tolerance import parse_tolerance
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.complex_numbers import split
from solver.formulas.evaluation import Values, evaluate
from solver.formulas.grammar import parse_stated
from solver.formulas.tree import Name, apply, names_in
from solver.graph.drawing import draws
from solver.graph.fields import Place, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Graph
from solver.graph.sizes import NOISE
from solver.graph.steps import check_unit, plain_step
from solver.language import NO_TEXT, UnreadableError, phrase
from solver.notation.numerals import Numeral
from solver.parts.base import Part, PartSpec, Prompt, Reference
from solver.units.reading import parse_unit, parse_unit_of
from solver.units.unit import quantity_tex

FORMS = {
    "polar": phrase(
        en="Give the modulus and the angle, as in 5∠53.1° (type 5 < 53.1°).",
        fr="Donnez le module et l'argument, comme 5∠53,1° (tapez 5 < 53,1°).",
    ),
    "rectangular": phrase(
        en="Give the real and imaginary parts, as in 3 + 4j.",
        fr="Donnez les parties réelle et imaginaire, comme 3 + 4j.",
    ),
}
ON_PAPER = {
    None: phrase(en="Either form will do.", fr="Les deux formes conviennent."),
    "polar": phrase(en="Give the modulus and the angle.", fr="Donnez le module et l'argument."),
    "rectangular": FORMS["rectangular"],
}
ANGLE_UNIT = phrase(en="Write ° or rad after the angle.", fr="Écrivez ° ou rad après l'angle.")
CONJUGATE = phrase(
    en="Check the sign of the imaginary part, or of the angle.",
    fr="Vérifiez le signe de la partie imaginaire, ou de l'argument.",
)
MODULUS_ONLY = phrase(
    en="The modulus is right, and the angle is not.", fr="Le module est juste, mais pas l'argument."
)


class ComplexSpec(PartSpec):
    answer: str | None = None
    unit: str = ""
    tolerance: str | None = None
    form: Literal["polar", "rectangular"] | None = None
    tex: TextField | None = None


class ComplexPart(Part[ComplexReading]):
    is_long = False

    def __init__(self, spec: ComplexSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        with at("answer"):
            stated = parse_stated(spec.answer or spec.name, graph.quantities)
            pair = split(stated)
            measure = plain_step(spec.name, apply("+", *pair), graph.measures, place).measure
            self._halves = [
                plain_step(spec.name, each, graph.measures, place).formula for each in pair
            ]
        with at("unit"):
            self.unit = parse_unit_of(spec.unit, measure.dimension)
            check_unit(self.unit, measure)
        with at("tolerance"):
            self.tolerance = parse_tolerance(spec.tolerance, self.unit)
        self.needs, self.form = names_in(apply("+", stated, *pair)), spec.form
        step = graph.steps.get(stated.name) if isinstance(stated, Name) else None
        self.tex = spec.tex or (step.tex if step else symbol_of(spec.name, None))

    def reference(self, values: Values, seed: int) -> Reference:
        halves = [evaluate(each, values) / self.unit.scale for each in self._halves]
        real, imaginary = (x if abs(x) > NOISE * math.hypot(*halves) else 0.0 for x in halves)
        return {"real": real, "imaginary": imaginary, "unit": self.unit.ascii}

    def follow(self, reference: Reference, values: Values) -> Reference:
        return self.reference(values, seed=0)

    def prompt(self, reference: Reference) -> Prompt:
        guidance = FORMS[self.form] if self.form else HOW_TO_WRITE
        return Prompt(self.tex, guidance, on_paper=ON_PAPER[self.form])

    def read(self, text: str, lang: str, reference: Reference) -> ComplexReading:
        reading = read_complex(text, self.unit, lang)
        if self.form and (self.form == "polar") != bool(reading.angle):
            raise UnreadableError(FORMS[self.form])
        return reading

    def judge(self, reading: ComplexReading, reference: Reference, values: Values) -> Judgement:
        key = _in_si(reference)
        for term in reading.terms:
            if not term.fits:
                message = judge_quantity(term, abs(key), self.unit, self.tolerance).message
                return Judgement(Verdict.INCORRECT, reading, message)
        if self._matches(reading, key):
            return Judgement(Verdict.CORRECT, reading)
        if (angle := reading.angle) and angle.is_bare:
            other = angle._replace(is_in_degrees=not angle.is_in_degrees)
            if self._matches(reading._replace(angle=other), key):
                return Judgement(Verdict.INVALID, message=ANGLE_UNIT)
        if self._matches(reading, key.conjugate()):
            return Judgement(Verdict.INCORRECT, reading, CONJUGATE)
        is_as_long = self.tolerance.covers(abs(reading.si), abs(key))
        return Judgement(Verdict.INCORRECT, reading, MODULUS_ONLY if is_as_long else NO_TEXT)

    def _matches(self, reading: ComplexReading, key: complex) -> bool:
        """Within the tolerance in the plane, or with each of its two numbers well rounded."""
        margin = self.tolerance.margin(abs(key))
        if abs(reading.si - key) <= margin:
            return True
        if reading.angle:
            is_aligned = abs(cmath.rect(abs(key), reading.angle.radians) - key) <= margin
            return is_aligned and reading.terms[0].matches(abs(key), self.tolerance)
        halves = zip(reading.terms, (key.real, key.imag), strict=True)
        return all(term.matches(half, self.tolerance) for term, half in halves)

    def _count_figures(self, value: complex) -> int:
        share = (
            self.tolerance.margin(abs(value) * self.unit.scale)
            / self.unit.scale
            / (abs(value) or 1)
        )
        return max(4, math.ceil(2 - math.log10(share or 1e-12)))

    def model_answer(self, reference: Reference, lang: str) -> str:
        value, unit = _as_stored(reference), parse_unit(reference["unit"])
        size, angle = (each.tex(lang) for each in self._round_polar(value))
        polar = rf"{quantity_tex(size, unit, lang)}\;\angle\;{{{angle}\text{{°}}}}"
        rectangular = complex_tex(value, unit, lang, self._count_figures(value))
        return f"${self.tex[lang]} = {rectangular}$ $= {polar}$"

    def type_answer(self, reference: Reference, lang: str) -> str:
        value, unit = _as_stored(reference), parse_unit(reference["unit"])
        if self.form != "polar":
            return complex_plain(value, unit, lang, self._count_figures(value))
        size, angle = (each.plain(lang) for each in self._round_polar(value))
        return f"{size}∠{angle}° {unit.plain}".rstrip()

    def _round_polar(self, value: complex) -> list[Numeral]:
        numbers = abs(value), math.degrees(cmath.phase(value))
        return [Numeral.rounded(number, self._count_figures(value)) for number in numbers]

    def claim(self, reading: ComplexReading, values: Values) -> dict[str, float]:
        if not all(term.fits for term in reading.terms):
            return {}
        halves = zip(self._halves, (reading.si.real, reading.si.imag), strict=True)
        return {half.name: value for half, value in halves if isinstance(half, Name) and value}

    @cached_property
    def varies(self) -> bool:
        first, *others = (
            self.reference(values, 0) for _, values in islice(draws(self._graph, 0), 20)
        )
        return not all(self.is_alike(first, other) for other in others)

    def is_alike(self, reference: Reference, other: Reference) -> bool:
        key = _in_si(reference)
        return "real" in other and abs(_in_si(other) - key) <= self.tolerance.margin(abs(key))


def _as_stored(reference: Reference) -> complex:
    return complex(reference["real"], reference["imaginary"])


def _in_si(reference: Reference) -> complex:
    return _as_stored(reference) * parse_unit(reference["unit"]).scale
