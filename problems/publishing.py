"""Store templates as versions."""

from django.db import transaction

from problems.models import Problem, ProblemVersion
from problems.shipped import list_bank
from solver.templates.files import read_source
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant


def publish_template(*, source: str, file: str = "template") -> ProblemVersion:
    """Store a new version, unless the latest has the same source. Raises TemplateError."""
    template = parse_template(source, file)
    draw_variant(template, seed=0)
    with transaction.atomic():
        problem, _ = Problem.objects.select_for_update().get_or_create(slug=template.slug)
        latest = find_latest_version(slug=problem.slug)
        if latest and latest.source == source:
            return latest
        number = latest.number + 1 if latest else 1
        return problem.versions.create(number=number, source=source)


def find_latest_version(*, slug: str) -> ProblemVersion | None:
    return ProblemVersion.objects.filter(problem__slug=slug).order_by("number").last()


def load_bank() -> list[ProblemVersion]:
    """Publish the shipped templates that changed. Assignments keep the versions that they have."""
    versions = []
    for slug, path in list_bank().items():
        source, latest = read_source(path), find_latest_version(slug=slug)
        if latest is None or latest.source != source:
            latest = publish_template(source=source, file=str(path))
        versions.append(latest)
    return versions
