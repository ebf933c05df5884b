"""A class's scores as a grid, with its means, to be filtered and sorted."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from courses.models import Membership
from grader.reports.gradebook import AssignmentScore, Gradebook, Presence, StudentRow, count_points
from grader.scoring.sums import NOTHING, Sum, sum_problems
from solver.notation.characters import fold_for_search

NAME, TOTAL, PAST = "name", "total", "past"
HUNDRED = Decimal(100)


class State(StrEnum):
    """A student may be in several."""

    UNSTARTED = "unstarted"
    """They have sent nothing, are not writing, and are not excused from it all."""
    WRITING = "writing"
    PENDING = "pending"
    LOW = "low"
    """In a grid of one assignment, they have a score, which is under half of the points."""
    BEHIND = "behind"
    """In a grid of several, they have under half of the points of those that are over."""
    MISSED = "missed"
    """In a grid of several assignments, they sent nothing in time to one."""
    EXTENDED = "extended"
    EXCUSED = "excused"


class Cell(NamedTuple):
    presence: Presence
    score: Decimal
    points: Decimal
    pending_count: int = 0
    counts: bool = True
    """The work of an excused student shows, but is in no mean."""

    @property
    def has_score(self) -> bool:
        return self.presence is Presence.PRESENT and self.counts

    @property
    def share(self) -> Decimal:
        return self.score / self.points if self.points else Decimal(0)

    @property
    def is_under_half(self) -> bool:
        return self.has_score and 2 * self.score < self.points


@dataclass(frozen=True)
class GridRow:
    member: Membership
    cells: list[Cell]
    states: frozenset[State]


@dataclass(frozen=True)
class Grid:
    points: Mapping[str, Decimal]
    """By the key of each column: `TOTAL`, maybe `PAST`, then ids or problems' positions."""
    rows: Sequence[GridRow]
    """In the order of the names."""
    is_running: bool = False
    """Whether the totals are also out of assignments that are not over."""

    def count(self, state: State) -> int:
        return sum(state in row.states for row in self.rows)

    def list_means(self) -> Iterator[Cell]:
        """Of those who have a score. A total that is out of fewer points counts by its share."""
        for place, points in enumerate(self.points.values()):
            shares = [row.cells[place].share for row in self.rows if row.cells[place].has_score]
            if shares:
                yield Cell(Presence.PRESENT, round(points * sum(shares) / len(shares), 8), points)
            else:
                yield Cell(Presence.AWAITED, Decimal(0), points)

    def select(
        self, *, query: str, state: State | None, by: str, descending: bool
    ) -> list[GridRow]:
        """Whoever has no score in the column comes last, in either direction."""
        words = fold_for_search(query).split()
        rows = [row for row in self.rows if state is None or state in row.states]
        if words:
            rows = [row for row in rows if _is_named(row.member, words)]
        if by == NAME:
            return rows[::-1] if descending else rows
        place, sign = list(self.points).index(by), -1 if descending else 1

        def key(row: GridRow) -> tuple[bool, Decimal]:
            cell = row.cells[place]
            return (False, sign * cell.share) if cell.has_score else (True, Decimal(0))

        return sorted(rows, key=key)


def lay_out_assignments(*, book: Gradebook, at: datetime) -> Grid:
    """In mid-term a total says little, so a column gives the past work alone, out of 100."""
    rows, is_running = [], False
    for row in book.rows:
        cells = [_make_cell(total) for total in row.assignments]
        pairs = [pair for pair in zip(row.assignments, cells, strict=True) if pair[0].counts]
        over = [cell for total, cell in pairs if _is_over(total, cell, at)]
        is_running |= len(over) < len(pairs)
        past, states = _scale_to_hundred(over), set(_list_states(row, cells))
        if any(cell.presence is Presence.ABSENT for cell in over):
            states.add(State.MISSED)
        if past.is_under_half:
            states.add(State.BEHIND)
        total = Cell(Presence.PRESENT if row.has_score else Presence.AWAITED, row.score, row.points)
        rows.append(GridRow(row.member, [total, past, *cells], frozenset(states)))
    points = {TOTAL: book.points, PAST: HUNDRED}
    points |= {str(each.pk): count_points(assignment=each) for each in book.assignments}
    if not (is_running and any(row.cells[1].has_score for row in rows)):
        del points[PAST]
        for each in rows:
            del each.cells[1]
    return Grid(points, rows, is_running)


def lay_out_problems(*, book: Gradebook) -> Grid:
    """For a gradebook of one assignment."""
    (assignment,) = book.assignments
    problems = list(assignment.problems.all())
    sums = sum_problems(assignments=[assignment], student_id=None)
    rows = []
    for row in book.rows:
        total = _make_cell(row.assignments[0])._replace(pending_count=0)
        cells = [
            _make_problem_cell(sums.get((each.pk, row.member.user_id), NOTHING), each.points, total)
            for each in problems
        ]
        states = set(_list_states(row, [total]))
        if total.is_under_half:
            states.add(State.LOW)
        rows.append(GridRow(row.member, [total, *cells], frozenset(states)))
    return Grid({TOTAL: book.points} | {str(each.position): each.points for each in problems}, rows)


def _make_cell(total: AssignmentScore) -> Cell:
    return Cell(total.presence, total.score, total.points, total.work.pending_count)


def _make_problem_cell(work: Sum, points: Decimal, total: Cell) -> Cell:
    if not work.is_started:
        return Cell(Presence.AWAITED, work.score, points)
    return Cell(Presence.PRESENT, work.score, points, work.pending_count, total.has_score)


def _list_states(row: StudentRow, cells: Sequence[Cell]) -> Iterator[State]:
    presences = {cell.presence for cell in cells}
    if presences - {Presence.EXCUSED} and not presences & {Presence.PRESENT, Presence.WRITING}:
        yield State.UNSTARTED
    if Presence.WRITING in presences:
        yield State.WRITING
    if Presence.EXCUSED in presences:
        yield State.EXCUSED
    if any(total.work.pending_count for total in row.assignments):
        yield State.PENDING
    if any(total.terms.is_extended for total in row.assignments):
        yield State.EXTENDED


def _is_over(total: AssignmentScore, cell: Cell, at: datetime) -> bool:
    if cell.has_score:
        return total.terms.is_exam or total.terms.is_closed(at)
    return cell.presence is Presence.ABSENT


def _scale_to_hundred(cells: Sequence[Cell]) -> Cell:
    if not (points := sum(cell.points for cell in cells)):
        return Cell(Presence.AWAITED, Decimal(0), HUNDRED)
    return Cell(Presence.PRESENT, HUNDRED * sum(cell.score for cell in cells) / points, HUNDRED)


def _is_named(member: Membership, words: Iterable[str]) -> bool:
    names = fold_for_search(f"{member.user} {member.user.username} {member.number}")
    return all(word in names for word in words)
