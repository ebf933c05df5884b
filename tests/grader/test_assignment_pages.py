from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.forms.assignments import AssignmentForm
from courses.models import Assignment, Role
from exams.forms import ExamForm
from grader.reports.headway import Headway, ProblemHeadway, choose_next_step
from grader.reports.standings import find_state
from grader.variants import find_or_draw_variant
from tests.support.factories import WALL, answer, assign, enrol
from tests.support.reading import parse, read_all

pytestmark = pytest.mark.django_db

DAY = timedelta(days=1)


@pytest.fixture
def variants(client):
    """Ada has finished, Ben and Cy have one part wrong, and Dee has sent nothing."""
    problem = assign(WALL.replace("Resistance.", "'Resistance of [[e]].'"))
    course = problem.assignment.course
    drawn = [
        find_or_draw_variant(problem=problem, student=enrol(course, first_name=name))
        for name in ("Ada", "Ben", "Cy", "Dee")
    ]
    for part, text in {"R": "0.4 K/W", "P": "200 W", "E": "6000 J"}.items():
        answer(drawn[0], part, text)
    for variant in drawn[1:3]:
        answer(variant, "R", "2.5 K/W")
    client.force_login(enrol(course, Role.INSTRUCTOR))
    return drawn


def url_of(variant):
    return f"/assignments/{variant.problem.assignment_id}/"


def test_assignment_shows_its_state_its_figures_and_who_has_not_started(client, variants):
    page = client.get(url := url_of(variants[0]))
    assert read_all(page, ".state .pill") == ["Open now"]
    assert read_all(page, ".next-step h2") == ["1 student has not started"]
    assert parse(page).select_one(".next-step a")["href"] == url + "scores/?show=unstarted"
    assert read_all(page, ".stat-value") == ["3 of 4", "1 of 4", "33\u00a0%", "0"]
    assert read_all(page, ".headway") == ["1 of 4 finished 2 part-way · mean 33\u00a0%"]


@pytest.mark.parametrize(
    ("terms", "days", "started", "writing", "state", "step"),
    [
        ({"is_published": False}, 1, 0, 0, "draft", "publish"),
        ({}, -1, 0, 0, "coming", "wait"),
        ({}, 1, 1, 0, "open", "remind"),
        ({}, 1, 2, 0, "open", "review"),
        ({}, 3, 1, 0, "closed", "review"),
        ({"exam": "online"}, 1, 1, 0, "open", "watch"),
        ({"exam": "online"}, 1, 2, 0, "open", "release"),
        ({"exam": "online"}, 3, 1, 1, "marking", "watch"),
        ({"exam": "online"}, 3, 1, 0, "marking", "release"),
        ({"exam": "online", "shows_marks": True}, 3, 1, 0, "closed", "review"),
        ({"exam": "paper"}, -1, 0, 0, "coming", "print"),
        ({"exam": "paper", "is_frozen": True}, -1, 0, 0, "coming", "wait"),
        ({"exam": "paper", "is_frozen": True}, 1, 1, 0, "marking", "mark"),
        ({"exam": "paper", "is_frozen": True}, 1, 2, 0, "marking", "release"),
    ],
)
def test_next_step_in_a_class_of_two(terms, days, started, writing, state, step):
    now = timezone.now()
    assignment = Assignment(opens_at=now, due_at=now + 2 * DAY, **terms)
    headway = Headway(2, started, writing, 0, Decimal(0), 0, [ProblemHeadway(None, 0, 0, None)])
    found = find_state(assignment, now + days * DAY)
    chosen = choose_next_step(assignment=assignment, state=found, headway=headway)
    assert (found, chosen) == (state, step)


def test_work_has_an_anchor_for_each_part_and_leads_to_the_neighbours(client, variants):
    works = [f"{url_of(variant)}students/{variant.student_id}/" for variant in variants]
    page = parse(client.get(works[1]))
    assert [part["id"] for part in page.select(".part")] == ["part-1-1", "part-1-2", "part-1-3"]
    assert [pill["class"] for pill in page.select(".asking .pill")] == [
        ["pill", "wrong"],
        ["pill"],
        ["pill"],
    ]
    assert [link["href"] for link in page.select(".page-head .actions a")] == [works[0], works[2]]
    assert read_all(client.get(works[0]), ".page-head .actions a") == ["Next student"]


def test_override_comes_back_to_its_part(client, variants):
    variant = variants[1]
    work = f"{url_of(variant)}students/{variant.student_id}/"
    data = {"part": "P", "points": "1", "reason": "Seen on paper"}
    assert client.post(f"{work}items/{variant.problem_id}/", data).url == f"{work}#part-1-2"


def test_insight_words_each_part_and_opens_on_the_hardest(client, variants):
    page = client.get(url_of(variants[0]) + "insight/")
    anchor = f"problem-{variants[0].version.problem_id}"
    assert read_all(page, f"#{anchor} .prose") == ["Resistance of e.", "Power.", "Energy."]
    assert read_all(page, ".hardest > li") == [
        "33\u00a0% right at the first try Trial, part 1 67\u00a0% inverted a ratio"
    ]
    assert parse(page).select_one(".hardest a")["href"] == f"#{anchor}-part-1"
    assert read_all(page, f"#{anchor} .fold tbody tr:first-child td") == list("100021")


@pytest.mark.parametrize(("kind", "form"), [("assignments", AssignmentForm), ("exams", ExamForm)])
def test_terms_show_every_field_once_and_open_only_the_fold_with_an_error(client, kind, form):
    course = assign().assignment.course
    client.force_login(enrol(course, Role.INSTRUCTOR))
    url = f"/courses/{course.pk}/{kind}/new/"
    page = parse(client.get(url))
    names = [field["name"] for field in page.select(".terms .field [name]")]
    assert sorted(names) == sorted(form.base_fields)
    assert page.select("details[open]") == []
    data = {"follow_through_share": 75, "feedback": "at_once", "solutions": "never"}
    refused = client.post(url, data | {"method_share": 200})
    assert read_all(refused, "details[open] > summary") == ["The students' working"]
