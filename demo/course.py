"""The course as it is at once: its printed accounts, an open assignment and practice."""

import base64
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.assignments import assign_problem
from courses.models import Course, Membership, Role, SolutionPolicy, User, WorkingMode
from courses.practice import set_practice
from demo.filling import order_filling, resume_fillings
from problems.publishing import load_bank

PEOPLE = {
    "instructor": Role.INSTRUCTOR,
    "student1": Role.STUDENT,
    "student2": Role.STUDENT,
    "student3": Role.STUDENT,
}
TITLE = "Heat transfer · Transferts thermiques"
SERIES = "Conduction & convection"
SLUGS = ("pipe-insulation", "furnace-wall", "pin-fins", "convection-coefficients")
OPEN_FOR = timedelta(days=30)


@dataclass(frozen=True)
class Account:
    username: str
    password: str | None
    """None once its owner has chosen another."""


def load_demo() -> list[Account]:
    """Add what is missing of the course, and keep all that was done in it."""
    with transaction.atomic():
        taught = Membership.objects.filter(
            course__title=TITLE, user__username="instructor", role=Role.INSTRUCTOR
        ).first()
        course = taught.course if taught else _create_course()
        homework = course.assignments.filter(is_practice=False, is_published=True, exam="")
        if not homework.exclude(due_at__lt=timezone.now()).exists():
            _create_assignment(course)
        if not course.assignments.filter(is_practice=True).exists():
            for version in load_bank():
                set_practice(course=course, version=version, is_open=True)
        if not taught and settings.DEMO_CLASSMATES:
            order_filling(course=course)
        resume_fillings()
    users = User.objects.filter(username__in=PEOPLE, memberships__course=course).order_by("pk")
    passwords = {user: derive_password(user.username) for user in users}
    return [Account(u.username, p if u.check_password(p) else None) for u, p in passwords.items()]


def _create_course() -> Course:
    is_first = not User.objects.exists()
    if taken := User.objects.filter(username__in=PEOPLE).first():
        raise ValueError(
            f"The demonstration needs the username “{taken.username}”, which someone already has. "
            "Run it in another data folder."
        )
    course = Course.objects.create(title=TITLE, time_zone="Europe/Paris")
    for username, role in PEOPLE.items():
        user = User.objects.create_user(
            username,
            password=derive_password(username),
            is_staff=role == Role.INSTRUCTOR,
            is_superuser=is_first and role == Role.INSTRUCTOR,
        )
        course.memberships.create(user=user, role=role)
    return course


def _create_assignment(course: Course) -> None:
    now = timezone.now()
    number = course.assignments.filter(title__startswith=SERIES).count() + 1
    assignment = course.assignments.create(
        title=f"{SERIES} {number}",
        opens_at=now,
        due_at=(now + OPEN_FOR).replace(hour=17, minute=0, second=0, microsecond=0),
        solutions=SolutionPolicy.WHEN_FINISHED,
        working=WorkingMode.CHECKED,
    )
    versions = {version.problem.slug: version for version in load_bank()}
    for slug in SLUGS:
        assign_problem(assignment=assignment, version=versions[slug])


def derive_password(username: str) -> str:
    """As random as the secret key, so that each start can print it without its being stored."""
    digest = salted_hmac("ailette.demo", username, algorithm="sha256").digest()
    letters = base64.b32encode(digest).decode().lower().replace("l", "8").replace("o", "9")
    return "-".join(letters[start : start + 4] for start in (0, 4, 8))
