"""Join a course by its code, change a role, drop a member."""

from decimal import Decimal

from django.db import transaction
from django.utils.crypto import get_random_string
from django.utils.translation import gettext as _

from courses.models import Course, Membership, Role, User
from courses.people.student_numbers import number_key

# No 0, O, 1, I or L: the code is copied from a blackboard.
_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"


class EnrolmentError(Exception):
    """The message says why."""


def set_join_code(*, course: Course, is_open: bool) -> None:
    course.join_code = get_random_string(8, _CODE_LETTERS) if is_open else ""
    course.save(update_fields=["join_code"])


def find_course_by_code(*, code: str) -> Course | None:
    code = "".join(filter(str.isalnum, code)).upper()
    return Course.objects.filter(join_code=code).first() if code else None


def join_course(*, course: Course, user: User, number: str = "") -> None:
    refuse_alike_number(course=course, user=user, number=number)
    defaults = {"role": Role.STUDENT, "number": number}
    if not course.memberships.get_or_create(user=user, defaults=defaults)[0].is_active:
        raise EnrolmentError(_("You were removed from this course. Ask your instructor."))


@transaction.atomic
def set_membership(
    *,
    course: Course,
    user: User,
    role: str,
    is_active: bool = True,
    number: str | None = None,
    extra_time: Decimal | None = None,
) -> None:
    Course.objects.select_for_update().get(pk=course.pk)
    if number and course.memberships.filter(number__iexact=number).exclude(user=user).exists():
        raise EnrolmentError(_("Someone else in this course has that student number."))
    given = {"role": role, "is_active": is_active, "number": number, "extra_time": extra_time}
    changes = {name: value for name, value in given.items() if value is not None}
    Membership.objects.update_or_create(course=course, user=user, defaults=changes)
    if not course.memberships.filter(role=Role.INSTRUCTOR, is_active=True).exists():
        raise EnrolmentError(_("A course needs an instructor. Add another one first."))


def refuse_alike_number(*, course: Course, user: User, number: str) -> None:
    """A roster would mistake 00123 and 123 for each other. Whoever has theirs already keeps it."""
    numbers = dict(course.memberships.exclude(number="").values_list("user", "number"))
    if numbers.pop(user.pk, "") != number and number_key(number) in map(
        number_key, numbers.values()
    ):
        raise EnrolmentError(_("Someone else in this course has that student number."))
