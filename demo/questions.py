"""What the students ask about their marks."""

from datetime import timedelta

from django.db import transaction

from courses.models import Role
from demo.classmates import QUESTIONERS, VISITOR, Student
from demo.models import Filling
from demo.plan import HARDEST, HARDEST_PROBLEM, VISITORS_QUESTION
from demo.term import CURRENT, FINS
from grader.mark_questions import question_mark, reply_to_question
from grader.models import MarkQuestion, Submission

WAITING = (
    "J’ai rapporté le coefficient à la surface intérieure du tube, comme dans l’exemple du cours. "
    "Ma résistance totale est juste : puis-je avoir une partie des points ?",
    "I have checked this three times and my total resistance was accepted. "
    "Which diameter should the area use?",
    "Je ne comprends pas pourquoi ma valeur est refusée, alors que le flux est juste. "
    "Est-ce un problème d’unité ?",
)
ASKED = "My total power was accepted. Why is this part wrong, when I used the same area?"
REPLY = (
    "Your area is right. But you gave the power that convection carries away, and radiation is "
    "the rest of the loss. Try the problem again in practice, with new values."
)
PAUSE = timedelta(minutes=6)
REPLY_TAKES = timedelta(hours=20)


@transaction.atomic
def ask_questions(*, filling: Filling) -> None:
    """Those whose answer is stored by now, once each."""
    for student, text in zip(QUESTIONERS, WAITING, strict=True):
        _ask(filling, student, CURRENT.key, HARDEST_PROBLEM, HARDEST.part, text)
    slug, habit = VISITORS_QUESTION
    question = _ask(filling, VISITOR, FINS.key, slug, habit.part, ASKED)
    instructor = filling.course.memberships.filter(role=Role.INSTRUCTOR).order_by("pk").first()
    if question and instructor:
        reply_to_question(question=question, reply=REPLY, by=instructor.user)
        own = MarkQuestion.objects.filter(pk=question.pk)
        own.update(replied_at=question.asked_at + REPLY_TAKES)


def _ask(
    filling: Filling, student: Student, assignment: str, slug: str, part: str, text: str
) -> MarkQuestion | None:
    answers = Submission.objects.filter(
        variant__student=filling.students.get(student.key, 0),
        variant__problem__assignment=filling.assignments[assignment],
        variant__version__problem__slug=slug,
        variant__mark_questions=None,
        part=part,
        received_at__lt=filling.present,
    )
    if (answer := answers.order_by("pk").last()) is None:
        return None
    question = question_mark(variant=answer.variant, part=part, text=text)
    question.asked_at = answer.received_at + PAUSE
    question.save(update_fields=["asked_at"])
    return question
