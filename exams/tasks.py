from celery import shared_task

from exams.printing import advance_run, claim_overdue_runs
from exams.sittings import close_sitting, list_expired_sittings


@shared_task(name="exams.close_sitting", acks_late=True, time_limit=60)
def close_sitting_task(*, sitting_id: int) -> None:
    close_sitting(sitting_id=sitting_id)


@shared_task(name="exams.advance_run", acks_late=True, time_limit=600)
def advance_run_task(*, run_id: int) -> None:
    if advance_run(run_id=run_id):
        advance_run_task.delay(run_id=run_id)


@shared_task(name="exams.sweep", time_limit=60)
def sweep_task() -> None:
    for sitting_id in list_expired_sittings():
        close_sitting_task.delay(sitting_id=sitting_id)
    for run_id in claim_overdue_runs():
        advance_run_task.delay(run_id=run_id)
