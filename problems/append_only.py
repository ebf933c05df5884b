"""Records that are written once."""

from typing import Any, NoReturn

from django.db import models


class ImmutableError(TypeError):
    def __init__(self, model: type[models.Model]) -> None:
        super().__init__(f"A stored {model._meta.verbose_name} never changes. Add a new one.")


class AppendOnlyQuerySet(models.QuerySet[Any]):
    def update(self, **changes: Any) -> NoReturn:
        raise ImmutableError(self.model)


class AppendOnlyModel(models.Model):
    objects = AppendOnlyQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            raise ImmutableError(type(self))
        super().save(**{**options, "force_insert": True})
