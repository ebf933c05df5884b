"""The tables of scores, worded here: a template takes too long over thousands of cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple, Self
from urllib.parse import urlencode

from django.http import QueryDict
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from courses.models import AssignedProblem, Assignment
from courses.templatetags.course_formats import points
from grader.reports.gradebook import AssignmentScore, Gradebook, Presence
from grader.reports.score_grid import (
    NAME,
    PAST,
    TOTAL,
    Cell,
    Grid,
    GridRow,
    State,
    lay_out_assignments,
    lay_out_problems,
)
from problems.templatetags.typesetting import plain

DASH = "–"
MAX_QUERY = 100
STATE_NAMES = {
    State.UNSTARTED: gettext_lazy("Not started"),
    State.WRITING: gettext_lazy("Under way"),
    State.PENDING: gettext_lazy("Answers pending"),
    State.LOW: gettext_lazy("Under half marks"),
    State.BEHIND: gettext_lazy("Under half on past work"),
    State.MISSED: gettext_lazy("Missed a deadline"),
    State.EXTENDED: gettext_lazy("With an extension"),
    State.EXCUSED: gettext_lazy("Excused"),
}


@dataclass(frozen=True)
class Selection:
    """What the address asks for. Whatever it gets wrong is left out."""

    query: str
    state: State | None
    by: str
    descending: bool

    @classmethod
    def read(cls, asked: QueryDict, grid: Grid) -> Self:
        show, sort = asked.get("show", ""), asked.get("sort", "")
        if sort.removeprefix("-") not in (NAME, *grid.points):
            sort = NAME
        return cls(
            query=asked.get("q", "").replace("\0", "").strip()[:MAX_QUERY],
            state=State(show) if show in STATE_NAMES else None,
            by=sort.removeprefix("-"),
            descending=sort.startswith("-"),
        )

    @property
    def sort(self) -> str:
        return f"-{self.by}" if self.descending else "" if self.by == NAME else self.by

    @property
    def url(self) -> str:
        asked = {"q": self.query, "show": self.state, "sort": self.sort}
        return "?" + urlencode({name: value for name, value in asked.items() if value})


class Column(NamedTuple):
    title: str
    assignment: Assignment
    """Whose work its cells lead to."""
    url: str = ""
    anchor: str = ""


class Heading(NamedTuple):
    key: str
    title: str
    out_of: str
    url: str
    order: str
    """As `aria-sort` has it, if the table is sorted by this column."""
    sort_url: str


class Filter(NamedTuple):
    label: str
    size: int
    url: str
    is_current: bool


class Line(NamedTuple):
    name: str
    number: str
    url: str
    cells: SafeString


@dataclass(frozen=True)
class ScoreTable:
    selection: Selection
    filters: list[Filter]
    headings: list[Heading]
    lines: list[Line]
    means: list[tuple[str, str]]
    size: int
    """Of the whole class."""
    is_running: bool

    @property
    def style(self) -> str:
        """Columns share the width equally, down to a least that follows from their number."""
        return f"--columns: {len(self.headings)}"


def word_total(total: AssignmentScore) -> str:
    return _word(Cell(total.presence, total.score, total.points), bool(total.assignment.exam))[0]


def _word(cell: Cell, is_exam: bool = False) -> tuple[str, str]:
    """Its mark, and its shade: the whole tenths of the points that it has."""
    match cell.presence:
        case Presence.PRESENT if cell.counts and cell.points:
            return points(cell.score), f"tenths-{int(10 * round(cell.share, 6))}"
        case Presence.PRESENT:
            return points(cell.score), "unscored"
        case Presence.EXCUSED:
            return _("Excused"), "unscored"
        case Presence.ABSENT:
            return _("Absent") if is_exam else _("No answer"), "unscored missed"
        case Presence.WRITING:
            return _("Under way"), "unscored"
    return DASH, "unscored"


def line_up_assignments(*, book: Gradebook, asked: QueryDict) -> ScoreTable:
    columns = {
        str(each.pk): Column(each.title, each, reverse("assignment_scores", args=[each.pk]))
        for each in book.assignments
    }
    return _line_up(lay_out_assignments(book=book, at=timezone.now()), columns, asked, only=None)


def line_up_problems(*, book: Gradebook, asked: QueryDict) -> ScoreTable:
    """For a gradebook of one assignment."""
    (assignment,) = book.assignments
    columns = {
        str(each.position): Column(
            f"{number}. {_name(each)}", assignment, anchor=f"#problem-{each.position}"
        )
        for number, each in enumerate(assignment.problems.all(), start=1)
    }
    return _line_up(lay_out_problems(book=book), columns, asked, only=assignment)


def _name(problem: AssignedProblem) -> str:
    return _("One at random from a pool") if problem.pool else plain(problem.version.template.title)


def _line_up(
    grid: Grid, columns: Mapping[str, Column], asked: QueryDict, only: Assignment | None
) -> ScoreTable:
    chosen = Selection.read(asked, grid)
    rows = grid.select(
        query=chosen.query, state=chosen.state, by=chosen.by, descending=chosen.descending
    )
    writer = _LineWriter(grid, list(columns.values()), only)
    return ScoreTable(
        selection=chosen,
        filters=_list_filters(grid, chosen),
        headings=_list_headings(grid, columns, chosen),
        lines=[writer.write(row) for row in rows],
        means=[_word(mean) for mean in grid.list_means()],
        size=len(grid.rows),
        is_running=grid.is_running,
    )


class _LineWriter:
    """Each different cell is worded and escaped once. Addresses hold nothing but routes and ids."""

    def __init__(self, grid: Grid, columns: Sequence[Column], only: Assignment | None) -> None:
        self._whole, self._has_past = grid.points[TOTAL], PAST in grid.points
        self._folder = _folder_of_works(only) if only else ""
        self._is_exam = bool(only and only.exam)
        self._places = [
            (_folder_of_works(each.assignment), each.anchor, bool(each.assignment.exam))
            for each in columns
        ]
        self._word, self._word_pending = cache(_word_safely), cache(_word_pending)

    def write(self, row: GridRow) -> Line:
        user, (total, *cells) = row.member.user, row.cells
        mark, shade = self._word(total, self._is_exam)
        out_of = ""
        if total.points != self._whole:
            out_of = f' <span class="aside">/ {points(total.points)}</span>'
        html = [f'<td class="{shade}"><strong>{mark}</strong>{out_of}</td>']
        if self._has_past:
            mark, shade = self._word(cells.pop(0), False)
            html.append(f'<td class="{shade}">{mark}</td>')
        for (folder, anchor, is_exam), cell in zip(self._places, cells, strict=True):
            mark, shade = self._word(cell, is_exam)
            link = f'<a href="{folder}{user.pk}/{anchor}">{mark}</a>'
            html.append(f'<td class="{shade}">{link}{self._word_pending(cell.pending_count)}</td>')
        url = self._folder and f"{self._folder}{user.pk}/"
        return Line(str(user), row.member.number, url, SafeString("".join(html)))


def _word_safely(cell: Cell, is_exam: bool) -> tuple[str, str]:
    mark, shade = _word(cell, is_exam)
    return escape(mark), shade


def _word_pending(count: int) -> str:
    return render_to_string("grader/pending.html", {"count": count}) if count else ""


def _list_filters(grid: Grid, chosen: Selection) -> list[Filter]:
    """A state that nobody is in is not offered."""
    states: Sequence[tuple[State | None, str, int]] = [
        (None, _("Everyone"), len(grid.rows)),
        *((state, str(name), grid.count(state)) for state, name in STATE_NAMES.items()),
    ]
    return [
        Filter(label, size, replace(chosen, state=state).url, state == chosen.state)
        for state, label, size in states
        if size or state == chosen.state
    ]


def _list_headings(grid: Grid, columns: Mapping[str, Column], chosen: Selection) -> list[Heading]:
    def head(key: str, title: str, url: str = "") -> Heading:
        """Scores sort from the highest at first, and names from A."""
        is_sorted = key == chosen.by
        descending = not chosen.descending if is_sorted else key != NAME
        return Heading(
            key=key,
            title=title,
            out_of="" if key == NAME else points(grid.points[key]),
            url=url,
            order=("descending" if chosen.descending else "ascending") if is_sorted else "",
            sort_url=replace(chosen, by=key, descending=descending).url,
        )

    return [
        head(NAME, _("Student")),
        head(TOTAL, _("Total")),
        *([head(PAST, _("Past work"))] if PAST in grid.points else []),
        *(head(key, column.title, column.url) for key, column in columns.items()),
    ]


def _folder_of_works(assignment: Assignment) -> str:
    return reverse("work", args=[assignment.pk, 0]).removesuffix("0/")
