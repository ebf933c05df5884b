"""Run SQL that is written out, and make models of its rows.

Building and planning a query costs the ORM and PostgreSQL several times more than running it. The
few queries that every answer needs come this way; all others use the ORM.
"""

import threading
from collections.abc import Callable, Sequence
from functools import cache, cached_property, partial
from typing import Any, Generic, TypeVar

import psycopg
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model

M = TypeVar("M", bound=Model)

_cursors = threading.local()


def run(sql: str, parameters: Sequence[Any]) -> list[Any]:
    """The statement must return rows. On PostgreSQL, it is planned once for each connection."""
    connection = connections[DEFAULT_DB_ALIAS]
    if connection.vendor != "postgresql":
        with connection.cursor() as cursor, connection.wrap_database_errors:
            cursor.execute(sql.removesuffix(" FOR UPDATE"), parameters)
            return list(cursor.fetchall())
    connection.close_if_health_check_failed()
    connection.ensure_connection()
    # A cursor that keeps to one statement also keeps its means of converting each value.
    kept = vars(_cursors).get(sql)
    if kept is None or kept.connection is not connection.connection:
        kept = vars(_cursors)[sql] = psycopg.Cursor(connection.connection)
    with connection.wrap_database_errors:
        return list(kept.execute(sql, parameters, prepare=True).fetchall())


class Table(Generic[M]):
    """All the columns of a model, under an alias."""

    def __init__(self, model: type[M], alias: str) -> None:
        self._model = model
        self._fields: list[Field[Any, Any]] = list(model._meta.concrete_fields)
        self._names = [field.attname for field in self._fields]
        self.columns = ", ".join(f'{alias}."{field.column}"' for field in self._fields)

    def take(self, row: list[Any]) -> M:
        """Remove its columns from the start of a row."""
        values = row[: len(self._fields)]
        del row[: len(self._fields)]
        for index, convert in _converters(self._model):
            values[index] = convert(values[index])
        return self._model.from_db(DEFAULT_DB_ALIAS, self._names, values)

    def insert(self, instance: M) -> M:
        connection = connections[DEFAULT_DB_ALIAS]
        values = [
            f.get_db_prep_save(f.pre_save(instance, True), connection) for f in self._fields[1:]
        ]
        ((instance.pk,),) = run(self._insertion, values)
        instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS
        return instance

    @cached_property
    def _insertion(self) -> str:
        columns = [f'"{field.column}"' for field in self._fields[1:]]
        marks = ", ".join(["%s"] * len(columns))
        table = self._model._meta.db_table
        return f'INSERT INTO "{table}" ({", ".join(columns)}) VALUES ({marks}) RETURNING id'


@cache
def _converters(model: type[Model]) -> list[tuple[int, Callable[[Any], Any]]]:
    connection = connections[DEFAULT_DB_ALIAS]
    columns = [field.get_col(model._meta.db_table) for field in model._meta.concrete_fields]
    return [
        (index, partial(convert, expression=column, connection=connection))
        for index, column in enumerate(columns)
        for convert in connection.ops.get_db_converters(column)
        + column.get_db_converters(connection)
    ]
