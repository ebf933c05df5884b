"""The condition of an `[[if …]]`: check it, compile it once, and try it on a draw."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from weakref import WeakKeyDictionary
from xml.sax.saxutils import unescape

from solver.formulas.dimensions import Measure
from solver.formulas.evaluation import FAILURES, Compiled, Values, compile_formula
from solver.formulas.grammar import suggest
from solver.formulas.tree import names_in
from solver.graph.model import Graph
from solver.graph.steps import parse_condition
from solver.language import say

Holds = Callable[[str], bool]
"""Whether a condition, as it is written, is met in one draw."""

_ROW_TEST = re.compile(r"""\b(\w++)\s*+([=!]=)\s*+(?:"([^"]*)"|'([^']*)'|[“«]([^”»]*)[”»])""")


@dataclass(frozen=True)
class Condition:
    compute: Compiled
    needs: tuple[str, ...]
    """Givens, steps and tables."""

    def test(self, values: Values, rows: Mapping[str, int]) -> bool:
        """Raises one of FAILURES."""
        if drawn := {name: rows[name] + 1.0 for name in self.needs if name in rows}:
            values = {**values, **drawn}
        return bool(self.compute(values))


_COMPILED: WeakKeyDictionary[Graph, dict[str, Condition]] = WeakKeyDictionary()


def compile_condition(text: str, graph: Graph) -> Condition:
    """A table's name stands for its drawn row, by label or counted from 1. Raises ValueError."""
    compiled = _COMPILED.setdefault(graph, {})
    if text not in compiled:
        try:
            numbered = _ROW_TEST.sub(lambda test: _number_rows(test, graph), unescape(text))
            measures = {**dict.fromkeys(graph.tables, Measure()), **graph.measures}
            tree = parse_condition(numbered, measures)
        except ValueError as error:
            raise ValueError(
                say("In [[if {condition}]]: {error}", condition=text[:60], error=error)
            ) from None
        compiled[text] = Condition(compile_formula(tree), tuple(names_in(tree)))
    return compiled[text]


def try_conditions(graph: Graph, values: Values, rows: Mapping[str, int]) -> Holds:
    """One that fails is not met: the audit reports it, and a student still gets a page."""

    def holds(text: str) -> bool:
        try:
            return compile_condition(text, graph).test(values, rows)
        except FAILURES:
            return False

    return holds


def _number_rows(test: re.Match[str], graph: Graph) -> str:
    name, label = test[1], (test[3] or test[4] or test[5] or "").strip()
    if name not in graph.tables:
        raise ValueError(say("“{name}” is no table. Compare it with a number.", name=name))
    rows = [each.by_language.values() for each in graph.tables[name].labels]
    tests = [f"{name} == {number}" for number, row in enumerate(rows, start=1) if label in row]
    if not tests:
        remedy = suggest(label, [each for row in rows for each in row]) or say(
            "Write a row's label, or its number without quotes."
        )
        raise ValueError(
            say(
                "The table “{name}” has no row “{label}”. {remedy}",
                name=name,
                label=label[:40],
                remedy=remedy,
            )
        )
    either = f"({' or '.join(tests)})"
    return either if test[2] == "==" else f"(not {either})"
