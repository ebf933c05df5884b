"""Which piece of the solution a line equals."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from solver.language import LANGUAGES, Text, phrase
from solver.parts.quantity import QuantityPart
from solver.units.usual import usual_name
from solver.variants.variant import Variant
from solver.working.calculator.names import Names
from solver.working.calculator.reckoning import Reckoning
from solver.working.judge.key import Key, Piece
from solver.working.judge.promises import Promise, read_promise
from solver.working.judge.tracing import Ledger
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

    @property
    def is_step(self) -> bool:
        return self.is_whole and bool(self.step)


class Recogniser:
    def __init__(self, variant: Variant, key: Key, names: Names, ledger: Ledger) -> None:
        self.variant, self.key, self.names, self.ledger = variant, key, names, ledger
        self.graph, self.shown, self.lang = variant.template.graph, names.shown, names.lang

    def read_names(self, names: list[str]) -> Promise:
        spelt = ((n, self.names.spell(n), self.names.find_in_statement(n)) for n in names)
        return read_promise(self.key, self.lang, tuple(spelt))

    def list_alike(self, reckoning: Reckoning) -> list[str]:
        """The steps that have its dimension."""
        measures = self.graph.measures
        return [n for n in self.graph.steps if reckoning.dimension in (measures[n].dimension, None)]

    def list_bound(self, reckoning: Reckoning, promise: Promise) -> list[str]:
        """The template's own name for a shown symbol binds a line that is nothing else."""
        alike = self.list_alike(reckoning) if reckoning.dimension and promise.borrowed else ()
        borrowed = [name for name in promise.borrowed if name in alike or len(name) >= LONG_NAME]
        return [name for name in promise.bound if name in self.graph.steps] + borrowed

    def match(self, vector: Vector, reckoning: Reckoning, promise: Promise) -> Match | None:
        pieces = self.key.find(vector, is_temperature=reckoning.is_temperature)
        wholes = self._rank([piece for piece in pieces if piece.is_whole], vector, promise)
        if self._belies_borrowed_name(wholes, vector, reckoning, promise):
            return None
        steps = [name for name in promise.bound if name in self.graph.steps]
        if steps and not (wholes and wholes[0] in steps):
            wholes = self._list_second_cases(wholes, steps)
        if wholes:
            return Match(IS_IT.format(quantity=self.describe(wholes[0])), wholes[0])
        return None if steps else self._match_piece(pieces, vector, promise)

    def _rank(self, wholes: list[Piece], vector: Vector, promise: Promise) -> list[str]:
        def rank(piece: Piece) -> tuple[bool, ...]:
            # A resistance may be all but the whole of a sum.
            is_exact = math.isclose(piece.vector[0], vector[0])
            return piece.step not in promise.hinted, not is_exact, piece.step in self.ledger.found

        return [piece.step for piece in sorted(wholes, key=rank)]

    def _belies_borrowed_name(
        self, wholes: list[str], vector: Vector, reckoning: Reckoning, promise: Promise
    ) -> bool:
        """Nobody borrows a step's name for a given, for twice that step, or for another kind."""
        if not promise.borrowed or any(step in promise.borrowed for step in wholes):
            return False
        if wholes and wholes[0] in self.graph.givens:
            return True
        sizes = [self.graph.measures[n].dimension for n in promise.borrowed if len(n) >= LONG_NAME]
        if sizes and reckoning.dimension not in (None, *sizes):
            return True
        return any(find_ratio(vector, self.key.vectors[name]) for name in promise.borrowed)

    def _list_second_cases(self, wholes: list[str], bound: list[str]) -> list[str]:
        """A symbol may be used again for a second case, once the first is done."""
        if self.ledger.found.isdisjoint(bound):
            return []
        like = {self.graph.measures[name].dimension for name in bound}
        steps = (step for step in wholes if step in self.graph.steps)
        return [step for step in steps if self.graph.measures[step].dimension in like]

    def _match_piece(self, pieces: list[Piece], vector: Vector, promise: Promise) -> Match | None:
        reciprocals = self.key.find(try_each(lambda value: 1 / value, vector))
        if any(each.is_whole and each.step in promise.borrowed for each in reciprocals):
            return None
        if reciprocals and reciprocals[0].is_whole:
            symbol = self.symbol(reciprocals[0].step)
            message = IS_RECIPROCAL.format(quantity=symbol) if symbol else ITS_RECIPROCAL
            return Match(message, reciprocals[0].step, is_whole=False)
        opposites = self.key.find(tuple(-value for value in vector))
        if opposites and self.key.is_unsigned(opposites[0]):
            opposites = []
        if opposites and opposites[0].is_whole and (symbol := self.symbol(opposites[0].step)):
            return Match(IS_OPPOSITE.format(quantity=symbol), is_whole=False)
        if not (pieces := pieces or reciprocals or opposites):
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
