import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.servers import Site, require_program

MACOS = ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"]

expect.set_options(timeout=40_000)


@pytest.fixture(scope="module")
def chromium():
    program = require_program(
        "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", also=MACOS
    )
    with sync_playwright() as playwright:
        # No name resolves, so nothing but the site under test can be reached.
        rules = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.*"
        browser = playwright.chromium.launch(executable_path=program, args=[rules])
        yield browser
        browser.close()


@pytest.fixture
def browser(chromium):
    yield chromium
    for context in chromium.contexts:
        context.close()


@pytest.fixture(scope="module")
def shared_site(chromium, tmp_path_factory, demo_folder):
    # Each process would read the bank again. The flows run on the usual two of each.
    one_each = {"AILETTE_WEB_PROCESSES": "1", "AILETTE_WORKER_PROCESSES": "1"}
    with Site(tmp_path_factory.mktemp("site"), environment=one_each) as site:
        shutil.copytree(demo_folder, site.data)
        yield site.start()
