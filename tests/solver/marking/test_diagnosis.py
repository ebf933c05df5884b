import pytest

from solver.marking.marks import Answer, mark_answer
from tests.benchmarks.slips import KINDS, measure, pooled
from tests.support.templates import DATA, bank, textbook

PLATE = str(DATA / "radiating-plate.yaml")


def slip_of(slug, part, text):
    return mark_answer(textbook(bank(slug)), Answer(part, text, "en")).slip


@pytest.mark.parametrize(
    ("slug", "part", "text", "names"),
    [
        ("pipe-insulation", "P", "267 W", ("logarithm",)),
        ("pipe-insulation", "P", "202 W", ("radius_diameter",)),
        ("pipe-insulation", "P", "-116 W", ("swapped_value", "sign")),
        ("pipe-insulation", "P", "364.7 W", ("factor_pi",)),
        ("pipe-insulation", "P", "1161 W", ("power_of_ten",)),
        ("pipe-insulation", "P", "116 kW", ("wrong_unit",)),
        ("pipe-insulation", "P", "132.7 W", ("temperature_difference",)),
        ("pipe-insulation", "R", "1.658 W/K", ("reciprocal",)),
        ("pipe-insulation", "R", "0.603 W/K", ("wrong_unit",)),
        ("pipe-insulation", "T_mid", "39.8 K", ("wrong_unit",)),
        ("pipe-insulation", "T_mid", "45 °C", ("linear_profile", "plain_mean")),
        ("pipe-insulation", "R_steel_formula", "log10(r2/r1)/(2πk_sL)", ("logarithm",)),
        ("furnace-wall", "R", "0.9137 m²K/W", ("missing_term",)),
        ("furnace-wall", "q", "1392 W/m²", ("printed_unit",)),
        ("convection-coefficients", "Re", "34210", ("radius_diameter", "factor_two")),
        (PLATE, "P_rad", "735 W", ("celsius_for_kelvin",)),
    ],
)
def test_slip_is_named(slug, part, text, names):
    assert slip_of(slug, part, text).names == names


def test_message_is_in_both_languages_and_names_the_unit_left_unconverted():
    message = slip_of("pin-fins", "q_bare", "35990 W/m²").message
    assert message["en"] == "Check that you have converted what is given in kcal/(h·m²·K)."
    assert message["fr"] == "Vérifiez que vous avez converti ce qui est donné en kcal/(h·m²·K)."


def test_nothing_is_said_when_no_explanation_fits_or_when_two_do():
    assert slip_of("pipe-insulation", "P", "151 W") is None
    # The film was left out, or it vanished because the radius stayed in centimetres.
    assert slip_of("pipe-insulation", "R_conv", "0.603 K/W") is None
    # The author's slip takes m² for m, but lengths left in millimetres end at the air's 21 °C too.
    assert slip_of("pin-fins", "T_tip", "21 °C") is None


def test_slips_injected_into_the_bank_are_named_and_random_numbers_are_not():
    tally = measure(variants=10)
    total = pooled(tally)
    assert [kind for kind in KINDS if tally[kind]["right"] < 10] == []
    assert total["right"] >= 0.85 * total["all"]
    assert total["wrong"] <= 0.02 * total["all"]
    assert tally["random"]["wrong"] < 0.10 * tally["random"]["all"]
