from datetime import timedelta

import pytest
from django.template.loader import render_to_string
from django.utils import timezone

from grader.models import Submission
from tests.support.factories import UserFactory, make_variant, submit
from tests.support.reading import read_all


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("workers", "advice"),
    [
        (["marking@a"], ["ailette manage run_worker --queue slow"]),
        (["marking@a", "slow@a"], []),
    ],
)
def test_status_names_the_worker_to_start(client, monkeypatch, workers, advice):
    replies = [{name: {"ok": "pong"}} for name in workers]
    monkeypatch.setattr("celery.app.control.Control.ping", lambda *_, **__: replies)
    submit(make_variant(), "P", "200 W")
    Submission.objects.update(received_at=timezone.now() - timedelta(minutes=5))
    client.force_login(UserFactory(is_staff=True))
    page = client.get("/status/")
    assert read_all(page, ".notice code") == advice
    assert read_all(page, ".stat-value") == ["1", "5\u00a0minutes", "0"]


@pytest.mark.parametrize("status", [400, 413, 500, 503])
def test_error_page_needs_neither_a_request_nor_the_database(status):
    assert f"Error {status}" in render_to_string(f"{status}.html")
