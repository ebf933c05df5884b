"""The folder that holds a site's database, secret key and static files."""

import fcntl
import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

SECRET_FILE = "secret-key"


def find_data_folder(chosen: Path | None = None) -> Path:
    return (
        Path(chosen or os.environ.get("AILETTE_DATA_DIR") or "ailette-data").expanduser().absolute()
    )


def read_secret_key(folder: Path) -> str:
    """Empty until `make_data_folder` has run."""
    with suppress(FileNotFoundError):
        return os.environ.get("AILETTE_SECRET_KEY") or (folder / SECRET_FILE).read_text().strip()
    return ""


def make_data_folder(folder: Path) -> None:
    """Raises ValueError, with the cause, if it cannot be used."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not read_secret_key(folder):
            _write_secret_key(folder / SECRET_FILE)
    except OSError as error:
        raise ValueError(f"The data folder {folder} cannot be used: {error.strerror}.") from None
    if not read_secret_key(folder):
        raise ValueError(f"{folder / SECRET_FILE} is empty. Delete it to have a new key made.")


def _write_secret_key(path: Path) -> None:
    # Containers start together: linking a whole file lets exactly one of them choose the key.
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        os.fsync(draft.fileno())
        with suppress(FileExistsError):
            os.link(draft.name, path)


def replace_secret_key(folder: Path, key: str) -> None:
    draft = folder / f"{SECRET_FILE}.new"
    draft.touch(0o600)
    draft.write_text(key)
    draft.replace(folder / SECRET_FILE)


@contextmanager
def lock_data_folder(folder: Path) -> Iterator[None]:
    with ExitStack() as stack:
        try:
            file = stack.enter_context((folder / "serve.lock").open("a"))
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise ValueError(
                f"Another Ailette is serving {folder}. Stop it, or choose another --data-dir."
            ) from None
        except OSError as error:
            raise ValueError(f"{folder} cannot be written to: {error.strerror}.") from None
        yield
