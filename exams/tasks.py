from celery import shared_task

from exams.files import is_settling_due, settle_files
from exams.printing import advance_run, claim_overdue_runs
from exams.sittings import close_sitting, list_expired_sittings
from exams.specimens import print_specimen, render_specimen
from jobs.running import TIME_LIMITS, run_job


@shared_task(name="exams.close_sitting", acks_late=True, time_limit=60)
def close_sitting_task(*, sitting_id: int) -> None:
    close_sitting(sitting_id=sitting_id)


@shared_task(name="exams.advance_run", acks_late=True, time_limit=600)
def advance_run_task(*, run_id: int) -> None:
    if advance_run(run_id=run_id):
        advance_run_task.delay(run_id=run_id)


@shared_task(name="exams.settle_files", acks_late=True, time_limit=600)
def settle_files_task() -> None:
    if settle_files():
        settle_files_task.delay()


@shared_task(name="exams.job.render_specimen", acks_late=True, **TIME_LIMITS)
def render_specimen_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=render_specimen)


@shared_task(name="exams.job.print_specimen", acks_late=True, **TIME_LIMITS)
def print_specimen_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=print_specimen)


@shared_task(name="exams.sweep", time_limit=60)
def sweep_task() -> None:
    for sitting_id in list_expired_sittings():
        close_sitting_task.delay(sitting_id=sitting_id)
    for run_id in claim_overdue_runs():
        advance_run_task.delay(run_id=run_id)
    if is_settling_due():
        settle_files_task.delay()
