"""What a column's cells look like, whatever its heading."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import pairwise

from courses.rosters.headings import fold

_NOTHING = {"", "-", "–", "n/a", "#n/a", "null"}
_NUMBER = re.compile(r"[A-Za-z]{0,4}-?\d{3,}[A-Za-z\d]{0,6}(?:[-/]\d{3,7}|-[\dKk])?")
_FORMATTED_NUMBER = re.compile(r"(\d+|\d{1,3}([ ,.'’])\d{3}(?:\2\d{3})*)(?:[.,]00?)?")
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[ ,.'’‘・-]){0,79}")
_TITLES = {"mr", "mrs", "ms", "miss", "mme", "mlle", "monsieur", "madame", "herr", "frau"}


def is_blank(cell: str) -> bool:
    return cell.lower() in _NOTHING


def plain_number(cell: str) -> str:
    """Without Brightspace's #, or a spreadsheet's thousands and decimals: 22 001 234,00."""
    formatted = _FORMATTED_NUMBER.fullmatch(cell)
    return re.sub(r"\D", "", formatted[1]) if formatted else cell.removeprefix("#")


def is_identifier(cell: str) -> bool:
    """Like an address or a student number, and so like no heading."""
    return "@" in cell or bool(_NUMBER.fullmatch(plain_number(cell)))


@dataclass(frozen=True)
class Contents:
    cells: Sequence[str]
    """A column's, from the first student down."""

    @cached_property
    def filled(self) -> list[str]:
        return [plain_number(cell) for cell in self.cells if not is_blank(cell)]

    @cached_property
    def variety(self) -> float:
        return len(set(self.filled)) / len(self.filled) if self.filled else 0

    @property
    def holds_addresses(self) -> bool:
        return self._mostly(lambda cell: "@" in cell)

    @property
    def counts_rows(self) -> bool:
        """Also once sorted, filtered or begun again for each group."""
        digits = [cell.strip("#.") for cell in self.filled if cell.strip("#.").isdecimal()]
        if len(digits) * 2 <= len(self.filled) or max(map(len, digits)) > 4:
            return False
        numbers = sorted(map(int, digits))
        is_run = len(numbers) > 1 and all(b - a == 1 for a, b in pairwise(numbers))
        return is_run or numbers[-1] <= 3 * len(numbers) or max(map(len, digits)) < 3

    @cached_property
    def number_length(self) -> int:
        """That of its usual cell if it could hold student numbers, and otherwise 0."""
        if not self._mostly(_NUMBER.fullmatch) or self.counts_rows or self.variety < 0.5:
            return 0
        is_phone = all(re.fullmatch(r"0[1-9]\d{8}", cell) for cell in self.filled)
        if is_phone or all(map(_is_birthday, self.filled)):
            return 0
        return sorted(map(len, self.filled))[len(self.filled) // 2]

    @property
    def holds_names(self) -> bool:
        """Unlike a group or a status, they differ from row to row."""
        is_varied = self.variety > 0.5 or (len(set(self.filled)) > 9 and self.variety > 0.1)
        is_full = len(self.filled) * 2 >= len(self.cells)
        return is_varied and is_full and self._mostly(_is_name)

    @property
    def holds_whole_names(self) -> bool:
        return self._mostly(lambda cell: " " in cell or "," in cell, 0.75)

    @property
    def is_in_capitals(self) -> bool:
        return self._mostly(str.isupper, 0.75)

    @property
    def is_in_lower_case(self) -> bool:
        return self._mostly(str.islower, 0.75)

    def place_in(self, addresses: "Contents") -> float | None:
        """From 0 to 1, how far into the addresses these words come, if many hold them."""
        places = []
        for cell, address in zip(self.cells, addresses.cells, strict=True):
            local, words = fold(address.partition("@")[0]), map(fold, re.split(r"[ ,-]", cell))
            if found := [local.find(word) for word in words if len(word) > 1 and word in local]:
                places.append(min(found) / len(local))
        return sum(places) / len(places) if places and len(places) * 2 >= len(self.filled) else None

    def _mostly(self, fits: Callable[[str], object], share: float = 0.5) -> bool:
        count = sum(map(bool, map(fits, self.filled)))
        return count > 0 and count >= share * len(self.filled)


def _is_name(cell: str) -> bool:
    is_initial = len(cell.rstrip(".")) == 1 and cell.isascii()
    return bool(_NAME.fullmatch(cell)) and not is_initial and fold(cell) not in _TITLES


def _is_birthday(cell: str) -> bool:
    """As 20040131 or 31012004. A number that starts with a recent year is no date of birth."""
    if re.fullmatch("[0-9]{8}", cell):
        for parts in ((cell[:4], cell[4:6], cell[6:]), (cell[4:], cell[2:4], cell[:2])):
            with suppress(ValueError):
                if 1940 <= date(*map(int, parts)).year <= date.today().year - 15:  # noqa: DTZ011
                    return True
    return False
