"""Sentences that depend on the draw."""

import json

import pytest

from exams.typesetting.auditing import audit_source
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.templates.selection import find_missing_part
from solver.variants.wording import fill
from tests.support.templates import textbook

SOURCE = """format: 1
slug: rod
title: Rod
tables: {metal: {shared: conductivities, pick: [copper, iron], textbook: 2}}
givens:
  L: {unit: cm, values: [100, 200, 300], textbook: 200}
  k: {unit: W/(m*K), table: metal}
steps: {G: k*L}
statement: STATEMENT
parts:
  - {name: G, unit: W/K, ask: "Find it, for [[L]] and [[k]]."}
"""


def write(statement):
    return SOURCE.replace("STATEMENT", json.dumps(statement))


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("It is [[if L > 1.5 [m]]]long[[else]]short[[end]].", "It is long."),
        ("It is [[if L > 2 [m]]]long[[else if L < 2 [m]]]short[[else]]fair[[end]].", "It is fair."),
        ("A [[if L > 2 [m]]]long[[end]] rod.", "A rod."),
        ("A rod [[ if L > 2 [m] ]] that sags [[ end ]].", "A rod."),
        ("[[if G > 0]][[if L == 2 [m] and not k < 0]]Both[[end]][[end]]", "Both"),
        ('[[if metal == "iron"]]It rusts: [[metal]].[[end]]', "It rusts: iron."),
        ("[[if metal != 'fer']]No[[else]]Yes[[end]]", "Yes"),
        ("[[if metal == 2]]Second[[end]]", "Second"),
        (r"$a \cdot[[if L > 0]]b[[else]]c[[end]]$", r"$a \cdot b$"),
        ("- a\n[[if L < 0]]\n- b\n[[end]]\n- c", "- a\n- c"),
        ("Brackets [[if you like]] stay.", "Brackets [[if you like]] stay."),
    ],
)
def test_a_draw_gets_its_own_words(written, shown):
    variant = textbook(parse_template(write(written)))
    assert fill(variant.template.statement, variant, "en") == shown


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("[[if L > 2]]a[[end]]", "In [[if L > 2]]"),
        ("[[if M > 0]]a[[end]]", "“M” is unknown"),
        ("[[if L]]a[[end]]", "is not a condition"),
        ("[[if L > 0]]a[[else]]b", "never closed"),
        ("a[[end]]", "follows no [[if"),
        ("[[if L > 2 [m]]a[[end]]", "close each of its brackets"),
        ("[[if L > 0]]a[[else]]b[[else]]c[[end]]", "Put [[else]] last"),
        ('[[if metal == "irn"]]a[[end]]', "has no row “irn”"),
        ("[[if L < 0]][[G]][[end]]", "would show a part's answer"),
        ("[[if L > 0]]" * 6 + "[[end]]" * 6, "nested 5 deep"),
        ("[[if L > 0]]a[[end]]" * 101, "up to 100 conditions"),
    ],
)
def test_bad_condition_is_refused_on_its_line(written, message):
    with pytest.raises(TemplateError) as caught:
        parse_template(write(written))
    ((line, said),) = caught.value.faults
    assert line == 9
    assert message in said


@pytest.mark.parametrize(
    ("source", "rule", "message"),
    [
        (write("[[if L > 0]]a"), "broken_text", "Students would see"),
        (write("Twice that is [[= 2*L]]."), "broken_text", "make it a step"),
        (write("[[if L/(L - 1 [m]) > 0]]a[[end]]"), "broken_text", "divides by zero"),
        (
            write("A").replace("Find it,", "[[if L > 1 [m]]]").replace("]].", "]][[end]]"),
            "broken_text",
            "is empty",
        ),
        (write(r"[[if L == 1 [m]]]$\lamda$[[end]]"), "bad_latex", "lamda"),
        (write(r"[[if L == 3 [m]]]$\lamda$[[end]]"), "bad_latex", "lamda"),
    ],
    ids=range(6),
)
def test_audit_tries_every_branch(source, rule, message):
    assert message in next(f.message for f in audit_source(source=source) if f.rule == rule)


def test_every_text_of_a_solution_follows_the_draw():
    fork = '"[[if L > 1 [m]]]long[[else]]short[[end]]"'
    choices = f"[{{name: a, text: {fork}, correct: true}}, {{name: b, text: other}}]"
    source = write("A rod.").replace("k*L", f"{{formula: k*L, explain: {fork}}}")
    source += f"  - {{name: c, kind: choice, shuffle: false, ask: {fork}, explain: {fork}, "
    template = parse_template(f"{source}choices: {choices}}}")
    for length, word in ((100, "short"), (300, "long")):
        first, second = work_solution(textbook(template, L=length), "fr").parts
        assert {first.workings[0].explain, second.ask, second.explain, second.options[0]} == {word}
        assert second.answer == f"**A.** {word}"


def test_given_named_end_is_still_shown():
    source = write("[[if any]] [[end:symbol]] [[end]]").replace(
        "givens:", "givens:\n  end: {value: 3}"
    )
    variant = textbook(parse_template(source))
    assert fill(variant.template.statement, variant, "en").endswith(r"$\mathrm{end} = 3$")


def test_part_whose_sentence_tells_a_given_cannot_be_left_out():
    source = write("It has [[k]].").replace("[[L]] and [[k]]", "[[if L > 1 [m]]]a long rod[[end]]")
    template = parse_template(source + "  - {name: H, answer: 2*G, unit: W/K, ask: Double it.}")
    assert find_missing_part(template, ["H"]) == ("H", "G")
