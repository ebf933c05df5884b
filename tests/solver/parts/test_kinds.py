import pytest

from solver.marking.marks import Answer, mark_answer
from solver.templates.errors import TemplateError
from solver.variants.choosing import draw_variant
from tests.support.templates import bank, template_of, textbook

FLOW = template_of("""
    givens:
      Re: {values: [500, 50000], textbook: 500}
      P: {unit: W, value: 116.08}
    parts:
      - name: regime
        kind: choice
        ask: Which regime?
        choices:
          - {name: laminar, text: Laminar, correct: Re < 2100}
          - {name: turbulent, text: Turbulent, correct: Re >= 2100}
          - {name: none, text: No flow}
      - name: facts
        kind: multiple_choice
        ask: Which hold?
        shuffle: false
        choices:
          - {name: a, text: A, correct: true}
          - {name: b, text: B}
          - {name: c, text: C, correct: Re < 2100}
      - {name: figures, answer: P, unit: W, figures: 2, ask: Find.}
      - {name: in_kW, answer: P, unit: kW, require_unit: true, ask: Find.}
""")


def mark(variant, part, text, lang="en"):
    return mark_answer(variant, Answer(part, text, lang))


def test_options_are_shuffled_and_the_right_one_depends_on_the_variant():
    orders = set()
    for seed in range(60):
        variant = draw_variant(FLOW, seed)
        options = FLOW.parts["regime"].prompt(variant.references["regime"]).options
        orders.add(tuple(option.text["en"] for option in options))
        right = [
            o.text["en"] for o in options if mark(variant, "regime", o.letter).verdict == "correct"
        ]
        assert right == ["Laminar" if variant.values["Re"] == 500 else "Turbulent"]
    assert len(orders) == 6


@pytest.mark.parametrize(
    ("part", "text", "verdict"),
    [
        ("regime", "A,B", "invalid"),
        ("regime", "D", "invalid"),
        ("facts", "C,A", "correct"),
        ("facts", "A", "incorrect"),
        ("facts", "A,B,C", "incorrect"),
        ("figures", "120 W", "correct"),
        ("figures", "0.12 kW", "correct"),
        ("figures", "110 W", "incorrect"),
        ("figures", "116 W", "invalid"),
        ("figures", "999 W", "invalid"),
        ("in_kW", "0.116 kJ/s", "correct"),
        ("in_kW", "116 W", "invalid"),
        ("in_kW", "116 kW", "incorrect"),
    ],
)
def test_verdict(part, text, verdict):
    assert mark(textbook(FLOW), part, text).verdict == verdict


def test_choice_with_no_right_option_is_refused():
    with pytest.raises(TemplateError, match="Mark exactly one choice"):
        template_of("""
            parts:
              - {name: x, kind: choice, ask: Q, choices: [{name: a, text: A}, {name: b, text: B}]}
        """)


@pytest.mark.parametrize(
    ("text", "lang", "verdict", "message"),
    [
        ("ln(r2/r1)/(2π λ_a L)", "fr", "correct", ""),
        ("(ln r2 - ln r1)/(2 pi k_s L)", "en", "correct", ""),
        ("2πk_sL/ln(r2/r1)", "en", "incorrect", "Your formula is in W/K; a resistance is in K/W."),
        ("(r2 - k_s)/L", "en", "incorrect", "Your formula is not dimensionally consistent"),
        (
            "ln(r2/r1)/(2πhL)",
            "en",
            "invalid",
            "“h” is not one of the symbols allowed: r1, r2, k_s, L.",
        ),
        ("sqrt(r1 - r2)", "en", "invalid", "The formula has no usable value"),
    ],
)
def test_expression_in_the_symbols_of_the_statement(text, lang, verdict, message):
    result = mark(textbook(bank("pipe-insulation")), "R_steel_formula", text, lang)
    assert result.verdict == verdict
    assert result.message[lang].startswith(message)


def test_expression_with_a_variable_is_compared_over_its_range():
    variant = textbook(bank("pin-fins"))
    right = "T_a + (T_p - T_a)(ch(mx) - th(mL)sh(mx))"
    assert mark(variant, "profile", right, "fr").verdict == "correct"
    assert mark(variant, "profile", "T_a + (T_p - T_a)exp(-mx)", "fr").verdict == "incorrect"


def test_dimension_tells_where_a_denominator_in_brackets_ends():
    variant = textbook(bank("pipe-insulation"))
    typed = "T_int - R_steel/(R_steel+R_ins)(T_int-T_ext)"
    assert mark(variant, "T_joint_formula", typed).verdict == "correct"
