"""The shared functions against ht and CoolProp, and against integration where those have none."""

import math
from itertools import product

import ht
import pytest
from CoolProp.CoolProp import PropsSI

from solver.formulas.evaluation import compile_formula
from solver.formulas.tree import Number, Operation
from solver.physics.catalogue import SHARED

FLOWS = list(product((1.2e4, 7e4), (0.72, 5, 120)))


def call(name, *arguments):
    return compile_formula(Operation(name, tuple(Number(repr(a)) for a in arguments)))({})


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel)


def test_resistances():
    assert call("plane_resistance", 0.2, 0.7, 3) == close(ht.k_to_R(0.7, 0.2, 3))
    assert call("plane_resistance_of_area", 0.2, 0.7) == close(ht.k_to_R(0.7, 0.2))
    assert call("cylinder_resistance", 0.01, 0.03, 2, 5) == close(ht.R_cylinder(0.02, 0.06, 2, 5))
    shells = sum(1e-4 / (0.05 * 4 * math.pi * (0.25 + (n + 0.5) * 1e-4) ** 2) for n in range(1000))
    assert call("sphere_resistance", 0.25, 0.35, 0.05) == close(shells, 1e-6)
    assert (call("series", 1, 2, 3), call("parallel", 2, 3, 6)) == (6, close(1))


def test_tube_with_its_films():
    theirs = ht.cylindrical_heat_transfer(400, 300, 4000, 600, 0.02, [0.0025], [50])
    assert call("tube_overall_coefficient", 0.02, 0.025, 50, 4000, 600) == close(theirs["U_inner"])
    films = call("film_resistance_of_length", 4000, 0.02) + call(
        "film_resistance", 600, math.pi * 0.025
    )
    assert films + call("cylinder_resistance_of_length", 0.02, 0.025, 50) == close(1 / theirs["UA"])


def test_fins():
    # A ring on a very wide tube is a straight fin.
    ring = ht.fin_efficiency_Kern_Kraus(40, 40.1, 0.002, 204, 40)
    m = call("plate_fin_parameter", 40, 204, 0.002)
    assert call("fin_efficiency", m, 0.05) == close(ring, 1e-3)
    area, perimeter = math.pi * 0.005**2 / 4, math.pi * 0.005
    m = call("pin_fin_parameter", 100, 200, 0.005)
    assert m == close(call("fin_parameter", 100, 200, perimeter, area))
    excesses = [
        call("fin_temperature", 400, 300, m, 0.05, (n + 0.5) * 1e-4) - 300 for n in range(500)
    ]
    lost = 100 * perimeter * 1e-4 * sum(excesses)
    assert call("fin_heat_rate", 400, 300, m, 0.05, 200, area) == close(lost, 1e-6)
    assert call("fin_tip_temperature", 400, 300, m, 0.05) == close(300 + excesses[-1], 1e-6)


@pytest.mark.parametrize(("re", "pr"), FLOWS)
def test_tubes(re, pr):
    assert call("nu_colburn", re, pr, 0.02, 5) == close(ht.turbulent_Colburn(re, pr))
    assert call("nu_dittus_boelter_heated", re, pr) == close(ht.turbulent_Dittus_Boelter(re, pr))
    assert call("nu_dittus_boelter_cooled", re, pr) == close(
        ht.turbulent_Dittus_Boelter(re, pr, False)
    )
    assert call("nu_sieder_tate", re, pr, 3, 2, 0.027) == close(
        ht.turbulent_Sieder_Tate(re, pr, 3, 2)
    )
    entry = ht.laminar_entry_Seider_Tate(re / 100, pr, 4, 0.02, 3, 2)
    assert call("nu_laminar_entry", re / 100, pr, 0.02, 4, 3, 2) == close(entry)
    assert call("nu_laminar_isothermal", 100) == ht.laminar_T_const()
    assert call("nu_laminar_uniform_flux", 100) == close(ht.laminar_Q_const(), 1e-3)
    # ht has the form with two more small terms in the denominator, which cancel at this Re.
    matched = 900 * (1 + 10 * pr) / 0.63
    f = call("smooth_tube_friction", matched)
    gas = ht.turbulent_Petukhov_Kirillov_Popov(matched, pr, f)
    assert call("nu_petukhov_gas", matched, pr, f) == close(gas)
    assert call("nu_petukhov_heated", matched, pr, f, 2, 1) == close(gas * 2**0.11)
    assert call("nu_petukhov_cooled", matched, pr, f, 1, 2) == close(gas * 0.5**0.25)


@pytest.mark.parametrize(("re", "pr"), FLOWS)
def test_bodies(re, pr):
    assert call("nu_churchill_bernstein", re, pr) == close(
        ht.Nu_cylinder_Churchill_Bernstein(re, pr)
    )
    # ht raises Pr to 0.3 where Whitaker has 0.4.
    whitaker = ht.Nu_cylinder_Whitaker(re, pr, 3, 2) * pr**0.1
    assert call("nu_whitaker_cylinder", re, pr, 3, 2) == close(whitaker)
    assert call("nu_whitaker_sphere", re, pr, 3, 2) == close(2 + whitaker)


def test_groups_and_small_laws():
    assert call("grashof", 0.003, 20, 0.5, 1.2, 2e-5) == close(2.6487e8)
    assert call("nusselt", 50, 0.1, 0.025) == call("biot", 50, 0.1, 0.025) == close(200)
    assert call("equivalent_diameter", math.pi * 0.01, math.pi * 0.2) == close(0.2)
    assert call("nu_sphere_stagnation", 1e5) == close(165.27, 1e-4)


def test_vertical_film_is_nusselts():
    h = ht.Nusselt_laminar(373, 363, 0, 965, 0.673, 3.14e-4, 2.257e6, 1.5)
    assert call("h_vertical_film", h * 10 * 1.5 / 2.257e6, 3.14e-4, 0.673, 965) == close(h, 1e-3)


@pytest.mark.parametrize("hot_out", [90, 110 - 1e-4, 110 - 1e-9, 110, 125])
def test_exchanger_through_equal_ends(hot_out):
    # Within a hair of equal ends ht itself loses its figures, so the limit is the reference.
    theirs = 110 if abs(hot_out - 110) < 1e-6 else hot_out
    assert call("log_mean_difference", 90, hot_out - 20) == close(
        ht.LMTD(150, theirs, 20, 60), 1e-8
    )
    factor = call("shell_factor", 40 / 130, (150 - hot_out) / 40)
    assert factor == close(ht.F_LMTD_Fakheri(150, theirs, 20, 60), 1e-8)


def test_still_air_table_is_read_both_ways():
    assert call("still_air_h", 0.076, 83) == close(12.1 * 1.163)
    assert call("still_air_h", 0.0505, 42) == close((11 + 12.2 + 10 + 11) / 4 * 1.163)


@pytest.mark.parametrize(
    ("name", "key"),
    [("density", "D"), ("viscosity", "V"), ("heat_capacity", "C"), ("conductivity", "L")],
)
def test_water_and_air_at_every_degree(name, key):
    for kelvins in (t + 273.15 for t in range(1, 201)):
        assert call(f"water_{name}", kelvins) == close(
            PropsSI(key, "T", kelvins, "Q", 0, "Water"), 3e-3
        )
    for kelvins in (t + 273.15 for t in range(-40, 501)):
        assert call(f"air_{name}", kelvins) == close(
            PropsSI(key, "T", kelvins, "P", 101325, "Air"), 2e-3
        )


def test_latent_heat():
    for kelvins in (t + 273.15 for t in range(1, 201)):
        vapour, liquid = (PropsSI("H", "T", kelvins, "Q", quality, "Water") for quality in (1, 0))
        assert call("water_latent_heat", kelvins) == close(vapour - liquid, 1e-3)
    assert "air_latent_heat" not in SHARED
