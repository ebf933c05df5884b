from django.db import models

from courses.models import Course


class Filling(models.Model):
    """A demonstration course that is still getting its class. It is deleted once that is done."""

    course = models.OneToOneField(Course, models.CASCADE, related_name="+")
    # The term is laid out round this moment, however long the filling takes.
    present = models.DateTimeField()
    # The ids of students and of assignments, by their keys. A visitor may rename or delete either.
    students = models.JSONField(default=dict)
    assignments = models.JSONField(default=dict)
    # In pieces of work.
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    # When the sweep hands it to a worker again.
    retry_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Filling of {self.course}"
