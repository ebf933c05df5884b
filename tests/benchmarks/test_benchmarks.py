"""The benchmarks still run, and their rivals agree with us. No time is asserted."""

import pytest

from problems.shipped import list_bank
from tests.benchmarks.answers import race_expressions, race_quantities
from tests.benchmarks.solving import race


def test_answer_benchmarks_run():
    assert [len(race_quantities(200)), len(race_expressions(14))] == [2, 2]


@pytest.mark.parametrize("slug", list_bank())
def test_pint_finds_the_same_values_for_every_step(slug):
    assert len(race(slug, 3)) == 2
