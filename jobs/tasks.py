from celery import current_app, shared_task

from jobs.running import claim_overdue_jobs, clear_old_jobs


@shared_task(name="jobs.sweep", time_limit=60)
def sweep_task() -> None:
    clear_old_jobs()
    for task, job_id in claim_overdue_jobs():
        current_app.tasks[task].delay(job_id=job_id)
