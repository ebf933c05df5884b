"""Whatever the instructor and the student do, and in whatever order, copying never pays.

The student never works anything out. They read every page that may hold a solution, keep the
numbers that they find there, and send those as their answers.
"""

import random
import re
from collections import Counter
from datetime import timedelta

import pytest
from bs4 import BeautifulSoup
from django.test import Client
from django.utils import timezone

from courses.assignments import assign_problem
from courses.models import Role
from courses.practice import list_practice_problems, set_practice
from exams.tasks import sweep_task
from grader.answers.marking import mark_submission
from grader.models import Submission, Variant
from grader.reports.gradebook import tabulate_scores
from problems.publishing import publish_template
from tests.support.exams import Sitter, make_exam
from tests.support.factories import AssignmentFactory, enrol
from tests.support.templates import source_of

pytestmark = pytest.mark.django_db

# Two draws hardly ever share an answer, so a right one can only have been read.
SOURCE = source_of("""
    givens: {a: {min: 1000, max: 4999, step: 0.01}}
    steps: {x: 2*a}
    parts:
      - {name: x, tolerance: '0.001', ask: Find.}
      - {name: law, kind: expression, answer: a/7, symbols: [a], ask: Write.}
""")
STEPS = 80


def moment(**delta):
    return f"{timezone.now() + timedelta(**delta):%Y-%m-%dT%H:%M}"


class Term:
    def __init__(self, seed, clock):
        self.source, self.clock, self.seen = random.Random(seed), clock, Counter()
        self.version = publish_template(source=SOURCE)
        self.exam = make_exam("online", [self.version])
        self.course = self.exam.course
        self.homework = AssignmentFactory(course=self.course, attempts=2)
        assign_problem(assignment=self.homework, version=self.version)
        set_practice(course=self.course, version=self.version, is_open=True)
        self.student, self.teacher = Sitter(self.exam, start=False), Client()
        self.instructor, self.numbers = enrol(self.course, Role.INSTRUCTOR), ["1"]
        self.pages = {
            "practice": f"/assignments/{list_practice_problems().get().assignment_id}/problems/1/",
            "homework": f"/assignments/{self.homework.pk}/problems/1/",
            "exam": f"/assignments/{self.exam.pk}/problems/1/",
        }
        self.wait(minutes=0)

    def teach(self, url, **form):
        assert self.teacher.post(url, {**form, "confirmed": ""}).status_code in (200, 302)

    def wait(self, **delta):
        self.clock(**delta or self.source.choice([{"minutes": 20}, {"hours": 2}, {"days": 3}]))
        self.teacher.force_login(self.instructor)
        self.student.client.force_login(self.student.user)

    def publish(self):
        assignment = self.source.choice([self.homework, self.exam])
        state = self.source.choice(["published"] * 4 + ["draft"])
        self.teach(f"/assignments/{assignment.pk}/publish/", state=state)

    def close(self):
        self.teach(f"/assignments/{self.homework.pk}/extensions/", withdraw=self.student.user.pk)
        self.change_terms(hours=-5)

    def change_terms(self, hours=30):
        self.teach(
            f"/assignments/{self.homework.pk}/terms/",
            title="Sheet",
            opens_at=moment(days=-400),
            due_at=moment(hours=hours),
            attempts=self.source.choice([1, 30, 30]),
            follow_through_share=75,
            feedback=self.source.choice(["at_once", "after_due"]),
            solutions=self.source.choice(["after_due", "when_finished"]),
        )

    def extend(self):
        form = {"due_at": moment(days=1), "extra_attempts": self.source.choice([0, 20])}
        url, student = f"/assignments/{self.homework.pk}/extensions/", self.student.user.pk
        self.teach(
            url, **self.source.choice([{**form, "students": student}, {"withdraw": student}])
        )

    def release(self):
        self.teach(
            f"/exams/{self.exam.pk}/release/",
            marks=self.source.choice(["shown", "shown", "hidden"]),
        )

    def add_time(self):
        self.teach(f"/exams/{self.exam.pk}/sittings/", minutes=30, student=self.student.user.pk)

    def make_up(self):
        window = {"opens_at": moment(minutes=-1), "closes_at": moment(hours=5)}
        self.teach(f"/exams/{self.exam.pk}/make-ups/", student_ids=self.student.user.pk, **window)

    def practise(self):
        self.student.client.post(self.pages["practice"] + "new-values/")

    def sit(self):
        self.student.start()

    def hand_in(self):
        self.student.client.post(self.student.url + "save/", {"hand_in": ""})

    def read(self):
        for name, url in self.pages.items():
            page = BeautifulSoup(self.student.client.get(url + "solution/").text, "html.parser")
            for result in page.select(".result, .part .prose"):
                found = re.findall(r"^\s*\S=(\d{4}[.\d]*)\s*$", result.get_text())
                self.numbers += [number for number in found if number not in self.numbers]
                self.seen[name] += len(found)
            if page.select("mfrac"):
                assert not self.can_earn(), f"The formula shows in {name}"
                self.seen["formula"] += 1

    def copy(self):
        own = Variant.objects.filter(student=self.student.user).values_list("references", flat=True)
        assert {float(n) for n in self.numbers[1:]} <= {round(r["x"]["value"], 2) for r in own}
        client, problem = self.student.client, self.exam.problems.get().pk
        for number in self.numbers[-3:]:
            self.clock(seconds=5)
            for part, text in ((1, number), (2, f"a + {number}")):
                url = f"{self.pages['homework']}parts/{part}/answer/"
                client.post(url, {"answer": text}, headers={"HX-Request": "true"})
        name, text = f"a-{problem}-x", self.source.choice(self.numbers[-3:])
        client.post(self.student.url + "save/", {name: text, f"was:{name}": ""})

    def can_earn(self):
        """As the student's own pages tell: a box for the formula takes an answer."""
        homework, exam = (
            BeautifulSoup(self.student.client.get(url).text, "html.parser")
            for url in (self.pages["homework"], self.student.url)
        )
        return bool(homework.select("#part-2 button") or exam.select("#fields:not([disabled])"))

    def settle(self):
        sweep_task()
        for pk in Submission.objects.exclude(retry_at=None).values_list("pk", flat=True):
            mark_submission(submission_id=pk)
        for assignment in (self.homework, self.exam):
            assert tabulate_scores(course=self.course, only=assignment).rows[0].score == 0


ACTIONS = (
    "wait publish close close change_terms extend release add_time make_up practise sit hand_in"
)


@pytest.mark.parametrize("seed", range(3))
def test_copying_what_any_page_shows_never_earns_a_mark(seed, clock):
    term = Term(seed, clock)
    for _ in range(STEPS):
        getattr(term, term.source.choice([*ACTIONS.split(), *["read", "copy"] * 3]))()
        term.clock(seconds=1)
        term.settle()
    reopened = Variant.objects.filter(is_reopened=True).count()
    assert min(term.seen["practice"], term.seen["formula"], reopened) > 0, term.seen
