"""The cells of the tables of scores, worded here: a template takes too long over thousands."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from django.urls import reverse
from django.utils.translation import gettext as _

from courses.templatetags.course_formats import points
from grader.reports.gradebook import AssignmentScore, Gradebook, Presence
from grader.scoring.sums import NOTHING, sum_problems

DASH = "–"


@dataclass(frozen=True)
class Line:
    name: str
    total: str
    cells: list[tuple[str, str, int]]
    """Each with the address of the work, its mark, and how many answers are pending."""
    out_of: str = ""
    """Only where it is not everyone's."""
    url: str = ""


def word_total(total: AssignmentScore, show: Callable[[Decimal], str] = points) -> str:
    match total.presence:
        case Presence.PRESENT:
            return show(total.score)
        case Presence.EXCUSED:
            return _("Excused")
        case Presence.ABSENT:
            return _("Absent") if total.assignment.exam else _("No answer")
        case Presence.WRITING:
            return _("Under way")
    return DASH


def line_up_assignments(*, book: Gradebook) -> Iterator[Line]:
    show, whole = cache(points), book.points
    folders = [_folder_of_works(assignment.pk) for assignment in book.assignments]
    for row in book.rows:
        user, out_of = row.member.user, row.points
        yield Line(
            name=str(user),
            total=show(row.score) if row.has_score else DASH,
            cells=[
                (f"{folder}{user.pk}/", word_total(total, show), total.work.pending_count)
                for folder, total in zip(folders, row.assignments, strict=True)
            ],
            out_of="" if out_of == whole else show(out_of),
        )


def line_up_problems(*, book: Gradebook) -> Iterator[Line]:
    """For a gradebook of one assignment."""
    (assignment,) = book.assignments
    show, folder = cache(points), _folder_of_works(assignment.pk)
    problems = list(assignment.problems.all())
    sums = sum_problems(assignments=[assignment], student_id=None)
    for row in book.rows:
        user = row.member.user
        works = (sums.get((problem.pk, user.pk), NOTHING) for problem in problems)
        yield Line(
            name=str(user),
            total=word_total(row.assignments[0], show),
            cells=[("", show(w.score) if w.is_started else DASH, w.pending_count) for w in works],
            url=f"{folder}{user.pk}/",
        )


def _folder_of_works(assignment_id: int) -> str:
    return reverse("work", args=[assignment_id, 0]).removesuffix("0/")
