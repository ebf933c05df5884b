"""Draw a variant that is not one already given out."""

import json
from collections.abc import Container, Iterable, Mapping, Sequence, Set
from itertools import islice
from typing import Any

from solver.parts.base import Reference
from solver.parts.quantity import list_quantities
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.variant import Variant

CANDIDATES = 12


def identify_draw(stored_draw: Mapping[str, Any]) -> str:
    return json.dumps(stored_draw, sort_keys=True)


def draw_apart(
    template: Template,
    seeds: Iterable[int],
    taken: Container[str],
    known: Sequence[Mapping[str, Reference]] = (),
    asking: Set[str] | None = None,
) -> tuple[int, Variant]:
    """The best of a few seeds, with its variant: its draw is not `taken`, and as few parts as can
    be would be passed by the `known` answers. Raises TemplateError.
    """
    candidates = []
    for seed in islice(seeds, CANDIDATES):
        variant = draw_variant(template, seed, asking)
        fault = identify_draw(variant.stored_draw()) in taken, _count_known(variant, known)
        candidates.append((fault, seed, variant))
        if not any(fault):
            break
    return min(candidates, key=lambda candidate: candidate[0])[1:]


def _count_known(variant: Variant, known: Sequence[Mapping[str, Reference]]) -> int:
    return sum(
        part.is_alike(theirs, part.find_reference(variant.references))
        for part in list_quantities(variant.template.parts.values())
        for other in known
        if part.name in other and "value" in (theirs := part.find_reference(other))
    )
