import pypdfium2
from django.test import Client
from django.utils import timezone

from courses.access import list_students
from courses.assignments import assign_problem
from exams.printing import advance_run, make_cover, start_run
from exams.tasks import sweep_task
from grader.answers.marking import mark_submission
from grader.models import Submission
from grader.reports.gradebook import tabulate_scores
from problems.publishing import publish_template
from tests.support.factories import WALL, AssignmentFactory, UserFactory, enrol


def make_exam(mode, versions=None, **settings):
    exam = AssignmentFactory(**{"exam": mode, "minutes": 60, "title": "Final", **settings})
    for version in [publish_template(source=WALL)] if versions is None else versions:
        assign_problem(assignment=exam, version=version)
    return exam


def print_copies(exam, spares=0, named=False, lang="en"):
    members = list(list_students(course_id=exam.course_id).order_by("pk")) if named else []
    cover = make_cover(assignment=exam, lang=lang, size="a4", address="http://testserver/c/")
    run = start_run(assignment=exam, cover=cover, members=members, spares=spares, by=UserFactory())
    return build(run)


def build(run):
    while advance_run(run_id=run.pk):
        pass
    run.refresh_from_db()
    return run


def read_pages(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


class Sitter:
    def __init__(self, exam, start=True):
        self.exam, self.user, self.client = exam, enrol(exam.course), Client()
        self.url = f"/exams/{exam.pk}/"
        self.client.force_login(self.user)
        if start:
            self.start()

    def start(self, code=""):
        return self.client.post(self.url + "start/", {"code": code}, follow=True).text

    def type(self, ago=0, more=(), **texts):
        data = {"since": 0, **dict(more)}
        for part, text in texts.items():
            name = f"a-{self.exam.problems.get().pk}-{part}"
            data |= {name: text, f"at:{name}": int((timezone.now().timestamp() - ago) * 1000)}
        return self.client.post(self.url + "save/", data).json()

    @property
    def sitting(self):
        return self.user.sittings.get()

    @property
    def score(self):
        sweep_task()
        for pk in Submission.objects.order_by("-pk").values_list("pk", flat=True):
            mark_submission(submission_id=pk)
        return (
            tabulate_scores(course=self.exam.course, member=self.user.memberships.get())
            .rows[0]
            .score
        )
