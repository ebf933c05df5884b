"""Lines are read and worked out as a person means them, with no look at the solution."""

import random

import pytest

from solver.language import UnreadableError
from solver.templates.loading import parse_template
from solver.working.checking import check_working
from solver.working.merging import merge_lines
from tests.support.templates import bank, textbook

GIVENS = """
givens:
  D: {unit: mm, value: 25}
  L: {unit: m, value: 5}
  k: {unit: kcal/(h*m*K), value: 0.6}
  m: {unit: kg, value: 7}
  T_1: {unit: degC, value: 80}
  T_2: {unit: degC, value: -5}
  secret: {min: 3, max: 9, step: 1, textbook: 4}
"""
STATEMENT = r"'[[D]], [[L]], [[k]], [[m]], [[T_1]], [[T_2]] and $\gamma = 1.4$.'"


def problem(rest):
    head = f"format: 1\nslug: pipe\ntitle: Pipe\nstatement: {STATEMENT}"
    return textbook(parse_template(head + GIVENS + rest))


PIPE = problem("steps: {A: pi*D*L}\nparts: [{name: A, unit: m**2, ask: A.}]")


def work(*texts, lang="en", variant=PIPE):
    return check_working(variant, texts, lang, is_checked=False)


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("S = πD²/4", "4.909 × 10⁻⁴ m²"),
        (r"S = \frac{\pi D^2}{4}", "4.909 × 10⁻⁴ m²"),
        ("V = 4/3 π D^3", "6.545 × 10⁻⁵ m³"),
        ("x = L/(D + L) (L/D)^2", "39 800"),
        ("x = 25 cm + 3 mm", "0.253 m"),
        ("x = 0.5 L + 3 cm", "2.53 m"),
        ("R = 12.5/3.3 K/W", "3.788 K/W"),
        ("A_f/A_c = L/D", "200"),
        ("x = 0.35 L/D", "70"),
        ("F = 0.35 m g", "24.03 N"),
        ("x = L + 3.5 m", "8.5 m"),
        ("x = 0.025 m * 5 m", "0.125 m²"),
        ("x = 3.5 m", "3.5 m"),
        ("x = 3m", "21 kg"),
        ("F = 10 kg * 9.81 m/s^2", "98.1 N"),
        ("F = m g", "68.67 N"),
        ("x = 5 W/mK * L", "25 W/K"),
        ("h = 2791 W/m²K", "2791 W/(m²·K)"),
        ("T = (T_1 + T_2)/2", "37.5 °C"),
        ("x = T_1 - T_2", "85 K"),
        ("x = 80 - (-5)", "85 K"),
        ("T = 80 + 273", "353 K"),
        ("S = 3.14*0.025*5", "0.3925 m²"),
        ("S = pi*25^2/4", "490.9 mm²"),
        ("G = 0.6*5", "3 kcal/(h·K)"),
        ("G = 0.6*1.163*5", "3.489 W/K"),
        ("x = 1.5 × 10^3 kJ/h", "1500 kJ/h"),
        ("x = 3000 x 0.019", "57"),
        ("x = 2 sin(30)", "1"),
        ("x = 2^γ", "2.639"),
        ("a) x = 2L  # twice the length", "10 m"),
        ("x = L/D = 200 > 60", "200"),
        ("a = 2L; b = a/D", "400"),
    ],
)
def test_line_has_its_value_and_unit(text, result):
    (line,) = work(text)
    shown = f"{line.unit.round(line.value).plain('en')} {line.unit.plain}"
    assert shown.split() == result.split()


def test_french_lines_take_decimal_commas():
    assert work("x = 1,500*L", lang="fr")[0].value == pytest.approx(7.5)


@pytest.mark.parametrize(
    ("texts", "value"),
    [
        (["r = D/2", "r_e = r + D", "x = 2π r_e"], 0.2356),
        (["θ₁ = T_1 - T_2", "x = theta1/L"], 17),
        (["1/U = L/k", "x = U L"], 0.6978),
        (["L/D = s", "x = 2s"], 400),
        (["T(0) = T_1", "x = T(0) - T_2"], 85),
        (["x = L", "x = 2x", "x = 2x"], 20),
        (["e = 2D", "x = L e^2/D^3"], 800),
        (["e = 2D", "x = e^(-D/e)"], 0.6065),
        (["N = L/D", "N = A/D^2", "x = 2N"], 400),
    ],
)
def test_later_lines_use_the_names_above(texts, value):
    assert work(*texts)[-1].value == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x = foo*2", "“foo” is neither"),
        ("x = d*2", "Mind the capitals"),
        ("x = secret", "“secret” is neither"),
        ("x = (D + L", "bracket"),
        ("x = L/(D - D)", "divides by zero"),
        ("x = 9^9^9^9", "too large"),
        ("x = ", "missing"),
        ("x = " + "1+" * 150, "limit is 300"),
        ("x" + "=1" * 20, "8 formulas"),
        ("x = " + "(" * 40 + "1" + ")" * 40, "nesting"),
    ],
)
def test_unreadable_line_names_its_cause(text, cause):
    (line,) = work(text)
    assert (line.verdict, line.value, cause in line.message["en"]) == ("invalid", None, True)


def test_symbol_that_is_asked_for_has_no_value_until_a_line_gives_it_one():
    (line,) = work("x = 2A")
    assert (line.value, "no value until" in line.message["en"]) == (None, True)


def test_blank_lines_and_remarks_keep_their_numbers_and_get_no_entry():
    assert [line.number for line in work("", "# Area", "L", " ", "D")] == [3, 5]


def test_sheet_holds_sixty_lines():
    assert len(work(*["L"] * 60)) == 60
    with pytest.raises(UnreadableError, match="60 lines"):
        work(*["L"] * 61)


def test_nothing_depends_on_the_solution():
    other = problem("steps: {B: 0.37*L, A: B*k}\nparts: [{name: A, unit: W/K, ask: A.}]")
    texts = ["A = pi*D*L", "B = 0.37*5", "A = B*k", "x = 0.3927", "A = 2A", "A*L = pi*D*L^2"]
    assert work(*texts) == work(*texts, variant=other)


def test_no_text_raises_or_reaches_the_tex_unescaped():
    source, variant = random.Random(1), textbook(bank("furnace-wall"))
    words = [
        *"()[]{}=+-*/^,;.%°'_|#$<>\\&~ ",
        "R",
        "q",
        "L1",
        "k_1",
        "T_g",
        "T_j",
        "x",
        "1/U",
        "ln",
        "é",
    ]
    words += [
        "2",
        "0",
        "1e308",
        "1e-308",
        "0.23",
        "273",
        "mm",
        "°C",
        "W/m2K",
        "sqrt",
        "e^",
        "Δ",
        "ṁ",
        "☃",
    ]
    for _ in range(150):
        starts = ("", "", "R = ", "q = ", "x = ", "T_j = ", "x^2 = ")
        texts = [
            source.choice(starts) + "".join(source.choices(words, k=source.randint(1, 6)))
            for _ in range(8)
        ]
        for line in check_working(variant, texts, source.choice(("en", "fr"))):
            assert not set(line.tex + line.value_tex("en")) & set("<>#$&")


@pytest.mark.parametrize(
    ("ours", "theirs", "merged"),
    [
        ("abx", "ab", "abx"),
        ("abx", "aby", "abxy"),
        ("ax", "ay", "axy"),
        ("b", "abc", "bc"),
        ("abx", "abx", "abx"),
    ],
)
def test_two_edits_are_merged_with_no_line_lost(ours, theirs, merged):
    assert merge_lines(base="ab", ours=ours, theirs=theirs) == list(merged)
