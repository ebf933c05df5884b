import re

import pytest

from courses.models import Role
from problems.models import Problem
from problems.publishing import load_bank, publish_template
from problems.shipped import list_bank
from tests.support.factories import WALL, CourseFactory, enrol
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


@pytest.fixture
def instructor(client):
    client.force_login(enrol(CourseFactory(), Role.INSTRUCTOR))
    return client


def listed(response):
    return [
        Problem.objects.get(pk=pk).slug for pk in re.findall(r'href="/bank/(\d+)/"', response.text)
    ]


def test_students_cannot_open_the_bank(client):
    url = f"/bank/{publish_template(source=SPHERE).problem_id}/"
    client.force_login(enrol(CourseFactory()))
    assert [client.get(p).status_code for p in ("/bank/", url)] == [404, 404]


@pytest.mark.parametrize(
    ("parameters", "slugs"),
    [
        ({}, ["hollow-sphere", "wall"]),
        ({"q": "RESERVOIR tank"}, ["hollow-sphere"]),
        ({"q": "d’un isolant"}, ["hollow-sphere"]),
        ({"topic": "sphere"}, ["hollow-sphere"]),
        ({"q": "trial", "topic": "sphere"}, []),
        ({"q": "\0%' <b>"}, []),
    ],
)
def test_search_and_filter(instructor, parameters, slugs):
    for source in (SPHERE, SPHERE + "# Again.", WALL):
        publish_template(source=source)
    assert listed(instructor.get("/bank/", parameters)) == slugs


def test_preview_shows_the_textbook_or_any_seed(instructor):
    url = f"/bank/{publish_template(source=SPHERE).problem_id}/"
    pages = [instructor.get(f"{url}?seed={seed}").text for seed in ("", "7", "x")]
    assert ["<mn>68.72</mn>" in page for page in pages] == [True, False, True]
    assert "Enter a whole number" in pages[2]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_every_problem_of_the_bank_is_previewed_whole(instructor, lang):
    for version in load_bank():
        page = instructor.get(
            f"/bank/{version.problem_id}/?seed=5", headers={"Accept-Language": lang}
        )
        template = version.template
        assert page.text.count('class="result"') == len(template.parts)
        assert page.text.count("<figure>") == len(template.figures) + len(template.plots)
        assert not re.search(r"bad-tex|\[\[|\$", page.text), version
    assert sorted(listed(instructor.get("/bank/"))) == sorted(list_bank())
