from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from courses.models import Assignment, User
from demo.course import load_demo
from tests.support.factories import UserFactory

pytestmark = pytest.mark.django_db


def test_second_run_adds_nothing_and_keeps_a_changed_password():
    first = load_demo()
    user = User.objects.get(username="student1")
    user.set_password("my own")
    user.save()
    second = load_demo()
    assert [a.password for a in second] == [
        first[0].password,
        None,
        *(a.password for a in first[2:]),
    ]
    assert (User.objects.count(), Assignment.objects.get(is_practice=False).problems.count()) == (
        4,
        4,
    )


def test_passwords_differ_by_account_and_by_site(settings):
    first = {account.password for account in load_demo()}
    settings.SECRET_KEY = "another site"
    assert len(first) == 4
    assert {account.password for account in load_demo()} == {None}


def test_there_is_always_an_open_assignment():
    load_demo()
    with time_machine.travel(timezone.now() + timedelta(days=40)):
        load_demo()
        assert Assignment.objects.filter(due_at__gt=timezone.now()).count() == 1


def test_existing_account_is_never_taken_over():
    UserFactory(username="instructor")
    with pytest.raises(ValueError, match="someone already has"):
        load_demo()
