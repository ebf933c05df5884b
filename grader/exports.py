"""Marks as tables."""

from collections.abc import Iterator

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from courses.models import Membership
from courses.spreadsheets import Cell, format_points
from grader.gradebook import Gradebook, count_points


def tabulate_totals(*, book: Gradebook) -> Iterator[list[Cell]]:
    titles = [f"{a.title} (/{format_points(count_points(assignment=a))})" for a in book.assignments]
    yield [*_identity_headings(), *titles, f"{_('Total')} (/{format_points(book.points)})"]
    for row in book.rows:
        yield [*_identity(row.member), *(total.score for total in row.assignments), row.score]


def tabulate_parts(*, book: Gradebook) -> Iterator[list[Cell]]:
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
    for row in book.rows:
        for total in row.assignments:
            for place, problem in enumerate(total.problems, start=1):
                start = [
                    *_identity(row.member),
                    total.assignment.title,
                    place,
                    problem.record.template.title[get_language()],
                ]
                for name, part in problem.parts.items():
                    reason = (
                        part.override.reason if part.override and part.by_hand is not None else None
                    )
                    yield [*start, name, part.score, part.points, len(part.counted), reason]


def _identity_headings() -> list[Cell]:
    return [_("Last name"), _("First name"), _("Student number"), _("Username")]


def _identity(member: Membership) -> list[Cell]:
    return [member.user.last_name, member.user.first_name, member.number, member.user.username]
