"""What importing a list would change in a course, and making those changes all at once."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import count

from django.db import transaction
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from courses.models import Course, Membership, Role, User
from courses.people.accounts import make_invitee
from courses.people.student_numbers import fuller_number
from courses.people.twins import share_a_name
from courses.rosters.amendments import Amendment, apply_amendments, list_amendments
from courses.rosters.files import RosterError
from courses.rosters.reading import Person


@dataclass
class Changes:
    new: list[tuple[Person, User | None]] = field(default_factory=list)
    """Each with the account that has their address, if there is one."""
    returning: list[Membership] = field(default_factory=list)
    renumbered: list[tuple[Membership, str]] = field(default_factory=list)
    unchanged: list[Membership] = field(default_factory=list)
    """In the course already, with the same number."""
    absent: list[Membership] = field(default_factory=list)
    """Students of the course who are not in the list."""
    amendments: list[Amendment] = field(default_factory=list)
    """To names and addresses. After an import, only those that it made."""


def plan_import(*, course: Course, people: list[Person], by: User | None = None) -> Changes:
    """Across courses only an address tells who someone is; within one, a number does too.

    Without `by`, it is done with the rights of an instructor who has no other course.
    """
    members = list(course.memberships.select_related("user"))
    known = defaultdict(list)
    for member in members:
        user = member.user
        # An earlier list may have given their number as a username.
        number = member.number or (user.username if user.username.isdecimal() else "")
        for key in Person("", "", user.email, number, user.username).identities:
            known[key].append(member)
    accounts = _find_accounts([person.email for person in people if person.email])
    changes, listed, faults = Changes(), dict[Membership, Person](), []
    for person in people:
        matches = _match(person, known)
        if not matches:
            changes.new.append((person, accounts.get(person.email)))
        elif len(matches) > 1 or matches[0] in listed or _is_another(matches[0].user, person):
            faults.append(_name_clash(person, matches))
        else:
            listed[matches[0]] = person
    if faults:
        raise RosterError(*faults)
    for member, person in listed.items():
        number = fuller_number(member.number, person.number)
        if number != member.number:
            changes.renumbered.append((member, number))
        if not (member.is_active or member.teaches):
            changes.returning.append(member)
        elif number == member.number:
            changes.unchanged.append(member)
    changes.absent = [m for m in members if m.is_active and not m.teaches and m not in listed]
    pairs = [(member.user, person) for member, person in listed.items()]
    pairs += [(account, person) for person, account in changes.new if account]
    changes.amendments = list_amendments(course=course, pairs=pairs, by=by)
    return changes


def _match(person: Person, known: dict[tuple[str, str], list[Membership]]) -> list[Membership]:
    """A course may hold both 00123 and 123 already. The address or the zeros then tell which."""
    found = {kind: known.get((kind, value), []) for kind, value in person.identities}
    sure = [*found.get("email", []), *found.get("username", [])]
    numbered = found.get("number", [])
    exact = [member for member in numbered if member.number == person.number]
    numbered = [member for member in numbered if member in sure] or exact or numbered
    return list(dict.fromkeys([*sure, *numbered]))


def _is_another(user: User, person: Person) -> bool:
    """A number with a new address may be mistyped. Only the name tells that it is not."""
    has_moved = bool(person.email) and user.email.lower() not in ("", person.email)
    return has_moved and not share_a_name(user.get_full_name(), person.name)


def _name_clash(person: Person, members: list[Membership]) -> str:
    message = _(
        "%(person)s has the number or username of someone else in the course: %(others)s. Correct "
        "the list or that member under People, or merge accounts that are one person's."
    )
    others = ", ".join(f"{member.user} ({member.user.username})" for member in members)
    return message % {"person": person.name or person.email or person.number, "others": others}


@transaction.atomic
def import_roster(
    *,
    course: Course,
    people: list[Person],
    drops_absent: bool,
    by: User | None = None,
    accepted: Collection[str] | None = None,
) -> Changes:
    """`accepted` holds the keys of the amendments to make. By default, those that are advised."""
    Course.objects.select_for_update().get(pk=course.pk)
    changes = plan_import(course=course, people=people, by=by)
    changes.amendments = apply_amendments(amendments=changes.amendments, accepted=accepted)
    taken = set(User.objects.values_list(Lower("username"), flat=True))
    users = [user or _new_account(person, taken) for person, user in changes.new]
    User.objects.bulk_create([user for user in users if user.pk is None], batch_size=500)
    # SQLite before 3.35 does not tell the ids of rows that are made together.
    made = User.objects.in_bulk([u.username for u in users if u.pk is None], field_name="username")
    users = [made.get(user.username, user) for user in users]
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
