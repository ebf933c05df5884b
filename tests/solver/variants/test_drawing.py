from decimal import Decimal

import pytest

from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from solver.variants.variant import restore_variant
from solver.variants.wording import fill
from tests.support.templates import SPHERE, bank, template_of, textbook

TANK = parse_template(SPHERE, "tank.yaml")


def test_a_seed_gives_the_same_givens_in_every_release():
    givens = draw_variant(TANK, 7).draw.givens
    assert {name: str(value) for name, value in givens.items()} == {
        "r1": "20",
        "r2": "30",
        "k": "0.05",
        "T_in": "150",
        "T_out": "25",
    }


def test_draws_fall_on_the_grid_and_meet_the_requirements():
    draws = [draw_variant(TANK, seed).draw.givens for seed in range(300)]
    assert all(d["r2"] > Decimal("1.2") * d["r1"] for d in draws)
    assert {d["T_in"] for d in draws} == set(range(110, 191, 5))


def test_derived_given_follows_the_one_that_it_is_derived_from():
    draws = [draw_variant(bank("convection-coefficients"), s).draw.givens for s in range(100)]
    assert len({(d["T_water"], d["mu"]) for d in draws}) == len({d["T_water"] for d in draws}) == 11


def test_impossible_requirement_is_named():
    template = parse_template(SPHERE.replace("1.2 * r1", "12 * r1"), "tank.yaml")
    with pytest.raises(TemplateError, match=r"tank\.yaml:26: .*“r2 > 12 \* r1” is not met"):
        draw_variant(template, 1)


def test_draws_avoid_variants_in_which_the_authors_slip_would_pass():
    template = template_of("""
        givens: {a: {values: [2, 3]}}
        steps:
          x: {formula: a**2, slips: [{name: doubled, formula: 2*a, message: Square it.}]}
        parts: [{name: x, ask: Find.}]
    """)
    assert {draw_variant(template, seed).draw.givens["a"] for seed in range(50)} == {3}


ROOT = """
    givens: {a: {value: 2}}
    steps:
      x: {solve: %s, between: [0, 3]}
    parts: [{name: x, ask: Find.}]
"""


def test_implicit_step_is_solved():
    assert textbook(template_of(ROOT % "x*exp(x) = a")).values["x"] == pytest.approx(
        0.8526055020137255, rel=1e-12
    )


@pytest.mark.parametrize("equation", ["x**2 = -a", "1/(x - 1.1) = 0*a"])
def test_equation_without_a_root_is_reported(equation):
    with pytest.raises(TemplateError, match=r"trial\.yaml:7: .*the step x fails"):
        textbook(template_of(ROOT % equation))


def test_stored_variant_is_restored_whole():
    drawn = draw_variant(bank("pipe-insulation"), 3)
    restored = restore_variant(drawn.template, drawn.stored_draw(), drawn.references)
    assert (restored.draw, restored.values) == (drawn.draw, drawn.values)


def test_statement_shows_the_givens_in_the_readers_notation():
    statement = fill(TANK.statement, textbook(TANK), "fr")
    assert r"$\lambda = \text{0,05}\;\text{W}{/}(\text{m}{\cdot}\text{K})$" in statement


def test_solution_goes_from_formula_to_the_students_numbers_to_the_result():
    (working,) = work_solution(textbook(TANK, T_in=135), "en").parts[2].workings
    formula = r"Q = \frac{T_{\mathrm{in}} - T_{\mathrm{out}}}{R}"
    assert working.lines == ((formula, r"= \frac{135 - 25}{1.8189}", r"= 60.48\;\text{W}"),)
