"""PDFs reach whoever asks for them, whichever disks the web server and the workers have."""

import shutil
from contextlib import contextmanager

import pytest
from django.test import override_settings

from courses.models import Role
from exams import files, printing
from exams.files import offer_folder
from exams.models import PaperFile
from exams.tasks import advance_run_task, sweep_task
from problems.publishing import publish_template
from tests.support.exams import make_exam, print_copies
from tests.support.factories import WALL, enrol

pytestmark = pytest.mark.django_db

NAMES = ["print.pdf", "copies.zip", "keys.zip", "answers.xlsx"]


@pytest.fixture
def exam(client, settings, tmp_path, monkeypatch):
    """Unless told otherwise, all runs on the web server's disk."""
    monkeypatch.setattr(files, "BATCH", 3)
    on_disk = {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    settings.STORAGES = settings.STORAGES | {"default": on_disk}
    settings.MEDIA_ROOT = tmp_path / "web"
    exam = make_exam("paper", [publish_template(source=WALL)])
    client.force_login(enrol(exam.course, Role.INSTRUCTOR))
    return exam


@pytest.fixture
def on_worker(tmp_path):
    @contextmanager
    def on_worker():
        with override_settings(MEDIA_ROOT=tmp_path / "worker"):
            yield

    return on_worker


def download(client, run, name="print.pdf"):
    reply = client.get(f"/exams/{run.assignment_id}/printing/{run.pk}/{name}")
    return reply.status_code == 200 and b"".join(reply.streaming_content)


def count_places(folder):
    """The files in the database, and on this disk."""
    in_database = sum(bool(data) for data in PaperFile.objects.values_list("data", flat=True))
    return in_database, sum(path.is_file() for path in (folder / "print-runs").rglob("*"))


def test_shared_folder_takes_every_file(client, exam, tmp_path):
    offer_folder()
    run = print_copies(exam, spares=2)
    assert count_places(tmp_path / "web") == (0, 7)
    assert all(download(client, run, name) for name in NAMES)


def test_files_of_an_earlier_release_move_out_unchanged(client, exam, tmp_path):
    run = print_copies(exam, spares=2)
    before = download(client, run)
    assert count_places(tmp_path / "web") == (7, 0)
    offer_folder()
    sweep_task()
    assert count_places(tmp_path / "web") == (0, 7)
    assert download(client, run) == before


def test_worker_with_its_own_disk_leaves_them_in_the_database(client, exam, tmp_path, on_worker):
    offer_folder()
    with on_worker():
        run = print_copies(exam, spares=2)
        sweep_task()
    assert count_places(tmp_path / "worker") == (7, 0)
    assert all(download(client, run, name) for name in NAMES)


def test_folder_that_may_not_last_gets_no_file(exam, settings, tmp_path):
    settings.MEDIA_IS_LASTING = False
    offer_folder()
    print_copies(exam, spares=2)
    sweep_task()
    assert count_places(tmp_path / "web") == (7, 0)


def test_disk_that_takes_no_file_loses_none(client, exam, tmp_path):
    offer_folder()
    (tmp_path / "web/print-runs").touch()
    run = print_copies(exam, spares=2)
    sweep_task()
    assert all(download(client, run, name) for name in NAMES)


def test_worker_with_a_copy_of_the_folder_hands_its_files_back(client, exam, tmp_path, on_worker):
    offer_folder()
    shutil.copytree(tmp_path / "web", tmp_path / "worker")
    with on_worker():
        run = print_copies(exam, spares=2)
        printed = download(client, run)
    reply = client.get(f"/exams/{exam.pk}/printing/{run.pk}/print.pdf", follow=True)
    assert "has been sent for" in reply.text
    with on_worker():
        sweep_task()
    assert count_places(tmp_path / "worker") == (7, 0)
    assert download(client, run) == printed


def test_run_is_finished_by_a_worker_that_cannot_see_its_first_copies(client, exam, on_worker):
    offer_folder()
    run = print_copies(exam, spares=2)
    printing.rebuild_run(run=run)
    printing.advance_run(run_id=run.pk)
    with on_worker():
        advance_run_task(run_id=run.pk)
    assert all(download(client, run, name) for name in NAMES)


@pytest.mark.parametrize("change", [printing.rebuild_run, printing.discard_run])
def test_files_go_with_their_run(exam, tmp_path, change, django_capture_on_commit_callbacks):
    offer_folder()
    run = print_copies(exam, spares=2)
    with django_capture_on_commit_callbacks(execute=True):
        change(run=run)
    assert count_places(tmp_path / "web") == (0, 0)
