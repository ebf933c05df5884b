"""Find the account that a course already has for someone whom the platform names."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from courses.models import Course, Membership, Role, User
from courses.people.student_numbers import number_key
from lms.lti.claims import Person
from solver.notation.characters import strip_accents


@dataclass(frozen=True)
class Match:
    user: User
    is_sure: bool
    """Otherwise the person must sign in to the account, to show that it is theirs."""


def fold_number(number: str) -> str:
    """A platform pads any number with zeros, and zeros alone are a blank."""
    return number_key(number.strip().lstrip("0"))


class Classmates:
    """The members of one course, by student number and address."""

    def __init__(self, *, course: Course, issuer: str, listed: Iterable[Person] = ()) -> None:
        """`listed` is the LMS's whole roster, where two people may claim one member."""
        self._issuer = issuer
        self._members: dict[tuple[str, str], set[Membership]] = defaultdict(set)
        for member in course.memberships.select_related("user"):
            for key in _list_keys(member.number, member.user.email).items():
                self._members[key].add(member)
        self._claimants: dict[Membership, set[str]] = defaultdict(set)
        for person in listed:
            for member in self._find(person):
                self._claimants[member].add(person.subject)

    def match(self, person: Person) -> Match | None:
        """None in any doubt: two accounts can be merged later, but one cannot be split."""
        if len(found := self._find(person)) != 1:
            return None
        member = found.pop()
        if (
            self._claimants[member] - {person.subject}
            or not _agree(member, person)
            or member.user.identities.filter(issuer=self._issuer).exists()
        ):
            return None
        return Match(member.user, person.role == Role.STUDENT and _opens_nothing_else(member))

    def _find(self, person: Person) -> set[Membership]:
        keys = _list_keys(person.number, person.address).items()
        return {member for key in keys for member in self._members.get(key, ())}


def _list_keys(number: str, address: str) -> dict[str, str]:
    keys = {"number": fold_number(number), "address": address.lower()}
    return {kind: value for kind, value in keys.items() if value}


def _agree(member: Membership, person: Person) -> bool:
    """A name finds nobody, but it settles a contradiction, and checks a number that is alone."""
    ours = _list_keys(member.number, member.user.email)
    theirs = _list_keys(person.number, person.address)
    shared = ours.keys() & theirs.keys()
    here, there = _split_name(member.user.get_full_name()), _split_name(" ".join(person.names))
    if any(ours[kind] != theirs[kind] for kind in shared):
        return len(here & there) > 1 and (here <= there or there <= here)
    return "address" in shared or not (here and there) or bool(here & there)


def _split_name(name: str) -> set[str]:
    return set(re.findall(r"\w+", strip_accents(name).casefold()))


def _opens_nothing_else(member: Membership) -> bool:
    """Whether it is a student's account that serves this course only, and that a roster made."""
    user = member.user
    if member.teaches or user.is_staff or user.is_superuser:
        return False
    has_password = bool(user.password) and user.has_usable_password()
    if has_password and not user.email:
        # Whoever joins by code types their own number, and could type a classmate's.
        return False
    others = list(user.memberships.exclude(pk=member.pk))
    is_used = has_password or user.last_login or user.identities.exists()
    return not any(is_used or other.teaches for other in others)
