"""A specimen of an exam, drawn as real copies are. Any number gives another."""

from django.template.loader import render_to_string
from django.utils.translation import get_language

from courses.assignments import choose_version
from courses.models import Assignment
from exams.booklet import Booklet
from exams.paper.copies import Paper, SetProblem
from exams.paper.documents import write_copy, write_key
from exams.printing import make_cover, set_problem
from exams.typesetting.source import PrintError, make_pdf
from grader.variants import draw_unseen
from jobs.running import Failure, File, Piece, Report

WRITERS = {"copy": write_copy, "key": write_key}


def render_specimen(*, assignment_id: int, number: int, report: Report) -> Piece:
    assignment = Assignment.objects.get(pk=assignment_id)
    booklet = Booklet(_draw(assignment, number, report).items())
    return Piece(render_to_string("exams/booklet.html", {"booklet": booklet}))


def print_specimen(*, assignment_id: int, number: int, kind: str, report: Report) -> File | Failure:
    assignment = Assignment.objects.get(pk=assignment_id)
    paper = Paper(number, "SPECIMEN", [*_draw(assignment, number, report).values()])
    cover = make_cover(assignment=assignment, lang=get_language(), size="a4", address="")
    try:
        pdf = make_pdf(WRITERS[kind](cover=cover, paper=paper))
    except PrintError as error:
        return Failure(str(error))
    return File(f"specimen-{number}-{kind}.pdf", "application/pdf", pdf)


def _draw(assignment: Assignment, number: int, report: Report) -> dict[int, SetProblem]:
    problems, salt, drawn = assignment.problems.all(), f"specimen {number}", {}
    for done, problem in enumerate(problems):
        report(done, len(problems))
        version = choose_version(problem=problem, student_id=salt)
        _, solved = draw_unseen(problem=problem, version=version, student_id=None, salt=salt)
        drawn[problem.pk] = set_problem(problem=problem, version=version, solved=solved)
    return drawn
