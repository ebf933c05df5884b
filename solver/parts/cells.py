"""What the parts that ask for several quantities share."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from solver.answers.quantity import QuantityReading
from solver.answers.verdicts import Judgement, Verdict
from solver.formulas.evaluation import Values
from solver.formulas.tree import Node
from solver.graph.fields import Place, Spec, TextField
from solver.graph.model import Graph, Step
from solver.language import NO_TEXT, Text, UnreadableError, phrase
from solver.notation.markdown import escape_markdown
from solver.parts.base import Part, PartSpec, Reference
from solver.parts.quantity import QuantityPart, QuantitySpec

IN_CELL = phrase(en="For {cell}: {message}", fr="Pour {cell} : {message}")
BETWEEN = phrase(en="; ", fr=" ; ")
FIGURES = phrase(en="significant figures: {figures}", fr="chiffres significatifs : {figures}")
EQUAL_SHARES = phrase(
    en="Each value earns an equal share of the points.",
    fr="Chaque valeur rapporte une part égale des points.",
)
ALL_OR_NOTHING = phrase(
    en="All the values must be right to earn the points.",
    fr="Toutes les valeurs doivent être justes pour rapporter les points.",
)


class TermsSpec(Spec):
    """Those that are left out are taken from the column, the row or the part."""

    unit: str | None = None
    tolerance: str | None = None
    figures: int | None = Field(None, ge=1, le=12)
    whole: bool | None = None


class CellSpec(TermsSpec):
    answer: str | None = None
    tex: TextField | None = None


def take_as(key: str) -> BeforeValidator:
    """A plain text stands for the map that has it under this key."""
    return BeforeValidator(lambda value: value if isinstance(value, dict) else {key: value})


CellField = Annotated[CellSpec, take_as("answer")]


class CellsSpec(PartSpec, TermsSpec):
    partial: bool = True


class Cell(QuantityPart):
    """It bears the name of its part."""

    def __init__(
        self, spec: QuantitySpec, graph: Graph, place: Place, *, index: int, position: Text
    ) -> None:
        self._index, self.position = index, position
        super().__init__(spec, graph, place)

    def _make_step(self, spec: QuantitySpec, formula: Node, graph: Graph) -> Step:
        step = super()._make_step(spec, formula, graph)
        tex = spec.tex or self._name_by_index(step.tex)
        return replace(step, name=f"({spec.name}.{self._index + 1})", tex=tex)

    def _name_by_index(self, tex: Text) -> Text:
        return Text({x: f"{{{t}}}_{{{self._index + 1}}}" for x, t in tex.by_language.items()})

    @property
    def precision(self) -> Text:
        return FIGURES.format(figures=self.figures) if self.figures else self._precision

    def find_reference(self, references: Mapping[str, Reference]) -> Reference:
        # Under an older version, the part may have had fewer cells.
        cells: Sequence[Reference] = references[self.name].get("cells", ())
        return cells[self._index] if self._index < len(cells) else {}


def state_precision(cell: Cell) -> Text:
    """In Markdown."""
    return Text({x: escape_markdown(text) for x, text in cell.precision.by_language.items()})


@dataclass(frozen=True, slots=True)
class CellsReading:
    cells: tuple[QuantityReading | None, ...]
    brackets: tuple[str, str] = ("", "")

    @property
    def remark(self) -> Text:
        return next((cell.remark for cell in self.cells if cell and cell.remark), NO_TEXT)

    def plain(self, lang: str) -> str:
        return self._join([cell.plain(lang) if cell else "–" for cell in self.cells], lang)

    def markdown(self, lang: str) -> str:
        return self._join([cell.markdown(lang) if cell else "–" for cell in self.cells], lang)

    def _join(self, texts: list[str], lang: str) -> str:
        return BETWEEN[lang].join(texts).join(self.brackets)


class CellsPart(Part[CellsReading]):
    def __init__(self, spec: CellsSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        self._spec, self.needs = spec, []
        self._cells: tuple[Cell, ...] = ()

    def _add_cell(self, cell: CellSpec, *around: TermsSpec, place: Place, position: Text) -> Cell:
        """`around` has the terms that it may inherit, the nearest first."""
        sources = (cell, *around, self._spec)
        stated = ((key, getattr(s, key)) for s in sources[::-1] for key in TermsSpec.model_fields)
        terms: dict[str, Any] = {key: value for key, value in stated if value is not None}
        spec = QuantitySpec.model_construct(
            name=self.name, ask=self.ask, answer=cell.answer, tex=cell.tex, **terms
        )
        built = Cell(spec, self._graph, place, index=len(self._cells), position=position)
        self._cells += (built,)
        self.own_steps += built.own_steps
        self.needs.append(built.step)
        return built

    @property
    def cells(self) -> tuple[Cell, ...]:
        return self._cells

    def split(self, reading: CellsReading) -> Sequence[QuantityReading | None]:
        return reading.cells

    def share_for(self, count: int) -> Decimal:
        return Decimal(count) / len(self._cells) if self._spec.partial else super().share_for(count)

    @property
    def shape(self) -> object:
        return [cell.position for cell in self._cells]

    @property
    def varies(self) -> bool:
        return any(cell.varies for cell in self._cells)

    def is_alike(self, reference: Reference, other: Reference) -> bool:
        """A value that never varies, such as a zero, is no secret to keep."""
        pairs = zip(self._cells, reference["cells"], other.get("cells", ()), strict=False)
        return any(c.is_alike(a, b) for c, a, b in pairs if c.varies or not self.varies)

    def reference(self, values: Values, seed: int) -> Reference:
        return {"cells": [cell.reference(values, seed) for cell in self._cells]}

    def _with_keys(self, reference: Reference) -> list[tuple[Cell, Reference]]:
        return list(zip(self._cells, reference["cells"], strict=True))

    def describe(self, reference: Reference) -> str:
        return "; ".join(cell.describe(key) for cell, key in self._with_keys(reference))

    @cached_property
    def _scoring(self) -> Text:
        if len(self._cells) == 1:
            return NO_TEXT
        return EQUAL_SHARES if self._spec.partial else ALL_OR_NOTHING

    def _find_common_precision(self) -> Text:
        first, *others = (cell.precision for cell in self._cells)
        return first if all(other == first for other in others) else NO_TEXT

    @abstractmethod
    def _complete(self, text: str, cell: Cell, lang: str) -> str:
        """The text of one cell, with its unit where that goes without saying."""

    def _read_cells(self, texts: Sequence[str], lang: str) -> tuple[QuantityReading | None, ...]:
        readings = []
        for cell, text in zip(self._cells, texts, strict=True):
            try:
                reading = cell.read(self._complete(text, cell, lang), lang, {}) if text else None
            except UnreadableError as error:
                message = IN_CELL.format(cell=cell.position, message=error.message)
                raise UnreadableError(message) from None
            readings.append(reading)
        return tuple(readings)

    def judge(self, reading: CellsReading, reference: Reference, values: Values) -> Judgement:
        verdict = Verdict.CORRECT
        for (cell, key), own in zip(self._with_keys(reference), reading.cells, strict=True):
            judged = cell.judge(own, key, values) if own else Judgement(Verdict.INCORRECT)
            if judged.verdict is Verdict.INVALID:
                message = IN_CELL.format(cell=cell.position, message=judged.message)
                return Judgement(Verdict.INVALID, message=message)
            if judged.verdict is Verdict.INCORRECT:
                verdict = Verdict.INCORRECT
        return Judgement(verdict, reading)
