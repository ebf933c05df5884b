"""What students, instructors and workers do, in the tests of an LMS."""

import pytest

from grader.variants import find_or_draw_variant
from lms.tasks import sweep_task
from tests.support.factories import answer
from tests.support.platform import LEARNER


def only(flavour):
    return pytest.mark.parametrize("lms", [flavour], indirect=True)


def work(lms, linked, name="ana", **details):
    lms.members.append({"user_id": name, "roles": LEARNER})
    user = lms.launch(name, custom=linked.custom, **details).wsgi_request.user
    answer(variant := find_or_draw_variant(problem=linked.problem, student=user), "P", "200 W")
    return variant


def sent(lms):
    sweep_task()
    scores, lms.scores = lms.scores, []
    return scores


def ask_now(linked):
    url = f"/courses/{linked.course.pk}/lms/"
    linked.client.post(url, {"context": linked.course.contexts.get().pk})
    sweep_task()
    return linked.client.get(url).text


def show_tab(linked):
    return linked.client.get(f"/courses/{linked.course.pk}/lms/").text


def is_warned(linked):
    page = linked.client.get(f"/courses/{linked.course.pk}/scores/")
    return "did not get through to the LMS" in page.text


def arrive(lms, name, roles=LEARNER, **details):
    """Launch, taking a new account if asked. Return who is then signed in."""
    page = lms.launch(name, roles, **details)
    if "Make a new account" in page.text:
        page = page.client.post("/lti/arrive/", {"account": "new"}, follow=True)
    return page.wsgi_request.user
