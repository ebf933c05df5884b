from decimal import Decimal

from django.conf import settings
from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models import F, Q

from problems.models import ProblemVersion


class User(AbstractUser):
    # Empty until the person chooses: the browser's language then applies.
    language = models.CharField(max_length=10, blank=True)

    def __str__(self) -> str:
        return self.get_full_name() or self.username


class Course(models.Model):
    title = models.CharField(max_length=200)
    time_zone = models.CharField(max_length=64, default="UTC")

    def __str__(self) -> str:
        return self.title


class Role(models.TextChoices):
    INSTRUCTOR = "instructor"
    STUDENT = "student"


class Membership(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "user"], name="one_role_per_course")
        ]

    def __str__(self) -> str:
        return f"{self.user}, {self.role} of {self.course}"

    @property
    def teaches(self) -> bool:
        return self.role == Role.INSTRUCTOR


class SolutionPolicy(models.TextChoices):
    NEVER = "never"
    AFTER_DUE = "after_due"
    WHEN_FINISHED = "when_finished"


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(max_length=200)
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField(null=True, blank=True)
    # For each part. Empty means without limit.
    attempts = models.PositiveSmallIntegerField(null=True, blank=True, default=3)
    solutions = models.CharField(
        max_length=20, choices=SolutionPolicy, default=SolutionPolicy.AFTER_DUE
    )
    follow_through_share = models.DecimalField(
        max_digits=5, decimal_places=4, default=Decimal("0.75")
    )
    shows_hints = models.BooleanField(default=True)
    is_practice = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course"], condition=Q(is_practice=True), name="one_practice_per_course"
            ),
            models.CheckConstraint(condition=Q(due_at__gt=F("opens_at")), name="due_after_opening"),
            models.CheckConstraint(condition=Q(attempts__gte=1), name="at_least_one_attempt"),
            models.CheckConstraint(
                condition=Q(follow_through_share__range=(0, 1)), name="follow_through_is_a_share"
            ),
        ]

    def __str__(self) -> str:
        return self.title


class AssignedProblem(models.Model):
    """One problem of an assignment, at the version that was assigned."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    # The parts share these in proportion to their own points.
    points = models.DecimalField(max_digits=9, decimal_places=3)
    # Only practice is ever closed this way.
    is_open = models.BooleanField(default=True)

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "position"], name="one_problem_per_place")
        ]

    def __str__(self) -> str:
        return f"{self.assignment}, problem {self.position}"
