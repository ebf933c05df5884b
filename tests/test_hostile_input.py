"""Every route meets hostile text, both stored and sent."""

import re

import pytest
from django.db import transaction
from django.urls import reverse

from courses.models import AssignedProblem, Assignment, Course, Membership, User
from exams.models import Copy
from grader.adjusting import override_part
from grader.mark_questions import question_mark, reply_to_question
from grader.models import MarkQuestion, Variant
from tests.support.factories import WALL, answer
from tests.support.routes import ROUTES, make_world

pytestmark = pytest.mark.django_db

MARKUP = "\"'><evil x>{{7*7}}"
VALUES = ["\0", "9" * 5000, "-1", "²", "NaN", "a\r\nB: c", MARKUP]


def visits(world, method):
    for name, (words, *allowed) in ROUTES.items():
        people = allowed[method == "post"] & world.people.keys()
        for who in sorted(people, key=lambda who: who != "instructor")[:1] + ["student"] * (
            "student" in people
        ):
            yield (
                world.people[who],
                reverse(name, args=[world.arguments[word] for word in words.split()]),
            )


def test_stored_text_stays_text_on_every_page(client):
    texts = f"{MARKUP} $\\text{{<evil x>}}$ [a](javascript:evil) <evil x>".replace("'", "''")
    source = WALL
    for old in ("Trial", "Text.", "Power.", "Think of Ohm.", "A word for colleagues."):
        source = source.replace(f": {old}", f": '{texts}'")
    world = make_world(source)
    User.objects.update(first_name=MARKUP, last_name=MARKUP)
    Course.objects.update(title=MARKUP)
    Membership.objects.update(number=MARKUP)
    Assignment.objects.update(title=MARKUP, instructions=MARKUP, access_code=MARKUP)
    AssignedProblem.objects.update(section=MARKUP)
    Copy.objects.update(name=MARKUP)
    variant = Variant.objects.first()
    answer(variant, "R", MARKUP)
    override_part(variant=variant, part="P", points=1, reason=MARKUP, by=world.people["instructor"])
    MarkQuestion.objects.update(text=MARKUP)
    replied = question_mark(variant=variant, part="R", text=MARKUP)
    reply_to_question(question=replied, reply=MARKUP, by=world.people["instructor"])
    shown = 0
    for user, url in visits(world, "get"):
        client.force_login(user)
        response = client.get(url)
        assert "<" not in response.get("Content-Disposition", "")
        if response["Content-Type"].startswith("text/html"):
            assert not re.search('<evil|href="javascript', response.text), url
            shown += "&lt;evil x&gt;{{7*7}}" in response.text
    assert shown > 40


def test_no_field_of_any_form_can_crash_its_view(client):
    world, fields = make_world(), {}
    for user, url in visits(world, "get"):
        client.force_login(user)
        if (response := client.get(url))["Content-Type"].startswith("text/html"):
            for action, body in re.findall(
                r'(?s)<form(?:[^>]*?action="([^"#]*))?[^>]*>(.*?)</form>', response.text
            ):
                fields.setdefault(action or url, set()).update(re.findall(r' name="([^"]+)"', body))
    assert len(fields) > 40
    for method in ("get", "post"):
        for user, url in visits(world, method):
            for value in VALUES if url in fields else ():
                client.force_login(user)
                with transaction.atomic():
                    response = getattr(client, method)(url, dict.fromkeys(fields[url], value))
                    transaction.set_rollback(True)
                assert response.status_code < 500, url
                assert response.streaming or b"<evil" not in response.content, url
