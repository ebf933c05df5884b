from celery import shared_task

from problems.bank_imports import advance_import, claim_overdue_imports


@shared_task(name="problems.advance_import", acks_late=True, soft_time_limit=300, time_limit=600)
def advance_import_task(*, import_id: int) -> None:
    if advance_import(import_id=import_id):
        advance_import_task.delay(import_id=import_id)


@shared_task(name="problems.sweep", time_limit=60)
def sweep_task() -> None:
    for import_id in claim_overdue_imports():
        advance_import_task.delay(import_id=import_id)
