"""Whatever moves marks is shown first; and absent, excused and zero are three things."""

import csv
import io
from datetime import timedelta

import pytest
from bs4 import BeautifulSoup
from django.utils import timezone

from courses.models import Role
from exams.sittings import set_release
from grader.scoring.scores import score_variant
from grader.variants import find_or_draw_variant
from tests.support.exams import Sitter, make_exam
from tests.support.factories import answer, assign, enrol, make_variant
from tests.support.reading import read, read_all
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


def moment(**delta):
    return f"{timezone.now() + timedelta(**delta):%Y-%m-%dT%H:%M}"


def teach(client, assignment):
    client.force_login(enrol(assignment.course, Role.INSTRUCTOR))
    return f"/assignments/{assignment.pk}/"


def press(client, url, page, button):
    form = BeautifulSoup(page.text, "html.parser").select_one("form:has([name=confirmed])")
    fields = {}
    for field in form.select("input"):
        fields.setdefault(field["name"], []).append(field["value"])
    return client.post(url, {**fields, button: ""})


def score(variant):
    variant.problem.refresh_from_db()
    variant.problem.assignment.refresh_from_db()
    return score_variant(variant=variant).score


TERMS = {"title": "Sheet", "feedback": "at_once", "solutions": "never", "follow_through_share": 75}


def test_earlier_deadline_shows_who_loses_before_it_is_saved(client):
    variant = make_variant()
    answer(variant, "P", "200 W")
    url = teach(client, variant.problem.assignment) + "terms/"
    times = {"opens_at": moment(days=-1), "due_at": moment(hours=-1), "late_until": moment(days=1)}
    page = client.post(url, TERMS | times | {"late_penalty": 25})
    assert ("Gains: 0. Losses: 1." in page.text, score(variant)) == (True, 2)
    assert f'value="{times["due_at"]}"' in press(client, url, page, "back").text
    assert score(variant) == 2
    press(client, url, page, "confirmed")
    assert score(variant) == 1.5


def test_change_that_moves_no_mark_is_saved_at_once(client):
    variant = make_variant()
    answer(variant, "P", "200 W")
    url = teach(client, variant.problem.assignment)
    times = {"opens_at": moment(days=-1), "due_at": moment(days=1)}
    assert client.post(url + "terms/", TERMS | times).url == url


def test_points_and_extensions_are_shown_first_too(client, clock):
    variant = make_variant()
    answer(variant, "R", "0.4 K/W")
    clock(days=8)
    answer(variant, "P", "200 W")
    url = teach(client, variant.problem.assignment)
    for end, form, told, after in (
        ("extensions/", {"students": variant.student_id, "due_at": moment(days=1)}, "1. L", 3),
        (f"items/{variant.problem_id}/", {"points": 8}, "1. L", 6),
        ("extensions/", {"withdraw": variant.student_id}, "0. Losses: 1", 2),
    ):
        before, page = score(variant), client.post(url + end, form)
        assert (f"Gains: {told}" in page.text, score(variant)) == (True, before)
        press(client, url + end, page, "confirmed")
        assert score(variant) == after


def test_instructor_is_told_what_fresh_values_cannot_protect(client, clock):
    variant = make_variant(SPHERE)
    clock(days=8)
    client.force_login(variant.student)
    client.get(f"/assignments/{variant.problem.assignment_id}/problems/1/solution/")
    url = teach(client, variant.problem.assignment) + "extensions/"
    page = client.post(url, {"students": variant.student_id, "due_at": moment(days=1)})
    assert "has read 1 solution" in read(page)
    assert read_all(page, ".warning li") == ["Insulated spherical tank, part 1"]


def export(client, course, name="totals.csv"):
    text = client.get(f"/courses/{course.pk}/scores/{name}").content.decode("utf-8-sig")
    return [row[4:] for row in csv.reader(io.StringIO(text))][1:]


def test_absent_excused_and_zero_are_three_things(client, clock):
    exam = make_exam("online")
    homework = assign(course=exam.course)
    blank, absent, excused = (Sitter(exam, start=start) for start in (True, False, False))
    answer(find_or_draw_variant(problem=homework, student=excused.user), "P", "200 W")
    url = teach(client, exam)
    client.post(f"{url}students/{excused.user.pk}/excuse/", {"reason": "In hospital"})
    assert export(client, exam.course) == [["", "", "", "8"]] * 2 + [["EXC", "2", "2", "4"]]
    assert "under way" in client.get(f"{url}students/{blank.user.pk}/").text
    clock(days=8)
    assert (blank.score, absent.score) == (0, 0)
    set_release(assignment=exam, shows_marks=True)
    teach(client, exam)
    assert export(client, exam.course) == [
        ["0", "ABS", "0", "8"],
        ["ABS", "ABS", "", "8"],
        ["EXC", "2", "2", "4"],
    ]
    assert {row[4] for row in export(client, exam.course, "parts.csv")} == {"0", "2", "ABS", "EXC"}
    client.post(f"{url}students/{excused.user.pk}/excuse/", {"withdraw": ""})
    assert export(client, exam.course)[2] == ["ABS", "2", "2"]


def test_refused_override_keeps_its_reason(client):
    variant = make_variant()
    url = teach(client, variant.problem.assignment)
    url += f"students/{variant.student_id}/items/{variant.problem_id}/"
    page = client.post(url, {"part": "P", "points": "9", "reason": "Sound <method>"}).text
    assert page.count('value="Sound &lt;method&gt;"') == 1
    assert "Give between 0 and 2." in page
