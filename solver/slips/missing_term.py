"""A term of a sum left out, such as one resistance of a series."""

from collections.abc import Iterator

from solver.formulas.factors import add, list_terms
from solver.formulas.tree import Node, names_in
from solver.language import phrase
from solver.slips.base import Draft, Scene, SlipKind, list_whole

_SEVERAL = phrase(
    en="Check that every term of a sum is counted: several seem to be missing.",
    fr="Vérifiez que tous les termes d'une somme sont comptés : il semble en manquer plusieurs.",
)
_WHICH = phrase(
    en="Check that every term of a sum is counted: what depends on {symbols} seems to be missing.",
    fr="Vérifiez que tous les termes d'une somme sont comptés : ce qui dépend de {symbols} semble "
    "manquer.",
)


class MissingTerm(SlipKind):
    name = "missing_term"
    share = 0.12
    message = phrase(
        en="Check that every term of a sum is counted: one seems to be missing.",
        fr="Vérifiez que tous les termes d'une somme sont comptés : il semble en manquer un.",
    )

    def credit(self, wrong: float, right: float) -> float:
        """Hardly anyone forgets the one term that matters."""
        return 0.1 if abs(wrong) < 0.03 * abs(right) else 1.0

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_whole(formula, "+", "-"):
            terms = list_terms(node)
            # Dropping a temperature is a slip of its own.
            loose = [n for n, (term, _) in enumerate(terms) if not scene.is_temperature(term)]
            kinds = {n: {scene.measures[x].dimension for x in names_in(terms[n][0])} for n in loose}
            groups: dict[tuple[int, ...], float] = {(n,): 1.0 for n in loose}
            for n in loose:
                # Both films, or all the layers; or all but one term.
                groups.setdefault(tuple(m for m in loose if kinds[m] == kinds[n]), 0.7)
                groups.setdefault(tuple(m for m in loose if m != n), 0.3)
            groups.setdefault((*loose[:1], *loose[1:][-1:]), 0.5)
            for group, weight in groups.items():
                kept = [term for n, term in enumerate(terms) if n not in group]
                lost = scene.list_shown(terms[n][0] for n in group)
                left = scene.list_shown(term for term, _ in kept)
                detail = scene.name_all(_WHICH, [n for n in lost if n not in left] or lost)
                detail = detail or (_SEVERAL if group[1:] else self.message)
                if group and kept:
                    yield Draft(put(add(kept)), detail, weight)
                if len(kept) == 1 and kept[0][1] < 0:
                    yield Draft(put(kept[0][0]), detail, weight)
