"""Answers with the grade that holds, as light rows for the reports that count many."""

from datetime import datetime
from typing import NamedTuple

from django.db.models import Q

from grader.models import Grade
from solver.answers.verdicts import Verdict


class Mark(NamedTuple):
    submission_id: int
    grade_id: int
    variant_id: int
    student_id: int
    assignment_id: int
    version_id: int
    bank_id: int
    """That of the version's problem."""
    part: str
    verdict: str
    slip: str
    received_at: datetime

    @property
    def is_correct(self) -> bool:
        return self.verdict == Verdict.CORRECT


def list_marks(whose: Q) -> list[Mark]:
    """Of the readable answers whose grades match, in order of arrival."""
    rows = (
        Grade.objects.filter(whose)
        .order_by("submission", "pk")
        .values_list(
            "submission",
            "pk",
            "submission__variant",
            "submission__variant__student",
            "submission__variant__problem__assignment",
            "version",
            "version__problem",
            "submission__part",
            "verdict",
            "slip",
            "submission__received_at",
        )
    )
    latest = {row[0]: Mark(*row) for row in rows}
    return [mark for mark in latest.values() if mark.verdict != Verdict.INVALID]
