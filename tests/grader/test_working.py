"""The sheet of lines on the site: saving, help, method marks, and what stays hidden."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.test import Client
from django.utils import timezone

from courses.assignments import assign_problem
from courses.models import Assignment, Role
from courses.practice import set_practice
from grader.models import Rung, Working, WorkingGrade
from grader.regrading import start_regrade, start_undoing
from grader.reports.gradebook import tabulate_scores
from grader.reports.insight import group_by_problem
from grader.reports.steps import describe_steps
from grader.variants import find_or_draw_variant
from grader.working.marking import claim_overdue_workings, mark_working
from operations.personal_data import erase_person, export_person
from problems.publishing import publish_template
from tests.support.exams import Sitter, make_exam
from tests.support.factories import (
    WALL,
    AssignmentFactory,
    answer,
    apply,
    enrol,
    make_variant,
    write_lines,
)

pytestmark = pytest.mark.django_db

SCRIPT = {"HX-Request": "true"}
R, P, BAD_R = "R = e/(k*A)", "P = dT/R", "R = 2e/(k*A)"
HALF = Decimal("0.5")


class Student:
    def __init__(self, variant=None, **terms):
        self.variant = variant or make_variant(**{"working": "checked", **terms})
        self.assignment, self.client = self.variant.problem.assignment, Client()
        self.url = f"/assignments/{self.assignment.pk}/problems/1/"
        self.client.force_login(self.variant.student)

    def save(self, *lines, **form):
        return self.client.post(self.url + "working/", {"line": lines, **form}, headers=SCRIPT)

    def verdicts(self, *lines):
        return [row["verdict"] for row in self.save(*lines, was=self.lines).json()["rows"]]

    def ask(self, part=1, seen=None):
        name = list(self.variant.references)[part - 1]
        seen = Rung.objects.filter(asked_in=name).count() if seen is None else seen
        return self.client.post(
            f"{self.url}parts/{part}/stuck/", {"seen": seen}, headers=SCRIPT
        ).text

    @property
    def lines(self):
        return getattr(self.variant.workings.order_by("pk").last(), "lines", [])

    @property
    def page(self):
        return self.client.get(self.url).text

    @property
    def score(self):
        member = self.variant.student.memberships.get()
        return tabulate_scores(course=self.assignment.course, member=member).rows[0].score


def teacher_of(assignment):
    client = Client()
    client.force_login(enrol(assignment.course, Role.INSTRUCTOR))
    return client


def test_lines_are_saved_checked_and_shown_again():
    student = Student()
    assert student.verdicts(BAD_R, "", P, "# <b>done</b>") == ["wrong", "", "follows", ""]
    assert student.verdicts(R, "", P, "# <b>done</b>") == ["right", "", "right", ""]
    assert 'value="# &lt;b&gt;done&lt;/b&gt;"' in student.page
    row = student.save(R, P, was=student.lines).json()["rows"][1]
    assert (row["answer"], row["part"]) == ("200 W", "P")


def test_sheet_works_without_a_script():
    student = Student()
    reply = student.client.post(student.url + "working/", {"line": [R, "", ""]}, follow=True)
    assert ("✓ Right" in reply.text, student.lines) == (True, [R])


def test_assignment_without_a_sheet_has_none():
    student = Student(working="off")
    assert (student.save(R).status_code, "Your working" in student.page) == (404, False)
    assert "No help is given" in student.ask()


def test_new_homework_and_practice_are_checked_and_new_exams_have_no_sheet():
    variant = make_variant()
    course, teacher = variant.problem.assignment.course, teacher_of(variant.problem.assignment)
    set_practice(course=course, version=variant.version, is_open=True)
    assert Assignment.objects.get(is_practice=True).working == "checked"
    for page, mode in (("assignments", "checked"), ("exams", "off")):
        assert f'value="{mode}" selected' in teacher.get(f"/courses/{course.pk}/{page}/new/").text


def test_two_tabs_lose_no_line_and_an_overtaken_save_changes_nothing():
    student = Student()
    student.save(R, writer="a", sequence=1)
    student.save(R, "x = 1", was=[R], writer="b", sequence=1)
    student.save(R, P, was=[R], writer="a", sequence=2)
    assert student.lines == [R, P, "x = 1"]
    student.save(R, "P = d", was=student.lines, writer="a", sequence=4)
    student.save(R, "P =", writer="a", sequence=3)
    assert student.lines == [R, "P = d"]


def test_what_cannot_be_stored_is_refused_and_the_lines_stay():
    student = Student()
    student.save(R, "a\0b")
    for reply, cause in (
        (student.save(*["1"] * 61, was=student.lines), "60 lines"),
        (student.save(P, variant=0), "has changed"),
    ):
        assert (reply.status_code, cause in reply.json()["refusal"]) == (409, True)
    assert student.lines == [R, "a\ufffdb"]


@pytest.mark.parametrize("terms", [{"working": "calculator"}, {"feedback": "after_due"}])
def test_with_hidden_verdicts_no_reply_depends_on_the_solution(terms):
    replies = []
    for source in (WALL, WALL.replace("R: e/(k*A)", "R: 2*e/(k*A)")):
        student = Student(make_variant(source, **{"working": "checked", **terms}))
        replies.append((student.save(R, P, "E = 6000 J").json(), "stuck" in student.page))
        assert "No help is given" in student.ask()
    assert replies[0] == replies[1]
    assert {row["verdict"] for row in replies[0][0]["rows"]} == {""}


def test_lines_typed_after_closing_are_kept_and_not_checked(clock):
    student = Student(feedback="after_due", method_share=HALF)
    write_lines(student.variant, R)
    clock(days=7)
    assert "✓ Right" in student.page
    assert student.verdicts(R, P) == ["", ""]
    mark_working(working_id=Working.objects.latest("pk").pk)
    assert (student.lines, student.score) == ([R, P], HALF)


def test_practice_checks_nothing_while_an_exam_or_homework_holds_the_problem():
    exam = make_exam("online")
    sitter, version = Sitter(exam, start=False), exam.problems.get().version
    set_practice(course=exam.course, version=version, is_open=True)
    homework = AssignmentFactory(course=exam.course, working="checked", is_published=False)
    assigned = assign_problem(assignment=homework, version=version)
    problem = Assignment.objects.get(is_practice=True).problems.get()
    practice = Student(find_or_draw_variant(problem=problem, student=sitter.user))
    assert (practice.verdicts(R), "Find" in practice.ask(2)) == (["right"], True)
    Assignment.objects.filter(pk=homework.pk).update(is_published=True)
    assert (practice.verdicts(R), "Find" in practice.ask(2)) == ([""], False)
    at_home = Student(find_or_draw_variant(problem=assigned, student=sitter.user))
    assert at_home.verdicts(R) == ["right"]
    sitter.start()
    assert (at_home.verdicts(R), "Find" in at_home.ask(2)) == ([""], False)


def test_exam_saves_lines_while_it_runs_and_marks_their_method(clock):
    sitter = Sitter(make_exam("online", working="calculator", method_share=HALF))
    url = sitter.url + "problems/1/working/"
    (row,) = sitter.client.post(url, {"line": [R]}, headers=SCRIPT).json()["rows"]
    assert (row["verdict"], row["answer"]) == ("", "0.4 K/W")
    clock(minutes=62)
    assert sitter.client.post(url, {"line": [R, P], "was": [R]}, headers=SCRIPT).status_code == 409
    Assignment.objects.update(shows_marks=True)
    mark_working(working_id=Working.objects.get().pk)
    assert sitter.score == HALF


def test_ladder_climbs_from_what_the_student_has_and_charges_each_rung_once():
    student = Student(rung_cost=Decimal("0.1"))
    student.save(R)
    assert "Find" in student.ask(2)
    assert student.ask(2, seen=0).count("rung") == 1
    assert "It follows from" in student.ask(2)
    assert "<mfrac>" in student.ask(2)
    assert "You have every step" in student.ask(2)
    answer(student.variant, "P", "200 W")
    assert (Rung.objects.count(), student.score) == (3, Decimal("1.4"))
    assert "Help has cost 30" in student.page


def test_rung_is_charged_to_the_first_unfinished_part_that_needs_it():
    student = Student(rung_cost=Decimal("0.1"))
    assert "Counted against part 1" in student.ask(3)
    answer(student.variant, "R", "0.4 K/W")
    student.ask(3)
    assert list(Rung.objects.order_by("pk").values_list("part", "step")) == [("R", "R"), ("P", "P")]


def test_without_hints_there_is_no_ladder_and_no_slip_is_named():
    student = Student(shows_hints=False)
    (row,) = student.save(BAD_R).json()["rows"]
    assert (row["verdict"], "factor" in row["html"], "stuck" in student.page) == (
        "wrong",
        False,
        False,
    )


def test_worker_marks_the_method_after_a_pause_in_the_typing(clock):
    student = Student(method_share=HALF)
    student.save(BAD_R, P)
    assert (claim_overdue_workings(), student.score) == ([], 0)
    clock(seconds=20)
    for pk in 2 * claim_overdue_workings():
        mark_working(working_id=pk)
    assert (WorkingGrade.objects.count(), student.score) == (1, 1)
    assert "Steps that the working has right: 1 of 1" in student.page
    answer(student.variant, "P", "200 W")
    assert student.score == 2


def test_line_that_help_gave_earns_no_method_marks():
    student = Student(method_share=HALF)
    for _ in range(3):
        student.ask()
    write_lines(student.variant, R, P)
    assert student.score == 1


def test_late_edit_takes_nothing_from_what_was_written_in_time(clock):
    due = timezone.now() + timedelta(hours=1)
    terms = {"due_at": due, "late_until": due + timedelta(1), "late_penalty": HALF}
    student = Student(method_share=HALF, **terms)
    write_lines(student.variant, R)
    clock(hours=2)
    write_lines(student.variant, BAD_R, P)
    assert student.score == HALF + HALF


def test_regrade_marks_the_working_again_and_can_be_undone():
    student = Student(method_share=HALF)
    write_lines(student.variant, BAD_R)
    by = enrol(student.assignment.course, Role.INSTRUCTOR)
    version = publish_template(source=WALL.replace("R: e/(k*A)", "R: 2*e/(k*A)"))
    regrade = apply(start_regrade(assignment=student.assignment, version=version, by=by))
    assert (regrade.forecasts.get().after, student.score) == (HALF, HALF)
    apply(start_undoing(regrade=regrade, by=by))
    assert (student.score, WorkingGrade.objects.count()) == (0, 3)


def test_turning_method_marks_on_first_shows_who_gains():
    student = Student()
    write_lines(student.variant, R, P)
    moment = f"{student.assignment.opens_at:%Y-%m-%dT%H:%M}"
    form = {"title": "T", "opens_at": moment, "follow_through_share": 75, "feedback": "at_once"}
    form |= {"solutions": "never", "method_share": 50}
    teacher, url = teacher_of(student.assignment), f"/assignments/{student.assignment.pk}/terms/"
    assert "need a sheet" in teacher.post(url, form | {"working": "off"}).text
    assert teacher.post(url, form).context["foresight"].gains == 1
    teacher.post(url, form | {"confirmed": ""})
    assert student.score == Decimal("1.5")


def test_instructor_sees_each_working_and_where_the_class_fails():
    student = Student(working="calculator")
    problem = student.variant.problem
    write_lines(student.variant, BAD_R, P)
    for lines in ([R], []):
        other = find_or_draw_variant(problem=problem, student=enrol(student.assignment.course))
        assert not lines or write_lines(other, *lines)
    url = f"/assignments/{student.assignment.pk}/students/{student.variant.student_id}/"
    assert teacher_of(student.assignment).get(url).text.count("A factor of 2") == 2
    (works,) = group_by_problem(assignment=student.assignment)
    insight = describe_steps(template=problem.version.template, works=works)
    assert [(step.reached, step.failed) for step in insight.steps] == [(1, HALF), (HALF, 0), (0, 0)]


def test_working_is_exported_and_erased_with_its_student():
    student = Student()
    write_lines(student.variant, R)
    student.ask(2)
    data = export_person(user=student.variant.student)
    assert (data["workings"][0]["lines"], len(data["rungs_of_help"])) == ([R], 1)
    erase_person(user=student.variant.student)
    assert (Working.objects.count(), Rung.objects.count()) == (0, 0)
