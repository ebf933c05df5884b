from datetime import timedelta
from uuid import uuid4

import factory
from django.utils import timezone

from courses.assignments import assign_problem
from courses.models import Assignment, Course, Membership, Role, User
from grader.answers.marking import mark_submission
from grader.answers.submitting import submit_answer
from grader.regrading import confirm_regrade
from grader.scoring.records import load_record
from grader.tasks import advance_regrade_task
from grader.variants import find_or_draw_variant
from grader.working.marking import mark_working
from grader.working.saving import Edit, find_working, save_working
from problems.publishing import publish_template
from solver.marking.marks import Answer
from tests.support.templates import source_of

# R = 0.4 K/W, P = 200 W, E = 6000 J; the parts are worth 1, 2 and 1.
WALL = source_of(
    """
    givens:
      e: {unit: cm, value: 24}
      k: {unit: W/(m*K), value: 0.2}
      A: {unit: m**2, value: 3}
      dT: {unit: delta_degC, value: 80}
      t: {unit: s, value: 30}
    steps:
      R: e/(k*A)
      P: dT/R
      E: P*t
    hint: Think of Ohm.
    note: A word for colleagues.
    parts:
      - {name: R, unit: K/W, ask: Resistance.}
      - {name: P, unit: W, ask: Power., points: 2}
      - {name: E, unit: J, ask: Energy.}
    """,
    slug="wall",
)


class UserFactory(factory.django.DjangoModelFactory):
    class Meta:
        model = User

    username = factory.Sequence("user{:04}".format)


class CourseFactory(factory.django.DjangoModelFactory):
    class Meta:
        model = Course

    title = "Heat"


class AssignmentFactory(factory.django.DjangoModelFactory):
    class Meta:
        model = Assignment

    course = factory.SubFactory(CourseFactory)
    title = "Sheet 1"
    opens_at = factory.LazyFunction(lambda: timezone.now() - timedelta(days=1))
    due_at = factory.LazyAttribute(lambda self: self.opens_at + timedelta(days=7))


def enrol(course, role=Role.STUDENT, **fields):
    user = UserFactory(**{"is_staff": role == Role.INSTRUCTOR, **fields})
    return Membership.objects.create(course=course, user=user, role=role).user


def assign(source=WALL, points=None, **settings):
    version = publish_template(source=source)
    return assign_problem(assignment=AssignmentFactory(**settings), version=version, points=points)


def make_variant(source=WALL, **settings):
    problem = assign(source, **settings)
    return find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))


def submit(variant, part, text, key=None, language="en"):
    """Inside a test's transaction nothing commits, so the answer stays unmarked."""
    key = key or uuid4()
    return submit_answer(variant=variant, answer=Answer(part, text, language), key=key).submission


def answer(variant, part, text):
    submission = submit(variant, part, text)
    mark_submission(submission_id=submission.pk)
    return submission.grades.latest("pk")


def write_lines(variant, *lines):
    """Save them in place of its working, and mark them."""
    stored = find_working(variant=variant)
    edit = Edit(lines, stored.lines if stored else [], "en")
    working = save_working(record=load_record(variant=variant), edit=edit)
    mark_working(working_id=working.pk)
    return working


def apply(regrade, nobody_loses=False):
    advance_regrade_task(regrade_id=regrade.pk)
    confirm_regrade(regrade=regrade, nobody_loses=nobody_loses, reason="", by=regrade.asked_by)
    for _ in range(2):
        advance_regrade_task(regrade_id=regrade.pk)
    regrade.refresh_from_db()
    assert regrade.state == "applied"
    return regrade
