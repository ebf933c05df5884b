from decimal import Decimal

from django.conf import settings
from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from problems.models import ProblemVersion
from solver.templates.loading import Template
from solver.templates.selection import select_parts


class User(AbstractUser):
    """`is_staff` marks who may create courses and problems; `is_superuser`, who may invite them."""

    # Empty until the person chooses: the browser's language then applies.
    language = models.CharField(max_length=10, blank=True)

    def __str__(self) -> str:
        return self.get_full_name() or self.username


class Course(models.Model):
    title = models.CharField(max_length=200)
    time_zone = models.CharField(max_length=64, default="UTC")
    # Empty while nobody can join by code.
    join_code = models.CharField(max_length=20, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["join_code"], condition=~Q(join_code=""), name="one_course_per_code"
            )
        ]

    def __str__(self) -> str:
        return self.title


class Role(models.TextChoices):
    INSTRUCTOR = "instructor", _("Instructor")
    ASSISTANT = "assistant", _("Assistant")
    STUDENT = "student", _("Student")


class Membership(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)
    number = models.CharField(max_length=40, blank=True)
    # A dropped student keeps their work, and finds it again if they come back.
    is_active = models.BooleanField(default=True)
    # In every online exam, as a share of its duration.
    extra_time = models.DecimalField(max_digits=5, decimal_places=4, default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "user"], name="one_role_per_course")
        ]

    def __str__(self) -> str:
        return f"{self.user}, {self.role} of {self.course}"

    @property
    def teaches(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def leads(self) -> bool:
        return self.role == Role.INSTRUCTOR


class ColumnChoice(models.Model):
    """What an instructor said that a roster's columns hold, for the next with those headings."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    # A digest of the headings, sorted.
    headings = models.CharField(max_length=64)
    # In that order. Empty once the guess has been taken again.
    uses = models.JSONField()
    chosen_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "headings"], name="one_choice_per_headings")
        ]

    def __str__(self) -> str:
        return f"Columns of a roster of {self.course}"


class SolutionPolicy(models.TextChoices):
    NEVER = "never", _("Never")
    AFTER_DUE = "after_due", _("Once the assignment closes")
    WHEN_FINISHED = "when_finished", _("As soon as the student has finished the problem")


class FeedbackPolicy(models.TextChoices):
    AT_ONCE = "at_once", _("At once; the best attempt counts")
    AFTER_DUE = "after_due", _("Once the assignment closes; the last attempt counts")


class ChoicePolicy(models.TextChoices):
    BY_OPTIONS = "by_options", _("Fewer with few options, so that elimination cannot win")
    AS_OTHERS = "as_others", _("The same as for other parts")


class WorkingMode(models.TextChoices):
    OFF = "off", _("None")
    CALCULATOR = "calculator", _("A calculator, which works each line out")
    CHECKED = "checked", _("Checked line by line, with help for whoever is stuck")


class ExamMode(models.TextChoices):
    ONLINE = "online", _("Online")
    PAPER = "paper", _("On paper")


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(max_length=200)
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField(null=True, blank=True)
    # For each part. Empty means without limit.
    attempts = models.PositiveSmallIntegerField(null=True, blank=True, default=3)
    choice_attempts = models.CharField(
        max_length=10, choices=ChoicePolicy, default=ChoicePolicy.BY_OPTIONS
    )
    solutions = models.CharField(
        max_length=20, choices=SolutionPolicy, default=SolutionPolicy.AFTER_DUE
    )
    follow_through_share = models.DecimalField(
        max_digits=5, decimal_places=4, default=Decimal("0.75")
    )
    shows_hints = models.BooleanField(default=True)
    is_practice = models.BooleanField(default=False)
    is_published = models.BooleanField(default=True)
    feedback = models.CharField(
        max_length=20, choices=FeedbackPolicy, default=FeedbackPolicy.AT_ONCE
    )
    # Shares of a part's points: for each earlier attempt, and for an answer after the deadline.
    attempt_penalty = models.DecimalField(max_digits=5, decimal_places=4, default=0)
    late_penalty = models.DecimalField(max_digits=5, decimal_places=4, default=0)
    # Empty means that no late answer counts.
    late_until = models.DateTimeField(null=True, blank=True)

    working = models.CharField(max_length=10, choices=WorkingMode, default=WorkingMode.OFF)
    # Shares of a part's points: for each rung of help, and for a working with every step right.
    rung_cost = models.DecimalField(max_digits=5, decimal_places=4, default=0)
    method_share = models.DecimalField(max_digits=5, decimal_places=4, default=0)

    # Empty for homework. An exam is scored like it, but takes its answers its own way.
    exam = models.CharField(max_length=10, choices=ExamMode, blank=True)
    minutes = models.PositiveSmallIntegerField(null=True, blank=True)
    access_code = models.CharField(max_length=40, blank=True)
    instructions = models.TextField(blank=True)
    withholds_practice = models.BooleanField(default=False)
    # Set once a student has started or a copy is printed: the problems then stay as they are.
    is_frozen = models.BooleanField(default=False)
    shows_marks = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course"], condition=Q(is_practice=True), name="one_practice_per_course"
            ),
            models.CheckConstraint(condition=Q(due_at__gt=F("opens_at")), name="due_after_opening"),
            models.CheckConstraint(condition=Q(late_until__gt=F("due_at")), name="late_after_due"),
            models.CheckConstraint(
                condition=Q(attempt_penalty__range=(0, 1), late_penalty__range=(0, 1)),
                name="penalties_are_shares",
            ),
            models.CheckConstraint(
                condition=Q(rung_cost__range=(0, 1), method_share__range=(0, 1)),
                name="working_terms_are_shares",
            ),
            models.CheckConstraint(condition=Q(attempts__gte=1), name="at_least_one_attempt"),
            models.CheckConstraint(
                condition=Q(follow_through_share__range=(0, 1)), name="follow_through_is_a_share"
            ),
        ]

    def __str__(self) -> str:
        return self.title


class Extension(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    due_at = models.DateTimeField(null=True, blank=True)
    extra_attempts = models.PositiveSmallIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["assignment", "student"], name="one_extension_per_student"
            )
        ]

    def __str__(self) -> str:
        return f"Extension of {self.assignment} for {self.student}"


class Pool(models.Model):
    """Problems from which each student gets a few at random."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="pools")
    versions = models.ManyToManyField(ProblemVersion, related_name="+")

    def __str__(self) -> str:
        return f"Pool of {self.assignment}"


class AssignedProblem(models.Model):
    """One problem of an assignment, at the version that was assigned."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    # The parts share these in proportion to their own points.
    points = models.DecimalField(max_digits=9, decimal_places=3)
    # With a pool, a student gets the problem at the place `pick` of their own shuffle of it, and
    # `version` only stands for the others.
    pool = models.ForeignKey(Pool, models.CASCADE, null=True, related_name="picks")
    pick = models.PositiveSmallIntegerField(default=0)
    # Only practice is ever closed this way.
    is_open = models.BooleanField(default=True)
    section = models.CharField(max_length=200, blank=True)
    # By the id of a problem, the points of its chosen parts. One that is not here has them all.
    parts = models.JSONField(default=dict)

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "position"], name="one_problem_per_place")
        ]

    def __str__(self) -> str:
        return f"{self.assignment}, problem {self.position}"

    @property
    def candidates(self) -> list[ProblemVersion]:
        return (
            sorted(self.pool.versions.all(), key=lambda v: v.problem_id)
            if self.pool
            else [self.version]
        )

    def template_of(self, version: ProblemVersion) -> Template:
        chosen = self.parts.get(str(version.problem_id))
        return (
            select_parts(version.template, frozenset(chosen.items()))
            if chosen
            else version.template
        )


class Try(models.Model):
    """A recent try at something that is limited, such as signing in."""

    # Shared by the rows of one try that counts towards several limits.
    key = models.UUIDField(db_index=True)
    action = models.CharField(max_length=40)
    # A digest of the address or the account.
    source = models.CharField(max_length=32)
    at = models.DateTimeField()

    class Meta:
        indexes = [models.Index(fields=["source", "action", "at"], name="tries_by_source")]

    def __str__(self) -> str:
        return f"{self.action} at {self.at}"
