"""How many attempts a part gets, and what each wrong one costs."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from courses.deadlines import Terms
from courses.models import ChoicePolicy
from solver.parts.base import Part


@dataclass(frozen=True)
class Allowance:
    attempts: int | None
    penalty: Decimal
    """The share of the points that each earlier attempt takes off."""

    def share_kept(self, earlier_attempts: int) -> Decimal:
        return max(1 - earlier_attempts * self.penalty, Decimal(0))


def find_allowance(*, part: Part[Any], terms: Terms) -> Allowance:
    """A choice can be tried on half its possible answers, and its worth runs out with them."""
    assignment = terms.assignment
    if terms.is_deferred:
        # With no verdict to learn from, changing one's answer is not another try.
        return Allowance(terms.attempts, Decimal(0))
    penalty, count = Decimal(assignment.attempt_penalty), part.answer_count
    if not count or assignment.is_practice or assignment.choice_attempts == ChoicePolicy.AS_OTHERS:
        return Allowance(terms.attempts, penalty)
    most = count // 2
    return Allowance(min(most, terms.attempts or most), max(penalty, Decimal(1) / most))
