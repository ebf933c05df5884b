"""The tables of a site at some migration, and their values as JSON."""

import base64
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django.db.migrations.state import ProjectState
from django.db.models import Field, Model

_CODECS: dict[str, tuple[Callable[[Any], Any], Callable[[Any], Any] | None]] = {
    "BinaryField": (lambda data: base64.b64encode(data).decode(), base64.b64decode),
    "DateTimeField": (lambda moment: moment.isoformat(), None),
    "DateField": (lambda day: day.isoformat(), None),
    "DecimalField": (str, Decimal),
    "UUIDField": (str, None),
}


def list_models(*, state: ProjectState) -> list[type[Model]]:
    return list(state.apps.get_models(include_auto_created=True))


def encode(field: "Field[Any, Any]", value: Any) -> Any:
    codec = _CODECS.get(field.get_internal_type())
    return codec[0](value) if codec and value is not None else value


def decode(field: "Field[Any, Any]", value: Any) -> Any:
    codec = _CODECS.get(field.get_internal_type())
    return (codec[1] or field.to_python)(value) if codec and value is not None else value
