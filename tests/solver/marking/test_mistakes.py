"""Mistakes such as students make, worked out here by hand on the bank's problems."""

import math

import pytest

from solver.marking.marks import Answer, mark_answer
from solver.variants.choosing import draw_variant
from tests.support.templates import bank, template_of, textbook

SEEDS = range(1, 31)


def mark(variant, part, text, *wrong, mended=()):
    earlier = [Answer(*each.split(": "), "en") for each in wrong]
    return mark_answer(variant, Answer(part, text, "en"), earlier, mended=mended)


def tube_at_the_mean(D_e, T_water, T_air, **_):
    return f"{1.32 * ((T_water - T_air) / 2 / D_e) ** 0.25:.4g} W/m2K"


def factor_from_two_figures(T1_in, T1_out, T2_in, T2_out, **_):
    r = float(f"{(T1_in - T1_out) / (T2_out - T2_in):.2g}") + 1e-9
    p, root = float(f"{(T2_out - T2_in) / (T1_in - T2_in):.2g}"), math.hypot(r, 1)
    below = math.log((2 - p * (r + 1 - root)) / (2 - p * (r + 1 + root)))
    return f"{root / (r - 1) * math.log((1 - p) / (1 - p * r)) / below:.3g}"


MISTAKES = [
    ("convection-coefficients", "h_air", tube_at_the_mean, "plain_mean"),
    (
        "convection-coefficients",
        "Nu",
        lambda Re, Pr, **_: f"{0.023 * Re**0.8 * Pr**0.4:.4g}",
        "sibling_correlation",
    ),
    (
        "convection-coefficients",
        "Re",
        lambda rho, v, L, mu, **_: f"{rho * v * L / mu:.4g}",
        "swapped_value",
    ),
    (
        "pipe-insulation",
        "R",
        lambda R_steel, R_ins, **_: f"{1 / (1 / R_steel + 1 / R_ins):.4g} K/W",
        "series_parallel",
    ),
    ("pipe-insulation", "R", lambda R, L, **_: f"{R * L:.4g} K/W", "missing_factor"),
    (
        "pipe-insulation",
        "R_conv",
        lambda R, h, r3, L, **_: f"{R + 1 / (h * math.pi * r3**2 * L):.4g} K/W",
        "wrong_area",
    ),
    ("exchanger-sizing", "F", factor_from_two_figures, "rounding"),
    ("furnace-wall", "R", lambda R, **_: f"{R:.2g} m2K/W", "rounding"),
    ("pin-fins", "eta", lambda m, L, **_: f"{math.tan(m * L) / (m * L):.4g}", "wrong_function"),
    ("pin-fins", "eta", lambda eta, L, D, **_: f"{eta * 4 * L / D:.4g}", "out_of_bounds"),
    (
        "plate-2d",
        "T",
        lambda T, T0, x, W, **_: (
            "%.2f K"
            % (T0 + (T - T0) * math.sin(math.radians(math.pi * x / W)) / math.sin(math.pi * x / W))
        ),
        "degrees_for_radians",
    ),
]


@pytest.mark.parametrize(("slug", "part", "write", "name"), MISTAKES)
def test_mistake_is_mostly_named_and_hardly_ever_taken_for_another(slug, part, write, name):
    variants = [draw_variant(bank(slug), seed) for seed in SEEDS]
    marks = [mark(variant, part, write(**variant.values)) for variant in variants]
    told = [m.slip.names if m.slip else () for m in marks if m.verdict == "incorrect"]
    assert sum(name in names for names in told) >= 0.7 * len(told) > 0, told
    assert sum(bool(names) and name not in names for names in told) <= 1, told


def test_formula_gets_the_slip_that_its_number_gets():
    slip = mark(textbook(bank("pin-fins")), "profile", "T_a+(T_w-T_a)*exp(-m*x)").slip
    assert "infinite" in slip.message["en"]


def test_slip_that_equals_a_mended_follow_through_is_told_and_earns_nothing():
    tube = textbook(bank("convection-coefficients"), D_i=16, D_e=19, T_water=65, T_air=25)
    answer, earlier = ("q_line", "17.9 W/m"), "h_air: 7.519 W/m2K"
    mended, standing = mark(tube, *answer, earlier, mended={"h_air"}), mark(tube, *answer, earlier)
    assert (mended.follows, mended.slip.names[0]) == ((), "swapped_value")
    assert standing.follows == ("h_air",)


def test_follow_through_needs_more_than_the_tolerance():
    earned = 0
    for seed in SEEDS:
        wall = draw_variant(bank("furnace-wall"), seed)
        v = wall.values
        forgetful = f"{v['T_gas'] - v['q'] * v['R1'] - 273.15:.1f} °C"
        honest = f"{v['T_gas'] - v['q'] / 1.163 * (v['R_in'] + v['R1']) - 273.15:.4g} °C"
        in_kcal = f"q: {v['q'] / 1.163:.4g} W/m2"
        assert mark(wall, "T_joint", honest, in_kcal).follows == ("q",)
        earned += bool(mark(wall, "T_joint", forgetful, in_kcal, mended={"q"}).follows)
    assert earned == 0


def test_formula_follows_through_into_a_formula():
    wall = textbook(
        template_of("""
        givens:
          L: {unit: m, value: 0.2}
          k: {unit: W/(m*K), value: 2}
          h: {unit: W/(m**2*K), value: 7}
          dT: {unit: delta_degC, value: 30}
        steps: {R: L/k + 1/h, q: dT/R}
        parts:
          - {name: R_is, kind: expression, answer: R, symbols: [L, k, h], ask: Write.}
          - {name: q_is, kind: expression, answer: q, symbols: [L, k, h, dT], ask: Write.}
    """)
    )
    wrong = "R_is: L/(2*k) + 1/h"
    assert mark(wall, "q_is", "2*k*h*dT/(L*h + 2*k)", wrong).follows == ("R_is",)
    assert mark(wall, "q_is", "dT/(L/(3*k) + 1/h)", wrong).follows == ()
    assert mark(wall, "q_is", "dT/(L/k + 1/h)", wrong).verdict == "correct"
