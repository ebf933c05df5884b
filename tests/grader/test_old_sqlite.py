"""Django accepts SQLite from 3.31, which knows no RETURNING until 3.35."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.rosters.changes import import_roster
from courses.rosters.reading import read_roster
from grader.reports.gradebook import tabulate_scores
from tests.support.exams import Sitter, make_exam, print_copies
from tests.support.factories import CourseFactory, answer, make_variant

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _without_returning(monkeypatch):
    for name in ("can_return_columns_from_insert", "can_return_rows_from_bulk_insert"):
        monkeypatch.setattr(type(connection.features), name, False)
        monkeypatch.delitem(vars(connection.features), name, raising=False)
    with CaptureQueriesContext(connection) as queries:
        yield
    monkeypatch.undo()
    assert not [query["sql"] for query in queries if "RETURNING" in query["sql"]]


def test_answer_is_stored_marked_and_scored():
    variant = make_variant()
    assert answer(variant, "P", "200 W").verdict == "correct"
    assert tabulate_scores(course=variant.problem.assignment.course).rows[0].score == 2


def test_exam_is_handed_in():
    sitter = Sitter(make_exam("online"))
    sitter.type(P="200 W", R="0.4 K/W")
    sitter.client.post(sitter.url + "save/", {"hand_in": ""})
    assert sitter.score == 3


def test_copies_are_printed():
    assert print_copies(make_exam("paper"), spares=2).files.count() == 7


def test_roster_makes_its_accounts():
    course = CourseFactory()
    roster = read_roster(data=b"Name,Email\nAda Byron,ada@a.example\nAlan Turing,alan@a.example\n")
    import_roster(course=course, people=roster.people, drops_absent=False)
    names = course.memberships.values_list("user__last_name", flat=True)
    assert sorted(names) == ["Byron", "Turing"]
