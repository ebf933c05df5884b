"""The queries on the way of every answer."""

from dataclasses import dataclass
from typing import Any

from courses.models import AssignedProblem, Assignment, Course
from grader.models import Grade, Submission, Variant
from grader.statements import Table, run
from problems.models import ProblemVersion

_VARIANT, _PROBLEM = Table(Variant, "v"), Table(AssignedProblem, "p")
_ASSIGNMENT, _COURSE = Table(Assignment, "a"), Table(Course, "c")
_SUBMISSION, _GRADE = Table(Submission, "s"), Table(Grade, "g")

_LARGEST_ID = 2**63 - 1
_VERSIONS_KEPT = 200
_versions: dict[tuple[int, Any], ProblemVersion] = {}

_SELECT = f"""
    SELECT {_VARIANT.columns}, {_PROBLEM.columns}, {_ASSIGNMENT.columns}, {_COURSE.columns},
        (SELECT published_at FROM problems_problemversion WHERE id = v.version_id),
        (SELECT role FROM courses_membership
         WHERE course_id = c.id AND user_id = v.student_id AND is_active),
        v.is_reopened
        OR EXISTS (SELECT 1 FROM grader_disclosure WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM grader_attendance WHERE student_id = v.student_id
                   AND (assignment_id = a.id OR state = 'writing'))
        OR EXISTS (SELECT 1 FROM grader_restatement WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM grader_override WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM courses_extension
                   WHERE assignment_id = a.id AND student_id = v.student_id)
    FROM grader_variant v
    JOIN courses_assignedproblem p ON p.id = v.problem_id
    JOIN courses_assignment a ON a.id = p.assignment_id
    JOIN courses_course c ON c.id = a.course_id
"""
_BY_PLACE = f"""{_SELECT}
    WHERE v.student_id = %s AND v.problem_id = (
        SELECT id FROM courses_assignedproblem
        WHERE assignment_id = %s AND position = CAST(%s AS bigint) AND is_open)
    ORDER BY v.round DESC LIMIT 1
"""
_BY_UNMARKED = f"""{_SELECT}
    WHERE v.id = (SELECT variant_id FROM grader_submission WHERE id = %s AND retry_at IS NOT NULL)
"""
_HISTORY = f"""
    SELECT {_SUBMISSION.columns}, {_GRADE.columns} FROM grader_submission s
    LEFT JOIN grader_grade g ON g.submission_id = s.id
    WHERE s.variant_id = %s ORDER BY s.id, g.id
"""


@dataclass(frozen=True)
class Seat:
    """A variant, with its version, problem, assignment and course."""

    variant: Variant
    role: str | None
    """Its student's, if they are still in the course."""
    is_adjusted: bool
    """By a regrade, an override, an extension, a solution shown or an exam."""


def find_seat(*, student_id: int, assignment_id: int, position: int) -> Seat | None:
    if max(assignment_id, position) > _LARGEST_ID:
        return None
    return _read_seat(run(_BY_PLACE, [student_id, assignment_id, position]))


def find_unmarked_seat(*, submission_id: int) -> Seat | None:
    return _read_seat(run(_BY_UNMARKED, [submission_id]))


def load_history(*, variant_id: int) -> list[tuple[Submission, Grade | None]]:
    history = {}
    for row in map(list, run(_HISTORY, [variant_id])):
        submission = _SUBMISSION.take(row)
        history[submission.pk] = submission, _GRADE.take(row) if row[0] else None
    return list(history.values())


def is_marked(*, submission_id: int) -> bool:
    sql = "SELECT 1 FROM grader_submission WHERE id = %s AND retry_at IS NULL"
    return bool(run(sql, [submission_id]))


def list_positions(*, assignment_id: int) -> tuple[int, ...]:
    sql = "SELECT position FROM courses_assignedproblem WHERE assignment_id = %s ORDER BY position"
    return tuple(position for (position,) in run(sql, [assignment_id]))


def lock_variant(*, variant_id: int) -> None:
    """Until the transaction ends, nobody else stores a submission or a grade for this variant."""
    run("SELECT id FROM grader_variant WHERE id = %s FOR UPDATE", [variant_id])


def insert_submission(*, submission: Submission) -> Submission:
    return _SUBMISSION.insert(submission)


def store_grades(*, submission: Submission, grades: list[Grade], latest_seen: int) -> bool:
    """Under the variant's lock. Refused if it is marked, or its variant has a newer grade."""
    is_claimed = run(
        """
        UPDATE grader_submission SET retry_at = NULL
        WHERE id = %s AND retry_at IS NOT NULL AND %s = (
            SELECT coalesce(max(g.id), 0)
            FROM grader_submission s JOIN grader_grade g ON g.submission_id = s.id
            WHERE s.variant_id = %s)
        RETURNING id
        """,
        [submission.pk, latest_seen, submission.variant_id],
    )
    for grade in grades if is_claimed else ():
        _GRADE.insert(grade)
    return bool(is_claimed)


def _read_seat(rows: list[Any]) -> Seat | None:
    if not rows:
        return None
    row = list(rows[0])
    variant = _VARIANT.take(row)
    variant.problem = _PROBLEM.take(row)
    variant.problem.assignment = _ASSIGNMENT.take(row)
    variant.problem.assignment.course = _COURSE.take(row)
    published_at, role, is_adjusted = row
    variant.version = _find_version(variant.version_id, published_at)
    return Seat(variant, role, bool(is_adjusted))


def _find_version(version_id: int, published_at: Any) -> ProblemVersion:
    """A version never changes. Its time tells it from another database's of the same id."""
    if (version := _versions.get((version_id, published_at))) is None:
        if len(_versions) >= _VERSIONS_KEPT:
            _versions.clear()
        version = _versions[version_id, published_at] = ProblemVersion.objects.get(pk=version_id)
    return version
