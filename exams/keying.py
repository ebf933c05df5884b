"""Take what was written on a copy as a student's answers."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import AssignedProblem, Assignment
from exams.models import Copy
from exams.printing import bring_up_to_date, list_asked_parts, list_printed
from grader.answers.submitting import hand_in_answers
from grader.attendance import note_presence
from grader.models import Attendance, Variant
from grader.scoring.table import rescore_problem
from grader.variants import find_variant
from solver.marking.marks import Answer
from solver.notation.characters import MAX_LENGTH

Place = tuple[int, str]
"""The id of an assigned problem, and the name of a part."""


class KeyingError(Exception):
    """Nothing was stored. Each argument names a cause."""


@dataclass(frozen=True)
class Keyed:
    variants: dict[int, Variant]
    unmarked: list[int]


@transaction.atomic
def key_in_copy(*, copy: Copy, student_id: int, texts: Mapping[Place, str]) -> Keyed:
    """A part not named keeps its answer. A copy given to another student leaves the first."""
    for place, text in texts.items():
        if len(text) > MAX_LENGTH or "\0" in text:
            raise KeyingError(
                _("The answer to %(part)s has over %(most)s characters, or a damaged one.")
                % {"part": _name_place(copy, place), "most": MAX_LENGTH}
            )
    Assignment.objects.select_for_update().get(pk=copy.run.assignment_id)
    copy.refresh_from_db(fields=["student", "marked_at"])
    if not copy.problems.exists():
        raise KeyingError(_("This copy is not printed yet."))
    if not (copy.marked_at and copy.student_id == student_id):
        _give(copy, student_id)
    keyed, lang = Keyed({}, []), copy.run.cover["lang"]
    for problem in copy.run.assignment.problems.all():
        variant = find_variant(problem=problem, student=student_id)
        assert variant is not None
        answers = {
            part: Answer(part, text.strip(), lang)
            for (problem_id, part), text in texts.items()
            if problem_id == problem.pk
        }
        keyed.variants[problem.pk] = variant
        keyed.unmarked.extend(hand_in_answers(variant=variant, answers=answers, at=timezone.now()))
    return keyed


@transaction.atomic
def unmark_copy(*, copy: Copy) -> None:
    """Its student starts again from nothing. What was keyed in stays in the history."""
    Assignment.objects.select_for_update().get(pk=copy.run.assignment_id)
    copy.refresh_from_db(fields=["student", "marked_at"])
    if copy.marked_at and copy.student_id:
        _start_round(copy, copy.student_id)
        note_presence(assignment_id=copy.run.assignment_id, student_id=copy.student_id, state="")
    copy.marked_at = None
    copy.save(update_fields=["marked_at"])


def _name_place(copy: Copy, place: Place) -> str:
    return next(
        f"{number}.{index}"
        for number, printed in enumerate(list_printed(copy=copy), start=1)
        for index, part in enumerate(list_asked_parts(printed=printed), start=1)
        if (printed.problem_id, part) == place
    )


def _give(copy: Copy, student_id: int) -> None:
    marked = Copy.objects.filter(run__assignment=copy.run.assignment_id, marked_at__isnull=False)
    if other := marked.filter(student=student_id).first():
        raise KeyingError(
            _("%(person)s already has the copy %(code)s. Check the name, or unmark that copy.")
            % {"person": other.student, "code": other.code}
        )
    unmark_copy(copy=copy)
    _start_round(copy, student_id)
    sat = Attendance.State.SAT
    note_presence(assignment_id=copy.run.assignment_id, student_id=student_id, state=sat)
    copy.student_id, copy.marked_at = student_id, timezone.now()
    copy.save(update_fields=["student", "marked_at"])


def _start_round(copy: Copy, student_id: int) -> None:
    for printed in list_printed(copy=copy):
        version, solved = bring_up_to_date(printed=printed)
        Variant.objects.create(
            problem=printed.problem,
            student_id=student_id,
            version=version,
            round=_next_round(printed.problem, student_id),
            seed=printed.seed,
            draw=solved.stored_draw(),
            references=solved.references,
        )
        rescore_problem(problem=printed.problem, student_id=student_id)


def _next_round(problem: AssignedProblem, student_id: int) -> int:
    latest = find_variant(problem=problem, student=student_id)
    return latest.round + 1 if latest else 0
