from celery import shared_task

from jobs.running import TIME_LIMITS, run_job
from problems.authoring.panel import fill_panel, publish_draft
from problems.previews import render_preview


@shared_task(name="problems.job.fill_panel", acks_late=True, **TIME_LIMITS)
def fill_panel_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=fill_panel)


@shared_task(name="problems.job.publish_draft", acks_late=True, **TIME_LIMITS)
def publish_draft_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=publish_draft)


@shared_task(name="problems.job.render_preview", acks_late=True, **TIME_LIMITS)
def render_preview_task(*, job_id: str) -> None:
    run_job(job_id=job_id, work=render_preview)
