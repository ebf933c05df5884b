from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from courses.deadlines import make_terms
from courses.models import Assignment, Course, ExamMode, Extension, Membership, Role
from exams.sittings import find_end

PARIS = ZoneInfo("Europe/Paris")


def at(text):
    """As the database gives it back."""
    return datetime.fromisoformat(text).replace(tzinfo=PARIS).astimezone(ZoneInfo("UTC"))


def homework(due, late=None):
    course = Course(time_zone="Europe/Paris")
    return Assignment(course=course, due_at=at(due), late_until=late and at(late))


def test_deadline_lasts_through_its_minute():
    terms = make_terms(assignment=homework("2027-03-01 23:59", late="2027-03-03 23:59"))
    moments = ("01 23:59:59.999999", "02 00:00", "03 23:59:59", "04 00:00")
    assert [
        (terms.is_late(t), terms.is_closed(t)) for t in (at(f"2027-03-{m}") for m in moments)
    ] == [
        (False, False),
        (True, False),
        (True, False),
        (True, True),
    ]


@pytest.mark.parametrize(
    ("due", "late", "extended", "closes"),
    [
        ("03-19", "03-21", "03-27", "03-29"),
        ("03-27", "03-29", "04-03", "04-05"),
        ("10-22", "10-24", "10-30", "11-01"),
        ("10-30", "11-01", "11-06", "11-08"),
    ],
)
def test_late_window_of_an_extension_keeps_its_hour_across_a_clock_change(
    due, late, extended, closes
):
    due, late, extended, closes = (f"2027-{day} 23:59" for day in (due, late, extended, closes))
    terms = make_terms(assignment=homework(due, late), extension=Extension(due_at=at(extended)))
    assert terms.closes_at == at(closes)


def test_window_of_an_exam_lasts_through_its_minute():
    exam = Assignment(exam=ExamMode.ONLINE, minutes=60, due_at=at("2027-03-01 23:59"))
    member, start = Membership(role=Role.STUDENT), at("2027-03-01 23:30")
    end = find_end(assignment=exam, member=member, sitting=None, start=start)
    assert end == at("2027-03-02 00:00") - timedelta(microseconds=1)
