from decimal import Decimal

import pytest

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.expansion import expand, list_ranges
from solver.formulas.tree import Name, Operation
from solver.physics.catalogue import SHARED
from solver.physics.declarations import ANY
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.units.reading import parse_unit
from solver.variants.choosing import draw_variant
from tests.support.templates import template_of, textbook


def measure_of(unit):
    return Measure.of(parse_unit("K/W" if unit == ANY else unit))


@pytest.mark.parametrize("function", SHARED.values(), ids=SHARED)
def test_equation_and_ranges_have_the_declared_dimensions(function):
    measures = {name: measure_of(unit) for name, unit in function.parameters.items()}
    call = Operation(function.name, tuple(map(Name, function.parameters)))
    assert measure_formula(expand(call), measures).dimension == measure_of(function.unit).dimension
    assert all(measure_formula(each.condition, measures).is_truth for each in list_ranges(call))


def flow(formula, reynolds="[500, 5000, 50000]"):
    return template_of(f"""
        givens: {{Re: {{values: {reynolds}}}, T: {{unit: degC, value: 20}}}}
        steps: {{x: "{formula}"}}
        parts: [{{name: x, ask: Find.}}]
    """)


@pytest.mark.parametrize(
    ("formula", "drawn"),
    [
        ("nu_dittus_boelter_heated(Re, 5)", {50000}),
        ("nu_petukhov_heated(Re, 5, 0.02, water_viscosity(T), 1e-3 [Pa*s])", {50000}),
        ("if(Re < 2100, nu_laminar_isothermal(Re), nu_dittus_boelter_heated(Re, 5))", {500, 50000}),
    ],
)
def test_draw_outside_a_range_is_rejected_unasked(formula, drawn):
    template = flow(formula)
    assert {draw_variant(template, seed).values["Re"] for seed in range(30)} == drawn


def test_range_that_is_never_met_is_named():
    with pytest.raises(TemplateError, match=r"“Re < 2100” of nu_laminar_isothermal\(\) is not met"):
        draw_variant(flow("nu_laminar_isothermal(Re)", "[5000]"), 0)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("nu_colburn(Re, 5)", "takes 4 argument(s), not 2. Give Re, Pr, D, L."),
        ("nu_colbrun(Re, 5)", "Did you mean “nu_colburn”?"),
        ("critical_radius(Re, Re)", "k must be in W/(m·K), but “Re” is a pure number"),
        ("series(Re, Re, T)", "must be a pure number, but “T” is in K"),
        ("log_mean_difference(T, T)", "dT1 must be a difference, but “T” is a temperature"),
        ("if(Re, 1, 2)", "starts with a condition"),
        ("log_mean(" * 12 + "Re" + ", 2)" * 12, "is too long"),
    ],
)
def test_bad_call_is_explained(formula, message):
    with pytest.raises(TemplateError) as caught:
        flow(formula)
    assert message in str(caught.value)


@pytest.mark.parametrize(("other", "tex"), [(30, r"\frac{a + b}{2}"), (10, r"\frac{a - b}{\ln")])
def test_solution_shows_the_case_that_applies(other, tex):
    template = template_of("""
        givens: {a: {unit: delta_degC, value: 30}, b: {unit: delta_degC, value: 20}}
        parts: [{name: x, answer: "log_mean_difference(a, b)", unit: delta_degC, ask: Find.}]
    """)
    (working,) = work_solution(textbook(template, b=other), "en").parts[0].workings
    assert tex in working.lines[0][0]


def test_shared_table_is_converted_to_the_unit_of_the_given():
    template = template_of("""
        tables: {metal: {shared: conductivities, pick: [copper, iron]}}
        givens: {k: {unit: kcal/(h*m*K), table: metal}}
        parts: [{name: x, answer: k, unit: W/(m*K), ask: Find.}]
    """)
    draws = (draw_variant(template, seed).draw for seed in range(20))
    labels = template.graph.tables["metal"].labels
    assert {(labels[d.rows["metal"]]["fr"], d.givens["k"]) for d in draws} == {
        ("cuivre", Decimal("331.9")),
        ("fer", Decimal("62.51")),
    }
