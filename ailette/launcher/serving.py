"""Prepare the data folder, start the broker, the worker and the web server, and watch them."""

import errno
import os
import socket
import tempfile
import time
from contextlib import ExitStack, closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from ailette.launcher.commands import broker_command, manage_command, web_command, worker_command
from ailette.launcher.supervisor import Child, StopRequest
from operations.addresses import Address
from operations.data_folder import lock_data_folder, make_data_folder

READY_WITHIN = 120.0
MAX_EARLY_DEATHS = 3
_TICK = 0.2
_LONGEST_SOCKET_FOLDER = 60


def serve(*, address: Address, folder: Path, demo: bool) -> None:
    """Run until asked to stop. Raises ValueError, with the cause, when the site cannot start."""
    stop = StopRequest()
    with ExitStack() as stack:
        listener = stack.enter_context(_listen(address))
        address = Address(address.host, listener.getsockname()[1])
        make_data_folder(folder)
        stack.enter_context(lock_data_folder(folder))
        environment = {
            **os.environ,
            "DJANGO_SETTINGS_MODULE": "config.settings",
            "AILETTE_DATA_DIR": str(folder),
            "AILETTE_BIND": str(address),
            "_AILETTE_DEMO": "1" if demo else "",
        }
        children = []
        if not environment.get("REDIS_URL"):
            path = Path(stack.enter_context(_private_folder())) / "broker.sock"
            environment["REDIS_URL"] = f"redis+socket://{path}"
            children.append(Child("broker", broker_command(path), environment))
        descriptor = listener.fileno()
        # Workers log to standard error. On the other, Celery only announces that it stops.
        nowhere = stack.enter_context(Path(os.devnull).open("wb"))
        children += [
            Child("worker", worker_command("marking"), environment, output=nowhere),
            Child("slow worker", worker_command("slow"), environment, output=nowhere),
            Child("web server", web_command(f"fd://{descriptor}"), environment, (descriptor,)),
        ]
        for child in children:
            stack.callback(child.stop)
        # All but the broker, which they need to the end, are asked together.
        for child in children[-3:]:
            stack.callback(child.ask_to_stop)
        print(f"Starting Ailette, with its data in {folder}", flush=True)
        accounts = _prepare(environment, demo, stop)
        if _wait_until_ready(children, address.from_this_machine, stop):
            url = environment.get("AILETTE_URL") or f"http://{address.from_this_machine}/"
            print(f"\nAilette is ready at {url}\n\n{accounts}Press Ctrl-C to stop.", flush=True)
        while not stop.wait(_TICK):
            for child in children:
                child.keep_running()


def _listen(address: Address, patience: float = 4.0) -> socket.socket:
    """The port is held from here on, so that requests wait while the web server restarts."""
    family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
    try:
        return socket.create_server((address.host, address.port), family=family, backlog=2048)
    except OSError as error:
        if error.errno == errno.EADDRINUSE and patience > 0:
            # The web server of an Ailette that was killed outright takes a moment to let go.
            time.sleep(_TICK)
            return _listen(address, patience - _TICK)
        if error.errno == errno.EADDRINUSE:
            raise ValueError(
                f"Port {address.port} is already in use on {address.host}. Stop the program that "
                "uses it, or choose another port with --port."
            ) from None
        cause = (error.strerror or str(error)).partition(" (")[0]
        raise ValueError(f"Cannot listen on {address}: {cause}. Check --host and --port.") from None


def _private_folder() -> tempfile.TemporaryDirectory[str]:
    """The path of a unix socket is limited to about 100 bytes, and goes into a URL."""
    usual = tempfile.gettempdir()
    fits = len(usual) <= _LONGEST_SOCKET_FOLDER and usual.isascii() and not set("#?% ") & set(usual)
    return tempfile.TemporaryDirectory(prefix="ailette-", dir=usual if fits else "/tmp")


def _prepare(environment: dict[str, str], demo: bool, stop: StopRequest) -> str:
    """Migrate and load, in a child so that this process stays small. Return what it prints."""
    with tempfile.TemporaryFile() as output:
        command = manage_command("prepare_site", *["--demo"] * demo)
        child = Child("preparation", command, environment, output=output)
        process = child.start()
        while process.poll() is None and not stop.wait(_TICK / 4):
            pass
        child.stop()
        if process.returncode and not stop.is_made:
            raise ValueError("The site could not be prepared. The cause is above.")
        output.seek(0)
        return output.read().decode(errors="replace")


def _wait_until_ready(children: list[Child], address: Address, stop: StopRequest) -> bool:
    deadline = time.monotonic() + READY_WITHIN
    while not stop.is_made:
        for child in children:
            child.keep_running()
            if child.early_deaths >= MAX_EARLY_DEATHS:
                raise ValueError(
                    f"The {child.name} keeps stopping. Any cause that it gave is above."
                )
        if _is_healthy(address):
            return True
        if time.monotonic() > deadline:
            raise ValueError(
                f"The site was not ready after {READY_WITHIN:.0f} s. If REDIS_URL or DATABASE_URL "
                "is set, check that its server is running."
            )
        stop.wait(_TICK)
    return False


def _is_healthy(address: Address) -> bool:
    connection = HTTPConnection(address.host, address.port, timeout=4)
    with suppress(OSError, HTTPException), closing(connection):
        connection.request("GET", "/healthz")
        return connection.getresponse().status == 200
    return False
