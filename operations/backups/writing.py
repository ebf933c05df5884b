"""Write a backup while the site is serving."""

import json
import logging
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model
from django.utils import timezone

from operations.backups import FORMAT
from operations.backups.tables import encode, list_models

logger = logging.getLogger(__name__)

# A session is as good as a password. People can sign in again, and ask for a job again.
LEFT_OUT = ("sessions", "jobs")


def write_backup(*, path: Path) -> int:
    """Return the number of rows. Only its owner can read the file, which appears once whole."""
    with tempfile.TemporaryDirectory(prefix=".ailette-", dir=path.parent) as folder:
        draft = Path(folder) / "backup"
        draft.touch(0o600)
        with ZipFile(draft, "w", ZIP_DEFLATED) as archive, _snapshot():
            loader = MigrationLoader(connection)
            applied = sorted(loader.applied_migrations)
            if not applied:
                raise ValueError("This database holds no site. Check --data-dir and DATABASE_URL.")
            if set(applied) - loader.graph.nodes.keys():
                raise ValueError(
                    "A later Ailette has migrated this database. Back it up with that."
                )
            models = list_models(state=loader.project_state(applied))
            tables = {model._meta.db_table: _write_table(archive, model) for model in models}
            manifest = {
                "format": FORMAT,
                "ailette": version("ailette"),
                "made_at": timezone.now().isoformat(),
                "migrations": applied,
                "rows": tables,
            }
            archive.writestr("manifest.json", json.dumps(manifest, indent=1))
            archive.writestr("secret-key", settings.SECRET_KEY)
        with draft.open("rb") as file:
            os.fsync(file.fileno())
        draft.replace(path)
    return sum(tables.values())


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table is read as it stood at one moment, and no writer waits."""
    if connection.vendor == "sqlite":
        connection.ensure_connection()
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    with transaction.atomic():
        if connection.vendor == "postgresql":
            connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield


def _write_table(archive: ZipFile, model: type[Model]) -> int:
    fields, count = model._meta.concrete_fields, 0
    rows = model._base_manager.order_by("pk").values(*(field.attname for field in fields))
    is_bulky = any(field.get_internal_type() == "BinaryField" for field in fields)
    with archive.open(f"{model._meta.db_table}.jsonl", "w", force_zip64=True) as file:
        for row in (
            () if model._meta.app_label in LEFT_OUT else rows.iterator(10 if is_bulky else 2000)
        ):
            row = _with_its_file(row) if model._meta.label == "exams.PaperFile" else row
            values = {field.attname: encode(field, row[field.attname]) for field in fields}
            file.write(json.dumps(values).encode() + b"\n")
            count += 1
    return count


def _with_its_file(row: dict[str, Any]) -> dict[str, Any]:
    """In its row, it can be restored anywhere. A worker then moves it to the file storage."""
    if path := row.get("file"):
        try:
            with default_storage.open(path) as file:
                return row | {"file": "", "data": file.read()}
        except FileNotFoundError:
            logger.warning("%s is not in the file storage, so the backup lacks it.", path)
    return row
