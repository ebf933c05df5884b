"""Move rows from one owner to another through the models' own relations, whatever they are."""

from collections.abc import Iterator
from typing import Any

from django.db.models import ForeignObjectRel, Model, Q, QuerySet, UniqueConstraint


def list_relations(model: type[Model]) -> list[ForeignObjectRel]:
    """Every foreign key that leads to it, also those of many-to-many tables."""
    return [
        field
        for field in model._meta.get_fields(include_hidden=True)
        if isinstance(field, ForeignObjectRel) and not field.many_to_many
    ]


def name_relation(relation: ForeignObjectRel) -> str:
    return f"{relation.field.model._meta.label}.{relation.field.name}"


def rows_of(relation: ForeignObjectRel, owner: Model) -> QuerySet[Any]:
    """Append-only rows too can be updated through it: their owner changes, and nothing else."""
    return relation.field.model._base_manager.filter(**{relation.field.name: owner.pk})


def list_unique_keys(relation: ForeignObjectRel) -> list[tuple[list[str], Q]]:
    """The other fields, and the condition, of each constraint that a move could break."""
    field, meta = relation.field, relation.field.model._meta
    keys = [(list(names), Q()) for names in meta.unique_together]
    keys += [([field.name], Q())] * field.unique
    keys += [
        (list(each.fields), each.condition or Q())
        for each in meta.constraints
        if isinstance(each, UniqueConstraint)
    ]
    return [
        ([name for name in names if name != field.name], condition)
        for names, condition in keys
        if field.name in names
    ]


def find_clashes(
    relation: ForeignObjectRel, kept: Model, other: Model
) -> Iterator[tuple[Any, Any]]:
    """Pairs of rows, the kept owner's first, that one owner cannot both have."""
    for names, condition in list_unique_keys(relation):
        for row in rows_of(relation, other).filter(condition).order_by("pk"):
            key = {name: row.serializable_value(name) for name in names}
            rival = rows_of(relation, kept).filter(condition, **key).first()
            if rival and None not in key.values():
                yield rival, row


def move_rows(relation: ForeignObjectRel, kept: Model, other: Model) -> int:
    return rows_of(relation, other).update(**{relation.field.name: kept.pk})


def fold_row(kept: Model, other: Model) -> None:
    """One row takes the other's dependants, and its values where it has none. It is saved."""
    for field in kept._meta.concrete_fields:
        if getattr(kept, field.attname) in (None, ""):
            setattr(kept, field.attname, getattr(other, field.attname))
    for relation in list_relations(type(kept)):
        move_rows(relation, kept, other)
    other.delete()
    kept.save()
