from datetime import date
from decimal import Decimal

import pytest

from courses.assignments import BlueprintError, assign_problem, choose_parts
from courses.creation import copy_course
from courses.models import Role
from courses.practice import set_practice
from exams.sittings import set_release
from grader.reports.works import derive_scores
from grader.variants import find_or_draw_variant
from problems.publishing import load_bank, publish_template
from tests.support.exams import make_exam, print_copies, read_pages
from tests.support.factories import WALL, assign, enrol
from tests.support.reading import read_all

pytestmark = pytest.mark.django_db


def sign_in(client, exam, role=Role.INSTRUCTOR):
    client.force_login(user := enrol(exam.course, role))
    return user


def test_pool_of_a_topic_gives_every_copy_one_of_it_for_the_same_total(client):
    load_bank()
    exam = make_exam("paper", [])
    sign_in(client, exam)
    url = f"/assignments/{exam.pk}/add/?topic=fins"
    initial = client.get(url).context["form"].initial
    client.post(url, {**initial, "points": "7,5", "section": "Fins"})
    run = print_copies(exam, spares=12)
    drawn = {copy.problems.get().version.template for copy in run.copies.all()}
    assert len(drawn) > 1
    assert all("fins" in template.topics for template in drawn)
    for file in run.files.filter(name__startswith="copies/"):
        assert "60 min · 7.5 points" in read_pages(bytes(file.data))[0].replace("\u00a0", " ")


def test_problem_joins_the_end_of_its_section():
    exam, version = make_exam("paper", []), publish_template(source=WALL)
    for section in "ABA":
        assign_problem(assignment=exam, version=version, section=section)
    assert [(p.position, p.section) for p in exam.problems.all()] == [(1, "A"), (2, "A"), (3, "B")]


def test_only_chosen_parts_are_set_and_scored(client):
    exam = make_exam("online")
    enrol(exam.course)
    sign_in(client, exam)
    item = exam.problems.get()
    client.post(
        f"/exams/{exam.pk}/items/{item.pk}/parts/{item.version.problem_id}/", {"R": "1,5", "E": "4"}
    )
    ((score,),) = derive_scores(assignment=exam).values()
    assert {name: part.points for name, part in score.parts.items()} == {
        "R": Decimal("1.5"),
        "E": 4,
    }
    assert "Power." not in client.get(f"/exams/{exam.pk}/preview/?copy=9").text
    key = client.get(f"/exams/{exam.pk}/preview/?pdf=key").content
    assert "6000" in read_pages(key)[0]


def test_part_cannot_be_kept_without_the_one_that_gives_its_value():
    version = next(v for v in load_bank() if v.problem.slug == "pipe-insulation")
    problem = make_exam("paper", [version]).problems.get()
    with pytest.raises(BlueprintError, match="Part 12 needs a value that is given in part 11"):
        choose_parts(problem=problem, version=version, points={"P_conv": Decimal(1)})


def test_exam_values_differ_from_the_homework_even_where_there_are_few():
    source = WALL.replace("value: 80", "values: [20, 40, 80]")
    homework = assign(source)
    exam = make_exam("online", [homework.version], course=homework.assignment.course)
    for _ in range(8):
        student = enrol(exam.course)
        first, second = (
            find_or_draw_variant(problem=p, student=student)
            for p in (homework, exam.problems.get())
        )
        assert first.draw != second.draw


def test_withheld_problem_leaves_practice_until_the_release(client):
    exam = make_exam("online", withholds_practice=True)
    set_practice(course=exam.course, version=exam.problems.get().version, is_open=True)
    sign_in(client, exam, Role.STUDENT)
    url = f"/assignments/{exam.course.assignments.get(is_practice=True).pk}/problems/1/"

    def practice():
        listed = read_all(client.get(f"/courses/{exam.course_id}/practice/"), ".tile")
        return len(listed), client.get(url).status_code

    assert practice() == (0, 404)
    set_release(assignment=exam, shows_marks=True)
    assert practice() == (1, 200)


def test_printed_exam_keeps_its_problems_until_the_copies_are_discarded(client):
    exam = make_exam("paper")
    sign_in(client, exam)
    run, remove = (
        print_copies(exam, spares=1),
        f"/assignments/{exam.pk}/items/{exam.problems.get().pk}/remove/",
    )
    assert "its problems stay as they are" in client.post(remove, follow=True).text
    assert exam.problems.count() == 1
    client.post(f"/exams/{exam.pk}/printing/{run.pk}/", {"discard": ""})
    client.post(remove)
    assert exam.problems.count() == 0


def test_copy_of_a_course_keeps_the_blueprint_and_hides_the_marks():
    exam = make_exam("online")
    exam.course.assignments.update(is_frozen=True, shows_marks=True)
    exam.problems.update(section="A", parts={"1": {"R": "2"}})
    teacher = enrol(exam.course, Role.INSTRUCTOR)
    course = copy_course(
        course=exam.course, title="Next", first_day=date(2030, 1, 1), instructor=teacher
    )
    copy = course.assignments.get()
    assert (copy.exam, copy.minutes, copy.is_frozen, copy.shows_marks) == (
        "online",
        60,
        False,
        False,
    )
    assert list(copy.problems.values_list("section", "parts")) == [("A", {"1": {"R": "2"}})]
