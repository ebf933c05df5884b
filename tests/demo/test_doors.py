import os
import runpy

import pytest
from django.contrib.auth import get_user
from django.template.loader import render_to_string
from django.test import Client

from courses.models import User
from demo.course import derive_password
from tests.support.reading import parse
from tests.support.servers import ROOT

pytestmark = pytest.mark.django_db

LOCAL = {"HTTP_HOST": "127.0.0.1:8000", "REMOTE_ADDR": "127.0.0.1"}


@pytest.fixture(autouse=True)
def _demo(settings):
    settings.DEMO_HOST, settings.ALLOWED_HOSTS = "127.0.0.1", ["*"]
    for username in ("instructor", "student1", "student2"):
        User.objects.create_user(username, password=derive_password(username))


@pytest.fixture
def try_door(client, rf):
    """Whether the sign-in page offers this account, the reply to a click, and who is then in."""

    def try_door(account, **changes):
        page = render_to_string("demo/doors.html", request=rf.get("/", **LOCAL | changes))
        response = client.post("/accounts/demo/", {"account": account}, **LOCAL | changes)
        return f'value="{account}"' in page, response.status_code, get_user(client).username

    return try_door


@pytest.mark.parametrize("account", ["instructor", "student1"])
@pytest.mark.parametrize(
    ("bound", "host", "client_address"),
    [
        ("127.0.0.1", "127.0.0.1:8000", "127.0.0.1"),
        ("localhost", "localhost:8000", "127.0.0.1"),
        ("::1", "[::1]:8000", "::1"),
    ],
)
def test_one_click_enters_from_this_machine(
    try_door, settings, account, bound, host, client_address
):
    settings.DEMO_HOST = bound
    assert try_door(account, HTTP_HOST=host, REMOTE_ADDR=client_address) == (True, 302, account)


@pytest.mark.parametrize("bound", ["", "0.0.0.0", "::", "192.0.2.1", "ailette.example.org"])
def test_site_that_is_no_demo_on_loopback_has_no_door(try_door, settings, bound):
    settings.DEMO_HOST = bound
    assert try_door("instructor") == (False, 404, "")


@pytest.mark.parametrize(
    "changes",
    [
        {"REMOTE_ADDR": "192.0.2.1"},
        {"REMOTE_ADDR": ""},
        {"HTTP_HOST": "ailette.example.org"},
        {"HTTP_HOST": "localhost.example.org:8000"},
        {"HTTP_HOST": "127.0.0.1.example.org"},
        {"HTTP_FORWARDED": "for=127.0.0.1"},
        {"HTTP_X_FORWARDED_FOR": "127.0.0.1"},
        {"HTTP_X_FORWARDED_HOST": "localhost"},
        {"HTTP_X_FORWARDED_PROTO": "http"},
        {"HTTP_X_REAL_IP": "127.0.0.1"},
        {"HTTP_VIA": "1.1 proxy"},
    ],
    ids=str,
)
def test_request_from_elsewhere_finds_no_door(try_door, changes):
    assert try_door("instructor", **changes) == (False, 404, "")


@pytest.mark.parametrize("change", [{"password": "!"}, {"is_active": False}], ids=str)
def test_changed_account_closes_its_own_door(try_door, change):
    User.objects.filter(username="instructor").update(**change)
    assert try_door("instructor") == (False, 404, "")
    assert try_door("student1") == (True, 302, "student1")


@pytest.mark.parametrize("account", ["student2", "nobody", "\0"])
def test_other_accounts_have_no_door(try_door, account):
    assert try_door(account) == (False, 404, "")


def test_door_opens_only_to_the_sites_own_form():
    client = Client(enforce_csrf_checks=True, **LOCAL)
    assert client.get("/accounts/demo/?account=instructor").status_code == 405
    assert client.post("/accounts/demo/", {"account": "instructor"}).status_code == 403


@pytest.mark.parametrize(
    ("variables", "host"),
    [
        ({"_AILETTE_DEMO": "1"}, "127.0.0.1"),
        ({"_AILETTE_DEMO": "1", "AILETTE_BIND": "0.0.0.0:8000"}, "0.0.0.0"),
        ({"_AILETTE_DEMO": "1", "AILETTE_URL": "http://localhost:8000"}, ""),
        ({"_AILETTE_DEMO": ""}, ""),
        ({}, ""),
    ],
)
def test_settings_know_a_demo_with_no_public_address(monkeypatch, variables, host):
    monkeypatch.setattr(os, "environ", {**os.environ, **variables})
    assert runpy.run_path(ROOT / "config/settings.py")["DEMO_HOST"] == host


def test_sign_in_page_has_the_doors_above_its_form(client):
    forms = parse(client.get("/accounts/login/", **LOCAL)).select("main form")
    assert [form["action"] for form in forms] == ["/accounts/demo/", "/accounts/login/"]
