"""What staff see of a course."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Role
from grader.mark_questions import question_mark
from grader.reports.unreadable import find_shape
from grader.variants import find_or_draw_variant
from pages.charts import choose_grid
from tests.support.exams import make_exam
from tests.support.factories import CourseFactory, answer, assign, enrol, submit
from tests.support.reading import parse, read, read_all, words

pytestmark = pytest.mark.django_db

RIGHT = {"R": "0.4 K/W", "P": "200 W", "E": "6000 J"}


def work(problem, *answers):
    variant = find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
    for part, text in answers:
        answer(variant, part, text)
    return variant


@pytest.fixture
def problem(client, time_machine):
    """Of five students, two finish on Monday; two stumble on Wednesday; one never starts."""
    time_machine.move_to("2027-03-01 10:00 +0000", tick=False)
    problem = assign(opens_at=timezone.now())
    work(problem, *RIGHT.items())
    work(problem, ("P", "400 W"), *RIGHT.items())
    time_machine.shift(timedelta(days=2))
    work(problem, ("R", "0.4 K/W"), ("P", "12 wats"), ("P", "400 W"))
    last = work(problem, ("R", "0.4 K/W"), ("P", "7,5wats"), ("P", "9 wats"), ("P", "77 W"))
    question_mark(variant=last, part="P", text="Why?")
    work(problem)
    client.force_login(enrol(problem.assignment.course, Role.INSTRUCTOR))
    return problem


def overview(client, problem, page=""):
    return client.get(f"/courses/{problem.assignment.course_id}/{page}")


def tables_of(response):
    tables = parse(response).select(".chart tbody")
    return [
        [" ".join(map(words, row.select("th, td"))) for row in table.select("tr")]
        for table in tables
    ]


def test_course_opens_on_what_needs_attention(client, problem):
    page = overview(client, problem)
    assert read_all(page, ".stat-value") == ["4 of 5", "–", "70\u00a0%", "0"]
    assert read_all(page, ".attention:has(.pill) li") == [
        "1 Questions about marks The oldest: today Reply",
        "1 Student has not started Sheet 1 Due Monday 8 March 2027 at 10:00 (UTC) See who",
        "3 Hardest part of the week: Trial, part 2 3 of 4 missed it at the first try. "
        "Commonest slip, by 2 students: lost or gained a factor of 2 See why",
    ]
    assert read_all(page, ".stumbles .hardest") == ["2. Power. 25\u00a0% 50\u00a0%"]
    assert read_all(page, ".standings li") == ["Sheet 1 Due Monday 2 of 5 finished"]


def test_charts_have_their_figures_as_tables(client, problem):
    spread, progress = tables_of(overview(client, problem))
    assert [row for row in spread if not row.endswith(" 0")] == [
        "20–30\u00a0% 2",
        "90–100\u00a0% 2",
    ]
    assert progress == ["28 Feb 0 0", "1 Mar 2 2", "2 Mar 2 2", "3 Mar 4 2"]


def test_pending_answer_is_told(client, problem):
    submit(problem.variants.order_by("pk").last(), "R", "1 K/W")
    page = overview(client, problem)
    assert "1 Answers waiting to be marked Since Wednesday 3 March" in read(page)
    assert "has not started" not in read(page)


def test_week_moves_on_and_the_mean_comes_with_the_deadline(client, problem, time_machine):
    time_machine.shift(timedelta(days=6))
    page = overview(client, problem)
    assert read_all(page, ".stat-value") == ["2 of 5", "63\u00a0%", "50\u00a0%", "0"]
    assert "Nothing stands out this week" in read(page)
    assert tables_of(page)[1][-1] == "8 Mar 4 2"


def test_unreadable_answers_are_counted_by_spelling(client, problem):
    spelling, counts = read_all(overview(client, problem, "unreadable/"), ".list .main")
    assert spelling.startswith("# wats “wats” is not a known unit.")
    assert counts.startswith("2 students · 3 answers The latest:")


@pytest.mark.parametrize(
    ("text", "shape"),
    [("-1,5e3kwatt ", "# kwatt"), ("12", "#"), ("3  W/m2C°", "# W/m2C°"), ("r1/k2)", "r1/k2)")],
)
def test_spelling_leaves_the_students_number_out(text, shape):
    assert find_shape(text) == shape


def test_exam_that_is_over_asks_for_its_marks(client, problem, time_machine):
    make_exam("paper", course=problem.assignment.course)
    assert "5 Awaiting the marks of Final" in read(overview(client, problem))
    assert read_all(overview(client, problem, "exams/"), ".state") == ["Marks to release"]
    assert read_all(overview(client, problem, "assignments/"), ".state") == ["Due Monday"]


@pytest.mark.parametrize("page", ["", "assignments/", "unreadable/"])
def test_queries_do_not_grow_with_the_class(client, problem, page, django_assert_num_queries):
    with CaptureQueriesContext(connection) as before:
        overview(client, problem, page)
    count = len(before)
    for _ in range(3):
        work(problem, ("P", "400 W"), ("R", "1 ohm"), ("E", "3 jouls"))
    with django_assert_num_queries(count):
        overview(client, problem, page)


def test_empty_course_says_what_to_do(client):
    course = CourseFactory()
    client.force_login(enrol(course, Role.INSTRUCTOR))
    steps = read_all(client.get(f"/courses/{course.pk}/"), "main li .button")
    assert steps == ["Add students", "Choose problems"]


@pytest.mark.parametrize(
    ("highest", "grid"), [(0, [0, 1]), (4, [0, 1, 2, 3, 4]), (9, [0, 5, 10]), (801, [0, 500, 1000])]
)
def test_grid_of_a_chart_is_round(highest, grid):
    assert list(choose_grid(highest)) == grid


def test_handful_of_students_cannot_make_the_hardest_part(client, problem):
    for index in range(12):
        work(problem, ("R", "0.4 K/W" if index % 2 else "9 K/W"))
    assert "Hardest part of the week: Trial, part 1 6 of 16" in read(overview(client, problem))
