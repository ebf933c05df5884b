"""Store a piece of work as if it had been done on its day. Marking it is left to the workers."""

from collections.abc import Sequence
from datetime import datetime, time, timedelta
from itertools import accumulate
from random import Random
from typing import Any
from uuid import uuid4

from django.db import transaction

from courses.models import AssignedProblem, User
from demo.answering import Script, write_script
from demo.models import Filling
from demo.plan import Piece
from demo.term import EXAM_MINUTES, MORNING, find_moment
from demo.workings import write_lines
from exams.models import SavedAnswer, Sitting
from grader.attendance import note_presence
from grader.locks import lock_if_unchanged
from grader.models import Attendance, Rung, Submission, Variant
from grader.practice import find_or_draw_practice
from grader.scoring.allowances import find_allowance
from grader.scoring.records import Record, load_record
from grader.variants import find_or_draw_variant
from grader.working.helping import take_rung
from solver.marking.marks import Answer
from solver.parts.quantity import list_quantities

HELD_FOR = timedelta(days=3650)
"""The filling queues its own work. The sweep would put it in the way of a visitor's answers."""

PRACTICE_ATTEMPTS = 3
HOURS = (9, 10, 11, 13, 14, 15, 16, 17, 17, 18, 18, 19, 20, 20, 21, 21)
UNMENDED_SHARE = 0.35
"""Of workings, those that keep a slip which the answer has mended."""


def find_held_until(filling: Filling) -> datetime:
    return filling.present + HELD_FOR


def store_piece(*, filling: Filling, piece: Piece) -> None:
    """Nothing is stored where there is work already: a visitor's, or this very piece."""
    variant = _find_variant(filling, piece)
    if variant is None or variant.round or variant.workings.exists():
        return
    record = load_record(variant=variant)
    if record.history or record.shown_at:
        return
    random = Random(f"{piece.student.key} {piece.assignment} {piece.slug}")
    attempts = {
        name: 1
        if record.terms.is_exam
        else find_allowance(part=part, terms=record.terms).attempts or PRACTICE_ATTEMPTS
        for name, part in record.template.parts.items()
    }
    script = write_script(
        variant=record.solved, manner=piece.manner, attempts=attempts, random=random
    )
    lines = _write_working(record, piece, script, random) if piece.has_working else []
    start = find_moment(filling, piece.day, time(random.choice(HOURS), random.randrange(60)))
    pauses = (random.randint(45, 270) for _ in script.answers)
    times = [start + timedelta(seconds=seconds) for seconds in accumulate(pauses)]
    with transaction.atomic():
        if not lock_if_unchanged(variant=variant):
            return
        if record.terms.is_exam:
            start, end = _sit(filling, piece, variant, script.answers)
            times = [end] * len(times)
        if piece.takes_help:
            _take_help(record, start, random)
        _store(variant, script.answers, lines, times, find_held_until(filling))
        # These rows are stamped with the present, and their usual manager refuses every update.
        Variant._base_manager.filter(pk=variant.pk).update(drawn_at=start)


def _find_variant(filling: Filling, piece: Piece) -> Variant | None:
    """None if a visitor has removed the student or the problem meanwhile."""
    student = User.objects.filter(pk=filling.students.get(piece.student.key)).first()
    problems = AssignedProblem.objects.filter(
        assignment=filling.assignments.get(piece.assignment),
        version__problem__slug=piece.slug,
        version__problem__owner=None,
        is_open=True,
    )
    problem = problems.select_related("assignment", "version").first()
    if student is None or problem is None:
        return None
    find = find_or_draw_practice if problem.assignment.is_practice else find_or_draw_variant
    return find(problem=problem, student=student)


def _write_working(record: Record, piece: Piece, script: Script, random: Random) -> list[str]:
    return write_lines(
        variant=record.solved,
        formulas=script.drafts if random.random() < UNMENDED_SHARE else script.formulas,
        language=piece.manner.language,
        in_numbers=Random(piece.student.key).random() < 0.4,
    )


def _sit(
    filling: Filling, piece: Piece, variant: Variant, answers: Sequence[Answer]
) -> tuple[datetime, datetime]:
    """When they started, and when they handed in: the same for each of their problems."""
    random, problem = Random(piece.student.key), variant.problem
    start = find_moment(filling, piece.day, MORNING) + timedelta(minutes=random.randint(60, 75))
    end = start + timedelta(minutes=min(random.randint(55, 105), EXAM_MINUTES))
    place: dict[str, Any] = {
        "assignment_id": problem.assignment_id,
        "student_id": variant.student_id,
    }
    times = {"started_at": start, "ends_at": start + timedelta(minutes=EXAM_MINUTES)}
    sitting, _is_new = Sitting.objects.update_or_create(
        **place, defaults={**times, "closed_at": end, "revision": 1}
    )
    SavedAnswer.objects.bulk_create(
        SavedAnswer(
            sitting=sitting,
            problem=problem,
            part=answer.part,
            text=answer.text,
            language=answer.lang,
            typed_at=end,
            revision=1,
        )
        for answer in answers
    )
    note_presence(**place, state=Attendance.State.SAT)
    return start, end


def _take_help(record: Record, at: datetime, random: Random) -> None:
    part = list_quantities(record.template.parts.values())[0]
    for seen in range(random.randint(1, 3)):
        take_rung(record=record, part=part.name, seen=seen)
    Rung._base_manager.filter(variant=record.variant).update(taken_at=at)


def _store(
    variant: Variant,
    answers: Sequence[Answer],
    lines: list[str],
    times: Sequence[datetime],
    held_until: datetime,
) -> None:
    Submission.objects.bulk_create(
        Submission(
            variant=variant,
            part=answer.part,
            text=answer.text,
            language=answer.lang,
            key=uuid4(),
            received_at=at,
            retry_at=held_until,
        )
        for answer, at in zip(answers, times, strict=True)
    )
    if lines:
        variant.workings.create(
            lines=lines, language=answers[0].lang, saved_at=times[-1], retry_at=held_until
        )
