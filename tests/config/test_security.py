import io
import logging
import os
import subprocess

import pytest
from django.test import Client

from courses.people.enrolment import set_join_code
from operations.logs import LineFormatter
from tests.support.factories import CourseFactory, UserFactory, make_variant
from tests.support.servers import BIN

pytestmark = pytest.mark.django_db


def test_production_profile_passes_djangos_checks(tmp_path):
    profile = {"AILETTE_URL": "https://ailette.example.org", "AILETTE_DATA_DIR": str(tmp_path)}
    command = [BIN / "ailette", "manage", "check", "--deploy", "--fail-level=DEBUG"]
    result = subprocess.run(command, env={**os.environ, **profile}, capture_output=True, text=True)
    assert result.stdout == "System check identified no issues (0 silenced).\n"


def test_policy_allows_no_inline_or_foreign_script(client):
    policy = dict(
        p.split(" ", 1) for p in client.get("/join/")["Content-Security-Policy"].split("; ")
    )
    assert policy == {
        "default-src": "'self'",
        "img-src": "'self' data:",
        "style-src-attr": "'unsafe-inline'",
        "form-action": "'self'",
        **dict.fromkeys(("base-uri", "object-src", "frame-ancestors"), "'none'"),
    }


def test_guessing_one_password_is_stopped_and_the_class_still_signs_in():
    users = [UserFactory() for _ in range(40)]
    for user in users:
        user.set_password("right one")
        user.save()

    def sign_in(user, password):
        return (
            Client()
            .post("/accounts/login/", {"login": user.username, "password": password})
            .status_code
        )

    assert {sign_in(users[0], "guess") for _ in range(10)} == {200}
    assert sign_in(users[0], "right one") == 200
    assert {(sign_in(user, "typo"), sign_in(user, "right one")) for user in users[1:]} == {
        (200, 302)
    }


def test_guessing_codes_is_stopped_but_not_joining_with_the_right_one(client, time_machine):
    time_machine.move_to(0, tick=False)
    set_join_code(course=(course := CourseFactory()), is_open=True)
    client.force_login(UserFactory())

    def join(code, times):
        return {client.post("/join/", {"code": code}).status_code for _ in range(times)}

    assert (join(course.join_code, 310), join("WRONG", 300)) == ({302}, {200})
    assert join(course.join_code, 1) == {429}


def test_live_reading_is_bounded_for_each_person(client, time_machine):
    time_machine.move_to("2031-01-01", tick=False)
    first, second = make_variant(), make_variant()

    def read(variant):
        url = f"/assignments/{variant.problem.assignment_id}/problems/1/parts/1/reading/"
        return client.post(url, {"answer": "1 W"}).status_code

    client.force_login(first.student)
    assert [read(first) for _ in range(301)] == [200] * 300 + [429]
    client.force_login(second.student)
    assert read(second) == 200


def test_huge_request_is_refused_unread(client):
    response = client.generic(
        "POST", "/join/", CONTENT_LENGTH="900000000", **{"wsgi.input": io.BytesIO()}
    )
    assert (response.status_code, "over 20 MB" in response.text) == (413, True)


@pytest.mark.parametrize(
    ("url", "size", "advice"),
    [
        ("/courses/1/roster/", 20_000_000, "The list is over 2 MB"),
        ("/courses/1/roster/", 22_000_000, "The list is over 2 MB"),
        ("/join/", 5_000_000, "typed or pasted is over 4 MB"),
    ],
)
def test_huge_paste_is_told_its_own_limit(url, size, advice):
    client = Client(enforce_csrf_checks=True)
    client.cookies["csrftoken"] = "a" * 32
    response = client.post(url, {"text": "x" * size})
    assert (response.status_code, advice in response.text) == (413, True)
    assert "AILETTE_URL" not in response.text


def test_only_an_unknown_host_is_told_of_the_sites_address(client):
    response = client.get("/join/", headers={"host": "elsewhere.example"})
    assert (response.status_code, "AILETTE_URL" in response.text) == (400, True)


def test_log_hides_links_and_passwords():
    text = "/accounts/password/7/a-1/ /accounts/first/f0/ redis://:s3@host pg://u:s4@h password=s5"
    line = LineFormatter().format(logging.makeLogRecord({"msg": text}))
    assert line.endswith(
        "/accounts/password/7/…/ /accounts/first/…/ redis://:…@host pg://u:…@h password=…"
    )
