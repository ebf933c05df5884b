from decimal import Decimal

import pytest

from courses.models import Role
from exams.answer_import import import_answers
from exams.files import open_file
from exams.printing import name_file
from grader.answers.marking import mark_submission
from grader.models import Submission
from grader.reports.gradebook import tabulate_scores
from lms.moodle.exporting import list_losses, write_bank
from problems.publishing import publish_template
from solver.templates.loading import parse_template
from tests.support.exams import Sitter, make_exam, print_copies, read_pages
from tests.support.factories import enrol
from tests.support.kinds import ALGEBRAIC, ALGEBRAIC_ANSWERS, LIGHT

pytestmark = pytest.mark.django_db


def read(run, name):
    with open_file(file=run.files.get(name=name)) as file:
        return file.read()


def total(exam):
    return tabulate_scores(course=exam.course).rows[0].assignments[0].work


def test_copy_key_and_table_number_only_the_parts_asked():
    run = print_copies(make_exam("paper", [publish_template(source=LIGHT)]), spares=1)
    copy, key = (
        " ".join(read_pages(read(run, f"{folder}/{name_file(run.copies.get())}")))
        for folder in ("copies", "keys")
    )
    assert ("1.4" in copy, "1.5" in copy, "Proof" in copy, "450" in copy) == (True, *[False] * 3)
    assert all(text in key for text in ("worm gear", "Accepted for 50%", "450"))
    rows = [line.split(",") for line in read(run, "answers.csv").decode().splitlines()]
    assert [row[4:5] + row[7:] for row in rows if row[2] == "Q1.3"] == [
        ["R.1", "0.0", "kN", "0.0", "0.0"],
        ["R.2", "6.0", "kN", "5.88", "6.12"],
        ["R.3", "3.0", "kN", "2.94", "3.06"],
    ]


def test_written_answers_are_keyed_or_imported_and_a_typo_waits_for_the_marker(client):
    exam = make_exam("paper", [publish_template(source=LIGHT)])
    student, copy = enrol(exam.course, username="ana"), print_copies(exam, spares=1).copies.get()
    client.force_login(enrol(exam.course, Role.ASSISTANT))
    texts = {"S": "$1056/yr", "drive": "wrom gear", "R": "(0; 6; 3) kN", "states": ["450", ""]}
    data = {f"a-{exam.problems.get().pk}-{part}": text for part, text in texts.items()}
    page = client.post(f"/c/{copy.code}", {**data, "student": student.pk}, follow=True).text
    assert page.count("Partly right") == 2
    assert (total(exam).score, total(exam).unreadable_count) == (Decimal("2.5"), 1)
    table = f"copy,Q1.2,Q1.4\n{copy.code},worm,450; 165\n"
    import_answers(assignment=exam, data=table.encode())
    for submission in Submission.objects.all():
        mark_submission(submission_id=submission.pk)
    assert total(exam).score == Decimal("4.375")


def test_online_exam_saves_a_table_with_or_without_its_script(clock):
    sitter = Sitter(make_exam("online", [publish_template(source=LIGHT)]))
    sitter.type(R="6j + 3k kN", states="450;")
    name = f"a-{sitter.exam.problems.get().pk}-states"
    sitter.client.post(sitter.url + "save/", {name: ["450", "165"], f"was:{name}": "450;"})
    clock(minutes=62)
    assert sitter.score == Decimal("2.5")


def test_moodle_gets_a_blank_for_each_value_and_is_told_what_differs():
    template = parse_template(LIGHT)
    bank = write_bank(templates=[template], variants=1, lang="en", seed=1).decode()
    assert "{1:NUMERICAL:=528:5.0" in bank
    assert "~%50%1056:5.0" in bank
    assert "{1:SHORTANSWER:=worm gear~=worm~=vis sans fin}" in bank
    assert bank.count(":NUMERICAL:") == 6
    assert len(list_losses(templates=[template], lang="en")) == 3


def test_equation_function_and_complex_answers_are_printed_and_keyed(client):
    exam = make_exam("paper", [publish_template(source=ALGEBRAIC)])
    student, run = enrol(exam.course, username="ana"), print_copies(exam, spares=1)
    copy = run.copies.get()
    assert "250" not in " ".join(read_pages(read(run, f"copies/{name_file(copy)}")))
    assert "250" in " ".join(read_pages(read(run, f"keys/{name_file(copy)}")))
    table = read(run, "answers.csv").decode()
    assert all(text in table for text in ("q = h*(T_s - T_a)", "100 - 250*x", "30"))
    client.force_login(enrol(exam.course, Role.ASSISTANT))
    data = {f"a-{exam.problems.get().pk}-{part}": t for part, t in ALGEBRAIC_ANSWERS.items()}
    client.post(f"/c/{copy.code}", {**data, "student": student.pk})
    assert total(exam).score == 3


def test_online_exam_marks_equation_function_and_complex_answers(clock):
    sitter = Sitter(make_exam("online", [publish_template(source=ALGEBRAIC)]))
    sitter.type(**ALGEBRAIC_ANSWERS | {"Z": "30 - 40j ohm"})
    clock(minutes=62)
    assert sitter.score == 2


def test_moodle_is_told_of_each_part_that_it_cannot_mark():
    losses = " ".join(list_losses(templates=[parse_template(ALGEBRAIC)], lang="en"))
    assert "1, 2, 3" in losses
