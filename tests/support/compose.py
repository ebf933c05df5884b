"""Run the services of docker-compose.yml without Docker: its commands, on local servers."""

import subprocess
from contextlib import AbstractContextManager

from ruamel.yaml import YAML

from tests.support.servers import ROOT, Server, fix_draws, free_port, get_health, read_passwords

SERVICES = YAML(typ="safe").load(ROOT / "docker-compose.yml")["services"]


class ComposeSite(AbstractContextManager):
    def __init__(self, folder, database_url, redis_url):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        local = {
            "AILETTE_BIND": f"127.0.0.1:{self.port}",
            **dict.fromkeys(("AILETTE_URL", "AILETTE_MAIL_FROM", "EMAIL_URL"), ""),
            **dict.fromkeys(("AILETTE_WEB_PROCESSES", "AILETTE_WORKER_PROCESSES"), ""),
            "DATABASE_URL": database_url,
            "REDIS_URL": redis_url,
        }
        assert SERVICES["web"]["environment"].keys() == local.keys()
        local["AILETTE_DATA_DIR"] = str(folder / "data")
        fix_draws(folder / "data")
        self.web, self.worker, self.slow = (
            Server(SERVICES[name]["command"], folder / f"{name}.log", local)
            for name in ("web", "worker", "slow")
        )

    def start(self):
        self.web.launch().wait_until(lambda: get_health(self.port)[0])
        assert self.passes_health_check("web")
        self.slow.launch()
        self.worker.launch().wait_until(lambda: get_health(self.port)[0] == 200)
        demo = self._run(["ailette", "manage", "prepare_site", "--demo"])
        assert demo.returncode == 0, demo.stderr
        self.passwords = read_passwords(demo.stdout)
        return self

    def passes_health_check(self, service):
        form, *words = SERVICES[service]["healthcheck"]["test"]
        words = [w.replace(":8000", f":{self.port}").replace("$$", "$") for w in words]
        return self._run(["sh", "-c", *words] if form == "CMD-SHELL" else words).returncode == 0

    def _run(self, command):
        return subprocess.run(
            command,
            env={**self.web.environment, "no_proxy": "127.0.0.1"},
            cwd=self.web.log.parent,
            capture_output=True,
            text=True,
            timeout=120,
        )

    def stop(self):
        self.slow.stop()
        self.worker.stop()
        self.web.stop()

    def __exit__(self, *_):
        self.stop()
