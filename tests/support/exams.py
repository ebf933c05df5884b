import pypdfium2

from courses.access import list_students
from courses.assignments import assign_problem
from exams.printing import advance_run, make_cover, start_run
from problems.publishing import publish_template
from tests.support.factories import WALL, AssignmentFactory, UserFactory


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
