"""What importing a list would change in a course, and making those changes all at once."""

import re
from dataclasses import dataclass, field
from itertools import count

from django.db import transaction
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from courses.accounts import make_invitee
from courses.models import Course, Membership, Role, User
from courses.rosters.files import RosterError
from courses.rosters.reading import Person


@dataclass
class Changes:
    new: list[tuple[Person, User | None]] = field(default_factory=list)
    """Each with the account that has their address, if there is one."""
    returning: list[Membership] = field(default_factory=list)
    renumbered: list[tuple[Membership, str]] = field(default_factory=list)
    unchanged: list[Membership] = field(default_factory=list)
    absent: list[Membership] = field(default_factory=list)
    """Students of the course who are not in the list."""


def plan_import(*, course: Course, people: list[Person]) -> Changes:
    """Across courses only an address tells who someone is; within one, a number does too."""
    members = list(course.memberships.select_related("user"))
    known = {("username", m.user.username.lower()): m for m in members}
    known |= {("number", m.number.lower()): m for m in members if m.number}
    known |= {("email", m.user.email.lower()): m for m in members if m.user.email}
    accounts = _find_accounts([person.email for person in people if person.email])
    changes, listed = Changes(), set()
    for person in people:
        matches = {known[key] for key in person.identities if key in known}
        if not matches:
            changes.new.append((person, accounts.get(person.email)))
            continue
        member = matches.pop()
        other_address = person.email and member.user.email.lower() not in ("", person.email)
        if matches or member in listed or other_address:
            message = _(
                "%(person)s has the number or username of someone else in the course. Correct "
                "the list, or that member's number."
            )
            raise RosterError(message % {"person": person.name or person.email or person.number})
        listed.add(member)
        is_renumbered = bool(person.number) and person.number != member.number
        if is_renumbered:
            changes.renumbered.append((member, person.number))
        if not (member.is_active or member.teaches):
            changes.returning.append(member)
        elif not is_renumbered:
            changes.unchanged.append(member)
    changes.absent = [m for m in members if m.is_active and not m.teaches and m not in listed]
    return changes


@transaction.atomic
def import_roster(*, course: Course, people: list[Person], drops_absent: bool) -> Changes:
    """Names on existing accounts are left as they are."""
    Course.objects.select_for_update().get(pk=course.pk)
    changes = plan_import(course=course, people=people)
    taken = set(User.objects.values_list(Lower("username"), flat=True))
    users = [user or _new_account(person, taken) for person, user in changes.new]
    User.objects.bulk_create([user for user in users if user.pk is None], batch_size=500)
    Membership.objects.bulk_create(
        [
            Membership(course=course, user=user, role=Role.STUDENT, number=person.number)
            for (person, _account), user in zip(changes.new, users, strict=True)
        ],
        batch_size=500,
    )
    for member, number in changes.renumbered:
        member.number = number
    Membership.objects.bulk_update(
        [m for m, _number in changes.renumbered], ["number"], batch_size=500
    )
    course.memberships.filter(pk__in=[m.pk for m in changes.returning]).update(is_active=True)
    if drops_absent:
        course.memberships.filter(pk__in=[m.pk for m in changes.absent]).update(is_active=False)
    return changes


def _find_accounts(emails: list[str]) -> dict[str, User]:
    users = User.objects.annotate(address=Lower("email")).filter(address__in=emails)
    return {user.email.lower(): user for user in users.order_by("-pk")}


def _new_account(person: Person, taken: set[str]) -> User:
    wanted = (
        person.email
        or re.sub(r"[^\w.+-]", "", person.username or person.number)[:100].lower()
        or "student"
    )
    options = (wanted if n == 1 else f"{wanted[:140]}-{n}" for n in count(1))
    username = next(option for option in options if option not in taken)
    taken.add(username)
    return make_invitee(
        username=username,
        email=person.email,
        first_name=person.first_name,
        last_name=person.last_name,
    )
