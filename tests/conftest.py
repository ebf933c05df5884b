from datetime import timedelta

import pytest
from django.utils import timezone, translation
from hypothesis import HealthCheck, settings

from tests.support.servers import Site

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


@pytest.fixture
def site(tmp_path):
    """`ailette serve --demo`, not yet started."""
    with Site(tmp_path) as site:
        yield site


@pytest.fixture
def clock(time_machine):
    time_machine.move_to(timezone.now(), tick=False)
    return lambda **delta: time_machine.shift(timedelta(**delta))
