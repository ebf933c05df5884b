"""The answers that could not be read, by their spelling."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Exists, OuterRef

from courses.access import list_students
from courses.models import Course
from grader.models import Grade
from solver.answers.verdicts import Verdict

LATEST_READ = 3000
ANY_NUMBER = "#"

_NUMBER = re.compile(r"^[-+−]?\d[\d.,]*(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class Spelling:
    shape: str
    grade_id: int
    """That of the latest answer so spelt."""
    answer_count: int
    student_count: int


def find_shape(text: str) -> str:
    """`# kwatt` for `12.5kwatt`: each student has their own number."""
    return " ".join(_NUMBER.sub(f"{ANY_NUMBER} ", text.strip()).split())


def list_spellings(*, course: Course) -> list[Spelling]:
    """Those that the most students used come first. An answer that a regrade has read is gone."""
    later = Grade.objects.filter(submission=OuterRef("submission"), pk__gt=OuterRef("pk"))
    grades = Grade.objects.filter(
        ~Exists(later),
        verdict=Verdict.INVALID,
        submission__variant__problem__assignment__course=course,
        submission__variant__student__in=list_students(course_id=course.pk).values("user"),
    )
    rows = grades.order_by("-pk").values_list(
        "submission__text", "pk", "submission__variant__student"
    )
    found: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for text, pk, student_id in rows[:LATEST_READ]:
        if text.strip():
            found[find_shape(text)].append((pk, student_id))
    spellings = (
        Spelling(shape, uses[0][0], len(uses), len({student for _, student in uses}))
        for shape, uses in found.items()
    )
    return sorted(spellings, key=lambda each: (-each.student_count, -each.answer_count))


def add_examples(*, spellings: Sequence[Spelling]) -> list[tuple[Spelling, Grade]]:
    grades = Grade.objects.select_related(
        "version", "submission__variant__student", "submission__variant__problem__assignment"
    ).in_bulk([each.grade_id for each in spellings])
    return [(each, grades[each.grade_id]) for each in spellings]
