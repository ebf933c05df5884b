"""Keep the changes to a student's work on a problem in one order. All need a transaction."""

from django.db.models import F, QuerySet

from grader.models import Variant

# The usual manager refuses every update.
_VARIANTS = Variant._base_manager


def lock_variant(*, variant_id: int) -> None:
    """Until the transaction ends, nobody else changes its answers, grades or scores."""
    _VARIANTS.filter(pk=variant_id).update(revision=F("revision") + 1)


def lock_variants(*, variants: QuerySet[Variant]) -> None:
    """In the order of their ids, so that two callers never wait for each other."""
    list(variants.select_for_update(of=["self"]).order_by("pk").values_list("pk"))
    _VARIANTS.filter(pk__in=variants.values("pk")).update(revision=F("revision") + 1)


def lock_if_unchanged(*, variant: Variant) -> bool:
    """Refused if anyone has locked it since it was read."""
    unchanged = _VARIANTS.filter(pk=variant.pk, revision=variant.revision)
    return bool(unchanged.update(revision=variant.revision + 1))
