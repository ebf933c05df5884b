"""Store templates as versions."""

import json
from collections.abc import Collection

from django.db import transaction
from django.db.models import Exists, Max, OuterRef, Q, QuerySet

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
        latest = problem.own_versions.order_by("number").last()
        if latest and latest.source == source:
            return latest
        fields = {"source": source, "algebra": algebra, "published_by_id": by}
        if problem.corrects_id:
            original = Problem.objects.select_for_update().get(pk=problem.corrects_id)
            _add_version(original, **fields, is_correction=True)
        return _add_version(problem, **fields)


def _add_version(problem: Problem, **fields: object) -> ProblemVersion:
    number = problem.versions.aggregate(last=Max("number", default=0))["last"] + 1
    version: ProblemVersion = problem.versions.create(number=number, **fields)
    return version


def list_latest_versions(
    *, problems: QuerySet[Problem], corrected_by: Collection[int] = ()
) -> QuerySet[ProblemVersion]:
    """Corrections are left out, but for those of these people."""
    known = ProblemVersion.objects.filter(Q(is_correction=False) | Q(published_by__in=corrected_by))
    newer = known.filter(problem=OuterRef("problem"), number__gt=OuterRef("number"))
    return known.filter(~Exists(newer), problem__in=problems).select_related("problem__owner")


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
