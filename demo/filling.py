"""Give a new demonstration course its class and their work, a batch at a time."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from courses.models import Course
from demo.classmates import CLASSMATES
from demo.models import Filling
from demo.plan import plan_term
from demo.questions import ask_questions
from demo.term import FIRST, PRACTICE, open_term
from demo.work import find_held_until, store_piece
from grader.models import Submission, Working
from jobs.queueing import claim_overdue

BATCH_SIZE = 8
STARTS_AFTER = timedelta(seconds=3)
"""The web server starts first."""
RETRY_AFTER = timedelta(minutes=1)


@dataclass(frozen=True)
class Batch:
    """What is to be marked, and the count of pieces from which the filling then goes on."""

    submission_ids: list[int]
    working_ids: list[int]
    done: int


def order_filling(*, course: Course) -> None:
    """For a course that has just been made, with its first assignment and its practice."""
    now = timezone.now()
    ids = dict(course.assignments.values_list("is_practice", "pk"))
    Filling.objects.create(
        course=course,
        present=now,
        assignments={FIRST: ids[False], PRACTICE: ids[True]},
        retry_at=now + STARTS_AFTER,
    )


def resume_fillings() -> None:
    """After a restart, no message is on its way."""
    Filling.objects.update(retry_at=timezone.now() + STARTS_AFTER)


def claim_overdue_fillings() -> list[tuple[int, int]]:
    """The id of each, and how much of it is done."""
    ids = claim_overdue(Filling.objects.all(), retry_after=RETRY_AFTER)
    return list(Filling.objects.filter(pk__in=ids).values_list("pk", "done"))


def advance_filling(*, filling_id: int, done: int) -> Batch | None:
    """None once it is finished, or if another worker has taken it further."""
    unchanged = Filling.objects.filter(pk=filling_id, done=done)
    classmates = CLASSMATES[: settings.DEMO_CLASSMATES]
    with transaction.atomic():
        filling = unchanged.select_for_update().first()
        if filling is None:
            return None
        if not filling.students:
            open_term(filling=filling, classmates=classmates)
    pieces = plan_term(classmates=classmates)
    batch = pieces[done : done + BATCH_SIZE]
    if not batch:
        _finish(filling)
        return None
    for piece in batch:
        store_piece(filling=filling, piece=piece)
    ask_questions(filling=filling)
    unmarked = _list_unmarked(filling, done + len(batch))
    progress = {"done": unmarked.done, "total": len(pieces)}
    return unmarked if unchanged.update(**progress, retry_at=timezone.now() + RETRY_AFTER) else None


@transaction.atomic
def _finish(filling: Filling) -> None:
    """The sweep takes over whatever is still unmarked, like any other answer."""
    for model in (Submission, Working):
        held = model.objects.filter(retry_at=find_held_until(filling))
        held.update(retry_at=timezone.now() + RETRY_AFTER)
    Filling.objects.filter(pk=filling.pk).delete()


def _list_unmarked(filling: Filling, done: int) -> Batch:
    """With what an earlier batch has left, if its messages were lost. Variants take turns, since
    two workers on one would make each other start over.
    """
    held = {"retry_at": find_held_until(filling)}
    seen: Counter[int] = Counter()
    turns = {}
    for pk, variant in (
        Submission.objects.filter(**held).order_by("pk").values_list("pk", "variant")
    ):
        turns[pk] = seen[variant]
        seen[variant] += 1
    workings = Working.objects.filter(**held).values_list("pk", flat=True)
    return Batch(sorted(turns, key=turns.__getitem__), list(workings), done)
