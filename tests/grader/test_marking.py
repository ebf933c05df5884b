import re
from datetime import timedelta
from decimal import Decimal
from itertools import permutations

import pytest
import time_machine
from django.db import connection
from django.utils import timezone

from grader.answers.marking import claim_overdue_submissions, mark_submission
from grader.models import Grade, Submission
from grader.scoring.scores import score_variant
from grader.tasks import sweep_task
from problems.append_only import ImmutableError
from problems.shipped import list_bank
from tests.support.factories import answer, make_variant, submit

pytestmark = pytest.mark.django_db


def test_grade_records_the_version_the_reading_and_the_slip():
    variant = make_variant(shows_hints=False)
    grade = answer(variant, "R", "2.5 K/W")
    assert (grade.version, grade.verdict, grade.credit) == (variant.version, "incorrect", 0)
    assert grade.slip == "reciprocal"
    assert grade.read_as["fr"] == r"$\text{2,5}\;\text{K}{/}\text{W}$"
    with pytest.raises(ImmutableError):
        Grade.objects.update(credit=1)


def test_marking_twice_appends_one_grade():
    grade = answer(make_variant(), "P", "200 W")
    mark_submission(submission_id=grade.submission_id)
    assert Grade.objects.count() == 1


def test_failure_on_our_side_leaves_the_answer_pending_until_a_sweep_succeeds():
    def fail_to_store(execute, sql, *arguments):
        if sql.startswith('INSERT INTO "grader_grade"'):
            raise TimeoutError("too slow")
        return execute(sql, *arguments)

    variant = make_variant()
    with connection.execute_wrapper(fail_to_store):
        mark_submission(submission_id=submit(variant, "P", "200 W").pk)
    part = score_variant(variant=variant).parts["P"]
    assert (part.attempts_left, part.pending[0].last_failure) == (3, "TimeoutError('too slow')")
    with time_machine.travel(timezone.now() + timedelta(seconds=16)):
        sweep_task()
    assert score_variant(variant=variant).score == 2
    assert Submission.objects.get().retry_at is None


def test_sweep_lists_an_unmarked_answer_once_it_is_overdue_and_not_again_at_once():
    variant = make_variant()
    answer(variant, "R", "0.4 K/W")
    lost = submit(variant, "P", "200 W")
    assert claim_overdue_submissions() == []
    with time_machine.travel(timezone.now() + timedelta(seconds=16)):
        assert [claim_overdue_submissions(), claim_overdue_submissions()] == [[lost.pk], []]


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_follow_through_does_not_depend_on_which_worker_finishes_first(order):
    variant = make_variant(follow_through_share=Decimal("0.5"))
    texts = {"R": "0.64 K/W", "P": "125 W", "E": "3750 J"}
    submissions = [submit(variant, part, text) for part, text in texts.items()]
    for index in order:
        mark_submission(submission_id=submissions[index].pk)
    assert score_variant(variant=variant).score == Decimal("1.5")


def test_marking_starts_over_when_another_worker_got_in_between():
    variant = make_variant()
    earlier, later = submit(variant, "R", "0.64 K/W"), submit(variant, "P", "125 W")
    waiting = [earlier]

    def mark_the_other_first(execute, sql, *arguments):
        if sql.startswith("SAVEPOINT") and waiting:
            mark_submission(submission_id=waiting.pop().pk)
        return execute(sql, *arguments)

    with connection.execute_wrapper(mark_the_other_first):
        mark_submission(submission_id=later.pk)
    assert later.grades.get().follows == ["R"]


@pytest.mark.parametrize("mends_first", [True, False])
def test_mending_an_earlier_part_never_loses_the_follow_through(mends_first):
    variant = make_variant()
    answer(variant, "R", "0.64 K/W")
    rest = [("R", "0.4 K/W"), ("P", "125 W")]
    for part, text in rest if mends_first else reversed(rest):
        answer(variant, part, text)
    assert score_variant(variant=variant).score == Decimal("2.5")


def test_answer_that_does_not_count_is_not_followed():
    variant = make_variant(attempts=1)
    for submission in [submit(variant, "R", "0.4 K/W"), submit(variant, "R", "0.64 K/W")]:
        mark_submission(submission_id=submission.pk)
    assert answer(variant, "P", "125 W").credit == 0


@pytest.mark.parametrize(("is_mended", "follows"), [(False, ["h_air"]), (True, [])])
def test_mending_is_known_even_before_it_is_marked(is_mended, follows):
    source = list_bank()["convection-coefficients"].read_text("utf-8")
    for name, value in {"D_i": 16, "T_water": 65, "T_air": 25}.items():
        source = re.sub(
            rf"({name}: {{unit: \w+), min: .*?, textbook", rf"\1, value: {value}, textbook", source
        )
    variant = make_variant(source)
    answer(variant, "h_air", "7.519 W/m2K")
    if is_mended:
        submit(variant, "h_air", "8.94 W/m2K")
    grade = answer(variant, "q_line", "17.9 W/m")
    assert (grade.follows, grade.slip) == (follows, "swapped_value")
