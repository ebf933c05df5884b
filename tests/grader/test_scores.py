from datetime import timedelta
from decimal import Decimal

import pytest
import time_machine
from django.utils import timezone

from courses.assignments import grant_extensions
from grader.adjusting import AdjustmentError, override_part
from grader.answers.marking import mark_submission
from grader.scoring.scores import score_variant
from tests.support.factories import WALL, answer, make_variant, submit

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


def test_each_earlier_attempt_takes_its_penalty_and_an_unreadable_one_does_not():
    variant = make_variant(attempt_penalty=Decimal("0.1"))
    for text in ("7 W", "200", "8 W", "200 W"):
        answer(variant, "P", text)
    assert score_variant(variant=variant).score == Decimal("1.6")


def test_late_answer_counts_for_less_until_the_assignment_closes():
    due = timezone.now() - timedelta(hours=1)
    variant = make_variant(
        due_at=due, late_until=due + timedelta(days=1), late_penalty=Decimal("0.25")
    )
    answer(variant, "P", "200 W")
    with time_machine.travel(due + timedelta(days=2)):
        answer(variant, "R", "0.4 K/W")
    assert score_variant(variant=variant).score == Decimal("1.5")


def test_extension_makes_late_answers_count_with_their_follow_through():
    variant = make_variant(opens_at=timezone.now() - timedelta(days=8), attempts=1)
    answer(variant, "R", "0.64 K/W")
    answer(variant, "P", "125 W")
    assert score_variant(variant=variant).score == 0
    grant_extensions(
        assignment=variant.problem.assignment,
        student_ids=[variant.student_id],
        due_at=timezone.now(),
        extra_attempts=2,
    )
    score = score_variant(variant=variant)
    assert (score.score, score.parts["R"].attempts_left) == (Decimal("1.5"), 2)


def test_late_wrong_answer_does_not_upgrade_one_sent_in_time():
    variant = make_variant()
    answer(variant, "P", "125 W")
    with time_machine.travel(variant.problem.assignment.due_at + timedelta(hours=1)):
        answer(variant, "R", "0.64 K/W")
    assert score_variant(variant=variant).score == 0


def test_with_deferred_verdicts_the_last_answer_counts():
    variant = make_variant(feedback="after_due", attempt_penalty=Decimal("0.5"))
    for part, text in (("P", "200 W"), ("P", "7 W"), ("R", "7 K/W"), ("R", "0.4 K/W")):
        answer(variant, part, text)
    assert score_variant(variant=variant).score == 1


def test_latest_override_holds_and_can_be_withdrawn():
    variant = make_variant()
    answer(variant, "P", "200 W")
    scores = []
    for points in (Decimal(0), Decimal("0.5"), None):
        override_part(variant=variant, part="P", points=points, reason="Why.", by=variant.student)
        scores.append(score_variant(variant=variant).score)
    assert (scores, variant.overrides.count()) == ([0, Decimal("0.5"), 2], 3)
    with pytest.raises(AdjustmentError):
        override_part(
            variant=variant, part="P", points=Decimal("2.1"), reason="Why.", by=variant.student
        )
