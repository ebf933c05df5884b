"""The rule `hidden_given`: a given that an answer needs, and that a student has no way to know."""

from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Any

from solver.audit.findings import Remark
from solver.audit.givens.constants import is_common_knowledge
from solver.audit.givens.deductions import deduce_givens
from solver.audit.givens.look_ups import is_looked_up, is_read_off_figure
from solver.audit.givens.needs import cancels_out, list_needed_givens, list_tests, try_test
from solver.audit.givens.readings import Reading, list_passages, list_readings
from solver.audit.givens.written import is_written
from solver.audit.sampling import Sample
from solver.audit.texts import is_in_one_language
from solver.formulas.tree import Node, names_in
from solver.graph.model import Given
from solver.language import LANGUAGE_NAMES, LANGUAGES, say
from solver.parts.base import Part
from solver.parts.choice import ChoicePart
from solver.parts.function import FunctionPart
from solver.templates.placeholders import list_values_always_shown, list_values_shown
from solver.templates.selection import list_unknown_givens
from solver.units.dimension import PURE_NUMBER
from solver.variants.variant import Variant

VARIANTS_TRIED = 20


def check_givens_are_shown(sample: Sample) -> Iterator[Remark]:
    template, told = sample.template, set()
    waived = {waiver.part for waiver in template.waivers if waiver.rule == "hidden_given"}
    is_monolingual = is_in_one_language(template)
    for lang in LANGUAGES[: 1 if is_monolingual else None]:
        for part in template.parts.values():
            shown = set().union(*map(list_values_always_shown, list_passages(template, part, lang)))
            names = [
                n for n in list_unknown_givens(template.graph, part.needs, shown) if n not in told
            ]
            # Where the author gives a reason, there is none to guess.
            if names and part.name not in waived:
                hidden = _list_hidden(sample, part, lang)
                names = [name for name in names if name in hidden]
            told.update(names)
            for name in names:
                message = _explain(name, part, None if is_monolingual else lang)
                yield Remark("hidden_given", ("givens", name), message, part.name)


def _explain(name: str, part: Part[Any], lang: str | None) -> str:
    if lang is None:
        return say(
            "“{part}” depends on “{name}”, which is not yet shown. Put [[{name}]] in the "
            "statement, a question or a figure's label.",
            part=part.name,
            name=name,
        )
    return say(
        "“{part}” depends on “{name}”, which is not yet shown in {language}. Put [[{name}]] in "
        "the statement or a question.",
        part=part.name,
        name=name,
        language=LANGUAGE_NAMES[lang],
    )


def _list_hidden(sample: Sample, part: Part[Any], lang: str) -> set[str]:
    tests = list_tests(sample.template.graph, part)
    hidden: set[str] = set()
    for reading in list_readings(sample, part, lang):
        student = _Student(sample, reading)
        told = {test for test in tests if student.is_told(test)}
        needs = student.list_needs(part)
        cases = {
            (*variant.draw.rows.values(), *(try_test(test, variant) for test in tests)): variant
            for variant in reading.variants
        }
        witnesses: dict[str, list[Variant]] = {}
        for variant in cases.values():
            needed = list_needed_givens(
                variant,
                needs,
                shown=student.shown,
                thresholds=student.constants,
                is_told=told.__contains__,
            )
            if fresh := set(needed) - hidden:
                for name in fresh - student.list_known(variant):
                    witnesses.setdefault(name, []).append(variant)
        for name, variants in witnesses.items():
            tried = variants[:VARIANTS_TRIED] + reading.variants[:VARIANTS_TRIED]
            if not cancels_out(name, part, tried, [each.values[name] for each in sample.variants]):
                hidden.add(name)
    return hidden


class _Student:
    """What can be known from one wording of the problem."""

    def __init__(self, sample: Sample, reading: Reading) -> None:
        self._sample, self._reading, self._graph = sample, reading, sample.template.graph
        self.shown = list_values_shown(reading.text)
        self.constants = {
            name
            for name in self._graph.givens.keys() - self.shown
            if self._is_settled(partial(_value_of, name), [name])
        }
        """The givens that are the same for all who get this wording."""
        self._plain = {name for name in self.constants if self._is_plain(name)}
        if is_read_off_figure(reading.text):
            figures = sample.template.figures
            self._plain.update(self._graph.upstream(n for f in figures for n in f.list_movers()))

    def is_told(self, test: Node) -> bool:
        return self._is_settled(partial(try_test, test), names_in(test))

    def list_needs(self, part: Part[Any]) -> list[str]:
        """A choice's own needs stand in conditions, which the wording may settle."""
        if isinstance(part, FunctionPart):
            return [name for name in part.needs if name in names_in(part.formula)]
        if not isinstance(part, ChoicePart):
            return part.needs
        rights = {tuple(each.references[part.name]["correct"]) for each in self._reading.variants}
        if len(rights) == 1 and self._decides(part.needs):
            return []
        kinds = [self._graph.measures[name].dimension for name in part.needs]
        return [
            name
            for name, kind in zip(part.needs, kinds, strict=True)
            if not (name in self.constants and kinds.count(kind) + (kind == PURE_NUMBER) > 1)
        ]

    def list_known(self, variant: Variant) -> set[str]:
        known = self.shown | (self._plain & self._graph.givens.keys())
        known |= {n for n, given in self._graph.givens.items() if self._is_in_row(given, variant)}
        while fresh := deduce_givens(self._graph, known, self._reading.text) - known:
            known |= fresh
        return known

    def _is_plain(self, name: str) -> bool:
        given, text = self._graph.givens[name], self._reading.text
        value = self._reading.variants[0].values[name]
        return (
            # "Both ends are pinned" gives a factor, where "a thick wall" gives no thickness.
            (given.unit.dimension == PURE_NUMBER and name in self._reading.deciders)
            or is_written(value, given.unit, text)
            or is_common_knowledge(given, value, text)
            or is_looked_up(given, text)
        )

    def _is_in_row(self, given: Given, variant: Variant) -> bool:
        """Whether the student knows which row is drawn, and where to find its value."""
        if (table := given.table) is None:
            return False
        text = self._reading.text
        has_column = any(
            g.table == table and n in self.shown for n, g in self._graph.givens.items()
        )
        is_named = table in self.shown or (
            table in self._reading.deciders
            and len({each.draw.rows[table] for each in self._reading.variants}) == 1
        )
        if not (is_named or has_column):
            return False
        label = self._graph.tables[table].labels[variant.draw.rows[table]]
        text = "\n\n".join([text, *(label.by_language.values() if table in self.shown else ())])
        return is_written(variant.values[given.name], given.unit, text) or is_looked_up(given, text)

    def _is_settled(self, outcome: Callable[[Variant], Hashable], names: list[str]) -> bool:
        """A few variants may agree by chance, unless these names chose their wording."""
        variants = self._reading.variants if self._decides(names) else self._sample.variants
        first = outcome(variants[0])
        return all(outcome(variant) == first for variant in variants)

    def _decides(self, names: list[str]) -> bool:
        behind, givens = self._graph.upstream(names), self._graph.givens
        tables = (givens[name].table for name in behind if name in givens)
        return not self._reading.deciders.isdisjoint([*behind, *tables])


def _value_of(name: str, variant: Variant) -> float:
    return variant.values[name]
