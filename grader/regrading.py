"""Mark a class again: forecast, apply, undo. It only ever appends."""

import logging
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import takewhile
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.assignments import replace_version
from courses.models import Assignment, Role, User
from courses.practice import follow_version
from grader.answers.marking import grade_history
from grader.locks import lock_variants
from grader.models import Forecast, Grade, Regrade, Restatement, Variant, WorkingGrade
from grader.scoring.records import Record, load_record
from grader.scoring.scores import score_record
from grader.scoring.table import rescore_problem
from grader.working.marking import grade_workings
from jobs.queueing import claim_overdue
from problems.access import list_visible
from problems.models import Problem, ProblemVersion
from problems.publishing import list_latest_versions
from solver.variants.restating import CannotRestateError, restate_variant

logger = logging.getLogger(__name__)

BATCH = 25
RETRY_AFTER = timedelta(seconds=30)

State = Regrade.State


class RegradeError(Exception):
    """The message says why nothing was done."""


def find_assigned_version(*, assignment: Assignment, problem_id: int) -> ProblemVersion | None:
    candidates = (v for problem in assignment.problems.all() for v in problem.candidates)
    return next((version for version in candidates if version.problem_id == problem_id), None)


def list_newer_versions(*, assignment: Assignment, user_id: int) -> list[ProblemVersion]:
    """The latest of each problem that is assigned in an older one, if this person may see it."""
    used = {
        version.problem_id: version for p in assignment.problems.all() for version in p.candidates
    }
    leads = assignment.course.memberships.filter(role=Role.INSTRUCTOR)
    colleagues = list(leads.values_list("user", flat=True))
    problems = (
        list_visible(user_id=user_id) | Problem.objects.filter(owner__in=colleagues)
    ).filter(pk__in=used)
    latest = list_latest_versions(problems=problems, corrected_by=colleagues)
    return [version for version in latest if version.number > used[version.problem_id].number]


def start_regrade(
    *,
    assignment: Assignment,
    version: ProblemVersion | None,
    by: User,
    undoes: Regrade | None = None,
) -> Regrade:
    """Ask for a forecast. Nothing changes for students until it is confirmed.

    With no version, every problem keeps its own, and only the reading of answers is new.
    """
    old = version and find_assigned_version(assignment=assignment, problem_id=version.problem_id)
    if version and old in (None, version):
        raise RegradeError(_("The assignment does not use another version of this problem."))
    return assignment.regrades.create(
        old_version=old, new_version=version, undoes=undoes, asked_by=by, retry_at=timezone.now()
    )


def start_undoing(*, regrade: Regrade, by: User) -> Regrade:
    if not can_undo(regrade=regrade):
        raise RegradeError(_("Only the latest regrade of a problem can be undone."))
    return start_regrade(
        assignment=regrade.assignment, version=regrade.old_version, by=by, undoes=regrade
    )


def can_undo(*, regrade: Regrade) -> bool:
    """One that was refused halfway can be undone too."""
    is_over = regrade.applied_at is not None and regrade.state != State.APPLYING
    return is_over and not _applied_since(regrade, regrade.applied_at).exists()


def _applied_since(regrade: Regrade, moment: datetime | None) -> QuerySet[Regrade]:
    others = regrade.assignment.regrades.exclude(pk=regrade.pk).filter(applied_at__gte=moment)
    if version := regrade.new_version:
        return others.filter(Q(new_version=None) | Q(new_version__problem=version.problem_id))
    return others


@transaction.atomic
def confirm_regrade(*, regrade: Regrade, nobody_loses: bool, reason: str, by: User) -> None:
    assignment = Assignment.objects.select_for_update().get(pk=regrade.assignment_id)
    regrade.refresh_from_db()
    if regrade.state != State.PREVIEWED:
        return
    if _applied_since(regrade, regrade.asked_at).exists() or assignment.regrades.filter(
        state=State.APPLYING
    ):
        raise RegradeError(
            _("Another regrade has come in between. Wait for it to end, and start again.")
        )
    if regrade.new_version:
        replace_version(assignment=assignment, new=regrade.new_version)
        follow_version(course=assignment.course, version=regrade.new_version)
    regrade.state, regrade.nobody_loses, regrade.reason = State.APPLYING, nobody_loses, reason
    regrade.applied_at = regrade.retry_at = timezone.now()
    regrade.asked_by = by
    regrade.save()
    logger.info("User %s applied regrade %s to assignment %s", by.pk, regrade.pk, assignment.pk)


def claim_overdue_regrades() -> list[int]:
    return claim_overdue(Regrade.objects.all(), retry_after=RETRY_AFTER)


def advance_regrade(*, regrade_id: int) -> bool:
    """Do one batch, so that marking is never kept waiting. Return whether more is to do."""
    regrade = (
        Regrade.objects.select_related("assignment", "new_version").filter(pk=regrade_id).first()
    )
    if regrade is None or regrade.state not in (State.PREVIEWING, State.APPLYING):
        return False
    unchanged = Regrade.objects.filter(pk=regrade_id, state=regrade.state)
    variants = _list_variants(regrade)
    unchanged.update(total=variants.count(), retry_at=timezone.now() + RETRY_AFTER)
    done: QuerySet[Any, Any]
    treat: Callable[[Regrade, Variant], None]
    if regrade.state == State.PREVIEWING:
        done, treat, ending = regrade.forecasts.values("variant"), _forecast, State.PREVIEWED
    else:
        done, treat, ending = regrade.restatements.values("variant"), _apply, State.APPLIED
    batch = list(variants.exclude(pk__in=done).order_by("pk")[:BATCH])
    try:
        for variant in batch:
            treat(regrade, variant)
    except CannotRestateError as error:
        unchanged.update(
            state=State.REFUSED, refusal=dict(error.message.by_language), retry_at=None
        )
        return False
    if not batch:
        unchanged.update(state=ending, retry_at=None)
    return bool(batch)


def _list_variants(regrade: Regrade) -> QuerySet[Variant]:
    later = Variant.objects.filter(
        problem=OuterRef("problem"), student=OuterRef("student"), round__gt=OuterRef("round")
    )
    variants = Variant.objects.filter(~Exists(later), problem__assignment=regrade.assignment)
    if regrade.new_version:
        variants = variants.filter(version__problem=regrade.new_version.problem_id)
    return variants.select_related("version", "problem__assignment")


def _forecast(regrade: Regrade, variant: Variant) -> None:
    before = load_record(variant=variant)
    after = _remark(regrade, before)
    forecast = Forecast(
        regrade=regrade, variant=variant, before=_total(before), after=_total(after)
    )
    assert after.restatement is not None
    after.restatement.floors = _floors(before, after)
    forecast.after_if_nobody_loses = _total(after)
    Forecast.objects.bulk_create([forecast], ignore_conflicts=True)


@transaction.atomic
def _apply(regrade: Regrade, variant: Variant) -> None:
    lock_variants(variants=variant.problem.variants.filter(student=variant.student_id))
    if regrade.restatements.filter(variant=variant).exists():
        return
    before = load_record(variant=variant)
    after = _remark(regrade, before)
    assert after.restatement is not None
    if regrade.nobody_loses:
        after.restatement.floors = _floors(before, after)
    after.restatement.before, after.restatement.after = _total(before), _total(after)
    for record in after.rounds:
        if record.restatement and record.restatement.pk is None:
            record.restatement.save()
            grades = [grade for _submission, grade in record.history if grade]
            for grade in grades:
                grade.regrade = regrade
            Grade.objects.bulk_create(grades)
            for marked in record.workings:
                marked.regrade = regrade
            WorkingGrade.objects.bulk_create(record.workings)
            record.restatement.variant.submissions.update(retry_at=None)
    rescore_problem(problem=variant.problem, student_id=variant.student_id)


def _remark(regrade: Regrade, before: Record) -> Record:
    """The record as the regrade would leave it, with its earlier rounds. Nothing is saved."""
    if before.restatement and before.restatement.regrade_id == regrade.pk:
        return before
    assert before.variant is not None
    version = regrade.new_version or before.version
    # The change in the score is told on the latest round alone.
    fresh = Restatement(regrade=regrade, variant=before.variant, version=version, before=0, after=0)
    fresh.draw, fresh.references, fresh.floors = _restate(fresh, before)
    earlier = before.earlier and _remark(regrade, before.earlier)
    restated = replace(before, version=version, restatement=fresh, earlier=earlier)
    history = grade_history(record=restated, restored=_find_former_grades(fresh))
    marked = replace(restated, history=history)
    return replace(marked, workings=grade_workings(record=marked))


def _restate(fresh: Restatement, record: Record) -> tuple[object, object, object]:
    """The draw, references and floors. Undoing brings back the very ones that were stored."""
    variant = fresh.variant
    if undoes_id := fresh.regrade.undoes_id:
        undone = variant.restatements.filter(regrade=undoes_id).first()
        earlier = variant.restatements.filter(pk__lt=undone.pk) if undone else variant.restatements
        latest = earlier.order_by("pk").last()
        source = latest or variant
        if source.version_id == fresh.version_id:
            return source.draw, source.references, latest.floors if latest else {}
    whole = replace(record.solved, template=record.version.template)
    solved = restate_variant(whole, fresh.version.template, variant.seed)
    return solved.stored_draw(), solved.references, dict(record.floors)


def _find_former_grades(fresh: Restatement) -> dict[int, Grade]:
    """For an undoing, since today's reader may not give them again."""
    if not fresh.regrade.undoes_id:
        return {}
    grades = Grade.objects.filter(submission__variant=fresh.variant).order_by("pk")
    former = takewhile(lambda grade: grade.regrade_id != fresh.regrade.undoes_id, grades)
    return {g.submission_id: g for g in former if g.version_id == fresh.version_id}


def _floors(before: Record, after: Record) -> dict[str, str]:
    """Each part keeps its points, even where the new version weighs the parts differently."""
    old, new = before.template, after.template
    return {
        name: str(
            part.credit
            * old.parts[name].points
            * new.points
            / (old.points * new.parts[name].points)
        )
        for name, part in score_record(record=before).parts.items()
        if part.credit
    }


def _total(record: Record) -> Decimal:
    return round(score_record(record=record).score, 6)
