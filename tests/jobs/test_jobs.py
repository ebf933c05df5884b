"""Slow work as its asker sees it, with a worker that is late, absent or failing."""

import io

import pytest
from bs4 import BeautifulSoup
from celery import current_app
from celery.exceptions import SoftTimeLimitExceeded
from django.test import Client
from django.utils.translation import get_language
from openpyxl import load_workbook

from courses.models import Role
from grader.reports import exports
from jobs import running, views
from jobs.models import Job
from jobs.running import Piece, run_job
from jobs.tasks import sweep_task
from operations.personal_data import erase_person
from problems.authoring.drafts import start_problem
from tests.support.exams import make_exam
from tests.support.factories import WALL, answer, enrol, make_variant
from tests.support.reading import parse

pytestmark = pytest.mark.django_db

BY_SCRIPT = {"HX-Request": "true"}


@pytest.fixture
def variant(client, monkeypatch):
    """No message reaches a worker, until the sweep sends it again."""
    monkeypatch.setattr(views, "queue_task", lambda *_, **__: False)
    monkeypatch.setattr(exports, "LARGEST_SMALL", 0)
    variant = make_variant()
    answer(variant, "P", "200 W")
    variant.teacher = enrol(variant.problem.assignment.course, Role.INSTRUCTOR)
    client.force_login(variant.teacher)
    return variant


@pytest.fixture
def work(clock):
    def work():
        clock(seconds=21)
        sweep_task()

    return work


@pytest.fixture
def editor(variant):
    problem = start_problem(source=WALL, owner_id=variant.teacher.pk)
    return f"/bank/{problem.pk}/edit/source/"


def polled_by(reply):
    return BeautifulSoup(reply.text, "html.parser").select_one(".job")["hx-get"]


def insight_of(variant):
    return f"/assignments/{variant.problem.assignment_id}/insight/"


@pytest.mark.parametrize(
    ("page", "shown"),
    [("insight", "Right at once"), ("preview", "Resistance."), ("specimen", "Power.")],
)
def test_page_comes_at_once_and_its_slow_piece_when_a_worker_has_made_it(
    client, variant, work, page, shown
):
    exam = make_exam("paper", [variant.version], course=variant.problem.assignment.course)
    urls = {
        "insight": insight_of(variant),
        "preview": f"/bank/{variant.version.problem_id}/",
        "specimen": f"/exams/{exam.pk}/preview/",
    }
    reply = client.get(urls[page])
    assert shown not in reply.text
    assert "Waiting for a worker" in client.get(polled_by(reply), headers=BY_SCRIPT).text
    work()
    piece = client.get(polled_by(reply), headers=BY_SCRIPT).text
    assert (shown in piece, "hx-get" in piece, "<html" in piece) == (True, False, False)
    assert shown in client.get(polled_by(reply)).text


def test_large_export_is_fetched_from_a_page_that_waits(client, variant, work):
    course = variant.problem.assignment.course_id
    url = client.get(f"/courses/{course}/scores/marks.xlsx").url
    assert "<progress" in client.get(url).text
    assert client.get(url + "file/").status_code == 404
    work()
    assert client.get(url, headers=BY_SCRIPT)["HX-Refresh"] == "true"
    assert client.get(url)["Refresh"] == f"0; url={url}file/"
    file = client.get(url + "file/")
    assert file["Content-Disposition"] == 'attachment; filename="heat-marks.xlsx"'
    assert load_workbook(io.BytesIO(file.content))["Totals"]["F2"].value == 2


def test_erasure_takes_the_exports_that_wait(client, variant, work):
    url = client.get(f"/courses/{variant.problem.assignment.course_id}/scores/parts.csv").url
    work()
    erase_person(user=variant.student)
    assert client.get(url + "file/").status_code == 404


def test_draft_is_saved_with_no_worker_and_only_its_latest_preview_is_made(client, editor, work):
    for revision, word in enumerate(["First.", "Second.\0"], start=1):
        form = {"source": WALL.replace("Energy.", word), "revision": revision, "trial": "\0"}
        reply = client.post(editor, form, headers=BY_SCRIPT)
        assert "The draft is saved." in reply.text
    work()
    assert "Second." in Job.objects.get().html


def test_publication_outlives_the_typing_that_follows_it(client, editor, work):
    source = WALL.replace("Text.", "Take [[e]], [[k]], [[A]], [[dT]] and [[t]].")
    url = polled_by(client.post(editor, {"source": source, "revision": 1, "action": "publish"}))
    client.post(editor, {"source": source + "# more", "revision": 2}, headers=BY_SCRIPT)
    work()
    preview = client.get(url, headers=BY_SCRIPT)["HX-Redirect"]
    assert "Version 1 is published." in client.get(preview).text
    assert client.get(preview + "versions/1.yaml").text == source


def test_job_runs_once_in_its_askers_language_and_tells_how_far_it_is(client, variant, monkeypatch):
    monkeypatch.setattr(running, "REPORT_EVERY", -1)
    url = polled_by(client.get(insight_of(variant), headers={"Accept-Language": "fr"}))
    seen = []

    def count(report, **_):
        report(3, 4)
        language, progress = get_language(), parse(client.get(url)).progress
        seen.append((language, progress["value"], progress["max"]))
        return Piece("Done")

    for _ in range(2):
        run_job(job_id=Job.objects.get().pk, work=count)
    assert seen == [("fr", "3", "4")]


@pytest.mark.parametrize(
    ("error", "said"),
    [(SoftTimeLimitExceeded, "over three minutes"), (KeyError("secret"), "failed on our side")],
)
def test_failure_ends_the_wait_and_names_no_detail(client, variant, error, said):
    url = polled_by(client.get(insight_of(variant)))

    def fail(**_):
        raise error

    run_job(job_id=Job.objects.get().pk, work=fail)
    piece = client.get(url, headers=BY_SCRIPT).text
    assert (said in piece, "secret" in piece, "hx-get" in piece) == (True, False, False)


def test_job_that_dies_with_its_worker_says_so_and_is_later_forgotten(client, variant, clock):
    url = polled_by(client.get(insight_of(variant)))

    def die(**_):
        raise SystemExit

    with pytest.raises(SystemExit):
        run_job(job_id=Job.objects.get().pk, work=die)
    for minutes, said in [(3, "Working on it"), (1, "worker stopped"), (57, "no longer kept")]:
        clock(minutes=minutes)
        sweep_task()
        assert said in client.get(url, headers=BY_SCRIPT).text


def test_one_person_cannot_fill_the_queue(client, variant, monkeypatch):
    monkeypatch.setattr(views, "MAX_WAITING", 2)
    for _ in range(5):
        problem = start_problem(source=WALL, owner_id=variant.teacher.pk)
        client.get(f"/bank/{problem.pk}/edit/source/")
    assert Job.objects.count() == 3


def test_job_is_its_askers_alone(client, variant, work):
    url = polled_by(client.get(insight_of(variant)))
    work()
    colleague = Client()
    colleague.force_login(enrol(variant.problem.assignment.course, Role.INSTRUCTOR))
    assert "Right at once" not in colleague.get(url, headers=BY_SCRIPT).text


def test_what_people_wait_for_goes_to_the_slow_worker_ahead_of_bulk_work():
    def route(name):
        options = current_app.amqp.router.route({}, name)
        return options["queue"].name, options.get("priority")

    current_app.loader.import_default_modules()
    assert {route(name) for name in current_app.tasks if ".job." in name} == {("slow", 0)}
    assert route("exams.advance_run") == ("slow", 6)
    assert route("grader.mark_submission") == ("marking", None)
