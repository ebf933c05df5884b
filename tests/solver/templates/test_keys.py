"""Templates from other courses, whose keys are worked out here by hand."""

import math

import pytest

from exams.typesetting.auditing import audit_source
from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.wording import draw_figures
from tests.support.templates import DATA, bank, source_of, textbook

SIGMA = 5.670374419e-8


def problem(givens, answer, unit="", more=""):
    """`givens` as in "r: 0.5 m; N: 1500 rpm"."""
    pairs = (each.split(": ") for each in givens.split("; "))
    written = ((name, *text.partition(" ")[::2]) for name, text in pairs)
    lines = "".join(f"  {name}: {{value: {v}, unit: '{u}'}}\n" for name, v, u in written)
    part = f"{{name: x, answer: '{answer}', unit: '{unit}', ask: Find.{more}}}"
    return source_of(f"givens:\n{lines}parts: [{part}]\n")


def solve(source):
    return textbook(parse_template(source))


def verdicts(variant, *texts):
    name = next(iter(variant.template.parts))
    return " ".join(mark_answer(variant, Answer(name, text, "en")).verdict for text in texts)


def warnings(source):
    usual = ("few_variants", "shared_answer", "missing_translation", "hidden_given", "copied_given")
    return {f.rule: f.message for f in audit_source(source=source) if f.rule not in usual}


@pytest.mark.parametrize(
    ("givens", "answer", "unit", "key"),
    [
        ("w: 100 rad/s; r: 0.5 m", "w*r", "m/s", 50),
        ("N: 1500 rpm; r: 0.5 m", "N*r", "m/s", 25 * math.pi),
        ("N: 1500 rpm; D: 1 m", "pi*D*N", "m/s", 25 * math.pi),
        ("N: 1500 rpm; C: 10 N*m", "2*pi*N*C", "W", 500 * math.pi),
        ("N: 1500 rpm; C: 10 N*m", "N*C", "W", 500 * math.pi),
        ("N: 1800 rpm; p: 4", "N*p/2", "Hz", 60),
        ("f: 60 Hz; p: 4", "2*f/p", "rpm", 1800),
        ("f: 60 Hz", "2*pi*f", "rad/s", 120 * math.pi),
        ("f: 50 Hz; L: 0.1 H", "2*pi*f*L", "ohm", 10 * math.pi),
        ("k: 400 N/m; m: 1 kg", "sqrt(k/m)", "rad/s", 20),
        ("k: 400 N/m; m: 1 kg", "sqrt(k/m)/(2*pi)", "Hz", 10 / math.pi),
        ("N: 1500 rpm; f: 5 Hz", "N/f", "", 5),
        ("N: 1500 rpm", "N*1 [min]", "rev", 1500),
        ("f: 0.2 mm/rev; N: 600 rpm", "f*N", "mm/s", 2),
        ("f: 0.2 mm/rev; v: 120 m/min; a: 2 mm", "v*a*f", "cm**3/min", 48),
        ("f: 0.2 mm/rev; r: 0.8 mm", "f^2/(32*r)", "um", 1.5625),
        ("f: 0.2 mm/rev; z: 3", "f/z", "mm", 0.2 / 3),
        ("l: 5 mm/rev; F: 4 kN", "F*l/(2*pi)", "N*m", 10 / math.pi),
        ("V: 25 cm**3/rev; p: 150 bar", "V*p", "N*m", 187.5 / math.pi),
        ("V: 25 cm**3/rev; Q: 30 L/min", "Q/V", "rpm", 1200),
        ("A: 5 cm**2; c: 4 cm", "A*c", "cm**3/rev", 20),
        ("Q: 30 L/min; N: 1200 rpm", "Q/N", "cm**3/rev", 25),
        ("P: 1 kW; N: 600 rpm; d: 0.1 m", "16*P/(pi*d^3*N)", "Pa", 8e5 / math.pi**2),
        ("a: 0.7 m; b: 0.1 m", "floor(a/b)", "", 7),
        ("a: 2.1 m; b: 0.3 m", "ceil(a/b)", "", 7),
        ("U: 230 V; I: 20 A", "U*I", "kVA", 4.6),
        ("U: 12 V; Q: 6 mC", "Q/U", "uF", 500),
        ("I: 100 cd; W: 2 sr; A: 4 m**2", "I*W/A", "lx", 50),
        ("G: 100", "20*log10(G)", "dB", 40),
        ("p: 30 psig; a: 14.7 psi", "p + a", "psia", 44.7),
        ("h: 25 W/(m**2*K); T: 20 degC; q: 280 W/m**2", "(h*T + q)/h", "degC", 31.2),
        ("P: 100 kPa; v: 0.83 m**3/kg; R: 287 J/(kg*K)", "P*v/R", "degC", 83e3 / 287 - 273.15),
        ("P: 100 kPa; v: 0.83 m**3/kg; R: 287 J/(kg*K)", "P*v/R", "K", 83e3 / 287),
        (
            "q: 500 W/m**2; eps: 0.8; T: 300 K",
            "(q/(eps*sigma) + T^4)^0.25",
            "K",
            (500 / 0.8 / SIGMA + 300**4) ** 0.25,
        ),
        ("q: 500 W/m**2; h: 25 W/(m**2*K)", "q/h", "delta_degC", 20),
        ("k: 1 W/(m*K); b: 0.002 1/degC; T: 200 degC", "k*(1 + b*(T - 0 [degC]))", "W/(m*K)", 1.4),
    ],
)
def test_key_is_the_textbooks_and_draws_no_warning(givens, answer, unit, key):
    source = problem(givens, answer, unit)
    assert solve(source).references["x"]["value"] == pytest.approx(key)
    assert warnings(source) == {}


@pytest.mark.parametrize(
    ("givens", "answer", "unit", "rule"),
    [
        ("m: 10 lb; a: 2 ft/s**2", "m*a", "lbf", "doubtful_unit"),
        ("V: 50 cm**3; N: 1500 rpm", "V*N", "L/min", "turns_or_radians"),
        ("Z: 17; p: 12.7 mm; N: 600 rpm", "Z*p*N", "m/s", "turns_or_radians"),
        ("f: 50 Hz; N: 1440 rpm", "f/2 - N", "1/s", "turns_or_radians"),
        ("l: 5 mm/rev; F: 4 kN", "F*l", "J", "turns_or_radians"),
        ("p: 2 barg; V1: 10 L; V2: 4 L", "p*V1/V2", "barg", "gauge_pressure"),
        ("S: 41 uV/degC; T: 300 degC", "S*T", "mV", "celsius_in_formula"),
        ("c: 4.18 kJ/(kg*K); T: 60 degC", "c*T", "kJ/kg", "celsius_in_formula"),
        ("T1: 20 degC; T2: 75 degC", "(234.5 [K] + T2)/(234.5 [K] + T1)", "", "celsius_in_formula"),
        ("p: 30 psig; T: 300 K; R: 287 J/(kg*K)", "p/(R*T)", "kg/m**3", "gauge_pressure"),
        (
            "P: 1 bar; v: 1 m**3/kg; R: 287 J/(kg*K)",
            "P*v/R",
            "delta_degC",
            "temperature_or_difference",
        ),
        ("T: 20 degC; q: 50 W; G: 2 W/K", "(G*T + q)/G - T", "K", "temperature_or_difference"),
        ("R: 100 ohm; a: 0.004 1/K; T: 80 degC", "R*(1 + a*T)", "ohm", "celsius_in_formula"),
    ],
)
def test_doubtful_key_is_warned_of(givens, answer, unit, rule):
    assert list(warnings(problem(givens, answer, unit))) == [rule]


def test_law_in_degrees_celsius_is_told_what_to_write():
    source = (DATA / "keys/linear-conductivity.yaml").read_text("utf-8")
    assert "write (T - 0 [degC])" in warnings(source)["celsius_in_formula"]


@pytest.mark.parametrize(
    ("answer", "unit"), [("2*pi*N/60", "rad/s"), ("9550*P/N", "N*m"), ("120*f/4", "rpm")]
)
def test_factor_for_rpm_is_refused(answer, unit):
    with pytest.raises(TemplateError, match="factor for rpm"):
        solve(problem("N: 1500 rpm; P: 3 kW; f: 60 Hz", answer, unit))


def test_later_steps_get_a_speed_as_its_part_asks_for_it():
    motor = solve(
        source_of("""
        givens: {f: {unit: Hz, value: 50}, N: {unit: rpm, value: 1440}, P: {unit: kW, value: 11}}
        steps: {Ns: f/2, s: (Ns - N)/Ns, C: P/Ns}
        parts:
          - {name: Ns, unit: rpm, ask: Find.}
          - {name: s, unit: '%', ask: Find.}
          - {name: C, unit: N*m, ask: Find.}
    """)
    )
    keys = [reference["value"] for reference in motor.references.values()]
    assert keys == pytest.approx([1500, 4, 220 / math.pi])


@pytest.mark.parametrize(
    ("key", "right", "wrong"), [("pi*D*N", "πDN/60", "2πDN"), ("N*D/2", "πDN", "DN/60")]
)
def test_formula_may_take_a_speed_for_its_number_of_rpm(key, right, wrong):
    source = source_of(f"""
        givens: {{N: {{unit: rpm, value: 1440}}, D: {{unit: m, value: 0.3}}}}
        parts: [{{name: v, kind: expression, answer: {key}, symbols: [N, D], ask: Write.}}]
    """)
    assert verdicts(solve(source), key, right, wrong) == "correct correct incorrect"


def test_turns_are_never_taken_for_radians():
    speed = solve(problem("f: 60 Hz", "2*pi*f", "rad/s"))
    assert verdicts(speed, "377 rad/s", "3600 rpm", "377 s^-1") == "correct correct correct"
    assert verdicts(speed, "377 Hz", "60 rad/s") == "incorrect incorrect"


def test_balance_solved_for_a_temperature_is_marked_as_one():
    face = textbook(bank(str(DATA / "keys/sunlit-face.yaml")))
    assert verdicts(face, "31.2 °C", "304.35 K", "304.35 °C") == "correct correct incorrect"


def test_key_of_zero_takes_its_tolerance_from_its_terms():
    pull = textbook(bank(str(DATA / "keys/zero-key.yaml")))
    assert pull.references["Fx"]["value"] == 0
    assert verdicts(pull, "0 N", "3e-14 N", "5 N") == "correct correct incorrect"


def test_key_that_crosses_zero_between_draws_is_not_asked_to_a_thousandth():
    source = source_of("""
        givens:
          a: {unit: N, min: 900, max: 1100, step: 0.1, textbook: 1000.4}
          b: {unit: N, value: 1000}
        parts: [{name: x, answer: a - b, unit: N, ask: Find.}]
    """)
    assert verdicts(solve(source), "0.4 N", "0.5 N", "9 N") == "correct correct incorrect"


def test_formula_of_zero():
    source = source_of("""
        givens: {F: {unit: N, min: 300, max: 700, step: 10, textbook: 500}, a: {unit: degree, value: 90}}
        parts: [{name: x, kind: expression, answer: F*cos(a), symbols: [F, a], ask: Find.}]
    """)  # noqa: E501
    assert verdicts(solve(source), "0", "F cos(a)", "F") == "correct correct incorrect"


@pytest.mark.parametrize(("answer", "more"), [("ceil(A/a)", ""), ("A/a + 1/3", ", whole: true")])
def test_count_is_exact(answer, more):
    tubes = solve(problem("A: 50 m**2; a: 0.3 m**2", answer, more=more))
    assert verdicts(tubes, "167", "164", "168", "166.7") == "correct incorrect incorrect invalid"


FIGURE = """figures:
  - alt: A bar
    svg: <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">%s</svg>
"""


def test_figure_is_drawn_with_the_students_values():
    shapes = '<rect width="[[L]]" height="9"/><text>[[L]]</text>'
    source = problem("L: 42.5 cm", "3*L", "m") + FIGURE % shapes
    (figure,) = draw_figures(solve(source), "fr")
    assert '<rect width="42.5" height="9"/><text>L = 42,5\u00a0cm</text>' in figure.svg
    assert warnings(source) == {}


@pytest.mark.parametrize("width", ["[[2*L]]", "[[L]] + 3", "2*[[L]]"])
def test_figure_that_would_be_blank_is_refused(width):
    source = problem("L: 42.5 cm", "3*L", "m") + FIGURE % f'<rect width="{width}" height="9"/>'
    assert list(warnings(source)) == ["broken_figure"]
