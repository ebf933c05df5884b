from decimal import Decimal

import pytest

from solver.marking.marks import Answer, mark_answer, preview_answer
from solver.templates.errors import TemplateError
from solver.variants.choosing import draw_variant
from solver.variants.showing import word_key
from tests.support.templates import template_of, textbook

TANK = textbook(
    template_of("""
    givens:
      a: {unit: kPa, value: 101}
      b: {unit: kPa, value: 49}
      A: {unit: m**2, value: 3}
    steps:
      P: a + b
    parts:
      - name: P
        unit: kPa
        ask: Find.
        also:
          - {answer: b, share: 50%, feedback: 'Add [[a]].'}
          - {answer: 1.2*P, feedback: With the margin.}
          - {tolerance: 10%, share: 1/4}
          - {answer: a - b, share: 0, feedback: Mind the sign.}
          - {answer: 3*P, when: b > a}
          - {answer: a*sqrt(b/a - 1)}
      - {name: F, answer: P*A, unit: kN, ask: Find.}
      - name: law
        kind: expression
        answer: P*A
        symbols: [a, b, A]
        ask: Write.
        also: [{answer: b*A, share: 0.3}, {answer: P*A, symbols: [P, A], share: 80%}]
      - name: pick
        kind: choice
        ask: Pick.
        choices: [{name: x, text: X, correct: true}, {name: y, text: Y}, {name: z, text: Z}]
        also: [{answer: y, share: 40%}]
      - name: word
        kind: text
        ask: Name.
        answer: forced convection
        also: [{answer: convection, share: 50%}, advection]
      - name: V
        kind: vector
        unit: kPa
        components: [a, b]
        ask: Find.
        also: [{answer: [-a, -b], share: 75%}]
""")
)


def mark(part, text, **earlier):
    answers = [Answer(name, each, "en") for name, each in earlier.items()]
    return mark_answer(TANK, Answer(part, text, "en"), answers)


@pytest.mark.parametrize(
    ("part", "text", "verdict", "share"),
    [
        ("P", "150 kPa", "correct", "1"),
        ("P", "0.49 bar", "incorrect", "0.5"),
        ("P", "180 kPa", "correct", "1"),
        ("P", "160 kPa", "incorrect", "0.25"),
        ("P", "52 kPa", "incorrect", "0"),
        ("P", "450 kPa", "incorrect", "0"),
        ("P", "49", "invalid", "0"),
        ("law", "A b", "incorrect", "0.3"),
        ("law", "P A", "incorrect", "0.8"),
        ("law", "P/A", "incorrect", "0"),
        ("law", "Q A", "invalid", "0"),
        ("pick", "ABC"[TANK.references["pick"]["order"].index("y")], "incorrect", "0.4"),
        ("pick", "ABC"[TANK.references["pick"]["order"].index("z")], "incorrect", "0"),
        ("word", "la convection", "incorrect", "0.5"),
        ("word", "advection", "correct", "1"),
        ("word", "convecton", "invalid", "0"),
        ("V", "(-101; -49) kPa", "incorrect", "0.75"),
    ],
)
def test_each_accepted_answer_earns_its_share(part, text, verdict, share):
    found = mark(part, text)
    assert (found.verdict, found.earned) == (verdict, Decimal(share))


def test_feedback_has_the_students_values_and_replaces_the_guess_at_a_slip():
    found = mark("P", "49 kPa")
    assert (found.feedback["en"], found.slip) == (r"Add $a = 101\;\text{kPa}$.", None)
    assert mark("P", "52 kPa").feedback["en"] == "Mind the sign."


def test_what_only_another_answer_can_read_is_previewed():
    assert r"\frac{P}{A}" in preview_answer(TANK, Answer("law", "P/A", "en")).read_as["en"]


def test_later_part_may_build_on_an_answer_that_was_accepted_in_full():
    assert mark("F", "540 kN", P="180 kPa").verdict == "correct"
    assert mark("F", "540 kN", P="150 kPa").verdict == "incorrect"
    partly = mark("F", "480 kN", P="160 kPa")
    assert (partly.verdict, partly.follows) == ("incorrect", ("P",))


def test_key_lists_what_earns_points_in_this_draw():
    assert word_key(TANK, "P", "en").split("\n\n") == [
        r"$P = 150\;\text{kPa}$",
        r"Accepted for 50% of the points: $P = 49\;\text{kPa}$",
        r"Also accepted: $P = 180\;\text{kPa}$",
        "Accepted for 25% of the points: $P = 150\\;\\text{kPa}$ (to within 10\u00a0%)",
    ]


def test_accepting_an_answer_changes_no_draw():
    source = "givens: {x: {min: 1, max: 99, step: 1}}\nparts: [{name: y, answer: 2*x, ask: A%s}]"
    plain, wider = (template_of(source % more) for more in ("", ", also: [sqrt(x - 90)]"))
    for seed in range(10):
        assert draw_variant(plain, seed).references == draw_variant(wider, seed).references


@pytest.mark.parametrize(
    ("entry", "told"),
    [
        ("{answer: 2, share: 50}", "from 0% to 100%"),
        ("{answer: 2, points: 1}", "takes no “points”. Use: share, feedback, when, answer"),
        ("{share: 50%}", "accepts nothing new"),
        ("{answer: '2 [m]'}", "no unit is given"),
        ("{answer: 2, feedback: '[[z]]'}", "names no given"),
    ],
)
def test_author_is_told_what_to_mend_and_where(entry, told):
    with pytest.raises(TemplateError, match=f"trial.yaml:10: .*{told}"):
        template_of(f"parts:\n- name: y\n  answer: 1\n  ask: A\n  also:\n  - {entry}")
