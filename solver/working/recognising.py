"""Which piece of the solution a line equals."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from solver.language import LANGUAGES, Text, phrase
from solver.parts.quantity import QuantityPart
from solver.units.usual import usual_name
from solver.variants.variant import Variant
from solver.working.key import Key
from solver.working.names import Names
from solver.working.promises import Promise, read_promise
from solver.working.reckoning import Reckoning
from solver.working.tracing import Ledger
from solver.working.vectors import Vector, find_ratio, try_each

IS_IT = phrase(en="This is {quantity}.", fr="C'est {quantity}.")
IS_RECIPROCAL = phrase(
    en="This is the reciprocal of {quantity}.", fr="C'est l'inverse de {quantity}."
)
IS_OPPOSITE = phrase(en="This is the opposite of {quantity}.", fr="C'est l'opposé de {quantity}.")
IS_PIECE = phrase(en="This is on the way to {quantity}.", fr="Cela sert à obtenir {quantity}.")
IS_USEFUL = phrase(en="This is a piece of the solution.", fr="C'est un élément de la solution.")
A_STEP = phrase(en="a step of the solution", fr="une étape de la solution")
A_KIND_OF_STEP = phrase(en="{kind} that the solution uses", fr="{kind} qui sert dans la solution")
ITS_RECIPROCAL = phrase(
    en="This is the reciprocal of a step of the solution.",
    fr="C'est l'inverse d'une étape de la solution.",
)

LONG_NAME = 4
"""A template's name of this length says what it measures."""
WIDEST_GAP = 0.02
"""Between a step that no part asks for and another way to reach it."""


@dataclass(frozen=True, slots=True)
class Match:
    message: Text
    step: str = ""
    """The step that it amounts to, if any."""
    is_whole: bool = True
    """Rather than its reciprocal."""


class Recogniser:
    def __init__(self, variant: Variant, key: Key, names: Names, ledger: Ledger) -> None:
        self.variant, self.key, self.names, self.ledger = variant, key, names, ledger
        self.graph, self.shown, self.lang = variant.template.graph, names.shown, names.lang

    def read_names(self, names: list[str]) -> Promise:
        spelt = ((n, self.names.spell(n), self.names.find_in_statement(n)) for n in names)
        return read_promise(self.key, self.lang, tuple(spelt))

    def match(self, vector: Vector, reckoning: Reckoning, promise: Promise) -> Match | None:
        is_temperature = reckoning.is_temperature
        pieces = self.key.find(vector, is_temperature=is_temperature)
        wholes = [piece for piece in pieces if piece.is_whole]
        # A resistance may be all but the whole of a sum.
        wholes.sort(
            key=lambda piece: (
                piece.step not in promise.hinted,
                not math.isclose(piece.vector[0], vector[0]),
                piece.step in self.ledger.found,
            )
        )
        if not any(piece.step in promise.borrowed for piece in wholes):
            # Nobody borrows a step's name for a given, or for twice that step.
            is_given = bool(wholes) and wholes[0].step in self.graph.givens
            if any(is_given or find_ratio(vector, self.key.vectors[n]) for n in promise.borrowed):
                return None
        steps = [name for name in promise.bound if name in self.graph.steps]
        if steps and not (wholes and wholes[0].step in steps):
            # A symbol may be used again for a second case, once the first is done.
            like = {self.graph.measures[name].dimension for name in steps}
            is_done = not self.ledger.found.isdisjoint(steps)
            pieces = wholes = [
                piece
                for piece in wholes
                if piece.step in self.graph.steps
                and self.graph.measures[piece.step].dimension in like
                if is_done
            ]
        if wholes:
            step = wholes[0].step
            return Match(IS_IT.format(quantity=self.describe(step)), step)
        sizes = [self.graph.measures[n].dimension for n in promise.borrowed if len(n) >= LONG_NAME]
        if steps or (sizes and reckoning.dimension not in (None, *sizes)):
            return None
        for turned, wording in (
            (try_each(lambda value: 1 / value, vector), IS_RECIPROCAL),
            (tuple(-value for value in vector), IS_OPPOSITE),
        ):
            others = self.key.find(turned)
            if any(each.is_whole and each.step in promise.borrowed for each in others):
                return None
            if others and others[0].is_whole and (symbol := self.symbol(others[0].step)):
                step = others[0].step if wording is IS_RECIPROCAL else ""
                return Match(wording.format(quantity=symbol), step, is_whole=False)
            if others and others[0].is_whole and wording is IS_RECIPROCAL:
                return Match(ITS_RECIPROCAL, others[0].step, is_whole=False)
            pieces = pieces or others
        if not pieces:
            return None
        symbol = self.symbol(pieces[0].step) if pieces[0].step in self.key.asked else None
        return Match(IS_PIECE.format(quantity=symbol) if symbol else IS_USEFUL)

    def symbol(self, name: str) -> Text | None:
        tex = self.shown.symbol(name)
        return Text({lang: f"${tex[lang]}$" for lang in LANGUAGES}) if tex else None

    def describe(self, name: str) -> Text:
        measure = self.graph.measures.get(name)
        kind = usual_name(measure.dimension) if measure else None
        return self.symbol(name) or (A_KIND_OF_STEP.format(kind=kind) if kind else A_STEP)

    def agrees(self, name: str, vector: Vector) -> bool:
        """Whether it would pass as an answer. Another route may differ a little on every draw."""
        values, own = self.variant.values, vector[-1]
        if name not in self.graph.quantities or not math.isfinite(own):
            return False
        if part := self.key.parts.get(name):
            others = self._list_accepted(part)
            return part.passes(own, values) or any(
                math.isclose(own, v, rel_tol=WIDEST_GAP) for v in others
            )
        if self.graph.measures[name].level == 1:
            return abs(own - values[name]) <= 1
        return math.isclose(own, values[name], rel_tol=WIDEST_GAP)

    def _list_accepted(self, part: QuantityPart) -> Iterator[float]:
        """The other answers that earn all its points."""
        reference = self.variant.references.get(part.name)
        for other in part.alternatives:
            solved = other.solve(reference, self.variant.values) if reference else None
            if solved and other.share == 1 and "value" in solved.reference:
                yield part.reference_in_si(solved.reference)
