"""Correct the name or the address of an account, and who may."""

import logging
from collections.abc import Iterable
from enum import Enum, auto

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from courses.models import Course, Membership, Role, User

logger = logging.getLogger(__name__)


class CorrectionError(Exception):
    """The message says why nothing was changed."""


class Reach(Enum):
    """How much of an account someone may change."""

    NONE = auto()
    NAME = auto()
    WHOLE = auto()


def find_reaches(
    *, by: User | None, users: Iterable[User], course: Course | None = None
) -> dict[int, Reach]:
    """By user, for people in the courses that `by` leads, or joining `course`.

    Whoever sets an address gets its password links, and the place that other instructors' rosters
    give it. So it is only open where the account opens nothing that is not one's own already.
    """
    users = list(users)
    if by and by.is_superuser:
        return {user.pk: Reach.WHOLE for user in users}
    leading = Membership.objects.filter(
        user=by.pk if by else 0, role=Role.INSTRUCTOR, is_active=True
    )
    led = {*leading.values_list("course", flat=True), *([course.pk] if course else [])}
    shared, staff = set(), {user.pk for user in users if user.is_staff or user.is_superuser}
    for member in Membership.objects.filter(user__in=[user.pk for user in users]):
        if member.leads or (member.teaches and member.course_id not in led):
            staff.add(member.user_id)
        if member.course_id not in led:
            shared.add(member.user_id)

    def reach(user: User) -> Reach:
        if user == by:
            return Reach.WHOLE
        return Reach.NONE if user.pk in staff else Reach.NAME if user.pk in shared else Reach.WHOLE

    return {user.pk: reach(user) for user in users}


def explain_reach(reach: Reach) -> str:
    if reach == Reach.NONE:
        return _("This person teaches, so only the site's administrator can change their account.")
    return _(
        "An address gives password links, and this account also opens courses that are not yours. "
        "Only the site's administrator can change it."
    )


@transaction.atomic
def correct_account(*, user: User, by: User, first_name: str, last_name: str, email: str) -> User:
    """For someone in a course that `by` leads, unless `by` administers the site."""
    user = User.objects.select_for_update().get(pk=user.pk)
    reach, email = find_reaches(by=by, users=[user])[user.pk], email.lower()
    has_moved = email != user.email.lower()
    if reach == Reach.NONE or (has_moved and reach != Reach.WHOLE):
        raise CorrectionError(explain_reach(reach))
    if has_moved:
        if not email and signs_in_by_address(user):
            raise CorrectionError(_("They sign in with their address, so it cannot be left empty."))
        holders = User.objects.filter(Q(email__iexact=email) | Q(username__iexact=email))
        if email and holders.exclude(pk=user.pk).exists():
            raise CorrectionError(explain_taken_address())
        set_address(user=user, email=email)
        logger.info("User %s changed the address of user %s", by.pk, user.pk)
    user.first_name, user.last_name = first_name, last_name
    user.save(update_fields=["first_name", "last_name", "email", "username"])
    return user


def explain_taken_address() -> str:
    return _("Another account has this address. If both are one person's, merge them.")


def signs_in_by_address(user: User) -> bool:
    return bool(user.email) and user.username.lower() == user.email.lower()


def set_address(*, user: User, email: str) -> None:
    """Not saved yet. The old address is freed, and the links sent to it stop working."""
    if signs_in_by_address(user):
        user.username = email
    user.email = email
