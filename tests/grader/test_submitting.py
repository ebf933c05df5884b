from uuid import uuid4

import pytest
from kombu.exceptions import OperationalError

from config.celery import app
from grader.answers.submitting import MAX_PER_MINUTE, RefusedError
from grader.models import Submission
from tests.support.factories import answer, make_variant, submit

pytestmark = pytest.mark.django_db


def test_answer_is_queued_only_once_it_is_committed(django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        submission = submit(make_variant(), "P", "0,2 kW", language="fr")
        assert not submission.grades.exists()
    assert submission.grades.get().verdict == "correct"


def test_answer_is_kept_when_the_broker_is_down(django_capture_on_commit_callbacks, monkeypatch):
    def refuse(*args, **kwargs):
        raise OperationalError

    monkeypatch.setattr(app.Task, "apply_async", refuse)
    with django_capture_on_commit_callbacks(execute=True):
        submit(make_variant(), "P", "200 W")
    assert Submission.objects.get().retry_at is not None


def test_repeated_key_returns_the_first_submission():
    variant, key = make_variant(), uuid4()
    first = submit(variant, "P", "1 W", key)
    submit(variant, "P", "2 W")
    assert submit(variant, "P", "1 W", key) == first


def test_same_text_twice_in_a_row_counts_once_unless_the_language_changes():
    variant = make_variant()
    first = submit(variant, "P", "1,400 W")
    assert submit(variant, "P", "1,400 W") == submit(variant, "P", " 1,400  W") == first
    assert submit(variant, "P", "1,400 W", language="fr") != first


@pytest.mark.parametrize(
    ("text", "message"), [(" ", "empty"), ("1" * 301, "300 characters"), ("2\0 W", "U\\+0000")]
)
def test_unstorable_text_is_refused_with_its_cause(text, message):
    with pytest.raises(RefusedError, match=message):
        submit(make_variant(), "P", text)


@pytest.mark.parametrize(("first", "message"), [("200 W", "already"), ("3 W", "no attempt left")])
def test_finished_part_takes_no_more_answers(first, message):
    variant = make_variant(attempts=1)
    answer(variant, "P", first)
    with pytest.raises(RefusedError, match=message):
        submit(variant, "P", "201 W")


def test_rate_is_limited():
    variant = make_variant()
    for number in range(MAX_PER_MINUTE):
        answer(variant, "P", str(number))
    with pytest.raises(RefusedError, match="Wait a minute"):
        submit(variant, "P", "200 W")
