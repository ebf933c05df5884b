import fcntl
import gc
import os
import shutil
from datetime import timedelta

import pytest
from django.utils import timezone, translation
from hypothesis import HealthCheck, settings

from ailette.launcher.commands import manage_command
from tests.support.servers import Site, fix_draws
from tests.support.stacks import run

WITH_SERVERS = ("browser", "faults", "operations", "ailette")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _in_english():
    with translation.override("en"):
        yield


def pytest_xdist_auto_num_workers():
    """More than there are cores, since tests spend long waiting for real servers."""
    return min((os.cpu_count() or 1) + 2, 8)


def pytest_collection_finish():
    """All that is loaded by now stays, and scanning it again and again would take a while."""
    gc.freeze()
    gc.set_threshold(20_000)


def pytest_collection_modifyitems(items):
    """The long ones first, so that no core is left idle at the end."""
    items.sort(key=lambda item: item.path.parent.name not in WITH_SERVERS)


@pytest.fixture(scope="session")
def demo_folder(tmp_path_factory, worker_id):
    """A data folder that has been prepared once for the whole run, and is there to be copied."""
    shared = tmp_path_factory.getbasetemp()
    shared = shared if worker_id == "master" else shared.parent
    with (shared / "demo.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (shared / "demo").exists():
            fix_draws(shared / "draft")
            variables = {"AILETTE_DATA_DIR": str(shared / "draft")}
            variables["DJANGO_SETTINGS_MODULE"] = "config.settings"
            run(manage_command("prepare_site", "--demo"), os.environ | variables)
            (shared / "draft").rename(shared / "demo")
    return shared / "demo"


@pytest.fixture
def new_site(tmp_path):
    """`ailette serve --demo`, not yet started, and with no data folder."""
    with Site(tmp_path) as site:
        yield site


@pytest.fixture
def site(new_site, demo_folder):
    shutil.copytree(demo_folder, new_site.data)
    return new_site


@pytest.fixture
def clock(time_machine):
    time_machine.move_to(timezone.now(), tick=False)
    return lambda **delta: time_machine.shift(timedelta(**delta))
