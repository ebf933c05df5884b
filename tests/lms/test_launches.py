import re

import jwt
import pytest
from django.utils import timezone

from courses.models import Course, User
from lms.lti.claims import CLAIM
from lms.models import Launch
from tests.lms.steps import only
from tests.support.factories import UserFactory
from tests.support.platform import INSTRUCTOR, LEARNER, ROLE, make_key


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        (LEARNER, "student"),
        (["Instructor"], "instructor"),
        ([*INSTRUCTOR, f"{ROLE}/Instructor#TeachingAssistant"], "assistant"),
        (
            [*LEARNER, "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
            "student",
        ),
        ([f"{ROLE}#Mentor"], None),
    ],
)
def test_role_in_the_lms_course_is_the_role_here(lms, linked, roles, role):
    page = lms.launch("ana", roles)
    if "Make a new account" in page.text:
        page = page.client.post("/lti/arrive/", {"account": "new"}, follow=True)
    members = linked.course.memberships.filter(user__first_name="Ana")
    assert ([m.role for m in members], page.status_code) == (([role], 200) if role else ([], 403))


def test_identity_is_issuer_and_subject_and_never_the_address(lms, linked):
    victim = UserFactory(email="ana@example.org", username="ana@example.org")
    pages = [lms.launch(name, email="ana@example.org") for name in ("ana", "ben", "ana")]
    first, second, again = (page.wsgi_request.user for page in pages)
    assert first == again
    assert len({first, second, victim}) == 3
    assert first.email == ""


def test_next_student_at_a_shared_computer_gets_their_own_account(lms, linked):
    page = lms.launch("ben", client=lms.launch("ana").client)
    assert page.wsgi_request.user.first_name == "Ben"


def test_student_cannot_open_a_course_that_is_not_linked(lms):
    assert "not linked yet" in lms.launch("ana").text
    assert not User.objects.exists()


def test_several_lms_courses_share_one_course(lms, linked):
    lms.launch("ida", INSTRUCTOR, linked.client, context="c2")
    linked.client.post("/lti/arrive/", {"course": linked.course.pk})
    for user, context in (("ana", "c1"), ("ben", "c2")):
        lms.launch(user, context=context)
    assert (Course.objects.count(), linked.course.memberships.count()) == (1, 3)


@pytest.mark.parametrize(
    ("details", "cause"),
    [
        ({"lifetime": -120}, "has expired"),
        ({"claims": {"aud": "another"}}, "meant for another"),
        ({"claims": {"aud": ["ailette", "another"], "azp": "another"}}, "meant for another"),
        ({"claims": {"iss": "https://another.example.org"}}, "meant for another"),
        ({"claims": {CLAIM + "deployment_id": "d9"}}, "meant for another"),
        (
            {"claims": {CLAIM + "target_link_uri": "https://another.example.org/"}},
            "meant for another",
        ),
        ({"claims": {CLAIM + "context": None}}, "context/id"),
        ({"claims": {"sub": ""}}, "sub"),
        ({"picks": True}, "Your role"),
    ],
)
def test_unsound_launch_is_refused_with_its_cause(lms, linked, details, cause):
    page = lms.launch("ana", **details)
    assert (page.status_code, cause in page.text, User.objects.count()) == (403, True, 1)


def test_replayed_launch_is_refused_under_its_own_state_or_a_new_one(lms, linked):
    client = lms.browser()
    form, fresh = lms.sign(client, "ana"), lms.sign(client, "ana")
    assert client.post("/lti/launch/", form).status_code == 302
    for replay in (form, {**form, "state": fresh["state"]}):
        assert "already used" in client.post("/lti/launch/", replay).text


def test_token_that_the_platform_did_not_sign_is_refused(lms, linked):
    client = lms.browser()
    form = lms.sign(client, "ana")
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    header = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
    ways = [(make_key("stranger")[1], "RS256"), ("s" * 40, "HS256"), (None, "none")]
    for token in ("", "a.b.c", "é", *(jwt.encode(claims, *way, headers=header) for way in ways)):
        page = client.post("/lti/launch/", {**form, "id_token": token})
        assert (page.status_code, "not signed by the platform" in page.text) == (403, True)


def test_platform_whose_keys_are_down_is_named(lms):
    lms.broken.add("/keys")
    assert "keys could not be read" in lms.launch("ana").text


def test_launch_begun_elsewhere_signs_nobody_in_without_a_click_and_serves_once(lms, linked):
    victim = lms.browser()
    door = victim.post("/lti/launch/", lms.sign(lms.browser(), "ana"))["Location"]
    for page in (
        victim.get(door),
        victim.post(door, headers={"origin": "https://another.example.org"}),
    ):
        assert "Ana Lms" in page.text
    assert "_auth_user_id" not in victim.session
    assert (
        victim.post(
            door, headers={"origin": "http://localhost"}, follow=True
        ).wsgi_request.user.first_name
        == "Ana"
    )
    assert lms.browser().get(door).status_code == 403


def test_deep_link_returns_the_chosen_assignment(lms, linked):
    page = lms.launch("ida", INSTRUCTOR, picks=True)
    page = page.client.post(page.wsgi_request.path + "pick/", linked.custom)
    token = re.search(r'name="JWT" value="([^"]+)"', page.text)[1]
    (item,) = lms.configuration.validate_deeplinking_resp({"JWT": token})
    assert (item["custom"]["assignment"], item["lineItem"]["scoreMaximum"]) == (
        linked.custom["assignment"],
        4,
    )
    assert "opaque" in lms.configuration.tool_validate_and_decode(token).values()


def test_logins_are_throttled_by_address_whatever_their_method(lms, settings, time_machine):
    settings.TRY_LIMITS = {**settings.TRY_LIMITS, "launch": (4, 1)}
    time_machine.move_to(timezone.now())
    client, url = lms.browser(), lms.begin("ana")
    replies = [send(url) for send in (client.get, client.post) * 3]
    assert [reply.status_code for reply in replies] == [302] * 4 + [429] * 2
    assert ("Wait a minute" in replies[-1].text, Launch.objects.count()) == (True, 4)
    assert client.get(url, REMOTE_ADDR="127.0.0.9").status_code == 302
    rotating = [client.get(url, REMOTE_ADDR=f"2001:db8::{n}").status_code for n in range(5)]
    assert rotating == [302] * 4 + [429]
    time_machine.shift(61)
    assert client.get(url).status_code == 302


@only("canvas")
def test_class_behind_one_address_gets_in(lms):
    client, url = lms.browser(), lms.begin("ana")
    assert {client.get(url).status_code for _ in range(400)} == {302}
