"""What every kind of part does."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

from pydantic import field_validator

from solver.answers.verdicts import Judgement, Reading
from solver.formulas.evaluation import Values
from solver.graph.fields import NameField, NumberField, Place, Spec, TextField
from solver.graph.model import Graph, Requirement, Step
from solver.language import NO_TEXT, Text, say

Reference = Mapping[str, Any]
"""A part's right answer for one variant, as it is stored and as `ailette solve --json` prints."""

R = TypeVar("R", bound=Reading)


class PartSpec(Spec):
    name: NameField
    kind: str = "quantity"
    ask: TextField
    points: NumberField = Decimal(1)
    hint: TextField = NO_TEXT
    explain: TextField = NO_TEXT

    @field_validator("points")
    @classmethod
    def _is_positive(cls, points: Decimal) -> Decimal:
        if not 0 < points <= 1000:
            raise ValueError(
                say(
                    "A part cannot be worth {points} points. Give over 0, up to 1000.",
                    points=points,
                )
            )
        return points


@dataclass(frozen=True)
class Option:
    letter: str
    text: Text


@dataclass(frozen=True)
class Prompt:
    """What a student needs in order to answer, beyond the question. It holds no secret."""

    label: Text = NO_TEXT
    """The TeX that stands before the field."""
    guidance: Text = NO_TEXT
    """Markdown."""
    options: tuple[Option, ...] = ()
    several: bool = False
    on_paper: Text = NO_TEXT
    """In place of a guidance that speaks of typing."""
    precision: Text = NO_TEXT
    """Plain text, which stands beside the field."""


class Part(ABC, Generic[R]):
    """Built from its spec and the graph; a ValueError there is reported to the author."""

    needs: list[str]
    """The givens and steps that the reference is computed from."""
    own_steps: tuple[Step, ...] = ()
    own_requirements: tuple[Requirement, ...] = ()

    def __init__(self, spec: PartSpec, graph: Graph, place: Place) -> None:
        self.name, self.kind, self.points = spec.name, spec.kind, spec.points
        self.ask, self.hint, self.explain = spec.ask, spec.hint, spec.explain
        self.place = place

    def texts(self) -> Iterator[tuple[Place, Text]]:
        """The author's texts that a student can see before the solution."""
        yield (*self.place, "ask"), self.ask
        yield (*self.place, "hint"), self.hint

    @abstractmethod
    def reference(self, values: Values, seed: int) -> Reference: ...

    @abstractmethod
    def prompt(self, reference: Reference) -> Prompt: ...

    @abstractmethod
    def read(self, text: str, lang: str, reference: Reference) -> R:
        """Understand typed text, whatever the right answer is, or raise UnreadableError."""

    @abstractmethod
    def judge(self, reading: R, reference: Reference, values: Values) -> Judgement: ...

    @abstractmethod
    def model_answer(self, reference: Reference, lang: str) -> str:
        """The right answer, in Markdown."""

    @abstractmethod
    def type_answer(self, reference: Reference, lang: str) -> str:
        """The right answer, as a student would type it."""

    def claim(self, reading: R, values: Values) -> dict[str, float]:
        """The value that a wrong answer gives to a step, for later parts to follow through."""
        return {}

    def follow(self, reference: Reference, values: Values) -> Reference | None:
        """The reference if the steps had these values, or None where they make no difference."""
        return None
