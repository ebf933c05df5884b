"""What a new author writes first, in subjects that the bank does not have."""

import pytest

from solver.audit.rules import audit_template
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.variants.wording import fill
from tests.support.templates import all_get, mark_each, template_of, textbook

REACTOR = """
    givens: {C0: {unit: mol/L, value: 1.5}, X: {value: 0.8}}
    steps:
      r(C): {formula: 0.2*C^1.5, empirical: {C: mol/L}, unit: mol/(L*min)}
      t: C0*integral(1/r(C0*(1 - x)), x, 0, X)
    parts: [{name: t, unit: min, ask: 'ASK'}]
"""
SERVO = """
    givens: {K: {unit: 1/s, value: 2}, tau: {unit: s, value: 0.5}, w: {unit: 1/s, value: 4}}
    steps: {G(s): K/(s*(1 + tau*s))}
    parts:
      - name: poles
        kind: equation
        answer: s*(1 + tau*s) + K = 0
        variables: {s: {unit: 1/s}}
        ask: Write it.
      - {name: gain, answer: abs(G(j*w)), ask: Find.}
"""


def worked(body):
    solution = work_solution(textbook(template_of(body)), "en")
    lines = [line for part in solution.parts for each in part.workings for line in each.lines]
    return " ".join(piece for line in (*solution.conversions, *lines) for piece in line)


@pytest.mark.parametrize("written", ["[[r:formula]]", "[[r(C):formula]]"])
def test_text_shows_a_function(written):
    variant = textbook(template_of(REACTOR.replace("ASK", written)))
    assert fill(variant.template.parts["t"].ask, variant, "en").startswith(
        r"$r(C) = (0.2\,C^{1.5})"
    )


@pytest.mark.parametrize("written", ["[[r]]", "[[r(C0)]]", "[[r(2*C0):value]]"])
def test_value_of_a_function_is_never_left_raw_in_a_text(written):
    with pytest.raises(TemplateError, match="is a function"):
        template_of(REACTOR.replace("ASK", written))


def test_empirical_law_under_an_integral_is_not_given_si_numbers():
    assert worked(REACTOR).count("1500") == 1


def test_characteristic_equation_needs_no_range():
    variant = textbook(template_of(SERVO))
    right, wrong = "tau s^2 + s + K = 0|1 + K/(s(1 + tau s)) = 0", "tau s^2 + s = K|s + K = 0"
    assert mark_each(variant, "poles", right) == all_get("correct", right)
    assert mark_each(variant, "poles", wrong) == all_get("incorrect", wrong)


def test_modulus_is_worked_as_it_was_written():
    assert r"\left|\frac{2}{\mathrm{j} \times 4" in worked(SERVO)


def test_moments_are_not_in_joules_and_turns_are_not_rounded_twice():
    text = worked("""
        givens: {N: {unit: rpm, value: 1200}, P: {unit: kW, value: 30}, C: {unit: kN*m, value: 2}}
        steps: {T1: P/(2*pi*N)}
        parts: [{name: left, answer: C - T1, unit: kN*m, ask: Find.}]
    """)
    assert (r"\text{J}" in text, "19.999" in text, r"= 20\;" in text) == (False, False, True)


def test_range_of_a_function_need_not_be_shown():
    template = template_of("""
        givens: {a: {unit: m/s**2, values: [2, 3]}, t_f: {unit: s, values: [6, 7]}}
        parts:
          - name: v
            kind: function
            answer: a*t
            unit: m/s
            variables: {t: {unit: s, between: [0, t_f]}}
            ask: With [[a]], give the speed.
    """)
    assert "hidden_given" not in [finding.rule for finding in audit_template(template)]


@pytest.mark.parametrize(
    ("balance", "numbers"),
    [("h*(T - T_a) = h*(T_b - T)", "20 + 80"), ("T/T_a = T_b/T_a/2", "353.15")],
)
def test_solved_balance_is_worked_in_celsius_only_where_that_holds(balance, numbers):
    assert numbers in worked(f"""
        givens:
          T_a: {{unit: degC, value: 20}}
          T_b: {{unit: degC, value: 80}}
          h: {{unit: W/K, value: 3}}
        unknowns: {{T: degC}}
        equations: ["{balance}"]
        parts: [{{name: T, unit: degC, ask: Find.}}]
    """)
