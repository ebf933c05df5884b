"""List, once for each part, every slip that could explain a wrong answer."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import islice

from solver.formulas.evaluation import Compiled, compile_formula
from solver.formulas.tree import Name, Node
from solver.graph.model import Graph, Step
from solver.language import NO_TEXT, Text
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart
from solver.slips.base import Alteration, Measures, SlipKind
from solver.slips.kinds import KINDS

MAX_PER_KIND = 100


class Role(Enum):
    AUTHOR = auto()
    CAUSE = auto()
    """Something done wrong on the way."""
    EFFECT = auto()
    """How the result differs, such as by a factor of 2."""


@dataclass(frozen=True)
class Suspect:
    name: str
    role: Role
    message: Text
    detail: Text = NO_TEXT
    is_a_symptom: bool = False
    step: str = ""
    """Where an author's slip is made."""


Changes = Mapping[str, Compiled]


@lru_cache(maxsize=512)
def suspects_of_quantity(graph: Graph, part: QuantityPart) -> list[tuple[Suspect, Changes]]:
    quantities = [graph.quantities[name] for name in graph.upstream(part.needs)]
    steps = [quantity for quantity in quantities if isinstance(quantity, Step)]
    found: list[tuple[Suspect, Changes]] = [
        (Suspect(slip.name, Role.AUTHOR, slip.message, step=step.name), {step.name: slip.compute})
        for step in steps
        for slip in step.slips
    ]
    for kind in KINDS:
        alterations = [*kind.alter(quantities)] + [
            Alteration({step.name: formula})
            for step in steps
            for formula in _miswritten(kind, step.formula, graph.measures)
        ]
        for alteration in alterations[:MAX_PER_KIND]:
            suspect = _suspect(kind, Role.CAUSE, alteration.message)
            found.append((suspect, {n: compile_formula(f) for n, f in alteration.formulas.items()}))
        for result in kind.distort(Name(part.step), graph.measures[part.step]):
            suspect = _suspect(kind, Role.EFFECT)
            found.append((suspect, {part.step: compile_formula(result)}))
    return found


@lru_cache(maxsize=512)
def suspects_of_expression(part: ExpressionPart) -> list[tuple[Suspect, Node]]:
    return [
        (_suspect(kind, role), formula)
        for kind in KINDS
        for role, formulas in (
            (Role.CAUSE, _miswritten(kind, part.formula, part.measures)),
            (Role.EFFECT, kind.distort(part.formula, part.measure)),
        )
        for formula in formulas
    ]


def _suspect(kind: SlipKind, role: Role, detail: Text = NO_TEXT) -> Suspect:
    return Suspect(kind.name, role, kind.message, detail, kind.is_a_symptom)


def _miswritten(kind: SlipKind, formula: Node, measures: Measures) -> Iterator[Node]:
    return (f for f in islice(kind.miswrite(formula, measures), MAX_PER_KIND) if f != formula)
