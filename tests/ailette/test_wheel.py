"""The wheel holds all that the site needs, away from the checkout."""

import subprocess
import sys
import sysconfig
import venv
from http.client import HTTPConnection

from tests.support.servers import ROOT, Site


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, timeout=180, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def test_wheel_serves_the_demo_in_french(tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=ROOT)
    venv.create(tmp_path / "env", symlinks=True)
    python = tmp_path / "env/bin/python"
    install = ["install", "--no-deps", "--no-index", *tmp_path.glob("*.whl")]
    run(sys.executable, "-m", "pip", "--python", python, *install)
    # A path in a .pth file lends the dependencies, but not the link to the checkout beside them.
    (packages,) = tmp_path.glob("env/lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    where = run(python, "-c", "import config; print(config.__file__)", cwd=tmp_path)
    assert where.startswith(str(packages))
    assert not {"locale", "static", "templates"} & {path.name for path in packages.iterdir()}
    (tmp_path / "config.py").write_text("raise SystemExit('the working folder was imported')")

    with Site(tmp_path, program=python.with_name("ailette")) as site:
        connection = HTTPConnection("127.0.0.1", site.start().port, timeout=30)
        connection.request("GET", "/accounts/login/", headers={"Accept-Language": "fr"})
        page = connection.getresponse().read().decode()
        connection.close()
        assert "Rejoindre un cours avec son code" in page
        assert list(site.passwords) == ["instructor", "student1", "student2", "student3"]
