"""The numbers of a working that come from the solution's formulas, or from a table."""

import math
import re
from collections.abc import Collection, Mapping
from functools import cached_property

from solver.formulas.tree import Name
from solver.graph.readings import list_sources, write_source
from solver.physics.catalogue import SHARED
from solver.variants.variant import Variant
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.senses import Kind, Sense
from solver.working.judge.key import Key
from solver.working.vectors import Vector

READING_GAP = 0.02
"""Between a value of a chart and a student's reading of it."""
INTERPOLATION_GAP = 0.004

_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_SCALES = (1.0, 1e3, 1e6, 1e-3, 1e-6)


class Tables:
    def __init__(
        self, variant: Variant, key: Key, solution: Mapping[str, Vector], charts: Collection[str]
    ) -> None:
        self.variant, self.key, self.solution, self.charts = variant, key, solution, charts

    @cached_property
    def _cells(self) -> frozenset[float]:
        graph, values = self.variant.template.graph, self.variant.values
        text = " ".join(write_source(name, graph, values, "en") for name in list_sources(graph))
        cells = set(map(float, _NUMBER.findall(re.sub(r"(?<=\d)\s(?=\d{3})", "", text))))
        for chart in filter(None, (SHARED[name].chart for name in self.charts)):
            cells.update(chart.columns, chart.rows, *chart.rows.values())
        return frozenset(cells)

    def is_a_cell(self, sense: Sense) -> bool:
        if sense.kind is not Kind.FREE or not self.key.lookups:
            return False
        return any(float(f"{sense.typed / scale:.12g}") in self._cells for scale in _SCALES)

    def is_from_nowhere(self, sense: Sense) -> bool:
        is_free = sense.kind is Kind.FREE and abs(sense.typed) not in self.key.numbers
        return is_free and not self.is_a_cell(sense)

    def stand_in(self, reckoning: Reckoning) -> Reckoning:
        """A number that was read from a table stands for that reading, unless it is asked for."""
        if not self.key.lookups:
            return reckoning
        senses = dict(reckoning.senses)
        for slot, sense in senses.items():
            if sense.kind is Kind.FREE:
                scales = _SCALES[:2] if sense.is_unsure else _SCALES[:1]
                found = self._find(sense.value, scales, READING_GAP, may_be_asked=False)
                if found and not (len(senses) > 2 and self.is_a_cell(sense)):
                    senses[slot] = sense._replace(kind=Kind.KNOWN, source=Name(found))
        return reckoning if senses == reckoning.senses else reckoning.with_senses(senses)

    def find_interpolated(self, reckoning: Reckoning, *, is_firm: bool) -> str:
        """The reading that a line of cells gives. Its rows fit one draw, so that one decides."""
        scales = _SCALES[:1] if reckoning.dimension and reckoning.unit.factors else _SCALES
        value = math.nan if reckoning.value is None else reckoning.value
        return self._find(value, scales, INTERPOLATION_GAP, may_be_asked=is_firm)

    def _find(
        self, value: float, scales: Collection[float], gap: float, *, may_be_asked: bool
    ) -> str:
        near = [
            name
            for name in self.key.lookups
            for scale in scales
            if math.isclose(value * scale, self.solution[name][-1], rel_tol=gap)
        ]
        return near[0] if near and (may_be_asked or self.key.asked.isdisjoint(near)) else ""
