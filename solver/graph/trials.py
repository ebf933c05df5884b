"""A few draws of a graph that is still being built, on which algebra tries its results."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from solver.formulas.evaluation import Values
from solver.graph.drawing import raw_draws
from solver.graph.model import Draw, Given, Graph, Step, StepError, Table, run_step
from solver.numerics.effort import MAX_EFFORT, ration

COUNT = 30


@dataclass
class Trials:
    givens: Mapping[str, Given]
    tables: Mapping[str, Table]
    steps: Mapping[str, Step]
    """They grow as the graph is built."""
    _tried: set[str] = field(default_factory=set)

    @cached_property
    def _points(self) -> list[dict[str, float]]:
        graph = Graph(self.givens, self.tables, {}, ())
        draws = islice(ration(raw_draws(graph, seed=0), MAX_EFFORT), COUNT)
        return [graph.in_si(draw) for draw in draws if isinstance(draw, Draw)]

    def list_points(self) -> list[Values]:
        """Whatever the requirements say. A step that fails in a draw has no value there."""
        for step in [step for name, step in self.steps.items() if name not in self._tried]:
            self._tried.add(step.name)
            for point in ration(self._points, MAX_EFFORT // 2):
                with suppress(StepError, KeyError):
                    point[step.name] = run_step(step, step.compute, point)
        fullest = max(map(len, self._points), default=0)
        return [point for point in self._points if len(point) == fullest]
