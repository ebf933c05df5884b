"""A solution that a student could read never earns them marks: the cases, one by one."""

from datetime import timedelta
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.test import Client
from django.utils import timezone

from courses.assignments import assign_problem, grant_extensions
from courses.models import Role
from courses.practice import list_practice_problems, set_practice
from exams.sittings import SittingError, add_time, set_release
from grader.attendance import set_make_up
from grader.models import Attendance, Disclosure
from grader.regrading import start_regrade
from grader.scoring.scores import score_variant
from grader.variants import find_variant
from problems.publishing import publish_template
from tests.support.exams import Sitter, make_exam, print_copies
from tests.support.factories import AssignmentFactory, answer, apply, enrol, make_variant
from tests.support.reading import read, read_all
from tests.support.templates import SPHERE

pytestmark = pytest.mark.django_db


def key(variant, part):
    return "{value} {unit}".format(**variant.references[part])


def extend(variant, days=0, attempts=0):
    due_at = timezone.now() + timedelta(days=days) if days else None
    assignment, students = variant.problem.assignment, [variant.student_id]
    grant_extensions(
        assignment=assignment, student_ids=students, due_at=due_at, extra_attempts=attempts
    )


def visit(client, variant):
    client.force_login(variant.student)
    return f"/assignments/{variant.problem.assignment_id}/problems/1/"


def latest(variant):
    return find_variant(problem=variant.problem, student=variant.student)


def is_worked(response):
    return "<mfrac>" in response.text


def test_extension_after_the_solution_was_read_gives_fresh_values_and_keeps_the_work(client, clock):
    first = make_variant(SPHERE)
    answer(first, "R", key(first, "R"))
    answer(first, "Q", "1 W")
    earned = score_variant(variant=first).score
    clock(days=8)
    url = visit(client, first)
    assert is_worked(client.get(url + "solution/"))
    clock(minutes=1)
    answer(first, "Q", key(first, "Q"))
    extend(first, days=2)
    assert "has fresh values" in client.get(url).text
    assert client.get(url + "solution/").status_code == 403
    second = latest(first)
    score = score_variant(variant=second)
    assert [entry.standing for entry in score.parts["Q"].entries] == ["counted", "told"]
    assert (score.score, score.parts["Q"].attempts_left) == (earned, 2)
    assert answer(second, "Q", key(first, "Q")).verdict == "incorrect"
    answer(second, "Q", key(second, "Q"))
    assert score_variant(variant=second).score == earned + score.parts["Q"].points


def test_extension_leaves_the_values_of_whoever_never_looked(client, clock):
    variant = make_variant(SPHERE)
    clock(days=8)
    url = visit(client, variant)
    answer(variant, "Q", key(variant, "Q"))
    client.get(url)
    extend(variant, days=2)
    client.get(url)
    assert (latest(variant), Disclosure.objects.count()) == (variant, 0)
    assert score_variant(variant=variant).parts["Q"].credit == 1


def test_extra_attempt_after_an_early_solution_gives_fresh_values(client):
    variant = make_variant(SPHERE, attempts=1, solutions="when_finished")
    for part, text in zip(variant.references, ("r1", "1 K/W", "1 W"), strict=True):
        answer(variant, part, text)
    url = visit(client, variant)
    assert is_worked(client.get(url + "solution/"))
    client.get(url)
    assert latest(variant) == variant
    extend(variant, attempts=1)
    client.get(url)
    assert latest(variant).draw != variant.draw


def test_regrade_reaches_the_earlier_values_and_moves_practice(client, clock):
    first = make_variant(SPHERE.replace("T_out) / R", "T_out) / R * 2"))
    course = first.problem.assignment.course
    set_practice(course=course, version=first.version, is_open=True)
    answer(first, "Q", f"{first.references['Q']['value'] / 2} W")
    clock(days=8)
    url = visit(client, first)
    client.get(url + "solution/")
    extend(first, days=2)
    client.get(url)
    mended, teacher = publish_template(source=SPHERE), enrol(course, Role.INSTRUCTOR)
    regrade = apply(start_regrade(assignment=first.problem.assignment, version=mended, by=teacher))
    assert score_variant(variant=latest(first)).parts["Q"].credit == 1
    assert regrade.forecasts.get().after == score_variant(variant=latest(first)).score
    assert list_practice_problems().get().version == mended


def test_closed_homework_holds_its_formulas_while_other_homework_has_the_problem(client, clock):
    variant = make_variant(SPHERE)
    course = variant.problem.assignment.course
    later = AssignmentFactory(course=course, due_at=timezone.now() + timedelta(days=20))
    assign_problem(assignment=later, version=variant.version)
    clock(days=8)
    url = visit(client, variant) + "solution/"
    assert "only the numerical results" in client.get(url).text
    assert not is_worked(client.get(url))
    clock(days=13)
    assert is_worked(client.get(visit(client, variant) + "solution/"))


@pytest.fixture
def exam():
    version = publish_template(source=SPHERE)
    exam = make_exam("online", [version])
    set_practice(course=exam.course, version=version, is_open=True)
    exam.practice = f"/assignments/{list_practice_problems().get().assignment_id}/problems/1/"
    exam.page = f"/assignments/{exam.pk}/problems/1/"
    return exam


def variant_of(sitter):
    return find_variant(problem=sitter.exam.problems.get(), student=sitter.user)


def test_practice_is_guarded_from_the_start_of_a_sitting_to_the_release(exam):
    sitter = Sitter(exam, start=False)

    def seen():
        is_aside = "Set aside" in sitter.client.get(exam.practice).text
        return is_aside, is_worked(sitter.client.get(exam.practice + "solution/"))

    assert seen() == (False, True)
    sitter.start()
    assert seen() == (True, False)
    sitter.type(more={"hand_in": ""})
    assert seen() == (True, False)
    set_release(assignment=exam, shows_marks=True)
    assert seen() == (False, True)


def test_open_homework_confirms_no_formula_during_a_sitting(exam):
    homework = AssignmentFactory(course=exam.course)
    assign_problem(assignment=homework, version=exam.problems.get().version)
    sitter, url = Sitter(exam, start=False), f"/assignments/{homework.pk}/problems/1/"
    assert "Set aside" not in sitter.client.get(url).text
    sitter.start()
    assert sitter.client.post(url + "parts/1/answer/", {"answer": "r1"}).status_code == 422
    sitter.type(more={"hand_in": ""})
    assert "Set aside" not in sitter.client.get(url).text


def test_exam_on_paper_guards_every_problem_while_it_lasts(exam, clock):
    paper = make_exam("paper", course=exam.course, opens_at=timezone.now() + timedelta(hours=1))
    print_copies(paper, spares=1)
    sitter, shown = Sitter(exam, start=False), []
    for minutes in (0, 90, 120):
        clock(minutes=minutes)
        shown.append(is_worked(sitter.client.get(exam.practice + "solution/")))
    assert shown == [True, False, True]


def test_release_shows_an_absent_student_nothing(exam):
    present, absent = Sitter(exam), Sitter(exam, start=False)
    present.type(more={"hand_in": ""})
    set_release(assignment=exam, shows_marks=True)
    assert is_worked(present.client.get(exam.page + "solution/"))
    assert {absent.client.get(exam.page + end).status_code for end in ("", "solution/")} == {404}
    assert "No work of yours" in absent.client.get("/").text


def test_sitting_reopened_after_the_solution_has_fresh_values_and_keeps_its_marks(exam, clock):
    sitter = Sitter(exam)
    first = variant_of(sitter)
    start = sitter.type(R=key(first, "R"), Q="1 W", more={"hand_in": ""})["startedAt"]
    earned = sitter.score
    set_release(assignment=exam, shows_marks=True)
    sitter.client.get(exam.page + "solution/")
    with pytest.raises(SittingError, match="make-up"):
        add_time(assignment=exam, student_ids=[sitter.user.pk], minutes=9, reopens=True)
    set_release(assignment=exam, shows_marks=False)
    clock(minutes=1)
    assert add_time(assignment=exam, student_ids=[sitter.user.pk], minutes=9, reopens=True) == 1
    assert sitter.type(Q=key(first, "Q"), more={"start": start})["answers"] == {}
    sitter.type(R="1 K/W", Q=key(first, "Q"), more={"hand_in": ""})
    assert (variant_of(sitter).draw != first.draw, sitter.score) == (True, earned)
    assert earned > 0


@pytest.mark.parametrize("has_sat", [False, True])
def test_make_up_is_sat_after_the_release_with_unseen_values(exam, clock, has_sat):
    other, sitter = Sitter(exam), Sitter(exam, start=has_sat)
    clock(days=8)
    assert other.score == 0
    set_release(assignment=exam, shows_marks=True)
    sitter.client.force_login(sitter.user)
    first, now = variant_of(sitter), timezone.now()
    window = {"opens_at": now + timedelta(hours=1), "closes_at": now + timedelta(hours=3)}
    set_make_up(assignment=exam, student_ids=[sitter.user.pk], **window)
    assert "Make-up sitting between" in sitter.client.get("/").text
    assert "spherical tank" not in sitter.start()
    clock(minutes=61)
    assert "spherical tank" in sitter.start()
    assert sitter.client.get(exam.page + "solution/").status_code == 404
    assert not has_sat or variant_of(sitter).draw != first.draw
    sitter.type(Q=key(variant_of(sitter), "Q"), more={"hand_in": ""})
    assert sitter.score == score_variant(variant=variant_of(sitter)).parts["Q"].points > Decimal(0)
    assert is_worked(sitter.client.get(exam.page + "solution/"))
    sitter.start()
    assert sitter.sitting.closed_at is not None


def test_instructor_sets_a_make_up_and_is_told_what_stays_the_same(exam):
    absent, teacher = Sitter(exam, start=False), Client()
    teacher.force_login(enrol(exam.course, Role.INSTRUCTOR))
    set_release(assignment=exam, shows_marks=True)
    url = f"/exams/{exam.pk}/make-ups/"
    form = {"student_ids": absent.user.pk, "opens_at": "2127-01-04T09:00"}
    assert "after the opening" in teacher.post(url, form | {"closes_at": "2127-01-04T08:00"}).text
    page = teacher.post(url, form | {"closes_at": "2127-01-04T11:00"}, follow=True)
    assert "4 January 2127 at 11:00" in read(page)
    assert read_all(page, ".warning li") == ["Insulated spherical tank, part 1"]
    assert "4 January 2127" not in teacher.post(url, {"withdraw": absent.user.pk}, follow=True).text


def test_upgrade_takes_open_solutions_for_read_and_finds_who_sat(exam, clock):
    closed, unfinished = make_variant(), make_variant(due_at=None, solutions="when_finished")
    finished = make_variant(due_at=None, solutions="when_finished", attempts=1)
    extended, _never = make_variant(), make_variant(solutions="never")
    for part, text in (("R", "0.4 K/W"), ("P", "1 W"), ("E", "1 J")):
        for variant in (finished, unfinished):
            answer(variant, part, text)
    done, writing, _absent = Sitter(exam), Sitter(exam), Sitter(exam, start=False)
    done.type(more={"hand_in": ""})
    Attendance.objects.all().delete()
    clock(days=8)
    extend(extended, days=1)
    import_module("grader.migrations.0006_presume_open_solutions_read").presume(apps, None)
    import_module("exams.migrations.0002_attendance_from_sittings_and_copies").note_attendance(
        apps, None
    )
    assert {each.variant for each in Disclosure.objects.all()} == {closed, finished}
    states = dict(Attendance.objects.values_list("student", "state"))
    assert states == {done.user.pk: "sat", writing.user.pk: "writing"}
