"""Read and work out the lines in turn. Nothing here looks at the solution."""

import math
import re
from collections.abc import Collection
from contextlib import suppress
from copy import copy
from fractions import Fraction
from typing import Self

from solver.answers.function_names import FUNCTION_NAMES
from solver.formulas.evaluation import FAILURES
from solver.formulas.typesetting import Typesetter
from solver.language import NO_TEXT, UnreadableError
from solver.units.dimension import Dimension
from solver.units.unit import NO_UNIT
from solver.variants.variant import Variant
from solver.working.calculator.chains import Chain, Link, Outcome
from solver.working.calculator.clauses import NAME, Clause, is_name, split_call
from solver.working.calculator.names import Known, Names
from solver.working.calculator.reading import read_link
from solver.working.calculator.reckoning import reckon
from solver.working.calculator.scanning import Setting
from solver.working.calculator.standing import Senses
from solver.working.shown import find_shown

_RATIO = re.compile(rf"({NAME}) ?/ ?({NAME})")
_POWERS = (
    (re.compile(rf"1 ?/ ?({NAME})"), -1),
    (re.compile(rf"1 ?/ ?\(({NAME})\)"), -1),
    (re.compile(rf"({NAME})\^\(?2\)?"), 2),
    (re.compile(rf"({NAME})\^\(?3\)?"), 3),
    (re.compile(rf"({NAME})\^\(?4\)?"), 4),
)


class Calculator:
    def __init__(self, variant: Variant, lang: str, solved: Collection[str]) -> None:
        self.lang, self.shown = lang, find_shown(variant.template, lang)
        self.names = Names(variant, self.shown, lang, solved)
        self.senses = Senses(self.names.known.values(), self.shown)
        sizes = zip(*(unit.dimension.powers for unit in (NO_UNIT, *self.shown.units)), strict=True)
        self._field = Dimension(tuple(int(any(powers)) for powers in sizes))
        self._calls: dict[str, str] = {}

    def copy(self) -> Self:
        twin = copy(self)
        twin.names, twin.senses = self.names.copy(), self.senses.copy()
        twin._calls = dict(self._calls)
        return twin

    def read(self, clause: Clause, key: str) -> Chain:
        chain, texts = Chain(key, [], 1, []), list(clause.links)
        if len(texts) > 1 and (not texts[0] or self._take_name(texts[0], chain)):
            del texts[0]
        setting = Setting(self.names.table, self.lang, self._field)
        for text in texts:
            for call, name in self._calls.items():
                text = re.sub(rf"(?<!\w){re.escape(call)}", f" {name} ", text).strip()
            try:
                readings = read_link(text, setting)
            except UnreadableError as error:
                # In `a/b = R`, the name comes last.
                if is_name(text) and len(texts) > 1 and chain.power == 1:
                    chain.names.append(text)
                else:
                    chain.unread = chain.unread or error.message
                    if not (chain.names or chain.links):
                        return chain
                continue
            known = self.names.find(text) if is_name(text) else None
            if known and known.value is None and len(texts) > 1 and chain.power == 1:
                chain.names.append(text)
            else:
                chain.links.append(Link(text, reckon(readings, self.names.known, self.senses)))
        if not (chain.links or chain.unread):
            # Nothing but names, the last of which must then have been meant as a formula.
            try:
                readings = read_link(chain.names.pop(), setting)
                chain.links.append(Link(texts[-1], reckon(readings, self.names.known, self.senses)))
            except UnreadableError as error:
                chain.unread = error.message
        is_a_law = chain.links and all(link.chosen.is_waiting for link in chain.links)
        if is_a_law and len(chain.names) == 1 and self._has_value(name := chain.names[0]):
            # `Nu = h*D/k`, once Nu is known, is an equation for h.
            readings = read_link(chain.names.pop(), setting)
            chain.links.insert(0, Link(name, reckon(readings, self.names.known, self.senses)))
        return chain

    def _take_name(self, text: str, chain: Chain) -> bool:
        if is_name(text):
            chain.names.append(text)
        elif (call := split_call(text)) and call[0].lower() not in FUNCTION_NAMES:
            self._calls[text] = f"{call[0]}_{re.sub(r'[^A-Za-z0-9]', '', call[1])}"
            chain.names.append(self._calls[text])
        for pattern, power in _POWERS:
            if (match := pattern.fullmatch(text)) and not self._has_value(match[1]):
                chain.names, chain.power = [match[1]], power
        # `A_f/A_c = …` only says what is worked out.
        ratio = _RATIO.fullmatch(text)
        return bool(chain.names or (ratio and not any(map(self.names.find, ratio.groups()))))

    def _has_value(self, name: str) -> bool:
        known = self.names.find(name)
        return bool(known and known.value is not None)

    def define(self, chain: Chain, outcome: Outcome) -> Known:
        """Its names stand for its result from now on, and so does its number."""
        known, result = Known(chain.key, None), outcome.result
        if result and result.value is not None:
            known = Known(
                chain.key,
                result.value,
                result.dimension,
                result.unit,
                result.is_temperature,
                stated=outcome.stated,
            )
        if chain.power != 1 and known.value is not None:
            self.senses.add(whole := Known(f"{chain.key}^", known.value, known.dimension))
            self.names.define(whole, ())
            root = Known(chain.key, None)
            with suppress(*FAILURES):
                dimension = known.dimension and known.dimension ** Fraction(1, chain.power)
                root = Known(chain.key, math.pow(known.value, 1 / chain.power), dimension)
            known = root
        self.names.define(known, chain.names)
        self.senses.add(known)
        return known

    def typeset(self, chain: Chain) -> str:
        symbols, lang = self.names.table.tex, self.lang
        typesetter = Typesetter(lang, lambda name: symbols.get(name, NO_TEXT)[lang])
        sides = [self.names.tex(name) for name in chain.names]
        if chain.power != 1:
            sides = [
                rf"\frac{{1}}{{{sides[0]}}}" if chain.power < 0 else f"{{{sides[0]}}}^{chain.power}"
            ]
        for link in chain.links:
            reading = link.chosen.reading
            label = rf"\;\left[{reading.label.tex(lang)}\right]" if reading.label else ""
            sides.append(typesetter.tex(reading.tree) + label)
        return " = ".join(sides)
