"""A student who came by a roster file, and then by the LMS."""

import pytest

from courses.models import Role, User
from courses.people.accounts import vouched_for
from grader.variants import find_or_draw_variant
from lms.models import Identity
from tests.lms.steps import arrive, ask_now, sent, show_tab
from tests.support.factories import CourseFactory, answer, enrol
from tests.support.platform import INSTRUCTOR, LEARNER

ADDRESS = "ana@example.org"


def add(course, number="00123", role=Role.STUDENT, **fields):
    """As a roster file does."""
    usual = {"first_name": "Ana", "last_name": "Lms", "email": ADDRESS, "password": "!"}
    user = enrol(course, role, **usual | fields)
    user.memberships.update(number=number)
    return user


@pytest.fixture(params=["launch", "roster"])
def meet(request, lms, linked):
    """Return the account that the LMS's Ana gets, or None while she has yet to choose."""

    def meet(number="", email="", roles=LEARNER):
        if request.param == "launch":
            lms.launch("ana", roles, number=number, email=email)
        else:
            known = {"lis_person_sourcedid": number, "email": email, "name": "Ana Lms"}
            lms.members.append({"user_id": "ana", "roles": roles, **known})
            ask_now(linked)
        return User.objects.filter(identities__subject="ana").first()

    return meet


@pytest.mark.parametrize(
    ("here", "there", "is_same"),
    [
        ({}, {"number": "123"}, True),
        ({"number": "e45", "email": ""}, {"number": "00E45", "email": ADDRESS}, True),
        ({"password": "chosen"}, {"email": "Ana@Example.org"}, True),
        ({}, {"number": "123", "email": "ana@campus.example.org"}, True),
        ({"last_name": "Diaz"}, {"number": "999", "email": ADDRESS}, False),
        ({"first_name": "Bob", "last_name": "Roy"}, {"number": "123"}, False),
        ({"number": "0"}, {"number": "00"}, False),
        ({}, {"number": "1230"}, False),
        ({}, {}, False),
    ],
)
def test_account_is_found_by_number_or_address_unless_in_doubt(linked, meet, here, there, is_same):
    user = add(linked.course, **here)
    assert (meet(**there) == user, linked.course.memberships.count()) == (is_same, 3 - is_same)


def test_number_and_address_of_two_members_find_neither(linked, meet):
    both = add(linked.course, email=""), add(linked.course, number="7")
    assert meet("123", ADDRESS) not in (None, *both)


def test_account_of_another_course_is_not_looked_at(linked, meet):
    user = add(CourseFactory())
    assert meet("123", ADDRESS) not in (None, user)


def test_account_that_the_platform_already_gave_is_not_given_twice(lms, linked, meet):
    user = add(linked.course)
    Identity.objects.create(issuer=lms.url, subject="first", user=user)
    assert meet("123", ADDRESS) not in (None, user)


@pytest.mark.parametrize("case", ["assistant", "author", "elsewhere", "joined", "promoted"])
def test_account_that_opens_more_takes_signing_in(lms, linked, meet, case):
    user = add(
        linked.course,
        role=Role.ASSISTANT if case == "assistant" else Role.STUDENT,
        is_staff=case == "author",
        email="" if case == "joined" else ADDRESS,
        password="chosen",
    )
    if case == "elsewhere":
        user.memberships.create(course=CourseFactory(), role=Role.STUDENT)
    roles = INSTRUCTOR if case == "promoted" else LEARNER
    assert meet("123", ADDRESS, roles) is None
    page = lms.launch("ana", roles, number="123")
    assert "If it is yours, sign in to it" in page.text
    page.client.post("/lti/arrive/", {"account": "mine"})
    assert not user.identities.exists()
    page.client.force_login(user)
    page.client.post("/lti/arrive/", {"account": "mine"})
    assert (user.identities.get().subject, linked.course.memberships.count()) == ("ana", 2)


def test_address_that_the_platform_has_not_verified_finds_nobody(lms, linked):
    user = add(linked.course)
    assert arrive(lms, "ana", email=ADDRESS, claims={"email_verified": False}) != user


def test_two_people_of_a_roster_with_one_number_get_neither_the_account(lms, linked):
    user = add(linked.course)
    lms.members += [{"user_id": n, "roles": LEARNER, "lis_person_sourcedid": "123"} for n in "ab"]
    assert "Ana Lms" in ask_now(linked).partition("grades go to no LMS")[2]
    assert not user.identities.exists()
    assert [m.number for m in linked.course.memberships.exclude(number="")] == ["00123"]


def test_earlier_work_goes_to_the_lms_and_no_invitation_opens_the_account_again(lms, linked):
    user, other = add(linked.course), enrol(CourseFactory(), Role.INSTRUCTOR)
    answer(find_or_draw_variant(problem=linked.problem, student=user), "P", "200 W")
    assert arrive(lms, "ana", number="123", custom=linked.custom) == user
    assert (sent(lms), "go to no LMS" in show_tab(linked)) == ([("c1", "ana", 2, 4)], False)
    user.memberships.create(course=other.memberships.get().course, role=Role.STUDENT)
    assert vouched_for(by=other, users=[User.objects.get(pk=user.pk)]) == []
