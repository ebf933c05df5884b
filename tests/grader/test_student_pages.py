"""A student's home, marks and practice, and what their problem's page offers."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.assignments import assign_problem
from courses.practice import list_practice_problems, set_practice
from grader.practice import draw_new_values, find_or_draw_practice
from grader.variants import find_or_draw_variant
from problems.publishing import publish_template
from tests.support.exams import make_exam
from tests.support.factories import (
    WALL,
    AssignmentFactory,
    CourseFactory,
    answer,
    enrol,
    make_variant,
    write_lines,
)
from tests.support.reading import parse, read, read_all
from tests.support.templates import SPHERE, source_of

pytestmark = pytest.mark.django_db

RIGHT = {"R": "0.4 K/W", "P": "200 W", "E": "6000 J"}
DISC = source_of(
    """
    givens: {r: {unit: m, value: 3.1}, e: {unit: m, value: 7}}
    steps: {A: pi*r^2, V: A*e}
    parts: [{name: A, unit: m**2, ask: Area.}, {name: V, unit: m**3, ask: Volume.}]
    """
)


def titled(source, title, topics):
    return (
        source.replace("title: Trial", f"title: {title}\ntopics: [{topics}]")
        .replace("slug: wall", f"slug: {title.lower()}")
        .replace("slug: trial", f"slug: {title.lower()}")
    )


@pytest.fixture
def course(client):
    course = CourseFactory()
    course.student = enrol(course)
    client.force_login(course.student)
    return course


def set_work(course, title, days, sources=(WALL,), **terms):
    """Due in so many days. Return the student's variants."""
    due_at = timezone.now() + timedelta(days)
    terms = {"opens_at": due_at - timedelta(30), "due_at": due_at, **terms}
    assignment = AssignmentFactory(course=course, title=title, **terms)
    versions = [publish_template(source=source) for source in sources]
    problems = [assign_problem(assignment=assignment, version=version) for version in versions]
    return [find_or_draw_variant(problem=each, student=course.student) for each in problems]


def page_of(variant):
    return f"/assignments/{variant.problem.assignment_id}/problems/{variant.problem.position}/"


def test_home_leads_to_what_is_due_first_and_left_to_do(client, course):
    (done,) = set_work(course, "Done", 1)
    for part, text in RIGHT.items():
        answer(done, part, text)
    set_work(course, "Later", 9)
    _, begun = set_work(course, "Soon", 2, (WALL, SPHERE))
    answer(begun, "Q", f"{begun.references['Q']['value']} W")
    set_work(course, "Over", -1)
    set_work(course, "Next month", 40)
    home = client.get("/")
    assert read_all(home, ".due h2") == ["Soon", "Later", "Done"]
    (way_on,) = parse(home).select("main .primary")
    assert (way_on["href"], way_on.text.strip()) == (page_of(begun), "Continue")
    assert read_all(home, ".past summary") == ["Over 0 / 4 points"]
    assert "Next month Opens" in read(home)


def test_open_exam_comes_before_homework_and_hides_its_problems(client, course):
    set_work(course, "Soon", 1)
    make_exam("online", [publish_template(source=SPHERE)], course=course)
    home = client.get("/")
    assert read_all(home, ".due h2, main .primary") == ["Final", "Go to the exam", "Soon"]
    assert "spherical" not in read(home)


def test_marks_add_up_what_is_over_and_counts(client, course, time_machine):
    for title, days in (("First", 1), ("Excused", 2), ("Open", 9)):
        (variant,) = set_work(course, title, days)
        answer(variant, "P", "200 W")
    course.assignments.get(title="Excused").attendances.create(student=course.student, excuse="Ill")
    time_machine.move_to(timezone.now() + timedelta(3))
    marks = client.get(f"/courses/{course.pk}/marks/")
    rows = ["First 2 / 4 points", "Excused Excused", "Open Under way 2 / 4 points"]
    assert read_all(marks, ".standings li") == rows
    assert read_all(marks, ".stat") == ["So far 50\u00a0% 2 / 4, on the work that is over"]


def test_hidden_method_marks_show_in_no_progress(client, course):
    terms = {"feedback": "after_due", "working": "calculator", "method_share": Decimal("0.5")}
    first, second = set_work(course, "Quiet", 2, (WALL, SPHERE), **terms)

    def see():
        siblings = parse(client.get(page_of(second))).select(".siblings a")
        return read(client.get("/")), [link["class"] for link in siblings]

    before = see()
    write_lines(first, "R = e/(k*A)")
    assert see() == before


def test_finished_parts_fold_to_their_best_answer(client):
    variant = make_variant(attempts=2)
    client.force_login(variant.student)
    for part, text in (("R", "0.64 K/W"), ("P", "125 W"), ("P", "3 W"), ("E", "6000 J")):
        answer(variant, part, text)
    assert read_all(client.get(page_of(variant)), ".part:not([open]) > summary") == [
        "Part 2 Power. 125W ↳ Follows through · 1.5 / 2",
        "Part 3 Energy. 6000J ✓ Correct · 1 / 1",
    ]


def test_values_are_only_those_that_this_student_is_told(client):
    statement = (
        "statement: '[[e]], [[k:symbol]], [[if A > 9 [m**2]]] [[dT]] [[else]] [[t]] [[end]]'"
    )
    variant = make_variant(WALL.replace("statement: Text.", statement))
    client.force_login(variant.student)
    page = parse(client.get(page_of(variant)))
    assert [key["aria-label"] for key in page.select(".values button")] == ["e = 24 cm", "t = 30 s"]
    assert [key.text for key in page.select(".keys .for-numbers")] == [
        "cm",
        "J",
        "K",
        "m",
        "s",
        "W",
        "°C",
    ]


@pytest.fixture
def practice(course):
    """By title, the student's first variant."""
    variants = {}
    for source, title, topics in (
        (WALL, "Cooler", "exchangers"),
        (DISC, "Pipe", "conduction, cylinder"),
        (WALL, "Brick", "conduction, plane-wall"),
        (DISC, "Pin", "conduction, fins"),
    ):
        version = publish_template(source=titled(source, title, topics))
        set_practice(course=course, version=version, is_open=True)
        problem = list_practice_problems().get(version=version)
        variants[title] = find_or_draw_practice(problem=problem, student=course.student)
    return variants


def practise(client, course, **query):
    return client.get(f"/courses/{course.pk}/practice/", query)


def suggested(client, course):
    return read_all(practise(client, course), ".suggestion :is(h2, p)")


def test_practice_is_by_chapter_with_progress_over_all_values(client, course, practice):
    answer(practice["Brick"], "R", RIGHT["R"])
    answer(draw_new_values(current=practice["Brick"]), "P", RIGHT["P"])
    page = practise(client, course)
    assert read_all(page, ".chapters a") == [
        "1. Steady conduction 2 of 5 parts done",
        "2. Fins 0 of 2 parts done",
        "3. Exchangers 0 of 3 parts done",
    ]
    assert read_all(page, ".tile") == [
        "Brick Introductory · 3 parts · 5\u00a0min 2 of 3",
        "Pipe Introductory · 2 parts · 5\u00a0min New",
    ]
    assert suggested(client, course) == ["Next for you: Brick", "2 of 3 parts done"]
    assert read_all(practise(client, course, chapter="fins"), ".tile h3") == ["Pin"]
    assert read_all(practise(client, course, q="volume"), ".tile h3") == ["Pipe", "Pin"]


def test_suggestion_follows_a_missed_part_then_a_repeated_slip(client, course, practice):
    assert suggested(client, course)[0] == "Next for you: Brick"
    answer(practice["Cooler"], "P", "77 W")
    assert suggested(client, course) == [
        "Next for you: Cooler",
        "You missed 1 part of “Cooler”. Here you can work on it with other values.",
    ]
    for text in ("120.8 m2", "120.76 m^2", "30.19 m2"):
        answer(practice["Pin"], "A", text)
    answer(practice["Pin"], "V", "211.3 m3")
    assert suggested(client, course) == [
        "Next for you: Pipe",
        "You mixed up a radius and a diameter 2 times in two weeks. Watch for that in this one.",
    ]


def test_suggestion_tells_no_hidden_verdict_and_avoids_open_homework(client, course, practice):
    sources = [titled(WALL, "Brick", "conduction, plane-wall")]
    (hidden,) = set_work(course, "Quiet", 2, sources, feedback="after_due")
    before = suggested(client, course)
    for text in ("400 W", "0.4 kW"):
        answer(hidden, "P", text)
    assert suggested(client, course) == before
    assert before[0] == "Next for you: Pipe"
