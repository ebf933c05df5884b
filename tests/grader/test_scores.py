from datetime import timedelta
from decimal import Decimal

import pytest
import time_machine

from grader.gradebook import tabulate_scores
from grader.marking import mark_submission
from grader.scores import score_variant
from grader.variants import find_or_draw_variant
from tests.support.factories import WALL, answer, enrol, make_variant, submit

pytestmark = pytest.mark.django_db


def standings(variant, part):
    return [entry.standing for entry in score_variant(variant=variant).parts[part].entries]


def test_unreadable_answer_costs_no_attempt():
    variant = make_variant()
    for text in ("200", "7 W", "200 kg"):
        answer(variant, "P", text)
    assert standings(variant, "P") == ["unreadable", "counted", "counted"]
    assert score_variant(variant=variant).parts["P"].attempts_left == 1


def test_last_attempt_goes_to_the_first_arrival_whichever_is_marked_first():
    variant = make_variant(attempts=1)
    wrong, right = submit(variant, "P", "7 W"), submit(variant, "P", "200 W")
    mark_submission(submission_id=right.pk)
    assert standings(variant, "P") == ["pending", "pending"]
    mark_submission(submission_id=wrong.pk)
    part = score_variant(variant=variant).parts["P"]
    assert (part.score, part.entries[1].standing, part.entries[1].grade) == (0, "surplus", None)


def test_answer_sent_before_the_deadline_counts_when_marked_after_it():
    variant = make_variant()
    due = variant.problem.assignment.due_at
    with time_machine.travel(due, tick=False):
        on_time = submit(variant, "P", "200 W")
    with time_machine.travel(due + timedelta(microseconds=1), tick=False):
        mark_submission(submission_id=on_time.pk)
        answer(variant, "R", "0.4 K/W")
    assert score_variant(variant=variant).score == 2
    assert standings(variant, "R") == ["late"]


def test_best_attempt_counts():
    variant = make_variant(attempts=None)
    for part, text in (("R", "0.64 K/W"), ("P", "125 W"), ("P", "7 W")):
        answer(variant, part, text)
    part = score_variant(variant=variant).parts["P"]
    assert (part.score, part.attempts_left) == (Decimal("1.5"), None)


def test_three_thirds_make_exactly_the_points_of_the_problem():
    variant = make_variant(WALL.replace(", points: 2", ""), points=Decimal(10))
    for part, text in (("R", "0.4 K/W"), ("P", "200 W"), ("E", "6 kJ")):
        answer(variant, part, text)
    assert score_variant(variant=variant).score == 10


@pytest.mark.parametrize("others", [1, 12])
def test_table_of_scores_takes_six_queries_for_any_class(django_assert_num_queries, others):
    variant = make_variant()
    course = variant.problem.assignment.course
    for _ in range(others):
        answer(find_or_draw_variant(problem=variant.problem, student=enrol(course)), "P", "200 W")
    with django_assert_num_queries(6):
        (table,) = tabulate_scores(course=course)
        assert [total.score for _, total in table.rows] == [0] + [2] * others
