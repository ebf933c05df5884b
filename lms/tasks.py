from celery import shared_task

from jobs.running import TIME_LIMITS, run_job
from lms.lti.launching import forget_old_launches
from lms.lti.rosters import claim_due_rosters, sync_roster
from lms.lti.sending import claim_due_columns, send_scores
from lms.moodle.bank_exports import export_version
from lms.moodle.bank_imports import advance_import, claim_overdue_imports


@shared_task(name="lms.send_grades", acks_late=True, time_limit=240)
def send_scores_task(*, column_id: int) -> None:
    send_scores(column_id=column_id)


@shared_task(name="lms.sync_roster", acks_late=True, time_limit=600)
def sync_roster_task(*, context_id: int) -> None:
    sync_roster(context_id=context_id)


@shared_task(name="lms.job.export_version", acks_late=True, **TIME_LIMITS)
def export_version_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=export_version)


@shared_task(name="lms.sweep", time_limit=60)
def sweep_task() -> None:
    forget_old_launches()
    for context_id in claim_due_rosters():
        sync_roster_task.delay(context_id=context_id)
    for column_id in claim_due_columns():
        send_scores_task.delay(column_id=column_id)


# Messages with these two names may wait in a queue across an upgrade.
@shared_task(name="problems.advance_import", acks_late=True, soft_time_limit=300, time_limit=600)
def advance_import_task(*, import_id: int) -> None:
    if advance_import(import_id=import_id):
        advance_import_task.delay(import_id=import_id)


@shared_task(name="problems.sweep", time_limit=60)
def sweep_imports_task() -> None:
    for import_id in claim_overdue_imports():
        advance_import_task.delay(import_id=import_id)
