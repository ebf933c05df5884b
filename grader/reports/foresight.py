"""What a change of terms would do to each student, before it is saved."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, replace
from decimal import Decimal

from courses.deadlines import make_terms
from courses.models import Assignment, Extension, Membership
from grader.disclosure import list_unprotected, needs_fresh_values
from grader.reports.works import derive_scores
from grader.scoring.records import Record
from grader.scoring.scores import score_record
from solver.templates.loading import Template


@dataclass(frozen=True)
class Effect:
    member: Membership
    before: Decimal
    after: Decimal
    reopened: list[Record]
    """Their problems whose solution they have read, and that would take answers again."""


@dataclass(frozen=True)
class Foresight:
    assignment: Assignment
    effects: list[Effect]
    """Only of those whom it touches, from the greatest loss."""

    @property
    def gains(self) -> int:
        return sum(effect.after > effect.before for effect in self.effects)

    @property
    def losses(self) -> int:
        return sum(effect.after < effect.before for effect in self.effects)

    @property
    def reopens(self) -> bool:
        return any(effect.reopened for effect in self.effects)

    @property
    def unprotected(self) -> list[tuple[Template, list[int]]]:
        return list_unprotected(templates=(r.template for e in self.effects for r in e.reopened))


def foresee(
    *,
    assignment: Assignment,
    extensions: Mapping[int, Extension | None] = {},
    points: Mapping[int, Decimal] = {},
) -> Foresight:
    """`assignment` has its new terms, unsaved; `extensions` are by student, `points` by problem."""
    granted = {each.student_id: each for each in assignment.extensions.all()} | dict(extensions)
    effects = []
    for member, scores in derive_scores(assignment=assignment, in_full=False).items():
        terms = make_terms(assignment=assignment, extension=granted.get(member.user_id))
        before, after, reopened = sum((s.score for s in scores), Decimal(0)), Decimal(0), []
        for old in (score.record for score in scores):
            problem = copy(old.problem)
            problem.points = points.get(problem.pk, problem.points)
            new = replace(old, terms=terms, problem=problem)
            after += score_record(record=new).score
            if needs_fresh_values(record=new) and not needs_fresh_values(record=old):
                reopened.append(new)
        if reopened or round(after, 6) != round(before, 6):
            effects.append(Effect(member, before, after, reopened))
    return Foresight(assignment, sorted(effects, key=lambda effect: effect.after - effect.before))
