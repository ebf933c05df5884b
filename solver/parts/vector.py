"""A part answered by the components of a vector, typed on one line."""

from functools import cached_property
from typing import Any

from pydantic import Field

from solver.answers.components import read_bare_number, split_vector
from solver.graph.fields import Faults, Place, TextField, at
from solver.graph.model import Graph
from solver.language import LANGUAGES, NO_TEXT, Text, phrase, say
from solver.notation.symbols import tex_to_plain
from solver.parts.base import Prompt, Reference
from solver.parts.cells import (
    BETWEEN,
    Cell,
    CellField,
    CellsPart,
    CellSpec,
    CellsReading,
    CellsSpec,
    state_precision,
)

MAX_COMPONENTS = 8

COMPONENT = phrase(en="component {number}", fr="la composante {number}")
HOW = phrase(
    en="Give the {count} values in this order, with semicolons between them, as in `({example})`.",
    fr="Donnez les {count} valeurs dans cet ordre, séparées par des points-virgules, comme dans "
    "`({example})`.",
)
FOR_ONE = phrase(en="${symbol}$: {precision}.", fr="${symbol}$ : {precision}.")


class VectorSpec(CellsSpec):
    components: list[CellField] = Field([], max_length=MAX_COMPONENTS)
    answer: list[str] = Field([], max_length=MAX_COMPONENTS)
    """The formulas alone. They outrank those of the components."""
    tex: TextField | None = None

    @classmethod
    def vary(cls, entry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        return {**entry, **({"answer": None} if "components" in changes else {}), **changes}


class VectorPart(CellsPart):
    def __init__(self, spec: VectorSpec, graph: Graph, place: Place) -> None:
        super().__init__(spec, graph, place)
        key = "answer" if spec.answer else "components"
        components = spec.components or [CellSpec()] * len(spec.answer)
        with at(key):
            if len(components) < 2:
                raise ValueError(
                    say("A vector needs two components at least, as in “components: [Rx, Ry]”.")
                )
            if spec.answer and len(spec.answer) != len(components):
                raise ValueError(
                    say("Give one formula for each of the {count} values.", count=len(components))
                )
        faults = Faults()
        for index, component in enumerate(components):
            with faults.at(key, index):
                if not (formula := spec.answer[index] if spec.answer else component.answer):
                    raise ValueError(say("“{key}” is missing. Add it.", key="answer"))
                self._add_cell(
                    component.model_copy(update={"answer": formula}),
                    place=(*place, key, index),
                    position=COMPONENT.format(number=index + 1),
                )
        faults.raise_any()
        self._tex = spec.tex
        self._is_uniform = len({cell.unit.dimension for cell in self._cells}) == 1

    def prompt(self, reference: Reference) -> Prompt:
        return self._prompt

    @cached_property
    def _prompt(self) -> Prompt:
        cells = self._cells
        blanks = {
            x: "; ".join(f"…\u00a0{c.unit.plain_in(x)}".strip() for c in cells) for x in LANGUAGES
        }
        how = HOW.format(count=len(cells), example=Text(blanks))
        names = {x: r" \,;\, ".join(cell.tex[x] for cell in cells) for x in LANGUAGES}
        lead = {x: f"{self._tex[x]} = " if self._tex else "" for x in LANGUAGES}
        precision, rules = self._find_common_precision(), self._scoring
        for cell in cells:
            if own := NO_TEXT if precision else state_precision(cell):
                rules = rules.then(FOR_ONE.format(symbol=cell.tex, precision=own))
        return Prompt(
            label=Text({x: f"{lead[x]}({names[x]})" for x in LANGUAGES}),
            guidance=how.then(rules),
            on_paper=rules,
            precision=precision,
            boxes=tuple(cell.tex for cell in cells),
        )

    def read(self, text: str, lang: str, reference: Reference) -> CellsReading:
        names = [
            {cell.step, *(tex_to_plain(tex) or "" for tex in cell.tex.by_language.values())}
            for cell in self._cells
        ]
        texts = split_vector(text, names, lang, has_axes=self._is_uniform)
        return CellsReading(self._read_cells(texts, lang), ("(", ")"))

    def _complete(self, text: str, cell: Cell, lang: str) -> str:
        is_zero = not cell.unit.is_temperature and read_bare_number(text, lang) == 0
        return f"{text} {cell.unit.plain}" if is_zero else text

    def model_answer(self, reference: Reference, lang: str) -> str:
        return BETWEEN[lang].join(
            cell.model_answer(key, lang) for cell, key in self._with_keys(reference)
        )

    def type_answer(self, reference: Reference, lang: str) -> str:
        texts = (cell.type_answer(key, lang) for cell, key in self._with_keys(reference))
        return f"({'; '.join(texts)})"
