"""What students type, beyond the labelled cases."""

import pytest

from solver import check_expression, check_quantity

SYMBOLS = ["r1", "r2", "k", "L", "h", "lambda", "e"]


@pytest.mark.parametrize(
    ("expected", "answers"),
    [
        (
            "116.1 W",
            "1.16*10² W|116 [W]|116.W|0.116 k W|99,8 Kcal/H|116 joules par seconde|"
            "Q̇ = 116 W|P : 116 W",
        ),
        (
            "5934 W/(m**2*K)",
            "5934 w/m2k|5934 Wm-2K-1|5934 W/m2 deg C|1045 Btu/hr-ft2-F|5.934,1 W/m2K",
        ),
        ("65 degC", "65 C|65 degrés Celsius|338°K|149 F|65 ° C"),
        ("0.896", "89,6 %|0,896 (sans unité)|9/10|.896"),
        ("0.000355 Pa*s", "3,55.10-4 Pl|3.55e-4 kg/ms|0.355 mPas|3.55 10-4 Pa s"),
        ("23.9 1/m", "23.9/m|23.9 1/m|23.9 per m|0.239 cm-1"),
    ],
)
def test_correct_quantities(expected, answers):
    assert [a for a in answers.split("|") if check_quantity(a, expected).verdict != "correct"] == []


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("116-117 W", "not a calculation"),
        ("1.16*10e2 W", "not a calculation"),
        ("9**9**9 W", "not a calculation"),
        ("1 16 W", "not one number"),
        ("1 1/2 W", "more than one number"),
        ("116 W or 117 W", "more than one number"),
        ("P = 70/0.603 = 116 W", "one final answer"),
        ("nan W", "must start with a number"),
        ("1e999 W", "too extreme"),
        ("1" * 10**6, "too long"),
        ("116\x07 W", "U+0007"),
        ("116 \u202eW", "U+202E"),
        ("116 W^999", "too"),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_invalid_quantity_names_its_cause(answer, message):
    result = check_quantity(answer, "116.1 W")
    assert (result.verdict, result.read_as) == ("invalid", "")
    assert message in result.message


@pytest.mark.parametrize(
    "answer",
    ["Ln(r₂/r₁)/2πkL", "ln(r2÷r1)/(2.π.k.L)", "ln[r_2/r_1]/{2pikL}", "R := 0,5ln(r2/r1)/(πkL)"],
)
def test_correct_expressions(answer):
    assert check_expression(answer, "ln(r2/r1)/(2*pi*k*L)", SYMBOLS).verdict == "correct"


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("k:h", "“:”"),
        ("ln(r2/r1):(2πkL)", "“:”"),
        ("ln r2/r1", "in brackets"),
        ("(" * 100 + "k" + ")" * 100, "too intricate"),
        ("k" * 290, "run together"),
        ("9^9^9^9", "no usable value"),
        ("sqrt(-k)", "no usable value"),
        ("__import__('os')", "cannot be read"),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_invalid_expression_names_its_cause(answer, message):
    result = check_expression(answer, "k/h", SYMBOLS)
    assert result.verdict == "invalid"
    assert message in result.message


@pytest.mark.parametrize(
    ("expected", "tolerance"), [("W", None), ("3 wombats", None), ("65 degC", "2%"), ("3 W", "1 K")]
)
def test_unusable_reference_raises(expected, tolerance):
    with pytest.raises(ValueError, match=r"reference|unit|tolerance"):
        check_quantity("3 W", expected, tolerance)


@pytest.mark.parametrize(
    ("expected", "answers"),
    [
        ("49 W/m", "49 W/ml|49 W par mètre linéaire|q° = 49 W/m,"),
        ("25 W/(m**2*K)", "25 W m −2 K −1|25 W/m2xK|4.4 Btuh/sq. ft./F|4.4 BTUH/sqft F"),
        ("1500 W/m**2", 'q" = 1500 W/m2|q″ = 1500 W/m2;'),
        ("65 degC", "65 C°|65 celcius|149 farenheit|65 ⁰C|149 deg. F"),
        ("48 h", "2 j"),
        ("2 J", "2 j"),
        ("0.001 Pa*s", "2.09e-5 lb·s/ft²|6.72e-4 lb/ft.s"),
        ("0.002 L", "2 ml|2 cc"),
        ("4180 J/(kg*K)", "4180 joules par kilo et par kelvin"),
    ],
)
def test_habits_of_a_trade_are_read_by_the_dimension(expected, answers):
    assert [a for a in answers.split("|") if check_quantity(a, expected).verdict != "correct"] == []


@pytest.mark.parametrize("answer", ["1l6 W", "2cm5", "3.4 MBtu/h", "116 W -1"])
def test_typing_fault_is_not_made_into_a_strange_unit(answer):
    assert check_quantity(answer, "116.1 W").verdict == "invalid"


def test_french_student_is_told_how_a_doubtful_point_was_read():
    told = [
        check_quantity(a, "5400 s", lang="fr").message for a in ("5.400 s", "5.40 s", "0.540 s")
    ]
    assert told == ["Le point a été lu comme une virgule décimale.", "", ""]


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("1-e-kL", "e^(…)"),
        ("k e(-L)", "e^(…)"),
        ("2*pie*k", "allowed: r1, r2, k, L."),
        ("exp^(-L)", "no ^ after exp"),
        ("2πkl", "capitals"),
        ("k2πL", "Write * between"),
    ],
)
def test_formula_with_two_meanings_costs_no_attempt(answer, message):
    result = check_expression(answer, "k/L", ["r1", "r2", "k", "L"])
    assert (result.verdict, message in result.message) == ("invalid", True)


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("k/2 pi L", "k/(2*pi*L)"),
        ("k/2pi L", "k/(2*pi*L)"),
        ("1/2kL", "1/(2*k*L)"),
        ("k/L(k+L)", "k/(L*(k+L))"),
        ("k/(k+L)L", "k/((k+L)*L)"),
        ("T∞(1-1/e)", "T_inf*(1-exp(-1))"),
    ],
)
def test_product_with_no_sign_stays_below(answer, expected):
    assert check_expression(answer, expected, ["k", "L", "T_inf"]).verdict == "correct"


@pytest.mark.parametrize(
    ("answer", "readings"),
    [
        ("1/(2πkL) ln(r2/r1)", ["ln(r2/r1)/(2*pi*k*L)", "1/(2*pi*k*L*ln(r2/r1))"]),
        ("r1/(2k)(L-r2)", ["r1*(L-r2)/(2*k)", "r1/(2*k*(L-r2))"]),
        ("4/3 pi r1^3", ["4*pi*r1^3/3", "4/(3*pi*r1^3)"]),
        ("π/4 L²", ["pi*L^2/4", "pi/(4*L^2)"]),
        ("r1/2k (L-r2)", ["r1*(L-r2)/(2*k)", "r1*k*(L-r2)/2"]),
        ("1/2kL^2", ["k*L^2/2", "1/(2*k*L^2)"]),
        ("1/2(r1+r2)", ["(r1+r2)/2", "1/(2*(r1+r2))"]),
        ("e^-kL", ["exp(-k*L)", "L*exp(-k)"]),
    ],
)
def test_formula_is_incorrect_only_when_no_reading_is_right(answer, readings):
    symbols = ["r1", "r2", "k", "L"]
    verdicts = [check_expression(answer, each, symbols).verdict for each in readings]
    assert "incorrect" not in verdicts
    assert verdicts.count("correct") <= 1
    assert check_expression(answer, "k/L + r1", symbols).verdict != "correct"


@pytest.mark.parametrize(
    ("answer", "expected", "verdict"),
    [
        ("ln(10)^2 k", "k*ln(10)**2", "correct"),
        ("2(10)^3 k", "2000*k", "correct"),
        ("r^2_2 - r^2_1", "r2**2 - r1**2", "correct"),
        ("0.866k", "sqrt(3)/2*k", "correct"),
        ("0.87k", "sqrt(3)/2*k", "incorrect"),
        ("0.867k", "sqrt(3)/2*k", "incorrect"),
    ],
)
def test_numbers_in_a_formula(answer, expected, verdict):
    assert check_expression(answer, expected, ["r1", "r2", "k"]).verdict == verdict


@pytest.mark.parametrize(
    ("answer", "expected", "verdict", "message"),
    [
        ("3600 rmp", "60 Hz", "invalid", "“rmp” is not a known unit"),
        ("3600 rmp", "60 Hz", "invalid", "rpm"),
        ("3.4 MMBtu/h", "996.4 kW", "correct", ""),
        ("54.1", "54.1 %", "invalid", "unit is missing"),
        ("0.541", "54.1 %", "correct", ""),
        ("0.1 V/rpm", "0.955 N*m/A", "invalid", "counts turns"),
        ("296 Mtr", "296e6 turn", "correct", ""),
        ("4.9 g/kg d'air sec", "4.9 g/kg", "correct", ""),
        ("83 ft of head", "25.3 m", "correct", ""),
        ("1940 V·A", "1.94 kVA", "correct", ""),
        ("[H+] = 0.0006 M", "0.6 mol/m**3", "correct", ""),
        ("510 rad", "5.1 Gy", "correct", ""),
        ("6.6 kN upward", "6.6 kN", "invalid", "only the number, with its sign"),
        ("30 psig", "30 psia", "invalid", "gauge pressure"),
        ("18 W", "18 W/m", "incorrect", "W measures a power. The question asks for a power per"),
    ],
)
def test_unit_is_explained(answer, expected, verdict, message):
    result = check_quantity(answer, expected)
    assert result.verdict == verdict
    assert message in result.message
