import io
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from courses.models import Role, User
from grader.reports.insight import describe_parts, group_by_problem
from grader.reports.likeness import find_likenesses
from grader.scoring.scores import score_variant
from grader.variants import find_or_draw_variant
from tests.support.classes import GRADEBOOK_PAGES, make_class
from tests.support.factories import answer, assign, enrol, make_variant
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


def test_gradebook_and_exports_make_as_many_queries_for_1000_students_as_for_100(
    client, monkeypatch
):
    # Both go to a worker, whose reports of progress depend on the time.
    monkeypatch.setattr("grader.reports.exports.LARGEST_SMALL", 0)
    monkeypatch.setattr("jobs.running.REPORT_EVERY", float("inf"))
    counts = []
    for size in (100, 1000):
        course, instructor = make_class(size)
        client.force_login(instructor)
        pages = [f"/courses/{course.pk}/{page}" for page in GRADEBOOK_PAGES]
        with CaptureQueriesContext(connection) as queries:
            responses = [
                client.get(p)
                for p in (*pages, f"/assignments/{course.assignments.get().pk}/scores/")
            ]
        counts.append(len(queries))
        assert responses[1].text.count(",4,4\r\n") == size
    assert counts[0] == counts[1]


@pytest.fixture
def exports(client):
    variant = make_variant(title="=1+1")
    answer(variant, "R", "0.64 K/W")
    answer(variant, "P", "125 W")
    course = variant.problem.assignment.course
    User.objects.update(last_name="@SUM(A1)", first_name="Zoé;=2", username="zoe")
    course.memberships.update(number="00123")
    client.force_login(enrol(course, Role.ASSISTANT))
    return lambda name: client.get(f"/courses/{course.pk}/scores/{name}").content


def test_csv_is_in_each_excels_notation_and_holds_no_formula(exports):
    assert exports("totals.csv?excel=en").decode() == (
        "\ufeffLast name,First name,Student number,Username,'=1+1 (/4),Total (/4)\r\n"
        "'@SUM(A1),Zoé;'=2,00123,zoe,1.5,1.5\r\n"
    )
    assert exports("parts.csv?excel=fr").decode().splitlines()[2] == (
        "'@SUM(A1);\"Zoé;'=2\";00123;zoe;'=1+1;1;Trial;P;1,5;2;1;"
    )


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(exports):
    book = load_workbook(io.BytesIO(exports("marks.xlsx")))
    assert [cell.value for cell in book["Totals"][2]] == [
        "@SUM(A1)",
        "Zoé;=2",
        "00123",
        "zoe",
        1.5,
        1.5,
    ]
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert [row[8].value for row in book["Parts"]] == ["Score", 0, 1.5, 0]


def make_variants(count, **options):
    problem = assign(**options)
    return [
        find_or_draw_variant(problem=problem, student=enrol(problem.assignment.course))
        for _ in range(count)
    ]


def works_of(variant):
    (works,) = group_by_problem(assignment=variant.problem.assignment)
    return {"template": variant.version.template, "works": works}


def test_insight_into_a_part():
    variants = make_variants(6)
    attempts = [["0.4"], ["0.4"], ["2.5", "0.4"], ["2.5", "2.50"], ["0.77"]]
    for variant, numbers in zip(variants, attempts, strict=False):
        for number in numbers:
            answer(variant, "R", f"{number} K/W")
    for variant in variants[:2]:
        answer(variant, "P", "200 W")
    part, _, untouched = describe_parts(**works_of(variants[0]))
    assert (part.answered, part.success, round(part.attempts, 6)) == (
        5,
        Decimal("0.6"),
        Decimal("1.4"),
    )
    assert list(part.outcomes.values()) == [2, 1, 0, 0, 2, 1]
    assert float(part.discrimination) == pytest.approx(2 / 3)
    assert [(slip.name, slip.share) for slip in part.slips] == [("reciprocal", Decimal("0.4"))]
    assert (untouched.success, untouched.discrimination) == (None, None)


def test_answers_of_one_classmate_are_listed_with_their_chance_and_change_no_mark():
    source, copier, once, *_ = make_variants(8, source=SPHERE)
    theirs = {name: "{value:.4g} {unit}".format(**source.references[name]) for name in "RQ"}
    for part, text in theirs.items():
        answer(copier, part, text)
    answer(once, "R", theirs["R"])
    before = score_variant(variant=copier).score
    (likeness,) = find_likenesses(**works_of(source))
    assert (likeness.student.user, likeness.classmate.user) == (copier.student, source.student)
    assert likeness.parts == [2, 3]
    assert 7 / 5002 < likeness.chance < 0.05
    assert score_variant(variant=copier).score == before
