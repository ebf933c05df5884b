"""How far a class's workings come through the solution."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from grader.reports.insight import Work
from solver.language import Text
from solver.templates.loading import Template
from solver.working.progress import list_own_steps


@dataclass(frozen=True)
class StepInsight:
    """Its shares are of the students who wrote a working."""

    part: int
    tex: Text
    reached: Decimal
    """Those with a line for it, right or wrong."""
    failed: Decimal
    helped: Decimal

    @property
    def right(self) -> Decimal:
        return self.reached - self.failed


@dataclass(frozen=True)
class StepsInsight:
    count: int
    steps: list[StepInsight]


def describe_steps(*, template: Template, works: Sequence[Work]) -> StepsInsight | None:
    records = [work.score.record for work in works if work.score.record.workings]
    if not records:
        return None
    marked, count = [record.workings[-1].steps for record in records], Decimal(len(records))
    parts: dict[str, int] = {}
    for number, names in enumerate(list_own_steps(template).values(), start=1):
        parts |= {name: number for name in names if name not in parts}
    steps = [
        StepInsight(
            part=number,
            tex=template.graph.steps[name].tex,
            reached=sum(name in each for each in marked) / count,
            failed=sum(name in each and not each[name][0] for each in marked) / count,
            helped=sum(any(rung.step == name for rung in r.rungs) for r in records) / count,
        )
        for name, number in parts.items()
    ]
    return StepsInsight(len(records), steps)
