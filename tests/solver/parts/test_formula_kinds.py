"""Equations, functions of the student's own numbers, and formulas up to a constant."""

import pytest

from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from tests.support.cookbook import recipe
from tests.support.templates import all_get, mark_each, template_of, textbook

TUBE = template_of(r"""
    givens:
      h: {unit: W/(m**2*K), min: 10, max: 50, step: 1, textbook: 20}
      D: {unit: cm, min: 2, max: 9, step: 1, textbook: 5}
      L: {unit: m, min: 0.2, max: 0.6, step: 0.1, textbook: 0.2}
      T_s: {unit: degC, min: 60, max: 90, step: 1, textbook: 80}
      T_inf: {unit: degC, min: 10, max: 30, step: 1, textbook: 30, tex: 'T_\infty'}
      f: {unit: Hz, values: [50, 60], textbook: 60}
      tau: {unit: min, values: [3, 4], textbook: 3}
    steps:
      A: pi*D*L
      q: h*A*(T_s - T_inf)
    parts:
      - {name: law, kind: equation, answer: q = h*A*(T_s - T_inf), ask: Q.,
         symbols: [q, h, A, D, L, T_s, T_inf]}
      - {name: T, kind: function, answer: T_s - (T_s - T_inf)*x/L, unit: degC, ask: Q.,
         variables: {x: {unit: m, between: [0, L]}}}
      - {name: v, kind: function, answer: '170 [V]*sin(2*pi*f*t)', unit: V, ask: Q.,
         variables: {t: {unit: s, between: [0, 1]}}}
      - {name: cooling, kind: function, answer: T_inf + (T_s - T_inf)*exp(-t/tau), unit: degC,
         ask: Q., variables: {t: {unit: min, between: [0, 4*tau]}}}
      - {name: mode, kind: expression, answer: J0(2*r/D), symbols: [D], up_to: factor, ask: Q.,
         variables: {r: {between: [0, D/2]}}}
      - {name: circle, kind: equation, answer: x^2 + y^2 = D^2/4, ask: Q.,
         variables: {x: {between: [0, D/2]}, y: {between: [0, D/2]}}}
""")


@pytest.mark.parametrize(
    ("part", "verdict", "texts"),
    [
        ("law", "correct", "q = h A (Ts − T∞)|hA(Ts-Tinf)=q|q/(hA) + T_inf = T_s|q/A = h(Ts - T∞)"),
        (
            "law",
            "correct",
            "0 = q + hA(Tinf - Ts)|h = q/(A(Ts-Tinf))|q = hπDL(Ts-Tinf)|2q == 2hA(Ts-Tinf)",
        ),
        (
            "law",
            "correct",
            r"$q = hA(T_s - T_\infty)$|\frac{q}{hA} = T_s - T_\infty|q=3.14hDL(Ts-Tinf)",
        ),
        (
            "law",
            "incorrect",
            "q = hA(Tinf - Ts)|q = h(Ts-Tinf)|q = hA Ts|q = 2hA(Ts-Tinf)|q = q|0=0",
        ),
        ("law", "incorrect", "A = pi D L|q = 1.02hA(Ts-Tinf)|hA(Ts-Tinf) = hA(Ts-Tinf)|q = 0"),
        ("law", "invalid", "hA(Ts-Tinf)|q =|q = hA(Ts-Tinf) = 0|q = kA(Ts-Tinf)|q < hA"),
        ("circle", "correct", "4x^2 + 4y^2 = D^2|sqrt(x²+y²) = D/2|y = sqrt(D^2/4 - x^2)"),
        ("circle", "incorrect", "x + y = D/2|x^2 + y^2 = D^2|x^2 - y^2 = D^2/4"),
        (
            "T",
            "correct",
            "80 − 250x|T(x) = 80 - 250x|-250*x+80|80 - 50x/0.2|10(8 - 25x)|T = 80-250x",
        ),
        (
            "T",
            "correct",
            "80 - 250x °C|(80 - 250x) °C|80 - 250x [°C]|80.0 - 2.5e2 x|80 - 2.5×10^2 x",
        ),
        ("T", "incorrect", "80 + 250x|353.15 - 250x|80 - 2.5x|80 - 240x|80|55|80 - 250x^2"),
        ("T", "invalid", "Ts - 250x|80 - 250y|80 -"),
        ("v", "correct", "170 sin(377t)|170sin(120πt)|170 cos(377t - π/2)|170 sin(2π·60t) V"),
        ("v", "correct", "170cos(120πt - 90°)|v(t) = 170 sin(376.99 t)|170 sin 377t"),
        ("v", "incorrect", "170 sin(60t)|170 cos(377t)|120 sin(377t)|170 sin(314t)|170sin(380t)|0"),
        (
            "cooling",
            "correct",
            "30 + 50e^(-t/3)|30+50exp(-0.333t)|80 - 50(1 - e^(-t/3))|30+50*0.7165^t",
        ),
        ("cooling", "incorrect", "30 + 50e^(-t/180)|30 + 50e^(-3t)|80e^(-t/3)|30 + 50e^(-0.3t)"),
        ("mode", "correct", "J0(2r/D)|3 J_0(2r/D)|C J0(2r/D)|-D*J₀(r/(D/2))"),
        ("mode", "incorrect", "J1(2r/D)|J0(r/D)|r J0(2r/D)|0|J0(2r/D) + 1"),
    ],
)
def test_answers_are_marked_as_a_teacher_would(part, verdict, texts):
    assert mark_each(textbook(TUBE), part, texts) == all_get(verdict, texts)


@pytest.mark.parametrize(
    ("verdict", "texts"),
    [
        (
            "correct",
            "k x^2/2 + b x^4/4|kx²/2 + bx⁴/4 + C|kx^2/2 + bx^4/4 + k^2/b|(k + b x^2)^2/(4b)",
        ),
        ("correct", "0.5kx^2 + 0.25bx^4 + 7|kx^2/2 + bx^4/4 + cste|kx^2/2 + bx^4/4 + c"),
        ("incorrect", "k x^2 + b x^4|kx^2/2|kx^2/2 + bx^4/4 + Cx|C|C(kx^2/2 + bx^4/4)"),
    ],
)
def test_potential_may_differ_by_a_constant(verdict, texts):
    assert mark_each(textbook(recipe("spring-energy")), "U", texts) == all_get(verdict, texts)


def test_function_in_si_units_is_told_so():
    mark = mark_answer(textbook(TUBE), Answer("cooling", "30 + 50e^(-t/180)", "en"))
    assert "SI units" in mark.message["en"]


@pytest.mark.parametrize(("lang", "key"), [("en", "0.5236"), ("fr", "0,5236")])
def test_key_of_a_function_holds_the_students_numbers(lang, key):
    variant = textbook(recipe("tide"))
    typed = variant.template.parts["h"].type_answer(variant.references["h"], lang)
    assert key in typed
    assert mark_each(variant, "h", typed, lang) == {typed: "correct"}
    assert mark_each(textbook(recipe("tide"), a=6), "h", typed, lang) == {typed: "incorrect"}


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ("kind: equation, answer: a + 1", "one “=”"),
        ("kind: equation, answer: a = a", "always true"),
        ("kind: function, answer: a*x, variables: {x: {unit: m}}", "its range"),
        (
            "kind: function, answer: 'if(x > 1, a, 0)', variables: {x: {between: [0, 2]}}",
            "one piece",
        ),
    ],
)
def test_part_that_cannot_be_marked_is_refused(keys, remedy):
    with pytest.raises(TemplateError, match=remedy):
        template_of(f"givens: {{a: {{values: [2, 3]}}}}\nparts: [{{name: p, ask: Q., {keys}}}]")


def test_equation_may_hold_the_value_of_a_physical_constant():
    variant = textbook(recipe("roof-balance"))
    right = "G = h(Ts - Tinf) + 5.67e-8 eps (Ts^4 - Tinf^4)"
    assert mark_each(variant, "balance", right) == all_get("correct", right)
    wrong = right.replace("5.67", "5.76")
    assert mark_each(variant, "balance", wrong) == all_get("incorrect", wrong)
