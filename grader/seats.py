"""Find the variant that an answer is for.

Every answer comes here twice, and the ORM takes longer to build this join than a worker takes to
mark. So it is written out, and what a class shares comes from the cache.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from django.core.cache import caches
from django.db import connection

from courses.models import AssignedProblem
from grader.models import Variant
from problems.models import ProblemVersion

LARGEST_ID = 2**63 - 1
SHARED_FOR = 60

_SEATS = """
    SELECT v.*,
        v.is_reopened
        OR EXISTS (SELECT 1 FROM grader_disclosure WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM grader_restatement WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM grader_override WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM grader_markquestion WHERE variant_id = v.id)
        OR EXISTS (SELECT 1 FROM courses_extension
                   WHERE student_id = v.student_id AND assignment_id = a.id)
        OR EXISTS (SELECT 1 FROM grader_attendance
                   WHERE student_id = v.student_id AND (assignment_id = a.id OR state = 'writing'))
        OR EXISTS (SELECT 1 FROM grader_variant
                   WHERE student_id = v.student_id AND problem_id = p.id AND round > v.round)
        OR (a.method_share > 0 AND EXISTS (SELECT 1 FROM grader_working WHERE variant_id = v.id))
        OR (a.rung_cost > 0 AND EXISTS (SELECT 1 FROM grader_rung WHERE variant_id = v.id))
        AS is_adjusted
    FROM grader_variant v
    JOIN courses_assignedproblem p ON p.id = v.problem_id
    JOIN courses_assignment a ON a.id = p.assignment_id
"""
_OF_STUDENT = f"""{_SEATS}
    JOIN courses_membership m ON m.course_id = a.course_id AND m.user_id = v.student_id
    WHERE v.student_id = %s AND a.id = %s AND p.position = CAST(%s AS bigint)
    AND p.is_open AND m.is_active AND m.role = 'student'
    ORDER BY v.round DESC LIMIT 1
"""
_OF_UNMARKED = f"""{_SEATS}
    WHERE v.id = (SELECT variant_id FROM grader_submission WHERE id = %s AND retry_at IS NOT NULL)
"""
_SHARED_ROWS = """
    SELECT p.*, a.*, c.*, v.id, v.published_at
    FROM courses_assignedproblem p, courses_assignment a, courses_course c,
        problems_problemversion v
    WHERE p.id = %s AND a.id = p.assignment_id AND c.id = a.course_id AND v.id = %s
"""


@dataclass(frozen=True)
class Seat:
    """A variant, with its version, problem, assignment and course."""

    variant: Variant
    is_adjusted: bool
    """By a regrade, an override, an extension, a solution shown, an exam, another round, a
    question, method marks or the cost of help. If not, its answers are all there is to read."""


def find_seat(*, student_id: int, assignment_id: int, position: int) -> Seat | None:
    """The latest round of someone who is a student of the course."""
    if max(assignment_id, position) > LARGEST_ID:
        return None
    return _find(_OF_STUDENT, [student_id, assignment_id, position])


def find_unmarked_seat(*, submission_id: int) -> Seat | None:
    return _find(_OF_UNMARKED, [submission_id])


def _find(sql: str, values: Sequence[int]) -> Seat | None:
    variant: Any = next(iter(Variant.objects.raw(sql, list(values))), None)
    if variant is None:
        return None
    variant.problem, variant.version = _load_shared(variant.problem_id, variant.version_id)
    return Seat(variant, bool(variant.is_adjusted))


def _load_shared(problem_id: int, version_id: int) -> Any:
    """The key is a digest of the rows, so any change to them shows at once, in every process."""

    def load() -> tuple[AssignedProblem, ProblemVersion]:
        problems = AssignedProblem.objects.select_related("assignment__course")
        return problems.get(pk=problem_id), ProblemVersion.objects.get(pk=version_id)

    with connection.cursor() as cursor:
        cursor.execute(_SHARED_ROWS, [problem_id, version_id])
        digest = sha256(repr(cursor.fetchone()).encode()).hexdigest()
    return caches["pages"].get_or_set(f"problem:{digest}", load, SHARED_FOR)
