"""A radius for a diameter, or the reverse."""

import re
from collections.abc import Iterator

from solver.formulas.tree import Name, Node, names_in, substitute
from solver.language import phrase
from solver.slips.base import Alteration, Draft, Scene, SlipKind, times
from solver.units.dimension import LENGTH

_ROUND = re.compile(r"[rd](?:[\d_].*|[ieohc]|in|out|int|ext|eq)?|.*(?:radius|rayon|diam).*", re.I)


class RadiusDiameter(SlipKind):
    name = "radius_diameter"
    share = 0.08
    message = phrase(
        en="Check that you have not mixed up a radius and a diameter.",
        fr="Vérifiez que vous n'avez pas confondu un rayon et un diamètre.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for mixed, weight in _mix_ups(names_in(formula), scene):
            yield Draft(substitute(formula, mixed), weight=weight)

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for mixed, weight in _mix_ups([given.name for given in scene.givens], scene):
            yield Alteration(mixed, weight=2 * weight)


def _mix_ups(names: list[str], scene: Scene) -> Iterator[tuple[dict[str, Node], float]]:
    """All the round lengths together, and less often one of several."""
    names = [n for n in names if scene.measures[n].dimension == LENGTH and _ROUND.fullmatch(n)]
    for group in [names, *([name] for name in names if len(names) > 1)]:
        for factor in (2.0, 0.5):
            yield {n: times(Name(n), factor) for n in group}, 1 if group == names else 0.15
