"""What the LMS should hold for each student. Scores are read here, and nowhere else in this app."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from courses.models import Assignment, ExamMode
from courses.spreadsheets import format_points
from grader.reports.gradebook import AssignmentScore, tabulate_scores
from grader.scoring.sums import find_last_answers

CANVAS = "https://canvas.instructure.com/lti/submission"


@dataclass(frozen=True)
class Report:
    score: Decimal | None
    """None when there is no grade: nothing is sent, and one sent earlier is withdrawn."""
    points: Decimal
    answered_at: datetime
    is_hidden: bool
    is_pending: bool

    @property
    def summary(self) -> str:
        """As a delivery keeps it."""
        if self.score is None:
            return ""
        return f"{format_points(self.score)}/{format_points(self.points)}"


def list_reports(*, assignment: Assignment, at: datetime) -> dict[int, Report]:
    """By the id of each current student."""
    book = tabulate_scores(course=assignment.course, only=assignment)
    answered = find_last_answers(assignment=book.assignments[0])
    return {
        row.member.user_id: _report(row.assignments[0], answered.get(row.member.user_id), at)
        for row in book.rows
    }


def _report(total: AssignmentScore, last: datetime | None, at: datetime) -> Report:
    has_grade = total.is_started and total.counts and total.points > 0
    return Report(
        score=total.score if has_grade else None,
        points=total.points,
        answered_at=_date_work(total.assignment, last, at),
        is_hidden=not total.terms.shows_verdicts(at),
        is_pending=bool(total.work.pending_count),
    )


def _date_work(assignment: Assignment, last: datetime | None, at: datetime) -> datetime:
    """Canvas judges lateness by it, so the time that staff take to key or mark must not count."""
    if assignment.exam == ExamMode.PAPER:
        return min(last or at, assignment.due_at or assignment.opens_at)
    return last or min(at, assignment.due_at or at)


def write_score(*, report: Report, subject: str, at: datetime, is_first: bool) -> dict[str, Any]:
    """Canvas counts an attempt for each new submission. Others ignore its extension."""
    body: dict[str, Any] = {"userId": subject, "timestamp": _write_time(at)}
    if report.score is None:
        progress = {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
        return body | progress | {CANVAS: {"new_submission": False}}
    answered_at = _write_time(report.answered_at)
    return body | {
        "scoreGiven": float(format_points(report.score)),
        "scoreMaximum": float(report.points),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "submission": {"submittedAt": answered_at},
        CANVAS: {"new_submission": is_first, "submitted_at": answered_at},
    }


def _write_time(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")
