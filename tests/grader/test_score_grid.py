from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import Assignment, Extension, Role
from grader.attendance import set_excuse
from grader.models import Attendance
from grader.variants import find_or_draw_variant
from tests.support.factories import answer, assign, enrol, submit
from tests.support.reading import parse, read, read_all

pytestmark = pytest.mark.django_db

RIGHT = {"R": "0.4 K/W", "P": "200 W", "E": "6000 J"}
NAMES = "tbody th > :first-child"


@pytest.fixture
def book(client):
    """Of 4 points each, a closed assignment and an open one.

    Ada: 4, 1. Émile: 1, an answer pending. Ivo: excused, nothing. Zoé: 3, nothing. Noor: nothing.
    """
    past = assign(title="Past")
    course = past.assignment.course
    present = assign(title="Present", course=course)
    teacher = enrol(course, Role.INSTRUCTOR)
    people = {n: enrol(course, first_name=n) for n in ("Zoé", "Noor", "Émile", "Ivo", "Ada")}
    course.memberships.filter(user=people["Zoé"]).update(number="00123")

    def variant(name, problem):
        return find_or_draw_variant(problem=problem, student=people[name])

    work = [("Ada", past, "RPE"), ("Ada", present, "R"), ("Émile", past, "R"), ("Zoé", past, "RP")]
    for name, problem, parts in work:
        for part in parts:
            answer(variant(name, problem), part, RIGHT[part])
    submit(variant("Émile", present), "R", "1 K/W")
    set_excuse(assignment=past.assignment, student_id=people["Ivo"].pk, reason="Ill", by=teacher)
    later = present.assignment.due_at + timedelta(days=1)
    Extension.objects.create(assignment=present.assignment, student=people["Noor"], due_at=later)
    Assignment.objects.filter(pk=past.assignment_id).update(due_at=timezone.now())
    client.force_login(teacher)
    return {
        "course": f"/courses/{course.pk}/scores/",
        "past": f"/assignments/{past.assignment_id}/scores/",
        "present": f"/assignments/{present.assignment_id}/scores/",
        "past_id": past.assignment_id,
        "present_id": present.assignment_id,
        "people": people,
    }


@pytest.mark.parametrize(
    ("page", "query", "names"),
    [
        ("course", "", "Ada Émile Ivo Noor Zoé"),
        ("course", "sort=-name", "Zoé Noor Ivo Émile Ada"),
        ("course", "sort=-total", "Ada Zoé Émile Ivo Noor"),
        ("course", "sort=total", "Émile Zoé Ada Ivo Noor"),
        ("course", "sort={past_id}", "Émile Zoé Ada Ivo Noor"),
        ("course", "sort=-{present_id}", "Ada Émile Ivo Noor Zoé"),
        ("course", "sort=past", "Noor Émile Zoé Ada Ivo"),
        ("past", "sort=-1", "Ada Zoé Émile Ivo Noor"),
        ("course", "q=EMI", "Émile"),
        ("course", "q=zoë 0012", "Zoé"),
        ("course", "show=pending", "Émile"),
        ("course", "show=unstarted", "Ivo Noor"),
        ("course", "show=behind", "Émile Noor"),
        ("course", "show=missed", "Noor"),
        ("course", "show=extended", "Noor"),
        ("course", "show=excused", "Ivo"),
        ("past", "show=unstarted", "Noor"),
        ("past", "show=low", "Émile"),
        ("present", "show=pending", "Émile"),
        ("present", "show=unstarted&sort=-name&q=oo", "Noor"),
        ("course", "show=nonsense&sort=--99&q=%00", "Ada Émile Ivo Noor Zoé"),
    ],
)
def test_students_are_sorted_and_filtered(client, book, page, query, names):
    assert read_all(client.get(f"{book[page]}?{query.format(**book)}"), NAMES) == names.split()


def test_student_who_is_writing_has_started(client, book):
    Attendance.objects.create(
        assignment_id=book["present_id"], student=book["people"]["Ivo"], state="writing"
    )
    assert read_all(client.get(book["present"] + "?show=unstarted"), NAMES) == ["Noor", "Zoé"]
    assert read_all(client.get(book["present"] + "?show=writing"), NAMES) == ["Ivo"]


def test_cells_are_shaded_by_their_share_and_means_stay_the_whole_classs(client, book):
    page = client.get(book["course"] + "?q=ada")
    assert [cell["class"] for cell in parse(page).select("tbody td")] == [
        ["tenths-6"],
        ["tenths-10"],
        ["tenths-10"],
        ["tenths-2"],
    ]
    assert read_all(page, "tbody td") == ["5", "100", "4", "1"]
    assert read_all(page, "tfoot td") == ["3", "50", "2.67", "0.5"]
    assert read_all(page, ".filters a") == [
        "Everyone 5",
        "Not started 2",
        "Answers pending 1",
        "Under half on past work 2",
        "Missed a deadline 1",
        "With an extension 1",
        "Excused 1",
    ]


def test_headings_turn_the_order_round_and_every_control_keeps_the_rest(client, book):
    page = parse(client.get(book["past"] + "?sort=-total&show=low&q=e"))
    assert [(th.get("aria-sort"), th.a["href"]) for th in page.select("thead th")] == [
        (None, "?q=e&show=low#by-name"),
        ("descending", "?q=e&show=low&sort=total#by-total"),
        (None, "?q=e&show=low&sort=-1#by-1"),
    ]
    assert page.select_one(".filters a")["href"] == "?q=e&sort=-total"
    assert {each["name"]: each["value"] for each in page.select("[role=search] input")} == {
        "q": "e",
        "show": "low",
        "sort": "-total",
    }


def test_work_of_an_excused_student_is_in_no_mean(client, book):
    ada = book["people"]["Ada"]
    client.post(f"/assignments/{book['past_id']}/students/{ada.pk}/excuse/")
    page = client.get(book["past"])
    assert read_all(page, "tbody tr:first-child td") == ["Excused", "4"]
    assert read_all(page, "tfoot td") == ["2", "2"]


def test_past_work_has_no_column_of_its_own_once_all_is_over(client, book):
    assert read_all(client.get(book["course"]), ".running .sorts")[2] == "Past work"
    Extension.objects.all().delete()
    Assignment.objects.update(due_at=timezone.now())
    page = client.get(book["course"] + "?sort=past")
    assert read_all(page, ".scores:not(.running) .sorts") == ["Student", "Total", "Past", "Present"]
    assert read_all(page, "tbody tr:first-child td") == ["5", "4", "1"]


def test_cell_leads_to_the_work_and_names_stay_text(client, book):
    emile = book["people"]["Émile"]
    emile.first_name = "<b>Émile"
    emile.save()
    page = client.get(book["present"] + "?show=pending")
    assert read_all(page, "tbody :is(th, td)") == ["<b>Émile", "0", "0 1 answer pending"]
    work = f"/assignments/{book['present_id']}/students/{emile.pk}/"
    assert [link["href"] for link in parse(page).select("tbody a")] == [work, f"{work}#problem-1"]


def test_filter_that_leaves_nobody_says_so(client, book):
    page = client.get(book["past"] + "?show=pending")
    assert read_all(page, ".filters [aria-current]") == ["Answers pending 0"]
    assert "No student matches Show the whole class" in read(page)
