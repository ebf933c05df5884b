"""Real servers, each started by the test that needs it, on loopback and in a temporary folder."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import AbstractContextManager, contextmanager, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import psutil
import pytest

from operations.data_folder import replace_secret_key

BIN = Path(sys.executable).parent
ROOT = Path(__file__).parent.parent.parent


def require_program(*names, also=()):
    """Skip without it, but fail in CI."""
    found = [*filter(None, map(shutil.which, names)), *(str(p) for p in also if Path(p).exists())]
    if found:
        return found[0]
    if os.environ.get("CI"):
        pytest.fail(f"{names[0]} is not installed, and CI must run this test")
    return pytest.skip(f"{names[0]} is not installed")


def wait_for(condition, what, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def get_health(port):
    connection = HTTPConnection("127.0.0.1", port, timeout=20)
    try:
        connection.request("GET", "/healthz")
        response = connection.getresponse()
        return response.status, json.load(response)
    except (OSError, HTTPException):
        return None, None
    finally:
        connection.close()


class Server(AbstractContextManager):
    """A process, with its output in a file."""

    stop_signal = signal.SIGTERM

    def __init__(self, command, log, environment=None, **options):
        self.command, self.log, self.options = [str(word) for word in command], log, options
        self.environment = {**os.environ, **(environment or {})}
        self.environment["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        self.environment.pop("DJANGO_SETTINGS_MODULE", None)
        self.process = None

    @property
    def output(self):
        return self.log.read_text()

    def launch(self):
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                self.command,
                env=self.environment,
                stdout=log,
                stderr=log,
                cwd=self.log.parent,
                **self.options,
            )
        return self

    def wait_until(self, condition):
        def is_ready():
            assert self.process.poll() is None, self.output
            return condition()

        return wait_for(is_ready, self.command)

    def family(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def kill(self):
        """With all its children, and with no time to tidy up."""
        for process in (*self.family(), self.process):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        self.process.wait()

    def stop(self):
        if self.process is None or self.process.poll() is not None:
            return
        family = self.family()
        self.process.send_signal(self.stop_signal)
        try:
            self.process.wait(45)
        except subprocess.TimeoutExpired:
            for process in (*family, self.process):
                with suppress(psutil.NoSuchProcess):
                    process.kill()
            raise

    def __exit__(self, *_):
        self.stop()


def fix_draws(folder):
    """The key seeds the variants. In some, a length of 2 m would give a slip another name."""
    folder.mkdir(mode=0o700)
    replace_secret_key(folder, "the same draws on every run of the tests, on every machine")


def read_passwords(output):
    return dict(re.findall(r"^  ([a-z]\w+) +(\S+)$", output, re.MULTILINE))


class Site(Server):
    def __init__(self, folder, program=BIN / "ailette", environment=None, demo=True):
        self.port, self.data = free_port(), folder / "data"
        self.url = f"http://127.0.0.1:{self.port}"
        command = [
            program,
            "serve",
            *["--demo"] * demo,
            "--port",
            self.port,
            "--data-dir",
            self.data,
        ]
        super().__init__(command, folder / "serve.log", environment)

    def start(self):
        self.launch().wait_until(lambda: "Press Ctrl-C" in self.output)
        self.passwords = read_passwords(self.output)
        return self

    def child(self, word):
        children = psutil.Process(self.process.pid).children()
        with suppress(psutil.NoSuchProcess):
            return next((c for c in children if word in " ".join(c.cmdline())), None)
        return None


@contextmanager
def redis_server(folder):
    program, port = require_program("redis-server"), free_port()
    command = [program, "--bind", "127.0.0.1", "--port", port, "--save", ""]
    with Server(command, folder / "redis.log").launch() as server:
        server.wait_until(lambda: "Ready to accept" in server.output)
        server.url = f"redis://127.0.0.1:{port}/0"
        yield server


@contextmanager
def postgresql_server():
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)
    initdb, port = Path(require_program("initdb", also=installed)).resolve(), free_port()
    # PostgreSQL refuses to run as root, and another user cannot enter pytest's folders.
    user = {"user": "nobody"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory(prefix="ailette-pg-") as name:
        folder = Path(name)
        if user:
            shutil.chown(folder, "nobody")
        data = ["-D", folder / "data"]
        subprocess.run(
            [initdb, *data, "-U", "ailette", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"],
            check=True,
            capture_output=True,
            cwd=folder,
            timeout=120,
            **user,
        )
        command = [initdb.with_name("postgres"), *data, "-h", "127.0.0.1", "-p", port, "-k", folder]
        with Server(command, folder / "log", **user).launch() as server:
            server.stop_signal = signal.SIGINT
            server.wait_until(lambda: "ready to accept" in server.output)
            server.url = f"postgres://ailette@127.0.0.1:{port}/postgres"
            yield server
