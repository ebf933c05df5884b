"""What a student of some ability would type for one problem. It needs no database."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from random import Random
from string import ascii_uppercase
from typing import Any

from solver.answers.expression import ExpressionReading
from solver.answers.verdicts import Verdict
from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.tree import Node, substitute
from solver.language import UnreadableError
from solver.marking.marks import Answer, mark_answer
from solver.marking.suspects import Role, Suspect, line_up, suspects_of_expression
from solver.notation.numerals import Numeral
from solver.parts.base import Part
from solver.parts.choice import ChoicePart
from solver.parts.expression import ExpressionPart
from solver.parts.quantity import QuantityPart
from solver.variants.variant import Variant

Formulas = dict[str, Node]
"""By step, in the order of computation."""

SLIPS_TRIED = 12
AUTHORS_WEIGHT = 3
PLAUSIBLE_RATIO = 2000
MISSPELLING_SHARE = 0.12
MISSPELLINGS = {
    "W": {"en": "wats", "fr": "W env."},
    "W/(m**2*K)": {"en": "W/sqmK", "fr": "USI"},
    "degC": {"en": "deg", "fr": "degrés"},
}


@dataclass(frozen=True)
class Habit:
    """A slip that is made for certain, at the first try."""

    part: str
    slip: str
    is_mended: bool = True


@dataclass(frozen=True)
class Manner:
    language: str
    ability: float
    persistence: float
    """How likely they are to try again after a wrong answer. At 1, they end up right."""
    reach: float = 1
    """The share of the parts that they get to."""
    habit: Habit | None = None


@dataclass
class Script:
    answers: list[Answer] = field(default_factory=list)
    drafts: Formulas = field(default_factory=dict)
    """Each step as it was first written."""
    formulas: Formulas = field(default_factory=dict)
    """And as it was left."""


def write_script(
    *, variant: Variant, manner: Manner, attempts: Mapping[str, int], random: Random
) -> Script:
    """`attempts` are those allowed, by part. A slip that stays is carried into the later parts."""
    writer = _Writer(variant, manner, random)
    parts = list(variant.template.parts.values())
    for part in parts[: math.ceil(manner.reach * len(parts))]:
        for text in writer.answer(part, attempts[part.name]):
            writer.script.answers.append(Answer(part.name, text, manner.language))
    return writer.script


def work_out(variant: Variant, formulas: Formulas) -> Values:
    values, steps = dict(variant.values), variant.template.graph.steps
    for name, formula in formulas.items():
        is_right = formula is steps[name].formula
        values[name] = steps[name].compute(values) if is_right else evaluate(formula, values)
    return values


class _Writer:
    def __init__(self, variant: Variant, manner: Manner, random: Random) -> None:
        self.variant, self.manner, self.random = variant, manner, random
        self.graph, self.script = variant.template.graph, Script()

    def answer(self, part: Part[Any], attempts: int) -> list[str]:
        habit = self.manner.habit
        habit = habit if habit and habit.part == part.name else None
        slips, is_mended = self._foresee(attempts, habit)
        if isinstance(part, QuantityPart):
            return self._answer_quantity(part, slips, is_mended, habit)
        right = part.type_answer(self.variant.references[part.name], self.manner.language)
        wrong = list(islice(self._miswrite(part), slips))
        return [*wrong, right] if is_mended or not wrong else wrong

    def _foresee(self, attempts: int, habit: Habit | None) -> tuple[int, bool]:
        """How many wrong answers they give, and whether a right one follows."""
        manner, random = self.manner, self.random
        if habit:
            if habit.is_mended or manner.persistence < 1:
                return 1, habit.is_mended and attempts > 1
            return attempts, False
        for slips in range(attempts):
            is_last_chance = slips == attempts - 1 and slips > 0 and manner.persistence == 1
            if is_last_chance or random.random() < manner.ability:
                return slips, True
            if random.random() > manner.persistence:
                return slips + 1, False
        return attempts, False

    def _answer_quantity(
        self, part: QuantityPart, slips: int, is_mended: bool, habit: Habit | None
    ) -> list[str]:
        script = self.script
        right = {
            name: self.graph.steps[name].formula
            for name in self.graph.upstream(part.needs)
            if name in self.graph.steps and name not in script.formulas
        }
        tries: dict[str, Formulas] = {}
        # The same slip may come up twice, and nobody sends one answer twice.
        for _ in range(3 * slips):
            if len(tries) < slips:
                tries |= self._slip(part, right, None if tries else habit)
        if is_mended or not tries:
            try:
                tries[self._type(part, work_out(self.variant, script.formulas | right))] = right
            except FAILURES:
                # An earlier slip has led nowhere, so they leave this part.
                return []
        script.drafts |= next(iter(tries.values()))
        script.formulas |= next(reversed(tries.values()))
        return [*self._misspell(part, next(iter(tries))), *tries]

    def _slip(
        self, part: QuantityPart, right: Formulas, habit: Habit | None
    ) -> dict[str, Formulas]:
        """A wrong answer with the steps that lead to it, if one is found.

        A habit that can be made in several ways takes one that the marking names.
        """
        found: dict[str, Formulas] = {}
        for suspect in self._list_suspects(part, habit):
            changes = suspect.changes
            givens = {name: each for name, each in changes.items() if name in self.graph.givens}
            wrong = {
                name: substitute(changes.get(name, formula), {name: formula, **givens})
                for name, formula in right.items()
            }
            with suppress(*FAILURES):
                values = work_out(self.variant, self.script.formulas | wrong)
                meant = work_out(self.variant, self.script.formulas | right)
                if self._is_believable(part, values[part.step], meant):
                    text = self._type(part, values)
                    found = {text: wrong}
                    if not habit or self._is_named(part, text, habit.slip):
                        break
        return found

    def _list_suspects(self, part: QuantityPart, habit: Habit | None) -> list[Suspect]:
        suspects = [suspect for suspect, _ in line_up(self.variant.whole, part).suspects]
        if habit:
            return [suspect for suspect in suspects if suspect.name == habit.slip]
        return self._pick(suspects)

    def _pick(self, suspects: list[Suspect]) -> list[Suspect]:
        weights = [s.share * (AUTHORS_WEIGHT if s.role is Role.AUTHOR else 1) for s in suspects]
        return self.random.choices(suspects, weights, k=SLIPS_TRIED) if suspects else []

    def _is_believable(self, part: QuantityPart, value: float, meant: Values) -> bool:
        """Wrong, but not so absurd that they would have noticed."""
        ratio = abs(value / meant[part.step])
        is_right = part.passes(value, meant) or part.passes(value, self.variant.values)
        return not is_right and 1 / PLAUSIBLE_RATIO < ratio < PLAUSIBLE_RATIO

    def _is_named(self, part: QuantityPart, text: str, slip: str) -> bool:
        mark = mark_answer(self.variant, Answer(part.name, text, self.manner.language))
        return mark.slip is not None and mark.slip.names[0] == slip

    def _type(self, part: QuantityPart, values: Values) -> str:
        value = part.unit.from_si(values[part.step])
        numeral = part.round(value)
        short = Numeral.rounded(value, 3)
        is_close = part.passes(part.unit.to_si(float(f"{value:.2e}")), values)
        if is_close and not part.figures and self.random.random() < 0.5:
            numeral = short
        return f"{numeral.plain(self.manner.language)} {part.unit.plain}".rstrip()

    def _misspell(self, part: QuantityPart, text: str) -> list[str]:
        """Where no verdict comes, nobody would know to type it again."""
        spellings = MISSPELLINGS.get(part.unit.ascii)
        if spellings and self.manner.persistence and self.random.random() < MISSPELLING_SHARE:
            return [text.removesuffix(part.unit.plain) + spellings[self.manner.language]]
        return []

    def _miswrite(self, part: Part[Any]) -> Iterator[str]:
        """Wrong answers to a part that asks for no number."""
        language, reference = self.manner.language, self.variant.references[part.name]
        texts = []
        if isinstance(part, ChoicePart):
            letters = ascii_uppercase[: len(reference["order"])]
            texts = self.random.sample(letters, len(letters))
        elif isinstance(part, ExpressionPart):
            formulas = (s.changes[part.name] for s in self._pick(suspects_of_expression(part)))
            texts = [ExpressionReading(formula, part.table).typed(language) for formula in formulas]
        for text in dict.fromkeys(texts):
            with suppress(UnreadableError):
                reading = part.read(text, language, reference)
                if part.judge(reading, reference, self.variant.values).verdict is Verdict.INCORRECT:
                    yield text
