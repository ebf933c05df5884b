"""Fill the site that the environment names with a class that is signed in.

Usage: python -m tests.support.seeding STUDENTS PAST_COURSES. It prints their visits as JSON.
"""

import json
import sys
from datetime import timedelta
from itertools import cycle, islice
from random import Random
from uuid import uuid4

import django

django.setup()

from django.conf import settings  # noqa: E402
from django.contrib.auth.hashers import make_password  # noqa: E402
from django.contrib.sessions.backends.db import SessionStore  # noqa: E402
from django.contrib.sessions.models import Session  # noqa: E402
from django.db import connection, transaction  # noqa: E402
from django.urls import reverse  # noqa: E402
from django.utils import timezone  # noqa: E402

from courses.assignments import assign_problem  # noqa: E402
from courses.models import Course, Membership, Role, User  # noqa: E402
from demo.course import SLUGS  # noqa: E402
from grader.models import Grade, Release, Submission, Variant  # noqa: E402
from grader.variants import draw_for  # noqa: E402
from problems.publishing import load_bank  # noqa: E402
from solver.variants.variant import restore_variant  # noqa: E402
from tests.benchmarks.generated_workings import write_working  # noqa: E402
from tests.support.crowd import PASSWORD  # noqa: E402

PAST_ANSWERS = 8
WRONG_SHARE = 1 / 3


def make_course(size, versions):
    course = Course.objects.create(title="Rush")
    password = make_password(PASSWORD)
    users = User.objects.bulk_create(
        User(username=f"u{course.pk}-{n}", is_staff=not n, password=password)
        for n in range(size + 1)
    )
    roles = [Role.INSTRUCTOR] + [Role.STUDENT] * size
    Membership.objects.bulk_create(
        Membership(course=course, user=u, role=r) for u, r in zip(users, roles, strict=True)
    )
    now = timezone.now()
    assignment = course.assignments.create(
        title="Due", opens_at=now, due_at=now + timedelta(1), working="checked"
    )
    problems = [assign_problem(assignment=assignment, version=version) for version in versions]
    Release.objects.bulk_create(Release(problem=problem) for problem in problems)
    return users, problems


def list_columns(model, but, table=""):
    fields = model._meta.concrete_fields
    return ", ".join(table + field.column for field in fields if field.name not in ("id", but))


def add_past_course(size, versions):
    """Rows of a real size, copied inside the database: nothing reads them but its indexes."""
    users, problems = make_course(size, versions)
    for problem in problems:
        model = draw_for(problem=problem, student_id=users[0].pk)
        same = {name: getattr(model, name) for name in ("version", "seed", "draw", "references")}
        Variant.objects.bulk_create(Variant(problem=problem, student=u, **same) for u in users[1:])
        parts = list(islice(cycle(model.references), PAST_ANSWERS))
        first, *_ = problem.variants.order_by("pk")[:1]
        models = Submission.objects.bulk_create(
            Submission(variant=first, part=p, text="1 W", key=uuid4(), received_at=timezone.now())
            for p in parts
        )
        Grade.objects.create(
            submission=models[0],
            version=model.version,
            verdict="incorrect",
            credit=0,
            read_as={"en": "$1$"},
        )
        with connection.cursor() as cursor:
            columns = list_columns(Submission, but="variant")
            cursor.execute(
                f"INSERT INTO grader_submission (variant_id, {columns}) "
                f"SELECT v.id, {list_columns(Submission, 'variant', 's.')} "
                "FROM grader_variant v, grader_submission s "
                "WHERE v.problem_id = %s AND v.id > %s AND s.variant_id = %s",
                [problem.pk, first.pk, first.pk],
            )
            columns = list_columns(Grade, but="submission")
            cursor.execute(
                f"INSERT INTO grader_grade (submission_id, {columns}) "
                f"SELECT s.id, {list_columns(Grade, 'submission', 'g.')} "
                "FROM grader_submission s, grader_grade g WHERE s.id > %s AND g.submission_id = %s",
                [models[0].pk, models[0].pk],
            )
            cursor.execute(
                "INSERT INTO grader_score (problem_id, student_id, part, score, attempts, is_done, "
                "is_unreadable, reason) SELECT DISTINCT v.problem_id, v.student_id, s.part, 0, 1, "
                "FALSE, FALSE, '' FROM grader_variant v, grader_submission s "
                "WHERE v.problem_id = %s AND s.variant_id = %s",
                [problem.pk, first.pk],
            )


def sign_in(users):
    def session(user):
        data = {
            "_auth_user_id": str(user.pk),
            "_auth_user_backend": settings.AUTHENTICATION_BACKENDS[0],
            "_auth_user_hash": user.get_session_auth_hash(),
        }
        return Session(uuid4().hex, SessionStore().encode(data), timezone.now() + timedelta(1))

    return [stored.pk for stored in Session.objects.bulk_create(map(session, users))]


def plan_answers(variant, random):
    """Three parts in a row, of whatever kind. A third of the numbers are wrong."""
    parts = list(enumerate(variant.version.template.parts.values(), start=1))
    start = random.randrange(len(parts) - 2)
    for number, part in parts[start : start + 3]:
        reference = variant.references[part.name]
        if "value" in reference and random.random() < WRONG_SHARE:
            factor = random.choice([2, 1000, random.uniform(1.1, 3)])
            reference = {**reference, "value": reference["value"] * factor}
        yield {"number": number, "part": part.name, "text": part.type_answer(reference, "en")}


def plan_lines(variant, random):
    """For a third of the students: a working with one slip, half of them in numbers."""
    if variant.pk % 3:
        return []
    solved = restore_variant(variant.version.template, variant.draw, variant.references)
    style = random.choice(["plain", "numbers"])
    return (
        write_working(solved, random, style, 1) or write_working(solved, random, style, 0)
    ).lines


@transaction.atomic
def main(size, past_courses):
    versions = [version for version in load_bank() if version.problem.slug in SLUGS]
    for _ in range(past_courses):
        add_past_course(size, versions)
    users, problems = make_course(size, versions)
    (instructor, *sessions), random = sign_in(users), Random(0)
    visits = []
    for turn in range(len(problems)):
        drawn = [
            draw_for(problem=problems[(index + turn) % len(problems)], student_id=user.pk)
            for index, user in enumerate(users[1:])
        ]
        visits += [
            {
                "session": session,
                "variant": variant.pk,
                "url": reverse(
                    "problem", args=[variant.problem.assignment_id, variant.problem.position]
                ),
                "quantity": 1 + ["value" in r for r in variant.references.values()].index(True),
                "answers": list(plan_answers(variant, random)),
                "lines": plan_lines(variant, Random(variant.pk)),
            }
            for session, variant in zip(sessions, Variant.objects.bulk_create(drawn), strict=True)
        ]
    connection.cursor().execute("ANALYZE")
    assignment = problems[0].assignment
    plan = {"instructor": instructor, "course": assignment.course_id, "assignment": assignment.pk}
    print(json.dumps({**plan, "visits": visits}))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
