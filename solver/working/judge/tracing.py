"""Follow each line over the sample draws: as it is written, and as it would be once mended."""

import math
from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass
from typing import Self

from solver.formulas.evaluation import compile_formula
from solver.formulas.tree import Name, Node, Number, names_in
from solver.language import NO_TEXT, Text
from solver.variants.variant import Variant
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.sizing import clashes
from solver.working.judge.explaining import Explanation
from solver.working.judge.key import Key
from solver.working.lines import LineVerdict
from solver.working.vectors import POINTS, Vector, try_each

MOST_REPLAYS = 6_000
NOTHING: Vector = (math.nan,) * (POINTS + 1)


@dataclass
class Trace:
    """A clause of the working. A later line may still change what is said of it."""

    key: str
    line: int
    verdict: LineVerdict = LineVerdict.UNKNOWN
    message: Text = NO_TEXT
    step: str = ""
    reckoning: Reckoning | None = None
    power: int = 1
    written: Vector = NOTHING
    value: Vector = NOTHING
    """What the student carries on with, on their own draw alone."""
    mended: Vector | None = None
    """What it should have been, where it is wrong; or what a bare number is taken to be."""
    rests_on: frozenset[str] = frozenset()
    """The keys of the clauses that it uses, directly or not."""
    is_unchecked: bool = False
    """Whether it holds a number that comes from nowhere in the sheet."""
    is_tabular: bool = False
    """Whether it holds a number of one of the statement's tables."""
    hinted: frozenset[str] = frozenset()
    """The steps that its name suggests."""
    suspicions: tuple[Explanation, ...] = ()
    is_as_hinted: bool = False
    is_cleared: bool = False
    """Whether a right line has used it."""
    is_a_piece: bool = False
    """Whether it is recognised, as something less than a step."""
    is_by_inference: bool = False
    """Whether it is wrong only by its likeness to a step, whose name it does not bear."""
    is_supposed: bool = False
    """Whether it is a bare number that is taken for a step by its use alone."""


class Ledger:
    def __init__(self, variant: Variant, key: Key, constants: Mapping[str, float]) -> None:
        self.traces: dict[str, Trace] = {}
        self.found: frozenset[str] = frozenset()
        """The steps that the lines so far have given, or tried to."""
        self._replayed, self._measures = 0, variant.template.graph.measures
        own = self._own = key.complete({**key.points[0], **variant.values})
        self.solution = {name: (*vector, own[name]) for name, vector in key.vectors.items()}
        self.solution |= {name: (value,) * (POINTS + 1) for name, value in constants.items()}

    def copy(self) -> Self:
        twin = copy(self)
        twin.traces = {key: copy(trace) for key, trace in self.traces.items()}
        return twin

    @property
    def is_spent(self) -> bool:
        """A sheet that is made to be slow gets no more searching: its other lines are unknown."""
        return self._replayed > MOST_REPLAYS

    def work_out(self, formula: Node) -> Vector:
        """A piece of the solution, on the student's own draw alone."""
        return try_each(compile_formula(formula), [self._own])

    def list_above(self, trace: Trace) -> list[Trace]:
        return [each for key, each in self.traces.items() if key in trace.rests_on]

    def is_on_firm_ground(self, trace: Trace) -> bool:
        """Whether a verdict on it confirms no guess, and rests on none of ours."""
        return self.is_accounted_for(trace) and not self.rests_on_supposition(trace)

    def is_accounted_for(self, trace: Trace) -> bool:
        """Whether each of its numbers comes from the sheet, or is taken for a step."""
        lines = (trace, *self.list_above(trace))
        return not any(each.is_unchecked and not each.mended for each in lines)

    def rests_on_supposition(self, trace: Trace) -> bool:
        return any(each.is_supposed for each in self.list_above(trace))

    def list_errors_above(self, trace: Trace) -> list[Trace]:
        return [each for each in self.list_above(trace) if each.verdict is LineVerdict.WRONG]

    def has_own_clash(self, reckoning: Reckoning) -> bool:
        """Rather than one that comes of the dimension of a wrong line above it."""
        if not reckoning.clash:
            return False
        senses = {
            slot: sense._replace(dimension=None) if self._is_spoilt(sense.source) else sense
            for slot, sense in reckoning.senses.items()
        }
        return senses == reckoning.senses or clashes(reckoning.shape, senses)

    def _is_spoilt(self, source: Node) -> bool:
        used = (self.traces[key] for key in names_in(source) if key in self.traces)
        lines = (each for trace in used for each in (trace, *self.list_above(trace)))
        return any(each.verdict is LineVerdict.WRONG and self._is_missized(each) for each in lines)

    def _is_missized(self, trace: Trace) -> bool:
        measure = self._measures.get(trace.step)
        return not (measure and trace.reckoning and trace.reckoning.dimension == measure.dimension)

    def mend(self, trace: Trace) -> Vector:
        """What a clause gives, once the wrong lines above it are put right."""
        reckoning = trace.reckoning
        return take_root(self.as_mended(reckoning), trace.power) if reckoning else trace.written

    def list_sources(self, reckoning: Reckoning) -> frozenset[str]:
        direct = [self.traces[key] for key in reckoning.keys if key in self.traces]
        return frozenset(key for trace in direct for key in (trace.key, *trace.rests_on))

    def as_written(self, reckoning: Reckoning) -> Vector:
        sources = {
            key: self.traces[key].written if key in self.traces else self.solution.get(key, NOTHING)
            for key in reckoning.keys
        }
        return compute(reckoning, sources)

    def as_mended(
        self, reckoning: Reckoning, changes: Mapping[str, Vector] = {}, *, as_meant: bool = False
    ) -> Vector:
        """With the wrong lines above it put right, and these other changes."""
        found = dict(changes)

        def find(key: str) -> Vector:
            trace = self.traces.get(key)
            if key not in found and trace:
                found[key] = trace.mended or trace.written
                moved = (k for k in trace.rests_on if k in changes or self.traces[k].mended)
                if trace.reckoning and not trace.mended and any(moved):
                    whole = compute(trace.reckoning, {k: find(k) for k in trace.reckoning.keys})
                    found[key] = take_root(whole, trace.power)
            return found.get(key) or self.solution.get(key, NOTHING)

        sources = {key: find(key) for key in reckoning.keys}
        self._replayed += len(found)
        return compute(reckoning, sources, as_meant=as_meant)


def compute(
    reckoning: Reckoning, sources: Mapping[str, Vector], *, as_meant: bool = False
) -> Vector:
    """Where its units are not coherent, the arithmetic is followed to the letter."""
    count = min(map(len, sources.values()), default=POINTS + 1)
    is_literal = not (reckoning.is_coherent or as_meant)
    columns = []
    for sense in reckoning.senses.values():
        column = _follow_source(sense.source, sources, count)
        if is_literal:
            column = tuple((value - sense.zero) / sense.scale for value in column)
        elif sense.sign < 0:
            column = tuple(-value for value in column)
        columns.append(column)
    rows = zip(*columns, strict=True) if columns else [()] * count
    points = [dict(zip(reckoning.senses, row, strict=True)) for row in rows]
    found = try_each(reckoning.compute, points)
    return tuple(map(reckoning.to_si, found)) if is_literal else found


def _follow_source(source: Node, sources: Mapping[str, Vector], count: int) -> Vector:
    if isinstance(source, Name):
        return sources[source.name][:count]
    if isinstance(source, Number):
        return (source.si,) * count
    points = ({key: each[n] for key, each in sources.items()} for n in range(count))
    return try_each(compile_formula(source), points)


def take_root(vector: Vector, power: int) -> Vector:
    return vector if power == 1 else try_each(lambda value: math.pow(value, 1 / power), vector)
