"""Grades are the truth, and the table of scores says the same after every change."""

import random
from collections import Counter
from contextlib import suppress
from datetime import datetime, timedelta
from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from courses.models import Role
from grader.adjusting import override_part
from grader.answers import marking
from grader.answers.marking import mark_submission
from grader.answers.submitting import RefusedError
from grader.models import Score, ScoreRebuild, Submission, Variant
from grader.regrading import start_regrade
from grader.reports.gradebook import tabulate_scores
from grader.reports.works import derive_scores
from grader.scoring.records import load_record
from grader.tasks import sweep_task
from grader.variants import find_or_draw_variant
from grader.working.helping import take_rung
from problems.publishing import publish_template
from tests.support.factories import (
    WALL,
    answer,
    apply,
    assign,
    enrol,
    make_variant,
    submit,
    write_lines,
)

pytestmark = pytest.mark.django_db

SOURCES = [WALL, WALL.replace("P: dT/R", "P: 2*dT/R"), WALL.replace("points: 2", "points: 1")]
TEXTS = {
    "R": ["0.4 K/W", "0.8 K/W", "0.4 kg", "what?"],
    "P": ["200 W", "400 W", "100 W", "200"],
    "E": ["6000 J", "12 kJ", "3000 J", "("],
}
ACTIONS = (
    ["send"] * 8
    + ["mark"] * 4
    + ["write", "get_stuck"]
    + ["override", "regrade", "extend", "retime", "reweigh", "read", "wait"]
)


def moment(hours):
    return f"{timezone.now() + timedelta(hours=hours):%Y-%m-%dT%H:%M}"


def list_rows():
    fields = [field.attname for field in Score._meta.fields if not field.primary_key]
    return sorted(Score.objects.values_list(*fields), key=lambda row: row[:3])


class Class:
    def __init__(self, seed, clock):
        self.source, self.clock, self.seen = random.Random(seed), clock, Counter()
        self.assignment = assign(
            points=Decimal(10), attempts=3, working="checked", method_share=Decimal("0.5")
        ).assignment
        self.url = f"/assignments/{self.assignment.pk}/"
        self.students = [enrol(self.assignment.course) for _ in range(2)]
        self.instructor = enrol(self.assignment.course, Role.INSTRUCTOR)

    def pick(self, *choices):
        return self.source.choice(choices)

    def sign_in(self, user):
        client = Client()
        client.force_login(user)
        return client

    def teach(self, page, **form):
        reply = self.sign_in(self.instructor).post(self.url + page, {**form, "confirmed": ""})
        assert reply.status_code == 302

    def pick_variant(self):
        problem = type(self.assignment).objects.get().problems.get()
        return find_or_draw_variant(problem=problem, student=self.pick(*self.students))

    def send(self):
        part = self.pick(*TEXTS)
        with suppress(RefusedError):
            submit(self.pick_variant(), part, self.pick(*TEXTS[part]))

    def mark(self):
        """In any order, as several workers would."""
        waiting = list(Submission.objects.exclude(retry_at=None).order_by("pk"))
        for submission in self.source.sample(waiting, min(len(waiting), 3)):
            mark_submission(submission_id=submission.pk)

    def write(self):
        lines = ("R = e/(k*A)", "R = e/k", "P = dT/R", "E = P*t")
        write_lines(self.pick_variant(), *self.source.sample(lines, 2))

    def get_stuck(self):
        record, part = load_record(variant=self.pick_variant()), self.pick(*TEXTS)
        seen = record.variant.rungs.filter(asked_in=part).count()
        take_rung(record=record, part=part, seen=seen)

    def override(self):
        points, part = self.pick(None, Decimal(0), Decimal("0.2")), self.pick(*TEXTS)
        variant = self.pick_variant()
        override_part(variant=variant, part=part, points=points, reason="Why", by=self.instructor)

    def regrade(self):
        current = self.assignment.problems.get().version.source
        version = publish_template(source=self.pick(*(s for s in SOURCES if s != current)))
        regrade = start_regrade(assignment=self.assignment, version=version, by=self.instructor)
        apply(regrade, nobody_loses=self.pick(True, False))

    def extend(self):
        student = self.pick(*self.students).pk
        grant = {"students": student, "due_at": moment(200), "extra_attempts": self.pick(0, 2)}
        self.teach("extensions/", **self.pick(grant, grant, {"withdraw": student}))

    def retime(self):
        due = self.pick(-20, -2, 30)
        self.teach(
            "terms/",
            title="Sheet",
            opens_at=moment(-9000),
            due_at=moment(due),
            late_until=moment(due + 10),
            late_penalty=25,
            attempts=self.pick(2, 5, 9),
            attempt_penalty=self.pick(0, 10),
            follow_through_share=75,
            feedback=self.pick("at_once", "after_due"),
            solutions="after_due",
            rung_cost=self.pick(0, 5),
            method_share=self.pick(0, 40, 60),
        )

    def reweigh(self):
        self.teach(f"items/{self.assignment.problems.get().pk}/", points=self.pick(1, 7, 10))

    def read(self):
        client = self.sign_in(self.pick(*self.students))
        for page in ("problems/1/", "problems/1/solution/"):
            client.get(self.url + page)

    def wait(self):
        self.clock(hours=self.pick(1, 20))

    def compare(self):
        stored = {(row.student_id, row.part): row for row in Score.objects.all()}
        totals = {r.member: r.score for r in tabulate_scores(course=self.assignment.course).rows}
        for member, (problem,) in derive_scores(assignment=self.assignment).items():
            assert round(totals[member], 6) == round(problem.score, 6)
            for name, part in problem.parts.items():
                row = stored.get((member.user_id, name), Score(score=0, attempts=0))
                assert round(row.score, 9) == round(part.score, 9)
                assert row.attempts == len(part.counted)
                self.seen.update(entry.standing for entry in part.entries)
                self.seen["earned"] += part.score > 0


@pytest.mark.parametrize("seed", range(4))
def test_table_says_what_the_grades_do_whatever_happens(seed, clock):
    group = Class(seed, clock)
    for step in range(70):
        getattr(group, group.pick(*ACTIONS))()
        clock(seconds=30)
        group.compare()
        if step % 5 == 4:
            kept = list_rows()
            call_command("rebuild_scores", stdout=StringIO())
            assert list_rows() == kept
    assert min(group.seen[each] for each in ("earned", "counted", "pending", "unreadable")) > 0


@pytest.fixture
def variant():
    variant = make_variant()
    answer(variant, "P", "200 W")
    return variant


def total_of(variant):
    return tabulate_scores(course=variant.problem.assignment.course).rows[0].score


def test_pages_read_the_table_and_the_command_mends_it(variant):
    Score.objects.update(score=1)
    assert total_of(variant) == 1
    output = StringIO()
    call_command("rebuild_scores", course=variant.problem.assignment.course_id, stdout=output)
    assert total_of(variant) == 2
    assert output.getvalue() == "Assignments whose scores were rebuilt: 1\n"


def test_command_refuses_an_unknown_course():
    with pytest.raises(CommandError, match="No course of id 99"):
        call_command("rebuild_scores", course=99)


@pytest.mark.parametrize("first", [sweep_task, lambda: None], ids=["worker", "page"])
def test_after_an_upgrade_the_first_to_need_the_table_fills_it(variant, first):
    Score.objects.all().delete()
    ScoreRebuild.objects.create(assignment=variant.problem.assignment, retry_at=timezone.now())
    first()
    assert Score.objects.exists() == (first is sweep_task)
    assert (total_of(variant), ScoreRebuild.objects.count()) == (2, 0)


def test_three_thirds_make_a_whole():
    variant = make_variant(SOURCES[2], points=Decimal(10))
    for part, texts in TEXTS.items():
        answer(variant, part, texts[0])
    assert total_of(variant) == 10


def test_grade_worked_out_under_old_terms_is_worked_out_again(variant, monkeypatch):
    submission, restore = submit(variant, "R", "0.4 K/W"), marking.mark_answer
    teacher = enrol(variant.problem.assignment.course, Role.INSTRUCTOR)

    def interfere(*arguments, **options):
        monkeypatch.undo()
        fresh = Variant.objects.get()
        override_part(variant=fresh, part="R", points=Decimal("0.5"), reason="Why", by=teacher)
        return restore(*arguments, **options)

    monkeypatch.setattr(marking, "mark_answer", interfere)
    mark_submission(submission_id=submission.pk)
    assert (total_of(variant), submission.grades.count()) == (Decimal("2.5"), 1)


def test_new_time_zone_moves_the_late_answers_of_an_extension(client, time_machine):
    """Paris sets its clocks back within this window, which is then an hour longer."""
    at = datetime.fromisoformat
    terms = {"due_at": at("2030-10-01T12:00Z"), "late_until": at("2030-10-02T12:00Z")}
    variant = make_variant(**terms)
    assignment = variant.problem.assignment
    assignment.extensions.create(student=variant.student, due_at=at("2030-10-26T12:00Z"))
    time_machine.move_to(at("2030-10-27T12:30Z"))
    answer(variant, "P", "200 W")
    assert total_of(variant) == 0
    client.force_login(enrol(assignment.course, Role.INSTRUCTOR))
    form = {"title": "Heat", "time_zone": "Europe/Paris"}
    client.post(f"/courses/{assignment.course_id}/settings/", form)
    assert total_of(Variant.objects.get()) == 2
