"""Settle, problem by problem, which of two accounts' variants is the one that counts.

A student's latest round counts. So the other account's variants become earlier rounds, and only
its last ones are deleted, if nobody has touched them.
"""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from django.utils.translation import gettext as _

from courses.models import AssignedProblem, Assignment, User
from exams.models import Copy, Sitting
from grader.models import Forecast, Restatement, Variant
from grader.scoring.scores import score_variant
from operations.merging.rows import list_relations, rows_of
from operations.merging.rules import MergeError

_DERIVED = (Forecast, Restatement)
"""A regrade gives these to every variant, even to one that nobody has opened."""


@dataclass(frozen=True)
class Contest:
    """Both accounts have answered this graded problem. The kept account's answers will count."""

    problem: AssignedProblem
    kept_score: Decimal
    other_score: Decimal


def settle_work(*, kept: User, other: User) -> list[Contest]:
    takers = _find_takers(kept, other)
    rounds: dict[int, dict[int, list[Variant]]] = defaultdict(lambda: defaultdict(list))
    variants = Variant.objects.select_for_update().filter(student__in=[kept, other])
    for variant in variants.order_by("problem_id", "round"):
        rounds[variant.problem_id][variant.student_id].append(variant)
    contests = []
    for owned in rounds.values():
        ours, theirs = owned[kept.pk], owned[other.pk]
        if not (ours and theirs):
            continue
        problem = ours[0].problem
        taker = takers.get(problem.assignment_id)
        is_graded = not (taker or problem.assignment.is_practice)
        if is_graded and _is_answered(ours) and _is_answered(theirs):
            scores = (score_variant(variant=each[-1]).score for each in (ours, theirs))
            contests.append(Contest(problem, *scores))
            _stack(later=ours, earlier=theirs)
        elif _claim(other, theirs, taker) > _claim(kept, ours, taker):
            _stack(later=theirs, earlier=ours)
        else:
            _stack(later=ours, earlier=theirs)
    return contests


def _find_takers(kept: User, other: User) -> dict[int, int]:
    """By exam, the account that sat it."""
    sat = Sitting.objects.filter(student__in=[kept, other], started_at__isnull=False)
    marked = Copy.objects.filter(student__in=[kept, other], marked_at__isnull=False)
    takers: dict[int, int] = {}
    causes = [
        _("One account is sitting “%(exam)s”. Merge them once it is handed in.")
        % {"exam": sitting.assignment}
        for sitting in sat.filter(closed_at=None)
    ]
    for rows, message in (
        (
            sat.values_list("assignment", "student"),
            _(
                "Both accounts have sat “%(exam)s”. Keep them apart, and drop from the course the "
                "one that should not count."
            ),
        ),
        (
            marked.values_list("run__assignment", "student"),
            _("Both accounts have a marked copy of “%(exam)s”. Unmark one of them first."),
        ),
    ):
        for exam, student in rows:
            if takers.setdefault(exam, student) != student:
                causes.append(message % {"exam": Assignment.objects.get(pk=exam)})
    if causes:
        raise MergeError(*causes)
    return takers


def _claim(user: User, variants: list[Variant], taker: int | None) -> tuple[float, ...]:
    """With no work on either side, they may be working on the values that they last saw."""
    seen_at = user.last_login.timestamp() if user.last_login else 0
    return user.pk == taker, _is_answered(variants), any(map(_is_touched, variants)), seen_at


def _is_answered(variants: list[Variant]) -> bool:
    return any(
        each.submissions.exists() or each.overrides.exists() or each.workings.exists()
        for each in variants
    )


def _is_touched(variant: Variant) -> bool:
    relations = (each for each in list_relations(Variant) if each.field.model not in _DERIVED)
    return any(rows_of(relation, variant).exists() for relation in relations)


def _stack(*, later: list[Variant], earlier: list[Variant]) -> None:
    # A round may build on the one before it, so none goes from the middle.
    last = max((variant.round for variant in earlier if _is_touched(variant)), default=-1)
    staying = [variant for variant in earlier if variant.round <= last]
    Variant.objects.filter(pk__in=[each.pk for each in earlier if each not in staying]).delete()
    # From the top, since no two rounds may ever share a number.
    for variant in reversed(later) if staying else ():
        number = variant.round + staying[-1].round + 1
        Variant._base_manager.filter(pk=variant.pk).update(round=number)
