"""Insight into one assignment, as a piece of its page."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.template.loader import render_to_string
from django.utils.translation import get_language

from courses.models import Assignment
from grader.reports.insight import PartInsight, Work, describe_parts, group_by_problem
from grader.reports.likeness import Likeness, find_likenesses
from grader.reports.steps import StepsInsight, describe_steps
from jobs.running import Piece, Report
from solver.language import Text
from solver.variants.wording import fill_with_symbols

LIKENESSES_SHOWN = 30
HARDEST_SHOWN = 3
HARD_UNDER = Decimal("0.8")
FEWEST_FOR_HARD = 3
LOW_DISCRIMINATION = Decimal("0.2")


@dataclass(frozen=True)
class AskedPart:
    anchor: str
    title: Text
    """That of its problem."""
    number: int
    ask: str
    figures: PartInsight

    @property
    def is_hard(self) -> bool:
        return self.figures.answered >= FEWEST_FOR_HARD and self.figures.first_try < HARD_UNDER

    @property
    def discriminates_little(self) -> bool:
        discrimination = self.figures.discrimination
        return discrimination is not None and discrimination < LOW_DISCRIMINATION


@dataclass(frozen=True)
class ProblemInsight:
    anchor: str
    title: Text
    size: int
    parts: list[AskedPart]
    steps: StepsInsight | None
    likenesses: list[Likeness]


def render_insight(*, assignment_id: int, report: Report) -> Piece:
    assignment = Assignment.objects.get(pk=assignment_id)
    groups = group_by_problem(assignment=assignment)
    problems: list[ProblemInsight] = []
    for done, works in enumerate(groups):
        report(done, len(groups))
        anchor = f"problem-{works[0].score.record.version.problem_id}"
        # Students may have different versions of one problem.
        is_taken = any(problem.anchor == anchor for problem in problems)
        problems.append(_describe(works, f"{anchor}-again-{done}" if is_taken else anchor))
    hard = [part for problem in problems for part in problem.parts if part.is_hard]
    context = {
        "assignment": assignment,
        "problems": problems,
        "hardest": sorted(hard, key=lambda part: part.figures.first_try)[:HARDEST_SHOWN],
    }
    return Piece(render_to_string("grader/insight_report.html", context))


def _describe(works: Sequence[Work], anchor: str) -> ProblemInsight:
    record = works[0].score.record
    template = record.problem.template_of(record.version)
    parts = [
        AskedPart(
            anchor=f"{anchor}-part-{number}",
            title=template.title,
            number=number,
            ask=fill_with_symbols(template.parts[figures.name].ask, template, get_language()),
            figures=figures,
        )
        for number, figures in enumerate(describe_parts(template=template, works=works), start=1)
    ]
    return ProblemInsight(
        anchor=anchor,
        title=template.title,
        size=len(works),
        parts=parts,
        steps=describe_steps(template=template, works=works),
        likenesses=find_likenesses(template=template, works=works)[:LIKENESSES_SHOWN],
    )
