"""The worked solution of a variant, derived from the graph: formula, numbers, result."""

from dataclasses import dataclass

from solver.formulas.operators import CONSTANTS
from solver.formulas.tree import Constant, Name, Node, Number, Root, rewrite
from solver.formulas.typesetting import Typesetter
from solver.graph.model import Given, Step
from solver.language import in_any_language
from solver.notation.numerals import Numeral
from solver.units.unit import Unit, quantity_tex
from solver.units.usual import si_unit
from solver.variants.variant import Variant
from solver.variants.wording import display_unit, fill, temperature_scale, value_tex

# One more than results show, so that redoing a line on a calculator gives its result.
_CARRIED_FIGURES = 5


@dataclass(frozen=True)
class Working:
    explain: str
    lines: tuple[tuple[str, ...], ...]
    """Each line is TeX, cut where it may wrap."""


@dataclass(frozen=True)
class SolvedPart:
    ask: str
    workings: tuple[Working, ...]
    answer: str
    explain: str


@dataclass(frozen=True)
class Solution:
    """All texts are Markdown, but for the TeX of `conversions` and of each working's lines."""

    conversions: tuple[tuple[str, ...], ...]
    parts: tuple[SolvedPart, ...]


def work_solution(variant: Variant, lang: str) -> Solution:
    graph = variant.template.graph
    shown: set[str] = set()
    parts = []
    for name, part in variant.template.parts.items():
        fresh = [need for need in graph.upstream(part.needs) if need not in shown]
        shown.update(fresh)
        answer = part.model_answer(variant.references[name], lang)
        parts.append(
            SolvedPart(
                ask=fill(part.ask, variant, lang),
                workings=tuple(
                    _work(graph.steps[n], variant, lang) for n in fresh if n in graph.steps
                ),
                answer=fill(in_any_language(answer), variant, lang),
                explain=fill(part.explain, variant, lang),
            )
        )
    converted = (g for g in graph.givens.values() if g.name in shown and g.unit.scale != 1)
    return Solution(tuple(_convert(given, variant, lang) for given in converted), tuple(parts))


def _convert(given: Given, variant: Variant, lang: str) -> tuple[str, ...]:
    in_si = _rounded(
        variant.values[given.name], si_unit(given.unit.dimension), lang, _CARRIED_FIGURES
    )
    return f"{given.tex[lang]} = {value_tex(given, variant, lang)}", f"= {in_si}"


def _work(step: Step, variant: Variant, lang: str) -> Working:
    quantities = variant.template.graph.quantities
    typesetter = Typesetter(lang, lambda name: quantities[name].tex[lang])
    symbol, formula = step.tex[lang], typesetter.tex(step.formula)
    numbers = typesetter.tex(_with_numbers(step, variant))
    results = [f"= {value_tex(step, variant, lang)}"]
    if display_unit(step, variant.template).scale != 1:
        in_si = _rounded(variant.values[step.name], si_unit(step.measure.dimension), lang, 4)
        results.insert(0, f"= {in_si}")
    lines: tuple[tuple[str, ...], ...]
    if isinstance(step.formula, Root):
        sides = (tuple(side.replace(" = ", "\n= ").split("\n")) for side in (formula, numbers))
        lines = (*sides, (symbol, *results))
    elif isinstance(step.formula, Name | Number):
        lines = ((symbol, f"= {formula}", *results) if formula != symbol else (symbol, *results),)
    else:
        lines = ((f"{symbol} = {formula}", f"= {numbers}", *results),)
    return Working(fill(step.explain, variant, lang), lines)


def _with_numbers(step: Step, variant: Variant) -> Node:
    """The formula with SI numbers for its names, and degrees Celsius where they do as well."""
    template = variant.template
    any_scale = not step.measure.needs_kelvin and step.measure.level in (0, 1)

    def number(node: Node) -> Node:
        if isinstance(node, Constant) and node.name != "pi":
            value = CONSTANTS[node.name].value
        elif isinstance(node, Name) and node.name != step.name:
            value = variant.values[node.name]
            if any_scale and template.graph.measures[node.name].level == 1:
                value = round(temperature_scale(template).from_si(value), 9)
        else:
            return node
        numeral = Numeral.rounded(value, _CARRIED_FIGURES)
        return Number(f"{numeral.digits}e{numeral.exponent}")

    return rewrite(step.formula, number)


def _rounded(value: float, unit: Unit, lang: str, figures: int) -> str:
    return quantity_tex(Numeral.rounded(value, figures).tex(lang), unit, lang)
