"""What the functions that read data have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from solver.formulas.dimensions import Measure, describe, measure_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import ZERO, FormulaError, Node, Routine
from solver.formulas.typesetting import Typesetter
from solver.language import say
from solver.units.unit import Unit


@dataclass(frozen=True)
class Column:
    name: str
    tex: str
    unit: Unit

    def heading(self, lang: str) -> str:
        return f"${self.tex}$" + (f" (${self.unit.tex(lang)}$)" if self.unit.factors else "")


@dataclass(frozen=True)
class Use:
    """One reading that a student has to make."""

    lookup: "Lookup"
    arguments: tuple[float, ...]
    is_stated: tuple[bool, ...]
    """Whether the statement gives each argument, so that a row for it gives nothing away."""


class Source(ABC):
    """A table, or a fluid. `[[name:table]]` shows it."""

    name: str
    is_shown = True
    """Whether it follows the statement where no text places it."""

    @abstractmethod
    def write(self, uses: Sequence[Use], lang: str) -> str:
        """In Markdown, with the rows that these readings need."""


@dataclass(frozen=True)
class Lookup(Routine):
    source: Source
    inputs: tuple[Column, ...]
    output: Column

    def read(self, use: Use) -> float:
        """What a student finds by interpolating in the rows shown."""
        return self.compute(*use.arguments)

    def measure(self, arguments: tuple[Node, ...], names: Mapping[str, Measure]) -> Measure:
        for column, argument in zip(self.inputs, arguments, strict=True):
            found, wanted = measure_formula(argument, names), Measure.of(column.unit)
            is_difference = found.is_sure and found.level == 0 and bool(column.unit.zero)
            if (
                found.is_truth
                or is_difference
                or (found.dimension != wanted.dimension and argument != ZERO)
            ):
                raise FormulaError(
                    say(
                        "In the table of {source}, {name} is {needed}, but “{formula}” is {found}. "
                        "Check the order.",
                        source=self.source.name,
                        name=column.name,
                        needed=say("a temperature")
                        if is_difference
                        else describe(wanted.dimension),
                        formula=to_plain(argument),
                        found=say("a difference") if is_difference else describe(found.dimension),
                    )
                )
        return replace(Measure.of(self.output.unit), needs_kelvin=True)

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        return typesetter.applied(self.output.tex, arguments)

    def plain(self, arguments: tuple[Node, ...]) -> str:
        return f"{self.output.name}({', '.join(map(to_plain, arguments))})"


def write_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["--:"] * len(headings), *rows]
    return "\n".join(["", "", *(f"| {' | '.join(cells)} |" for cells in lines), "", ""])
