"""What in a course waits for its staff."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Min

from courses.access import list_students
from courses.models import Course
from grader.answers.marking import list_unmarked
from grader.reports.questions import list_questions
from grader.reports.standings import Standing, State

SOON = timedelta(days=7)


@dataclass(frozen=True)
class Backlog:
    count: int
    since: datetime | None


@dataclass(frozen=True)
class Attention:
    student_count: int
    questions: Backlog
    pending: Backlog
    unstarted: Sequence[Standing]
    """The open homework that some have not started, and that is due first or within a week."""
    unreleased: Sequence[Standing]

    @property
    def has_any(self) -> bool:
        is_waiting = self.questions.count or self.pending.count or self.unstarted or self.unreleased
        return bool(is_waiting or not self.student_count)


def find_attention(*, course: Course, standings: Sequence[Standing], at: datetime) -> Attention:
    questions = list_questions(courses=[course]).filter(replied_at=None)
    pending = list_unmarked().filter(variant__problem__assignment__course=course)
    unstarted = [each for each in standings if each.is_open_homework and each.unstarted_count]
    return Attention(
        student_count=list_students(course_id=course.pk).count(),
        questions=Backlog(**questions.aggregate(count=Count("pk"), since=Min("asked_at"))),
        pending=Backlog(**pending.aggregate(count=Count("pk"), since=Min("received_at"))),
        unstarted=[
            *unstarted[:1],
            *(each for each in unstarted[1:] if each.terms.is_late(at + SOON)),
        ],
        unreleased=[each for each in standings if each.state is State.MARKING],
    )
