"""Accounts for the people of a platform."""

import secrets
from contextlib import suppress

from django.db import IntegrityError, transaction

from courses.models import User
from lms.lti.claims import Person
from lms.models import Identity


def find_identity(*, issuer: str, person: Person) -> Identity | None:
    return (
        Identity.objects.select_related("user")
        .filter(issuer=issuer, subject=person.subject)
        .first()
    )


def find_or_make_identity(*, issuer: str, person: Person, user: User | None = None) -> Identity:
    """A new one takes the account given, unless another has since, or else a new account.

    A claimed address is never kept: it would attract the roster rows and password links of
    whoever really has it.
    """
    with suppress(IntegrityError), transaction.atomic():
        user = User.objects.select_for_update().filter(pk=user.pk).first() if user else None
        if user is None or user.identities.filter(issuer=issuer).exists():
            first, last = person.names
            user = User.objects.create(
                username=f"lms-{secrets.token_hex(5)}",
                first_name=first,
                last_name=last,
                password=_make_lock(),
            )
        Identity.objects.create(issuer=issuer, subject=person.subject, user=user)
    identity = find_identity(issuer=issuer, person=person)
    assert identity is not None
    return identity


def claim_account(*, user: User) -> None:
    """Once its owner has come in, it must not pass for an invitation that is still to hand out."""
    if not user.has_usable_password():
        user.password = _make_lock()
        user.save(update_fields=["password"])


def _make_lock() -> str:
    """No password matches this, yet the account does not wait for an invitation."""
    return f"lms${secrets.token_hex(20)}"
