"""Store templates as versions."""

import json

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from problems.models import Problem, ProblemVersion
from problems.shipped import list_bank
from solver.templates.files import read_source
from solver.variants.choosing import draw_variant


def publish_template(
    *, source: str, problem: Problem | None = None, by: int | None = None
) -> ProblemVersion:
    """Store a new version, unless the latest has the same source. Raises TemplateError.

    With no problem named, it is the shipped one of that slug.
    """
    template = ProblemVersion(source=source).template
    draw_variant(template, seed=0)
    for part in template.parts.values():
        part.finish_algebra()
    algebra = json.dumps(template.notebook.entries) if template.notebook.entries else ""
    with transaction.atomic():
        problem = problem or Problem.objects.get_or_create(slug=template.slug, owner=None)[0]
        # This also locks the problem, so that two publications cannot take one number.
        Problem.objects.filter(pk=problem.pk).update(slug=template.slug)
        latest: ProblemVersion | None = problem.versions.order_by("number").last()
        if latest and latest.source == source:
            return latest
        number = latest.number + 1 if latest else 1
        return problem.versions.create(
            number=number, source=source, algebra=algebra, published_by_id=by
        )


def list_latest_versions(*, problems: QuerySet[Problem]) -> QuerySet[ProblemVersion]:
    newer = ProblemVersion.objects.filter(
        problem=OuterRef("problem"), number__gt=OuterRef("number")
    )
    return ProblemVersion.objects.filter(~Exists(newer), problem__in=problems).select_related(
        "problem__owner"
    )


def load_bank() -> list[ProblemVersion]:
    """Publish the shipped templates that changed. Assignments keep the versions that they have."""
    shipped = list_latest_versions(problems=Problem.objects.filter(owner=None))
    stored = {version.problem.slug: version for version in shipped}
    versions = []
    for slug, path in list_bank().items():
        source, latest = read_source(path), stored.get(slug)
        if latest is None or latest.source != source:
            latest = publish_template(source=source)
        versions.append(latest)
    return versions
