from django.conf import settings
from django.db import models
from django.db.models import Q

from courses.models import AssignedProblem, Assignment
from problems.append_only import AppendOnlyModel
from problems.models import ProblemVersion
from solver.answers.verdicts import Verdict
from solver.marking.marks import Answer


class Release(models.Model):
    """Workers have drawn the variants of those who were in the course at the time."""

    problem = models.OneToOneField(AssignedProblem, models.CASCADE, related_name="release")
    drawn_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Release of {self.problem}"


class Variant(AppendOnlyModel):
    """What one student is shown. It is stored, so that no upgrade changes their numbers."""

    problem = models.ForeignKey(AssignedProblem, models.PROTECT, related_name="variants")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="variants")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    # Each set of new values is the next round: in practice, on paper, or once work is reopened.
    round = models.PositiveIntegerField(default=0)
    # The marks and attempts of the round before carry over into this one.
    is_reopened = models.BooleanField(default=False)
    seed = models.BigIntegerField()
    draw = models.JSONField()
    references = models.JSONField()
    drawn_at = models.DateTimeField(auto_now_add=True)
    # The one field that changes: it counts the changes to all that its score derives from.
    revision = models.PositiveIntegerField(db_default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["problem", "student", "round"], name="one_variant_per_round"
            )
        ]

    def __str__(self) -> str:
        return f"{self.problem}, for {self.student}"


class Disclosure(AppendOnlyModel):
    """When a variant's worked solution was first shown to its student."""

    variant = models.OneToOneField(Variant, models.CASCADE, related_name="disclosure")
    shown_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Solution of {self.variant}"


class Attendance(models.Model):
    """What answers do not tell of a student and an assignment."""

    class State(models.TextChoices):
        WRITING = "writing"
        SAT = "sat"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="attendances")
    student = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="attendances"
    )
    # In an exam. Writing lasts until the answers are handed in.
    state = models.CharField(max_length=10, choices=State, blank=True)
    # Set until the make-up sitting is started, or its copy is marked.
    make_up_opens_at = models.DateTimeField(null=True)
    make_up_closes_at = models.DateTimeField(null=True)
    # Why the assignment does not count for them.
    excuse = models.CharField(max_length=500, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_attendance_each")
        ]

    def __str__(self) -> str:
        return f"{self.student} in {self.assignment}"

    @property
    def has_sat(self) -> bool:
        return self.state == self.State.SAT

    @property
    def is_writing(self) -> bool:
        return self.state == self.State.WRITING


class Regrade(models.Model):
    """A class's answers to one problem, marked again against another of its versions.

    With no versions, those to every problem, marked again against the version that each has.
    """

    class State(models.TextChoices):
        PREVIEWING = "previewing"
        PREVIEWED = "previewed"
        REFUSED = "refused"
        APPLYING = "applying"
        APPLIED = "applied"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="regrades")
    old_version = models.ForeignKey(ProblemVersion, models.PROTECT, null=True, related_name="+")
    new_version = models.ForeignKey(ProblemVersion, models.PROTECT, null=True, related_name="+")
    undoes = models.ForeignKey("self", models.CASCADE, null=True, related_name="undoings")
    state = models.CharField(max_length=12, choices=State, default=State.PREVIEWING)
    nobody_loses = models.BooleanField(default=False)
    reason = models.CharField(max_length=500, blank=True)
    refusal = models.JSONField(default=dict)
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    asked_at = models.DateTimeField(auto_now_add=True)
    applied_at = models.DateTimeField(null=True)
    total = models.PositiveIntegerField(default=0)
    # When the sweep hands unfinished work to a worker again.
    retry_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Regrade of {self.assignment} with {self.new_version or 'the same versions'}"


class Forecast(models.Model):
    """What a regrade would do to one score."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="forecasts")
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="+")
    before = models.DecimalField(max_digits=12, decimal_places=6)
    after = models.DecimalField(max_digits=12, decimal_places=6)
    after_if_nobody_loses = models.DecimalField(max_digits=12, decimal_places=6)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["regrade", "variant"], name="one_forecast_per_variant")
        ]

    def __str__(self) -> str:
        return f"{self.variant}: from {self.before} to {self.after}"


class Restatement(AppendOnlyModel):
    """A variant's own givens under another version. The latest holds in place of the variant's."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="restatements")
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="restatements")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    draw = models.JSONField()
    references = models.JSONField()
    # By part, the credit that the student keeps whatever the new verdicts are.
    floors = models.JSONField(default=dict)
    before = models.DecimalField(max_digits=12, decimal_places=6)
    after = models.DecimalField(max_digits=12, decimal_places=6)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["regrade", "variant"], name="one_restatement_per_regrade"
            )
        ]

    def __str__(self) -> str:
        return f"{self.variant}, under {self.version}"


class Override(AppendOnlyModel):
    """Points given to a part by hand. The latest holds; one with no points withdraws the last."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="overrides")
    part = models.CharField(max_length=40)
    points = models.DecimalField(max_digits=9, decimal_places=3, null=True)
    reason = models.CharField(max_length=500)
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.variant}, {self.part}: {self.points}"


class Submission(models.Model):
    """What was answered. Within a variant, ids are in order of arrival."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="submissions")
    part = models.CharField(max_length=40)
    text = models.TextField()
    language = models.CharField(max_length=10)
    received_at = models.DateTimeField()
    key = models.UUIDField()

    # Only these three ever change. `retry_at` is when the sweep queues an unmarked answer again.
    retry_at = models.DateTimeField(null=True)
    failures = models.PositiveIntegerField(default=0)
    last_failure = models.CharField(max_length=300, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["variant", "key"], name="one_submission_per_key")
        ]
        indexes = [
            models.Index(fields=["retry_at"], condition=Q(retry_at__isnull=False), name="unmarked")
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def answer(self) -> Answer:
        return Answer(self.part, self.text, self.language)


class Grade(AppendOnlyModel):
    """How a submission was marked. Its latest grade is the one that holds."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="grades")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    verdict = models.CharField(max_length=10, choices=[(v.value, v.value) for v in Verdict])
    # The share of the part's points.
    credit = models.DecimalField(max_digits=5, decimal_places=4)
    # Texts are kept by language: `message` plain, and the others in Markdown.
    read_as = models.JSONField(default=dict)
    message = models.JSONField(default=dict)
    # The names of the earlier parts whose wrong answers make this one right.
    follows = models.JSONField(default=list)
    slip = models.CharField(max_length=40, blank=True)
    slip_message = models.JSONField(default=dict)
    # The author's words on another accepted answer.
    feedback = models.JSONField(default=dict)
    regrade = models.ForeignKey(Regrade, models.PROTECT, null=True, related_name="+")
    marked_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(credit__range=(0, 1)), name="credit_is_a_share")
        ]

    def __str__(self) -> str:
        return f"{self.submission}: {self.verdict}"

    @property
    def outcome(self) -> str:
        """The verdict; or `follows` or `partly`, for an incorrect answer that earns something."""
        if self.follows:
            return "follows"
        return "partly" if self.verdict == Verdict.INCORRECT and self.credit else self.verdict


class Working(models.Model):
    """A student's own lines. An edit replaces the latest, unless a deadline has passed since."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="workings")
    lines = models.JSONField(default=list)
    language = models.CharField(max_length=10)
    saved_at = models.DateTimeField()
    # The page that saved it last, and that page's count of its saves.
    writer = models.CharField(max_length=40, blank=True)
    sequence = models.PositiveIntegerField(default=0)
    # When the sweep hands it to a worker. Each edit puts that off.
    retry_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(
                fields=["retry_at"], condition=Q(retry_at__isnull=False), name="unmarked_working"
            )
        ]

    def __str__(self) -> str:
        return f"Working of {self.variant}"


class WorkingGrade(AppendOnlyModel):
    """How a working was marked. Its latest grade is the one that holds."""

    working = models.ForeignKey(Working, models.PROTECT, related_name="grades")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    lines = models.JSONField()
    # By step of the solution: whether it is right, and on which line.
    steps = models.JSONField()
    # By part: how many of its steps earn marks, and how many it has.
    counts = models.JSONField()
    regrade = models.ForeignKey(Regrade, models.PROTECT, null=True, related_name="+")
    marked_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Grade of {self.working}"


class Rung(AppendOnlyModel):
    """One piece of help that a student asked for: 1 names a step, 2 its law, 3 its line."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="rungs")
    asked_in = models.CharField(max_length=40)
    # The part that pays for it: the first unfinished one that needs the step.
    part = models.CharField(max_length=40)
    step = models.CharField(max_length=200)
    height = models.PositiveSmallIntegerField()
    # Markdown, by language.
    text = models.JSONField()
    taken_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["variant", "step", "height"], name="one_rung_each")
        ]

    def __str__(self) -> str:
        return f"{self.variant}, {self.step}: rung {self.height}"


class MarkQuestion(models.Model):
    """A student's message to the staff about one part's mark, and the reply."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="mark_questions")
    part = models.CharField(max_length=40)
    # The part's latest answer at the time, if it had one.
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, related_name="+")
    text = models.TextField()
    asked_at = models.DateTimeField()
    reply = models.TextField(blank=True)
    replied_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    replied_at = models.DateTimeField(null=True)
    is_reply_read = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["variant", "part"],
                condition=Q(replied_at=None),
                name="one_open_question_per_part",
            )
        ]

    def __str__(self) -> str:
        return f"Question on {self.variant}, {self.part}"

    @property
    def number(self) -> int:
        """That of its part, on the student's page."""
        variant = self.variant
        parts = variant.problem.template_of(variant.version).parts
        return [name for name in parts if name in variant.references].index(self.part) + 1


class Score(models.Model):
    """Where a student stands on one part. Grades are the truth, and it can be derived again.

    A part with no grade, override, kept mark or method mark has no row, and practice has none.
    """

    problem = models.ForeignKey(AssignedProblem, models.CASCADE, related_name="+", db_index=False)
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    part = models.CharField(max_length=40)
    score = models.DecimalField(max_digits=18, decimal_places=12)
    # Those that counted.
    attempts = models.PositiveIntegerField()
    is_done = models.BooleanField()
    # Its last answer could not be read, and nobody has marked it by hand.
    is_unreadable = models.BooleanField()
    # That of the override that holds.
    reason = models.CharField(max_length=500, blank=True)
    # Of its last answer that came in time.
    answered_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["problem", "student", "part"], name="one_score_per_part"
            )
        ]

    def __str__(self) -> str:
        return f"{self.student}, {self.problem}, {self.part}: {self.score}"


class ScoreRebuild(models.Model):
    """An assignment whose scores are yet to be put in their table, after an upgrade."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="score_rebuild")
    # When the sweep hands it to a worker.
    retry_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Rebuilding of the scores of {self.assignment}"
