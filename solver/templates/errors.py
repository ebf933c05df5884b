"""Errors for an author, each with its file and line."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from operator import itemgetter

from solver.graph.fields import Place, SpecError

MAX_REPORTED = 50


class TemplateError(ValueError):
    def __init__(self, file: str, *faults: tuple[int, str]) -> None:
        self.file, self.faults = file, faults[:MAX_REPORTED]
        super().__init__("\n".join(f"{file}:{line}: {message}" for line, message in self.faults))


@dataclass(frozen=True)
class Origin:
    """Where each value of a template was written."""

    file: str
    lines: Mapping[Place, int]

    def line_of(self, place: Place) -> int:
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Turn the faults raised inside the block into a TemplateError."""
        try:
            yield
        except SpecError as error:
            faults = ((self.line_of(fault.place), fault.message) for fault in error.faults)
            raise TemplateError(self.file, *sorted(faults, key=itemgetter(0))) from None
