"""Each line's verdict."""

import json

import pytest

from ailette.cli import main
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from solver.working.checking import check_working
from tests.support.cookbook import recipe
from tests.support.templates import DATA, bank, textbook

PATH = DATA / "hollow-sphere.yaml"
SPHERE = textbook(parse_template(PATH.read_text("utf-8")))
RIGHT_R = "R = (r2 - r1)/(4π k r1 r2)"


def verdicts(*texts, variant=SPHERE):
    return " ".join(line.verdict for line in check_working(variant, texts, "en"))


def test_command_gives_each_line_its_value_and_verdict(tmp_path, capsys):
    texts = [
        "dT = T_in - T_out",
        "G = 4π k r1 r2/(r2 - r1)",
        "# The tank",
        "V = 4/3 π r1^3",
        "R = (1/r1 - 1/r2)/(2πk)",
        "Q = dT/R",
        "x = r1 + k",
    ]
    (file := tmp_path / "lines.txt").write_text("\r\n".join(texts), "utf-16")
    assert main(["work", str(PATH), str(file), "--textbook", "--json"]) == 0
    lines = json.loads(capsys.readouterr().out)["lines"]
    assert [(x["verdict"], x["value"] and round(x["value"], 3), x["unit"]) for x in lines] == [
        ("right", 125, "K"),
        ("right", 0.55, "W/K"),
        ("unknown", 0.065, "m**3"),
        ("wrong", 3.638, "K/W"),
        ("follows", 34.361, "W"),
        ("wrong", None, None),
    ]
    assert lines[1]["message"] == "This is the reciprocal of R."
    assert "factor of 2" in lines[3]["message"]
    assert "a length plus a conductivity" in lines[5]["message"]


def test_command_names_a_file_that_is_missing(tmp_path, capsys):
    assert main(["work", str(PATH), str(tmp_path / "none.txt")]) == 1
    assert "none.txt cannot be read" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        # Other routes, and other notations.
        (["Q = 4πk(T_in - T_out)/(1/r1 - 1/r2)"], "right"),
        (["a = 1/r1 - 1/r2", "b = 4πk", "c = a/b", "d = (T_in - T_out)/c"], "right " * 4),
        (["R = 0.1/(4*3.14*0.05*0.25*0.35) = 1.82 K/W", "Q = 125/1.82 = 68.7 W"], "right right"),
        (["R = (35 - 25)/100/(4π*0.05*0.25*0.35)"], "right"),
        (["1/R = 4π k r1 r2/(r2 - r1)", "Q = 125/R"], "right right"),
        (["Q*R = T_in - T_out"], "right"),
        (["T_in - T_out - Q R = 0"], "right"),
        (["Q = (T_in - T_out)/R"], "right"),
        (["R = 1/2πk*(1/r1 - 1/r2)/2"], "right"),
        # Nothing is said against these.
        (["r_m = (r1 + r2)/2", "A = 4π r_m^2", "T = (T_in + T_out)/2"], "unknown " * 3),
        (["r1 + r2 = r2 + r1"], "unknown"),
        ([RIGHT_R, "half = R/2"], "right unknown"),
        # Slips.
        (["R = (r2 - r1)/(4π k r1^2)", "Q = (T_in - T_out)/R"], "wrong follows"),
        (["R = (r2 - r1)/(2π k r1 r2)", "Q = (T_in + T_out)/R"], "wrong wrong"),
        (["R = 10/(4π*0.05*25*35)", "Q = 125/R"], "wrong follows"),
        ([RIGHT_R + " = 18.2 K/W", "Q = 125/18.2"], "wrong follows"),
        ([RIGHT_R + " = 1.82 W"], "wrong"),
        (["R = 0.1/(4π*0.05*0.52*0.35)"], "wrong"),
        (["Q*R = T_in + T_out"], "wrong"),
        (["R = r1 + k", "Q = (T_in - T_out)/R"], "wrong follows"),
        # Only its use shows what the first line was meant to be.
        (["b = 2πk"], "unknown"),
        (["b = 2πk", "R = (1/r1 - 1/r2)/b"], "wrong follows"),
        # 35 cm is 1.4 times 25 cm for this student alone.
        (["R = (r2 - r1)/(4π k r1 * 1.4 r1)"], "unknown"),
    ],
)
def test_verdicts(texts, expected):
    assert verdicts(*texts) == expected.strip()


@pytest.mark.parametrize(
    "form",
    [
        "Q = {}",
        "Q = {} W",
        "Q = {} W * r1/r1",
        "Q = 2*{}/2",
        "Q/2 = {}/2",
        "Q - {} = 0",
        "x = {}\nQ = x r2/r2",
        "Q = {}\nR = 125/Q",
    ],
)
def test_right_and_wrong_guesses_get_the_same_reply(form):
    right, wrong = (
        check_working(SPHERE, form.format(guess).split("\n"), "en") for guess in (68.72, 51.31)
    )
    assert [(x.verdict, x.message, x.unit) for x in right] == [
        (x.verdict, x.message, x.unit) for x in wrong
    ]
    assert {line.verdict for line in right} == {"unknown"}


def test_name_that_was_never_shown_binds_nobody():
    variant = textbook(bank("lagged-pipe"))
    assert verdicts("R = D/2 + e", variant=variant) == "right"
    assert verdicts("R = D*L*e", variant=variant) == "unknown"
    assert verdicts("A_1 = D*L*e", variant=variant) == "wrong"


def test_template_s_name_for_a_shown_symbol_may_be_used_for_a_piece():
    variant, film = textbook(bank("pipe-insulation")), "1/(2π h L (r2 + e))"
    assert verdicts(f"R_conv = {film}", f"Rconv = {film}", variant=variant) == "right right"
    assert verdicts("R_conv = h L^2", "Rconv = h L^2", variant=variant) == "wrong unknown"


def test_term_that_is_nearly_the_whole_sum_is_not_taken_for_it():
    variant = textbook(bank("pipe-insulation"))
    (line,) = check_working(variant, ["x = ln(1 + e/r2)/(2π k_i L)"], "en")
    assert line.steps[0][0] != "R"


def test_constant_that_a_question_states_has_its_value():
    (line,) = check_working(textbook(bank("laminar-tube")), ["x = Nu_T k/D"], "en")
    assert (line.verdict, line.unit.plain) == ("right", "W/(m²·K)")


def test_author_s_own_slip_is_named():
    (line,) = check_working(textbook(bank("lagged-pipe")), ["A2 = pi*(D + e)*L"], "en")
    assert line.message["en"] == "Check the outer diameter of the lagging against the figure."


def test_solved_step_is_known_without_a_line():
    (line,) = check_working(SPHERE, ["Q = (T_in - T_out)/R"], "en", solved=["R"])
    assert (line.verdict, round(line.value, 2)) == ("right", 68.72)


def test_table_is_interpolated_by_hand():
    variant = draw_variant(recipe("compressibility"), 7)
    rows = ["a = (0.9822 + 0.9552)/2", "b = (0.9950 + 0.9901)/2", "Z = a + (b - a)/5"]
    assert verdicts(*rows, "rho = P/(Z R T)", variant=variant) == "unknown unknown right right"
    assert verdicts("rho = P/(0.973 R T)", "rho = 0.973 P/(R T)", variant=variant) == "right wrong"
