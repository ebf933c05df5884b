import json
import os
import stat
import subprocess
import sys
from zipfile import ZipFile

import pytest

from tests.support.flow import Flow
from tests.support.servers import BIN, ROOT, postgresql_server
from tests.support.stacks import one_machine, run

STORED = ROOT / "tests/data/release-1.zip"


def ailette(*arguments, **environment):
    command = [BIN / "ailette", *map(str, arguments)]
    return subprocess.run(
        command, env={**os.environ, **environment}, capture_output=True, text=True, timeout=120
    )


def describe(folder, **environment):
    variables = {"DJANGO_SETTINGS_MODULE": "config.settings", "AILETTE_DATA_DIR": str(folder)}
    command = [sys.executable, "-m", "tests.support.stored_site", "describe"]
    return json.loads(run(command, {**os.environ, **variables, **environment}))


def read_tables(path):
    with ZipFile(path) as archive:
        return {
            name: [json.loads(line) for line in archive.open(name)]
            for name in archive.namelist()
            if name.endswith(".jsonl")
        } | {"key": archive.read("secret-key")}


def test_stored_site_opens_whole_then_moves_to_postgresql_and_back(tmp_path):
    expected = json.loads(STORED.with_suffix(".json").read_text("utf-8"))
    first, second, third = (tmp_path / name for name in "abc")
    assert ailette("restore", STORED, "--data-dir", first).stderr == ""
    assert describe(first) == expected
    assert ailette("backup", tmp_path / "a.zip", "--data-dir", first).stderr == ""
    with postgresql_server() as database:
        on_postgresql = {"DATABASE_URL": database.url, "AILETTE_DATA_DIR": str(second)}
        assert ailette("manage", "prepare_site", **on_postgresql).returncode == 0
        assert ailette("restore", tmp_path / "a.zip", **on_postgresql).stderr == ""
        assert describe(second, **on_postgresql) == expected
        assert ailette("backup", tmp_path / "b.zip", **on_postgresql).stderr == ""
        assert "already has accounts" in ailette("restore", STORED, **on_postgresql).stderr
        # New rows must not take the ids of restored ones.
        assert ailette("manage", "prepare_site", "--demo", **on_postgresql).stderr == ""
    assert read_tables(tmp_path / "b.zip") == read_tables(tmp_path / "a.zip")
    assert ailette("restore", tmp_path / "b.zip", "--data-dir", third).stderr == ""
    assert describe(third) == expected


def test_backup_while_answers_flow_holds_all_that_came_before(tmp_path):
    file = tmp_path / "site.zip"
    with one_machine(tmp_path, students=60) as site:
        with Flow(site) as flow:
            before = {(s.variant, s.part) for s in flow.tally.sent if s.acknowledged_at}
            assert ailette("backup", file, "--data-dir", site.data).stderr == ""
        assert not flow.tally.errors
        assert (
            "Another Ailette is serving" in ailette("restore", file, "--data-dir", site.data).stderr
        )
    tables = read_tables(file)
    submissions = tables["grader_submission.jsonl"]
    assert before <= {(row["variant_id"], row["part"]) for row in submissions}
    marked = {row["id"] for row in submissions if row["retry_at"] is None}
    assert {row["submission_id"] for row in tables["grader_grade.jsonl"]} == marked
    assert (tables["django_session.jsonl"], stat.S_IMODE(file.stat().st_mode)) == ([], 0o600)
    assert ailette("restore", file, "--data-dir", tmp_path / "new").stderr == ""


@pytest.mark.parametrize(
    "spoil", [lambda d: d[: len(d) // 2], lambda d: d[:9000] + bytes(900) + d[9900:]]
)
def test_damaged_backup_is_named(tmp_path, spoil):
    (tmp_path / "x.zip").write_bytes(spoil(STORED.read_bytes()))
    result = ailette("restore", tmp_path / "x.zip", "--data-dir", tmp_path / "data")
    assert result.stderr == f"{tmp_path}/x.zip is not a backup of Ailette, or it is damaged.\n"
