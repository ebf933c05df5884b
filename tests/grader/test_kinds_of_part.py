from decimal import Decimal

import pytest

from courses.assignments import BlueprintError, choose_parts
from courses.models import Role
from grader.disclosure import reopen
from grader.regrading import start_regrade
from grader.reports.exports import tabulate_parts
from grader.reports.gradebook import tabulate_scores
from grader.reports.insight_page import render_insight
from grader.scoring.scores import score_variant
from problems.publishing import publish_template
from tests.support.factories import WALL, answer, apply, assign, enrol, make_variant
from tests.support.kinds import ALGEBRAIC, ALGEBRAIC_ANSWERS, LIGHT, MIXED, draw_both

pytestmark = pytest.mark.django_db


def answer_all(variant):
    for name, reference in variant.references.items():
        answer(variant, name, variant.version.template.parts[name].type_answer(reference, "en"))


def test_problem_is_worth_the_same_whatever_parts_it_asks(client):
    problem = assign(MIXED, points=Decimal(20))
    light, heavy = draw_both(problem)
    for variant in (light, heavy):
        answer_all(variant)
        assert score_variant(variant=variant).is_finished
    book = tabulate_scores(course=problem.assignment.course)
    assert [row.score for row in book.rows if row.has_score] == [20, 20]
    rows = list(tabulate_parts(book=book))
    for variant, count, worth in ((light, 4, 5), (heavy, 5, 4)):
        own = [row[8:10] for row in rows if row[3] == variant.student.username]
        assert own == [[worth, worth]] * count
    client.force_login(light.student)
    assert "4 of 4" in client.get("/").text
    assert "Proof load" not in client.get(f"/assignments/{problem.assignment_id}/problems/1/").text
    insight = render_insight(assignment_id=problem.assignment_id, report=lambda *_: None)
    assert "<code>heavy</code>" in insight.html


def test_reopened_work_asks_the_same_parts():
    for variant in draw_both(assign(MIXED)):
        assert reopen(variant=variant).references.keys() == variant.references.keys()


def test_exam_keeps_a_part_that_everyone_gets():
    problem = assign(MIXED)
    with pytest.raises(BlueprintError, match="only asked of some"):
        choose_parts(problem=problem, version=problem.version, points={"heavy": Decimal(1)})


def test_partly_right_answer_costs_an_attempt_and_the_best_counts():
    variant = make_variant(LIGHT, points=Decimal(4), attempts=3)
    assert answer(variant, "S", "$1056/yr").outcome == "partly"
    answer(variant, "S", "$1/yr")
    score = score_variant(variant=variant).parts["S"]
    assert (score.score, score.attempts_left, score.is_solved) == (Decimal("0.5"), 1, False)
    answer(variant, "S", "$528 a year")
    assert score_variant(variant=variant).score == 1


def test_page_takes_a_table_field_by_field_and_gives_it_back(client):
    variant = make_variant(LIGHT)
    url = f"/assignments/{variant.problem.assignment_id}/problems/1/"
    client.force_login(variant.student)
    client.post(url + "parts/4/answer/", {"answer": ["", "165,0"], "language": "fr"})
    assert variant.submissions.get().text == ";165,0"
    assert 'value="165,0"' in client.get(url).text
    reading = client.post(url + "parts/4/reading/", {"answer": ["", ""]})
    assert reading.text == ""


def test_regrade_accepts_another_answer_with_what_was_built_on_it(client):
    variant = make_variant(WALL)
    answer(variant, "P", "160 W")
    answer(variant, "R", "0.5 K/W")
    wider = WALL.replace("Resistance.", "Resistance., also: [{answer: 1.25*R, feedback: Fouled.}]")
    assignment = variant.problem.assignment
    teacher = enrol(assignment.course, Role.INSTRUCTOR)
    apply(start_regrade(assignment=assignment, version=publish_template(source=wider), by=teacher))
    score = score_variant(variant=variant)
    assert (score.score, score.parts["P"].is_solved) == (3, True)
    client.force_login(variant.student)
    assert "Fouled." in client.get(f"/assignments/{assignment.pk}/problems/1/").text


def test_regrade_keeps_each_students_parts():
    problem = assign(MIXED, points=Decimal(20))
    variants = draw_both(problem)
    for variant in variants:
        answer(variant, "drive", "screw")
    version = publish_template(source=MIXED.replace("worm]", "worm, screw]"))
    teacher = enrol(problem.assignment.course, Role.INSTRUCTOR)
    apply(start_regrade(assignment=problem.assignment, version=version, by=teacher))
    assert [score_variant(variant=variant).score for variant in variants] == [5, 4]


def test_regrade_mends_an_equation_and_what_was_solved_from_it():
    variant = make_variant(ALGEBRAIC.replace("- T_a)", "- T_a)*2").replace("R + j", "R - j"))
    outcomes = {answer(variant, *item).outcome for item in ALGEBRAIC_ANSWERS.items()}
    assignment = variant.problem.assignment
    teacher, version = enrol(assignment.course, Role.INSTRUCTOR), publish_template(source=ALGEBRAIC)
    apply(start_regrade(assignment=assignment, version=version, by=teacher))
    assert (outcomes, score_variant(variant=variant).score) == ({"incorrect"}, 3)
    rows = list(tabulate_parts(book=tabulate_scores(course=assignment.course)))
    assert [row[8:10] for row in rows[1:]] == [[1, 1]] * 3
