"""The sheets that this process checked last, so that a save works out only the lines that are new.

A sheet depends on its setting and its lines alone. One that is not here is worked out again, with
the same result.
"""

from collections.abc import Hashable
from threading import Lock

from solver.working.sheet import Sheet

MOST_SETTINGS = 64
MOST_WEIGHT = 48_000
"""In characters. It comes to about 8 MB."""
LINE_WEIGHT = 40
"""What a line takes, however short it is."""


class Recent:
    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[list[Sheet], int]] = {}
        self._lock = Lock()

    def list_starts(self, setting: Hashable, texts: tuple[str, ...]) -> list[Sheet]:
        """Those with which these lines begin, the longest last."""
        sheets, _ = self._kept.get(setting, ([], 0))
        return [sheet for sheet in sheets if texts[: len(sheet.texts)] == sheet.texts]

    def keep(self, setting: Hashable, sheets: list[Sheet]) -> None:
        """In place of those of the same setting. The oldest make room."""
        with self._lock:
            self._kept.pop(setting, None)
            self._kept[setting] = sheets, sum(LINE_WEIGHT + len(t) for t in sheets[-1].texts)
            while len(self._kept) > MOST_SETTINGS or self.weigh() > MOST_WEIGHT:
                del self._kept[next(iter(self._kept))]

    def weigh(self) -> int:
        return sum(weight for _, weight in self._kept.values())

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()


RECENT = Recent()
