import signal
import socket
import stat
import subprocess
from contextlib import closing
from http.client import HTTPConnection

import pytest

from tests.support.crowd import CSRF
from tests.support.servers import (
    BIN,
    Site,
    get_health,
    is_alive,
    postgresql_server,
    redis_server,
    wait_for,
)

HEALTHY = (200, {"database": True, "broker": True, "worker": True})


def serve(*arguments, cwd):
    command = [BIN / "ailette", "serve", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=90, cwd=cwd)


def enter_as_instructor(site):
    headers = {"Cookie": f"csrftoken={CSRF}", "Content-Type": "application/x-www-form-urlencoded"}
    with closing(HTTPConnection("127.0.0.1", site.port, timeout=20)) as connection:
        form = f"account=instructor&csrfmiddlewaretoken={CSRF}"
        connection.request("POST", "/accounts/demo/", form, headers)
        return connection.getresponse().status


def test_each_child_is_restarted_and_none_outlives_sigterm(new_site):
    site = new_site.start()
    assert [line.split()[0] for line in site.output.splitlines() if line] == [
        *("Starting", "Ailette", "Username", "instructor"),
        *("student1", "student2", "student3", "Press"),
    ]
    assert f"Ailette is ready at {site.url}/" in site.output
    assert enter_as_instructor(site) == 302
    assert stat.S_IMODE((site.data / "secret-key").stat().st_mode) == 0o600
    seen = site.family()
    for word in ("valkey", "celery", "gunicorn"):
        old = site.child(word)
        old.kill()
        wait_for(lambda word=word, old=old: site.child(word) not in (None, old), f"a new {word}")
        wait_for(lambda: get_health(site.port) == HEALTHY, f"health after killing {word}")
        seen += site.family()
    for name in ("broker", "worker", "web server"):
        assert f"The {name} stopped by signal 9. Starting it again." in site.output

    second = serve("--port", 0, "--data-dir", site.data, cwd=site.data)
    assert (second.returncode, "Another Ailette is serving" in second.stderr) == (1, True)

    site.stop()
    assert (site.process.returncode, "Warm shutdown" in site.output) == (0, False)
    wait_for(lambda: not any(map(is_alive, seen)), "the children to end", seconds=5)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_no_child_outlives_the_supervisor(site, number):
    # A demonstration's data, served without its option, lets nobody in with a click.
    site.command.remove("--demo")
    site.environment["_AILETTE_DEMO"] = "1"
    assert enter_as_instructor(site.start()) == 404
    # The site is ready once answers can be marked. The slow worker may still be starting.
    site.wait_until(lambda: len(site.family()) == 10)
    family = site.family()
    site.process.send_signal(number)
    site.process.wait(45)
    wait_for(lambda: not any(map(is_alive, family)), "the children to end")
    assert number == signal.SIGKILL or "Traceback" not in site.output


def test_ctrl_c_while_starting_stops_quietly(new_site):
    site = new_site.launch()
    family = site.wait_until(site.family)
    site.process.send_signal(signal.SIGINT)
    assert site.process.wait(45) == 0
    assert not any(map(is_alive, family))
    assert "Traceback" not in site.output


def test_taken_port_is_named_before_anything_is_written(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = serve("--port", port, cwd=tmp_path)
    assert result.returncode == 1
    assert result.stderr.startswith(f"Port {port} is already in use on 127.0.0.1.")
    assert list(tmp_path.iterdir()) == []


def test_data_folder_that_is_a_file_is_named(tmp_path):
    (tmp_path / "file").touch()
    result = serve("--port", 0, "--data-dir", "file", cwd=tmp_path)
    assert result.stderr == f"The data folder {tmp_path}/file cannot be used: File exists.\n"


def test_damaged_database_is_named_and_left_alone(tmp_path):
    database = tmp_path / "ailette.sqlite3"
    database.write_text("not a database" * 100)
    result = serve("--port", 0, "--data-dir", tmp_path, cwd=tmp_path)
    assert "The database cannot be used: file is not a database" in result.stderr
    assert "Traceback" not in result.stderr
    assert database.read_text() == "not a database" * 100


def test_serve_uses_the_servers_that_the_environment_names(tmp_path):
    with postgresql_server() as database, redis_server(tmp_path) as redis:
        environment = {"DATABASE_URL": database.url, "REDIS_URL": redis.url}
        with Site(tmp_path, environment=environment) as site:
            assert get_health(site.start().port) == HEALTHY
            assert site.child("valkey") is None
            assert not (site.data / "ailette.sqlite3").exists()
