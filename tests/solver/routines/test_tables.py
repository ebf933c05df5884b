from textwrap import indent

import pytest

from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from solver.variants.choosing import draw_variant
from solver.variants.wording import fill
from tests.support.cookbook import recipe
from tests.support.templates import template_of, textbook


def reading(rows, formula="k(T)", unit="W/(m*K)", temperatures="[30]"):
    return template_of(
        f"givens: {{T: {{unit: degC, values: {temperatures}}}}}\n"
        f"parts: [{{name: x, answer: '{formula}', unit: '{unit}', ask: Find.}}]\n"
        f"data:\n  metal: |\n{indent(rows, '    ')}"
    )


def statement(variant, lang="en"):
    return fill(variant.template.statement, variant, lang)


@pytest.mark.parametrize(
    "rows",
    [
        "T (°C)\tk (W/(m*K))\n20\t1.5\n40\t2.5\n",
        "T (°C)\tk (W/m·K)\t\r\n20\t1,5\t\r\n\r\n40\t2,5\t\r\n",
        "\ufeffT [degC];k [W/m/K]\n20;1,5\n40;2,5",
        'T (°C),"k (W/(m.K))"\n20,1.5\n40,"2.5"',
        "| T / °C | k / W/(m·K) |\n|---|--:|\n| 20 | 1.5 |\n| 40 | 2.5 |",
        "T (°C)   k (W/(m*K))\n  40     2.5\n  20     1.5",
        "T (K)\tk (mW/(m*K))\n293,15\t1\u202f500\n313,15\t2,5×10³",
        "T (°F)\tk (W/(m*K))\n68\t1.5E+00\n77\t-\n104\t2.5",
        "T\u00a0(°C)\tk\u00a0(W/m·K)\n−20\t0\n20\t1.5\n40\t2.5",
        "Table A.3,,\n,T (°C),k (W/m/K)\n,20,1.5\n,30,n/a\n,40,2.5",
        "Table A.3\nT (°C);;k (W/m/K)\n20;;1,5\n40;;2,5",
        "T\tk\n°C\tW/(m·K)\n20\t1.5\n40\t2.5",
        "Temperature, T (°C)\tThermal conductivity, k (W/m·K)\n20\t1.5\n40\t2.5",
    ],
)
def test_table_reads_alike_however_it_was_pasted(rows):
    assert draw_variant(reading(rows), 0).references["x"]["value"] == pytest.approx(2)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("T (K)\tk (W/m/K)\n20\t1", "2 to 200 rows"),
        ("T (K)\tk (W/m/K)\n20\t1\n20\t2", "heading of its own"),
        ("T (K)\tk (W/m/K)\n20\t1\n40", "1 cells, not 2"),
        ("T (K)\tk (W/m/K)\n20\t1\n40\t=B2*2", "not a number"),
        ("T (K)\tk (W/m/K)\n20\t1,500\n40\t2,500", "decimals or thousands"),
        ("20\t1\n30\t2\n40\t3", "cannot head a column"),
    ],
)
def test_doubtful_table_is_refused_with_its_cause(rows, cause):
    with pytest.raises(TemplateError, match=cause):
        reading(rows)


def test_table_is_read_backwards_and_never_beyond_its_ends():
    rows = "T (°C)\tk (W/m/K)\n20\t1.5\n40\t2.5"
    template = reading(rows, "T(k=k(T) + 0.25 [W/m/K])", "degC", "[10, 30, 38, 50]")
    answers = [draw_variant(template, seed).references["x"]["value"] for seed in range(12)]
    assert answers == pytest.approx([35] * 12)


def test_table_is_shown_with_the_digits_that_were_pasted():
    assert "0,0320" in statement(textbook(recipe("oil-film")), "fr")


def test_steam_rows_surround_the_state_and_interpolating_in_them_passes():
    variant = textbook(recipe("isentropic-turbine"))
    text = statement(variant)
    assert [n in text for n in ("3097.4", "3242.3", "417.5", "3172")] == [True, True, True, False]
    texts = (f"{(3097.4 + 3242.3) / 2} kJ/kg", "3172 kJ/kg", "3160 kJ/kg")
    verdicts = [mark_answer(variant, Answer("h1", text, "en")).verdict for text in texts]
    assert verdicts == ["correct", "correct", "incorrect"]


def test_tolerance_allows_for_interpolating():
    variant = textbook(
        template_of("""
        givens: {P: {unit: MPa, value: 10}, T: {unit: degC, value: 375}}
        parts:
          - {name: h, answer: 'enthalpy(water, P=P, T=T)', unit: kJ/kg, tolerance: 0.01%, ask: H.}
    """)
    )
    texts = (f"{(2924.0 + 3097.4) / 2} kJ/kg", "3016.3 kJ/kg", "3005 kJ/kg")
    verdicts = [mark_answer(variant, Answer("h", text, "en")).verdict for text in texts]
    assert verdicts == ["correct", "correct", "incorrect"]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("saturation_temperature(water, P=1 [atm])", "K", 373.124),
        ("saturation_pressure(R134a, T=273.15 [K])", "kPa", 292.80),
        ("quality(water, T=373.15 [K], v=0.8364 [m**3/kg])", "", 0.5),
        ("temperature(water, h=3242.3 [kJ/kg], P=10 [MPa])", "K", 723.15),
        ("density(air, P=1 [atm], T=300 [K])", "kg/m**3", 1.177),
    ],
)
def test_state_comes_from_any_two_properties(formula, unit, expected):
    template = template_of(f"parts: [{{name: x, answer: '{formula}', unit: '{unit}', ask: X.}}]")
    assert textbook(template).references["x"]["value"] == pytest.approx(expected, rel=2e-4)


def test_blackbody_fractions_are_exact_and_their_rows_are_shown():
    variant = textbook(recipe("selective-surface"))
    fractions = [variant.values[name] for name in ("F1", "F2")]
    assert fractions == pytest.approx([0.318097, 0.856251], abs=1e-6)
    assert all(row in statement(variant) for row in ("| 3200 | 0.318097 |", "| 8000 | 0.856251 |"))
