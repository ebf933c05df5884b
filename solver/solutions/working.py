"""Work each step as formula, numbers, result."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from solver.formulas.evaluation import FAILURES, choose_branches
from solver.formulas.line_breaks import cut_line
from solver.formulas.operators import TURNS
from solver.formulas.tree import (
    IMAGINARY,
    Call,
    Name,
    Node,
    Number,
    Operation,
    Root,
    apply,
    is_longer_than,
    names_in,
    walk,
)
from solver.graph.model import Given, Premise, Step
from solver.language import phrase
from solver.notation.numerals import Numeral
from solver.physics.catalogue import SHARED
from solver.routines import systems
from solver.routines.lookups import Lookup
from solver.solutions.costs import is_costing, list_converted, with_own_units
from solver.solutions.iterations import Trials, tabulate_trials
from solver.solutions.numbers import CARRIED_FIGURES, counts_along, with_numbers
from solver.solutions.plotting import draw_plot
from solver.units.reading import parse_unit
from solver.units.unit import Unit, quantity_tex
from solver.variants.showing import word_key
from solver.variants.variant import Variant
from solver.variants.wording import (
    display_unit,
    fill,
    in_this_case,
    premise_tex,
    si_unit_of,
    typesetter_of,
    value_tex,
)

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
    units = [si_unit_of(given.measure, given.unit)]
    formulas = (step.formula for step in variant.template.graph.steps.values())
    if any(apply(TURNS, Name(given.name)) in walk(formula) for formula in formulas):
        units.append(parse_unit("rev/s"))
    value = variant.values[given.name]
    in_si = (
        f"= {_rounded(unit.from_si(value), unit, lang, CARRIED_FIGURES)}"
        for unit in units
        if unit.dimension == units[0].dimension
    )
    return f"{given.tex[lang]} = {value_tex(given, variant, lang)}", *in_si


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
    formula = _keep_complex(step, variant) or choose_branches(step.formula, variant.values)
    symbol, in_symbols = step.tex[lang], typesetter.tex(formula)
    is_cost = is_costing(step, variant.template.graph)
    numbers = typesetter.tex((with_own_units if is_cost else with_numbers)(formula, step, variant))
    results = [f"= {value_tex(step, variant, lang)}"]
    if (unit := display_unit(step, variant.template)).scale != 1 and not is_cost:
        in_si = _rounded(variant.shown[step.name], si_unit_of(step.measure, unit), lang, 4)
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
        is_bare = isinstance(formula, Name) or _reads_data(formula) or counts_along(formula)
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


def _keep_complex(step: Step, variant: Variant) -> Node | None:
    """`abs(G(jω))` is worked as it was written, where all its names are real."""
    if step.stated is None or IMAGINARY not in walk(step.stated):
        return None
    steps = variant.template.graph.steps
    if any(name in steps and steps[name].components for name in names_in(step.stated)):
        return None
    return in_this_case(step.stated, variant)


def _reads_data(formula: Node) -> bool:
    if isinstance(formula, Call):
        return isinstance(formula.routine, Lookup)
    return isinstance(formula, Operation) and formula.operator in SHARED


def _rounded(value: float, unit: Unit, lang: str, figures: int) -> str:
    return quantity_tex(Numeral.rounded(value, figures).tex(lang), unit, lang)
