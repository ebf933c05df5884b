import pytest

from solver.audit.rules import audit_template
from solver.marking.marks import Answer, mark_answer
from solver.solutions.working import work_solution
from solver.variants.choosing import draw_variant
from solver.variants.restating import CannotRestateError, restate_variant
from tests.support.templates import template_of, textbook

SOURCE = """
    givens:
      x: {min: 1, max: 99, step: 1, textbook: 75}
    steps:
      above: sqrt(x - limit)
      below: sqrt(limit - x)
      limit: 50
    parts:
      - {name: above, when: x > limit + 9, ask: Above.}
      - {name: below, when: x < limit - 9, ask: Below.}
      - {name: law, when: x < limit - 9, kind: expression, symbols: [x], answer: below, ask: Write.}
"""
SIDES = template_of(SOURCE)


def rules(template):
    return {(finding.rule, finding.part) for finding in audit_template(template)}


def test_absent_part_rejects_no_draw_and_every_draw_asks_something():
    asked = {tuple(draw_variant(SIDES, seed).template.parts) for seed in range(60)}
    assert asked == {("above",), ("below", "law")}
    assert not {"failed_step", "refused_reference"} & {rule for rule, _ in rules(SIDES)}


def test_range_of_a_correlation_only_binds_the_draws_that_use_it():
    template = template_of("""
        givens: {Re: {values: [500, 50000]}, Pr: {value: 3}}
        steps: {Nu: 'nu_dittus_boelter_heated(Re, Pr)', f: 'if(Re < 2300, 64/Re, 0.02)'}
        parts:
          - {name: Nu, when: Re > 10000, ask: Find.}
          - {name: f, when: Re < 2300, kind: expression, symbols: [Re], ask: Write.}
    """)
    asked = {tuple(draw_variant(template, seed).references) for seed in range(20)}
    assert asked == {("Nu",), ("f",)}


def test_solution_and_marking_know_only_the_parts_asked():
    variant = textbook(SIDES, x=14)
    assert [part.ask for part in work_solution(variant, "en").parts] == ["Below.", "Write."]
    assert mark_answer(variant, Answer("law", "sqrt(50 - x)", "en")).verdict == "correct"


def test_new_version_may_not_change_which_parts_a_student_has():
    stricter = template_of(SOURCE.replace("x > limit + 9", "x > limit + 30"))
    assert list(restate_variant(textbook(SIDES, x=99), stricter, 0).references) == ["above"]
    with pytest.raises(CannotRestateError, match="“above” would appear or vanish"):
        restate_variant(textbook(SIDES), stricter, 0)


def test_part_that_nobody_gets_is_an_error():
    assert ("unasked_part", "above") in rules(template_of(SOURCE.replace("+ 9", "+ 90")))


@pytest.mark.parametrize(
    ("answer", "is_raised"),
    [
        ("x", False),
        ("same", False),
        ("max(x, y)", False),
        ("if(x > 5, x, 7*y)", False),
        ("x*sin(90°)", False),
        ("1.01*x", True),
        ("x + y/1000", True),
    ],
)
def test_given_that_is_plainly_the_answer_is_not_called_copied(answer, is_raised):
    template = template_of(f"""
        givens: {{x: {{min: 1, max: 9, step: 1}}, y: {{min: 1, max: 9, step: 1}}}}
        steps: {{same: x}}
        parts: [{{name: z, answer: '{answer}', ask: Find.}}]
    """)
    assert (("copied_given", "z") in rules(template)) is is_raised
