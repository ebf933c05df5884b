"""Draw a variant that is not one already given out."""

import json
from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

from solver.parts.base import Reference
from solver.parts.quantity import QuantityPart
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
) -> tuple[int, Variant]:
    """The best of a few seeds, with its variant: its draw is not `taken`, and as few parts as can
    be would be passed by the `known` answers. Raises TemplateError.
    """
    candidates = []
    for seed in islice(seeds, CANDIDATES):
        variant = draw_variant(template, seed)
        fault = identify_draw(variant.stored_draw()) in taken, _count_known(variant, known)
        candidates.append((fault, seed, variant))
        if not any(fault):
            break
    return min(candidates, key=lambda candidate: candidate[0])[1:]


def _count_known(variant: Variant, known: Sequence[Mapping[str, Reference]]) -> int:
    return sum(
        part.tolerance.covers(
            part.reference_in_si(other[name]), part.reference_in_si(variant.references[name])
        )
        for name, part in variant.template.parts.items()
        for other in known
        if isinstance(part, QuantityPart) and "value" in other.get(name, {})
    )
