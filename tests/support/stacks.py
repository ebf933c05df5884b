"""The two ways to run a site, with a class in it."""

import json
import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager

import psycopg

from ailette.launcher.commands import manage_command, web_command, worker_command
from tests.support.servers import (
    ROOT,
    Server,
    Site,
    free_port,
    get_health,
    postgresql_server,
    redis_server,
)


def run(command, environment):
    done = subprocess.run(
        command, env=environment, cwd=ROOT, capture_output=True, text=True, timeout=900
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def seed(environment, students, past_courses):
    command = [sys.executable, "-m", "tests.support.seeding", str(students), str(past_courses)]
    return json.loads(run(command, {"DJANGO_SETTINGS_MODULE": "config.settings", **environment}))


class Campus:
    """PostgreSQL, Redis, the web server and both workers."""

    def __init__(self, folder, database, redis, settings):
        self.port, self.database, self.redis = free_port(), database, redis
        self.url = f"http://127.0.0.1:{self.port}"
        variables = {
            "DATABASE_URL": database.url,
            "REDIS_URL": redis.url,
            "AILETTE_DATA_DIR": str(folder / "data"),
            "PYTHONPATH": str(ROOT),
        }
        commands = {
            "web": web_command(f"127.0.0.1:{self.port}"),
            "marking": worker_command("marking"),
            "slow": worker_command("slow"),
        }
        self.servers = {
            name: Server(c, folder / f"{name}.log", variables) for name, c in commands.items()
        }
        for server in self.servers.values():
            server.environment["DJANGO_SETTINGS_MODULE"] = settings
        self.environment = self.servers["web"].environment

    @property
    def output(self):
        return "".join(server.output for server in self.servers.values())

    def query(self, sql):
        with psycopg.connect(self.database.url, autocommit=True) as connection:
            cursor = connection.execute(sql)
            return cursor.fetchall() if cursor.description else None


@contextmanager
def campus(folder, students, past_courses=0, settings="config.settings"):
    with ExitStack() as stack:
        services = (stack.enter_context(s) for s in (postgresql_server(), redis_server(folder)))
        site = Campus(folder, *services, settings)
        run(manage_command("prepare_site"), site.environment)
        site.plan = seed(site.environment, students, past_courses)
        for server in site.servers.values():
            stack.enter_context(server.launch())
        site.servers["marking"].wait_until(lambda: get_health(site.port)[0] == 200)
        yield site


class OneMachine(Site):
    def query(self, sql):
        with closing(sqlite3.connect(self.data / "ailette.sqlite3", timeout=30)) as connection:
            return connection.execute(sql).fetchall()


@contextmanager
def one_machine(folder, students, past_courses=0):
    with OneMachine(folder, demo=False) as site:
        site.environment["AILETTE_DATA_DIR"] = str(site.data)
        site.plan = seed(site.start().environment, students, past_courses)
        site.servers = {"serve": site}
        yield site
