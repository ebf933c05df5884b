"""`ailette backup` and `ailette restore`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from zipfile import ZipFile, is_zipfile

import django
from django.db import Error

from operations.data_folder import (
    find_data_folder,
    lock_data_folder,
    make_data_folder,
    read_secret_key,
)


def back_up(*, file: Path, data_dir: Path | None) -> None:
    folder = find_data_folder(data_dir)
    with _reporting(file):
        if not read_secret_key(folder):
            raise ValueError(f"{folder} holds no site. Name its folder with --data-dir.")
        if file.exists() and not _is_backup(file):
            raise ValueError(f"{file} is there already, and is no backup. Choose another name.")
        _start_django(folder)
        rows = import_module("operations.backups.writing").write_backup(path=file.absolute())
    print(f"Backed up {rows} rows to {file}. It holds the secret key, so keep it private.")


def restore(*, file: Path, data_dir: Path | None) -> None:
    folder = find_data_folder(data_dir)
    with _reporting(file):
        if not _is_backup(file):
            raise ValueError(f"{file} is not a backup of Ailette, or it is damaged.")
        make_data_folder(folder)
        with lock_data_folder(folder):
            _start_django(folder)
            rows = import_module("operations.backups.restoring").restore_backup(
                path=file, folder=folder
            )
    print(f"Restored {rows} rows. The site's secret key is in {folder}.")
    if os.environ.get("AILETTE_SECRET_KEY"):
        print("AILETTE_SECRET_KEY outranks that file: give it the same key.")


def _is_backup(path: Path) -> bool:
    with path.open("rb") as file:
        return is_zipfile(file) and "manifest.json" in ZipFile(file).namelist()


def _start_django(folder: Path) -> None:
    """The modules that use models can only be imported after this."""
    os.environ.update(DJANGO_SETTINGS_MODULE="config.settings", AILETTE_DATA_DIR=str(folder))
    django.setup()


@contextmanager
def _reporting(file: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ValueError(f"{file} cannot be used: {error.strerror}.") from None
    except Error as error:
        raise ValueError(f"The database cannot be used: {error}") from None
