import re
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Role
from exams.sittings import SittingError, add_time, set_release
from grader.models import Submission
from tests.support.exams import Sitter, make_exam
from tests.support.factories import enrol
from tests.support.reading import read, read_all

pytestmark = pytest.mark.django_db


def test_saved_answers_are_marked_when_time_is_up_with_no_browser(clock):
    sitter = Sitter(make_exam("online"))
    sitter.type(R="0.5 K/W", P="1 W")
    sitter.type(P="160 W")
    clock(minutes=59)
    assert (sitter.score, Submission.objects.count()) == (0, 0)
    clock(minutes=2)
    assert sitter.type(E="6000 J")["isSaved"] is False
    assert [sitter.score, sitter.score, Submission.objects.count()] == [
        Decimal("1.5"),
        Decimal("1.5"),
        2,
    ]


def test_text_typed_last_wins_whichever_tab_sends_last(clock):
    sitter = Sitter(make_exam("online"))
    sitter.type(P="200 W")
    (answer,) = sitter.type(ago=30, P="old")["answers"].values()
    assert answer["text"] == "200 W"
    sitter.type(ago=-3600, P="from a fast clock")
    clock(seconds=1)
    assert [a["text"] for a in sitter.type(P="last")["answers"].values()] == ["last"]


def test_plain_form_saves_only_what_it_changed():
    sitter = Sitter(make_exam("online"))
    sitter.type(R="0.4 K/W")
    r, p = (f"a-{sitter.exam.problems.get().pk}-{part}" for part in "RP")
    form = {r: "", f"was:{r}": "", p: "200 W", f"was:{p}": "", "hand_in": ""}
    assert "The exam is over" in sitter.client.post(sitter.url + "save/", form, follow=True).text
    assert sitter.score == 3


def test_start_needs_the_window_and_the_code(clock):
    exam = make_exam("online", access_code="Blue 42", opens_at=timezone.now() + timedelta(hours=1))
    sitter = Sitter(exam, start=False)
    assert "Resistance." not in sitter.start("Blue 42")
    clock(hours=2)
    assert "not the access code" in sitter.start("red")
    assert "Resistance." in sitter.start(" blue42")
    started = sitter.sitting.started_at
    clock(minutes=5)
    sitter.start("Blue 42")
    assert sitter.sitting.started_at == started


def test_window_cuts_a_late_start_but_not_extra_time(clock):
    exam = make_exam("online", due_at=timezone.now() + timedelta(minutes=40))
    plain, helped = Sitter(exam), Sitter(exam, start=False)
    helped.user.memberships.update(extra_time=Decimal("0.3333"))
    add_time(assignment=exam, student_ids=[helped.user.pk], minutes=5, reopens=True)
    helped.start()
    add_time(assignment=exam, student_ids=[plain.user.pk, helped.user.pk], minutes=3, reopens=False)
    left = [(s.sitting.ends_at - timezone.now()) / timedelta(minutes=1) for s in (plain, helped)]
    assert left == [43, 68]


def test_reopened_sitting_counts_only_its_last_answers(clock):
    sitter = Sitter(make_exam("online"))
    sitter.type(R="0.5 K/W", P="160 W", E="6000 J", more={"hand_in": ""})
    assert sitter.score == Decimal("2.5")
    add_time(assignment=sitter.exam, student_ids=[sitter.user.pk], minutes=5, reopens=True)
    clock(minutes=1)
    sitter.type(R="0.4 K/W", E="")
    clock(minutes=5)
    assert sitter.score == 1


def test_no_route_tells_right_from_wrong_until_the_release(clock):
    exam = make_exam("online")
    right, wrong = Sitter(exam), Sitter(exam)
    problem = f"/assignments/{exam.pk}/problems/1/"

    def seen(sitter, text):
        pages = [sitter.client.get(url).text for url in ("/", sitter.url)]
        pages.append(str(sitter.type()))
        own = rf'{sitter.user.username}|\bU\d\b|{text}|value="\w{{64}}"|exam:\d+'
        return [re.sub(own, "", page) for page in pages]

    right.type(P="201 W")
    wrong.type(P="301 W")
    with pytest.raises(SittingError, match="still writing"):
        set_release(assignment=exam, shows_marks=True)
    clock(minutes=61)
    assert (right.score, wrong.score) == (2, 0)
    assert seen(right, r"\b201\b") == seen(wrong, r"\b301\b")
    statuses = {
        right.client.get(problem + end).status_code for end in ("", "solution/", "parts/2/verdict/")
    }
    statuses |= {
        right.client.post(f"{problem}parts/2/{end}/", {"answer": "1 W"}).status_code
        for end in ("answer", "reading")
    }
    assert statuses == {404}

    set_release(assignment=exam, shows_marks=True)
    assert "2 / 4 points" in read(right.client.get("/"))
    assert "Incorrect" in wrong.client.get(problem).text
    assert wrong.client.get(problem + "solution/").status_code == 200
    assert wrong.client.post(problem + "parts/2/answer/", {"answer": "200 W"}).status_code == 422
    assert "not open now" in Sitter(exam, start=False).start()


def test_trial_by_staff_freezes_nothing_and_can_be_started_again(client):
    exam = make_exam("online", is_published=False)
    client.force_login(enrol(exam.course, Role.INSTRUCTOR))
    for _ in range(2):
        assert "your own trial" in client.post(f"/exams/{exam.pk}/start/", follow=True).text
    exam.refresh_from_db()
    assert (exam.is_frozen, exam.sittings.count()) == (False, 1)


def test_invigilator_is_told_to_release_only_once_nobody_writes(client, clock):
    sitter = Sitter(make_exam("online"))
    client.force_login(enrol(sitter.exam.course, Role.INSTRUCTOR))
    assert read_all(client.get(sitter.url + "sittings/"), "#counts .notice a") == []
    clock(minutes=61)
    page = client.get(sitter.url + "sittings/")
    assert read_all(page, "#counts .notice a") == ["Go and release them"]
    assert read_all(page, "#sitters .pill") == ["Finished"]
