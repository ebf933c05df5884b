"""The first account, invitations, and links to choose a password."""

from collections.abc import Iterable

from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from courses.models import Membership, Role, User


def first_account_path() -> str:
    return reverse("first_account", args=[_first_account_token()])


def opens_first_account(*, token: str) -> bool:
    return constant_time_compare(token, _first_account_token()) and not User.objects.exists()


def _first_account_token() -> str:
    return salted_hmac("ailette.first_account", "", algorithm="sha256").hexdigest()[:32]


def find_by_email(*, email: str) -> User | None:
    return (
        User.objects.filter(Q(email__iexact=email) | Q(username__iexact=email))
        .order_by("pk")
        .first()
    )


def make_invitee(*, username: str, email: str, first_name: str, last_name: str) -> User:
    """Not saved yet. Nobody can sign in to it until its password is chosen through a link."""
    user = User(username=username, email=email, first_name=first_name, last_name=last_name)
    user.set_unusable_password()
    return user


@transaction.atomic
def invite_person(*, email: str, first_name: str, last_name: str, may_teach: bool) -> User:
    """An account that already has this address is used as it is."""
    email = email.lower()
    user = find_by_email(email=email) or make_invitee(
        username=email, email=email, first_name=first_name, last_name=last_name
    )
    user.is_staff = user.is_staff or may_teach
    user.save()
    return user


def password_path(*, user: User) -> str:
    """It stops working once the password is set, or its owner signs in."""
    return reverse("choose_password", args=[user.pk, default_token_generator.make_token(user)])


def vouched_for(*, by: User, users: Iterable[User]) -> list[User]:
    """Those for whom this person may hold a link, which is as good as their password.

    An instructor may for their own students and assistants, but not where the account would open
    another's course: as its staff, or as a student who has already signed in.
    """
    if by.is_superuser:
        return list(users)
    led = by.memberships.filter(role=Role.INSTRUCTOR, is_active=True).values("course")
    ours = Membership.objects.filter(course__in=led).values("user")
    elsewhere = Membership.objects.filter(user__in=ours).exclude(course__in=led)
    outside = set(elsewhere.values_list("user", flat=True))
    staff = set(elsewhere.exclude(role=Role.STUDENT).values_list("user", flat=True))
    known = set(ours.values_list("user", flat=True))
    return [
        user
        for user in users
        if user.pk in known and not (user.is_staff or user.is_superuser or user.pk in staff)
        if not (user.has_usable_password() and user.pk in outside)
    ]
