"""Which line is to blame, where that takes more than the line itself."""

import pytest

from solver.variants.choosing import draw_variant
from solver.working.checking import check_working
from tests.support.cookbook import recipe
from tests.support.templates import bank, textbook

TWICE_R = "x = (r2 - r1)/(2π k r1 r2)"
MINUS_R = "x = (1/r2 - 1/r1)/(4πk)"
ROOM = draw_variant(bank("bare-pipe-in-room"), 1)
LOSS = "π D L (T_wall - T_air)"


def check(problem, texts):
    variant = textbook(bank(problem)) if isinstance(problem, str) else problem
    return check_working(variant, texts, "en")


def verdicts(problem, texts):
    return " ".join(line.verdict for line in check(problem, texts))


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ([TWICE_R, "Q = (T_in - T_out)/x"], "wrong follows"),
        ([TWICE_R, "R = x/2"], "unknown right"),
        ([TWICE_R, "y = (T_in - T_out)/x", "Q = 2y"], "unknown unknown right"),
        ([MINUS_R, "Q = (T_in - T_out)/x"], "wrong follows"),
        ([MINUS_R, "Q = (T_out - T_in)/x"], "unknown right"),
        # The symbol binds, whatever comes after.
        ([TWICE_R.replace("x", "R"), "Q = 2(T_in - T_out)/R"], "wrong right"),
        (["G = 4π k r1 r2/(r2 - r1)", "x = G/2"], "right unknown"),
        (["x = (T_out - T_in) 4π k r1 r2/(r2 - r1)"], "right"),
    ],
)
def test_multiple_of_a_step_is_a_slip_unless_a_later_line_makes_up_for_it(texts, expected):
    assert verdicts("hollow-sphere", texts) == expected


def test_line_that_is_acquitted_keeps_its_value():
    half, whole = check("hollow-sphere", [TWICE_R, "R = x/2"])
    assert (round(half.value, 3), half.steps, round(whole.value, 3)) == (3.638, (), 1.819)


@pytest.mark.parametrize(
    ("problem", "texts", "expected"),
    [
        # A clash that comes of a wrong line above.
        (
            "rectangular-fin",
            ["m = sqrt(2h/k)", "eta = tanh(m L)/(m L)", "x = L + k"],
            "wrong follows wrong",
        ),
        # A slip in each of two lines, of which the first has a free name.
        ("hollow-sphere", ["x = (T_in - T_out)/2", "Q = 2π k r1 r2 x/(r2 - r1)"], "wrong wrong"),
        # A line that only names a piece counts for the quantities in it.
        (
            "rectangular-fin",
            ["m = sqrt(2h/(k t))", "x = m L", "y = 2 tanh(x)/x"],
            "right right wrong",
        ),
        ("laminar-tube", ["x = 2*3.66 k/D"], "wrong"),
        ("vertical-condenser", ["x = (T_vapour + 3 T_wall)/2"], "wrong"),
        # These are no pieces of the solution.
        ("equivalent-diameter", ["x = 2(D2^2 - n D1^2)/(n D1)"], "wrong"),
        ("equivalent-diameter", ["x = (D2^2 - n D1^2)/(2 n D1)"], "right"),
        ("steam-heater", ["x = T_sat + T_in"], "unknown"),
        # Two names that agree with the way in which they are used.
        (
            "cylinder-crossflow",
            [
                "Re = rho v D/mu",
                "Pr = mu cp/k",
                "Nu_whitaker = 0.4 Re^0.5 Pr^0.4 (mu/mu_wall)^0.25",
                "h_whitaker = Nu_whitaker k/D",
            ],
            "right right wrong follows",
        ),
    ],
)
def test_verdicts(problem, texts, expected):
    assert verdicts(problem, texts) == expected


def test_slip_is_named_in_the_line_that_holds_it():
    first, second = check("lagged-pipe", ["x = log10((D + 2e)/D)", "Q = 2π k L (T_in - T_out)/x"])
    assert (first.verdict, second.verdict) == ("wrong", "follows")
    assert "logarithm" in first.message["en"]


def test_slip_is_named_in_the_answer_of_a_formula_part():
    _, line = check("heated-slab", ["Ts = Tf + p L/h", "T(x) = Ts + p/k*(L^2 - x^2)"])
    assert (line.verdict, "factor of 2" in line.message["en"]) == ("wrong", True)


def test_two_pi_that_is_lost_twice_is_found_twice():
    texts = ["a = L f", "b = 1/(C f)", "I = V/sqrt(R^2 + (a - b)^2)"]
    assert verdicts(draw_variant(recipe("series-rlc"), 7), texts) == "wrong wrong follows"


@pytest.mark.parametrize(
    ("formula", "verdict", "words"),
    [
        (f"y = x {LOSS}", "unknown", "The formula is right"),
        (f"y = x {LOSS}/2", "wrong", "factor of 2"),
        ("y = x π D L", "unknown", ""),
    ],
)
def test_reading_under_a_free_name_is_known_by_its_use_and_not_by_its_value(
    formula, verdict, words
):
    right, wrong = (check(ROOM, [f"x = {guess}", formula]) for guess in (13.09, 17.31))
    assert [(x.verdict, x.message, x.unit) for x in right] == [
        (x.verdict, x.message, x.unit) for x in wrong
    ]
    assert (right[1].verdict, words in right[1].message["en"]) == (verdict, True)


def test_number_that_is_taken_for_a_step_binds_no_later_line():
    texts = ["x = 7.92", f"y = x {LOSS}", "z = 13.09", f"Q = z {LOSS}", "Q_rad = Q - y"]
    assert verdicts(ROOM, texts) == "unknown unknown unknown unknown unknown"


def test_number_that_two_givens_share_stands_for_either():
    variant = draw_variant(bank("electric-furnace"), 5)
    assert variant.values["a"] == pytest.approx(variant.values["e"])
    (line,) = check(variant, ["x = 0.11 + 2*0.11"])
    assert (line.verdict, round(line.value, 2)) == ("right", 0.33)


def test_long_line_of_numbers_is_not_called_a_clash_for_want_of_its_reading():
    top = "0.7*380*(1 + 0.11*8) + 25*273.15*(1 + 0.11*8) + 1*8*293.15"
    variant = draw_variant(recipe("sunlit-wall"), 2)
    (line,) = check(variant, [f"x = ({top})/(25*(1 + 0.11*8) + 1*8)"])
    assert (line.verdict, round(line.value, 2)) == ("unknown", 285.15)


@pytest.mark.parametrize(("result", "verdict"), [("13.36 K", "right"), ("0.01336 K", "wrong")])
def test_result_is_held_to_its_unit_after_a_correlation(result, verdict):
    texts = [
        "Gamma = 0.16/66 = 0.002424",
        "h1 = 0.95*(0.635^3*990.2^2*9.81/(0.000596*0.002424))^(1/3) = 11350",
        "h2 = 11350/60^(1/9) = 7202",
        "A = 60*3.1416*0.019*1.1 = 3.94",
        "Q = 0.16*2370 = 379.2 kW",
        f"DT = 379.2/(7202*3.94) = {result}",
    ]
    assert check(draw_variant(bank("horizontal-condenser"), 7), texts)[-1].verdict == verdict
