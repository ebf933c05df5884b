"""The benchmarks still run, and their rivals agree with us. No time is asserted."""

from tests.benchmarks.answers import race_expressions, race_quantities


def test_answer_benchmarks_run():
    assert [len(race_quantities(200)), len(race_expressions(14))] == [2, 2]
