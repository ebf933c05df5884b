"""Find the row of headings, and which column holds what."""

from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from courses.rosters.contents import Contents, is_identifier
from courses.rosters.files import Row
from courses.rosters.headings import Hint, Meaning, fold, read_heading

TITLE_ROWS = 50
ROWS_JUDGED = 300


class Use(TextChoices):
    """Names from several columns are joined. Of other things, the first that is filled holds."""

    LEFT_OUT = "none", _("Left out")
    LAST_NAME = "last_name", _("Last name")
    FIRST_NAME = "first_name", _("First name")
    FULL_NAME = "full_name", _("First name, then last name")
    REVERSED_NAME = "reversed_name", _("Last name, then first name")
    EMAIL = "email", _("E-mail address")
    NUMBER = "number", _("Student number")
    USERNAME = "username", _("Username")


NAMES = {Use.LAST_NAME, Use.FIRST_NAME, Use.FULL_NAME, Use.REVERSED_NAME}
IDENTITIES = {Use.EMAIL, Use.NUMBER, Use.USERNAME}

_SILENT = {Hint.OTHER, Hint.UNKNOWN}
_WHOLE_NAMES = {Hint.FULL_NAME, Hint.REVERSED_NAME, Hint.NAME}


@dataclass(frozen=True)
class _Column:
    index: int
    heading: str
    meaning: Meaning
    contents: Contents


def find_heading(rows: list[Row]) -> Row | None:
    """The row that names most columns, or else the one that stands over the first student."""
    start, keys = _find_first_student(rows)
    hints = [
        (row, {read_heading(cell).hint for cell in row.cells if cell} - _SILENT)
        for row in rows[:TITLE_ROWS]
        if not any("@" in cell for cell in row.cells)
        if not any(is_identifier(row.cell(key)) for key in keys)
    ]
    # A lone word such as “Student” above the list is a title.
    named = [
        (row, len(found))
        for row, found in hints
        if len(found) > 1 or (found & {Hint.EMAIL, Hint.NUMBER, Hint.USERNAME} and not keys)
    ]
    if named:
        return max(named, key=lambda pair: pair[1])[0]
    if keys:
        least = min(2, _count_filled(rows[start]))
        above = [
            row
            for row in reversed(rows[:start])
            if all(row.cell(key) for key in keys) and _count_filled(row) >= least
        ]
        return max(above, key=_count_filled, default=None)
    return next((row for row, found in hints[:3] if found & _WHOLE_NAMES), None)


def _find_first_student(rows: list[Row]) -> tuple[int, list[int]]:
    """Its index, and the columns of addresses and numbers by which it is known."""
    rows = rows[:ROWS_JUDGED]
    marks = [{i for i, cell in enumerate(row.cells) if is_identifier(cell)} for row in rows]
    counts = {i: sum(i in each for each in marks) for i in set[int]().union(*marks)}
    keys = [i for i, count in counts.items() if count * 2 > max(counts.values())]
    sizes = sorted(_count_filled(row) for row, each in zip(rows, marks, strict=True) if each)
    for index, (row, each) in enumerate(zip(rows[:TITLE_ROWS], marks, strict=False)):
        if each.intersection(keys) and _count_filled(row) * 2 > sizes[len(sizes) // 2]:
            return index, keys
    return 0, []


def _count_filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def guess_uses(*, heading: Row | None, body: list[Row], width: int) -> list[Use]:
    """One for each column."""
    sample = body[:ROWS_JUDGED]
    known = [row for row in sample if any(map(is_identifier, row.cells))]
    # Totals and notes say nothing of the columns.
    sample = known if len(known) * 3 >= len(sample) else sample
    titles = [heading.cell(index) if heading else "" for index in range(width)]
    columns = [
        _Column(index, title, read_heading(title), Contents([row.cell(index) for row in sample]))
        for index, title in enumerate(titles)
    ]
    addresses = _find_addresses(columns)
    free = [column for column in columns if not column.contents.holds_addresses]
    numbers = _find_numbers(free, is_needed=not addresses)
    free = [column for column in free if column is not numbers]
    found = [(addresses, Use.EMAIL), (numbers, Use.NUMBER)]
    found += [(_best(free, Hint.USERNAME), Use.USERNAME), *_find_names(free, addresses)]
    uses = {column.index: use for column, use in reversed(found) if column}
    return [uses.get(index, Use.LEFT_OUT) for index in range(width)]


def _best(columns: list[_Column], *hints: Hint) -> _Column | None:
    """Of those so headed, the best heading among the fullest."""
    fitting = [column for column in columns if column.meaning.hint in hints]
    most = max((len(column.contents.filled) for column in fitting), default=0)
    full = [column for column in fitting if len(column.contents.filled) >= 0.95 * most]
    return min(full, key=lambda c: (hints.index(c.meaning.hint), c.meaning.rank), default=None)


def _find_addresses(columns: list[_Column]) -> _Column | None:
    holding = [column for column in columns if column.contents.holds_addresses]
    own = [c for c in holding if c.meaning.rank <= 1000 and c.contents.variety >= 0.5]
    return (
        _best(own, Hint.EMAIL)
        or _best(own, *(hint for hint in Hint if hint != Hint.OTHER))
        or _best(holding, Hint.EMAIL, Hint.UNKNOWN)
        or _best([column for column in columns if column.meaning.rank < 1000], Hint.EMAIL)
    )


def _find_numbers(columns: list[_Column], *, is_needed: bool) -> _Column | None:
    if headed := _best([c for c in columns if not _is_counter(c)], Hint.NUMBER):
        return headed
    # Beside its “SIS” columns, Canvas's “ID” is its own key.
    is_canvas = any(fold(column.heading).startswith("sis") for column in columns)

    def could_be(column: _Column) -> bool:
        hint, contents = column.meaning.hint, column.contents
        is_key = fold(column.heading) == "id"
        if is_key and is_canvas:
            return False
        # A short number is only believed with leading zeros, a fit heading, or nothing better.
        is_padded = any(cell.startswith("0") for cell in contents.filled)
        is_headed = hint == Hint.ANY_NUMBER and not is_key
        is_believed = is_padded or is_headed or is_needed or not column.heading
        is_open = hint in (Hint.ANY_NUMBER, Hint.UNKNOWN, *_WHOLE_NAMES) or (
            hint == Hint.USERNAME and all(map(str.isdecimal, contents.filled))
        )
        return is_open and contents.number_length >= (3 if is_believed else 5)

    def merit(column: _Column) -> tuple[bool, bool, bool, int]:
        length = column.contents.number_length
        is_even = len(set(map(len, column.contents.filled))) == 1
        is_headed = column.meaning.hint == Hint.ANY_NUMBER and fold(column.heading) != "id"
        return 6 <= length <= 12, is_headed, is_even, length

    return max(filter(could_be, columns), key=merit, default=None)


def _is_counter(column: _Column) -> bool:
    """A heading that is known whole is believed. “Student count no.” is not."""
    return column.meaning.rank >= 1000 and column.contents.counts_rows


def _find_names(
    columns: list[_Column], addresses: _Column | None
) -> list[tuple[_Column | None, Use]]:
    columns = [column for column in columns if not column.contents.number_length]
    first, last = _best(columns, Hint.FIRST_NAME), _best(columns, Hint.LAST_NAME)
    whole = _best(columns, Hint.FULL_NAME, Hint.REVERSED_NAME, Hint.NAME)
    unknown = [c for c in columns if c.meaning.hint == Hint.UNKNOWN and c.contents.holds_names]
    # In lower case beside others that are not, they are usernames.
    unknown = [column for column in unknown if not column.contents.is_in_lower_case] or unknown
    if first and last:
        # ScoDoc's “nom_usuel” is only filled where it differs from “nom”.
        last = _best(columns, Hint.LAST_NAME, Hint.NAME)
    elif half := first or last:
        other = _best(columns, Hint.NAME)
        if whole and not other and not half.contents.filled:
            return [_as_whole(whole)]
        other = other or next((c for c in unknown if abs(c.index - half.index) == 1), None)
        if whole and not other and whole.contents.holds_whole_names:
            return [_as_whole(whole)]
        first, last = first or other or whole, last or other or whole
    elif whole:
        beside = [c for c in unknown if abs(c.index - whole.index) == 1]
        if whole.meaning.hint != Hint.NAME or whole.contents.holds_whole_names:
            return [_as_whole(whole)]
        return _split_or_not([whole, *beside[:1]], addresses)
    else:
        return _split_or_not(unknown, addresses)
    second = _best(columns, Hint.SECOND_SURNAME)
    return [(first, Use.FIRST_NAME), (last, Use.LAST_NAME), (second, Use.LAST_NAME)]


def _as_whole(column: _Column) -> tuple[_Column | None, Use]:
    is_reversed = column.meaning.hint == Hint.REVERSED_NAME
    return column, Use.REVERSED_NAME if is_reversed else Use.FULL_NAME


def _split_or_not(
    columns: list[_Column], addresses: _Column | None
) -> list[tuple[_Column | None, Use]]:
    """With no heading to go by: one column of whole names, or a first and a last."""
    places = {c.index: c.contents.place_in(addresses.contents) for c in columns if addresses}
    seen = [column for column in columns if places.get(column.index) is not None]
    if not columns:
        return []
    one = (seen or columns)[0]
    others = [column for column in (*seen, *columns) if column is not one]
    other = next((c for c in others if c in seen or abs(c.index - one.index) == 1), None)
    if other is None or (other not in seen and one.contents.holds_whole_names):
        return [_as_whole(one)]
    left, right = sorted((one, other), key=lambda column: column.index)

    def lateness(column: _Column) -> tuple[bool, float, bool]:
        """Last names come in capitals, and later in an address. Registrars put them first."""
        place = places.get(column.index)
        by_habit = (column is left) == bool(column.heading)
        return column.contents.is_in_capitals, 0.05 if place is None else place, by_habit

    first, last = sorted((left, right), key=lateness)
    return [(first, Use.FIRST_NAME), (last, Use.LAST_NAME)]
