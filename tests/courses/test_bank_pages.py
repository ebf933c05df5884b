import re

import pytest

from courses.models import Role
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
    return re.findall(r'href="/bank/([\w-]+)/"', response.text)


def test_students_cannot_open_the_bank(client):
    publish_template(source=SPHERE)
    client.force_login(enrol(CourseFactory()))
    assert [client.get(p).status_code for p in ("/bank/", "/bank/hollow-sphere/")] == [404, 404]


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
    publish_template(source=SPHERE)
    pages = [instructor.get(f"/bank/hollow-sphere/?seed={seed}").text for seed in ("", "7", "x")]
    assert ["<mn>68.72</mn>" in page for page in pages] == [True, False, True]
    assert "Enter a whole number" in pages[2]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_every_problem_of_the_bank_is_previewed_whole(instructor, lang):
    for version in load_bank():
        page = instructor.get(
            f"/bank/{version.problem.slug}/?seed=5", headers={"Accept-Language": lang}
        )
        template = version.template
        assert page.text.count('class="result"') == len(template.parts)
        assert page.text.count("<figure>") == len(template.figures) + len(template.plots)
        assert not re.search(r"bad-tex|\[\[|\$", page.text), version
    assert sorted(listed(instructor.get("/bank/"))) == sorted(list_bank())
