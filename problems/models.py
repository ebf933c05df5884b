import json
from functools import lru_cache

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from problems.append_only import AppendOnlyModel
from solver.templates.loading import Template, parse_template


@lru_cache(maxsize=512)
def _parse(source: str, algebra: str) -> Template:
    return parse_template(source, algebra=json.loads(algebra or "{}"))


class Sharing(models.TextChoices):
    PRIVATE = "private", _("Private: only I see it")
    SHARED = "shared", _("Shared: other instructors can assign and copy it")
    EDITABLE = "editable", _("Open: other instructors can also edit it")


class Problem(models.Model):
    slug = models.SlugField(max_length=80)
    # The problems that come with Ailette have no owner.
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    sharing = models.CharField(max_length=10, choices=Sharing, default=Sharing.SHARED)
    # Of a copy that was made to mend a problem which its owner may not edit.
    corrects = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["slug"], condition=Q(owner=None), name="one_shipped_per_slug"
            )
        ]

    def __str__(self) -> str:
        return self.slug

    @property
    def own_versions(self) -> "models.QuerySet[ProblemVersion]":
        return self.versions.filter(is_correction=False)


class ProblemVersion(AppendOnlyModel):
    """A template as it was published."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    # What sympy said of the source, as JSON. It is text so that it can be the key of a cache.
    algebra = models.TextField(blank=True, default="")
    published_at = models.DateTimeField(auto_now_add=True)
    published_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    # It comes from a copy that corrects the problem. Only its publisher's courses are offered it.
    is_correction = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "number"], name="one_version_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.problem}, version {self.number}"

    @property
    def template(self) -> Template:
        return _parse(self.source, self.algebra)


class Draft(models.Model):
    """The source being edited. It need not be a valid template."""

    problem = models.OneToOneField(Problem, models.CASCADE, related_name="draft")
    source = models.TextField()
    # An editor must name the revision that they started from, so none overwrites another unseen.
    revision = models.PositiveIntegerField(default=1)
    saved_at = models.DateTimeField()
    saved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"Draft of {self.problem}"
