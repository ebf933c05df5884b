"""Mark a working, and append its grade."""

from datetime import timedelta

from django.db import transaction

from grader.locks import lock_variants
from grader.models import Working, WorkingGrade
from grader.scoring.records import Record, load_record
from grader.scoring.scores import score_record
from grader.scoring.table import rescore_problem
from jobs.queueing import claim_overdue
from solver.parts.quantity import QuantityPart
from solver.working.checking import check_working
from solver.working.ladder import RUNGS
from solver.working.lines import Line
from solver.working.progress import count_right, follow_progress

RETRY_AFTER = timedelta(minutes=2)


def list_solved_steps(*, record: Record) -> list[str]:
    """Those whose value the student has been told is right, for these very values."""
    scores, here = score_record(record=record).parts, record.variant and record.variant.pk
    return [
        part.step
        for name, part in record.template.parts.items()
        if isinstance(part, QuantityPart) and scores[name].is_solved
        if scores[name].counted[-1].submission.variant_id == here
    ]


def check_lines(*, record: Record, working: Working | None, is_checked: bool = True) -> list[Line]:
    if working is None:
        return []
    solved = list_solved_steps(record=record)
    return check_working(
        record.solved, working.lines, working.language, is_checked=is_checked, solved=solved
    )


def grade_workings(*, record: Record) -> list[WorkingGrade]:
    """Each of its variant's workings marked afresh. Nothing is saved."""
    workings = Working.objects.filter(variant=record.variant).order_by("pk")
    return [_grade(record, working) for working in workings]


def _grade(record: Record, working: Working) -> WorkingGrade:
    assert record.variant is not None
    lines, template = check_lines(record=record, working=working), record.template
    given = record.variant.rungs.filter(height=RUNGS, taken_at__lte=working.saved_at)
    counts = count_right(template, lines, given_away=list(given.values_list("step", flat=True)))
    return WorkingGrade(
        working=working,
        version=record.version,
        lines=working.lines,
        steps={name: list(reach) for name, reach in follow_progress(template, lines).items()},
        counts={name: list(count) for name, count in counts.items()},
    )


def claim_overdue_workings() -> list[int]:
    return claim_overdue(Working.objects.all(), retry_after=RETRY_AFTER)


def mark_working(*, working_id: int) -> None:
    """If it is edited or regraded meanwhile, this grade is dropped and the sweep asks again."""
    waiting = Working.objects.filter(pk=working_id, retry_at__isnull=False)
    working = waiting.select_related("variant__version", "variant__problem__assignment").first()
    if working is None:
        return
    variant = working.variant
    record = load_record(variant=variant)
    grade = _grade(record, working)
    with transaction.atomic():
        lock_variants(variants=variant.problem.variants.filter(student=variant.student_id))
        restatement = variant.restatements.order_by("pk").last()
        is_current = restatement == record.restatement
        if is_current and waiting.filter(saved_at=working.saved_at).update(retry_at=None):
            grade.save()
            rescore_problem(problem=variant.problem, student_id=variant.student_id)
