"""Write a template's texts with a variant's own numbers, as Markdown with TeX."""

import re
from collections.abc import Iterable
from contextlib import suppress

from solver.answers.complex_quantity import complex_plain, complex_tex
from solver.formulas.dimensions import Measure, Spin
from solver.formulas.evaluation import FAILURES, choose_branches, evaluate
from solver.formulas.tree import Name, Node, Root, names_in
from solver.formulas.typesetting import Typesetter
from solver.graph.model import Given, Premise, Step
from solver.graph.readings import list_sources, write_source
from solver.language import LANGUAGES, Text
from solver.notation.numerals import Numeral
from solver.notation.symbols import tex_to_plain
from solver.parts.quantity import list_quantities
from solver.physics.catalogue import SHARED
from solver.templates.branches import choose_words, split_branches
from solver.templates.conditions import Holds, try_conditions
from solver.templates.figures import DrawnFigure, Filling
from solver.templates.loading import Template
from solver.templates.placeholders import replace_placeholders
from solver.units.dimension import LENGTH, TEMPERATURE, TORQUE
from solver.units.money import find_money_unit
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit, quantity_tex
from solver.units.usual import si_unit
from solver.variants.variant import Variant

_MOMENT = re.compile("[MT]|tau|Gamma|(?i:moment|torque|couple)")


def fill(text: Text, variant: Variant, lang: str) -> str:
    graph = variant.template.graph
    passage = split_branches(text[lang], graph)

    def replace(name: str, form: str, is_inside_maths: bool) -> str:
        if form == "table":
            is_own = name in list_sources(graph)
            return write_source(name, graph, variant.values, lang) if is_own else _chart(name, lang)
        if name in graph.tables:
            label = graph.tables[name].labels[variant.draw.rows[name]][lang]
            return rf"\text{{{label}}}" if is_inside_maths else label
        if form == "formula" and name in graph.steps:
            tex = formula_tex(graph.steps[name], variant, lang)
        elif form == "formula":
            tex = premise_tex(graph.functions[name], variant, lang)
        else:
            quantity = graph.quantities[name]
            symbol, value = quantity.tex[lang], value_tex(quantity, variant, lang)
            tex = {"": f"{symbol} = {value}", "value": value, "symbol": symbol}[form]
        return f" {tex} " if is_inside_maths else f"${tex}$"

    words = choose_words(passage, holds_in(variant)) if len(passage) > 1 else text[lang]
    return replace_placeholders(words, replace)


def fill_with_symbols(text: Text, template: Template, lang: str) -> str:
    """For a whole class: symbols stand for values, and the first of several wordings for all."""
    graph = template.graph

    def replace(name: str, form: str, is_inside_maths: bool) -> str:
        if name not in graph.quantities:
            return "…"
        symbol = graph.quantities[name].tex[lang]
        return f" {symbol} " if is_inside_maths else f"${symbol}$"

    words = choose_words(split_branches(text[lang], graph), lambda _: True)
    return replace_placeholders(words, replace)


def holds_in(variant: Variant) -> Holds:
    return try_conditions(variant.template.graph, variant.values, variant.draw.rows)


def fill_all(text: Text, variant: Variant) -> Text:
    return Text({lang: fill(text, variant, lang) for lang in LANGUAGES}) if text else text


def draw_figures(variant: Variant, lang: str) -> list[DrawnFigure]:
    """With the student's own values, in the drawing's geometry and in its labels."""
    filling = filling_of(variant, lang)
    return [figure.draw(filling) for figure in variant.template.figures]


def filling_of(variant: Variant, lang: str) -> Filling:
    graph = variant.template.graph

    def show(name: str, form: str, is_geometry: bool) -> str:
        if is_geometry:
            return f"{variant.draw.givens[name]:f}"
        if name in graph.tables:
            return graph.tables[name].labels[variant.draw.rows[name]][lang]
        symbol = tex_to_plain(graph.quantities[name].tex[lang]) or name
        value = value_plain(graph.quantities[name], variant, lang, gap="\u00a0")
        return {"": f"{symbol} = {value}", "value": value, "symbol": symbol}[form]

    return Filling(lang, variant.values, holds_in(variant), show)


def typesetter_of(template: Template, lang: str) -> Typesetter:
    return Typesetter(lang, lambda name: template.graph.quantities[name].tex[lang])


def formula_tex(step: Step, variant: Variant, lang: str) -> str:
    """The step's equation in symbols."""
    typesetter = typesetter_of(variant.template, lang)
    if own := [p for p in _list_premises(step, variant.template) if not p.function]:
        return r" \qquad ".join(premise_tex(premise, variant, lang) for premise in own)
    tex = typesetter.tex(in_this_case(step.stated or step.formula, variant))
    return tex if isinstance(step.formula, Root) else f"{step.tex[lang]} = {tex}"


def _list_premises(step: Step, template: Template) -> tuple[Premise, ...]:
    halves = [each.name for each in step.components if isinstance(each, Name)]
    return template.graph.steps[halves[0]].premises if halves else step.premises


def premise_tex(premise: Premise, variant: Variant, lang: str) -> str:
    typesetter = typesetter_of(variant.template, lang)
    *left, right = premise.sides
    if not premise.function:
        return " = ".join(typesetter.tex(in_this_case(side, variant)) for side in premise.sides)
    typesetter = typesetter.knowing([name for each in left for name in names_in(each)])
    return f"{typesetter.applied(premise.function[lang], tuple(left))} = {typesetter.tex(right)}"


def in_this_case(formula: Node, variant: Variant) -> Node:
    with suppress(*FAILURES, KeyError):
        return choose_branches(formula, variant.values)
    return formula


def _chart(name: str, lang: str) -> str:
    chart = SHARED[name].chart
    assert chart is not None

    def row(first: str, numbers: Iterable[float]) -> str:
        return f"| {first} | {' | '.join(Numeral.rounded(n).plain(lang) for n in numbers)} |"

    lines = [row(chart.corner, chart.columns), "|--:" * (len(chart.columns) + 1) + "|"]
    lines += [
        row(f"**{Numeral.rounded(key).plain(lang)}**", cells) for key, cells in chart.rows.items()
    ]
    return "\n".join(["", *lines, ""])


def value_tex(quantity: Given | Step, variant: Variant, lang: str) -> str:
    numeral, unit = _shown_value(quantity, variant)
    if isinstance(quantity, Step) and quantity.components:
        return complex_tex(_complex_value(quantity, variant) / unit.scale, unit, lang)
    return quantity_tex(numeral.tex(lang), unit, lang)


def value_plain(quantity: Given | Step, variant: Variant, lang: str, gap: str = " ") -> str:
    numeral, unit = _shown_value(quantity, variant)
    if isinstance(quantity, Step) and quantity.components:
        return complex_plain(_complex_value(quantity, variant) / unit.scale, unit, lang)
    return f"{numeral.plain(lang)}{gap}{unit.plain}".strip()


def _complex_value(step: Step, variant: Variant) -> complex:
    return complex(*(evaluate(each, variant.shown) for each in step.components))


def _shown_value(quantity: Given | Step, variant: Variant) -> tuple[Numeral, Unit]:
    """A given with every figure that the solver uses, or a step rounded, with its unit."""
    if isinstance(quantity, Given):
        return quantity.unit.write(variant.draw.givens[quantity.name]), quantity.unit
    unit = display_unit(quantity, variant.template)
    return unit.round(unit.from_si(variant.shown[quantity.name])), unit


def display_unit(step: Step, template: Template) -> Unit:
    """The step's own unit, or that of the part that asks for it, or the usual one."""
    if step.unit is not None:
        return step.unit
    for part in list_quantities(template.parts.values()):
        if part.step == step.name:
            return part.unit
    if step.measure.dimension == TEMPERATURE and step.measure.level == 1:
        return temperature_scale(template)
    if step.measure.dimension.money:
        units = (given.unit for given in template.graph.givens.values())
        return find_money_unit(step.measure.dimension, units) or si_unit_of(step.measure)
    if step.measure.dimension == TORQUE and _MOMENT.match(step.name):
        return parse_unit("N*m")
    return si_unit_of(step.measure)


def si_unit_of(measure: Measure, like: Unit = NO_UNIT) -> Unit:
    """It says so where the value is in radians, and keeps a moment from joules."""
    if measure.is_loose:
        return NO_UNIT
    atoms = [atom for atom, _ in like.factors]
    if measure.dimension == TORQUE and any(atom.dimension == LENGTH for atom in atoms):
        return parse_unit("N*m")
    if len(atoms) == 1 and atoms[0].stem in ("VA", "var"):
        return parse_unit(atoms[0].stem)
    unit = si_unit(measure.dimension)
    if measure.spin in (Spin.RADIANS, Spin.TURNS):
        return Unit((*parse_unit("rad").factors, *unit.factors))
    return unit


def temperature_scale(template: Template) -> Unit:
    """Degrees Celsius where the givens use them, else kelvins."""
    units = (given.unit for given in template.graph.givens.values())
    return next((unit for unit in units if unit.ascii == "degC"), si_unit(TEMPERATURE))
