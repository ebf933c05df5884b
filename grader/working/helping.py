"""Give a student who is stuck the next rung of the ladder."""

from django.db import transaction

from grader.locks import lock_variants
from grader.scoring.records import Record
from grader.scoring.scores import score_record
from grader.scoring.table import rescore_problem
from grader.working.marking import check_lines, list_solved_steps
from grader.working.saving import find_working
from solver.working.ladder import RUNGS, find_next_step, word_rung
from solver.working.progress import list_needed, list_results


def take_rung(*, record: Record, part: str, seen: int) -> bool:
    """Whether there was help to give. `seen` counts the rungs that the page shows for this part,
    so that a click which is sent twice costs once.
    """
    variant = record.variant
    assert variant is not None
    lines = check_lines(record=record, working=find_working(variant=variant))
    with transaction.atomic():
        lock_variants(variants=variant.problem.variants.filter(student=variant.student_id))
        taken = list(variant.rungs.all())
        if sum(rung.asked_in == part for rung in taken) != seen:
            return True
        solved, given = (
            list_solved_steps(record=record),
            [r.step for r in taken if r.height == RUNGS],
        )
        step = find_next_step(record.solved, part, lines, solved=solved, given_away=given)
        if not step:
            return False
        height = 1 + sum(rung.step == step for rung in taken)
        variant.rungs.create(
            asked_in=part,
            part=_find_payer(record, step) or part,
            step=step,
            height=height,
            text=dict(word_rung(record.solved, step, height, lines).by_language),
        )
        rescore_problem(problem=variant.problem, student_id=variant.student_id)
    return True


def _find_payer(record: Record, step: str) -> str:
    """Or help with the first part could be had at the price of the cheapest."""
    scores, template = score_record(record=record).parts, record.template
    open_parts = (part for name, part in template.parts.items() if not scores[name].is_finished)
    return next((p.name for p in open_parts if step in list_needed(template, list_results(p))), "")
