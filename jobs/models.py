from uuid import uuid4

from django.conf import settings
from django.db import models


class Job(models.Model):
    """Work that someone waits for on a page. It can be asked for again, so it is not kept long."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    task = models.CharField(max_length=100)
    arguments = models.JSONField()
    language = models.CharField(max_length=10)
    # The address of the page that asked.
    page = models.CharField(max_length=200)
    # Whether a newer job from that page makes it needless.
    is_replaceable = models.BooleanField()
    asked_at = models.DateTimeField(auto_now_add=True)
    # When the sweep hands it to a worker again. Empty once it has ended.
    retry_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)

    # It ends with a failure, a file, a page to go to with a notice, or else HTML.
    failure = models.TextField(blank=True)
    file_name = models.CharField(max_length=200, blank=True)
    content_type = models.CharField(max_length=100, blank=True)
    data = models.BinaryField()
    next_page = models.CharField(max_length=200, blank=True)
    notice = models.TextField(blank=True)
    html = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"{self.task}, for {self.owner}"

    @property
    def has_ended(self) -> bool:
        return self.retry_at is None
