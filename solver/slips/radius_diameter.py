"""A radius for a diameter, or the reverse."""

import re
from collections.abc import Iterator, Sequence

from solver.formulas.dimensions import Measure
from solver.formulas.tree import Name, Node, names_in, substitute
from solver.graph.model import Given, Step
from solver.language import phrase
from solver.slips.base import Alteration, Measures, SlipKind, times
from solver.units.reading import parse_unit

_ROUND = re.compile(r"[rd](?:[\d_].*|[ieohc]|in|out|int|ext|eq)?|.*(?:radius|rayon|diam).*", re.I)
_FACTORS = (2.0, 0.5)


class RadiusDiameter(SlipKind):
    name = "radius_diameter"
    message = phrase(
        en="Check that you have not mixed up a radius and a diameter.",
        fr="Vérifiez que vous n'avez pas confondu un rayon et un diamètre.",
    )

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        names = [name for name in names_in(formula) if _is_round(name, measures[name])]
        return (substitute(formula, mixed) for mixed in _mix_ups(names))

    def alter(self, quantities: Sequence[Given | Step]) -> Iterator[Alteration]:
        names = [
            q.name for q in quantities if isinstance(q, Given) and _is_round(q.name, q.measure)
        ]
        return map(Alteration, _mix_ups(names))


def _is_round(name: str, measure: Measure) -> bool:
    return measure.dimension == parse_unit("m").dimension and bool(_ROUND.fullmatch(name))


def _mix_ups(names: list[str]) -> Iterator[dict[str, Node]]:
    for group in [[name] for name in names] + [names] * (len(names) > 1):
        for factor in _FACTORS:
            yield {name: times(Name(name), factor) for name in group}
