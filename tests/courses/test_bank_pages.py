import re
from types import SimpleNamespace

import pytest

from courses.assignments import assign_problem
from courses.models import Role
from courses.practice import list_practice_problems, set_practice
from problems.authoring.drafts import start_problem
from problems.models import Problem
from problems.publishing import load_bank, publish_template
from problems.shipped import list_bank
from tests.support.factories import WALL, AssignmentFactory, CourseFactory, UserFactory, enrol
from tests.support.reading import parse, read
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
        ({"q": "pow"}, []),
        ({"q": "tri"}, ["wall"]),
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


@pytest.fixture
def shelf(client):
    """A course whose instructor is signed in, and the ids of two problems."""
    course = CourseFactory()
    client.force_login(enrol(course, Role.INSTRUCTOR))
    sphere, wall = (publish_template(source=each) for each in (SPHERE, WALL + "level: 3"))
    return SimpleNamespace(
        course=course, sphere=sphere, wall=wall, ids=[wall.problem_id, sphere.problem_id]
    )


def test_filters_by_level_and_use(client, shelf):
    assign_problem(assignment=AssignmentFactory(course=shelf.course), version=shelf.wall)
    set_practice(course=shelf.course, version=shelf.wall, is_open=True)
    assert listed(client.get("/bank/?level=3")) == ["wall"]
    assert listed(client.get("/bank/?show=unused")) == ["hollow-sphere"]
    assert listed(client.get("/bank/?show=practised")) == ["wall"]
    assert listed(client.get("/bank/?show=mine")) == []


def test_search_keeps_the_ticks_that_it_hides(client, shelf):
    page = parse(client.get("/bank/", {"problems": shelf.ids, "q": "tank"}))
    sent = page.select("[name=problems]:is([checked], [type=hidden])")
    assert sorted(int(each["value"]) for each in sent) == sorted(shelf.ids)


@pytest.mark.parametrize(
    ("kind", "terms"),
    [
        ("assignment", {"feedback": "at_once"}),
        ("exam", {"exam": "paper", "minutes": 60}),
    ],
)
def test_ticked_problems_make_a_draft(client, shelf, kind, terms):
    private = start_problem(source=WALL, owner_id=UserFactory().pk)
    publish_template(source=WALL, problem=private)
    url = client.get("/bank/", {"problems": [*shelf.ids, private.pk, "x"], "make": kind}).url
    title = parse(client.get(url)).select_one("[name=title]")["value"]
    form = {"opens_at": "2027-01-04T08:00", "follow_through_share": "75", "solutions": "never"}
    client.post(url, {"title": title, **form, **terms})
    made = shelf.course.assignments.get()
    assert (made.title, made.is_published) == ("Steady conduction · Other problems", False)
    assert [problem.version for problem in made.problems.all()] == [shelf.sphere, shelf.wall]


def test_practice_opens_once_the_instructor_is_told_for_whom(client, shelf):
    enrol(shelf.course)
    url = client.get("/bank/", {"problems": shelf.ids, "make": "practice"}).url
    assert "The course's 1 student will see these problems" in read(client.get(url))
    assert list_practice_problems().count() == 0
    client.post(url)
    assert list_practice_problems().count() == 2


def test_nothing_is_made_of_no_tick(client, shelf):
    assert "Tick some problems first." in read(client.get("/bank/?make=exam"))
