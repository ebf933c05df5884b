"""The last seven days of a course: who worked, and where they stumbled."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from django.db.models import Count, Q

from courses.access import list_students
from courses.models import Course
from grader.models import Grade, Submission
from grader.reports.marks_given import Mark, list_marks
from problems.models import ProblemVersion
from solver.language import Text
from solver.templates.loading import Template

WEEK = timedelta(days=7)
FEWEST = 3
LEAST_SHARE = 1 / 3
"""The hardest part needs so many students, and this share of those who tried the busiest one."""


@dataclass(frozen=True)
class Tries:
    """At one part of one problem."""

    part: str
    by_student: Sequence[Sequence[Mark]]

    @property
    def count(self) -> int:
        return len(self.by_student)

    @property
    def at_once(self) -> int:
        return sum(marks[0].is_correct for marks in self.by_student)

    @property
    def missed(self) -> int:
        return self.count - self.at_once

    @property
    def never(self) -> int:
        return sum(not any(mark.is_correct for mark in marks) for marks in self.by_student)

    @property
    def later(self) -> int:
        return self.count - self.at_once - self.never

    @property
    def share_at_once(self) -> Decimal:
        return Decimal(self.at_once) / self.count

    @property
    def share_never(self) -> Decimal:
        return Decimal(self.never) / self.count


@dataclass(frozen=True)
class Slip:
    name: str
    student_count: int
    message: Text


@dataclass(frozen=True)
class Hardest:
    assignment_id: int
    version: ProblemVersion
    tries: Tries
    slip: Slip | None
    parts: Sequence[tuple[int, Tries]]
    """All those of its problem that were tried, each with its number."""

    @property
    def template(self) -> Template:
        return self.version.template

    @property
    def number(self) -> int:
        return list(self.template.parts).index(self.tries.part) + 1


@dataclass(frozen=True)
class Week:
    active: int
    active_before: int
    tried: int
    """Parts of graded work, over all students."""
    at_once: int
    hardest: Hardest | None

    @property
    def share_at_once(self) -> Decimal | None:
        return Decimal(self.at_once) / self.tried if self.tried else None


def review_week(*, course: Course, at: datetime) -> Week:
    """Practice counts as being active, and for nothing else."""
    answers = Submission.objects.filter(
        variant__problem__assignment__course=course,
        variant__student__in=list_students(course_id=course.pk).values("user"),
        received_at__gt=at - 2 * WEEK,
    )
    is_recent = Q(received_at__gt=at - WEEK)
    activity = answers.aggregate(
        active=Count("variant__student", distinct=True, filter=is_recent),
        active_before=Count("variant__student", distinct=True, filter=~is_recent),
    )
    graded = answers.filter(is_recent, variant__problem__assignment__is_practice=False)
    # With their earlier answers, or a second try would pass for a first.
    tries = _group(list_marks(Q(submission__variant__in=graded.values("variant"))), at - WEEK)
    every = [each for parts in tries.values() for each in parts.values()]
    return Week(
        **activity,
        tried=sum(each.count for each in every),
        at_once=sum(each.at_once for each in every),
        hardest=_find_hardest(tries),
    )


def _group(marks: Sequence[Mark], since: datetime) -> dict[tuple[int, int], dict[str, Tries]]:
    """By assignment and version, then by part."""
    found: dict[tuple[int, int, str], dict[int, list[Mark]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for mark in marks:
        found[mark.assignment_id, mark.version_id, mark.part][mark.student_id].append(mark)
    tries: dict[tuple[int, int], dict[str, Tries]] = defaultdict(dict)
    for (assignment_id, version_id, part), by_student in found.items():
        if recent := [each for each in by_student.values() if each[-1].received_at > since]:
            tries[assignment_id, version_id][part] = Tries(part, recent)
    return tries


def _find_hardest(tries: dict[tuple[int, int], dict[str, Tries]]) -> Hardest | None:
    busiest = max((each.count for parts in tries.values() for each in parts.values()), default=0)
    missed = [
        (place, each)
        for place, parts in tries.items()
        for each in parts.values()
        if each.count >= max(FEWEST, LEAST_SHARE * busiest) and each.at_once < each.count
    ]
    if not missed:
        return None
    place, hardest = min(missed, key=lambda pair: pair[1].share_at_once)
    version = ProblemVersion.objects.get(pk=place[1])
    numbered = enumerate(version.template.parts, start=1)
    parts = [(number, tries[place][name]) for number, name in numbered if name in tries[place]]
    return Hardest(place[0], version, hardest, _find_commonest_slip(hardest), parts)


def _find_commonest_slip(tries: Tries) -> Slip | None:
    made = {(m.student_id, m.slip): m for marks in tries.by_student for m in marks if m.slip}
    if not made:
        return None
    name, count = Counter(slip for _, slip in made).most_common(1)[0]
    example = next(mark for mark in made.values() if mark.slip == name)
    return Slip(name, count, Text(Grade.objects.get(pk=example.grade_id).slip_message))
