"""Students' work on one assignment down to each answer, for what the table of scores cannot say."""

from collections.abc import Sequence

from courses.access import list_students
from courses.assignments import with_problems
from courses.models import Assignment, Membership
from courses.people.names import by_name
from grader.scoring.records import Records
from grader.scoring.scores import ProblemScore, score_record


def derive_scores(
    *, assignment: Assignment, member: Membership | None = None, in_full: bool = True
) -> dict[Membership, Sequence[ProblemScore]]:
    """Under its stored terms. Of the current students, unless one is named."""
    stored = with_problems(Assignment.objects.filter(pk=assignment.pk))
    problems = [problem for each in stored for problem in each.problems.all()]
    members = [member] if member else by_name(list_students(course_id=assignment.course_id))
    records = Records(problems, student_id=member.user_id if member else None, in_full=in_full)
    return {
        each: [score_record(record=records.get(problem, each.user_id)) for problem in problems]
        for each in members
    }
