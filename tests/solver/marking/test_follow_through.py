import pytest

from solver.marking.marks import Answer, mark_answer
from tests.support.templates import bank, template_of, textbook

PIPE = textbook(bank("pipe-insulation"))


def follows(variant, *answers):
    *wrong, last = (Answer(*text.split(": "), "en") for text in answers)
    return mark_answer(variant, last, wrong).follows


@pytest.mark.parametrize(
    ("answers", "parts"),
    [
        (["R: 0.8 K/W", "P: 87.5 W"], ("R",)),
        (["R: 800 K/kW", "P: 75.2 kcal/h"], ("R",)),
        (["R: 0.8 K/W", "R: 0.9 K/W", "P: 87.5 W"], ("R",)),
        (["R: 0.8 K/W", "P_conv: 74.1 W"], ("R",)),
        (["R: 0.8 K/W", "R_conv: 1.4 K/W", "P_conv: 50 W"], ("R_conv",)),
        (["R_steel_formula: ln(r2/r1)/(πk_sL)", "dT_steel: 0.02695 K"], ("R_steel_formula",)),
        (
            ["R_steel_formula: ln(r2/r1)/(πk_sL)", "P: 150 W", "dT_steel: 0.0348 K"],
            ("R_steel_formula", "P"),
        ),
        (["R: 0.8 K/W", "P: 95 W"], ()),
        (["R: 0.8 W/K", "P: 87.5 W"], ()),
        (["P: 87.5 W", "R: 0.8 K/W"], ()),
    ],
)
def test_later_answer_follows_from_the_fewest_wrong_ones(answers, parts):
    assert follows(PIPE, *answers) == parts


@pytest.mark.parametrize(
    "answers",
    [
        ["P: 0 W", "dT_steel: 0 K"],
        ["P: 0 W", "T_mid: 10 °C"],
        ["P: 3e-9 W", "T_mid: 10 °C"],
        ["R: 1 K/W", "P: 70 W"],
        ["R: 10 K/W", "P: 7 W"],
        ["R: 70 K/W", "P: 1 W"],
        ["R: 777 K/W", "R_conv: 777 K/W"],
        ["R_steel_formula: 0", "dT_steel: 0 K"],
    ],
)
def test_value_that_makes_the_later_part_trivial_earns_nothing(answers):
    assert follows(PIPE, *answers) == ()


def test_saturating_a_function_is_trivial_but_an_honest_mistake_is_not():
    fins = textbook(bank("pin-fins"))
    assert follows(fins, "m: 7777 1/m", "T_tip: 21 °C") == ()
    assert follows(fins, "m: 33.8 1/m", "eta: 0.8147") == ("m",)


def test_choice_follows_from_a_wrong_number():
    template = template_of("""
        givens: {a: {value: 250}}
        steps: {Re: 2*a}
        parts:
          - {name: Re, ask: Find.}
          - {name: again, answer: Re, ask: Find.}
          - name: regime
            kind: choice
            ask: Which regime?
            shuffle: false
            choices:
              - {name: laminar, text: Laminar, correct: Re < 2100}
              - {name: turbulent, text: Turbulent, correct: Re >= 2100}
    """)
    assert follows(textbook(template), "Re: 5200", "regime: B") == ("Re",)
    assert follows(textbook(template), "Re: 520", "regime: B") == ()
    assert follows(textbook(template), "Re: 5200", "again: 5200") == ()
