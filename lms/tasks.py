from celery import shared_task

from lms.launching import forget_old_launches
from lms.rosters import claim_due_rosters, sync_roster
from lms.sending import claim_due_columns, send_scores


@shared_task(name="lms.send_grades", acks_late=True, time_limit=240)
def send_scores_task(*, column_id: int) -> None:
    send_scores(column_id=column_id)


@shared_task(name="lms.sync_roster", acks_late=True, time_limit=600)
def sync_roster_task(*, context_id: int) -> None:
    sync_roster(context_id=context_id)


@shared_task(name="lms.sweep", time_limit=60)
def sweep_task() -> None:
    forget_old_launches()
    for context_id in claim_due_rosters():
        sync_roster_task.delay(context_id=context_id)
    for column_id in claim_due_columns():
        send_scores_task.delay(column_id=column_id)
