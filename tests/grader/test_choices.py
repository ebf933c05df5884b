"""A choice cannot be won by elimination."""

from decimal import Decimal
from string import ascii_uppercase

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from courses.models import Assignment, Role
from grader.answers.submitting import RefusedError
from grader.scoring.scores import score_variant
from tests.support.factories import CourseFactory, answer, enrol, make_variant
from tests.support.reading import read_all
from tests.support.templates import source_of

pytestmark = pytest.mark.django_db


def choice_of(count, kind="choice"):
    """The last option is the right one."""
    options = [f"{{name: o{n}, text: O, correct: {n == count}}}" for n in range(1, count + 1)]
    part = (
        f"{{name: c, kind: {kind}, ask: Which?, shuffle: false, choices: [{', '.join(options)}]}}"
    )
    return source_of(f"parts: [{part}]")


def part_of(variant):
    return score_variant(variant=variant).parts["c"]


@pytest.mark.parametrize(
    ("count", "terms", "worths"),
    [
        (2, {}, ["1"]),
        (3, {}, ["1"]),
        (4, {}, ["1", "0.5"]),
        (5, {"attempts": None}, ["1", "0.5"]),
        (8, {"attempts": None}, ["1", "0.75", "0.5", "0.25"]),
        (8, {}, ["1", "0.75", "0.5"]),
        (4, {"attempts": 1}, ["1"]),
        (4, {"attempt_penalty": Decimal("0.8")}, ["1", "0.2"]),
        (3, {"choice_attempts": "as_others"}, ["1", "1", "1"]),
    ],
)
def test_attempts_and_worth_follow_from_the_options(count, terms, worths):
    for misses, worth in enumerate(worths):
        variant = make_variant(choice_of(count), **terms)
        assert part_of(variant).attempts_left == len(worths)
        for letter in (*ascii_uppercase[:misses], ascii_uppercase[count - 1]):
            answer(variant, "c", letter)
        assert part_of(variant).score == Decimal(worth)


def test_last_option_left_cannot_be_sent_even_with_an_extension():
    variant = make_variant(choice_of(2))
    variant.problem.assignment.extensions.create(student=variant.student, extra_attempts=5)
    answer(variant, "c", "A")
    with pytest.raises(RefusedError, match="no attempt left"):
        answer(variant, "c", "B")


@pytest.mark.parametrize(("count", "attempts"), [(2, 1), (3, 3), (4, 7)])
def test_several_ticks_count_their_combinations(count, attempts):
    variant = make_variant(choice_of(count, "multiple_choice"), attempts=None)
    assert part_of(variant).attempts_left == attempts


@pytest.mark.parametrize("terms", [{"feedback": "after_due"}, {"is_practice": True}])
def test_nothing_is_limited_where_elimination_earns_nothing(terms):
    assert part_of(make_variant(choice_of(2), **terms)).attempts_left == 3


def test_student_is_told_what_a_guess_costs(client):
    variant = make_variant(choice_of(4))
    client.force_login(variant.student)
    url = f"/assignments/{variant.problem.assignment_id}/problems/1/"
    told = read_all(client.get(url), ".tally > span")
    assert told == ["1 point", "2 attempts left", "a wrong one costs 50\u00a0%"]
    answer(variant, "c", "A")
    told = read_all(client.get(url), ".tally > span")
    assert told[:3] == ["0 / 1 point", "1 attempt left", "the next is worth 50\u00a0%"]


def test_new_assignment_has_the_rule_unless_asked(client):
    course = CourseFactory()
    client.force_login(enrol(course, Role.INSTRUCTOR))
    form = {"title": "A", "opens_at": "2027-01-04T08:00", "follow_through_share": "75"}
    form |= {"feedback": "at_once", "solutions": "never"}
    for extra in ({}, {"choice_attempts": "as_others"}):
        client.post(f"/courses/{course.pk}/assignments/new/", form | extra)
    policies = Assignment.objects.order_by("pk").values_list("choice_attempts", flat=True)
    assert list(policies) == ["by_options", "as_others"]


@pytest.mark.django_db(transaction=True)
def test_upgrade_leaves_assignments_their_attempts():
    before = [("courses", "0008_check_workings_in_practice")]
    apps = MigrationExecutor(connection).migrate(before).apps
    course = apps.get_model("courses", "Course").objects.create(title="Old")
    apps.get_model("courses", "Assignment").objects.create(course=course, opens_at=timezone.now())
    call_command("migrate", verbosity=0)
    assert Assignment.objects.get().choice_attempts == "as_others"
