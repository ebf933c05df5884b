"""What every kind of part does."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from pydantic import Field, field_validator

from solver.answers.verdicts import Judgement, Reading
from solver.formulas.evaluation import FAILURES, Values
from solver.graph.drawing import is_met
from solver.graph.fields import NameField, NumberField, Place, Spec, TextField
from solver.graph.model import Graph, Requirement, Step, run_step
from solver.language import NO_TEXT, Text, say
from solver.units.unit import Unit

Reference = Mapping[str, Any]
"""A part's right answer for one variant, as it is stored and as `ailette solve --json` prints."""

R = TypeVar("R", bound=Reading)

CELL_SEPARATOR = ";"


class PartSpec(Spec):
    name: NameField
    kind: str = "quantity"
    ask: TextField
    points: NumberField = Decimal(1)
    hint: TextField = NO_TEXT
    explain: TextField = NO_TEXT
    when: str | None = None
    also: list[Any] = Field([], max_length=10)

    shown_keys: ClassVar[tuple[str, ...]] = ()
    """What the student sees, which another accepted answer cannot change."""

    @classmethod
    def vary(cls, entry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        """The entry of a part whose key is one of the other accepted answers."""
        return {**entry, **changes}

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
class Slot:
    is_asked: bool
    shown: Text = NO_TEXT
    """Markdown: a value that is given, or what stands beside the field."""
    typed: str = ""


@dataclass(frozen=True)
class Row:
    label: Text
    slots: tuple[Slot, ...]


@dataclass(frozen=True)
class Grid:
    """A table to fill in. Its texts are Markdown, and may hold placeholders."""

    headings: tuple[Text, ...]
    rows: tuple[Row, ...]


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
    grid: Grid | None = None
    """It has a field for each cell, in place of the one."""
    boxes: tuple[Text, ...] = ()
    """On paper, the TeX that starts each box, where one box will not do."""


class Range(NamedTuple):
    """A key that is one number, with how far an answer may lie from it."""

    value: float
    unit: Unit
    width: float


class Solved(NamedTuple):
    reference: Reference
    values: Values


@dataclass(frozen=True)
class Alternative:
    """Another accepted answer. It is the key of a part of the same kind, which nobody is shown."""

    part: "Part[Any]"
    share: Decimal
    feedback: Text
    when: Requirement | None

    @property
    def needs(self) -> list[str]:
        own = (name for step in self.part.own_steps for name in step.needs)
        return [*self.part.needs, *own, *(self.when.needs if self.when else ())]

    def solve(self, reference: Reference, values: Values) -> Solved | None:
        """Beside the part's own reference; or None, where this draw has no such answer.

        Its steps stay out of the graph, so that accepting an answer never changes the draws.
        """
        if self.when and not is_met(self.when, values):
            return None
        own = dict(values)
        try:
            for step in self.part.own_steps:
                own[step.name] = run_step(step, step.compute, own)
            return Solved(self.part.carry_over(reference, self.part.reference(own, 0)), own)
        except FAILURES:
            return None


class Part(ABC, Generic[R]):
    """Built from its spec and the graph; a ValueError there is reported to the author."""

    needs: list[str]
    """The givens and steps that the reference is computed from."""
    own_steps: tuple[Step, ...] = ()
    own_requirements: tuple[Requirement, ...] = ()
    when: Requirement | None = None
    """The draws in which it is asked, if not all."""
    alternatives: tuple[Alternative, ...] = ()
    position: Text = NO_TEXT
    """Of a cell, in plain words."""
    is_long: bool = True
    """Whether its answer needs a tall box on paper."""

    def __init__(self, spec: PartSpec, graph: Graph, place: Place) -> None:
        self.name, self.kind, self.points = spec.name, spec.kind, spec.points
        self.ask, self.hint, self.explain = spec.ask, spec.hint, spec.explain
        self.place, self._graph = place, graph

    def texts(self) -> Iterator[tuple[Place, Text]]:
        """The author's texts that a student can see before the solution."""
        yield (*self.place, "ask"), self.ask
        yield (*self.place, "hint"), self.hint
        for index, other in enumerate(self.alternatives):
            yield (*self.place, "also", index, "feedback"), other.feedback

    def is_asked(self, values: Values) -> bool:
        return self.when is None or is_met(self.when, values)

    def sample_from(self, graph: Graph) -> None:
        """Take sample draws from this graph, which holds the steps of every part."""
        own = {step.name: step for step in self.own_steps}
        self._graph = replace(graph, steps={**graph.steps, **own})
        for other in (*self.cells, *(each.part for each in self.alternatives)):
            if other is not self:
                other.sample_from(graph)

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

    def finish_algebra(self) -> None:
        """Ask sympy now for what is only needed to show the answer."""
        for other in self.alternatives:
            other.part.finish_algebra()

    def claim(self, reading: R, values: Values) -> dict[str, float]:
        """The value that a wrong answer gives to a step, for later parts to follow through."""
        return {}

    def follow(self, reference: Reference, values: Values) -> Reference | None:
        """The reference if the steps had these values, or None where they make no difference."""
        return None

    @property
    def cells(self) -> tuple["Part[Any]", ...]:
        """What is marked on its own, under this part's name: itself, or each of its values."""
        return (self,)

    def split(self, reading: R) -> Sequence[Reading | None]:
        """A reading for each cell; None for one that is left empty."""
        return (reading,)

    def find_reference(self, references: Mapping[str, Reference]) -> Reference:
        """Its own, among those of a variant. Raises KeyError if the variant does not ask it."""
        return references[self.name]

    @property
    def answer_count(self) -> int | None:
        """How many answers can be given, where a student could try them all."""
        return None

    def share_for(self, count: int) -> Decimal:
        """What so many right cells earn."""
        return Decimal(count == len(self.cells))

    @property
    def shape(self) -> object:
        """Stored answers keep their meaning under another version if this stays the same."""
        return None

    def carry_over(self, old: Reference, new: Reference) -> Reference:
        """The new reference, with whatever the student saw in the old one."""
        return new

    @property
    def varies(self) -> bool:
        """Whether some draw's key fails in another."""
        return False

    def is_alike(self, reference: Reference, other: Reference) -> bool:
        """Whether knowing one variant's key may earn points in the other."""
        return True

    def describe(self, reference: Reference) -> str:
        """The key on one line, for the command line."""
        return str(reference.get("expression") or self.type_answer(reference, "en"))

    def find_range(self, reference: Reference, values: Values) -> Range | None:
        """For markers and platforms that compare bare numbers."""
        return None

    def list_spellings(self, reference: Reference) -> list[str]:
        """For those that compare words."""
        return []
