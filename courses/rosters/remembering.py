"""Keep an instructor's choice of columns for the next list with the same headings."""

import hashlib

from courses.models import ColumnChoice, Course, Role, User
from courses.rosters.columns import Use
from courses.rosters.headings import fold
from courses.rosters.tables import Table


def recall_uses(*, table: Table, course: Course, by: User) -> dict[int, Use]:
    """By column: as chosen in this course, or else most lately in another that they lead."""
    digest, order = _identify(table)
    led = by.memberships.filter(role=Role.INSTRUCTOR, is_active=True).values("course")
    choices = ColumnChoice.objects.filter(course__in=led, headings=digest)
    choice = choices.filter(course=course).first() or choices.order_by("chosen_at").last()
    return dict(zip(order, map(Use, choice.uses), strict=False)) if choice else {}


def remember_uses(*, table: Table, guess: Table, course: Course, by: User) -> None:
    """A guess that was right is not kept: the next list may fill other columns."""
    digest, order = _identify(table)
    uses = [] if table.uses == guess.uses else [table.uses[index] for index in order]
    if order and (uses or recall_uses(table=table, course=course, by=by)):
        ColumnChoice.objects.update_or_create(
            course=course, headings=digest, defaults={"uses": uses}
        )


def _identify(table: Table) -> tuple[str, list[int]]:
    """The same for the same headings in any order, with the columns in their sorted order."""
    cells = enumerate(table.heading.cells if table.heading else ())
    headings = sorted((fold(cell), index) for index, cell in cells if index in table.shown)
    digest = hashlib.sha256("\n".join(text for text, _index in headings).encode()).hexdigest()
    return digest, [index for _text, index in headings]
