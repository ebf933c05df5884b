import re

import pytest

from courses.models import Role, User
from courses.people.accounts import first_account_path, vouched_for
from courses.people.enrolment import set_join_code
from tests.support.factories import CourseFactory, enrol

pytestmark = pytest.mark.django_db

PASSWORD = "a long and odd phrase"
ACCOUNT = {"first_name": "A", "last_name": "B", "password1": PASSWORD, "password2": PASSWORD}
NEW_PASSWORD = {"new_password1": PASSWORD, "new_password2": PASSWORD}


def link_in(text):
    return re.search(r"/accounts/password/\d+/[\w-]+/", text)[0]


def test_first_link_works_once_and_its_account_invites_instructors(client):
    client.post(first_account_path(), {**ACCOUNT, "username": "First@example.org"})
    assert (
        client.post(first_account_path(), {**ACCOUNT, "username": "x@example.org"}).status_code
        == 404
    )
    link = link_in(client.post("/instructors/", {"email": "second@example.org"}).text)
    assert client.post(link, NEW_PASSWORD).url == "/"
    assert [client.get(path).status_code for path in (link, "/courses/new/", "/instructors/")] == [
        404,
        200,
        404,
    ]
    client.logout()
    assert (
        client.post("/accounts/login/", {"login": "FIRST@example.org", "password": PASSWORD}).url
        == "/"
    )


def test_with_a_mail_server_links_go_by_mail_and_are_not_shown(client, settings, mailoutbox):
    settings.SENDS_MAIL = True
    course = CourseFactory()
    client.force_login(enrol(course, Role.INSTRUCTOR))
    page = client.post(
        f"/courses/{course.pk}/people/", {"email": "s@example.org", "role": "student"}
    )
    assert "1 link is being sent" in page.text
    assert link_in(mailoutbox[0].body) not in page.text
    client.post(link_in(mailoutbox[0].body), NEW_PASSWORD)
    client.logout()
    replies = [
        client.post("/accounts/password/lost/", {"email": f"{x}@example.org"}).url for x in "Sz"
    ]
    assert replies == ["/accounts/login/"] * 2
    assert [(mail.subject, mail.to) for mail in mailoutbox] == [
        ("Your invitation to Ailette", ["s@example.org"]),
        ("Your Ailette password", ["s@example.org"]),
    ]


def test_instructor_cannot_take_over_an_account_that_opens_another_course():
    ours, theirs = CourseFactory(), CourseFactory()
    instructor, own = enrol(ours, Role.INSTRUCTOR), enrol(ours, password="set")
    others = [
        enrol(theirs, password="set"),
        enrol(theirs, Role.ASSISTANT, password="!"),
        enrol(theirs, Role.INSTRUCTOR),
    ]
    newcomer = enrol(theirs, password="!")
    for user in (*others, newcomer):
        ours.memberships.create(user=user, role=Role.STUDENT)
    assert vouched_for(by=instructor, users=User.objects.order_by("pk")) == [own, newcomer]


def test_joining_by_code(client):
    course = CourseFactory()
    set_join_code(course=course, is_open=True)
    typed = f" {course.join_code[:4].lower()}-{course.join_code[4:]}"
    assert (
        "No course has this code"
        in client.post("/join/", {**ACCOUNT, "username": "a", "code": "-"}).text
    )
    assert (
        client.post("/join/", {**ACCOUNT, "username": "a@example.org", "code": typed}).status_code
        == 200
    )
    assert (
        client.post("/join/", {**ACCOUNT, "username": "a", "number": "007", "code": typed}).url
        == "/"
    )
    assert [(m.user.username, m.role, m.number) for m in course.memberships.all()] == [
        ("a", "student", "007")
    ]
    course.memberships.update(is_active=False)
    assert "You were removed" in client.post("/join/", {"code": typed}).text


def test_last_instructor_cannot_leave(client):
    course = CourseFactory()
    client.force_login(user := enrol(course, Role.INSTRUCTOR))
    page = client.post(f"/courses/{course.pk}/people/{user.pk}/", {"role": "instructor"})
    assert "A course needs an instructor" in page.text
    assert course.memberships.get().is_active
