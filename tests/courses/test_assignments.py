import re
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest

from courses.assignments import assign_pool
from courses.creation import copy_course
from courses.models import Assignment, Role
from grader.reports.works import derive_scores
from grader.tasks import sweep_task
from problems.publishing import publish_template
from tests.support.factories import (
    WALL,
    AssignmentFactory,
    CourseFactory,
    answer,
    assign,
    enrol,
    make_variant,
)

pytestmark = pytest.mark.django_db

TERMS = {
    "title": "Sheet",
    "opens_at": "2027-03-20T08:00",
    "due_at": "2027-03-29T23:59",
    "follow_through_share": "62,5",
    "feedback": "at_once",
    "solutions": "never",
}


@pytest.fixture
def course(client):
    course = CourseFactory(time_zone="Europe/Paris")
    client.force_login(enrol(course, Role.INSTRUCTOR))
    return course


def test_times_are_on_the_courses_clock_across_daylight_saving(client, course):
    client.post(f"/courses/{course.pk}/assignments/new/", TERMS)
    assignment = Assignment.objects.get()
    assert assignment.opens_at == datetime(2027, 3, 20, 7, tzinfo=UTC)
    assert assignment.due_at == datetime(2027, 3, 29, 21, 59, tzinfo=UTC)
    assert (assignment.follow_through_share, assignment.is_published) == (Decimal("0.625"), False)
    form = client.get(
        f"/assignments/{assignment.pk}/terms/", headers={"Accept-Language": "fr"}
    ).text
    assert 'value="2027-03-29T23:59"' in form
    assert 'value="62,5"' in form
    for path in (f"/courses/{course.pk}/assignments/", f"/assignments/{assignment.pk}/"):
        assert "Monday 29 March 2027 at 23:59 (CEST)" in client.get(path).text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"due_at": "2027-03-28T02:30"}, "twice or never"),
        ({"due_at": "2027-10-31T02:30"}, "twice or never"),
        ({"due_at": "2027-03-19T08:00"}, "after the opening"),
        ({"due_at": "9999-12-31T23:59"}, "Check the year"),
        ({"late_until": "2027-03-21T08:00"}, "after the deadline"),
        ({"due_at": "", "feedback": "after_due"}, "would never show"),
        ({"attempt_penalty": "101"}, "less than or equal to 100"),
        ({"late_penalty": "NaN"}, "Enter a number"),
    ],
)
def test_bad_terms_are_explained(client, course, change, message):
    assert message in client.post(f"/courses/{course.pk}/assignments/new/", TERMS | change).text
    assert not Assignment.objects.exists()


def test_pool_gives_each_student_different_problems_and_the_same_total():
    assignment = AssignmentFactory()
    versions = [
        publish_template(source=WALL.replace("slug: wall", f"slug: w{n}")) for n in range(4)
    ]
    assign_pool(assignment=assignment, versions=versions, picks=2, points=Decimal(5))
    students = [enrol(assignment.course) for _ in range(20)]
    foreseen = [
        {p.record.version for p in scores}
        for scores in derive_scores(assignment=assignment).values()
    ]
    sweep_task()
    drawn = [{variant.version for variant in student.variants.all()} for student in students]
    assert drawn == foreseen
    assert {len(picks) for picks in drawn} == {2}
    assert set().union(*drawn) == set(versions)


def test_copy_keeps_hours_and_pools_but_no_people(course):
    opens = datetime(2026, 9, 7, 6, tzinfo=UTC)
    assignment = assign(course=course, opens_at=opens, due_at=opens + timedelta(days=70)).assignment
    assign_pool(
        assignment=assignment,
        versions=[assignment.problems.get().version],
        picks=1,
        points=Decimal(2),
    )
    instructor = course.memberships.get().user
    enrol(course)
    copy = copy_course(
        course=course, title="Next", first_day=date(2027, 2, 1), instructor=instructor
    )
    copied = copy.assignments.get()
    # 08:00 and 07:00 in Paris, as before, though summer and winter have changed places.
    assert (copied.opens_at, copied.due_at) == (
        datetime(2027, 2, 1, 7, tzinfo=UTC),
        datetime(2027, 4, 12, 5, tzinfo=UTC),
    )
    assert [(p.points, p.pool and p.pool.assignment) for p in copied.problems.all()] == [
        (4, None),
        (2, copied),
    ]
    assert (copied.is_published, copy.memberships.count()) == (False, 1)


def test_problem_with_a_students_work_is_never_removed(client, course):
    variant = make_variant(course=course)
    answer(variant, "P", "7 W")
    url = f"/assignments/{variant.problem.assignment_id}/"
    for action in (f"items/{variant.problem_id}/remove/", "delete/"):
        assert "so it stays" in client.post(url + action, follow=True).text
    untouched = make_variant(course=course).problem.assignment
    client.post(f"/assignments/{untouched.pk}/delete/")
    assert course.assignments.get() == variant.problem.assignment


def test_view_as_a_student_hides_notes_solutions_and_drafts(client, course):
    url = f"/assignments/{assign(course=course).assignment_id}/problems/1/"
    assign(course=course, title="Secret", is_published=False)
    assert client.post("/view/", {"as": "student", "next": "//example.org"}).url == "/"
    home = client.get("/").text
    assert ("Sheet 1" in home, "Secret" in home) == (True, False)
    assert "A word for colleagues" not in client.get(url).text
    assert client.get(f"{url}solution/").status_code == 403
    client.post("/view/", {"as": "self"})
    assert client.get(f"{url}solution/").status_code == 200


def test_deferred_verdict_leaks_by_no_page(client):
    def see(text):
        variant = make_variant(feedback="after_due", solutions="when_finished", attempts=1)
        client.force_login(variant.student)
        for part, typed in (("R", "0.64 K/W"), ("P", text), ("E", "7 kg")):
            answer(variant, part, typed)
        url = f"/assignments/{variant.problem.assignment_id}/problems/1/"
        paths = ("/", url, f"{url}solution/", f"{url}parts/1/verdict/", f"{url}parts/2/verdict/")
        pages = " ".join(client.get(path, headers={"HX-Request": "true"}).text for path in paths)
        pages = (
            pages.replace(text, "N")
            .replace(f">{text[:3]}<", "><")
            .replace(variant.student.username, "")
        )
        return re.sub(
            r'(value|data-drafts)="[^"]*"|(assignments/|courses/|assignment-|\bU)\d+|\d\d:\d\d',
            "",
            pages,
        )

    assert see("200 W") == see("125 W") == see("400 W")
    assert "Recorded" in see("200 W")
