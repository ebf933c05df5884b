"""Keep the files of print runs in the file storage, or in the database where it is not shared.

The web server leaves a token in its storage, and a worker that finds it there writes its files
there too. Any other worker uses the database, which they always share.
"""

import io
import logging
import os
import secrets
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from functools import partial
from typing import IO

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from exams.models import PaperFile, PrintRun, SharedFolder
from jobs.queueing import claim_overdue

logger = logging.getLogger(__name__)

TOKEN_FILE = "shared-folder"
BATCH = 100
RETRY_AFTER = timedelta(minutes=1)


def offer_folder() -> None:
    """When a web server starts. The token is new each time, so a copy of the folder fools none."""
    token = secrets.token_hex(16) if settings.MEDIA_IS_LASTING else ""
    try:
        if token:
            default_storage.delete(TOKEN_FILE)
            default_storage.save(TOKEN_FILE, ContentFile(token))
    except OSError as error:
        logger.warning("PDFs stay in the database, since no file can be written: %s", error)
        token = ""
    _set_token(token)


def store_files(*, run: PrintRun, files: Mapping[str, bytes]) -> None:
    """A name that the run already has keeps its file."""
    rows = [PaperFile(run=run, name=name, data=data) for name, data in files.items()]
    if _is_shared():
        for row in rows:
            if path := _write(row):
                row.file, row.data = path, b""
    written = {row.file.name for row in rows if row.file.name}
    try:
        PaperFile.objects.bulk_create(rows, ignore_conflicts=True)
    finally:
        _delete(written - set(run.files.filter(name__in=files).values_list("file", flat=True)))


def open_file(*, file: PaperFile) -> IO[bytes]:
    """Raises FileNotFoundError if it is on another machine's disk, or lost."""
    return file.file.open("rb") if file.file else io.BytesIO(file.data)


def recall_files() -> None:
    """When a web server misses a file: whichever worker has them puts them in the database."""
    logger.warning("A PDF is not in this server's file storage. PDFs go to the database.")
    _set_token("")


def delete_files(*, run: PrintRun) -> None:
    paths = set(run.files.select_for_update().values_list("file", flat=True)) - {""}
    run.files.all().delete()
    transaction.on_commit(partial(_delete, paths))


def is_settling_due() -> bool:
    return bool(claim_overdue(SharedFolder.objects.all(), retry_after=RETRY_AFTER))


def settle_files() -> bool:
    """Move one batch to where files now belong. Return whether more may be to do."""
    if _is_shared():
        ids = PaperFile.objects.filter(file="").values_list("pk", flat=True)[:BATCH]
        return sum(_move_out(pk) for pk in ids) == BATCH
    if SharedFolder.objects.filter(token="").exists():
        stored = PaperFile.objects.exclude(file="").values_list("pk", "file")
        here = [(pk, path) for pk, path in stored if default_storage.exists(path)]
        for pk, path in here[:BATCH]:
            _move_in(pk, path)
        return len(here) > BATCH
    return False


def _set_token(token: str) -> None:
    values = {"token": token, "retry_at": timezone.now()}
    SharedFolder.objects.update_or_create(pk=1, defaults=values)


def _is_shared() -> bool:
    with suppress(OSError), default_storage.open(TOKEN_FILE, "rb") as file:
        token = file.read(40).decode("ascii", "replace")
        return SharedFolder.objects.filter(token=token).exclude(token="").exists()
    return False


def _write(row: PaperFile) -> str:
    """Its path in the storage, once it would outlive a power cut; or nothing."""
    try:
        wanted = f"print-runs/{row.run_id}/{row.name}"
        path = default_storage.save(wanted, ContentFile(bytes(row.data)))
        with default_storage.open(path) as file, suppress(io.UnsupportedOperation):
            os.fsync(file.fileno())
    except OSError as error:
        logger.warning("%s stays in the database: %s", row.name, error)
        return ""
    return path


def _move_out(pk: int) -> bool:
    unmoved = PaperFile.objects.filter(pk=pk, file="")
    if not ((row := unmoved.first()) and (path := _write(row))):
        return False
    if not unmoved.update(file=path, data=b""):
        _delete({path})
    return True


def _move_in(pk: int, path: str) -> None:
    with suppress(FileNotFoundError), default_storage.open(path) as file:
        PaperFile.objects.filter(pk=pk, file=path).update(file="", data=file.read())
    _delete({path})


def _delete(paths: set[str]) -> None:
    for path in paths:
        default_storage.delete(path)
