from celery import shared_task

from demo.filling import advance_filling, claim_overdue_fillings
from grader.tasks import mark_submission_task, mark_working_task

# Behind all other work. The next batch queues behind this one's marking, which sets the pace.
LAST = {"queue": "slow", "priority": 9}


@shared_task(name="demo.advance_filling", acks_late=True, time_limit=300)
def advance_filling_task(*, filling_id: int, done: int) -> None:
    if batch := advance_filling(filling_id=filling_id, done=done):
        for submission_id in batch.submission_ids:
            mark_submission_task.apply_async(kwargs={"submission_id": submission_id}, **LAST)
        for working_id in batch.working_ids:
            mark_working_task.apply_async(kwargs={"working_id": working_id}, **LAST)
        _queue_batch(filling_id, batch.done)


@shared_task(name="demo.sweep", time_limit=60)
def sweep_task() -> None:
    for filling_id, done in claim_overdue_fillings():
        _queue_batch(filling_id, done)


def _queue_batch(filling_id: int, done: int) -> None:
    advance_filling_task.apply_async(kwargs={"filling_id": filling_id, "done": done}, **LAST)
