"""Load a backup into an install that has no account yet."""

import json
import zlib
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from courses.models import User
from operations.backups import FORMAT
from operations.backups.tables import decode, list_models
from operations.data_folder import SECRET_FILE, replace_secret_key

DAMAGE = (BadZipFile, EOFError, KeyError, zlib.error, json.JSONDecodeError, UnicodeDecodeError)


def restore_backup(*, path: Path, folder: Path) -> int:
    """Return the number of rows. If it fails, the install is still empty. Raises ValueError."""
    try:
        with ZipFile(path) as archive:
            targets, counts = _read_manifest(archive)
            _empty_database()
            executor = MigrationExecutor(connection)
            models = list_models(state=executor.migrate(None, _plan(executor, targets)))
            with transaction.atomic(), connection.cursor() as cursor:
                if {m._meta.db_table: _load_table(archive, m) for m in models} != counts:
                    raise BadZipFile
                for statement in connection.ops.sequence_reset_sql(no_style(), models):
                    cursor.execute(statement)
                replace_secret_key(folder, archive.read(SECRET_FILE).decode())
    except DAMAGE:
        raise ValueError(f"{path} is not a backup of Ailette, or it is damaged.") from None
    call_command("migrate", interactive=False, verbosity=0)
    connection.cursor().execute("ANALYZE")
    return sum(counts.values())


def _read_manifest(archive: ZipFile) -> tuple[set[tuple[str, str]], dict[str, int]]:
    manifest = json.loads(archive.read("manifest.json"))
    known = MigrationExecutor(connection).loader.graph.nodes.keys()
    if manifest["format"] != FORMAT or {tuple(each) for each in manifest["migrations"]} - known:
        raise ValueError(
            "This backup comes from a later release. Upgrade Ailette, then restore it."
        )
    if archive.testzip():
        raise BadZipFile
    return {(app, name) for app, name in manifest["migrations"]}, manifest["rows"]


def _plan(executor: MigrationExecutor, targets: set[tuple[str, str]]) -> list[Any]:
    whole = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    return [step for step in whole if (step[0].app_label, step[0].name) in targets]


def _empty_database() -> None:
    """A site that was started once holds only the bank. Other programs' tables are left alone."""
    present = set(connection.introspection.table_names())
    if User._meta.db_table in present and User.objects.exists():
        raise ValueError(
            "This install already has accounts, so nothing was restored. Restore into a new "
            "--data-dir, or a new database."
        )
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    cascade = " CASCADE" * (connection.vendor == "postgresql")
    with (
        connection.constraint_checks_disabled(),
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        for table in present & {*ours, "django_migrations"}:
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")


def _load_table(archive: ZipFile, model: type[Model]) -> int:
    """In plain SQL: a model would stamp its rows with the present time."""
    fields, quote, count = model._meta.concrete_fields, connection.ops.quote_name, 0
    columns = ", ".join(quote(str(field.column)) for field in fields)
    marks = ", ".join(["%s"] * len(fields))
    sql = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({marks})"
    with archive.open(f"{model._meta.db_table}.jsonl") as file, connection.cursor() as cursor:
        while rows := [json.loads(line) for line in islice(file, 100)]:
            values = [
                [f.get_db_prep_save(decode(f, row[f.attname]), connection) for f in fields]
                for row in rows
            ]
            cursor.executemany(sql, values)
            count += len(rows)
    return count
