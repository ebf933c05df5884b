"""Students' written answers as a table: a row for each copy, and a column for each question."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from django.db import transaction
from django.utils.translation import gettext as _

from courses.access import list_students
from courses.models import Assignment
from courses.people.student_numbers import number_key
from courses.rosters.columns import TITLE_ROWS
from courses.rosters.files import OversizeError, RosterError, Row, open_document, refuse_doubt
from courses.rosters.headings import fold
from courses.spreadsheets import Cell
from exams.keying import KeyingError, Place, key_in_copy
from exams.models import Copy
from exams.paper.answer_table import name_question
from exams.paper.codes import read_code
from exams.printing import list_asked_parts, list_printed
from grader.answers.submitting import queue_marking

_COPY = ("copy", "copie", "code")
_STUDENT = ("student", "etudiant")
_QUESTION = re.compile(r"Q ?(\d{1,2})[.,_-](\d{1,2})", re.IGNORECASE)


@dataclass(frozen=True)
class _Columns:
    copy: int
    student: int | None
    questions: dict[int, str]
    width: int


def tabulate_blanks(*, assignment: Assignment) -> Iterator[list[Cell]]:
    questions = [
        name_question(number, index + 1)
        for number, problem in enumerate(assignment.problems.all(), start=1)
        for index in range(max(len(problem.template_of(v).parts) for v in problem.candidates))
    ]
    yield ["copy", "student", *questions]
    copies = Copy.objects.filter(run__assignment=assignment).select_related("student")
    for copy in copies.order_by("number"):
        # Empty text, not nothing: a cell formatted as text keeps 1/2 from becoming a date.
        yield [copy.code, copy.student.username if copy.student else "", *[""] * len(questions)]


@transaction.atomic
def import_answers(*, assignment: Assignment, data: bytes) -> int:
    """Return how many copies it marks. Raises KeyingError, which names every bad row."""
    try:
        document = open_document(data=data)
        refuse_doubt(document=document)
        columns, rows = _find_table(list(document.sheets.values()))
    except OversizeError:
        raise KeyingError(
            _(
                "The table of answers is over 2 MB or 5000 rows. Remove any pictures and other "
                "sheets, or import a few copies at a time."
            )
        ) from None
    except RosterError as error:
        raise KeyingError(*error.messages) from None
    copies = {
        c.code: c
        for c in Copy.objects.filter(run__assignment=assignment).select_related("run__assignment")
    }
    students = _index_students(assignment)
    faults, unmarked, seen = [], list[int](), set[str]()
    for row in rows:
        cells = defaultdict(str, enumerate(row.cells))
        texts = {name: cells[index] for index, name in columns.questions.items() if cells[index]}
        try:
            if any(row.cells[columns.width :]):
                raise KeyingError(
                    _(
                        "It has more cells than the heading. Put quotation marks round an answer "
                        "with a comma."
                    )
                )
            if not texts:
                continue
            copy = copies.get(read_code(text=cells[columns.copy]) or "")
            if copy is None or copy.code in seen:
                raise KeyingError(_("Its copy code is mistyped, repeated, or of another exam."))
            seen.add(copy.code)
            named = "" if columns.student is None else cells[columns.student]
            student_id = _identify(students, named, copy)
            unmarked += key_in_copy(
                copy=copy, student_id=student_id, texts=_place(copy, texts)
            ).unmarked
        except KeyingError as error:
            shown = {"row": row.number, "cells": cells[columns.copy][:20], "fault": error}
            faults.append(_("Row %(row)s (%(cells)s): %(fault)s") % shown)
    if faults or not seen:
        raise KeyingError(*faults or [_("The table holds no answer.")])
    transaction.on_commit(partial(queue_marking, submission_ids=unmarked))
    return len(seen)


def _find_table(sheets: list[list[Row]]) -> tuple[_Columns, list[Row]]:
    for rows in sheets:
        for index, row in enumerate(rows[:TITLE_ROWS]):
            folded = [fold(cell) for cell in row.cells]
            copy, student = (
                next((n for n, cell in enumerate(folded) if cell in names), None)
                for names in (_COPY, _STUDENT)
            )
            matches = {n: _QUESTION.fullmatch(cell) for n, cell in enumerate(row.cells)}
            questions = {n: name_question(int(m[1]), int(m[2])) for n, m in matches.items() if m}
            if copy is None or not questions:
                continue
            # Remarks can be passed over, but not what may be a question's column.
            strays = [
                c
                for n, c in enumerate(row.cells)
                if n not in questions and re.match(r"(?i)q? ?\d", c)
            ]
            strays += [q for n, q in questions.items() if [*questions.values()].count(q) > 1]
            if strays:
                raise KeyingError(
                    _("The column “%(name)s” is unknown or repeated. Rename it or remove it.")
                    % {"name": strays[0]}
                )
            body = [each for each in rows[index + 1 :] if each.cells != row.cells]
            return _Columns(copy, student, questions, len(row.cells)), body
    raise KeyingError(_("No heading with “copy” and “Q1.1” was found. Start from the blank table."))


def _index_students(assignment: Assignment) -> dict[str, set[int]]:
    students = defaultdict(set)
    for member in list_students(course_id=assignment.course_id):
        user = member.user
        for key in (member.number, user.username, user.email, user.get_full_name()):
            students[key.casefold()].add(user.pk)
            students[f"#{number_key(key)}"].add(user.pk)
    return students


def _identify(students: dict[str, set[int]], named: str, copy: Copy) -> int:
    # As written, or else as a number whose zeros were lost or gained.
    known = students.get(named.casefold()) or students.get(f"#{number_key(named)}", set())
    found = known if named else {copy.student_id or 0} - {0}
    if len(found) != 1:
        raise KeyingError(_("Name one student of the course, by number, username or address."))
    return min(found)


def _place(copy: Copy, texts: dict[str, str]) -> dict[Place, str]:
    places = {
        name_question(number, index): (printed.problem_id, part)
        for number, printed in enumerate(list_printed(copy=copy), start=1)
        for index, part in enumerate(list_asked_parts(printed=printed), start=1)
    }
    if places and (unknown := sorted(texts.keys() - places.keys())):
        raise KeyingError(_("This copy has no question %(name)s.") % {"name": unknown[0]})
    return {places[name]: text for name, text in texts.items() if name in places}
