import pytest

from courses.models import Course, Membership, User
from courses.people.enrolment import set_membership
from lms.models import Enrolment, Platform
from tests.lms.steps import arrive, ask_now, only, show_tab
from tests.support.factories import UserFactory
from tests.support.platform import ASSISTANT, INSTRUCTOR, LEARNER

NEW_COURSE = {"title": "Mine", "time_zone": "UTC"}


def role_of(name):
    member = Membership.objects.get(user__identities__subject=name)
    return member.role if member.is_active else None


def list_as(lms, linked, roles, **details):
    lms.members[1:] = [{"user_id": "tom", "roles": roles, **details}] if roles else []
    ask_now(linked)
    return role_of("tom")


def launch_as(lms, roles):
    arrive(lms, "tom", roles)
    return role_of("tom")


def set_trust(lms, is_trusted):
    (client := lms.browser()).force_login(UserFactory(is_superuser=True))
    form = {
        **lms.settings,
        "is_active": "on",
        **({"trusts_instructors": "on"} if is_trusted else {}),
    }
    return client.post(f"/platforms/{Platform.objects.get().pk}/", form, follow=True)


def open_rights(lms, user):
    (client := lms.browser()).force_login(user)
    return [client.get(url).status_code for url in ("/bank/", "/courses/new/")]


@only("moodle")
def test_non_editing_teacher_keeps_the_role_of_their_launch(lms, linked):
    assert list_as(lms, linked, INSTRUCTOR, non_editing=True) == "student"
    for _day in range(2):
        assert launch_as(lms, INSTRUCTOR) == "instructor"
        assert list_as(lms, linked, INSTRUCTOR, non_editing=True) == "instructor"


def test_teacher_who_views_the_course_as_a_student_stays_a_teacher(lms, linked):
    assert (list_as(lms, linked, INSTRUCTOR), launch_as(lms, LEARNER)) == ("instructor",) * 2


def test_roster_promotes_and_only_a_launch_that_agrees_with_it_demotes(lms, linked):
    seen = [list_as(lms, linked, roles) for roles in (LEARNER, INSTRUCTOR, LEARNER)]
    assert seen == ["student", "instructor", "instructor"]
    assert "From the LMS: Student" in show_tab(linked)
    assert launch_as(lms, LEARNER) == "student"
    assert open_rights(lms, User.objects.get(identities__subject="tom")) == [404, 404]


@only("canvas")
@pytest.mark.parametrize(
    ("roles", "by_hand"),
    [
        (LEARNER, "assistant"),
        (LEARNER, "instructor"),
        (INSTRUCTOR, "assistant"),
        (INSTRUCTOR, "student"),
        (ASSISTANT, "student"),
    ],
)
def test_role_set_by_hand_outlives_all_that_the_lms_says(lms, linked, roles, by_hand):
    user = arrive(lms, "tom", roles)
    set_membership(course=linked.course, user=user, role=by_hand)
    for said in (roles, INSTRUCTOR, ASSISTANT, LEARNER):
        assert (list_as(lms, linked, said), launch_as(lms, said)) == (by_hand, by_hand)
    assert list_as(lms, linked, None) == (None if by_hand == "student" else by_hand)
    assert list_as(lms, linked, roles) == by_hand
    assert User.objects.get(pk=user.pk).is_staff == (by_hand == "instructor")


@only("canvas")
def test_second_change_by_hand_holds_unless_it_returns_to_the_lms(lms, linked):
    user = arrive(lms, "tom")
    for by_hand, said, then in (
        ("assistant", ASSISTANT, "assistant"),
        ("student", ASSISTANT, "student"),
        ("assistant", INSTRUCTOR, "instructor"),
    ):
        set_membership(course=linked.course, user=user, role=by_hand)
        assert launch_as(lms, said) == then


def test_member_removed_by_hand_stays_out(lms, linked):
    user = arrive(lms, "tom")
    set_membership(course=linked.course, user=user, role="student", is_active=False)
    assert [list_as(lms, linked, roles) for roles in (LEARNER, None, LEARNER)] == [None] * 3
    assert ("You were removed" in lms.launch("tom").text, role_of("tom")) == (True, None)


@only("canvas")
def test_assistant_who_left_is_dropped_and_comes_back_as_what_they_now_are(lms, linked):
    seen = [list_as(lms, linked, roles) for roles in (ASSISTANT, None, LEARNER)]
    assert seen == ["assistant", None, "student"]


def test_assistant_whom_the_roster_never_lists_stays(lms, linked):
    assert (launch_as(lms, ASSISTANT), list_as(lms, linked, None)) == ("assistant", "assistant")


def test_student_of_one_linked_course_stays_staff_through_another(lms, linked):
    lms.launch("ida", INSTRUCTOR, linked.client, context="c2")
    linked.client.post("/lti/arrive/", {"course": linked.course.pk})
    arrive(lms, "tom", ASSISTANT, context="c2")
    assert launch_as(lms, LEARNER) == "assistant"


def test_staff_from_before_roles_were_recorded_keep_theirs(lms, linked):
    set_membership(course=linked.course, user=arrive(lms, "tom"), role="assistant")
    Enrolment.objects.update(launch_role="", roster_role="", given_role="")
    assert (list_as(lms, linked, LEARNER), launch_as(lms, LEARNER)) == ("assistant", "assistant")


def test_new_platform_is_not_trusted_unless_ticked(client, db):
    client.force_login(UserFactory(is_superuser=True))
    assert client.get("/platforms/").context["form"]["trusts_instructors"].value() is False


def test_trust_is_given_taken_back_and_given_again(lms, linked):
    user = arrive(lms, "tom", INSTRUCTOR)
    assert open_rights(lms, user) == [200, 200]
    set_trust(lms, False)
    assert (role_of("tom"), open_rights(lms, user)) == ("assistant", [404, 404])
    assert (list_as(lms, linked, INSTRUCTOR), launch_as(lms, INSTRUCTOR)) == ("assistant",) * 2
    assert (role_of("ida"), open_rights(lms, linked.teacher)) == ("instructor", [200, 200])
    set_trust(lms, True)
    assert (launch_as(lms, INSTRUCTOR), open_rights(lms, user)) == ("instructor", [200, 200])


def test_last_instructor_keeps_their_course_and_the_administrator_is_told(lms):
    client = lms.launch("tom", INSTRUCTOR).client
    client.post("/lti/arrive/", {"account": "new"})
    client.post("/lti/arrive/", NEW_COURSE)
    assert "solutions: Tom Lms." in set_trust(lms, False).text
    assert launch_as(lms, INSTRUCTOR) == "instructor"
    assert client.get("/courses/new/").status_code == 404


def test_untrusted_instructor_creates_no_course_until_invited(lms):
    set_trust(lms, False)
    page = lms.launch("tom", INSTRUCTOR)
    assert "you need an invitation" in page.text
    page.client.post("/lti/arrive/", {"account": "new", **NEW_COURSE})
    assert not User.objects.filter(first_name="Tom").exists()
    page.client.force_login(user := UserFactory())
    page = page.client.post("/lti/arrive/", {"account": "mine", **NEW_COURSE})
    assert ("you need an invitation" in page.text, Course.objects.count()) == (True, 0)
    User.objects.filter(pk=user.pk).update(is_staff=True)
    page.client.post("/lti/arrive/", NEW_COURSE)
    assert role_of("tom") == "instructor"
