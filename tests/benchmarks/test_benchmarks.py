"""The benchmarks still run, and their rivals agree with us. No time is asserted."""

from collections import Counter

import pytest

from grader.models import Grade
from problems.publishing import publish_template
from problems.shipped import list_bank
from tests.benchmarks.answers import race_expressions, race_quantities
from tests.benchmarks.mistakes import measure
from tests.benchmarks.solving import race
from tests.benchmarks.workings import measure_generated, measure_labelled
from tests.support.factories import WALL
from tests.support.seeding import PAST_ANSWERS, add_past_course


def test_answer_benchmarks_run():
    assert [len(race_quantities(200)), len(race_expressions(14))] == [2, 2]


@pytest.mark.django_db
def test_rush_can_fill_its_database():
    add_past_course(3, [publish_template(source=WALL)])
    assert Grade.objects.count() == 3 * PAST_ANSWERS


def test_feedback_on_the_labelled_mistakes_holds():
    labels, follows = measure()
    assert labels["useful"] >= 0.70 * labels.total()
    assert labels["wrong"] < 0.01 * labels.total()
    assert (follows[False, True], follows[True, True] >= 45) == (0, True)


def test_no_right_line_of_a_working_is_called_wrong():
    generated = sum(measure_generated(list(list_bank())[::7], [1]).values(), Counter())
    labelled = measure_labelled("tuning.jsonl", every=3)
    assert generated["right as wrong"] == labelled["right as wrong"] == 0
    assert generated["first found"] >= 0.9 * generated["with a slip"]
    assert labelled["first found"] >= 0.6 * labelled["with a slip"]


@pytest.mark.parametrize("slug", list_bank())
def test_pint_finds_the_same_values_for_every_step(slug):
    assert len(race(slug, 3)) == 2
