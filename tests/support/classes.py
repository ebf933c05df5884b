"""A large class, stored in bulk."""

from uuid import uuid4

from django.utils import timezone

from courses.models import Membership, Role, User
from grader.models import Grade, Submission
from grader.scoring.table import rebuild_scores
from grader.variants import release_problem
from tests.support.factories import CourseFactory, assign, enrol

GRADEBOOK_PAGES = ["scores/", "scores/totals.csv", "scores/parts.csv", "scores/marks.xlsx"]


def make_class(size, assignments=1):
    """Each student answers each part of each assignment wrongly, then rightly."""
    course = CourseFactory()
    users = User.objects.bulk_create(User(username=f"s{course.pk}-{n}") for n in range(size))
    Membership.objects.bulk_create(
        Membership(course=course, user=u, role=Role.STUDENT) for u in users
    )
    for _ in range(assignments):
        problem = assign(course=course)
        release_problem(problem_id=problem.pk)
        submissions = Submission.objects.bulk_create(
            Submission(
                variant=variant, part=part, text="1", key=uuid4(), received_at=timezone.now()
            )
            for variant in problem.variants.all()
            for part in "RRPPEE"
        )
        Grade.objects.bulk_create(
            Grade(
                submission=s,
                version=problem.version,
                verdict=("incorrect", "correct")[n % 2],
                credit=n % 2,
            )
            for n, s in enumerate(submissions)
        )
        rebuild_scores(assignment_id=problem.assignment_id)
    return course, enrol(course, Role.INSTRUCTOR)
