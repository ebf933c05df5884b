"""A student questions a mark, and the staff reply."""

from collections.abc import Iterable
from decimal import Decimal

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.models import User
from grader.adjusting import override_part
from grader.locks import lock_variant
from grader.models import MarkQuestion, Submission, Variant
from grader.scoring.records import load_record
from grader.variants import find_variant

MAX_LENGTH = 1000
MAX_REPLY_LENGTH = 2000
MAX_OPEN = 10
"""Of one student, in one course."""


class QuestionError(Exception):
    """Nothing was stored. The message says why."""


@transaction.atomic
def question_mark(*, variant: Variant, part: str, text: str) -> MarkQuestion:
    """The same text sent twice makes one question."""
    lock_variant(variant_id=variant.pk)
    waiting = MarkQuestion.objects.filter(
        variant__student=variant.student_id,
        variant__problem__assignment__course=variant.problem.assignment.course_id,
        replied_at=None,
    )
    if earlier := waiting.filter(variant=variant, part=part).first():
        if earlier.text == text:
            return earlier
        raise QuestionError(_("You have already questioned this mark. Wait for the reply."))
    if waiting.count() >= MAX_OPEN:
        raise QuestionError(
            _("You have %(count)s questions waiting. Send this one once some have a reply.")
            % {"count": MAX_OPEN}
        )
    rounds = [each.variant for each in load_record(variant=variant).rounds]
    answers = Submission.objects.filter(variant__in=rounds, part=part)
    return variant.mark_questions.create(
        part=part, submission=answers.order_by("pk").last(), text=text, asked_at=timezone.now()
    )


@transaction.atomic
def reply_to_question(
    *, question: MarkQuestion, reply: str, points: Decimal | None = None, by: User
) -> None:
    """With points, the part is also overridden. Raises QuestionError or AdjustmentError."""
    waiting = MarkQuestion.objects.filter(pk=question.pk, replied_at=None)
    if not waiting.update(reply=reply, replied_by=by, replied_at=timezone.now()):
        raise QuestionError(_("Someone has replied meanwhile, so this reply was not sent."))
    if points is not None:
        asked = question.variant
        # Work that was reopened since is scored on its latest round.
        variant = find_variant(problem=asked.problem, student=asked.student_id) or asked
        reason = reply if len(reply) <= 500 else f"{reply[:499]}…"
        override_part(variant=variant, part=question.part, points=points, reason=reason, by=by)


def note_replies_read(*, questions: Iterable[MarkQuestion]) -> None:
    if ids := [each.pk for each in questions if each.replied_at and not each.is_reply_read]:
        MarkQuestion.objects.filter(pk__in=ids).update(is_reply_read=True)
