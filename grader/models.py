from django.conf import settings
from django.db import models
from django.db.models import Q

from courses.models import AssignedProblem
from problems.append_only import AppendOnlyModel
from problems.models import ProblemVersion
from solver.answers.verdicts import Verdict
from solver.marking.marks import Answer
from solver.variants import variant as solved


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
    # In practice, each set of new values is the next round. Graded variants have only the first.
    round = models.PositiveIntegerField(default=0)
    seed = models.BigIntegerField()
    draw = models.JSONField()
    references = models.JSONField()
    drawn_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["problem", "student", "round"], name="one_variant_per_round"
            )
        ]

    def __str__(self) -> str:
        return f"{self.problem}, for {self.student}"

    def restore(self) -> solved.Variant:
        return solved.restore_variant(self.version.template, self.draw, self.references)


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
    # Texts are kept by language: `read_as` and `slip_message` in Markdown, `message` plain.
    read_as = models.JSONField(default=dict)
    message = models.JSONField(default=dict)
    # The names of the earlier parts whose wrong answers make this one right.
    follows = models.JSONField(default=list)
    slip = models.CharField(max_length=40, blank=True)
    slip_message = models.JSONField(default=dict)
    marked_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(credit__range=(0, 1)), name="credit_is_a_share")
        ]

    def __str__(self) -> str:
        return f"{self.submission}: {self.verdict}"
