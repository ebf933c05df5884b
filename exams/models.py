from django.conf import settings
from django.db import models
from django.db.models import Q

from courses.models import AssignedProblem, Assignment
from problems.append_only import AppendOnlyModel
from problems.models import ProblemVersion


class Sitting(models.Model):
    """One person's time in an online exam. Extra time may make it before they start."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="sittings")
    extra_minutes = models.PositiveIntegerField(default=0)
    started_at = models.DateTimeField(null=True)
    ends_at = models.DateTimeField(null=True)
    # When its answers went to be marked: before `ends_at` if the student handed them in.
    closed_at = models.DateTimeField(null=True)
    # It counts the saves, so that a page can ask for those that it has not seen.
    revision = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_sitting_each")
        ]
        indexes = [models.Index(fields=["ends_at"], condition=Q(closed_at=None), name="running")]

    def __str__(self) -> str:
        return f"{self.assignment}, sat by {self.student}"


class SavedAnswer(models.Model):
    """What stands in one field of a sitting."""

    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="answers")
    problem = models.ForeignKey(AssignedProblem, models.CASCADE, related_name="+")
    part = models.CharField(max_length=40)
    text = models.TextField()
    language = models.CharField(max_length=10)
    # Of two tabs, the text typed last wins, whichever arrives last.
    typed_at = models.DateTimeField()
    revision = models.PositiveIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["sitting", "problem", "part"], name="one_text_per_field"
            )
        ]

    def __str__(self) -> str:
        return f"{self.sitting}, {self.part}"


class PrintRun(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="print_runs")
    # The fields of a Cover, and the section and points of each problem, as they were printed.
    cover = models.JSONField()
    outline = models.JSONField()
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    asked_at = models.DateTimeField(auto_now_add=True)
    # When the sweep hands it to a worker again. Empty once it is built, or has failed.
    retry_at = models.DateTimeField(null=True)
    failure = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Print run of {self.assignment}"


class Copy(models.Model):
    run = models.ForeignKey(PrintRun, models.CASCADE, related_name="copies")
    number = models.PositiveIntegerField()
    code = models.CharField(max_length=9, unique=True)
    # As printed.
    name = models.CharField(max_length=310, blank=True)
    student_number = models.CharField(max_length=40, blank=True)
    # For whom it was printed, and then who wrote on it.
    student = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="copies"
    )
    # While it is set, the student's latest variants are this copy's.
    marked_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.code


class PrintedProblem(AppendOnlyModel):
    """The values on a copy, stored so that a reprint has the same."""

    copy = models.ForeignKey(Copy, models.CASCADE, related_name="problems")
    problem = models.ForeignKey(AssignedProblem, models.PROTECT, related_name="+")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    seed = models.BigIntegerField()
    draw = models.JSONField()
    references = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["copy", "problem"], name="printed_once")]

    def __str__(self) -> str:
        return f"{self.problem}, on {self.copy}"


class PaperFile(models.Model):
    run = models.ForeignKey(PrintRun, models.CASCADE, related_name="files")
    name = models.CharField(max_length=60)
    file = models.FileField(max_length=200, blank=True)
    # In place of the file, while workers and web servers are not known to share a folder.
    data = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "name"], name="one_file_per_name")]

    def __str__(self) -> str:
        return self.name


class SharedFolder(models.Model):
    """The one row that tells a worker whether its file storage is the web server's."""

    # Also in a file there. Empty while files must stay in the database.
    token = models.CharField(max_length=40, blank=True)
    # When the sweep next has a worker move the files that are in the wrong place.
    retry_at = models.DateTimeField()

    def __str__(self) -> str:
        return "Shared folder" if self.token else "No shared folder"
