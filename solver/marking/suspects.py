"""List, once for each part, every slip that could explain a wrong answer, and how common it is."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import islice

from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.tree import Name, Node, Root
from solver.graph.model import Step
from solver.language import NO_TEXT, Text
from solver.numerics.effort import MAX_EFFORT, ration
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart, list_quantities
from solver.slips.base import Alteration, Draft, Scene, SlipKind
from solver.slips.kinds import KINDS
from solver.templates.loading import Template
from solver.templates.placeholders import list_names_shown

MAX_PER_KIND = 150
AUTHORS_SHARE = 0.06
# A slip in what an earlier part asked for has mostly been seen there, and mended.
ALREADY_ASKED = 0.3

_INSIDE_EQUATIONS = ("radius_diameter", "logarithm", "missing_term", "factor_two", "sign")


class Role(Enum):
    AUTHOR = auto()
    CAUSE = auto()
    """Something done wrong on the way."""
    EFFECT = auto()
    """How the result differs, such as by a factor of 2."""


@dataclass(frozen=True, slots=True)
class Suspect:
    name: str
    role: Role
    message: Text
    share: float
    """About how many of the part's wrong answers it causes."""
    changes: Mapping[str, Node]
    """By given or step; for a formula, the whole wrong one under the part's name."""
    weight: float = 1.0
    """Against the others of its kind."""
    detail: Text = NO_TEXT
    kind: SlipKind | None = None

    @property
    def kind_share(self) -> float:
        return self.kind.share if self.kind else self.share

    @property
    def is_a_symptom(self) -> bool:
        return bool(self.kind and self.kind.is_a_symptom)


@dataclass(frozen=True)
class Lineup:
    """The suspects of a quantity, with the steps that each one moves."""

    suspects: list[tuple[Suspect, tuple[tuple[str, Step | None], ...]]]

    def keep_common(self, share: float) -> "Lineup":
        return Lineup([pair for pair in self.suspects if pair[0].share >= share])

    def work_out(self, values: Values) -> Iterator[tuple[Suspect, Values]]:
        """Each suspect that gives a result, with the values that it leads to."""
        for suspect, moved in ration(self.suspects, 2 * MAX_EFFORT):
            altered, changes = dict(values), suspect.changes
            with suppress(*FAILURES):
                for name, step in moved:
                    altered[name] = (
                        step.compute(altered)
                        if step and name not in changes
                        else evaluate(changes[name], altered)
                    )
                if math.isfinite(altered[moved[-1][0]]):
                    yield suspect, altered


@lru_cache(maxsize=128)
def line_up(template: Template, part: QuantityPart) -> Lineup:
    scene = set_scene(template, part)
    seen = set(template.graph.upstream(scene.asked))
    found = [
        Suspect(
            slip.name,
            Role.AUTHOR,
            slip.message,
            AUTHORS_SHARE * (ALREADY_ASKED if step.name in seen else 1),
            {step.name: slip.formula},
        )
        for step in scene.steps
        for slip in step.slips
    ]
    for kind in KINDS:
        causes = [each for each in kind.alter(scene) if each.formulas] + [
            Alteration(
                {step.name: formula}, detail, weight * (ALREADY_ASKED if step.name in seen else 1)
            )
            for step in scene.steps
            for formula, detail, weight in _miswrite(kind, step.formula, scene)
        ]
        effects = kind.distort(Name(part.step), scene.measures[part.step])
        found += _share_out(kind, Role.CAUSE, causes)
        found += _share_out(kind, Role.EFFECT, _as_alterations(part.step, effects))
    moves: dict[frozenset[str], tuple[tuple[str, Step | None], ...]] = {}
    for suspect in found:
        changed = frozenset(suspect.changes)
        moves[changed] = moves.get(changed) or tuple(_list_moved(scene, changed))
    return Lineup([(suspect, moves[frozenset(suspect.changes)]) for suspect in found])


@lru_cache(maxsize=128)
def suspects_of_expression(part: ExpressionPart) -> list[Suspect]:
    scene, found = Scene(part.measures, part.table.tex), []
    for kind in KINDS:
        for role, drafts in (
            (Role.CAUSE, _miswrite(kind, part.formula, scene)),
            (Role.EFFECT, kind.distort(part.formula, part.measure)),
        ):
            found += _share_out(kind, role, _as_alterations(part.name, drafts))
    return found


def set_scene(template: Template, part: QuantityPart) -> Scene:
    graph = template.graph
    quantities = list_quantities(template.parts.values())
    texts = (text["en"] for _, text, is_early in template.texts() if is_early)
    shown = {*graph.givens, *list_names_shown(" ".join(texts))}
    earlier = quantities[: [p.place for p in quantities].index(part.place)]
    return Scene(
        asked=frozenset(p.step for p in earlier) - {part.step},
        measures=graph.measures,
        symbols={n: q.tex for n, q in graph.quantities.items() if n in shown}
        | {p.step: p.tex for p in quantities},
        path=[graph.quantities[name] for name in graph.upstream(part.needs)],
        units={n: q.unit for n, q in graph.quantities.items() if q.unit}
        | {p.step: p.unit for p in quantities},
    )


def _list_moved(scene: Scene, changed: frozenset[str]) -> Iterator[tuple[str, Step | None]]:
    moved = set(changed)
    for quantity in scene.path:
        step = quantity if isinstance(quantity, Step) else None
        if quantity.name in moved or (step and not moved.isdisjoint(step.needs)):
            moved.add(quantity.name)
            yield quantity.name, step


@lru_cache(maxsize=1024)
def has_place_for(template: Template, slip: str) -> bool:
    """Whether a student could make this slip on the way to one of its quantities."""
    if (kind := next((kind for kind in KINDS if kind.name == slip), None)) is None:
        steps = template.graph.steps.values()
        return any(each.name == slip for step in steps for each in step.slips)
    scenes = (set_scene(template, part) for part in list_quantities(template.parts.values()))
    return any(
        any(each.formulas for each in kind.alter(scene))
        or any(any(_miswrite(kind, step.formula, scene)) for step in scene.steps)
        for scene in scenes
    )


def _miswrite(kind: SlipKind, formula: Node, scene: Scene) -> Iterator[Draft]:
    # Solving an equation again for every kind of slip inside it would keep a verdict waiting.
    is_tried = kind.name in _INSIDE_EQUATIONS or not isinstance(formula, Root)
    drafts = kind.miswrite(formula, scene) if is_tried else ()
    return (draft for draft in islice(drafts, MAX_PER_KIND) if draft.formula != formula)


def _as_alterations(name: str, drafts: Iterable[Draft]) -> list[Alteration]:
    return [Alteration({name: formula}, detail, weight) for formula, detail, weight in drafts]


def _share_out(kind: SlipKind, role: Role, alterations: list[Alteration]) -> list[Suspect]:
    kept = sorted(alterations, key=lambda each: -each.weight)[:MAX_PER_KIND]
    whole = max(1.0, sum(each.weight for each in kept))
    return [
        Suspect(
            kind.name,
            role,
            kind.message,
            kind.share * weight / whole,
            formulas,
            weight,
            detail,
            kind,
        )
        for formulas, detail, weight in kept
    ]
