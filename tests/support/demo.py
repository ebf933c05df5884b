"""Fill the demonstration course in this process, where tasks are eager."""

from demo.course import load_demo
from demo.filling import advance_filling
from demo.models import Filling
from grader.tasks import mark_submission_task, mark_working_task


def fill_demo(batches=1000):
    load_demo()
    for _ in range(batches):
        filling = Filling.objects.first()
        batch = filling and advance_filling(filling_id=filling.pk, done=filling.done)
        if not batch:
            return
        for submission_id in batch.submission_ids:
            mark_submission_task.delay(submission_id=submission_id)
        for working_id in batch.working_ids:
            mark_working_task.delay(working_id=working_id)
