from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import Role
from grader.models import Variant
from grader.tasks import sweep_task
from grader.variants import find_or_draw_variant, list_unreleased_problems
from problems.publishing import publish_template
from tests.support.factories import answer, assign, enrol, make_variant
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


def test_sweep_draws_for_the_students_of_released_assignments_only():
    problem = assign(SPHERE)
    course = problem.assignment.course
    assign(SPHERE, course=course, opens_at=timezone.now() + timedelta(hours=1))
    students = [enrol(course) for _ in range(5)]
    enrol(course, Role.INSTRUCTOR)
    sweep_task()
    drawn = list(Variant.objects.order_by("student"))
    assert [(v.problem, v.student) for v in drawn] == [(problem, s) for s in students]
    assert len({str(v.draw) for v in drawn}) == 5
    assert list_unreleased_problems() == []


def test_late_joiner_is_drawn_on_demand_and_keeps_the_variant(settings):
    problem = assign(SPHERE)
    sweep_task()
    student = enrol(problem.assignment.course)
    first = find_or_draw_variant(problem=problem, student=student)
    settings.SECRET_KEY = "changed"
    publish_template(source=SPHERE.replace("min: 110", "min: 150"))
    again = find_or_draw_variant(problem=problem, student=student)
    assert (again.pk, again.draw, again.version.number) == (first.pk, first.draw, 1)


def test_seed_depends_on_the_secret(settings):
    variant = make_variant(SPHERE)
    Variant.objects.all().delete()
    settings.SECRET_KEY = "changed"
    assert (
        find_or_draw_variant(problem=variant.problem, student=variant.student).seed != variant.seed
    )


def test_marking_uses_the_stored_reference():
    drawn = make_variant()
    Variant.objects.all().delete()
    drawn.pk, drawn._state.adding = None, True
    drawn.references["P"]["value"] = 321.0
    drawn.save()
    assert answer(drawn, "P", "321 W").verdict == "correct"
