"""The written-out queries give what the ORM does."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import AssignedProblem, Assignment, Course, Role
from grader.adjusting import override_part
from grader.disclosure import reopen
from grader.mark_questions import question_mark
from grader.models import Attendance, Disclosure, Variant
from grader.regrading import start_regrade
from grader.scoring.records import load_record
from grader.seats import find_seat, find_unmarked_seat
from grader.variants import find_or_draw_variant
from tests.support.factories import (
    AssignmentFactory,
    answer,
    apply,
    enrol,
    make_variant,
    submit,
    write_lines,
)

pytestmark = pytest.mark.django_db


@pytest.fixture
def variant():
    return make_variant(attempt_penalty=Decimal("0.125"))


def seat_of(variant, **place):
    usual = {"assignment_id": variant.problem.assignment_id, "position": 1}
    return find_seat(student_id=variant.student_id, **usual | place)


def describe(variant):
    assignment = variant.problem.assignment
    rows = (variant, variant.version, variant.problem, assignment, assignment.course)
    return [{f.attname: getattr(row, f.attname) for f in row._meta.fields} for row in rows]


def teacher(variant):
    return enrol(variant.problem.assignment.course, Role.INSTRUCTOR)


def test_seat_holds_the_same_rows_as_the_orm_gives(variant):
    submission = submit(variant, "R", "1 K/W")
    for seat in (seat_of(variant), find_unmarked_seat(submission_id=submission.pk)):
        assert describe(seat.variant) == describe(Variant.objects.get())
        assert not seat.is_adjusted


@pytest.mark.parametrize(
    ("model", "change"),
    [
        (Assignment, {"attempts": 7}),
        (Assignment, {"is_published": False}),
        (AssignedProblem, {"points": 9}),
        (Course, {"time_zone": "Asia/Tokyo"}),
    ],
)
def test_cache_misses_no_change_however_it_is_made(
    variant, model, change, django_assert_num_queries
):
    before = describe(seat_of(variant).variant)
    with django_assert_num_queries(2):
        assert describe(seat_of(variant).variant) == before
    model.objects.update(**change)
    assert describe(seat_of(variant).variant) == describe(Variant.objects.get()) != before


ADJUSTMENTS = {
    "disclosure": lambda v: Disclosure.objects.create(variant=v, shown_at=timezone.now()),
    "round": lambda v: reopen(variant=v),
    "override": lambda v: override_part(
        variant=v, part="R", points=Decimal(1), reason="Why", by=teacher(v)
    ),
    "extension": lambda v: v.problem.assignment.extensions.create(
        student=v.student, due_at=timezone.now() + timedelta(30)
    ),
    "method marks": lambda v: (Assignment.objects.update(method_share=0.5), write_lines(v, "e/k")),
    "help": lambda v: (
        Assignment.objects.update(rung_cost=0.1),
        v.rungs.create(asked_in="R", part="R", step="R", height=1, text={}),
    ),
    "question": lambda v: question_mark(variant=v, part="R", text="Why?"),
    "excuse": lambda v: v.problem.assignment.attendances.create(student=v.student, excuse="Ill"),
    "exam": lambda v: AssignmentFactory().attendances.create(
        student=v.student, state=Attendance.State.WRITING
    ),
}


@pytest.mark.parametrize("adjust", ADJUSTMENTS.values(), ids=ADJUSTMENTS)
def test_adjustment_shows_in_its_own_students_seat_alone(variant, adjust):
    problem, submission = variant.problem, submit(variant, "R", "1 K/W")
    other = find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
    adjust(variant)
    assert seat_of(variant).is_adjusted
    assert seat_of(variant).variant == find_or_draw_variant(
        problem=problem, student=variant.student
    )
    assert find_unmarked_seat(submission_id=submission.pk).is_adjusted
    assert not seat_of(other).is_adjusted
    assert load_record(variant=other, is_adjusted=False) == load_record(variant=other)


def test_regrade_adjusts(variant):
    answer(variant, "R", "1 K/W")
    apply(start_regrade(assignment=variant.problem.assignment, version=None, by=teacher(variant)))
    assert seat_of(variant).is_adjusted


@pytest.mark.parametrize("change", [{"is_active": False}, {"role": Role.ASSISTANT}])
def test_only_a_current_student_has_a_seat(variant, change):
    variant.student.memberships.update(**change)
    assert seat_of(variant) is None


@pytest.mark.parametrize(
    "place", [{"position": 2}, {"position": 10**12}, {"assignment_id": 10**30}]
)
def test_no_seat_where_there_is_no_problem(variant, place):
    assert seat_of(variant, **place) is None


def test_marked_answer_has_no_seat(variant):
    assert find_unmarked_seat(submission_id=answer(variant, "R", "1 K/W").submission_id) is None
