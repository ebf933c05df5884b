from functools import lru_cache

from django.db import models

from problems.append_only import AppendOnlyModel
from solver.templates.loading import Template, parse_template

_parse = lru_cache(maxsize=512)(parse_template)


class Problem(models.Model):
    slug = models.SlugField(max_length=80, unique=True)

    def __str__(self) -> str:
        return self.slug


class ProblemVersion(AppendOnlyModel):
    """A template as it was published."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    published_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "number"], name="one_version_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.problem}, version {self.number}"

    @property
    def template(self) -> Template:
        return _parse(self.source)
