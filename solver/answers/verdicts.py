"""What a check returns."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, Protocol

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
