import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.models import Role
from grader.variants import find_or_draw_variant
from tests.support.factories import CourseFactory, answer, assign, enrol
from tests.support.reading import parse, read_all

pytestmark = pytest.mark.django_db

NAMES = "tbody th a"


@pytest.fixture
def course(client):
    course = CourseFactory()
    client.force_login(enrol(course, Role.INSTRUCTOR, username="ida"))
    return course


@pytest.fixture
def show(client, course):
    return lambda **query: client.get(f"/courses/{course.pk}/people/", query)


@pytest.fixture
def classmates(course):
    enrol(course, Role.ASSISTANT, first_name="Tom", last_name="Zed")
    enrol(course, first_name="Zoé", last_name="Martin", email="z@example.org", password="!")
    emile = enrol(course, first_name="Émile", last_name="Martin")
    emile.memberships.update(number="22400107")
    dropped = enrol(course, first_name="Ana", last_name="Abel", password="!")
    dropped.memberships.update(is_active=False)


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ({}, "ida, Tom Zed, Émile Martin, Zoé Martin, Ana Abel"),
        ({"show": "other", "page": "x"}, "ida, Tom Zed, Émile Martin, Zoé Martin, Ana Abel"),
        ({"show": "students"}, "Émile Martin, Zoé Martin"),
        ({"show": "staff"}, "ida, Tom Zed"),
        ({"show": "waiting"}, "Zoé Martin"),
        ({"show": "dropped"}, "Ana Abel"),
        ({"q": "MART emile"}, "Émile Martin"),
        ({"q": "z@example.org"}, "Zoé Martin"),
        ({"q": "400107"}, "Émile Martin"),
        ({"q": "martin", "show": "staff"}, ""),
    ],
)
@pytest.mark.usefixtures("classmates")
def test_people_are_filtered_and_searched(show, query, names):
    assert ", ".join(read_all(show(**query), NAMES)) == names


@pytest.mark.usefixtures("classmates")
def test_each_filter_has_its_count(show):
    assert read_all(show(), ".chips a") == [
        "Everyone 5",
        "Students 2",
        "Staff 2",
        "No password 1",
        "Dropped 1",
    ]


def test_large_class_comes_in_pages_for_no_more_queries(course, show, django_assert_num_queries):
    assert "No students yet" in read_all(show(), "main h2")
    with CaptureQueriesContext(connection) as queries:
        show()
    count = len(queries)
    for number in range(52):
        enrol(course, username=f"s{number:02}")
    with django_assert_num_queries(count):
        first = show(show="students")
    assert len(read_all(first, NAMES)) == 50
    assert parse(first).select_one(".people .links a")["href"] == "?show=students&page=2"
    assert read_all(show(show="students", page=2), NAMES) == ["s50", "s51"]


@pytest.mark.usefixtures("classmates")
def test_assistant_gets_the_list_and_no_action(client, course, show):
    client.force_login(course.memberships.get(role=Role.ASSISTANT).user)
    page = show()
    assert len(read_all(page, "tbody th")) == 5
    assert read_all(page, f"main form[method=post], .actions a, {NAMES}") == []


def test_students_page_gives_their_score_on_each_assignment(client, course):
    student, first = enrol(course), assign(course=course)
    assign(course=course, title="Sheet 2")
    answer(find_or_draw_variant(problem=first, student=student), "P", "200 W")
    page = client.get(f"/courses/{course.pk}/people/{student.pk}/")
    assert sorted(read_all(page, ".results li")) == ["Sheet 1 2 / 4", "Sheet 2 Nothing yet"]


@pytest.mark.parametrize(
    ("path", "tabs"),
    [
        ("people/merge/", ["People"]),
        ("roster/", ["People"]),
        ("settings/", ["Settings", "Course"]),
        ("lms/", ["Settings", "LMS"]),
    ],
)
def test_page_lies_under_its_tabs(client, course, path, tabs):
    page = client.get(f"/courses/{course.pk}/{path}")
    assert read_all(page, "[aria-current=page]") == tabs


def test_assistant_has_the_lms_page_without_the_settings(client, course):
    client.force_login(enrol(course, Role.ASSISTANT))
    page = client.get(f"/courses/{course.pk}/lms/")
    assert read_all(page, "[aria-current=page], h1, .tabs") == ["LMS", "LMS"]
