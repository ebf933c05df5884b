"""A formula of several readings, from the preview to the verdict."""

import pytest
from bs4 import BeautifulSoup

from courses.models import FeedbackPolicy
from grader.answers.marking import mark_submission
from grader.models import Submission
from grader.scoring.scores import score_variant
from tests.support.factories import answer, make_variant
from tests.support.templates import source_of

pytestmark = pytest.mark.django_db

RATIOS = source_of("""
    givens: {a: {value: 3}, b: {value: 5}}
    parts:
      - {name: half, kind: expression, answer: a*b/2, symbols: [a, b], ask: Write.}
      - {name: inverse, kind: expression, answer: 1/(2*a*b), symbols: [a, b], ask: Write.}
      - {name: sum, answer: a + b, tolerance: 0.5%, ask: Find.}
""")


def open_page(client, **settings):
    variant = make_variant(RATIOS, **settings)
    client.force_login(variant.student)
    return variant, f"/assignments/{variant.problem.assignment_id}/problems/1/"


def picks_in(response):
    return [
        each["value"]
        for each in BeautifulSoup(response.text, "html.parser").select(".picks button")
    ]


def test_student_is_asked_at_no_cost_and_answers_with_one_click_and_no_script(client):
    variant, url = open_page(client)
    assert answer(variant, "half", "1/2ab").verdict == "invalid"
    assert sorted(picks := picks_in(client.get(url))) == ["1/(2*a)*b", "1/(2*a*b)", "1/2*a*b"]
    client.post(f"{url}parts/1/answer/", {"answer": "1/2ab", "picked": "1/2*a*b"})
    mark_submission(submission_id=Submission.objects.latest("pk").pk)
    part = score_variant(variant=variant).parts["half"]
    assert (part.credit, part.attempts_left, picks[0]) == (1, 2, "1/(2*a*b)")
    assert picks_in(client.get(url)) == []


def test_usual_reading_is_taken_and_the_others_are_offered(client):
    variant, url = open_page(client)
    reading = client.post(f"{url}parts/2/reading/", {"answer": "1/2ab"})
    assert "Reads as" in reading.text
    assert len(picks_in(reading)) == 2
    assert answer(variant, "inverse", "1/2ab").verdict == "correct"


def test_where_verdicts_are_hidden_being_asked_tells_nothing(client):
    variant, url = open_page(client, feedback=FeedbackPolicy.AFTER_DUE)
    one, other = (client.post(f"{url}parts/{n}/reading/", {"answer": "1/2ab"}) for n in (1, 2))
    assert (one.text, len(picks_in(one))) == (other.text, 3)
    one, other = (answer(variant, part, "1/2ab") for part in ("half", "inverse"))
    assert (one.verdict, one.message) == ("invalid", other.message)


def test_precision_stands_beside_the_box(client):
    _, url = open_page(client)
    assert "to within 0.5\u00a0%" in client.get(url).text
    assert "à 0,5\u00a0% près" in client.get(url, headers={"Accept-Language": "fr"}).text
