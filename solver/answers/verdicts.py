"""What a check returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, Protocol, TypeGuard

from solver.language import NO_TEXT, Text


class Verdict(StrEnum):
    CORRECT = "correct"
    INCORRECT = "incorrect"
    INVALID = "invalid"


@dataclass(frozen=True, slots=True)
class Result:
    """The public result of a check, in one language."""

    verdict: Verdict
    read_as: str
    """How the answer was read, as plain text; empty when it is invalid."""
    message: str
    """Why the answer is invalid, or a remark on it; it may be empty."""


class Reading(Protocol):
    """An answer as it was understood. It never depends on the expected value."""

    @property
    def remark(self) -> Text:
        """What the student should know about a choice made in reading."""

    def plain(self, lang: str) -> str: ...

    def markdown(self, lang: str) -> str: ...


class Forked(Reading, Protocol):
    """A reading of text that has others, among which the student can pick."""

    @property
    def others(self) -> Sequence[object]: ...

    @property
    def offered(self) -> Sequence["Forked"]:
        """All of them, this one first."""

    @property
    def doubt(self) -> Text:
        """Why none can be taken for granted, if so."""

    def typed(self, lang: str) -> str:
        """Text that has this reading alone."""


def is_forked(reading: Reading) -> TypeGuard[Forked]:
    return bool(getattr(reading, "others", ()))


class Judgement(NamedTuple):
    verdict: Verdict
    reading: Reading | None = None
    message: Text = NO_TEXT

    def in_language(self, lang: str) -> Result:
        if self.reading is None:
            return Result(self.verdict, "", self.message[lang])
        message, remark = self.message, self.reading.remark
        told = "" if message is remark is NO_TEXT else message.then(remark)[lang]
        return Result(self.verdict, self.reading.plain(lang), told)
