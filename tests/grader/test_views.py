import re
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from courses.models import Role
from grader.models import Submission, Variant
from grader.variants import find_or_draw_variant
from problems.shipped import list_bank
from solver.notation.numerals import Numeral
from tests.support.factories import CourseFactory, answer, assign, enrol, make_variant

pytestmark = pytest.mark.django_db

SCRIPT = {"HX-Request": "true"}


@pytest.fixture
def visit(client):
    def open_as_owner(variant):
        client.force_login(variant.student)
        return f"/assignments/{variant.problem.assignment_id}/problems/1/"

    return open_as_owner


def text_of(response):
    return " ".join(re.sub(r"<[^>]*>", " ", response.text).split())


def test_stranger_is_sent_to_sign_in_and_a_script_is_told_so(client):
    assert client.get("/").url == "/accounts/login/?next=/"
    assert client.get("/", headers=SCRIPT).status_code == 401
    assert client.get("/accounts/signup/").status_code == 404


@pytest.mark.parametrize("role", Role)
def test_member_of_another_course_finds_nothing(client, visit, role):
    variant = make_variant()
    url = visit(variant)
    client.force_login(enrol(CourseFactory(), role))
    scores = f"/courses/{variant.problem.assignment.course_id}/scores/"
    for path in (url, f"{url}solution/", f"{url}parts/1/verdict/", scores):
        assert client.get(path).status_code == 404
    for path in (f"{url}parts/1/answer/", f"{url}parts/1/reading/"):
        assert client.post(path, {"answer": "0.4 K/W"}).status_code == 404
    assert (Variant.objects.count(), Submission.objects.count()) == (1, 0)


def test_classmate_at_the_same_address_gets_their_own_variant(client, visit):
    variant = make_variant()
    answer(variant, "R", "0.1234 K/W")
    url, course = visit(variant), variant.problem.assignment.course
    classmate = enrol(course)
    client.force_login(classmate)
    assert "0.1234" not in client.get(url).text
    client.post(f"{url}parts/2/answer/", {"answer": "5 W", "variant": variant.pk}, headers=SCRIPT)
    assert Submission.objects.get(part="P").variant.student == classmate
    assert client.get(f"/courses/{course.pk}/scores/").status_code == 404


def test_assignment_is_hidden_from_students_until_it_opens(client, visit):
    variant = make_variant(opens_at=timezone.now() + timedelta(hours=1))
    url = visit(variant)
    assert client.get(url).status_code == 404
    assert "Trial" not in client.get("/").text
    client.force_login(enrol(variant.problem.assignment.course, Role.INSTRUCTOR))
    assert "A word for colleagues." in client.get(url).text


@pytest.mark.parametrize("slug", list_bank())
def test_no_reference_or_note_reaches_the_browser_before_the_solution(client, visit, slug):
    problem = assign(list_bank()[slug].read_text(encoding="utf-8"))
    variant = find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
    url = visit(variant)
    pages = [client.get(url).text, client.get(f"{url}solution/").text]
    shown = re.sub(r'(?:class="|src="data:)[^"]*"|value="[\w-]{32,}"', "", "".join(pages)).replace(
        "\u202f", ""
    )
    givens = " ".join(given["value"] for given in variant.draw["givens"].values())
    for reference in variant.references.values():
        secrets = [f'"{name}"' for name in reference.get("correct", ())]
        if "value" in reference:
            secrets += [Numeral.to_figures(reference["value"], 5).digits]
        assert not [s for s in secrets if s in shown and s not in givens]
    assert 'class="result"' not in shown
    assert "For instructors only" not in shown


@pytest.mark.parametrize(
    ("policy", "statuses"),
    [
        ("never", [403, 403, 403]),
        ("after_due", [403, 403, 200]),
        ("when_finished", [403, 200, 200]),
    ],
)
def test_solution_opens_as_the_assignment_says(client, visit, policy, statuses):
    variant = make_variant(solutions=policy, attempts=1)
    url = visit(variant) + "solution/"
    answer(variant, "R", "0.4 K/W")
    answer(variant, "P", "3 W")
    seen = [client.get(url).status_code]
    answer(variant, "E", "3 J")
    seen.append(client.get(url).status_code)
    with time_machine.travel(variant.problem.assignment.due_at + timedelta(seconds=1)):
        seen.append(client.get(url).status_code)
    assert seen == statuses


@pytest.mark.parametrize("shows_hints", [True, False])
def test_assignment_can_turn_hints_off(client, visit, shows_hints):
    variant = make_variant(shows_hints=shows_hints)
    answer(variant, "R", "2.5 K/W")
    page = client.get(visit(variant)).text
    assert ("upside down" in page, "Think of Ohm" in page) == (shows_hints, shows_hints)


def test_reading_is_the_same_for_right_and_wrong_and_stores_nothing(client, visit):
    url = visit(make_variant()) + "parts/2/reading/"
    right, wrong, alien = (
        client.post(url, {"answer": a}).text for a in ("200 W", "300 W", "300 J")
    )
    assert "<mn>200</mn>" in right
    assert right.replace("200", "300") == wrong == alien.replace(">J<", ">W<")
    assert not Submission.objects.exists()


def test_typed_markup_stays_text(client, visit):
    variant = make_variant()
    url, text = visit(variant), '3 <img x>"$x$'
    answer(variant, "P", text)
    for response in (client.get(url), client.post(f"{url}parts/2/reading/", {"answer": text})):
        assert "<img x" not in response.text
        assert "&lt;" in response.text


def test_old_key_with_new_text_is_a_new_answer(client, visit):
    url = visit(make_variant()) + "parts/2/answer/"
    for text in ("1 W", "2 W", "1 W"):
        client.post(url, {"answer": text, "key": "same"}, headers=SCRIPT)
    assert [s.text for s in Submission.objects.order_by("pk")] == ["1 W", "2 W"]


def test_answer_is_read_in_the_language_of_the_page_that_sent_it(client, visit):
    url = visit(make_variant()) + "parts/2/answer/"
    client.post("/language/", {"language": "en"})
    client.post(url, {"answer": "1,400 W", "language": "fr"}, headers=SCRIPT)
    assert Submission.objects.get().language == "fr"


def test_chosen_language_follows_the_person_to_another_browser(client, visit):
    variant = make_variant()
    visit(variant)
    client.post("/language/", {"language": "fr"})
    client.cookies.clear()
    visit(variant)
    assert "Devoirs" in client.get("/", headers={"Accept-Language": "en"}).text


def test_refused_text_comes_back_in_its_field(client, visit):
    response = client.post(visit(make_variant()) + "parts/2/answer/", {"answer": "7" * 301})
    assert response.status_code == 422
    assert f'value="{"7" * 301}"' in response.text
    assert "the limit is 300 characters" in response.text


def test_late_answer_is_stored_and_shows_no_verdict(client, visit):
    variant = make_variant(solutions="never", opens_at=timezone.now() - timedelta(days=8))
    answer(variant, "P", "200 W")
    page = text_of(client.get(visit(variant)))
    assert "Not counted 200 W This answer is stored, but it arrived after the deadline." in page
    assert "Correct" not in page


def test_instructor_sees_why_an_answer_is_pending(client):
    variant = make_variant()
    grade = answer(variant, "P", "1 W")
    Submission.objects.filter(pk=grade.submission_id).update(
        retry_at=timezone.now(), failures=1, last_failure="TimeoutError()"
    )
    course = variant.problem.assignment.course
    client.force_login(enrol(course, Role.INSTRUCTOR))
    assert "TimeoutError()" in client.get(f"/courses/{course.pk}/scores/").text
