"""Keep each part's score in a table, written in the transaction of whatever changes it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet

from courses.assignments import with_problems
from courses.models import AssignedProblem, Assignment
from grader.locks import lock_variants
from grader.models import Score, ScoreRebuild, Variant
from grader.scoring.records import Record, Records, load_record
from grader.scoring.scores import PartScore, Standing, score_record
from jobs.queueing import claim_overdue

RETRY_AFTER = timedelta(minutes=5)

_KEY = ["problem", "student", "part"]
_VALUES = ["score", "attempts", "is_done", "is_unreadable", "reason", "answered_at"]


def derive_rows(*, record: Record) -> list[Score]:
    """An unmarked answer shows in no row, so that taking one has none to write."""
    if record.variant is None or record.terms.assignment.is_practice:
        return []
    marked = {each.pk for round in record.rounds for each, grade in round.history if grade}
    place = {"problem_id": record.problem.pk, "student_id": record.variant.student_id}
    return [
        Score(**place, part=name, **_describe(part, marked, record.terms.is_deferred))
        for name, part in score_record(record=record).parts.items()
        if part.override
        or part.floor
        or part.method.credit
        or any(e.submission.pk in marked for e in part.entries)
    ]


def _describe(part: PartScore, marked: Collection[int], is_deferred: bool) -> dict[str, object]:
    entries = [entry for entry in part.entries if entry.submission.pk in marked]
    in_time = (e.submission.received_at for e in entries if e.standing is not Standing.LATE)
    override = None if part.by_hand is None else part.override
    return {
        "score": round(part.score, 12),
        "attempts": len(part.counted),
        "is_done": bool(part.counted) if is_deferred else part.is_finished,
        "is_unreadable": not override
        and any(e.standing is Standing.UNREADABLE for e in entries[-1:]),
        "reason": override.reason if override else "",
        "answered_at": max(in_time, default=None),
    }


def store_parts(*, record: Record, parts: Collection[str]) -> None:
    """After new grades for these parts, under the lock of a student's only round."""
    rows = [row for row in derive_rows(record=record) if row.part in parts]
    Score.objects.bulk_create(
        rows, update_conflicts=True, unique_fields=_KEY, update_fields=_VALUES
    )


@transaction.atomic
def rescore_problem(*, problem: AssignedProblem, student_id: int) -> None:
    """In the transaction of any other change to one student's work on it."""
    rounds = problem.variants.filter(student=student_id)
    lock_variants(variants=rounds)
    latest = rounds.select_related("version").order_by("round").last()
    Score.objects.filter(problem=problem, student=student_id).delete()
    if latest:
        # With its terms as they are now that the lock is held.
        latest.problem = AssignedProblem.objects.select_related("assignment").get(pk=problem.pk)
        Score.objects.bulk_create(derive_rows(record=load_record(variant=latest)))


@contextmanager
def rescoring(*, assignment_id: int, student_id: int | None = None) -> Iterator[None]:
    """A transaction round a change that may move marks: one student's, or everyone's."""
    whose = {"problem__assignment": assignment_id}
    if student_id is not None:
        whose["student"] = student_id
    with transaction.atomic():
        lock_variants(variants=Variant.objects.filter(**whose))
        yield
        assignments = with_problems(Assignment.objects.filter(pk=assignment_id))
        problems = [problem for each in assignments for problem in each.problems.all()]
        records = Records(problems, student_id=student_id).list_drawn()
        Score.objects.filter(**whose).delete()
        rows = [row for record in records for row in derive_rows(record=record)]
        Score.objects.bulk_create(rows, batch_size=1000)
        if student_id is None:
            ScoreRebuild.objects.filter(assignment=assignment_id).delete()


def rebuild_scores(*, assignment_id: int, student_id: int | None = None) -> None:
    with rescoring(assignment_id=assignment_id, student_id=student_id):
        pass


def read_scores(*, assignments: Collection[Assignment], student_id: int | None) -> QuerySet[Score]:
    """After an upgrade, what no worker has rebuilt yet is rebuilt first."""
    for rebuild in ScoreRebuild.objects.filter(assignment__in=assignments):
        rebuild_scores(assignment_id=rebuild.assignment_id, student_id=student_id)
    scores = Score.objects.filter(problem__in=[p for a in assignments for p in a.problems.all()])
    return scores if student_id is None else scores.filter(student=student_id)


def claim_overdue_rebuilds() -> list[int]:
    return claim_overdue(ScoreRebuild.objects.all(), retry_after=RETRY_AFTER)


def finish_rebuild(*, rebuild_id: int) -> None:
    for rebuild in ScoreRebuild.objects.filter(pk=rebuild_id):
        rebuild_scores(assignment_id=rebuild.assignment_id)
