"""Marks as tables."""

from collections.abc import Iterator
from decimal import Decimal

from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from courses.access import list_students
from courses.models import AssignedProblem, Course, Membership
from courses.spreadsheets import XLSX, Cell, format_points, write_csv, write_xlsx
from grader.reports.gradebook import (
    AssignmentScore,
    Gradebook,
    Presence,
    count_points,
    tabulate_scores,
)
from grader.scoring.table import read_scores
from grader.variants import GivenTemplates
from jobs.running import File, Report

LARGEST_SMALL = 400
"""Students times problems. Up to it, an export takes no longer than a page."""

_UNTOUCHED = (Decimal(0), 0, "")
_CODES = {Presence.ABSENT: "ABS", Presence.EXCUSED: "EXC"}


def is_large(*, course: Course) -> bool:
    problems = AssignedProblem.objects.filter(
        assignment__course=course, assignment__is_practice=False
    )
    return list_students(course_id=course.pk).count() * problems.count() > LARGEST_SMALL


def export_scores(
    *, course_id: int, name: str, in_french: bool, report: Report | None = None
) -> File:
    course = Course.objects.get(pk=course_id)
    book = tabulate_scores(course=course)
    file_name = f"{slugify(course.title)[:60] or 'course'}-{name}"
    totals, parts = tabulate_totals(book=book), tabulate_parts(book=book, report=report)
    if name == "marks.xlsx":
        return File(file_name, XLSX, write_xlsx(sheets={_("Totals"): totals, _("Parts"): parts}))
    data = write_csv(table=totals if name == "totals.csv" else parts, in_french=in_french)
    return File(file_name, "text/csv; charset=utf-8", data)


def tabulate_totals(*, book: Gradebook) -> Iterator[list[Cell]]:
    """Once anyone is excused, a last column says what each total is out of."""
    titles = [f"{a.title} (/{format_points(count_points(assignment=a))})" for a in book.assignments]
    differ = any(not total.counts for row in book.rows for total in row.assignments)
    last = [f"{_('Total')} (/{format_points(book.points)})", *[_("Out of")] * differ]
    yield [*_identity_headings(), *titles, *last]
    for row in book.rows:
        scores = (_mark(total, total.score) for total in row.assignments)
        whole = row.score if row.has_score else None
        yield [*_identity(row.member), *scores, whole, *[row.points] * differ]


def tabulate_parts(*, book: Gradebook, report: Report | None = None) -> Iterator[list[Cell]]:
    """One row for each part of each student, since a pool gives students different parts."""
    headings = [
        _("Assignment"),
        _("Problem"),
        _("Title"),
        _("Part"),
        _("Score"),
        _("Out of"),
        _("Attempts"),
        _("Changed by hand"),
    ]
    yield [*_identity_headings(), *headings]
    templates = GivenTemplates(book.assignments, student_id=None)
    stored = read_scores(assignments=book.assignments, student_id=None).values_list(
        "problem", "student", "part", "score", "attempts", "reason"
    )
    scores = {each[:3]: each[3:] for each in stored}
    problems = {each.pk: list(each.problems.all()) for each in book.assignments}
    language = get_language()
    for done, row in enumerate(book.rows):
        if report:
            report(done, len(book.rows))
        student_id, identity = row.member.user_id, _identity(row.member)
        for total in row.assignments:
            for place, problem in enumerate(problems[total.assignment.pk], start=1):
                template = templates.get(problem, student_id)
                start = [*identity, total.assignment.title, place, template.title[language]]
                whole = template.points
                for name, part in template.parts.items():
                    score, attempts, reason = scores.get((problem.pk, student_id, name), _UNTOUCHED)
                    points = problem.points * part.points / whole
                    yield [*start, name, _mark(total, score), points, attempts, reason or None]


def _mark(total: AssignmentScore, score: Decimal) -> Cell:
    """Empty while the work may still come."""
    presence = total.presence
    return score if presence is Presence.PRESENT else _CODES.get(presence)


def _identity_headings() -> list[Cell]:
    return [_("Last name"), _("First name"), _("Student number"), _("Username")]


def _identity(member: Membership) -> list[Cell]:
    return [member.user.last_name, member.user.first_name, member.number, member.user.username]
