import pytest
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.core.cache import cache
from django.test import Client

from config import settings as site_settings
from courses.models import Try
from courses.tasks import sweep_task
from tests.support.factories import UserFactory

pytestmark = pytest.mark.django_db


def make_user():
    user = UserFactory()
    user.set_password("right")
    user.save()
    return user


def signs_in(user, password="right", address="10.0.0.1"):
    form = {"login": user.username, "password": password}
    return Client(REMOTE_ADDR=address).post("/accounts/login/", form).status_code == 302


def test_right_password_needs_no_lock(monkeypatch):
    """As when the database is so busy that whoever holds one keeps it."""
    monkeypatch.setattr(cache, "add", lambda *_, **__: False)
    assert all(signs_in(make_user()) for _ in range(3))


def test_successes_never_count_as_failures(settings):
    settings.TRY_LIMITS = settings.TRY_LIMITS | {"login_failed": (2, 1)}
    user = make_user()
    assert all(signs_in(user) for _ in range(12))


def test_failures_close_an_address_for_a_minute_and_no_other(settings, clock):
    settings.TRY_LIMITS = settings.TRY_LIMITS | {"login_failed": (3, 1)}
    for _ in range(3):
        assert not signs_in(make_user(), "wrong")
    user = make_user()
    assert (signs_in(user), signs_in(user, address="10.0.0.2")) == (False, True)
    clock(seconds=61)
    assert signs_in(user)


def test_failures_close_an_account_from_anywhere_and_refusals_do_not_prolong_it(clock):
    user = make_user()
    for number in range(10):
        signs_in(user, "wrong", f"10.0.1.{number}")
    clock(minutes=4)
    assert not any(signs_in(user) for _ in range(11))
    clock(seconds=61)
    assert signs_in(user)


def test_tries_name_nobody_and_are_soon_forgotten(clock):
    user = make_user()
    signs_in(user, "wrong")
    stored = str(list(Try.objects.values()))
    assert (Try.objects.count(), user.username in stored, "10.0.0.1" in stored) == (3, False, False)
    clock(minutes=10)
    sweep_task()
    assert not Try.objects.exists()


def test_password_of_an_earlier_release_still_opens_and_is_hashed_again(settings):
    settings.PASSWORD_HASHERS = site_settings.PASSWORD_HASHERS
    user = UserFactory(password=PBKDF2PasswordHasher().encode("right", "s" * 22, 1000))
    assert signs_in(user)
    user.refresh_from_db()
    assert user.password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")
    assert signs_in(user)
