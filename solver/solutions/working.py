"""Work each step as formula, numbers, result."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from solver.formulas.evaluation import FAILURES, choose_branches, compile_formula, evaluate
from solver.formulas.line_breaks import cut_line
from solver.formulas.operators import CONSTANTS, TURN_MARKS
from solver.formulas.tree import (
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Root,
    is_longer_than,
    names_in,
    rewrite,
    swap,
    walk,
)
from solver.graph.model import Given, Premise, Step
from solver.language import phrase
from solver.notation.numerals import Numeral
from solver.physics.catalogue import SHARED
from solver.routines import systems
from solver.routines.empirical import NumberIn
from solver.routines.lookups import Lookup
from solver.solutions.costs import is_costing, list_converted, with_own_units
from solver.solutions.iterations import Trials, tabulate_trials
from solver.solutions.plotting import draw_plot
from solver.units.unit import Unit, quantity_tex
from solver.variants.showing import word_key
from solver.variants.variant import Variant
from solver.variants.wording import (
    display_unit,
    fill,
    in_this_case,
    premise_tex,
    si_unit_of,
    temperature_scale,
    typesetter_of,
    value_tex,
)

# One more than results show, so that redoing a line on a calculator gives its result.
_CARRIED_FIGURES = 5
_LONGEST_DERIVED = 150

_BY_TRIAL = phrase(en="Solving numerically:", fr="La résolution numérique donne :")


@dataclass(frozen=True)
class Working:
    explain: str
    lines: tuple[tuple[str, ...], ...]
    """Each line is TeX, cut where it may wrap."""
    trials: Trials | None = None
    """They come before the last line."""


@dataclass(frozen=True)
class DrawnPlot:
    svg: str
    caption: str


@dataclass(frozen=True)
class SolvedPart:
    ask: str
    options: tuple[str, ...]
    workings: tuple[Working, ...]
    answer: str
    explain: str
    plots: tuple[DrawnPlot, ...]


@dataclass(frozen=True)
class Solution:
    """All texts are Markdown, but for the TeX of `conversions` and of each working's lines."""

    conversions: tuple[tuple[str, ...], ...]
    parts: tuple[SolvedPart, ...]


def work_solution(variant: Variant, lang: str) -> Solution:
    graph = variant.template.graph
    shown: set[str] = set()
    stated: list[Premise] = []
    parts = []
    for name, part in variant.template.parts.items():
        fresh = [need for need in graph.upstream(part.needs) if need not in shown]
        shown.update(fresh)
        parts.append(
            SolvedPart(
                ask=fill(part.ask, variant, lang),
                options=tuple(
                    fill(o.text, variant, lang)
                    for o in part.prompt(variant.references[name]).options
                ),
                workings=tuple(_work_all(fresh, stated, variant, lang)),
                answer=word_key(variant, name, lang),
                explain=fill(part.explain, variant, lang),
                plots=tuple(_draw_plots(name, variant, lang)),
            )
        )
    converted = list_converted(graph, shown)
    return Solution(tuple(_convert(given, variant, lang) for given in converted), tuple(parts))


def _convert(given: Given, variant: Variant, lang: str) -> tuple[str, ...]:
    in_si = _rounded(variant.values[given.name], si_unit_of(given.measure), lang, _CARRIED_FIGURES)
    return f"{given.tex[lang]} = {value_tex(given, variant, lang)}", f"= {in_si}"


def _draw_plots(part: str, variant: Variant, lang: str) -> Iterator[DrawnPlot]:
    for plot in variant.template.plots:
        # The audit reports a curve that fails; a student still gets the rest of the solution.
        with suppress(*FAILURES):
            if plot.after == part:
                svg = draw_plot(plot, variant.values, lang)
                yield DrawnPlot(svg, fill(plot.caption, variant, lang))


def _work_all(
    names: Iterable[str], stated: list[Premise], variant: Variant, lang: str
) -> Iterator[Working]:
    """Each step, after those of its premises that are not yet `stated`."""
    for step in filter(None, map(variant.template.graph.steps.get, names)):
        for premise in step.premises:
            if premise not in stated:
                stated.append(premise)
                line = cut_line(premise_tex(premise, variant, lang))
                yield Working(fill(premise.explain, variant, lang), (line,))
        yield _work(step, variant, lang)


def _work(step: Step, variant: Variant, lang: str) -> Working:
    typesetter = typesetter_of(variant.template, lang)
    formula = choose_branches(step.formula, variant.values)
    symbol, in_symbols = step.tex[lang], typesetter.tex(formula)
    is_cost = is_costing(step, variant.template.graph)
    numbers = typesetter.tex((with_own_units if is_cost else _with_numbers)(formula, step, variant))
    results = [f"= {value_tex(step, variant, lang)}"]
    if display_unit(step, variant.template).scale != 1 and not is_cost:
        in_si = _rounded(variant.shown[step.name], si_unit_of(step.measure), lang, 4)
        results.insert(0, f"= {in_si}")
    explain = fill(step.explain, variant, lang)
    if isinstance(formula, Root):
        equations = [in_symbols, numbers]
        if step.iteration:
            advance = choose_branches(step.iteration.formula, variant.values)
            equations.append(rf"{symbol} \leftarrow {typesetter.tex(advance)}")
        trials = None
        with suppress(*FAILURES):
            trials = tabulate_trials(step, variant, lang)
        return Working(explain, (*map(cut_line, equations), (symbol, *results)), trials)
    if isinstance(formula, Call) and isinstance(formula.routine, systems.Solution):
        is_first = formula.routine.unknown == formula.routine.system.sought[0]
        return Working(explain or _BY_TRIAL[lang] * is_first, ((symbol, *results),))
    if step.components:
        return Working(explain, ((symbol, results[-1]),))
    forms = [typesetter.tex(in_this_case(step.stated, variant))] if step.stated else []
    is_derived = bool(step.stated or step.premises)
    if not (is_derived and is_longer_than(formula, _LONGEST_DERIVED)):
        # A function read from data shows its arguments with no unit, which would only mislead.
        is_bare = isinstance(formula, Name) or _reads_data(formula)
        forms += (
            []
            if isinstance(formula, Number)
            else [in_symbols]
            if is_bare
            else [in_symbols, numbers]
        )
    if not forms or in_symbols == symbol:
        return Working(explain, ((symbol, *results),))
    first, *rest = cut_line(forms[0])
    later = [
        piece
        for one, other in pairwise(forms)
        if one != other or not is_derived
        for piece in cut_line(f"= {other}")
    ]
    return Working(explain, ((f"{symbol} = {first}", *rest, *later, *results),))


def _reads_data(formula: Node) -> bool:
    if isinstance(formula, Call):
        return isinstance(formula.routine, Lookup)
    return isinstance(formula, Operation) and formula.operator in SHARED


def _with_numbers(formula: Node, step: Step, variant: Variant) -> Node:
    """The formula with SI numbers for its names, and degrees Celsius where they do as well."""
    template = variant.template
    any_scale = not (step.measure.needs_kelvin or step.stated) and step.measure.level in (0, 1)

    # What is read from a table, or counted in a unit of its own, stands as one number.
    found = {
        node: evaluate(node, variant.values)
        for node in walk(formula)
        if isinstance(node, Call) and isinstance(node.routine, Lookup | NumberIn)
        if step.name not in names_in(node)
    }

    def number(node: Node) -> Node:
        if node in found:
            value, is_temperature = found[node], False
        elif isinstance(node, Operation) and node.operator in TURN_MARKS:
            value, is_temperature = compile_formula(node)({}), False
        elif isinstance(node, Constant) and node.name != "pi":
            value, is_temperature = CONSTANTS[node.name].value, False
        elif isinstance(node, Number) and node.unit.factors:
            value, is_temperature = node.si, node.unit.is_temperature
        elif isinstance(node, Name) and node.name != step.name:
            value = variant.shown[node.name]
            is_temperature = template.graph.measures[node.name].level == 1
        else:
            return node
        if any_scale and is_temperature:
            value = round(temperature_scale(template).from_si(value), 9)
        numeral = Numeral.rounded(value, _CARRIED_FIGURES)
        return Number(f"{numeral.digits}e{numeral.exponent}")

    return rewrite(swap(formula, {node: number(node) for node in found}), number)


def _rounded(value: float, unit: Unit, lang: str, figures: int) -> str:
    return quantity_tex(Numeral.rounded(value, figures).tex(lang), unit, lang)
