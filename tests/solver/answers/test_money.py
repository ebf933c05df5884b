import pytest

from exams.typesetting.auditing import audit_source
from solver import check_quantity
from solver.marking.marks import Answer, mark_answer
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.units.reading import parse_unit
from solver.units.unit import quantity_tex
from tests.support.templates import template_of, textbook

PAYBACK = """
format: 1
slug: payback
title: {en: Payback of insulation, fr: Retour sur une isolation}
givens:
  E: {unit: kWh/yr, min: 1500, max: 4000, step: 100, textbook: 2400}
  p: {unit: €/kWh, min: 0.15, max: 0.30, step: 0.01, textbook: 0.22}
  C: {unit: €, min: 1200, max: 3000, step: 50, textbook: 1850}
steps:
  S: E*p
  t: C/S
statement:
  en: Insulation costs [[C]] and saves [[E]], at [[p]].
  fr: Une isolation coûte [[C]] et économise [[E]], à [[p]].
parts:
  - {name: S, unit: €/an, ask: {en: Saving, fr: Gain}}
  - {name: t, unit: yr, ask: {en: Payback, fr: Retour}}
"""


@pytest.mark.parametrize(
    ("key", "lang", "verdict", "answers"),
    [
        ("1850.5 USD", "en", "correct", "$1,850.50|$ 1850.5|US$1850.50|1850.5 dollars|$1.8505k"),
        ("1850.5 USD", "en", "correct", r"USD 1,850.50|C = $1850.50 USD|\$1850.50|185050 cents"),
        ("1850.5 EUR", "fr", "correct", "1 850,50 €|1850,5€|1850€50|1,8505 k€|1850,5 euros"),
        ("1850.5 EUR", "fr", "correct", "1.850,50 EUR|€1850,50|185050 centimes|1850,5 eur"),
        ("1.2e6 EUR", "fr", "correct", "1,2 M€|1,2 million d'euros|1200 k€|1,2 MEUR|0,0012 Md€"),
        ("1.2e6 USD", "en", "correct", "$1.2M|$1.2m|$1.2 million|1.2 M$|1.2 million dollars"),
        ("1.2e6 CAD", "en", "correct", "$1,200,000|CA$1.2M|1200000 $ CA|$1.2M CAD|1200 k$"),
        ("-40 USD", "en", "correct", "-$40|$-40|−40 $"),
        ("1850.5 CHF", "fr", "correct", "CHF 1'850.50|1850,50 francs|1850,5 francs suisses"),
        ("12 GBP", "en", "correct", "£12|12 pounds|1200p|12 pounds sterling|GBP 12"),
        ("528 EUR/yr", "en", "correct", "€528 a year|528 €/an|€44/month|528 euros per year"),
        ("528 EUR/yr", "fr", "correct", "528 € par an|44 €/mois|528 €.an-1|0,528 k€/an"),
        ("0.22 EUR/kWh", "fr", "correct", "22 c€/kWh|22 ct/kWh|220 €/MWh|22 centimes le kWh"),
        ("0.22 USD/kWh", "en", "correct", "$0.22/kWh|22¢/kWh|22 cents per kWh|$.22/kWh"),
        ("528 EUR/yr", "en", "incorrect", "528 €|€528/month|528 kWh/yr|€600/yr"),
        ("5 W", "en", "incorrect", "5 €"),
        ("1850 EUR", "en", "invalid", "$1850|1850 CHF|£1850|1850|€1850 USD|(€1850)|-€-1850"),
        ("1850 CAD", "en", "invalid", "1850 USD|US$1850|1850 €"),
        ("1850 USD", "fr", "invalid", "$1,850"),
    ],
)
def test_amounts_are_read_as_people_write_them(key, lang, verdict, answers):
    found = {a: check_quantity(a, key, "0.01%", lang).verdict for a in answers.split("|")}
    assert found == dict.fromkeys(found, verdict)


@pytest.mark.parametrize(
    ("value", "unit", "lang", "tex"),
    [
        (1850.5, "$", "en", r"\text{\textdollar}1850.50"),
        (-0.22, "€/kWh", "en", r"-\text{€}0.22{/}\text{kWh}"),
        (1234567.891, "€", "fr", "\\text{1\u202f234\u202f567,89}\\;\\text{€}"),
        (528, "€/yr", "fr", r"528\;\text{€}{/}\text{an}"),
        (1.5, "M$", "en", r"1.5\;\text{M\textdollar}"),
        (3.5, "yr", "fr", r"\text{3,5}\;\text{ans}"),
        (1.5, "yr", "fr", r"\text{1,5}\;\text{an}"),
    ],
)
def test_amounts_are_shown_in_full_with_their_cents(value, unit, lang, tex):
    unit = parse_unit(unit)
    assert quantity_tex(unit.round(value).tex(lang), unit, lang) == tex


def test_payback_is_worked_in_the_units_of_its_statement():
    variant = textbook(parse_template(PAYBACK))
    assert variant.references == {
        "S": {"value": pytest.approx(528), "unit": "EUR/yr"},
        "t": {"value": pytest.approx(3.50379, abs=1e-5), "unit": "yr"},
    }
    assert mark_answer(variant, Answer("t", "3,5 ans", "fr")).verdict == "correct"
    solution = work_solution(variant, "fr")
    assert solution.conversions == ()
    assert " ".join(solution.parts[0].workings[0].lines[0]) == (
        r"S = E\,p = 2400\;\text{kWh}{/}\text{an} \times \text{0,22}\;\text{€}{/}\text{kWh} "
        r"= 528\;\text{€}{/}\text{an}"
    )


def test_dollars_break_neither_a_page_nor_a_print():
    source = PAYBACK.replace("€", "$").replace("$/an", "$/yr, require_unit: true, tolerance: $2/yr")
    assert audit_source(source=source) == []


def test_currencies_only_mix_through_a_rate():
    givens = "givens: {a: {unit: €, value: 10}, b: {unit: $, value: 3}, r: {unit: $/€, value: 1.2}}"
    part = "\nparts: [{name: c, unit: $, ask: Find., answer: %s}]"
    assert textbook(template_of(givens + part % "a*r + b")).references["c"]["value"] == 15
    with pytest.raises(TemplateError, match=r"in € but .* in \$"):
        template_of(givens + part % "a + b")
