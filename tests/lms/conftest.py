from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.test import Client

from courses.models import Role
from lms.lti.keys import list_public_keys
from lms.models import Platform, ToolKey
from tests.support.factories import assign, enrol
from tests.support.flavours import FLAVOURS
from tests.support.platform import INSTRUCTOR, LEARNER, Lms, make_key

TOOL = "http://localhost"


@pytest.fixture(params=FLAVOURS)
def lms(request, db, settings, monkeypatch):
    settings.LMS_TIMEOUT = 2
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Lms(TOOL, flavour=request.param) as lms:
        # Made once, since it takes a second.
        ToolKey.objects.create(pk=1, private_pem=make_key("tool")[1])
        lms.registration.set_tool_key_set({"keys": list_public_keys()})
        Platform.objects.create(**lms.settings)

        def sign(client, *arguments, **details):
            redirection = client.get(lms.begin(*arguments, **details))["Location"]
            return lms.authorise(dict(parse_qsl(urlsplit(redirection).query)))

        def launch(user, roles=LEARNER, client=None, **details):
            client = client or lms.browser()
            return client.post("/lti/launch/", sign(client, user, roles, **details), follow=True)

        lms.browser = lambda: Client(headers={"host": "localhost", "sec-fetch-dest": "document"})
        lms.sign, lms.launch = sign, launch
        yield lms


@pytest.fixture
def linked(lms):
    """An instructor has tied their account and their course to the platform's."""
    problem, client = assign(), lms.browser()
    course = problem.assignment.course
    client.force_login(teacher := enrol(course, Role.INSTRUCTOR))
    lms.launch("ida", INSTRUCTOR, client)
    client.post("/lti/arrive/", {"account": "mine"})
    client.post("/lti/arrive/", {"course": course.pk})
    lms.members.append({"user_id": "ida", "roles": INSTRUCTOR})
    course.contexts.update(sync_at=None)
    custom = {"assignment": str(problem.assignment_id)}
    return SimpleNamespace(
        problem=problem, course=course, client=client, teacher=teacher, custom=custom
    )
