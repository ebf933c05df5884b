"""A given used as it is printed, in mm or kcal/h, without conversion."""

from collections.abc import Iterator, Sequence

from solver.formulas.tree import Name
from solver.graph.model import Given, Step
from solver.language import NO_TEXT, Text, phrase
from solver.slips.base import Alteration, SlipKind, times

_NAMED = phrase(
    en="Check that you have converted what is given in {unit}.",
    fr="Vérifiez que vous avez converti ce qui est donné en {unit}.",
)


class PrintedUnit(SlipKind):
    name = "printed_unit"
    message = phrase(
        en="Check that you have converted the units of the statement's values.",
        fr="Vérifiez que vous avez converti les unités des données de l'énoncé.",
    )

    def alter(self, quantities: Sequence[Given | Step]) -> Iterator[Alteration]:
        givens = [
            q
            for q in quantities
            if isinstance(q, Given) and q.unit.scale != 1 and not q.unit.is_temperature
        ]
        for given in givens:
            message = _NAMED.format(unit=given.unit.plain)
            yield _unconverted([given], message)
            yield _unconverted([g for g in givens if g.unit == given.unit], message)
            # Whoever forgets kcal in one given forgets it in the others.
            yield _unconverted([g for g in givens if _lead(g) == _lead(given)], NO_TEXT)
        yield _unconverted(givens, NO_TEXT)


def _lead(given: Given) -> str:
    return given.unit.factors[0][0].stem


def _unconverted(givens: list[Given], message: Text) -> Alteration:
    return Alteration({g.name: times(Name(g.name), 1 / g.unit.scale) for g in givens}, message)
