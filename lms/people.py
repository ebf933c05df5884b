"""Accounts and roles for the people of a platform."""

import secrets
from contextlib import suppress

from django.db import IntegrityError, transaction

from courses.enrolment import EnrolmentError, set_membership
from courses.models import Role, User
from lms.claims import Person
from lms.models import Context, Identity


def find_identity(*, issuer: str, person: Person) -> Identity | None:
    return (
        Identity.objects.select_related("user")
        .filter(issuer=issuer, subject=person.subject)
        .first()
    )


def find_or_make_identity(*, issuer: str, person: Person, user: User | None = None) -> Identity:
    """A new one takes the account given, or a new account. A claimed address is never kept:
    it would attract the roster rows and password links of whoever really has it.
    """
    if not (identity := find_identity(issuer=issuer, person=person)):
        with suppress(IntegrityError), transaction.atomic():
            first, last = person.names
            # No password matches this, yet the account does not wait for an invitation.
            secret = f"lms${secrets.token_hex(20)}"
            user = user or User.objects.create(
                username=f"lms-{secrets.token_hex(5)}",
                first_name=first,
                last_name=last,
                password=secret,
            )
            Identity.objects.create(issuer=issuer, subject=person.subject, user=user)
    identity = identity or find_identity(issuer=issuer, person=person)
    assert identity is not None
    return identity


def enrol(*, context: Context, identity: Identity, person: Person) -> None:
    """The LMS decides the role, but a student of one linked course stays staff through another."""
    course, user, role = context.course, identity.user, person.role
    assert role is not None
    context.enrolments.get_or_create(identity=identity)
    member = course.memberships.filter(user=user).first()
    elsewhere = identity.enrolments.filter(context__course=course).exclude(context=context)
    if (
        member
        and member.is_active
        and member.teaches
        and role == Role.STUDENT
        and elsewhere.exists()
    ):
        return
    number = person.number[:40]
    is_free = number and not course.memberships.filter(number__iexact=number).exists()
    if not (member and member.is_active and member.role == role):
        # A course keeps its last instructor.
        with suppress(EnrolmentError):
            set_membership(course=course, user=user, role=role, number=number if is_free else None)
    if role == Role.INSTRUCTOR and not user.is_staff:
        User.objects.filter(pk=user.pk).update(is_staff=True)
