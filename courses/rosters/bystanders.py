"""The rows of a list that are no students: averages, statuses, notes and test accounts."""

import re

from courses.rosters.columns import IDENTITIES, NAMES, Use
from courses.rosters.contents import is_blank
from courses.rosters.files import Row
from courses.rosters.headings import fold
from courses.rosters.tables import Table

_SUMMARY = re.compile(
    "(?:overall|group|class|grand)?(?:average|mean|median|totals?|count|minimum|maximum)|"
    "pointspossibles?|manualposting|muted|moyennes?(?:generale|globale|d[eu].*)?|mediane|effectif|"
    "ecarttype|standarddeviation|(?:gesamt|gruppen)?durchschnitt|mittelwert|summe|promedio.*|"
    "(?:total)?(?:students|etudiants|participants|inscrits|rows|records)"
)
_TEST_STUDENT = re.compile(
    "(?:test|demo|deprueba)(?:student(?:in)?|etudiant|eleve|estudiante)|"
    "(?:student|etudiant|eleve|estudiante)(?:test|demo|deprueba)|pruebaestudiantede"
)


def list_bystanders(*, table: Table) -> list[Row]:
    """Only where it is plain. A student who merely lacks an address must be named as a fault."""
    known = [row.number for row in table.body if _is_identified(row, table)]
    first, last = (known[0], known[-1]) if known else (0, 0)
    return [
        row
        for row in table.body
        if _is_bystander(row, table, is_outside=bool(known) and not first <= row.number <= last)
    ]


def _cells(row: Row, table: Table, uses: set[Use]) -> list[str]:
    pairs = zip(table.uses, row.cells, strict=False)
    return [cell[:150] for use, cell in pairs if use in uses and not is_blank(cell)]


def _is_identified(row: Row, table: Table) -> bool:
    return (
        any("@" in cell for cell in _cells(row, table, {Use.EMAIL}))
        or any(
            re.fullmatch(r"[^\s:]*\d[^\s:]*|[\d ]+", c) for c in _cells(row, table, {Use.NUMBER})
        )
        or any(not re.search(r"[\s:]", cell) for cell in _cells(row, table, {Use.USERNAME}))
    )


def _is_sum(row: Row, table: Table) -> bool:
    cells = (_cells(each, table, {Use.NUMBER}) for each in table.body if each.number <= row.number)
    numbers = [int(each[0]) for each in cells if each and each[0].isdecimal()]
    is_own = _cells(row, table, {Use.NUMBER}) and len(numbers) > 2 and numbers[-1] > 9999
    return bool(is_own) and numbers[-1] == sum(numbers[:-1])


def _is_bystander(row: Row, table: Table, *, is_outside: bool) -> bool:
    """`is_outside` if it stands before the first student or after the last."""
    used, names = _cells(row, table, IDENTITIES | NAMES), _cells(row, table, NAMES)
    name = fold("".join(names))
    if "previewuser" in name:
        return True
    if any("@" in cell for cell in row.cells):
        return False
    if not used:
        return True
    if _TEST_STUDENT.fullmatch(name) and not _cells(row, table, {Use.NUMBER}):
        return True
    words = [cell for cell in used if re.search(r"[^\W\d]", cell)]
    has_long_number = any(re.fullmatch(r"\d{5,}", cell) for cell in used)
    if len(words) != 1:
        return False
    # A closing row may add up the student numbers like any other figures.
    is_closing = any(row is each for each in table.body[-3:])
    is_summary = _SUMMARY.fullmatch(re.sub(r"\d", "", fold(words[0])))
    if (is_summary and (is_closing or not has_long_number)) or (is_closing and _is_sum(row, table)):
        return True
    if _is_identified(row, table):
        return False
    others = _cells(row, table, {Use.LEFT_OUT})
    is_sentence = words[0].count(" ") > 3 and words[0].endswith((".", "!", "?"))
    is_note = is_sentence or re.search(r":|\d.* | .*\d", words[0])
    if is_note and not others and len(used) < len(table.uses):
        return is_outside or words[0].endswith(":") or ": " in words[0]
    # In any language, an average has one label where a student has two names, and figures.
    has_figures = any(re.match(r"\d+[.,]\d", cell) for cell in others)
    has_halves = {Use.FIRST_NAME, Use.LAST_NAME} <= set(table.uses)
    is_canvas = table.heading and any(fold(c).startswith("sis") for c in table.heading.cells)
    is_lone = not others and not table.heading and len(table.uses) > 2
    return is_outside and bool(
        (has_figures and (has_halves or is_canvas)) or (is_lone and has_halves)
    )
